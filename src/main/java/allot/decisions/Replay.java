package allot.decisions;

import allot.base.Json;
import allot.engine.Attempt;
import allot.engine.Engine;
import allot.engine.decision.Difference;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A recorded decision, evaluated afresh on its own facts and revision.
 *
 * @param identical whether the result, the warnings and every step came out the same
 * @param difference what changed in the result, if anything did
 */
public record Replay(boolean identical, String recordedEngine, String engine, Difference difference) {

    static Replay of(Recorded recorded, Attempt again) {
        Decided first = recorded.decided();
        ObjectNode decision = again.decision();
        return new Replay(
                // Through its stored form, in which a count has one node type however it was made.
                decision != null && first.decision().equals(Json.read(Json.bytes(decision))),
                recorded.summary().engine(),
                Engine.VERSION,
                Difference.between(first.view().result(), again));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("identical", identical)
                .put("recordedEngine", recordedEngine)
                .put("engine", engine)
                .put("engineChanged", !engine.equals(recordedEngine));
        return identical ? json : json.set("difference", difference.toJson());
    }
}
