package allot.decisions.search;

import allot.log.Entry;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Where in the log the decisions of some days are: in one run of entries, and one more for each time that the clock went back. */
final class DayRanges {
    private DayRanges() {}

    /** The entries from {@code first} up to, but without, {@code end}. */
    record Range(long first, long end) {}

    /** Newest first. */
    static List<Range> of(Handle handle, @Nullable LocalDate from, @Nullable LocalDate to) {
        if (from == null && to == null) {
            return List.of(new Range(0, Long.MAX_VALUE));
        }
        List<Long> starts = new ArrayList<>(handle.select(
                        "SELECT seq FROM entries WHERE type = ? AND type <> 'decision' ORDER BY seq DESC",
                        Entry.CLOCK_WENT_BACK)
                .mapTo(Long.class)
                .list());
        starts.add(0L);
        List<Range> ranges = new ArrayList<>();
        long end = Long.MAX_VALUE;
        for (long start : starts) {
            Range inOrder = new Range(start, end);
            ranges.add(new Range(
                    from == null ? start : firstFrom(handle, inOrder, from),
                    to == null ? end : firstFrom(handle, inOrder, to.plusDays(1))));
            end = start;
        }
        return ranges;
    }

    /** "+ 0" keeps the planner on the index of times. */
    private static long firstFrom(Handle handle, Range inOrder, LocalDate day) {
        return handle.select(
                        "SELECT seq FROM decisions WHERE recorded_at >= ? AND seq + 0 >= ? AND seq + 0 < ? ORDER BY recorded_at, seq LIMIT 1",
                        day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli(),
                        inOrder.first(),
                        inOrder.end())
                .mapTo(Long.class)
                .findOne()
                .orElse(inOrder.end());
    }
}
