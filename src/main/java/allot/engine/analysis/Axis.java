package allot.engine.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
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

    private final Probe probe;
    private final Amount amount;
    private final Map<BigDecimal, Outcome> seen = new TreeMap<>();

    /** Two neighbouring values: the last at which something holds, and the first at which it does not. */
    record Edge(BigDecimal last, BigDecimal next) {}

    Axis(Probe probe, Amount amount) {
        this.probe = probe;
        this.amount = amount;
    }

    Outcome at(BigDecimal value) {
        return seen.computeIfAbsent(value, key -> probe.at(amount, key));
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

    private Edge halve(BigDecimal from, BigDecimal to, Predicate<Outcome> holds) {
        BigDecimal step = amount.step();
        BigDecimal last = from;
        BigDecimal next = to;
        while (next.subtract(last).abs().compareTo(step) > 0) {
            BigDecimal middle = last.add(next).divide(TWO, step.scale(), RoundingMode.FLOOR);
            if (holds.test(at(middle))) {
                last = middle;
            } else {
                next = middle;
            }
        }
        return new Edge(last, next);
    }
}
