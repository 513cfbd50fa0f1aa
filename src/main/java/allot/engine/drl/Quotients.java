package allot.engine.drl;

import allot.plan.formula.values.Fraction;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;

/**
 * The exact fraction behind each quotient that {@link Exact#quotient} had to cut, for as long as that very object lives.
 * DRL carries numbers as plain BigDecimals, and MVEL would compare a subclass as a double.
 */
public final class Quotients {
    private static final Cache<BigDecimal, Parts> CUT =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    private record Parts(BigDecimal dividend, BigDecimal divisor) {}

    private Quotients() {}

    static BigDecimal remember(BigDecimal cut, BigDecimal dividend, BigDecimal divisor) {
        CUT.put(cut, new Parts(dividend, divisor));
        return cut;
    }

    public static boolean isCut(BigDecimal number) {
        return number.precision() == Exact.QUOTIENT_DIGITS && CUT.getIfPresent(number) != null;
    }

    /** What the number stands for: itself, unless it is a cut quotient. */
    public static Fraction exactly(BigDecimal number) {
        Parts parts = number.precision() == Exact.QUOTIENT_DIGITS ? CUT.getIfPresent(number) : null;
        return parts == null
                ? Fraction.of(number)
                : Fraction.of(parts.dividend()).dividedBy(Fraction.of(parts.divisor()));
    }
}
