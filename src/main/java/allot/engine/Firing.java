package allot.engine;

import allot.engine.drl.Deciding;
import allot.engine.drools.DrlRule;
import allot.engine.drools.FactClass;
import allot.engine.drools.RuleSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;

/** One firing of a DRL rule: what it had bound when it began, and what it has given since. */
final class Firing {
    final DrlRule rule;
    final Subject subject;
    final Map<String, Object> inputs = new LinkedHashMap<>();
    final Map<String, Object> outputs = new LinkedHashMap<>();
    boolean consultedTable;

    /** Where the rule named one in place of its own. */
    @Nullable
    String clause;

    private final RuleSet rules;
    private final List<Object> facts = new ArrayList<>();

    Firing(RuleSet rules, Match match) {
        this.rules = rules;
        this.rule = rules.ruleOf(match);
        Map<String, @Nullable Object> variables = new TreeMap<>();
        for (String id : match.getDeclarationIds()) {
            variables.put(id.startsWith("$") ? id.substring(1) : id, match.getDeclarationValue(id));
        }
        for (Map.Entry<String, @Nullable Object> variable : variables.entrySet()) {
            Object value = variable.getValue();
            if (value instanceof Number
                    || value instanceof String
                    || value instanceof LocalDate
                    || value instanceof Boolean) {
                inputs.put(variable.getKey(), value);
            } else if (value != null) {
                facts.add(value);
            }
        }
        this.subject = Subject.takenFrom(inputs);
    }

    /**
     * The value that this firing gives a table under a name: from the call's arguments, as {@link Deciding} describes.
     * Released rules pass few of their inputs, and leave the rest to be found among whatever they have bound.
     */
    @Nullable
    Object offered(String name, Object[] arguments) {
        List<Object> passed = new ArrayList<>();
        int next = 0;
        while (next < arguments.length) {
            Object argument = arguments[next++];
            if (name.equals(argument)) {
                return arguments[next];
            }
            if (argument instanceof String) {
                next++;
            } else if (argument != null) {
                passed.add(argument);
            }
        }
        Object offered = fieldOf(passed, name);
        if (offered == null) {
            offered = name.equals("pool") ? subject.pool() : inputs.get(name);
        }
        return offered != null ? offered : fieldOf(facts, name);
    }

    /** Two facts that disagree give no value. */
    private @Nullable Object fieldOf(List<Object> some, String name) {
        Object offered = null;
        for (Object fact : some) {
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

    FiredStep step(String clause) {
        return new FiredStep(rule.id(), "drl", clause, null, subject, inputs, outputs);
    }
}
