package allot.engine.decision;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Attempt;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What another evaluation of the same case changes in a result: the one definition of "differs". Every member counts,
 * known here or not, except those that only tell how it was reached: an award's clauses, places in the trace and
 * sentences.
 *
 * @param awards each award that differs
 * @param values each other member of the result that differs, and then each such member of a pool
 * @param refusal why the other evaluation gave no result, if it gave none
 */
public record Difference(
        List<AwardChange> awards,
        List<ValueChange> values,
        @Nullable Refusal refusal) {

    private static final Set<String> BY_ROW = Set.of(Result.AWARDS, Result.POOLS);
    private static final Set<String> NOT_AN_AWARDS_VALUES = Set.of(
            Award.PARTICIPANT, Award.POOL, Award.UNITS, Award.OUTCOME, Award.CLAUSES, Award.REASON_STEPS, Award.REASON);
    private static final List<String> TELLING =
            List.of(TraceStep.PLACE, TraceStep.MESSAGE, Award.REASON_STEPS, Award.REASON);

    /**
     * An award that one side lacks has 0 units and an empty outcome there.
     *
     * @param values its other members that differ
     */
    public record AwardChange(
            String participant,
            String pool,
            long units,
            long otherUnits,
            long difference,
            String outcome,
            String otherOutcome,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ValueChange> values) {}

    /**
     * A side that lacks the member has a missing node.
     *
     * @param pool the id of the pool whose member it is, if it is a pool's
     */
    public record ValueChange(
            String name,
            JsonNode value,
            JsonNode otherValue,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String pool) {}

    public static Difference between(Result result, Attempt other) {
        ObjectNode decision = other.decision();
        return decision == null
                ? new Difference(List.of(), List.of(), other.refusal())
                : between(result, new Decision(decision).result());
    }

    public static Difference between(Result result, Result other) {
        List<AwardChange> awards = pairs(result, other, Result.AWARDS, Difference::ofAward)
                .filter(change -> change.difference() != 0
                        || !change.outcome().equals(change.otherOutcome())
                        || !change.values().isEmpty())
                .toList();
        Stream<ValueChange> inPools =
                pairs(result, other, Result.POOLS, Difference::ofPool).flatMap(List::stream);
        List<ValueChange> own = members(result.json(), other.json(), BY_ROW, null);
        return new Difference(awards, Stream.concat(own.stream(), inPools).toList(), null);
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

    /** Compares each row of a list with the same row on the other side, or with a missing node. */
    private static <T> Stream<T> pairs(
            Result result, Result other, String list, BiFunction<JsonNode, JsonNode, T> comparison) {
        Map<RowKey, JsonNode> before = RowKey.index(result.json().path(list));
        Map<RowKey, JsonNode> after = RowKey.index(other.json().path(list));
        JsonNode none = MissingNode.getInstance();
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(key -> comparison.apply(before.getOrDefault(key, none), after.getOrDefault(key, none)));
    }

    private static AwardChange ofAward(JsonNode before, JsonNode after) {
        Award either = new Award(before.isMissingNode() ? after : before);
        long units = new Award(before).units();
        long otherUnits = new Award(after).units();
        return new AwardChange(
                either.participant(),
                either.pool(),
                units,
                otherUnits,
                otherUnits - units,
                before.path(Award.OUTCOME).asText(),
                after.path(Award.OUTCOME).asText(),
                members(before, after, NOT_AN_AWARDS_VALUES, null));
    }

    private static List<ValueChange> ofPool(JsonNode before, JsonNode after) {
        return members(before, after, Set.of("id"), new Pool(before.isMissingNode() ? after : before).id());
    }

    private static List<ValueChange> members(JsonNode one, JsonNode other, Set<String> leftOut, @Nullable String pool) {
        return Stream.concat(one.propertyStream(), other.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !leftOut.contains(name))
                .map(name -> new ValueChange(name, untold(one.path(name)), untold(other.path(name)), pool))
                .filter(change -> !change.value().equals(change.otherValue()))
                .toList();
    }

    /** A row such as an obstacle is the same one wherever its step stands in the trace, and in any language. */
    private static JsonNode untold(JsonNode value) {
        if (!value.path(0).isObject()) {
            return value;
        }
        JsonNode rows = value.deepCopy();
        for (JsonNode row : rows) {
            if (row instanceof ObjectNode object && (row.has("clause") || row.has(Award.REASON_STEPS))) {
                object.remove(TELLING);
            }
        }
        return rows;
    }
}
