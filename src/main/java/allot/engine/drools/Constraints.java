package allot.engine.drools;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.function.Function;
import org.drools.base.base.ClassObjectType;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSource;
import org.drools.core.reteoo.ObjectTypeNode;
import org.drools.mvel.MVELConstraint;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBaseConfiguration;
import org.kie.internal.conf.ConstraintJittingThresholdOption;

/** Settles how Drools evaluates the constraints of patterns, through fields of its own, since no setting does. */
public final class Constraints {
    private static final Field DYNAMIC = field("isDynamic");
    private static final Field JITTED = field("jitted");
    private static final Field EVALUATOR = field("conditionEvaluator");

    private Constraints() {}

    /**
     * Drools recompiles a constraint once it has run a set number of times, and the new code turns counts into
     * doubles: a warm service would answer otherwise than the scenarios that checked it.
     */
    public static KieBaseConfiguration withoutRecompiling(ClassLoader loader) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader);
        configuration.setOption(ConstraintJittingThresholdOption.get(-1));
        return configuration;
    }

    /** Even -1 is reached, when the counter wraps after days of load. A dynamic constraint is never counted. */
    static void keepInterpreted(Collection<RuleImpl> rules) {
        rules.forEach(rule -> keepInterpreted(rule.getLhs()));
    }

    static void testPlainOnesDirectly(InternalRuleBase base, Function<Class<?>, @Nullable FactClass> types) {
        for (ObjectTypeNode node : base.getRete().getObjectTypeNodes()) {
            FactClass type =
                    node.getObjectType() instanceof ClassObjectType java ? types.apply(java.getClassType()) : null;
            if (type != null) {
                testPlainOnesDirectly(node, type);
            }
        }
    }

    private static void keepInterpreted(RuleConditionElement element) {
        if (element instanceof Pattern pattern) {
            pattern.getConstraints().stream()
                    .filter(MVELConstraint.class::isInstance)
                    .forEach(constraint -> set(DYNAMIC, constraint, true));
        }
        element.getNestedElements().forEach(Constraints::keepInterpreted);
    }

    private static void testPlainOnesDirectly(ObjectSource node, FactClass type) {
        for (ObjectSink sink : node.getObjectSinkPropagator().getSinks()) {
            if (sink instanceof AlphaNode alpha) {
                if (alpha.getConstraint() instanceof MVELConstraint constraint) {
                    PlainConstraint.of(constraint.getExpression(), type).ifPresent(plain -> {
                        set(EVALUATOR, constraint, plain);
                        set(JITTED, constraint, true);
                    });
                }
                testPlainOnesDirectly(alpha, type);
            }
        }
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
