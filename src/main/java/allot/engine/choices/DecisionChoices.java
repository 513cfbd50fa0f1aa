package allot.engine.choices;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.source.DrlFile;
import allot.plan.Kind;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.own.OwnPlan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The closed sets in one kind's decisions. Nothing is compiled or evaluated to find them, so they can be had for every
 * stored revision.
 *
 * @param members by their path in a decision, with no index for a list: {@code result/awards/pool}
 */
public record DecisionChoices(Map<String, Choices> members, ResultMembers present) {
    public static final String WARNING_CODE = "warnings/code";

    static final String RESULT = "result/";

    public static DecisionChoices of(Plan plan, Kind kind) {
        List<DrlFile> files = DrlFile.of(plan, kind);
        Map<String, Choices> members = new HashMap<>(new RuleChoices(plan, kind, files).members());
        OwnPlan own = plan.own();
        if (own != null) {
            StepChoices steps = new StepChoices(own.chain(kind.id()));
            members.putAll(steps.members());
            members.merge(WARNING_CODE, steps.warningCodes(), Choices::or);
        }
        members.put(
                Decision.TEXT,
                Choices.of(
                        plan.manifest().texts().stream().map(RegulationText::id).toList()));
        members.put(
                RESULT + Result.AWARDS + "/" + Award.CLAUSES,
                Choices.of(plan.clauses().keySet()));
        members.put("readings/id", Choices.of(plan.openPoints().keySet()));
        members.put(
                "readings/reading",
                Choices.anyOf(plan.openPoints().values().stream().map(point -> Choices.of(point.choices()))));
        return new DecisionChoices(members, ResultMembers.of(files));
    }

    /** What either of two revisions can say. */
    public DecisionChoices or(DecisionChoices other) {
        Map<String, Choices> both = new HashMap<>(members);
        other.members.forEach((path, choices) -> both.merge(path, choices, Choices::or));
        return new DecisionChoices(both, present.or(other.present));
    }

    /** In alphabetical order; none where the member is not limited to a list. */
    public List<String> at(String path) {
        return List.copyOf(members.getOrDefault(path, Choices.ANY).texts());
    }

    /** Fits the schema of a path: a plain string with choices gets an {@code enum}, and what some revision lacks is not required. */
    public ObjectNode fitted(ObjectNode schema, String path) {
        for (JsonNode inner : schema.has("items") ? List.of(schema.path("items")) : schema.path("anyOf")) {
            fitted((ObjectNode) inner, path);
        }
        schema.path("properties")
                .forEachEntry((name, member) -> fitted((ObjectNode) member, path.isEmpty() ? name : path + "/" + name));
        if (schema.get("required") instanceof ArrayNode required) {
            required.removeIf(name -> present.lacking().contains(path + "/" + name.asText()));
        }
        boolean plainString =
                schema.path("type").asText().equals("string") && !schema.has("format") && !schema.has("enum");
        return plainString && !at(path).isEmpty() ? schema.set("enum", Json.tree(at(path))) : schema;
    }
}
