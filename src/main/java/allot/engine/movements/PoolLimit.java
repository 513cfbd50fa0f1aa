package allot.engine.movements;

import allot.base.IsoDay;
import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;

/** The most that may be used of a pool in the decision's period, in the units of a day. */
public record PoolLimit(String pool, long units, LocalDate countedOn) {
    public static PoolLimit of(JsonNode json) {
        return new PoolLimit(
                json.path("pool").asText(),
                json.path("units").asLong(),
                IsoDay.parse(json.path("countedOn").asText()));
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("pool", pool)
                .<ObjectNode>set("units", Json.value(units))
                .put("countedOn", countedOn.toString());
    }
}
