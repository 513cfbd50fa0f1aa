package allot.files.report;

import allot.base.Json;
import allot.engine.analysis.People;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.function.Predicate;

/** Cuts a decision down to what one participant may see. */
final class ParticipantExtract {
    private ParticipantExtract() {}

    /**
     * Keeps the person's own facts, awards, steps and warnings, and the company-level steps that led to them. Totals go,
     * since in a small pool they give away what the others got; so does the caller's reference, which may name anyone.
     */
    static ReportData of(ReportData whole, String participant) {
        People.require(whole.facts(), whole.decision(), participant);
        ObjectNode decision = Json.object().setAll((ObjectNode) whole.decision());
        ObjectNode result = decision.putObject("result");
        result.put("provisional", whole.result().path("provisional").asBoolean());
        result.set("awards", only(whole.result().path("awards"), award -> isAbout(award, participant)));

        Set<String> pools = Set.copyOf(result.findValuesAsText("pool"));
        JsonNode trace = whole.decision().path("trace");
        Predicate<JsonNode> shared = step -> !step.has("participant")
                && (!step.has("pool") || pools.contains(step.path("pool").asText()));
        // A step that follows anyone's own may add people up, so only those before them all are taken as the company's.
        decision.putArray("trace")
                .addAll(trace.valueStream()
                        .takeWhile(step -> !step.has("participant"))
                        .filter(shared)
                        .toList())
                .addAll(only(trace, step -> isAbout(step, participant)));
        decision.set(
                "warnings",
                only(
                        whole.decision().path("warnings"),
                        warning -> isAbout(warning, participant)
                                || shared.test(trace.path(warning.path("step").asInt()))));

        Provenance entry = whole.provenance();
        return new ReportData(
                whole.wording(),
                new Provenance(
                        entry.id(),
                        entry.recordedAt(),
                        entry.caller(),
                        entry.hash(),
                        null,
                        entry.supersedes(),
                        entry.supersededBy()),
                decision,
                facts(whole.facts(), participant));
    }

    /** A list of bare values may be a list of people, so only objects stay: the person's own, and those about nobody. */
    private static JsonNode facts(JsonNode facts, String participant) {
        ObjectNode own = Json.object();
        Predicate<JsonNode> shown = item -> item.isObject()
                && item.path("participant")
                        .asText(item.path("id").asText(participant))
                        .equals(participant);
        facts.forEachEntry((name, value) -> own.set(name, value.isArray() ? only(value, shown) : value));
        return own;
    }

    private static boolean isAbout(JsonNode json, String participant) {
        return participant.equals(json.path("participant").textValue());
    }

    private static ArrayNode only(JsonNode list, Predicate<JsonNode> kept) {
        return Json.array().addAll(list.valueStream().filter(kept).toList());
    }
}
