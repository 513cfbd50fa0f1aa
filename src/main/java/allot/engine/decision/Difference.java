package allot.engine.decision;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Attempt;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What another evaluation of the same case changes in a result.
 *
 * @param awards each award whose units or outcome differ
 * @param values each other member of the result that differs, pools left aside
 * @param refusal why the other evaluation gave no result, if it gave none
 */
public record Difference(
        List<AwardChange> awards,
        List<ValueChange> values,
        @Nullable Refusal refusal) {

    /** An award that one side lacks has 0 units and an empty outcome there. */
    public record AwardChange(
            String participant,
            String pool,
            long units,
            long otherUnits,
            long difference,
            String outcome,
            String otherOutcome) {}

    public record ValueChange(String name, JsonNode value, JsonNode otherValue) {}

    public static Difference between(JsonNode result, Attempt other) {
        ObjectNode decision = other.decision();
        return decision == null
                ? new Difference(List.of(), List.of(), other.refusal())
                : between(result, decision.path("result"));
    }

    public static Difference between(JsonNode result, JsonNode other) {
        Map<List<String>, JsonNode> before = awards(result);
        Map<List<String>, JsonNode> after = awards(other);
        List<AwardChange> awards = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(key ->
                        change(key, before.getOrDefault(key, Json.object()), after.getOrDefault(key, Json.object())))
                .filter(change -> change.difference() != 0 || !change.outcome().equals(change.otherOutcome()))
                .toList();
        List<ValueChange> values = Stream.concat(result.propertyStream(), other.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !name.equals("awards")
                        && !name.equals("pools")
                        && !result.path(name).equals(other.path(name)))
                .map(name -> new ValueChange(name, result.path(name), other.path(name)))
                .toList();
        return new Difference(awards, values, null);
    }

    public boolean isNone() {
        return awards.isEmpty() && values.isEmpty() && refusal == null;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("differs", !isNone());
        json.set("awards", Json.tree(awards));
        json.set("values", Json.tree(values));
        if (refusal != null) {
            json.putObject("refused").put("code", refusal.code()).put("clause", refusal.clause());
        }
        return json;
    }

    private static AwardChange change(List<String> key, JsonNode before, JsonNode after) {
        long units = before.path("units").asLong();
        long otherUnits = after.path("units").asLong();
        return new AwardChange(
                key.get(0),
                key.get(1),
                units,
                otherUnits,
                otherUnits - units,
                before.path("outcome").asText(),
                after.path("outcome").asText());
    }

    private static Map<List<String>, JsonNode> awards(JsonNode result) {
        Map<List<String>, JsonNode> awards = new LinkedHashMap<>();
        result.path("awards")
                .forEach(award -> awards.put(
                        List.of(
                                award.path("participant").asText(),
                                award.path("pool").asText()),
                        award));
        return awards;
    }
}
