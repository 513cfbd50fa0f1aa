package allot.engine.dmn;

import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.FEEL;
import org.kie.dmn.feel.codegen.feel11.CompiledFEELExpression;
import org.kie.dmn.feel.runtime.UnaryTest;
import org.kie.dmn.feel.runtime.decisiontables.DTDecisionRule;
import org.kie.dmn.feel.runtime.decisiontables.DTInputClause;
import org.kie.dmn.feel.runtime.decisiontables.DTOutputClause;
import org.kie.dmn.feel.runtime.decisiontables.DecisionTableImpl;
import org.kie.dmn.feel.runtime.decisiontables.HitPolicy;

/**
 * One table on Drools' decision-table engine, without the DMN model around it. Its cells are handed over as Allot read
 * them, so FEEL's parser sees no text. Types and allowed values are left to the caller.
 */
public final class CompiledTable {
    private static final FEEL INTERPRETER = FEEL.newInstance(CompiledTable.class.getClassLoader(), List.of());

    private final DecisionTableImpl table;

    /** Its rows are the indexes of those that matched, from 0. */
    public record Answer(List<Integer> rows, @Nullable Object result, List<String> messages) {}

    /** An exact one works its results out in fractions, rather than to FEEL's 34 digits. */
    public CompiledTable(Table source, boolean exact) {
        List<DTDecisionRule> rules = new ArrayList<>();
        for (Table.Row row : source.rows()) {
            DTDecisionRule rule = new DTDecisionRule(rules.size(), null);
            row.conditions().forEach(cell -> rule.getInputEntry().add(test(cell)));
            row.results().forEach(cell -> rule.getOutputEntry().add(result(cell, exact)));
            rules.add(rule);
        }
        table = new DecisionTableImpl(
                source.id(),
                List.of(),
                source.inputs().stream().map(column -> input(column.name())).toList(),
                source.outputs().stream()
                        .map(column -> new DTOutputClause(column.name(), null))
                        .toList(),
                rules,
                source.collects() ? HitPolicy.COLLECT : HitPolicy.UNIQUE,
                INTERPRETER);
    }

    /** Counts may be Longs. Numbers come back as BigDecimals. */
    public Answer evaluate(Map<String, Object> inputs) {
        FeelScope scope = new FeelScope(inputs);
        Object result = table.evaluate(scope, new Object[0])
                .cata(
                        failure -> {
                            scope.messages.add(String.valueOf(failure.getMessage()));
                            return null;
                        },
                        value -> value);
        return new Answer(scope.rows, result, scope.messages);
    }

    private static UnaryTest test(Condition cell) {
        return (scope, value) -> cell.holds(value, ((FeelScope) scope).values);
    }

    private static CompiledFEELExpression result(Formula cell, boolean exact) {
        return exact
                ? scope -> ExactArithmetic.valueOf(cell, (FeelScope) scope)
                : scope -> CellArithmetic.valueOf(cell, (FeelScope) scope);
    }

    private static DTInputClause input(String name) {
        CompiledFEELExpression value = scope -> scope.getValue(name);
        return new DTInputClause(name, null, null, value, false);
    }
}
