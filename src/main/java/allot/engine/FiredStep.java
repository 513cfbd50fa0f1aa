package allot.engine;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One firing of a DRL rule or a table row. Its rule's id is also the id of its sentence.
 *
 * @param via the DRL rule that consulted the table
 */
record FiredStep(
        String rule,
        String source,
        String clause,
        @Nullable String via,
        Subject subject,
        Map<String, Object> inputs,
        Map<String, Object> outputs) {

    ObjectNode toJson() {
        return toJson(FiredStep::json);
    }

    /** @param written gives inputs and outputs as JSON */
    ObjectNode toJson(Function<Map<String, Object>, ObjectNode> written) {
        ObjectNode json = Json.object()
                .put("rule", rule)
                .put("source", source)
                .put("clause", clause)
                .put("subject", subject.name());
        if (subject.participant() != null) {
            json.put("participant", subject.participant());
        }
        if (subject.pool() != null) {
            json.put("pool", subject.pool());
        }
        if (via != null) {
            json.put("via", via);
        }
        json.set("inputs", written.apply(inputs));
        json.set("outputs", written.apply(outputs));
        return json;
    }

    static ObjectNode json(Map<String, Object> values) {
        ObjectNode json = Json.object();
        values.forEach((name, value) ->
                json.set(name, Json.value(value instanceof BigDecimal number ? number.stripTrailingZeros() : value)));
        return json;
    }
}
