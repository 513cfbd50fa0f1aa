package allot.engine.drools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.base.base.ValueResolver;
import org.drools.base.reteoo.BaseTuple;
import org.drools.mvel.ConditionEvaluator;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.FactHandle;

/**
 * A constraint that needs no interpreter: it compares a declared field with null, a word, a flag or a count, or
 * gives alternatives that do. Most constraints are of this sort. Each answers as MVEL would.
 */
public final class PlainConstraint implements ConditionEvaluator {
    private static final Pattern COMPARISON =
            Pattern.compile(" *(\\w+) *(==|!=|>) *(null|true|false|\"[a-z][a-z-]*\"|0|[1-9][0-9]{0,8}) *");

    private final Comparison[] alternatives;

    private enum Operator {
        EQUAL,
        UNEQUAL,
        ABOVE
    }

    private record Comparison(
            FactClass.Slot field,
            Operator operator,
            @Nullable Object literal) {
        boolean holds(Object fact) {
            Object value = field.get(fact);
            if (operator == Operator.ABOVE) {
                return value instanceof Long count && literal instanceof Long least && count > least;
            }
            return (literal == null ? value == null : literal.equals(value)) == (operator == Operator.EQUAL);
        }
    }

    private PlainConstraint(List<Comparison> alternatives) {
        this.alternatives = alternatives.toArray(Comparison[]::new);
    }

    /** Empty for any other constraint. */
    public static Optional<PlainConstraint> of(String expression, FactClass type) {
        List<Comparison> alternatives = new ArrayList<>();
        for (String alternative : expression.split("\\|\\|", -1)) {
            Matcher parts = COMPARISON.matcher(alternative);
            FactClass.Slot field = parts.matches() ? type.slot(parts.group(1)) : null;
            if (field == null) {
                return Optional.empty();
            }
            Object literal = literal(parts.group(3));
            Operator operator =
                    switch (parts.group(2)) {
                        case "==" -> Operator.EQUAL;
                        case "!=" -> Operator.UNEQUAL;
                        default -> Operator.ABOVE;
                    };
            if (!field.mayHold(literal) || (operator == Operator.ABOVE && !(literal instanceof Long))) {
                return Optional.empty();
            }
            alternatives.add(new Comparison(field, operator, literal));
        }
        return Optional.of(new PlainConstraint(alternatives));
    }

    @Override
    public boolean evaluate(FactHandle handle, ValueResolver session, BaseTuple earlier) {
        Object fact = handle.getObject();
        for (Comparison alternative : alternatives) {
            if (alternative.holds(fact)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object literal(String written) {
        return switch (written) {
            case "null" -> null;
            case "true", "false" -> Boolean.valueOf(written);
            default -> written.startsWith("\"") ? written.substring(1, written.length() - 1) : Long.valueOf(written);
        };
    }
}
