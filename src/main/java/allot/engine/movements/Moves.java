package allot.engine.movements;

import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** All that one decision does in the register. A decision that was not made to be entered has none of these members. */
public record Moves(List<Movement> movements, List<Split> splits, List<PoolLimit> poolLimits) {
    public static final String MOVEMENTS = "movements";
    public static final String SPLITS = "splits";
    public static final String POOL_LIMITS = "poolLimits";
    public static final List<String> MEMBERS = List.of(MOVEMENTS, SPLITS, POOL_LIMITS);
    public static final Moves NONE = new Moves(List.of(), List.of(), List.of());
    public static final int MOST = 100_000;

    public static Moves of(JsonNode decision) {
        return new Moves(
                decision.path(MOVEMENTS).valueStream().map(Movement::of).toList(),
                decision.path(SPLITS).valueStream().map(Split::of).toList(),
                decision.path(POOL_LIMITS).valueStream().map(PoolLimit::of).toList());
    }

    public static boolean areIn(JsonNode decision) {
        return decision.has(MOVEMENTS);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.putArray(MOVEMENTS).addAll(movements.stream().map(Movement::toJson).toList());
        splits.forEach(split -> json.withArrayProperty(SPLITS).add(split.toJson()));
        poolLimits.forEach(limit -> json.withArrayProperty(POOL_LIMITS).add(limit.toJson()));
        return json;
    }
}
