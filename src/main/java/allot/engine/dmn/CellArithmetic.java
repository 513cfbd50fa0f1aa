package allot.engine.dmn;

import allot.plan.formula.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out a result cell as it was read. It rounds where FEEL does, since stored decisions were made by FEEL. */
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
        Object[] arguments = new Object[call.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            Object argument = valueOf(call.arguments().get(i), scope);
            if (argument == null) {
                return null;
            }
            arguments[i] = argument;
        }
        return Objects.requireNonNull(Functions.named(call.function())).invokeReflectively(scope, arguments);
    }
}
