package allot.engine.drl;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Exact arithmetic for DRL. Every argument is a count or a decimal; binary floating point is refused. */
public final class Exact {
    static final int QUOTIENT_DIGITS = 26;

    private static final MathContext QUOTIENT = new MathContext(QUOTIENT_DIGITS, RoundingMode.DOWN);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Exact() {}

    public static BigDecimal decimal(Number number) {
        if (number instanceof BigDecimal exact) {
            return exact;
        }
        if (number instanceof Long || number instanceof Integer) {
            return BigDecimal.valueOf(number.longValue());
        }
        throw new ArithmeticException(number + " is not an exact number");
    }

    public static BigDecimal times(Number... factors) {
        BigDecimal product = BigDecimal.ONE;
        for (Number factor : factors) {
            product = product.multiply(decimal(factor));
        }
        return product;
    }

    public static BigDecimal plus(Number left, Number right) {
        return decimal(left).add(decimal(right));
    }

    public static BigDecimal minus(Number left, Number right) {
        return decimal(left).subtract(decimal(right));
    }

    /** Whether the left is greater, whatever their scales. */
    public static boolean exceeds(Number left, Number right) {
        return decimal(left).compareTo(decimal(right)) > 0;
    }

    /** The quotient rounded down to a whole number: the one division that an award may go through. */
    public static long roundDown(Number dividend, Number divisor) {
        return decimal(dividend).divide(decimal(divisor), 0, RoundingMode.FLOOR).longValueExact();
    }

    /** What is left of a whole after the quotients of two lists of equal length, rounded down once. */
    public static long leftAfter(Number whole, List<BigDecimal> dividends, List<BigDecimal> divisors) {
        Map<BigDecimal, BigDecimal> byDivisor = new TreeMap<>();
        for (int i = 0; i < dividends.size(); i++) {
            byDivisor.merge(divisors.get(i), dividends.get(i), BigDecimal::add);
        }
        BigDecimal left = decimal(whole);
        BigDecimal common = BigDecimal.ONE;
        for (Map.Entry<BigDecimal, BigDecimal> share : byDivisor.entrySet()) {
            left = times(left, share.getKey()).subtract(times(share.getValue(), common));
            common = times(common, share.getKey());
        }
        return roundDown(left, common);
    }

    /** The count that stands at this place, from 1, when they are listed from the largest down. */
    public static long nthLargest(List<Long> counts, long place) {
        return counts.stream().sorted().toList().get(counts.size() - Math.toIntExact(place));
    }

    /** That percentage of an amount, exactly. */
    public static BigDecimal percentOf(Number percent, Number amount) {
        return times(percent, amount).movePointLeft(2);
    }

    /**
     * A quotient for comparing, showing and passing to a table, never for arithmetic in DRL. It is cut at 26 digits,
     * and an inexact one never ends in zero: so against any threshold of fewer digits it compares exactly as
     * cross-multiplying would.
     */
    public static BigDecimal quotient(Number dividend, Number divisor) {
        BigDecimal cut = decimal(dividend).divide(decimal(divisor), QUOTIENT);
        boolean exact = cut.multiply(decimal(divisor)).compareTo(decimal(dividend)) == 0;
        if (exact) {
            return cut;
        }
        if (cut.stripTrailingZeros().precision() < QUOTIENT_DIGITS) {
            cut = cut.signum() > 0 ? cut.add(cut.ulp()) : cut.subtract(cut.ulp());
        }
        return Quotients.remember(cut, decimal(dividend), decimal(divisor));
    }

    /** The {@link #quotient} as a percentage. */
    public static BigDecimal percentage(Number part, Number whole) {
        return quotient(times(part, HUNDRED), whole);
    }

    /**
     * The lowest of the weights that needs no raising, where each must come to a percentage of the average and raising
     * some lifts that average. Every lower weight is to be raised.
     */
    public static BigDecimal lowestUnraised(List<BigDecimal> weights, Number percentOfAverage) {
        List<BigDecimal> rising = weights.stream().sorted().toList();
        BigDecimal rest = rising.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal room = times(rising.size(), HUNDRED);
        for (BigDecimal weight : rising) {
            if (!exceeds(times(percentOfAverage, rest), times(weight, room))) {
                return weight;
            }
            rest = rest.subtract(weight);
            room = minus(room, percentOfAverage);
        }
        throw new ArithmeticException("No weight reaches the minimum");
    }
}
