package allot.engine.source;

import allot.engine.source.Constraint.Binding;
import allot.engine.source.Constraint.Comparison;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pattern of a rule.
 *
 * @param variable the name that the whole fact is bound to, with its {@code $}
 */
public record FactPattern(String type, @Nullable String variable, List<Constraint> constraints) {

    /** Whether this field of the fact is the id of the person whom the rule is about. */
    public boolean isAboutThePerson(String field) {
        return constraints.contains(new Binding("$who", field))
                || constraints.contains(new Comparison(field, "==", "$who"));
    }

    /** The strings that the field is compared with for equality, alone or as one of several. */
    public Stream<String> textsAskedOf(String field) {
        return constraints.stream()
                .flatMap(constraint -> constraint instanceof Constraint.AnyOf any
                        ? any.alternatives().stream()
                        : Stream.of(constraint))
                .flatMap(constraint -> textAsked(constraint, field).stream());
    }

    /** The string that the field must equal. */
    public Optional<String> requiredText(String field) {
        return constraints.stream()
                .flatMap(constraint -> textAsked(constraint, field).stream())
                .findFirst();
    }

    private static Optional<String> textAsked(Constraint constraint, String field) {
        return constraint instanceof Comparison test
                        && test.left().equals(field)
                        && test.operator().equals("==")
                ? Constraint.unquoted(test.right())
                : Optional.empty();
    }
}
