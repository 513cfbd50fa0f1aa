package allot.authoring.edit;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.check.ExpectedValue;
import allot.engine.check.ExpectedValues;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Decision;
import allot.engine.decision.RowKey;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Scenario;
import allot.plan.own.OwnPlan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what a draft answers into what a scenario expects. */
public final class Expectations {

    private static final List<String> KEYS = List.of("result", "warnings", "text", "refused", "invalid");

    private Expectations() {}

    /** The revision in which each of these scenarios expects what it got. */
    public static Revision accepted(Plan plan, List<ScenarioRun> failed) {
        Revision revision = plan.revision();
        Map<String, JsonNode> files = new HashMap<>();
        for (ScenarioRun run : failed) {
            JsonNode file = files.computeIfAbsent(run.path(), path -> PlanFiles.tree(revision, path));
            ObjectNode scenario = (ObjectNode) file.path("scenarios").path(run.index());
            ObjectNode expectation = renewed(scenario, run.attempt());
            scenario.remove(KEYS);
            scenario.setAll(expectation);
            renewSteps(plan, run, scenario);
        }
        Map<String, String> changed = new HashMap<>(revision.files());
        files.forEach((path, file) -> changed.put(path, YamlEdits.of(revision, path, file)));
        return new Revision(revision.plan(), changed);
    }

    /** The whole of an answer, as the members of a scenario. */
    static ObjectNode of(Attempt attempt) {
        ObjectNode expectation = Json.object();
        Decision decision = attempt.decided().orElse(null);
        if (decision != null) {
            expectation.put("text", decision.text());
            expectation.set("result", decision.resultWithMoves().withoutReasons());
            expectation.set("warnings", distinct(decision.warningCodes().stream()));
            return expectation;
        }
        Refusal refusal = Objects.requireNonNull(attempt.refusal());
        if (refusal.faults().isEmpty()) {
            expectation
                    .putObject("refused")
                    .put("clause", refusal.clause())
                    .put("code", refusal.code())
                    .removeIf(JsonNode::isNull);
        } else {
            expectation.set("invalid", distinct(refusal.faults().stream().map(Refusal.Fault::pointer)));
        }
        return expectation;
    }

    /** A scenario states one thing, so it goes on asking only about what it asked about. */
    private static ObjectNode renewed(ObjectNode scenario, Attempt attempt) {
        ObjectNode whole = of(attempt);
        if (whole.has("result") && scenario.hasNonNull("result")) {
            whole.set("result", projected(scenario.path("result"), whole.path("result")));
            whole.retain(KEYS.stream().filter(scenario::has).toList());
        }
        return whole;
    }

    /** The value of a step or for a person that is gone is no longer expected. */
    private static void renewSteps(Plan plan, ScenarioRun run, ObjectNode scenario) {
        OwnPlan own = plan.own();
        ArrayNode renewed = Json.array();
        for (Scenario.OfSteps steps : run.scenario().allSteps()) {
            ObjectNode values = Json.object();
            Stream.ofNullable(own)
                    .map(each -> each.chain(run.kind()))
                    .forEach(chain -> ExpectedValues.byField(chain, steps.items(), steps.values())
                            .forEach(expected -> {
                                JsonNode actual = expected.actual(chain, run.attempt());
                                values.set(
                                        expected.step().slot().term().field(),
                                        ExpectedValue.agree(expected.value(), actual) ? expected.value() : actual);
                            }));
            if (!values.removeIf(JsonNode::isMissingNode).isEmpty()) {
                renewed.add(Json.tree(new Scenario.OfSteps(steps.item(), values)));
            }
        }
        scenario.set("steps", renewed);
        if (renewed.isEmpty()) {
            scenario.remove("steps");
        }
    }

    /** Of what was got, only the members that were wanted. */
    public static JsonNode projected(JsonNode wanted, JsonNode got) {
        if (wanted.isObject() && got.isObject()) {
            ObjectNode members = Json.object();
            wanted.properties()
                    .forEach(member ->
                            members.set(member.getKey(), projected(member.getValue(), got.path(member.getKey()))));
            return members;
        }
        if (RowKey.namesRowsOf(wanted) && got.isArray()) {
            ArrayNode items = Json.array();
            wanted.forEach(item -> RowKey.of(item).rowsIn(got).forEach(same -> items.add(projected(item, same))));
            return items.isEmpty() ? got : items;
        }
        boolean sameMembers = wanted.isArray()
                && got.isArray()
                && wanted.path(0).isTextual()
                && wanted.valueStream()
                        .collect(Collectors.toSet())
                        .equals(got.valueStream().collect(Collectors.toSet()));
        return sameMembers ? wanted : got.isMissingNode() ? Json.object().nullNode() : got;
    }

    private static JsonNode distinct(Stream<String> values) {
        return Json.tree(values.distinct().toList());
    }
}
