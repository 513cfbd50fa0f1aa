package allot.engine.dmn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.api.core.DMNVersion;
import org.kie.dmn.api.feel.runtime.events.FEELEvent;
import org.kie.dmn.feel.lang.EvaluationContext;
import org.kie.dmn.feel.lang.FEELDialect;
import org.kie.dmn.feel.lang.impl.EvaluationContextImpl;
import org.kie.dmn.feel.runtime.events.DecisionTableRulesMatchedEvent;

/**
 * One evaluation of a table: the values that its cells see, and what Drools reports of it. No cell can define a name,
 * so one flat scope does for Drools' stack of them, which it would copy for every cell.
 */
final class FeelScope extends EvaluationContextImpl {
    final List<Integer> rows = new ArrayList<>();
    final List<String> messages = new ArrayList<>();

    /** With each count as a decimal. */
    final Map<String, Object> values = new HashMap<>();

    FeelScope(Map<String, Object> inputs) {
        super(FeelScope.class.getClassLoader(), null, 0, FEELDialect.FEEL, DMNVersion.getLatest(), false);
        inputs.forEach(
                (name, value) -> values.put(name, value instanceof Long count ? BigDecimal.valueOf(count) : value));
    }

    @Override
    public @Nullable Object getValue(String name) {
        return values.get(name);
    }

    /** Drools sets only {@code ?}, which no cell may read. */
    @Override
    public void setValue(String name, Object value) {}

    @Override
    public EvaluationContext current() {
        return this;
    }

    @Override
    public void notifyEvt(Supplier<FEELEvent> reported) {
        FEELEvent event = reported.get();
        if (event instanceof DecisionTableRulesMatchedEvent matched) {
            matched.getMatches().forEach(row -> rows.add(row - 1));
        } else if (event.getSeverity() == FEELEvent.Severity.ERROR || event.getSeverity() == FEELEvent.Severity.WARN) {
            messages.add(String.valueOf(event.getMessage()));
        }
    }
}
