package allot.engine.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The outcome of a case as one amount moves. It falls into stretches in each of which the same rows fire. The search
 * takes a stretch to be unbroken and the released number to move one way within it, as they do under tiers.
 */
final class Axis {
    /** The search goes this far from the amount, in each direction. */
    private static final BigDecimal REACH = BigDecimal.TEN.pow(12);

    private static final BigDecimal STRIDE = BigDecimal.TEN;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal QUARTER = new BigDecimal("0.25");
    private static final int MOST_STRETCHES = 8;

    /** An end of the search that has stayed put so many times is likely to be the edge itself. */
    private static final int STAYS = 3;

    private final Probe probe;
    private final Amount amount;
    private final Map<BigDecimal, Outcome> seen = new TreeMap<>();

    /** Two neighbouring values: the last at which something holds, and the first at which it does not. */
    record Edge(BigDecimal last, BigDecimal next) {
        BigDecimal lower() {
            return last.min(next);
        }

        BigDecimal upper() {
            return last.max(next);
        }

        /** Of two values a grosz apart, the rounder is the one that the regulation states. */
        BigDecimal rounder() {
            return lower().stripTrailingZeros().scale()
                            < upper().stripTrailingZeros().scale()
                    ? lower()
                    : upper();
        }
    }

    Axis(Probe probe, Amount amount) {
        this.probe = probe;
        this.amount = amount;
    }

    Outcome at(BigDecimal value) {
        return seen.computeIfAbsent(value, key -> probe.at(amount, key));
    }

    /** The edges between stretches by rising value, on each side of the amount up to the first refusal. */
    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (int direction : List.of(-1, 1)) {
            Optional<Edge> end = endOfStretch(amount.value(), direction);
            for (int i = 0;
                    i < MOST_STRETCHES
                            && end.isPresent()
                            && at(end.get().next()).refusal() == null;
                    i++) {
                edges.add(end.get());
                end = endOfStretch(end.get().next(), direction);
            }
        }
        edges.sort(Comparator.comparing(Edge::last));
        return edges;
    }

    /** Where the stretch of a value ends, going up (1) or down (-1); empty where it goes on beyond reach. */
    Optional<Edge> endOfStretch(BigDecimal from, int direction) {
        Outcome here = at(from);
        return edge(from, limit(direction), outcome -> outcome.hasRowsOf(here));
    }

    /** The first place on the way from one value to another at which the released number is no longer the same. */
    Optional<Edge> endOfLevel(BigDecimal from, BigDecimal to) {
        Outcome here = at(from);
        return edge(from, to, outcome -> outcome.releasesAs(here));
    }

    BigDecimal limit(int direction) {
        return amount.value().add(REACH.multiply(BigDecimal.valueOf(direction)));
    }

    /** Strides out from the near end, where a threshold is likeliest, and then halves. */
    private Optional<Edge> edge(BigDecimal from, BigDecimal to, Predicate<Outcome> holds) {
        if (holds.test(at(to))) {
            return Optional.empty();
        }
        BigDecimal whole = to.subtract(from);
        BigDecimal last = from;
        BigDecimal next = to;
        BigDecimal stride = BigDecimal.ONE.scaleByPowerOfTen(Math.max(0, from.precision() - from.scale() - 2));
        for (; stride.compareTo(whole.abs()) < 0; stride = stride.multiply(STRIDE)) {
            BigDecimal value = whole.signum() > 0 ? from.add(stride) : from.subtract(stride);
            if (!holds.test(at(value))) {
                next = value;
                break;
            }
            last = value;
        }
        return Optional.of(halve(last, next, holds));
    }

    /** Thresholds are round, so it tries round values, and then the grosz beside one. */
    private Edge halve(BigDecimal from, BigDecimal to, Predicate<Outcome> holds) {
        BigDecimal step = amount.step();
        BigDecimal last = from;
        BigDecimal next = to;
        BigDecimal onward = to.compareTo(from) > 0 ? step : step.negate();
        int lastStayed = 0;
        int nextStayed = 0;
        while (next.subtract(last).abs().compareTo(step) > 0) {
            BigDecimal tried = lastStayed == STAYS
                    ? last.add(onward)
                    : nextStayed == STAYS ? next.subtract(onward) : roundMiddle(last, next);
            if (holds.test(at(tried))) {
                last = tried;
                lastStayed = 0;
                nextStayed++;
            } else {
                next = tried;
                nextStayed = 0;
                lastStayed++;
            }
        }
        return new Edge(last, next);
    }

    /** The roundest value in the middle half of the way between two. */
    private BigDecimal roundMiddle(BigDecimal one, BigDecimal other) {
        int finest = amount.step().scale();
        BigDecimal middle = one.add(other).divide(TWO, finest, RoundingMode.FLOOR);
        BigDecimal leeway = other.subtract(one).abs().multiply(QUARTER);
        for (int scale = -REACH.precision(); scale < finest; scale++) {
            BigDecimal round = middle.setScale(scale, RoundingMode.HALF_UP).setScale(finest, RoundingMode.UNNECESSARY);
            if (round.subtract(middle).abs().compareTo(leeway) < 0) {
                return round;
            }
        }
        return middle;
    }
}
