package allot.engine;

import allot.engine.drools.Bindings;
import allot.engine.drools.DrlRule;
import allot.engine.drools.FactClass;
import allot.engine.drools.RuleSet;
import allot.plan.Plan;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;

/** One firing of a DRL rule: what it had bound when it began, and what it has given since. */
final class Firing {
    final DrlRule rule;
    final Subject subject;
    final Map<String, Object> inputs = new LinkedHashMap<>();
    final Map<String, Object> outputs = new LinkedHashMap<>();
    boolean consultedTable;

    private final RuleSet rules;
    private final List<Object> facts = new ArrayList<>();

    Firing(RuleSet rules, Match match) {
        this.rules = rules;
        Bindings bindings = rules.bindings(match);
        this.rule = bindings.rule();
        for (Bindings.Variable variable : bindings.variables()) {
            Object value = variable.valueIn(match);
            if (value instanceof Number
                    || value instanceof String
                    || value instanceof LocalDate
                    || value instanceof Boolean) {
                inputs.put(variable.name(), value);
            } else if (value != null) {
                facts.add(value);
            }
        }
        this.subject = Subject.takenFrom(inputs);
    }

    /** The value that this firing offers a table under a name. Two bound facts that disagree offer none. */
    @Nullable
    Object offered(String name, Object[] namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (name.equals(namesAndValues[i])) {
                return namesAndValues[i + 1];
            }
        }
        Object offered = name.equals("pool") ? subject.pool() : inputs.get(name);
        if (offered != null) {
            return offered;
        }
        for (Object fact : facts) {
            FactClass type = rules.typeOf(fact);
            Object value =
                    fact instanceof AppliedRow row ? row.value(name) : type == null ? null : type.get(fact, name);
            if (value != null && offered != null && !value.equals(offered)) {
                throw Undecidable.in(
                        rule.id(),
                        "two of its facts give different values for %s.",
                        "dwa z jej faktów dają różne wartości %s.",
                        name);
            }
            offered = value == null ? offered : value;
        }
        return offered;
    }

    FiredStep step(Plan plan) {
        return new FiredStep(rule.id(), "drl", rule.clauseIn(plan), null, subject, inputs, outputs);
    }
}
