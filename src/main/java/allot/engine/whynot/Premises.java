package allot.engine.whynot;

import allot.base.Bilingual;
import allot.engine.analysis.People;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a condition of a DRL rule that fails on the facts as given, since the engine reports only the rules that fire.
 * It judges a fact compared with a constant or another fact. Of any other condition it says nothing.
 */
final class Premises {

    private static final Pattern COMPARISON =
            Pattern.compile("(\\w+)\\s*([=!<>]=|[<>])\\s*(\"[^\"\\\\]*\"|-?[0-9]+(?:\\.[0-9]+)?|\\$?\\w+)");
    private static final Pattern BINDING = Pattern.compile("(\\$\\w+)\\s*:\\s*(\\w+)");

    private final Plan plan;
    private final Kind kind;
    private final List<RuleText> rules;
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

    Premises(Plan plan, Kind kind, List<RuleText> rules, JsonNode facts, JsonNode person) {
        this.plan = plan;
        this.kind = kind;
        this.rules = rules;
        this.request = new Given(kind.facts(), facts);
        Field people = kind.facts().fields().get(People.LIST);
        this.person = people == null || person.isMissingNode() ? null : new Given(people.element(), person);
    }

    /** What kept every one of these rules from firing for the person. Empty unless that is known of each. */
    List<FailedCell> failed(List<RuleText> some) {
        return failed(some, true, Set.of());
    }

    private List<FailedCell> failed(List<RuleText> some, boolean personal, Set<String> followed) {
        return ofEach(some.stream().map(rule -> firstFailed(rule, personal, followed)));
    }

    private List<FailedCell> firstFailed(RuleText rule, boolean personal, Set<String> followed) {
        Map<String, Given> variables = new HashMap<>();
        for (Premise premise : Premise.in(rule.conditions())) {
            Given given = premise.type().equals("Case") ? request : personal ? personIn(premise) : null;
            List<FailedCell> failed =
                    given == null ? missing(premise, personal, followed) : constraints(premise, given, variables);
            if (!failed.isEmpty()) {
                return failed;
            }
        }
        return List.of();
    }

    private @Nullable Given personIn(Premise premise) {
        return person != null && person.isOf(premise.type()) && premise.isAboutThePerson("id") ? person : null;
    }

    /** Why there is no such fact: it was not given, or none of the rules that conclude it could fire. */
    private List<FailedCell> missing(Premise premise, boolean personal, Set<String> followed) {
        String type = premise.type();
        List<RuleText> concluding =
                rules.stream().filter(rule -> rule.concludes(type)).toList();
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
                && concluding.stream().allMatch(rule -> rule.concludesOfThePerson(type));
        return isDeclared(type) && further.add(type) ? failed(concluding, theirs, further) : List.of();
    }

    /** A type that no rule file declares is one that the engine makes facts of by itself. */
    private boolean isDeclared(String type) {
        Pattern declaration = Pattern.compile("^declare\\s+" + type + "\\b", Pattern.MULTILINE);
        return kind.ruleFiles().stream()
                .anyMatch(
                        path -> declaration.matcher(plan.revision().file(path)).find());
    }

    private List<FailedCell> constraints(Premise premise, Given owner, Map<String, Given> variables) {
        for (String constraint : premise.constraints()) {
            Matcher binding = BINDING.matcher(constraint);
            if (binding.matches()) {
                fact(owner, binding.group(2)).ifPresent(fact -> variables.put(binding.group(1), fact));
            }
            List<FailedCell> failed =
                    ofEach(Premise.split(constraint, "||").stream().map(test -> comparison(test, owner, variables)));
            if (!failed.isEmpty()) {
                return failed;
            }
        }
        return List.of();
    }

    private List<FailedCell> comparison(String test, Given owner, Map<String, Given> variables) {
        Matcher parts = COMPARISON.matcher(test);
        Given fact = parts.matches() ? fact(owner, parts.group(1)).orElse(null) : null;
        if (fact == null) {
            return List.of();
        }
        String operator = parts.group(2);
        String operand = parts.group(3);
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
        return owner.member(name).filter(fact -> rules.stream().noneMatch(rule -> rule.sets(name)));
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
                    case DECIMAL, COUNT -> operand.matches("-?[0-9.]+") ? new BigDecimal(operand) : null;
                    case FLAG -> operand.matches("true|false") ? Boolean.valueOf(operand) : null;
                    case TEXT -> operand.startsWith("\"") ? operand.substring(1, operand.length() - 1) : null;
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
