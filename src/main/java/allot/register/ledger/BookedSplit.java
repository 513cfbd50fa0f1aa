package allot.register.ledger;

import allot.engine.movements.Split;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A share split, and the first standing decision that tells of it. */
public record BookedSplit(String decision, Split split) {
    /** By day, and each only once. Those that contradict each other are all kept. */
    public static List<BookedSplit> distinct(Stream<BookedSplit> inOrderOfEntry) {
        List<BookedSplit> distinct = new ArrayList<>();
        inOrderOfEntry.forEachOrdered(each -> {
            if (distinct.stream().noneMatch(known -> known.split.isSameAs(each.split))) {
                distinct.add(each);
            }
        });
        distinct.sort(Comparator.comparing(each -> each.split.on()));
        return distinct;
    }

    /** Units that were counted on one day, as they are on a later one. */
    public static long carried(List<BookedSplit> splits, long units, LocalDate from, LocalDate to) {
        long now = units;
        for (BookedSplit each : splits) {
            now = each.isBetween(from, to) ? each.split.times(now) : now;
        }
        return now;
    }

    /** Whether the two days count in different units because of it. */
    public boolean isBetween(LocalDate from, LocalDate to) {
        return split.on().isAfter(from) && !split.on().isAfter(to);
    }
}
