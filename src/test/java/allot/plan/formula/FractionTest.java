package allot.plan.formula;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.formula.values.Fraction;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds fractions, small and large, to arithmetic on plain numerators and denominators. */
class FractionTest {
    @Test
    void agreesWithCrossMultiplying() {
        Random random = new Random(13);
        for (int i = 0; i < 20_000; i++) {
            BigInteger a = signed(random);
            BigInteger b = signed(random).abs().add(BigInteger.ONE);
            BigInteger c = signed(random);
            BigInteger d = signed(random).abs().add(BigInteger.ONE);
            Fraction one = of(a, b);
            Fraction other = of(c, d);
            assertIs(one.plus(other), a.multiply(d).add(c.multiply(b)), b.multiply(d));
            assertIs(one.minus(other), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
            assertIs(one.times(other), a.multiply(c), b.multiply(d));
            if (c.signum() != 0) {
                assertIs(one.dividedBy(other), a.multiply(d), b.multiply(c));
            }
            assertThat(one.compareTo(other)).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
            assertThat(one.plus(other).minus(other)).isEqualTo(one).hasSameHashCodeAs(one);
            assertThat(one.rounded(0, RoundingMode.FLOOR).top())
                    .isEqualTo(a.subtract(a.mod(b)).divide(b));
        }
    }

    @Test
    void aRootLiesWithinHalfAUnitOfItsLastDecimal() {
        Random random = new Random(14);
        for (int i = 0; i < 2000; i++) {
            Fraction number = of(signed(random).abs(), signed(random).abs().add(BigInteger.ONE));
            int degree = 1 + random.nextInt(9);
            int decimals = random.nextInt(8);
            Fraction root = number.root(degree, decimals);
            Fraction half = Fraction.of(BigDecimal.valueOf(5, decimals + 1));
            assertThat(root.plus(half).power(degree)).isGreaterThan(number);
            assertThat(root.signum() == 0 ? root : root.minus(half).power(degree))
                    .isLessThanOrEqualTo(number);
        }
    }

    private static void assertIs(Fraction got, BigInteger top, BigInteger bottom) {
        assertThat(got.top().multiply(bottom)).isEqualTo(top.multiply(got.bottom()));
        assertThat(got.top().gcd(got.bottom())).isEqualTo(BigInteger.ONE);
        assertThat(got.bottom()).isPositive();
    }

    private static Fraction of(BigInteger top, BigInteger bottom) {
        return Fraction.of(new BigDecimal(top)).dividedBy(Fraction.of(new BigDecimal(bottom)));
    }

    private static BigInteger signed(Random random) {
        BigInteger size = new BigInteger(List.of(2, 12, 31, 32, 62, 64, 130).get(random.nextInt(7)), random);
        return random.nextBoolean() ? size : size.negate();
    }
}
