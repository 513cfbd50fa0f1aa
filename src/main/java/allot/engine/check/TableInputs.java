package allot.engine.check;

import allot.engine.Rulebook;
import allot.engine.drools.RuleSet;
import allot.engine.source.DrlSource;
import allot.engine.source.FactPattern;
import allot.engine.source.JavaCall;
import allot.engine.source.RuleSource;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds each call of a table against the names that the table reads, without running a rule. */
final class TableInputs {
    private final Plan plan;
    private final RuleSet compiled;
    private final RuleSource rule;

    /** Where a name that a table reads gets its value. */
    enum Origin {
        /** From the call itself, or from the engine: a reading, or the text. */
        PASSED,
        /** From something else that the rule has bound, or from something that cannot be told before it runs. */
        IMPLIED,
        MISSING
    }

    record Input(String rule, String table, String name, Origin origin) {}

    private TableInputs(Plan plan, RuleSet compiled, RuleSource rule) {
        this.plan = plan;
        this.compiled = compiled;
        this.rule = rule;
    }

    /** Every input of every call. A table that the plan lacks has none. */
    static Set<Input> of(Rulebook book) {
        Set<Input> inputs = new LinkedHashSet<>();
        for (Kind kind : book.plan().kinds().values()) {
            for (RuleSource rule : DrlSource.of(book, kind).rules()) {
                TableInputs check = new TableInputs(book.plan(), book.ruleSet(kind), rule);
                rule.consultations(book.plan()).forEach(each -> inputs.addAll(check.inputs(each)));
            }
        }
        return inputs;
    }

    private List<Input> inputs(RuleSource.Consultation consultation) {
        Table table = plan.tables().get(consultation.table());
        return table == null
                ? List.of()
                : table.variables().stream()
                        .map(name -> new Input(rule.info().id(), table.id(), name, origin(name, consultation.call())))
                        .toList();
    }

    private Origin origin(String name, JavaCall call) {
        Set<String> named = new HashSet<>(plan.openPoints().keySet());
        named.add("text");
        List<String> others = new ArrayList<>();
        int next = 1;
        while (next < call.arguments().size()) {
            Optional<String> literal = call.literal(next);
            if (literal.isPresent()) {
                named.add(literal.get());
            } else {
                others.add(call.simple(next).orElse(""));
            }
            next += literal.isPresent() ? 2 : 1;
        }
        List<FactPattern> facts = rule.conditions().matched().stream()
                .filter(pattern -> pattern.variable() != null)
                .toList();
        if (named.contains(name)
                || facts.stream().anyMatch(fact -> others.contains(fact.variable()) && has(fact, name))) {
            return Origin.PASSED;
        }
        boolean untold = facts.stream().anyMatch(this::isRowOfAnyTable)
                || !facts.stream().map(FactPattern::variable).toList().containsAll(others);
        Set<String> variables = rule.conditions().variables();
        boolean bound = variables.contains("$" + name)
                || variables.contains(name)
                || facts.stream().anyMatch(fact -> has(fact, name));
        return bound || untold ? Origin.IMPLIED : Origin.MISSING;
    }

    private boolean isRowOfAnyTable(FactPattern fact) {
        return fact.type().equals("Row") && fact.requiredText("table").isEmpty();
    }

    /** A row has its table's results, and the inputs that it applied to. */
    private boolean has(FactPattern fact, String name) {
        if (fact.type().equals("Row")) {
            return fact.requiredText("table").map(plan.tables()::get).stream()
                    .anyMatch(table -> table.variables().contains(name)
                            || table.outputs().stream()
                                    .anyMatch(column -> column.name().equals(name)));
        }
        return compiled.types().stream().anyMatch(type -> type.name().equals(fact.type()) && type.slot(name) != null);
    }
}
