package allot.files.regulation;

import allot.files.regulation.Marker.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lists that are open at one line of a regulation. A number starts a clause only where it carries one on, or opens one. */
final class OpenLists {
    private static final int WIDEST_GAP = 5;
    private static final int DEEPEST = 8;

    private final List<Node> open = new ArrayList<>();
    private int lastChapter;
    private @Nullable Marker lastSection;

    /** A clause while its lines are read. */
    record Node(Marker marker, @Nullable Node parent, boolean afterGap, List<String> lines) {}

    /** {@code depth} is how many of the open clauses stay open above it. */
    record Fit(Marker marker, int depth, boolean afterGap) {}

    /** {@code next} gives the readings of the next line that has any. */
    Optional<Fit> fit(List<Marker> readings, String lineBefore, Supplier<List<Marker>> next) {
        List<Marker> items = readings.stream()
                .filter(marker -> marker.rank() == Rank.ITEM && !isReference(marker, lineBefore))
                .toList();
        Optional<Fit> opens = first(items, this::opening);
        if (Prose.awaitsNumber(lineBefore)) {
            // "is entitled to" may still lead into a lettered list.
            return opens.filter(fit -> fit.marker().series().startsWith("a") && continues(fit.marker(), next.get()));
        }
        if (items.size() > 1 && opens.isPresent() && continues(opens.get().marker(), next.get())) {
            return opens;
        }
        return first(items, marker -> carryingOn(marker, false))
                .or(() -> first(readings, marker -> heading(marker, lineBefore)))
                .or(() -> opens)
                .or(() -> Prose.breaksOff(lineBefore) ? Optional.empty() : first(items, this::afterGap));
    }

    Node enter(Fit fit) {
        Marker marker = fit.marker();
        open.subList(fit.depth(), open.size()).clear();
        Node node =
                new Node(marker, open.isEmpty() ? null : open.get(open.size() - 1), fit.afterGap(), new ArrayList<>());
        open.add(node);
        if (marker.rank() == Rank.ANNEX) {
            lastSection = null;
            lastChapter = 0;
        } else if (marker.rank() == Rank.CHAPTER) {
            lastChapter = marker.place();
        } else if (marker.rank() == Rank.SECTION) {
            lastSection = marker;
        }
        return node;
    }

    private Optional<Fit> heading(Marker marker, String lineBefore) {
        boolean alone = marker.rest().isEmpty();
        boolean plausible = alone
                || Marker.readings(marker.rest()).stream()
                        .anyMatch(inner -> inner.place() == 1 && !isReference(inner, ""))
                || !(Prose.startsSmall(marker.rest()) || Prose.breaksOff(lineBefore));
        boolean fits =
                switch (marker.rank()) {
                    case ANNEX ->
                        !open.isEmpty()
                                && (plausible || marker.rest().startsWith("do "))
                                && !marker.rest().endsWith(".");
                    case CHAPTER -> plausible && (marker.series().isEmpty() || marker.place() == lastChapter + 1);
                    case SECTION -> plausible && isNextSection(marker);
                    case ITEM -> false;
                };
        Marker last = lastSection;
        boolean afterGap = marker.rank() == Rank.SECTION && last != null && marker.place() > last.place() + 1;
        return fits ? Optional.of(new Fit(marker, above(marker.rank()), afterGap)) : Optional.empty();
    }

    private boolean isNextSection(Marker marker) {
        Marker last = lastSection;
        return last == null
                || marker.follows(last)
                || (marker.place() == 1
                        && (above(Rank.SECTION) == open.size() || marker.rest().isEmpty()))
                || (marker.place() > last.place()
                        && (marker.rest().isEmpty() || marker.place() <= last.place() + WIDEST_GAP));
    }

    /** The innermost list takes it, unless it and an outer list's last item are both headings. */
    private Optional<Fit> carryingOn(Marker marker, boolean overGap) {
        Fit found = null;
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            Marker last = open.get(depth).marker();
            boolean next = overGap
                    ? marker.place() > last.place() && marker.place() <= last.place() + WIDEST_GAP
                    : marker.follows(last);
            if (next
                    && last.rank() == Rank.ITEM
                    && last.series().equals(marker.series())
                    && last.parents().equals(marker.parents())
                    && (found == null || (Prose.isHeading(marker.rest()) && Prose.isHeading(last.rest())))) {
                found = new Fit(marker, depth, overGap);
            }
        }
        return Optional.ofNullable(found).or(() -> overGap ? Optional.empty() : acrossChapters(marker));
    }

    /** A chapter's first item may go on counting from the chapter before. */
    private Optional<Fit> acrossChapters(Marker marker) {
        boolean chapterJustBegan = lastChapter > 1 && above(Rank.SECTION) == open.size();
        return chapterJustBegan && marker.series().equals("1.")
                ? Optional.of(new Fit(marker, open.size(), false))
                : Optional.empty();
    }

    private Optional<Fit> opening(Marker marker) {
        if (marker.place() != 1) {
            return Optional.empty();
        }
        return marker.series().equals(Marker.DOTTED) ? underItsParent(marker, false) : nested(marker, false);
    }

    private Optional<Fit> afterGap(Marker marker) {
        if (marker.series().equals(Marker.BARE)) {
            return Optional.empty();
        }
        boolean likely = !Prose.startsSmall(marker.rest()) && marker.place() <= 2 * WIDEST_GAP && marker.place() > 1;
        return carryingOn(marker, true).or(() -> {
            if (!likely || open.stream().anyMatch(node -> node.marker().series().equals(marker.series()))) {
                return Optional.empty();
            }
            if (marker.series().equals("1.")) {
                return Optional.of(new Fit(marker, above(Rank.ITEM), true));
            }
            return marker.series().equals(Marker.DOTTED) ? underItsParent(marker, true) : nested(marker, true);
        });
    }

    /** A second list of the same sort in one clause would repeat the ids of the first, so it stays text. */
    private Optional<Fit> nested(Marker marker, boolean afterGap) {
        Marker last = open.isEmpty() ? null : open.get(open.size() - 1).marker();
        boolean repeats = last != null && last.series().equals(marker.series()) && !Prose.isHeading(last.rest());
        boolean bareInside = marker.series().equals(Marker.BARE) && above(Rank.ITEM) < open.size();
        return repeats || bareInside || open.size() >= DEEPEST
                ? Optional.empty()
                : Optional.of(new Fit(marker, open.size(), afterGap));
    }

    /** Where the parent has no line of its own, 3.1 follows 2.4 directly. */
    private Optional<Fit> underItsParent(Marker marker, boolean afterGap) {
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            Marker above = open.get(depth).marker();
            if (above.numbers().equals(marker.parents()) && !above.series().matches("[ai].+|\\(?1\\)")) {
                return Optional.of(new Fit(marker, depth + 1, afterGap));
            }
        }
        int top = above(Rank.SECTION);
        int step = top == open.size()
                ? 1
                : marker.numbers().get(0) - open.get(top).marker().numbers().get(0);
        return step == 1 && !Prose.startsSmall(marker.rest())
                ? Optional.of(new Fit(marker, top, afterGap))
                : Optional.empty();
    }

    private int above(Rank rank) {
        return (int) open.stream()
                .filter(node -> node.marker().rank().compareTo(rank) < 0)
                .count();
    }

    /** "ust. 2 powyżej", "1) or 4) above" and "1 January" name no clause of their own. */
    private static boolean isReference(Marker marker, String lineBefore) {
        if (marker.series().equals(Marker.BARE)) {
            return !Prose.isHeading(marker.rest())
                    || marker.rest().matches(".*\\d{4}.*")
                    || Prose.breaksOff(lineBefore);
        }
        boolean worded = marker.series().matches("ust|p?pkt|lit");
        return marker.rest()
                        .matches(
                                "(?:lub|oraz|i|albo|or|and|to|ust\\.|pkt\\.?|lit\\.) \\(?\\w{1,3}[.)].*|(?:powyżej|poniżej|above|below)(?:[,.;)].*)?")
                || (worded
                        && (Prose.breaksOff(lineBefore)
                                || marker.rest().startsWith("Regulaminu")
                                || (marker.series().equals("ust") && Prose.startsSmall(marker.rest()))));
    }

    private static boolean continues(Marker marker, List<Marker> next) {
        return next.stream().anyMatch(each -> each.series().equals(marker.series()) && each.follows(marker));
    }

    private static Optional<Fit> first(List<Marker> readings, Function<Marker, Optional<Fit>> fit) {
        return readings.stream().flatMap(marker -> fit.apply(marker).stream()).findFirst();
    }
}
