package allot.rules.pairs;

import allot.base.Json;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plan answered, without its trace, since thousands are kept.
 *
 * @param impossible whether the schema says that these facts cannot be true together
 * @param misstatements what the reasons say that their awards do not have
 */
record Answer(
        ObjectNode facts, JsonNode result, @Nullable String refusal, boolean impossible, List<String> misstatements) {

    static Answer of(Rulebook book, String kind, ObjectNode facts) {
        Attempt attempt = book.attempt(kind, facts, Map.of());
        ObjectNode decision = attempt.decision();
        if (decision == null) {
            return new Answer(
                    facts,
                    Json.object(),
                    String.valueOf(attempt.refusal()),
                    attempt.trace().isEmpty(),
                    List.of());
        }
        return new Answer(facts, decision.path("result"), null, false, Reasons.misstatements(decision));
    }

    boolean isDecided() {
        return refusal == null;
    }

    List<JsonNode> awardsOf(String participant) {
        return result.path("awards")
                .valueStream()
                .filter(award -> award.path("participant").asText().equals(participant))
                .toList();
    }

    /** The outcome and the number, as "pro-rata 459". */
    String fate(String participant, String pool) {
        JsonNode award = award(participant, pool);
        return award.path("outcome").asText() + " " + award.path("units").asLong();
    }

    long units(String participant, String pool) {
        return award(participant, pool).path("units").asLong();
    }

    long unallocated(String pool, String cause) {
        return row("pools", pool).path("unallocatedBy").path(cause).asLong();
    }

    /** The row of a list of the result that has this id, or a missing node. */
    JsonNode row(String list, String id) {
        return result.path(list)
                .valueStream()
                .filter(row -> row.path("id").asText().equals(id))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private JsonNode award(String participant, String pool) {
        return awardsOf(participant).stream()
                .filter(award -> award.path("pool").asText().equals(pool))
                .findFirst()
                .orElse(Json.object());
    }
}
