package allot.engine.source;

import java.util.List;
import java.util.Optional;

/** What a pattern says of its fact, between two commas. Operands are as they are written. */
public sealed interface Constraint {

    /** {@code $who : id} */
    record Binding(String variable, String expression) implements Constraint {}

    /** {@code role == "staff"} */
    record Comparison(String left, String operator, String right) implements Constraint {}

    /** {@code a == null || a > $b} */
    record AnyOf(List<Constraint> alternatives) implements Constraint {}

    /** Anything else, of which nothing is known. */
    record Opaque() implements Constraint {}

    /** The text of an operand that is a string literal. */
    static Optional<String> unquoted(String operand) {
        return operand.length() > 1 && operand.startsWith("\"") && operand.indexOf('"', 1) == operand.length() - 1
                ? Optional.of(operand.substring(1, operand.length() - 1))
                : Optional.empty();
    }
}
