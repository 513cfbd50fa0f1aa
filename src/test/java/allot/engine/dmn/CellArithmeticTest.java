package allot.engine.dmn;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kie.dmn.feel.FEEL;

/** Released decisions were made by FEEL's interpreter, so a cell must still give what that gives. */
class CellArithmeticTest {
    private static final FEEL ORACLE = FEEL.newInstance(CellArithmeticTest.class.getClassLoader(), List.of());

    private final Random random = new Random(12);

    @Test
    void aResultIsWhatFeelGivesToTheLastDigit() {
        for (int i = 0; i < 500; i++) {
            Formula cell = formula(3);
            Map<String, Object> values = Map.of("a", number(27), "b", number(random.nextInt(12)));
            assertThat((BigDecimal) CellArithmetic.valueOf(cell, new FeelScope(values)))
                    .as("%s on %s", cell.feel(), values)
                    .usingComparator(Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                    .isEqualTo((BigDecimal) ORACLE.evaluate(cell.feel(), values));
        }
    }

    @Test
    void aConditionHoldsWhereFeelSaysItDoes() {
        for (int i = 0; i < 300; i++) {
            Bound from = random.nextInt(3) == 0 ? null : new Bound(new Formula.Name("a"), random.nextBoolean());
            Bound to = from != null && random.nextBoolean()
                    ? null
                    : new Bound(new Formula.Name("b"), random.nextBoolean());
            Condition cell = new Condition(List.of(new Range(from, to)), false);
            Map<String, Object> values = Map.of("a", small(), "b", small(), "x", small());
            assertThat(cell.holds(values.get("x"), values))
                    .as("%s on %s", cell.feel(), values)
                    .isEqualTo(Boolean.TRUE.equals(ORACLE.evaluate("x in (" + cell.feel() + ")", values)));
        }
    }

    private Formula formula(int depth) {
        return switch (depth == 0 ? random.nextInt(2) : 2 + random.nextInt(5)) {
            case 0 -> new Formula.Name(random.nextBoolean() ? "a" : "b");
            case 1 -> new Formula.Literal(number(random.nextInt(10)));
            case 2 -> new Formula.Call(oneOf("floor", "ceiling", "abs"), List.of(formula(depth - 1)));
            case 3 -> new Formula.Call(oneOf("min", "max"), List.of(formula(depth - 1), formula(depth - 1)));
            default -> new Formula.Operation(formula(depth - 1), "+-*/".charAt(random.nextInt(4)), formula(depth - 1));
        };
    }

    private String oneOf(String... words) {
        return words[random.nextInt(words.length)];
    }

    private BigDecimal number(int digits) {
        BigDecimal size = new BigDecimal(new BigInteger(3 * digits, random), random.nextInt(5));
        return random.nextInt(4) == 0 ? size.negate() : size;
    }

    private BigDecimal small() {
        return BigDecimal.valueOf(random.nextInt(4)).setScale(random.nextInt(3));
    }
}
