package allot.engine.whynot;

import allot.base.Bilingual;
import allot.engine.analysis.People;
import allot.engine.source.Constraint;
import allot.engine.source.DrlSource;
import allot.engine.source.FactPattern;
import allot.engine.source.RuleSource;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds a condition of a DRL rule that fails on the facts as given, since the engine reports only the rules that fire.
 * It judges a fact compared with a constant or another fact. Of any other condition it says nothing.
 */
final class Premises {

    private final Plan plan;
    private final DrlSource drl;
    private final Given request;
    private final @Nullable Given person;

    /** A fact, or an object of facts. Its value is a missing node where it was not given and has no default. */
    private record Given(Field field, JsonNode value) {

        Optional<Given> member(String name) {
            return Optional.ofNullable(field.fields().get(name))
                    .map(member -> new Given(
                            member,
                            value.hasNonNull(name)
                                    ? value.path(name)
                                    : member.schema().path("default")));
        }

        boolean isOf(String type) {
            return field.element().schema().path("x-type").asText().equals(type);
        }
    }

    Premises(Plan plan, Kind kind, DrlSource drl, JsonNode facts, JsonNode person) {
        this.plan = plan;
        this.drl = drl;
        this.request = new Given(kind.facts(), facts);
        Field people = kind.facts().fields().get(People.LIST);
        this.person = people == null || person.isMissingNode() ? null : new Given(people.element(), person);
    }

    /** What kept every one of these rules from firing for the person. Empty unless that is known of each. */
    List<FailedCell> failed(List<RuleSource> some) {
        return failed(some, true, Set.of());
    }

    private List<FailedCell> failed(List<RuleSource> some, boolean personal, Set<String> followed) {
        return ofEach(some.stream().map(rule -> firstFailed(rule, personal, followed)));
    }

    private List<FailedCell> firstFailed(RuleSource rule, boolean personal, Set<String> followed) {
        Map<String, Given> variables = new HashMap<>();
        for (FactPattern premise : rule.conditions().premises()) {
            Given given = premise.type().equals("Case") ? request : personal ? personIn(premise) : null;
            List<FailedCell> failed =
                    given == null ? missing(premise, personal, followed) : constraints(premise, given, variables);
            if (!failed.isEmpty()) {
                return failed;
            }
        }
        return List.of();
    }

    private @Nullable Given personIn(FactPattern premise) {
        return person != null && person.isOf(premise.type()) && premise.isAboutThePerson("id") ? person : null;
    }

    /** Why there is no such fact: it was not given, or none of the rules that conclude it could fire. */
    private List<FailedCell> missing(FactPattern premise, boolean personal, Set<String> followed) {
        String type = premise.type();
        List<RuleSource> concluding = drl.rules().stream()
                .filter(rule -> !rule.making(type).isEmpty())
                .toList();
        Optional<Given> given = request.field().fields().keySet().stream()
                .flatMap(name -> request.member(name).stream())
                .filter(fact -> fact.isOf(type))
                .findFirst();
        if (given.isPresent()) {
            return concluding.isEmpty() ? presence(given.get(), true) : List.of();
        }
        Set<String> further = new HashSet<>(followed);
        boolean theirs = personal
                && premise.isAboutThePerson("participant")
                && concluding.stream().allMatch(rule -> concludesOfThePerson(rule, type));
        return drl.declaredTypes().contains(type) && further.add(type)
                ? failed(concluding, theirs, further)
                : List.of();
    }

    /** Whether each fact of this type that the rule makes is about the person whom the rule is about. */
    private static boolean concludesOfThePerson(RuleSource rule, String type) {
        return rule.making(type).stream().allMatch(call -> call.simple(0).equals(Optional.of("$who")));
    }

    private List<FailedCell> constraints(FactPattern premise, Given owner, Map<String, Given> variables) {
        for (Constraint constraint : premise.constraints()) {
            if (constraint instanceof Constraint.Binding binding) {
                fact(owner, binding.expression()).ifPresent(fact -> variables.put(binding.variable(), fact));
            }
            List<FailedCell> failed = constraint(constraint, owner, variables);
            if (!failed.isEmpty()) {
                return failed;
            }
        }
        return List.of();
    }

    private List<FailedCell> constraint(Constraint constraint, Given owner, Map<String, Given> variables) {
        if (constraint instanceof Constraint.AnyOf any) {
            return ofEach(any.alternatives().stream().map(each -> constraint(each, owner, variables)));
        }
        return constraint instanceof Constraint.Comparison test ? comparison(test, owner, variables) : List.of();
    }

    private List<FailedCell> comparison(Constraint.Comparison test, Given owner, Map<String, Given> variables) {
        Given fact = fact(owner, test.left()).orElse(null);
        if (fact == null) {
            return List.of();
        }
        String operator = test.operator();
        String operand = test.right();
        if (operand.equals("null")) {
            return presence(fact, operator.equals("!="));
        }
        Optional<Object> other = Optional.ofNullable(variables.get(operand))
                .or(() -> fact(owner, operand))
                .map(Premises::valueOf)
                .or(() -> constant(fact.field(), operand));
        if (other.isEmpty()) {
            return List.of();
        }
        Condition condition = condition(operator, new Formula.Literal(other.get()));
        Object value = valueOf(fact);
        if (value != null && !value.getClass().isInstance(other.get())) {
            return List.of();
        }
        boolean holds = value == null ? condition.negated() : condition.holds(value, Map.of());
        return holds
                ? List.of()
                : List.of(FailedCell.of(plan, fact.field().name(), fact.value(), condition)
                        .ofRule());
    }

    private List<FailedCell> presence(Given fact, boolean wanted) {
        Bilingual needs = wanted
                ? new Bilingual("given", "podanie tej wartości")
                : new Bilingual("not given", "brak tej wartości");
        return fact.value().isMissingNode() == wanted
                ? List.of(FailedCell.of(plan, fact.field().name(), fact.value(), needs)
                        .ofRule())
                : List.of();
    }

    /** A fact that some rule may change is no longer known to be as it was given. */
    private Optional<Given> fact(Given owner, String name) {
        return owner.member(name).filter(fact -> drl.rules().stream().noneMatch(rule -> rule.sets(name)));
    }

    private static @Nullable Object valueOf(Given fact) {
        if (!fact.value().isValueNode()) {
            return null;
        }
        String text = fact.value().asText();
        return switch (fact.field().type()) {
            case DECIMAL, COUNT -> new BigDecimal(text);
            case DAY -> LocalDate.parse(text);
            case FLAG -> fact.value().asBoolean();
            case TEXT, LIST, OBJECT -> text;
        };
    }

    private static Optional<Object> constant(Field field, String operand) {
        return Optional.ofNullable(
                switch (field.type()) {
                    case DECIMAL, COUNT -> NumberUtils.isParsable(operand) ? new BigDecimal(operand) : null;
                    case FLAG -> List.of("true", "false").contains(operand) ? Boolean.valueOf(operand) : null;
                    case TEXT -> Constraint.unquoted(operand).orElse(null);
                    case DAY, LIST, OBJECT -> null;
                });
    }

    private static Condition condition(String operator, Formula value) {
        Bound bound = new Bound(value, operator.endsWith("="));
        Range range = new Range(operator.startsWith("<") ? null : bound, operator.startsWith(">") ? null : bound);
        return new Condition(List.of(range), operator.equals("!="));
    }

    /** Where there are several ways to hold, all must be known to fail. */
    private static List<FailedCell> ofEach(Stream<List<FailedCell>> ways) {
        List<List<FailedCell>> each = ways.toList();
        return each.contains(List.of())
                ? List.of()
                : each.stream().flatMap(List::stream).distinct().toList();
    }
}
