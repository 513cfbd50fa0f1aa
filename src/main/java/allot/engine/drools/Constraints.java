package allot.engine.drools;

import java.lang.reflect.Field;
import java.util.Collection;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.mvel.MVELConstraint;
import org.kie.api.KieBaseConfiguration;
import org.kie.internal.conf.ConstraintJittingThresholdOption;

/** Keeps Drools from recompiling the constraints of patterns, through a field of its own, since no setting does. */
final class Constraints {
    private static final Field DYNAMIC = dynamicFlag();

    private Constraints() {}

    /**
     * Drools recompiles a constraint once it has run a set number of times, and the new code turns counts into
     * doubles: a warm service would answer otherwise than the scenarios that checked it.
     */
    static KieBaseConfiguration withoutRecompiling(ClassLoader loader) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader);
        configuration.setOption(ConstraintJittingThresholdOption.get(-1));
        return configuration;
    }

    /** Even -1 is reached, when the counter wraps after days of load. A dynamic constraint is never counted. */
    static void keepInterpreted(Collection<RuleImpl> rules) {
        rules.forEach(rule -> keepInterpreted(rule.getLhs()));
    }

    private static void keepInterpreted(RuleConditionElement element) {
        if (element instanceof Pattern pattern) {
            pattern.getConstraints().stream()
                    .filter(MVELConstraint.class::isInstance)
                    .forEach(Constraints::makeDynamic);
        }
        element.getNestedElements().forEach(Constraints::keepInterpreted);
    }

    private static Field dynamicFlag() {
        try {
            Field field = MVELConstraint.class.getDeclaredField("isDynamic");
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("This version of Drools keeps its constraints otherwise", e);
        }
    }

    private static void makeDynamic(Object constraint) {
        try {
            DYNAMIC.set(constraint, true);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
