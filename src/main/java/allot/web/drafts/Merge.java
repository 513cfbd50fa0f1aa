package allot.web.drafts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a person typed, laid over what someone else saved in the meantime.
 *
 * @param clashes for each field that both changed, the saved text; the typed one stays in the field
 */
record Merge(List<Line> lines, Map<Place, String> clashes) {
    record Place(String row, int field) {}

    /** A row that one side removed and the other changed is kept. */
    static Merge of(List<Line> opened, List<Line> typed, List<Line> saved) {
        List<Line> lines = new ArrayList<>();
        Map<Place, String> clashes = new HashMap<>();
        for (Line mine : typed) {
            Optional<Line> before = find(opened, mine.id());
            Optional<Line> theirs = find(saved, mine.id());
            if (before.isPresent() && theirs.isPresent()) {
                lines.add(merged(before.get(), mine, theirs.get(), clashes));
            } else if (!opened.contains(mine)) {
                lines.add(mine);
            }
        }
        for (int i = 0; i < saved.size(); i++) {
            Line theirs = saved.get(i);
            if (find(lines, theirs.id()).isEmpty() && !opened.contains(theirs)) {
                lines.add(i == 0 ? 0 : ids(lines).indexOf(saved.get(i - 1).id()) + 1, theirs);
            }
        }
        if (!isReordered(opened, typed)) {
            takeOrder(saved, lines);
        }
        return new Merge(lines, clashes);
    }

    private static Line merged(Line before, Line mine, Line theirs, Map<Place, String> clashes) {
        Line line = mine;
        for (int i = 0; i < mine.fields().size(); i++) {
            String old = before.fields().get(i);
            String saved = theirs.fields().get(i);
            if (mine.fields().get(i).equals(old)) {
                line = line.with(i, saved);
            } else if (!saved.equals(old) && !saved.equals(mine.fields().get(i))) {
                clashes.put(new Place(mine.id(), i), saved);
            }
        }
        return line;
    }

    private static boolean isReordered(List<Line> opened, List<Line> typed) {
        return !shared(opened, typed).equals(shared(typed, opened));
    }

    /** Rows that were never saved keep their places. */
    private static void takeOrder(List<Line> saved, List<Line> lines) {
        List<String> order = shared(saved, lines);
        List<Line> before = List.copyOf(lines);
        int next = 0;
        for (int i = 0; i < lines.size() && next < order.size(); i++) {
            if (order.contains(before.get(i).id())) {
                lines.set(i, find(before, order.get(next++)).orElseThrow());
            }
        }
    }

    private static List<String> shared(List<Line> one, List<Line> other) {
        return ids(one).stream().filter(id -> find(other, id).isPresent()).toList();
    }

    private static List<String> ids(List<Line> lines) {
        return lines.stream().map(Line::id).toList();
    }

    private static Optional<Line> find(List<Line> lines, String id) {
        return lines.stream()
                .filter(line -> !id.isEmpty() && line.id().equals(id))
                .findFirst();
    }
}
