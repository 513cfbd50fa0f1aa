package allot.plan.formula.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact rational number in lowest terms. Most are small, and those need no BigInteger. */
public final class Fraction implements Comparable<Fraction> {
    public static final int MOST_DIGITS = 4000;
    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);
    public static final Fraction HUNDRED = of(100);

    private static final int MOST_BITS = MOST_DIGITS * 10 / 3;

    /** Two products of parts of this size add up within a long. */
    private static final int SMALL_BITS = 31;

    private final long numerator;
    private final long denominator;
    private final @Nullable Large large;

    private record Large(BigInteger numerator, BigInteger denominator) {}

    private Fraction(long numerator, long denominator, @Nullable Large large) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.large = large;
    }

    public static Fraction of(long whole) {
        return reduced(whole, 1);
    }

    public static Fraction of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? reduced(decimal.toBigIntegerExact(), BigInteger.ONE)
                : reduced(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    public Fraction plus(Fraction other) {
        if (bothSmall(other)) {
            return reduced(
                    numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        // Only a factor that the denominators share can cancel, and that is found quickly where one of them is small.
        BigInteger shared = bottom().gcd(other.bottom());
        BigInteger sum =
                top().multiply(other.bottom().divide(shared)).add(other.top().multiply(bottom().divide(shared)));
        BigInteger cancels = sum.gcd(shared);
        return lowest(
                sum.divide(cancels),
                bottom().divide(shared).multiply(other.bottom().divide(cancels)));
    }

    public Fraction minus(Fraction other) {
        return plus(other.negated());
    }

    public Fraction times(Fraction other) {
        if (bothSmall(other)) {
            return reduced(numerator * other.numerator, denominator * other.denominator);
        }
        BigInteger one = top().gcd(other.bottom());
        BigInteger two = other.top().gcd(bottom());
        return lowest(
                top().divide(one).multiply(other.top().divide(two)),
                bottom().divide(two).multiply(other.bottom().divide(one)));
    }

    public Fraction dividedBy(Fraction other) {
        if (other.signum() == 0) {
            throw new Incomputable("it divides by zero", "dzieli przez zero");
        }
        return bothSmall(other)
                ? reduced(numerator * other.denominator, denominator * other.numerator)
                : times(lowest(
                        other.signum() < 0 ? other.bottom().negate() : other.bottom(),
                        other.top().abs()));
    }

    public Fraction negated() {
        return new Fraction(-numerator, denominator, large == null ? null : new Large(top().negate(), bottom()));
    }

    public Fraction power(int exponent) {
        requireRoom((long) (bits() - 1) * Math.abs(exponent));
        Fraction power = lowest(top().pow(Math.abs(exponent)), bottom().pow(Math.abs(exponent)));
        return exponent < 0 ? ONE.dividedBy(power) : power;
    }

    /** Rounded to so many decimals, with a half going away from zero. */
    public Fraction root(int degree, int decimals) {
        if (signum() < 0 && degree % 2 == 0) {
            throw new Incomputable("a negative number has no such root", "liczba ujemna nie ma takiego pierwiastka");
        }
        BigInteger halves = BigInteger.TEN.pow(decimals).shiftLeft(1);
        BigInteger radicand = top().abs().multiply(halves.pow(degree)).divide(bottom());
        BigInteger root = BigInteger.ONE.shiftLeft(radicand.bitLength() / degree + 1);
        while (root.signum() > 0) {
            BigInteger next = root.multiply(BigInteger.valueOf(degree - 1L))
                    .add(radicand.divide(root.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (next.compareTo(root) >= 0) {
                break;
            }
            root = next;
        }
        Fraction rounded = of(new BigDecimal(root.add(BigInteger.ONE).shiftRight(1), decimals));
        return signum() < 0 ? rounded.negated() : rounded;
    }

    public Fraction rounded(int decimals, RoundingMode mode) {
        return large == null && decimals == 0 && mode == RoundingMode.FLOOR
                ? of(Math.floorDiv(numerator, denominator))
                : of(decimal(decimals, mode));
    }

    public BigDecimal decimal(int decimals, RoundingMode mode) {
        return new BigDecimal(top()).divide(new BigDecimal(bottom()), decimals, mode);
    }

    /** As a decimal without trailing zeros, if it ends within so many places. */
    public Optional<BigDecimal> ending(int places) {
        if (isWhole()) {
            return Optional.of(large == null ? BigDecimal.valueOf(numerator) : new BigDecimal(top()));
        }
        if (large != null) {
            return BigInteger.TEN.pow(places).mod(bottom()).signum() == 0
                    ? Optional.of(decimal(places, RoundingMode.UNNECESSARY).stripTrailingZeros())
                    : Optional.empty();
        }
        int twos = Long.numberOfTrailingZeros(denominator);
        int fives = 0;
        long rest = denominator >> twos;
        for (; rest % 5 == 0; rest /= 5) {
            fives++;
        }
        int needed = Math.max(twos, fives);
        return rest == 1 && needed <= places
                ? Optional.of(decimal(needed, RoundingMode.UNNECESSARY))
                : Optional.empty();
    }

    public int signum() {
        return large == null ? Long.signum(numerator) : top().signum();
    }

    public boolean isWhole() {
        return large == null ? denominator == 1 : bottom().equals(BigInteger.ONE);
    }

    /** Whether it is too large, or too fine, for the quick arithmetic. */
    public boolean isLarge() {
        return large != null;
    }

    /** Of a whole number that fits. */
    public long longValue() {
        return large == null ? numerator : top().longValueExact();
    }

    /** Roughly the work of arithmetic on the two, where 1 is an addition of small numbers. */
    public long cost(Fraction other) {
        return bothSmall(other) ? 1 : 30 + (bits() + 64L) * (other.bits() + 64L) / 400;
    }

    public BigInteger top() {
        return large == null ? BigInteger.valueOf(numerator) : large.numerator();
    }

    public BigInteger bottom() {
        return large == null ? BigInteger.valueOf(denominator) : large.denominator();
    }

    @Override
    public int compareTo(Fraction other) {
        return bothSmall(other)
                ? Long.compare(numerator * other.denominator, other.numerator * denominator)
                : top().multiply(other.bottom()).compareTo(other.top().multiply(bottom()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction that
                && numerator == that.numerator
                && denominator == that.denominator
                && Objects.equals(large, that.large);
    }

    @Override
    public int hashCode() {
        return large == null ? Long.hashCode(31 * numerator + denominator) : large.hashCode();
    }

    @Override
    public String toString() {
        return isWhole() ? top().toString() : top() + "/" + bottom();
    }

    private int bits() {
        return Math.max(top().bitLength(), bottom().bitLength());
    }

    private boolean bothSmall(Fraction other) {
        return large == null && other.large == null;
    }

    private static Fraction reduced(long top, long bottom) {
        long divisor = bottom == 1 ? 1 : gcd(Math.abs(top), Math.abs(bottom)) * Long.signum(bottom);
        long numerator = top / divisor;
        long denominator = bottom / divisor;
        return (Math.abs(numerator) | denominator) >>> SMALL_BITS == 0
                ? new Fraction(numerator, denominator, null)
                : new Fraction(0, 0, new Large(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator)));
    }

    private static Fraction reduced(BigInteger top, BigInteger bottom) {
        if (top.bitLength() < Long.SIZE - 1 && bottom.bitLength() < Long.SIZE - 1) {
            return reduced(top.longValue(), bottom.longValue());
        }
        BigInteger divisor = top.gcd(bottom);
        return lowest(top.divide(divisor), bottom.divide(divisor));
    }

    /** Of parts that have no common factor, the lower one positive. */
    private static Fraction lowest(BigInteger top, BigInteger bottom) {
        int bits = Math.max(top.abs().bitLength(), bottom.bitLength());
        requireRoom(bits);
        return bits <= SMALL_BITS
                ? new Fraction(top.longValue(), bottom.longValue(), null)
                : new Fraction(0, 0, new Large(top, bottom));
    }

    private static void requireRoom(long bits) {
        if (bits > MOST_BITS) {
            throw new Incomputable(
                    "its exact fraction would have more than %s digits; round a value on the way",
                    "dokładny ułamek miałby ponad %s cyfr; zaokrąglij którąś z wartości po drodze", MOST_DIGITS);
        }
    }

    private static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }
}
