package allot.decisions;

import allot.base.Json;
import allot.base.Language;
import allot.engine.recall.RecalledFact;
import allot.register.EnteredContent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A decision in the log. Its facts lack any name that has been erased.
 *
 * @param recalled those of its facts that the register knew
 * @param retried whether it answers a retry, which recorded nothing
 */
public record Recorded(DecisionSummary summary, Decided decided, List<RecalledFact> recalled, boolean retried) {

    public Recorded(DecisionSummary summary, Decided decided, List<RecalledFact> recalled) {
        this(summary, decided, recalled, false);
    }

    Recorded forRetry() {
        return new Recorded(summary, decided, recalled, true);
    }

    /** Its facts without what the register added. */
    public JsonNode factsAsSent() {
        return RecalledFact.takenOut(decided.facts(), recalled);
    }

    /** As it was first answered. */
    public ObjectNode answer(Language language) {
        ObjectNode json = Json.object()
                .put("id", summary.id())
                .<ObjectNode>setAll(summary.filing())
                .setAll(decided.worded(language));
        return summary.entered() ? json.set(EnteredContent.RECALLED, Json.tree(recalled)) : json;
    }

    /** As it was first answered, with its facts and what has become of it since. */
    public ObjectNode toJson(Language language) {
        ObjectNode json = answer(language).set("facts", decided.facts());
        return json.setAll(summary.fate());
    }
}
