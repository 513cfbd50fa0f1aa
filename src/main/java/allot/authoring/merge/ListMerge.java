package allot.authoring.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges lists whose items are only there or not, and puts merged items in order. */
final class ListMerge {
    private ListMerge() {}

    /** What either side added, without what either removed. */
    static <K> List<K> members(Sides<List<K>> lists) {
        Set<K> kept = all(lists);
        Set<K> everywhere = everywhere(lists);
        items(lists.was()).stream().filter(item -> !everywhere.contains(item)).forEach(kept::remove);
        return ordered(lists, kept);
    }

    static <K> Set<K> all(Sides<List<K>> lists) {
        return lists.present().stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Each side's order of the items that all three have. */
    static <K> Sides<List<K>> shared(Sides<List<K>> lists) {
        Set<K> everywhere = everywhere(lists);
        return lists.map(list -> list.stream().filter(everywhere::contains).toList());
    }

    /** Where the order means nothing, so that it is no conflict. */
    static <K> List<K> ordered(Sides<List<K>> lists, Set<K> kept) {
        Sides<List<K>> shared = shared(lists);
        return ordered(lists, kept, !Objects.equals(shared.mine(), shared.was()));
    }

    /** In one side's order. An item that only the other has stays behind the one that it follows there. */
    static <K> List<K> ordered(Sides<List<K>> lists, Set<K> kept, boolean mineLeads) {
        List<K> order = new ArrayList<>(new LinkedHashSet<>(items(mineLeads ? lists.mine() : lists.theirs())));
        Set<K> other = new LinkedHashSet<>(items(mineLeads ? lists.theirs() : lists.mine()));
        int place = 0;
        for (K item : other) {
            int found = order.indexOf(item);
            if (found < 0) {
                while (place < order.size() && !other.contains(order.get(place))) {
                    place++;
                }
                order.add(place, item);
            }
            place = (found < 0 ? place : found) + 1;
        }
        return Stream.concat(order.stream(), kept.stream())
                .distinct()
                .filter(kept::contains)
                .toList();
    }

    private static <K> Set<K> everywhere(Sides<List<K>> lists) {
        Set<K> shared = new HashSet<>(items(lists.was()));
        shared.retainAll(new HashSet<>(items(lists.mine())));
        shared.retainAll(new HashSet<>(items(lists.theirs())));
        return shared;
    }

    private static <K> List<K> items(@Nullable List<K> list) {
        return list == null ? List.of() : list;
    }
}
