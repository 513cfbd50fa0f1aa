package allot.decisions.register;

import allot.base.Json;
import allot.base.Language;
import allot.base.Sha256;
import allot.decisions.Decided;
import allot.engine.recall.RecalledFact;
import allot.register.EnteredContent;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A decision on facts that the register has completed, with what entering it would do. */
public record TriedEntry(Decided decided, List<RecalledFact> recalled, Prospect prospect) {
    /** Of the completed facts. */
    public String digest() {
        return Sha256.of(Json.bytes(decided.facts()));
    }

    public TriedEntry orRefusal() {
        prospect.orRefusal();
        return this;
    }

    public ObjectNode answer(Language language) {
        ObjectNode json = decided.worded(language).set(EnteredContent.RECALLED, Json.tree(recalled));
        return json.setAll(prospect.toJson());
    }
}
