package allot.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/** How long each of many operations took, in nanoseconds and in order of size, and how long they took together. */
record Timings(long[] sorted, long elapsed) {

    static Timings of(LongStream nanos, long elapsed) {
        return new Timings(nanos.sorted().toArray(), elapsed);
    }

    /** Repeats an operation on one thread, giving it the number of each round. */
    static Timings during(Duration duration, IntConsumer operation) {
        LongStream.Builder nanos = LongStream.builder();
        long start = System.nanoTime();
        long now = start;
        for (int round = 0; now - start < duration.toNanos(); round++) {
            long before = now;
            operation.accept(round);
            now = System.nanoTime();
            nanos.add(now - before);
        }
        return of(nanos.build(), now - start);
    }

    /** Lets operations take turns, so that a slow spell of a shared machine falls on them all alike. */
    static List<Timings> inTurns(int turns, Duration turn, List<IntConsumer> operations) {
        List<Timings> all = new ArrayList<>(Collections.nCopies(operations.size(), of(LongStream.empty(), 0)));
        for (int taken = 0; taken < turns * operations.size(); taken++) {
            int index = taken % operations.size();
            Timings before = all.get(index);
            Timings now = during(turn, round -> operations.get(index).accept(before.sorted.length + round));
            all.set(
                    index,
                    of(
                            LongStream.concat(LongStream.of(before.sorted), LongStream.of(now.sorted)),
                            before.elapsed + now.elapsed));
        }
        return all;
    }

    long perSecond() {
        return sorted.length * 1_000_000_000L / elapsed;
    }

    /** In milliseconds. */
    BigDecimal percentile(int percent) {
        return ratio(sorted[(int) Math.min(sorted.length - 1L, (long) sorted.length * percent / 100)], 1_000_000);
    }

    static BigDecimal ratio(long dividend, long divisor) {
        return BigDecimal.valueOf(dividend).divide(BigDecimal.valueOf(divisor), 2, RoundingMode.HALF_UP);
    }
}
