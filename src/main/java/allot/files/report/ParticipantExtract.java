package allot.files.report;

import allot.base.Json;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.engine.decision.Warning;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts a decision down to what one participant may see. */
final class ParticipantExtract {
    private ParticipantExtract() {}

    /**
     * Keeps the person's own facts, awards, steps and warnings, and the company-level steps that led to them. Totals go,
     * since in a small pool they give away what the others got; so does the caller's reference, which may name anyone.
     */
    static ReportData of(ReportData whole, String participant) {
        Decision decided = whole.decision();
        People.require(whole.facts(), decided.json(), participant);
        List<Award> awards = decided.result().awardsOf(participant);
        Set<String> pools = awards.stream().map(Award::pool).collect(Collectors.toSet());
        Optional<String> person = Optional.of(participant);
        Predicate<TraceStep> shared = step ->
                step.participant().isEmpty() && step.pool().map(pools::contains).orElse(true);
        // A step that follows anyone's own may add people up, so only those before them all are taken as the company's.
        List<TraceStep> steps = Stream.concat(
                        decided.trace().stream()
                                .takeWhile(step -> step.participant().isEmpty())
                                .filter(shared),
                        decided.trace().stream()
                                .filter(step -> step.participant().equals(person)))
                .toList();
        List<Warning> warnings = decided.warnings().stream()
                .filter(warning -> !warning.isOfImport())
                .filter(warning -> warning.participant().equals(person) || shared.test(decided.step(warning.step())))
                .toList();
        Decision decision = decided.extract(awards, steps, warnings);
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

    private static ArrayNode only(JsonNode list, Predicate<JsonNode> kept) {
        return Json.array().addAll(list.valueStream().filter(kept).toList());
    }
}
