package allot.engine;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.RuleConditionElement;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSource;
import org.drools.mvel.ConditionEvaluator;
import org.drools.mvel.MVELConstraint;
import org.drools.mvel.accessors.ClassFieldReader;

/** Settles how Drools evaluates the constraints of patterns. It has no setting for either of these. */
final class Constraints {
    private static final Field DYNAMIC = field("isDynamic");
    private static final Field JITTED = field("jitted");
    private static final Field EVALUATOR = field("conditionEvaluator");

    private static final Pattern PLAIN = Pattern.compile("(\\w+) (==|!=) (null|true|false|\"[a-zA-Z][a-zA-Z-]*\")");

    private Constraints() {}

    /**
     * Drools recompiles a constraint once it has run a set number of times, and the new code turns counts into
     * doubles. Even a negative number is reached, when the counter wraps; only a dynamic constraint is never counted.
     */
    static void keepInterpreted(Collection<RuleImpl> rules) {
        rules.forEach(rule -> keepInterpreted(rule.getLhs()));
    }

    /** Most constraints compare a field with null, a word or a flag, which needs no interpreter. */
    static void testPlainOnesDirectly(InternalRuleBase base) {
        base.getRete().getObjectTypeNodes().forEach(Constraints::testPlainOnesDirectly);
    }

    private static void keepInterpreted(RuleConditionElement element) {
        if (element instanceof org.drools.base.rule.Pattern pattern) {
            pattern.getConstraints().stream()
                    .filter(MVELConstraint.class::isInstance)
                    .forEach(constraint -> set(DYNAMIC, constraint, true));
        }
        element.getNestedElements().forEach(Constraints::keepInterpreted);
    }

    private static void testPlainOnesDirectly(ObjectSource node) {
        for (ObjectSink sink : node.getObjectSinkPropagator().getSinks()) {
            if (sink instanceof AlphaNode alpha) {
                if (alpha.getConstraint() instanceof MVELConstraint constraint) {
                    replace(constraint);
                }
                testPlainOnesDirectly(alpha);
            }
        }
    }

    private static void replace(MVELConstraint constraint) {
        Matcher plain = PLAIN.matcher(constraint.getExpression());
        if (!plain.matches()
                || !(constraint.getFieldExtractor() instanceof ClassFieldReader field)
                || !field.getFieldName().equals(plain.group(1))) {
            return;
        }
        String written = plain.group(3);
        boolean equal = plain.group(2).equals("==");
        Class<?> type = field.getExtractToClass();
        ConditionEvaluator test;
        if (written.equals("null") && !type.isPrimitive()) {
            test = (fact, session, tuple) -> (field.getValue(fact.getObject()) == null) == equal;
        } else if (written.startsWith("\"") && type == String.class) {
            String word = written.substring(1, written.length() - 1);
            test = (fact, session, tuple) -> word.equals(field.getValue(fact.getObject())) == equal;
        } else if (written.matches("true|false") && type == boolean.class) {
            boolean wanted = Boolean.parseBoolean(written) == equal;
            test = (fact, session, tuple) -> field.getBooleanValue(session, fact.getObject()) == wanted;
        } else {
            return;
        }
        set(EVALUATOR, constraint, test);
        set(JITTED, constraint, true);
    }

    private static Field field(String name) {
        try {
            Field field = MVELConstraint.class.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("This version of Drools keeps its constraints otherwise", e);
        }
    }

    private static void set(Field field, Object constraint, Object value) {
        try {
            field.set(constraint, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
