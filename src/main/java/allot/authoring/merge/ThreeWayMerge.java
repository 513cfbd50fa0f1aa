package allot.authoring.merge;

import allot.authoring.merge.Conflict.Spot;
import allot.base.Bilingual;
import allot.base.Sha256;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One merge: takes each thing from the side that changed it, and collects the conflicts where both did. */
public final class ThreeWayMerge {
    private static final int ID_LENGTH = 12;
    private static final int MOST_LINES = 15;

    private final ConflictChoices choices;
    private final Map<String, Conflict> conflicts = new LinkedHashMap<>();

    public ThreeWayMerge(ConflictChoices choices) {
        this.choices = choices;
    }

    /** Settled or not. */
    public List<Conflict> conflicts() {
        return List.copyOf(conflicts.values());
    }

    /** Refuses a save that has an open conflict. */
    public void requireSettled() {
        requireSettled(false);
    }

    /** Refuses the update of a draft that has an open conflict. */
    public void requireUpdateSettled() {
        requireSettled(true);
    }

    private void requireSettled(boolean ofUpdate) {
        if (conflicts.values().stream().anyMatch(conflict -> conflict.kept() == null)) {
            throw new Conflicts(conflicts(), ofUpdate).refusal();
        }
    }

    /** Of something that is not divided further. Until a conflict is settled, mine stands in. */
    <T> @Nullable T pick(Spot spot, Sides<T> sides, Function<T, Bilingual> words) {
        if (!sides.collide()) {
            return sides.changed();
        }
        return keepsMine(spot, sides, sides.map(words)) ? sides.mine() : sides.theirs();
    }

    /** Of something that every side has. */
    <T> T either(Spot spot, Sides<T> sides, Function<T, Bilingual> words) {
        return Objects.requireNonNull(pick(spot, sides, words));
    }

    String either(Spot spot, Sides<String> sides) {
        return either(spot, sides, ThreeWayMerge::asTyped);
    }

    /** Notes a conflict. */
    boolean keepsMine(Spot spot, Sides<?> sides, Sides<Bilingual> words) {
        String id = Sha256.of(spot.path() + spot.place().en() + sides).substring(0, ID_LENGTH);
        while (conflicts.containsKey(id)) {
            id = Sha256.of(id).substring(0, ID_LENGTH);
        }
        ConflictSide kept = choices.of(id);
        Sides<Bilingual> shown = words.map(side ->
                Bilingual.in(language -> abridged(side.in(language), words.map(each -> each.in(language)))));
        conflicts.put(id, new Conflict(id, spot, shown.was(), shown.mine(), shown.theirs(), kept));
        return kept != ConflictSide.CURRENT;
    }

    /** The order of the kept items. It is a conflict where both sides moved items, and not alike. */
    <K> List<K> order(Spot spot, Sides<List<K>> lists, Set<K> kept, Function<K, Bilingual> name) {
        Sides<List<K>> shared = ListMerge.shared(lists);
        boolean mineLeads = shared.collide()
                ? keepsMine(
                        spot.at(new Bilingual("Order", "Kolejność")),
                        shared,
                        shared.map(keys -> Bilingual.joined("\n", keys.stream().map(name))))
                : !Objects.equals(shared.mine(), shared.was());
        return ListMerge.ordered(lists, kept, mineLeads);
    }

    /** Of something long, such as a scenario, only the lines in which the sides differ. */
    private static String abridged(String side, Sides<String> sides) {
        Sides<List<String>> lines = sides.map(words -> words.lines().toList());
        Set<String> shared = new HashSet<>(side.lines().toList());
        lines.present().forEach(each -> shared.retainAll(new HashSet<>(each)));
        if (side.lines().count() <= MOST_LINES || shared.containsAll(ListMerge.all(lines))) {
            return side;
        }
        return side.lines()
                .map(line -> shared.contains(line) ? "…" : line)
                .collect(Collectors.joining("\n"))
                .replaceAll("(?m)^…(\n…$)++", "…");
    }

    static Bilingual asTyped(String words) {
        return new Bilingual(words, words);
    }
}
