package allot.engine.decision;

import allot.base.Json;
import allot.base.Language;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** Something that a reader of the decision must know, raised by one step of its trace or by the import of its facts. */
public record Warning(JsonNode json) {
    /** The code that marks a decision as made before its period was over. */
    public static final String FORECAST = "period-not-over";

    public String code() {
        return json.path("code").asText();
    }

    /** Then it has neither a clause nor a step. */
    public boolean isOfImport() {
        return json.has("source");
    }

    /** The words of an import's warning are stored with it, since no revision holds them. */
    ObjectNode ofImportIn(Language language) {
        return Json.object()
                .put("code", code())
                .put("source", json.path("source").asText())
                .put(
                        TraceStep.MESSAGE,
                        json.path(language == Language.PL ? "pl" : "en").asText(message()));
    }

    public String clause() {
        return json.path("clause").asText();
    }

    /** Its place in the trace. */
    public int step() {
        return json.path(TraceStep.PLACE).asInt();
    }

    public Optional<String> participant() {
        return Optional.ofNullable(json.path("participant").textValue());
    }

    /** Empty until the decision is put into words. */
    public String message() {
        return json.path(TraceStep.MESSAGE).asText();
    }
}
