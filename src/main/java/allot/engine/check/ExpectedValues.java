package allot.engine.check;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.Attempt;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.own.Gives;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a scenario of an own plan expects, as the values of steps: read from a scenario, or gathered into one. */
public final class ExpectedValues {
    private final StepChain chain;
    private final ObjectNode result = Json.object();
    private final Map<String, ObjectNode> traced = new LinkedHashMap<>();

    public ExpectedValues(StepChain chain) {
        this.chain = chain;
    }

    /** Those of the result, and then the others. It may expect more than steps give, such as an award's clauses. */
    public static List<ExpectedValue> in(StepChain chain, Scenario scenario) {
        JsonNode result = Objects.requireNonNullElseGet(scenario.result(), Json::object);
        List<Stream<ExpectedValue>> parts = new ArrayList<>();
        parts.add(giving(chain, Gives.EARNED, List.of(), result.path(Result.EARNED)));
        for (JsonNode pool : result.path(Result.POOLS)) {
            List<String> id = chain.pools().isEmpty()
                    ? List.of()
                    : List.of(pool.path("id").asText());
            parts.add(giving(chain, Gives.POOL_SIZE, id, pool.path("size")));
        }
        parts.add(shown(chain, List.of(), result.path(Result.VALUES)));
        boolean byPairs = chain.giving(Gives.AWARD)
                .filter(award -> award.slot().lists().size() == 2)
                .isPresent();
        for (JsonNode award : result.path(Result.AWARDS)) {
            String person = award.path(Award.PARTICIPANT).asText();
            List<String> who = byPairs && award.has(Award.POOL)
                    ? List.of(person, award.path(Award.POOL).asText())
                    : List.of(person);
            parts.add(giving(chain, Gives.AWARD, who, award.path(Award.UNITS)));
            parts.add(giving(chain, Gives.OUTCOME, who, award.path(Award.OUTCOME)));
            parts.add(shown(chain, List.of(person), award.path(Result.VALUES)));
        }
        scenario.allSteps().forEach(steps -> parts.add(byField(chain, steps.items(), steps.values())));
        return parts.stream().flatMap(part -> part).toList();
    }

    /** The steps of this plan that the fields name. */
    public static Stream<ExpectedValue> byField(StepChain chain, List<String> items, JsonNode values) {
        return chain.steps().stream()
                .filter(step -> values.has(step.slot().term().field()))
                .map(step -> new ExpectedValue(
                        step, items, values.path(step.slot().term().field())));
    }

    /** How the steps that are in no result differ from what the scenario expects of them. */
    public static List<Bilingual> mismatches(Plan plan, String kind, Scenario scenario, Attempt attempt) {
        List<Bilingual> found = new ArrayList<>();
        for (Scenario.OfSteps steps : scenario.allSteps()) {
            Set<String> unknown = steps.values()
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toCollection(TreeSet::new));
            Optional.ofNullable(plan.own())
                    .map(own -> own.chain(kind))
                    .ifPresent(chain -> byField(chain, steps.items(), steps.values())
                            .forEach(expected -> {
                                unknown.remove(expected.step().slot().term().field());
                                JsonNode actual = expected.actual(chain, attempt);
                                if (!ExpectedValue.agree(expected.value(), actual)) {
                                    found.add(mismatch(plan, expected, actual));
                                }
                            }));
            unknown.forEach(
                    field -> found.add(Bilingual.of("The plan has no step %s.", "Plan nie ma kroku %s.", field)));
        }
        return found;
    }

    /** Refuses a second, different value for the same step and items. */
    public void add(ExpectedValue expected) {
        Gives part =
                ExpectedValue.partOf(chain, expected.step(), expected.items()).orElse(null);
        if (part == null) {
            put(
                    traced.computeIfAbsent(String.join("", expected.items()), item -> Json.object()),
                    expected.member(Gives.SHOWN),
                    expected.value());
            return;
        }
        ObjectNode holder = part == Gives.POOL_SIZE
                ? rowIn(result.withArrayProperty(Result.POOLS), expected.key(part))
                : expected.items().isEmpty()
                        ? result
                        : rowIn(result.withArrayProperty(Result.AWARDS), expected.key(part));
        JsonNode value = part == Gives.OUTCOME
                ? Keyword.find(Keyword.OUTCOMES, expected.value().asText())
                        .map(word -> Json.value(word.en()))
                        .orElse(expected.value())
                : expected.value();
        put(part == Gives.SHOWN ? holder.withObjectProperty(Result.VALUES) : holder, expected.member(part), value);
    }

    public void allowed(boolean allowed) {
        put(result, Result.ALLOWED, Json.value(allowed));
    }

    public boolean isEmpty() {
        return result.isEmpty() && traced.isEmpty();
    }

    /** With a clause, it expects a refusal under it, and none of the values. */
    public Scenario scenario(
            Bilingual name, JsonNode facts, @Nullable Map<String, String> readings, @Nullable String refusedUnder) {
        if (refusedUnder != null) {
            return new Scenario(
                    name, facts, readings, null, null, null, null, new Scenario.Refused(refusedUnder, null), null);
        }
        List<Scenario.OfSteps> steps = traced.entrySet().stream()
                .map(item -> new Scenario.OfSteps(item.getKey().isEmpty() ? null : item.getKey(), item.getValue()))
                .toList();
        return new Scenario(name, facts, readings, null, result, steps.isEmpty() ? null : steps, null, null, null);
    }

    public static void put(ObjectNode holder, String member, JsonNode value) {
        if (holder.has(member) && !holder.path(member).equals(value)) {
            throw FormulaCompiler.fault(
                    "This example has another value for it already.", "Ten przykład ma już dla tego inną wartość.");
        }
        holder.set(member, value);
    }

    /** The row with these members, which is added if there is none. */
    public static ObjectNode rowIn(ArrayNode rows, ObjectNode key) {
        return (ObjectNode) rows.valueStream()
                .filter(row -> key.propertyStream()
                        .allMatch(member -> member.getValue().equals(row.get(member.getKey()))))
                .findFirst()
                .orElseGet(() -> rows.addObject().setAll(key));
    }

    private static Bilingual mismatch(Plan plan, ExpectedValue expected, JsonNode actual) {
        Slot slot = expected.step().slot();
        String item = String.join("; ", expected.items());
        Function<JsonNode, Bilingual> worded =
                value -> Bilingual.in(language -> new Wording(plan, language).value(slot.key(), value));
        return actual.isMissingNode()
                ? Bilingual.of("%s is not in the case.", "W sprawie nie ma pozycji %s.", item)
                : Bilingual.of(
                        "%s%s is %s, not %s.",
                        "%s%s wynosi %s, a nie %s.",
                        slot.term().label(),
                        item.isEmpty() ? "" : " (" + item + ")",
                        worded.apply(actual),
                        worded.apply(expected.value()));
    }

    private static Stream<ExpectedValue> giving(StepChain chain, Gives gives, List<String> items, JsonNode value) {
        return chain
                .giving(gives)
                .filter(step -> !value.isMissingNode())
                .map(step -> new ExpectedValue(step, items, value))
                .stream();
    }

    /** A step that gives an award is expected as that, even if it is shown too. */
    private static Stream<ExpectedValue> shown(StepChain chain, List<String> items, JsonNode values) {
        return byField(chain, items, values)
                .filter(each -> ExpectedValue.partOf(chain, each.step(), items).orElse(Gives.SHOWN) == Gives.SHOWN
                        && chain.isPersonal(each.step().slot()) == !items.isEmpty()
                        && each.value().isEmpty() != each.value().isArray());
    }
}
