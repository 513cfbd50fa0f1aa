package allot.authoring.review;

import allot.base.Bilingual;
import allot.plan.formula.Keyword;
import allot.plan.own.Headings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the facts, steps or movements of two revisions differ. A changed entry shows only the cells that changed, and a
 * rename is one change, however many formulas it carried through.
 */
final class EntryChanges {
    private static final Bilingual EMPTY = new Bilingual("–", "–");
    private static final Pattern NAME = Pattern.compile("(?<=[\\[{])[^\\[\\]{}]+(?=[\\]}])");

    private final Bilingual section;
    private final List<Entry> before;
    private final List<Entry> after;

    /** For each entry that is in both, its earlier place by its later. */
    private final SortedMap<Integer, Integer> earlier = new TreeMap<>();

    /** {@code cells} has its other cells by their headings, and none that is empty. */
    record Entry(Bilingual label, String decision, String field, Map<Keyword, Bilingual> cells) {
        String name() {
            return label.en();
        }

        Bilingual place() {
            return decision.isEmpty() ? label : Bilingual.of("%s (%s)", "%s (%s)", label, decision);
        }
    }

    /** The field stays when the name changes, and so tells a renamed entry from a new one. */
    EntryChanges(Bilingual section, List<Entry> before, List<Entry> after) {
        this.section = section;
        this.before = before;
        this.after = after;
        pair(entry -> entry);
        pair(Entry::place);
        pair(entry -> List.of(entry.decision(), entry.field()));
        pair(Entry::name);
    }

    /** Each new name by the old. */
    Map<String, String> renames() {
        Map<String, String> renames = new HashMap<>();
        earlier.forEach(
                (now, was) -> renames.put(before.get(was).name(), after.get(now).name()));
        renames.entrySet().removeIf(names -> names.getKey().equals(names.getValue()));
        return renames;
    }

    List<Change> changes(Map<String, String> renames) {
        List<Change> changes = new ArrayList<>();
        List<String> moved = TableChanges.moved(
                earlier.values().stream().sorted().map(String::valueOf).toList(),
                earlier.values().stream().map(String::valueOf).toList());
        for (int now = 0; now < after.size(); now++) {
            Entry entry = after.get(now);
            Integer was = earlier.get(now);
            if (was == null) {
                changes.add(Change.of(
                        section,
                        entry.place(),
                        null,
                        words(entry.cells(), entry.cells().keySet())));
            } else {
                changed(before.get(was), entry, renames).ifPresent(changes::add);
                if (moved.contains(was.toString())) {
                    changes.add(new Change(
                            section, entry.place(), Change.Type.MOVED, position(before, was), position(after, now)));
                }
            }
        }
        IntStream.range(0, before.size())
                .filter(was -> !earlier.containsValue(was))
                .mapToObj(before::get)
                .forEach(gone -> changes.add(Change.of(
                        section, gone.place(), words(gone.cells(), gone.cells().keySet()), null)));
        return changes;
    }

    private void pair(Function<Entry, Object> identity) {
        Set<Integer> paired = new HashSet<>(earlier.values());
        Map<Object, Deque<Integer>> free = IntStream.range(0, before.size())
                .filter(was -> !paired.contains(was))
                .boxed()
                .collect(Collectors.groupingBy(
                        was -> identity.apply(before.get(was)), Collectors.toCollection(ArrayDeque::new)));
        for (int now = 0; now < after.size(); now++) {
            Deque<Integer> same = free.get(identity.apply(after.get(now)));
            if (!earlier.containsKey(now) && same != null && !same.isEmpty()) {
                earlier.put(now, same.remove());
            }
        }
    }

    private Optional<Change> changed(Entry was, Entry now, Map<String, String> renames) {
        Map<Keyword, Bilingual> old = allCells(was);
        Map<Keyword, Bilingual> cells = allCells(now);
        List<Keyword> differing = Stream.concat(cells.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(heading -> !Objects.equals(old.get(heading), cells.get(heading)))
                .filter(heading ->
                        !renamed(old.getOrDefault(heading, EMPTY), renames).equals(cells.get(heading)))
                .toList();
        return differing.isEmpty()
                ? Optional.empty()
                : Optional.of(Change.of(section, now.place(), words(old, differing), words(cells, differing)));
    }

    private static Map<Keyword, Bilingual> allCells(Entry entry) {
        Map<Keyword, Bilingual> cells = new LinkedHashMap<>();
        cells.put(Headings.NAME, entry.label());
        cells.put(
                Headings.DECISION,
                entry.decision().isEmpty()
                        ? Keyword.ALLOCATION.words()
                        : new Bilingual(entry.decision(), entry.decision()));
        cells.putAll(entry.cells());
        return cells;
    }

    private static Bilingual renamed(Bilingual text, Map<String, String> renames) {
        return Bilingual.in(language -> NAME.matcher(text.in(language))
                .replaceAll(name -> Matcher.quoteReplacement(renames.getOrDefault(name.group(), name.group()))));
    }

    private static Bilingual words(Map<Keyword, Bilingual> cells, Collection<Keyword> headings) {
        return Bilingual.joined(
                "\n",
                headings.stream()
                        .map(heading ->
                                Bilingual.of("%s: %s", "%s: %s", heading.words(), cells.getOrDefault(heading, EMPTY))));
    }

    private static Bilingual position(List<Entry> entries, int place) {
        return place == 0
                ? new Bilingual("first", "na początku")
                : Bilingual.of("after %s", "po: %s", entries.get(place - 1).place());
    }
}
