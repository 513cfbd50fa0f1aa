package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What one person gets from one pool. */
public record Award(JsonNode json) {
    // The vocabulary labels each member under its own name.
    public static final String PARTICIPANT = "participant";
    public static final String POOL = "pool";
    public static final String UNITS = "units";
    public static final String OUTCOME = "outcome";
    public static final String CLAUSES = "clauses";
    public static final String REASON_STEPS = "reasonSteps";
    public static final String REASON = "reason";

    public String participant() {
        return json.path(PARTICIPANT).asText();
    }

    public String pool() {
        return json.path(POOL).asText();
    }

    public AwardOutcome outcome() {
        return AwardOutcome.of(json.path(OUTCOME).asText());
    }

    public long units() {
        return json.path(UNITS).asLong();
    }

    public List<String> clauses() {
        return json.path(CLAUSES).valueStream().map(JsonNode::asText).toList();
    }

    /** The places in the trace of the steps that make up its reason. */
    public List<Integer> reasonSteps() {
        return json.path(REASON_STEPS).valueStream().map(JsonNode::asInt).toList();
    }

    /** Empty until the decision is put into words. */
    public String reason() {
        return json.path(REASON).asText();
    }

    /** What the plan shows of this person besides; a missing node where it shows nothing. */
    public JsonNode values() {
        return json.path("values");
    }
}
