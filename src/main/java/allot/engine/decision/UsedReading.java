package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;

/** How a decision read one open point of the regulation. */
public record UsedReading(JsonNode json) {
    /** The open point's name. */
    public String id() {
        return json.path("id").asText();
    }

    /** Its number in the plan's list of open points. */
    public int point() {
        return json.path("point").asInt();
    }

    public String clause() {
        return json.path("clause").asText();
    }

    public String reading() {
        return json.path("reading").asText();
    }
}
