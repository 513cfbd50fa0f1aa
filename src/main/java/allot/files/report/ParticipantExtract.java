package allot.files.report;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.facts.ImportWarning;
import allot.engine.personal.PersonalPart;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Predicate;

/** Cuts a decision down to what one participant may see. */
final class ParticipantExtract {
    private ParticipantExtract() {}

    /** The caller's reference goes too, since it may name anyone. */
    static ReportData of(Rulebook book, ReportData whole, String participant) {
        return new ReportData(
                whole.wording(),
                whole.provenance().withoutReference(),
                PersonalPart.of(book, whole.facts(), whole.decision(), participant),
                whole.reasons(),
                facts(whole.facts(), participant),
                whole.splits());
    }

    /** A list of bare values may be a list of people, so only objects stay: the person's own, and those about nobody. */
    private static JsonNode facts(JsonNode facts, String participant) {
        ObjectNode own = Json.object();
        Predicate<JsonNode> shown = item -> item.isObject()
                && item.path("participant")
                        .asText(item.path("id").asText(participant))
                        .equals(participant);
        facts.forEachEntry((name, value) -> own.set(name, value.isArray() ? only(value, shown) : value));
        return own.without(ImportWarning.FACT);
    }

    private static ArrayNode only(JsonNode list, Predicate<JsonNode> kept) {
        return Json.array().addAll(list.valueStream().filter(kept).toList());
    }
}
