package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** One firing of a rule or a table's row. */
public record TraceStep(JsonNode json) {
    /** Also the id of its sentence. */
    public String rule() {
        return json.path("rule").asText();
    }

    public String source() {
        return json.path("source").asText();
    }

    public String clause() {
        return json.path("clause").asText();
    }

    /** The participant, pool or year that it is about, or "company". */
    public String subject() {
        return json.path("subject").asText();
    }

    public Optional<String> participant() {
        return Optional.ofNullable(json.path("participant").textValue());
    }

    public Optional<String> pool() {
        return Optional.ofNullable(json.path("pool").textValue());
    }

    /** The rule that consulted the table. */
    public Optional<String> via() {
        return Optional.ofNullable(json.path("via").textValue());
    }

    /** The id of the table whose row it is; empty for any other step. */
    public Optional<String> table() {
        return source().equals("dmn") ? Optional.of(rule().substring(0, rule().indexOf('/'))) : Optional.empty();
    }

    public JsonNode inputs() {
        return json.path("inputs");
    }

    public JsonNode outputs() {
        return json.path("outputs");
    }

    public Optional<Effect> effect() {
        return Effect.of(outputs().path(Effect.NAME).textValue());
    }

    /** Whether it is about this person, or about nobody in particular. */
    public boolean concerns(String participant) {
        return participant().map(participant::equals).orElse(true);
    }

    /** Empty until the decision is put into words. */
    public String message() {
        return json.path("message").asText();
    }
}
