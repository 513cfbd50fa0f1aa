package allot.engine.source;

import allot.engine.RuleInfo;
import allot.plan.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A DRL rule as it is written. A rule that did not fire leaves nothing on the trace, so only this can tell of it. */
public final class RuleSource {
    private static final Set<String> CONSULTING = Set.of("decision.table", "decision.rows", "decision.lookUp");

    private final RuleInfo info;
    private final DrlFile.Rule rule;
    private final Map<String, DrlFile.Function> functions;

    /** A call of {@code decision} that consults a table. The call's first argument names the table. */
    public record Consultation(String table, JavaCall call) {}

    RuleSource(RuleInfo info, DrlFile.Rule rule, Map<String, DrlFile.Function> functions) {
        this.info = info;
        this.rule = rule;
        this.functions = functions;
    }

    public RuleInfo info() {
        return info;
    }

    public RuleConditions conditions() {
        return rule.conditions();
    }

    /** Of the tables that it names, and of those that the plan gives for a {@code Step} that it matches. */
    public List<Consultation> consultations(Plan plan) {
        return rule.consequence().calls().stream()
                .filter(call -> CONSULTING.contains(call.callee()))
                .flatMap(call -> call.literal(0).or(() -> tableOfStep(plan, call)).stream()
                        .map(table -> new Consultation(table, call)))
                .toList();
    }

    /** The calls by which it makes a fact of this type: constructors, and functions that return one. */
    public List<JavaCall> making(String type) {
        return rule.consequence().calls().stream()
                .filter(call -> call.callee().equals("new " + type)
                        || function(call)
                                .anyMatch(function -> function.returns().equals(type))
                        || within(call).stream()
                                .anyMatch(inner -> inner.callee().equals("new " + type)))
                .toList();
    }

    /** Whether the string stands in the call's arguments, or in those of a call that it leads to. */
    public boolean passes(JavaCall call, String text) {
        return call.mentions(text) || within(call).stream().anyMatch(inner -> inner.mentions(text));
    }

    /** Whether it, or a function that it calls, sets a field of this name. */
    public boolean sets(String field) {
        return fieldsSet().anyMatch(StringUtils.uncapitalize(field)::equals);
    }

    /** The names of the fields that it, or a function that it calls, sets. */
    public Stream<String> fieldsSet() {
        return rule.consequence().calls().stream()
                .flatMap(call -> Stream.concat(Stream.of(call), within(call).stream()))
                .map(JavaCall::method)
                .filter(method -> method.startsWith("set"))
                .map(method -> StringUtils.uncapitalize(method.substring("set".length())));
    }

    private Optional<String> tableOfStep(Plan plan, JavaCall call) {
        Map<String, String> steps = Objects.requireNonNullElse(plan.manifest().steps(), Map.of());
        Constraint named = new Constraint.Binding(call.simple(0).orElse(""), "table");
        return conditions().matched().stream()
                .filter(pattern ->
                        pattern.type().equals("Step") && pattern.constraints().contains(named))
                .findFirst()
                .flatMap(pattern -> pattern.requiredText("name"))
                .map(steps::get);
    }

    private Stream<DrlFile.Function> function(JavaCall call) {
        return Stream.ofNullable(functions.get(call.callee()));
    }

    /** The calls in the function that this one calls, and in the functions that those call. */
    private List<JavaCall> within(JavaCall call) {
        List<JavaCall> reached = new ArrayList<>(List.of(call));
        Set<String> entered = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            function(reached.get(i))
                    .filter(function -> entered.add(function.body().name()))
                    .forEach(function -> reached.addAll(function.body().calls()));
        }
        return reached.subList(1, reached.size());
    }
}
