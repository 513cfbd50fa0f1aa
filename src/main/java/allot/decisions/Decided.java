package allot.decisions;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A decision with all that it follows from.
 *
 * @param decision as the engine gave it, without words
 */
public record Decided(Rulebook book, JsonNode facts, ObjectNode decision) {

    public Decision view() {
        return new Decision(decision);
    }

    public String kind() {
        return view().kind();
    }

    public ObjectNode worded(Language language) {
        return view().worded(new Wording(book.plan(), language));
    }
}
