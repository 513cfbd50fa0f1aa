package allot.engine.dmn;

import allot.plan.formula.Formula;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.values.Fraction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out a result cell of the first format. It rounds where FEEL does, since FEEL made its decisions. */
final class CellArithmetic {
    private static final MathContext FEEL_DIGITS = MathContext.DECIMAL128;

    private CellArithmetic() {}

    /** Null after a division by zero. */
    static @Nullable Object valueOf(Formula cell, FeelScope scope) {
        if (cell instanceof Formula.Literal literal) {
            return literal.value();
        }
        if (cell instanceof Formula.Operation operation) {
            return valueOf(operation.left(), scope) instanceof BigDecimal left
                            && valueOf(operation.right(), scope) instanceof BigDecimal right
                    ? apply(left, operation.operator(), right)
                    : null;
        }
        return cell instanceof Formula.Call call ? call(call, scope) : scope.getValue(((Formula.Name) cell).name());
    }

    private static @Nullable BigDecimal apply(BigDecimal left, char operator, BigDecimal right) {
        return switch (operator) {
            case '+' -> left.add(right, FEEL_DIGITS);
            case '-' -> left.subtract(right, FEEL_DIGITS);
            case '*' -> left.multiply(right, FEEL_DIGITS);
            case '/' -> right.signum() == 0 ? null : left.divide(right, FEEL_DIGITS);
            default -> throw new IllegalArgumentException("No operator " + operator);
        };
    }

    private static @Nullable Object call(Formula.Call call, FeelScope scope) {
        List<Object> arguments = new ArrayList<>();
        for (Formula part : call.arguments()) {
            Object argument = valueOf(part, scope);
            if (argument == null) {
                return null;
            }
            arguments.add(argument instanceof BigDecimal number ? Fraction.of(number) : argument);
        }
        Object value = FormulaFunction.withId(call.function())
                .orElseThrow()
                .apply(new FunctionArguments(arguments, day -> true, work -> {}));
        // Each function that such a cell may call gives a whole number or one of its arguments, so the decimal ends.
        return value instanceof Fraction number
                ? new BigDecimal(number.top()).divide(new BigDecimal(number.bottom()))
                : value;
    }
}
