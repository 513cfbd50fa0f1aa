package allot.engine.dmn;

import allot.engine.drl.Exact;
import allot.engine.drl.Quotients;
import allot.plan.formula.Formula;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.values.Fraction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out a result cell in fractions, so that a quotient from a rule or from another table loses nothing. */
final class ExactArithmetic {
    /** A decimal that ends no sooner is passed on as a quotient. */
    private static final int MOST_DECIMALS = 26;

    private ExactArithmetic() {}

    /** Null after a division by zero. */
    static @Nullable Object valueOf(Formula cell, FeelScope scope) {
        if (cell instanceof Formula.Literal literal) {
            return literal.value();
        }
        if (cell instanceof Formula.Name name) {
            return scope.getValue(name.name());
        }
        Object value = exactly(cell, scope);
        return value instanceof Fraction number
                ? number.ending(MOST_DECIMALS)
                        .orElseGet(() -> Exact.quotient(new BigDecimal(number.top()), new BigDecimal(number.bottom())))
                : value;
    }

    private static @Nullable Object exactly(Formula cell, FeelScope scope) {
        if (cell instanceof Formula.Operation operation) {
            return exactly(operation.left(), scope) instanceof Fraction left
                            && exactly(operation.right(), scope) instanceof Fraction right
                    ? apply(left, operation.operator(), right)
                    : null;
        }
        if (cell instanceof Formula.Call call) {
            return call(call, scope);
        }
        Object value = valueOf(cell, scope);
        return value instanceof BigDecimal number ? Quotients.exactly(number) : value;
    }

    private static @Nullable Fraction apply(Fraction left, char operator, Fraction right) {
        return switch (operator) {
            case '+' -> left.plus(right);
            case '-' -> left.minus(right);
            case '*' -> left.times(right);
            case '/' -> right.signum() == 0 ? null : left.dividedBy(right);
            default -> throw new IllegalArgumentException("No operator " + operator);
        };
    }

    private static @Nullable Object call(Formula.Call call, FeelScope scope) {
        List<Object> arguments = new ArrayList<>();
        for (Formula part : call.arguments()) {
            Object argument = exactly(part, scope);
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return FormulaFunction.withId(call.function())
                .orElseThrow()
                .apply(new FunctionArguments(arguments, day -> true, work -> {}));
    }
}
