package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** Something that a reader of the decision must know, raised by one step of its trace. */
public record Warning(JsonNode json) {
    public String code() {
        return json.path("code").asText();
    }

    public String clause() {
        return json.path("clause").asText();
    }

    /** Its place in the trace. */
    public int step() {
        return json.path(TraceStep.PLACE).asInt();
    }

    public Optional<String> participant() {
        return Optional.ofNullable(json.path("participant").textValue());
    }

    /** Empty until the decision is put into words. */
    public String message() {
        return json.path(TraceStep.MESSAGE).asText();
    }
}
