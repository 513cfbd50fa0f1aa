package allot.plan.formula;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A value, a name, or arithmetic and calls on them. The cells of a plan with DRL hold only what {@link FeelReader} reads;
 * an own plan's may call any {@link FormulaFunction} or {@link Operator}.
 */
public sealed interface Formula {

    /** A BigDecimal without trailing zeros, a String, a LocalDate or a Boolean. */
    record Literal(Object value) implements Formula {
        public Literal {
            value = value instanceof BigDecimal number
                    ? new BigDecimal(number.stripTrailingZeros().toPlainString())
                    : value;
        }
    }

    record Name(String name) implements Formula {}

    /** The operator is one of {@code + - * /}. */
    record Operation(Formula left, char operator, Formula right) implements Formula {
        private int precedence() {
            return operator == '+' || operator == '-' ? 1 : 2;
        }

        /** FEEL keeps 34 digits, so {@code floor(1 / 3 * 166665)} would be 55554. */
        boolean dividesTooEarly() {
            return precedence() == 2
                    ? left.mayBeRounded() || right.mayBeRounded()
                    : left.mayBeRounded() && right.mayBeRounded();
        }

        /** Whether an operand needs brackets when the operation is written out. */
        public boolean brackets(Formula operand, boolean onTheRight) {
            return operand instanceof Operation inner && inner.precedence() < precedence() + (onTheRight ? 1 : 0);
        }
    }

    record Call(String function, List<Formula> arguments) implements Formula {}

    /** What it is made of. */
    default List<Formula> parts() {
        return this instanceof Operation operation
                ? List.of(operation.left(), operation.right())
                : this instanceof Call call ? call.arguments() : List.of();
    }

    /** The same formula with another name in place of each. */
    default Formula renamed(UnaryOperator<String> names) {
        if (this instanceof Operation operation) {
            return new Operation(
                    operation.left().renamed(names),
                    operation.operator(),
                    operation.right().renamed(names));
        }
        if (this instanceof Call call) {
            return new Call(
                    call.function(),
                    call.arguments().stream()
                            .map(argument -> argument.renamed(names))
                            .toList());
        }
        return this instanceof Name name ? new Name(names.apply(name.name())) : this;
    }

    default int depth() {
        return 1 + parts().stream().mapToInt(Formula::depth).max().orElse(0);
    }

    default int size() {
        return 1 + parts().stream().mapToInt(Formula::size).sum();
    }

    default Stream<String> names() {
        if (this instanceof Name name) {
            return Stream.of(name.name());
        }
        if (this instanceof Operation operation) {
            return Stream.concat(operation.left().names(), operation.right().names());
        }
        return this instanceof Call call ? call.arguments().stream().flatMap(Formula::names) : Stream.empty();
    }

    /** Whether it holds a quotient that may not end and has not been made a whole number. */
    private boolean mayBeRounded() {
        if (this instanceof Operation operation) {
            boolean byPowerOfTen = operation.right() instanceof Literal literal
                    && literal.value().toString().matches("10*");
            return (operation.operator() == '/' && !byPowerOfTen)
                    || operation.left().mayBeRounded()
                    || operation.right().mayBeRounded();
        }
        return this instanceof Call call
                && !List.of("floor", "ceiling").contains(call.function())
                && call.arguments().stream().anyMatch(Formula::mayBeRounded);
    }

    default String feel() {
        if (this instanceof Literal literal) {
            return literal(literal.value());
        }
        if (this instanceof Operation operation) {
            return operand(operation, operation.left(), false) + " " + operation.operator() + " "
                    + operand(operation, operation.right(), true);
        }
        if (this instanceof Call call) {
            List<String> arguments =
                    call.arguments().stream().map(Formula::feel).toList();
            return Operator.in(this)
                    .map(operator -> operator.feel(arguments))
                    .orElseGet(() -> call.function() + "(" + String.join(", ", arguments) + ")");
        }
        return ((Name) this).name();
    }

    private static String literal(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof LocalDate) {
            return "date(\"" + value + "\")";
        }
        return value instanceof String text
                ? "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\""
                : value.toString();
    }

    private static String operand(Operation operation, Formula operand, boolean onTheRight) {
        return operation.brackets(operand, onTheRight) ? "(" + operand.feel() + ")" : operand.feel();
    }
}
