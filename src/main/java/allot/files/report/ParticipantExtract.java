package allot.files.report;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.engine.decision.UsedReading;
import allot.engine.decision.Warning;
import allot.engine.source.DrlSource;
import allot.plan.Plan;
import allot.plan.table.Table;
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
    static ReportData of(Rulebook book, ReportData whole, String participant) {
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
                                .filter(shared.and(step -> !isReading(step))),
                        decided.trace().stream()
                                .filter(step -> step.participant().equals(person)))
                .toList();
        List<Warning> warnings = decided.warnings().stream()
                .filter(warning -> !warning.isOfImport())
                .filter(warning -> warning.participant().equals(person) || shared.test(decided.step(warning.step())))
                .toList();
        Decision decision = decided.extract(
                awards,
                steps,
                warnings,
                readings(book.plan(), decided, steps),
                isProvisional(book, decided, participant));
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

    private static boolean isReading(TraceStep step) {
        return step.table().equals(Optional.of(Plan.READINGS));
    }

    /**
     * Those on which these steps rest. A reading that only a colleague's case needed would tell what befell them. The trace
     * has a reading once, before the first rule that relied on it; a row relies on those that it has a condition for.
     */
    private static List<UsedReading> readings(Plan plan, Decision decided, List<TraceStep> steps) {
        Set<String> rules = steps.stream()
                .flatMap(step -> Stream.concat(step.rules(), step.via().stream()))
                .collect(Collectors.toSet());
        List<TraceStep> trace = decided.trace();
        return decided.readings().stream()
                .filter(reading -> plan.own() != null
                        ? steps.stream().anyMatch(step -> step.inputs().has(reading.id()))
                        : trace.stream()
                                        .skip(reading.step())
                                        .filter(step -> !isReading(step))
                                        .limit(1)
                                        .anyMatch(first -> rules.contains(first.rule()))
                                || plan.tables().values().stream().anyMatch(table -> asks(table, rules, reading.id())))
                .toList();
    }

    private static boolean asks(Table table, Set<String> rules, String reading) {
        int column = table.inputAt(reading);
        return column >= 0
                && table.rows().stream()
                        .anyMatch(row -> rules.contains(table.ruleId(row))
                                && !row.conditions().get(column).isAny());
    }

    /** Not where all that the decision waits for concerns other people. */
    private static boolean isProvisional(Rulebook book, Decision decided, String participant) {
        if (!decided.result().isProvisional() || book.plan().own() != null) {
            return decided.result().isProvisional();
        }
        Set<String> waiting = DrlSource.of(book, book.plan().kind(decided.kind())).rules().stream()
                .filter(rule -> !rule.making("Awaited").isEmpty())
                .map(rule -> rule.info().id())
                .collect(Collectors.toSet());
        List<String> whose = decided.trace().stream()
                .filter(step -> waiting.contains(step.rule())
                        || step.via().filter(waiting::contains).isPresent())
                .map(step -> step.participant().orElse(participant))
                .toList();
        return whose.isEmpty() || whose.contains(participant);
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
