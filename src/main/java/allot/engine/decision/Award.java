package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What one person gets from one pool. */
public record Award(JsonNode json) {
    public String participant() {
        return json.path("participant").asText();
    }

    public String pool() {
        return json.path("pool").asText();
    }

    public AwardOutcome outcome() {
        return AwardOutcome.of(json.path("outcome").asText());
    }

    public long units() {
        return json.path("units").asLong();
    }

    public List<String> clauses() {
        return json.path("clauses").valueStream().map(JsonNode::asText).toList();
    }

    /** The places in the trace of the steps that make up its reason. */
    public List<Integer> reasonSteps() {
        return json.path("reasonSteps").valueStream().map(JsonNode::asInt).toList();
    }

    /** Empty until the decision is put into words. */
    public String reason() {
        return json.path("reason").asText();
    }
}
