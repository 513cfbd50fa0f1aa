package allot.engine.decision;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** What another reading of an open point would change in a decision that relied on it. */
public record Alternative(UsedReading followed, String otherReading, Difference difference) {
    public static ArrayNode toJson(List<Alternative> alternatives) {
        return Json.array().addAll(alternatives.stream().map(Alternative::json).toList());
    }

    private ObjectNode json() {
        ObjectNode json = Json.object().setAll((ObjectNode) followed.json());
        json.remove(TraceStep.PLACE);
        return json.put("otherReading", otherReading).setAll(difference.toJson());
    }
}
