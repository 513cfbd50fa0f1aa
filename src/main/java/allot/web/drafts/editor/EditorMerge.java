package allot.web.drafts.editor;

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
record EditorMerge(List<EditorRow> lines, Map<Place, String> clashes) {
    record Place(String row, int field) {}

    /** A row that one side removed and the other changed is kept. */
    static EditorMerge of(List<EditorRow> opened, List<EditorRow> typed, List<EditorRow> saved) {
        List<EditorRow> lines = new ArrayList<>();
        Map<Place, String> clashes = new HashMap<>();
        for (EditorRow mine : typed) {
            Optional<EditorRow> before = find(opened, mine.id());
            Optional<EditorRow> theirs = find(saved, mine.id());
            if (before.isPresent() && theirs.isPresent()) {
                lines.add(merged(before.get(), mine, theirs.get(), clashes));
            } else if (!opened.contains(mine)) {
                lines.add(mine);
            }
        }
        for (int i = 0; i < saved.size(); i++) {
            EditorRow theirs = saved.get(i);
            if (find(lines, theirs.id()).isEmpty() && !opened.contains(theirs)) {
                lines.add(i == 0 ? 0 : ids(lines).indexOf(saved.get(i - 1).id()) + 1, theirs);
            }
        }
        if (!isReordered(opened, typed)) {
            takeOrder(saved, lines);
        }
        return new EditorMerge(lines, clashes);
    }

    private static EditorRow merged(EditorRow before, EditorRow mine, EditorRow theirs, Map<Place, String> clashes) {
        EditorRow line = mine;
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

    private static boolean isReordered(List<EditorRow> opened, List<EditorRow> typed) {
        return !shared(opened, typed).equals(shared(typed, opened));
    }

    /** Rows that were never saved keep their places. */
    private static void takeOrder(List<EditorRow> saved, List<EditorRow> lines) {
        List<String> order = shared(saved, lines);
        List<EditorRow> before = List.copyOf(lines);
        int next = 0;
        for (int i = 0; i < lines.size() && next < order.size(); i++) {
            if (order.contains(before.get(i).id())) {
                lines.set(i, find(before, order.get(next++)).orElseThrow());
            }
        }
    }

    private static List<String> shared(List<EditorRow> one, List<EditorRow> other) {
        return ids(one).stream().filter(id -> find(other, id).isPresent()).toList();
    }

    private static List<String> ids(List<EditorRow> lines) {
        return lines.stream().map(EditorRow::id).toList();
    }

    private static Optional<EditorRow> find(List<EditorRow> lines, String id) {
        return lines.stream()
                .filter(line -> !id.isEmpty() && line.id().equals(id))
                .findFirst();
    }
}
