package allot.files.regulation;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.regulation.Marker.Rank;
import allot.files.regulation.OpenLists.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Splits a regulation by its own numbering. § 4 ust. 2 lit. a and Rule 4.2(a) both become 4.2.a. */
public final class ClauseSplitter {
    public static final int MOST_CHARACTERS = 500_000;
    public static final int MOST_CLAUSES = 2000;

    private static final String PREAMBLE = "0";
    private static final int MOST_TITLE_LINES = 3;
    private static final int LONGEST_TITLE_LINE = 60;
    private static final int LINES_LOOKED_AHEAD = 40;

    private final List<String> lines;
    private final OpenLists lists = new OpenLists();
    private final List<Node> nodes = new ArrayList<>();
    private final List<String> preamble = new ArrayList<>();

    private ClauseSplitter(List<String> lines) {
        this.lines = lines;
    }

    /** Whatever is numbered more than {@code levels} deep stays within the clause above it. */
    public static List<Passage> split(String text, int levels) {
        limit(text.length(), MOST_CHARACTERS, new Bilingual("characters", "znaków"));
        ClauseSplitter splitter = new ClauseSplitter(Prose.lines(text));
        for (int at = 0; at < splitter.lines.size(); at++) {
            splitter.read(at);
        }
        limit(splitter.nodes.size(), MOST_CLAUSES, new Bilingual("clauses", "postanowień"));
        return splitter.passages(levels);
    }

    public static void limit(long found, int most, Bilingual ofWhat) {
        if (found > most) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "The document has more than %s %s. Keep only the regulation itself.",
                            "Dokument ma ponad %s %s. Zostaw w nim tylko sam regulamin.",
                            Bilingual.in(language -> language.number(most)),
                            ofWhat));
        }
    }

    /** One line may open several clauses, as "§ 3. 1. The board…" does. */
    private void read(int at) {
        String rest = lines.get(at);
        String before = at == 0 ? "" : lines.get(at - 1);
        boolean mayOpen = !rest.contains(Prose.CELLS);
        for (boolean first = true; mayOpen; first = false) {
            boolean anyPlace = first;
            List<Marker> readings = Marker.readings(rest).stream()
                    .filter(marker -> anyPlace || (marker.rank() == Rank.ITEM && marker.place() == 1))
                    .toList();
            OpenLists.Fit fit = lists.fit(readings, first ? before : "", () -> nextReadings(at))
                    .orElse(null);
            mayOpen = fit != null;
            if (fit != null) {
                nodes.add(lists.enter(fit));
                rest = fit.marker().rest().replaceFirst("^[-–—] ", "");
            }
        }
        if (!rest.isEmpty()) {
            (nodes.isEmpty() ? preamble : nodes.get(nodes.size() - 1).lines()).add(rest);
        }
    }

    private List<Marker> nextReadings(int at) {
        return lines.subList(at + 1, Math.min(lines.size(), at + LINES_LOOKED_AHEAD)).stream()
                .map(Marker::readings)
                .filter(readings -> !readings.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Passage> passages(int levels) {
        boolean byChapter = chaptersCountAfresh();
        List<Passage> passages = new ArrayList<>();
        if (!preamble.isEmpty()) {
            boolean onlyTitle = !nodes.isEmpty()
                    && preamble.stream().allMatch(line -> line.length() <= LONGEST_TITLE_LINE)
                    && preamble.size() <= MOST_TITLE_LINES;
            passages.add(
                    new Passage(nodes.isEmpty() ? "1" : PREAMBLE, "", Prose.unwrapped(preamble), onlyTitle, false));
        }
        Set<String> taken = new HashSet<>();
        for (Node node : nodes) {
            List<String> path = path(node, byChapter);
            String text = Prose.unwrapped(node.lines());
            boolean onlyTitle = node.marker().rank() == Rank.CHAPTER && !byChapter && Prose.isHeading(text);
            String id = String.join(".", path);
            for (int copy = 2; !onlyTitle && !taken.add(id); copy++) {
                id = String.join(".", path) + "-" + copy;
            }
            Passage passage =
                    new Passage(id, node.marker().printed(), text, onlyTitle || text.isEmpty(), node.afterGap());
            if (path.size() > levels && !passages.isEmpty() && node.parent() != null) {
                passages.add(passages.remove(passages.size() - 1).joinedWith(passage));
            } else {
                passages.add(passage);
            }
        }
        return passages;
    }

    /** Only then does a clause need its chapter in its id. */
    private boolean chaptersCountAfresh() {
        Set<List<String>> ids = new HashSet<>();
        return !nodes.stream()
                .filter(node -> node.parent() != null && node.parent().marker().rank() == Rank.CHAPTER)
                .allMatch(node -> ids.add(path(node, false)));
    }

    private static List<String> path(Node node, boolean byChapter) {
        Node parent = node.parent();
        Marker marker = node.marker();
        boolean underItsParent = parent != null && parent.marker().numbers().equals(marker.parents());
        Node named = parent != null && parent.marker().rank() == Rank.CHAPTER && !byChapter && !underItsParent
                ? parent.parent()
                : parent;
        List<String> path = named == null ? new ArrayList<>() : path(named, byChapter);
        if (!underItsParent) {
            marker.parents().forEach(number -> path.add(number.toString()));
        }
        path.add(marker.name());
        return path;
    }
}
