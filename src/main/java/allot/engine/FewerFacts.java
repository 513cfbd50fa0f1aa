package allot.engine;

import allot.base.Refusal;
import allot.engine.drl.Document;
import allot.engine.recall.JsonDocument;
import allot.engine.recall.RecalledFact;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides a case again with some of its facts left out, for {@link allot.engine.drl.Deciding#resultWithout}. */
final class FewerFacts {
    private FewerFacts() {}

    static @Nullable Document result(JsonNode valid, List<String> pointers, Function<JsonNode, Attempt> decide) {
        JsonNode fewer = valid.deepCopy();
        pointers.forEach(pointer -> RecalledFact.put(fewer, pointer, MissingNode.getInstance()));
        Attempt attempt = decide.apply(fewer);
        Refusal refusal = attempt.refusal();
        if (refusal != null && refusal.code().equals("undecidable")) {
            throw refusal;
        }
        return attempt.decided()
                .map(decision -> new JsonDocument(decision.result().json(), ""))
                .orElse(null);
    }
}
