package allot.log;

import allot.engine.decision.Decision;
import com.fasterxml.jackson.databind.JsonNode;

/** An entry with its content, which is an empty object where it has none. */
public record OpenedEntry(Entry entry, JsonNode content) {
    /** The member of a decision's content that holds the decision. */
    public static final String DECISION = "decision";

    public boolean isDecision() {
        return entry.type().equals(Entry.DECISION);
    }

    public Decision decision() {
        return new Decision(content.path(DECISION));
    }

    /** A decision's facts, with null for each name. */
    public JsonNode facts() {
        return content.path("facts");
    }
}
