package allot.decisions;

import allot.base.Json;
import allot.base.Language;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A decision in the log. Its facts lack any name that has been erased. */
public record Recorded(DecisionSummary summary, Decided decided) {

    /** As it was first answered. */
    public ObjectNode answer(Language language) {
        return Json.object()
                .put("id", summary.id())
                .<ObjectNode>setAll(summary.filing())
                .setAll(decided.worded(language));
    }

    /** As it was first answered, with its facts and any decision that has since superseded it. */
    public ObjectNode toJson(Language language) {
        ObjectNode json = answer(language).set("facts", decided.facts());
        return summary.supersededBy() == null ? json : json.put("supersededBy", summary.supersededBy());
    }
}
