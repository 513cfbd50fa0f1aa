package allot.engine.decision;

import allot.base.IsoDay;
import allot.base.Json;
import allot.engine.movements.Moves;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.Term;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A decision as the engine gave it or the log stores it, with or without its sentences. */
public record Decision(JsonNode json) {
    // The vocabulary labels each member under its own name.
    public static final String PERIOD = "period";
    public static final String AS_OF = "asOf";
    public static final String TEXT = "text";

    public String plan() {
        return json.path("plan").asText();
    }

    public String kind() {
        return json.path("kind").asText();
    }

    public Optional<String> period() {
        return Optional.ofNullable(json.path(PERIOD).textValue());
    }

    public LocalDate asOf() {
        return IsoDay.parse(json.path(AS_OF).asText());
    }

    /** The id of the text of the regulation that governed the case. */
    public String text() {
        return json.path(TEXT).asText();
    }

    public String revision() {
        return json.path("revision").asText();
    }

    public Result result() {
        return new Result(json.path("result"));
    }

    /** Whether it was made to be entered in the register. */
    public boolean hasMoves() {
        return Moves.areIn(json);
    }

    public Moves moves() {
        return Moves.of(json);
    }

    /** The result, and beside its members what the decision moves: all that a scenario may expect. */
    public Result resultWithMoves() {
        ObjectNode all = Json.object().setAll((ObjectNode) result().json());
        Moves.MEMBERS.stream().filter(json::has).forEach(name -> all.set(name, json.path(name)));
        return new Result(all);
    }

    public List<Warning> warnings() {
        return json.path("warnings").valueStream().map(Warning::new).toList();
    }

    /** The readings of open points that it relied on. */
    public List<UsedReading> readings() {
        return json.path("readings").valueStream().map(UsedReading::new).toList();
    }

    public List<TraceStep> trace() {
        return json.path("trace").valueStream().map(TraceStep::new).toList();
    }

    public TraceStep step(int index) {
        return new TraceStep(json.path("trace").path(index));
    }

    /** Of the warnings that the rules raised. */
    public List<String> warningCodes() {
        return warnings().stream()
                .filter(warning -> !warning.isOfImport())
                .map(Warning::code)
                .toList();
    }

    /** A copy with a {@code message} on each step and warning, and a {@code reason} on each award. */
    public ObjectNode worded(Wording wording) {
        return worded(wording, Map.of());
    }

    /** The same, calling people by these names, which are by id. Anyone else is called by the id. */
    public ObjectNode worded(Wording wording, Map<String, String> names) {
        ObjectNode worded = Json.object().setAll((ObjectNode) json);
        List<String> messages = new ArrayList<>();
        ArrayNode trace = worded.putArray("trace");
        for (TraceStep step : trace()) {
            String message = step.sentence(wording, names);
            messages.add(message);
            trace.add(told(step.json(), message));
        }
        ArrayNode warnings = worded.putArray("warnings");
        warnings()
                .forEach(warning -> warnings.add(
                        warning.isOfImport()
                                ? warning.ofImportIn(wording.language())
                                : told(warning.json(), messages.get(warning.step()))));
        JsonNode result = result().json().deepCopy();
        for (JsonNode award : result.findParents(Award.REASON_STEPS).stream()
                .filter(row -> row.has(Award.CLAUSES))
                .toList()) {
            StringJoiner reason = new StringJoiner(" ");
            award.path(Award.REASON_STEPS).forEach(step -> reason.add(messages.get(step.asInt())));
            ((ObjectNode) award).put(Award.REASON, reason.toString());
        }
        for (JsonNode obstacle : result.path(Result.OBSTACLES)) {
            if (obstacle instanceof ObjectNode told
                    && told.path(TraceStep.PLACE).isInt()) {
                told.put(
                        TraceStep.MESSAGE,
                        messages.get(told.path(TraceStep.PLACE).asInt()));
            }
        }
        return worded.set("result", result);
    }

    /** For showing: an own plan's values stand among the members of the result and of each award, under their terms. */
    public Decision withValuesSpread(Plan plan) {
        OwnPlan own = plan.own();
        if (own == null) {
            return this;
        }
        StepChain chain = own.chain(kind());
        ObjectNode result = result().json().deepCopy();
        result.path(Result.AWARDS).forEach(award -> spread((ObjectNode) award, chain.shown(true)));
        result.path(Result.OBSTACLES).forEach(obstacle -> ((ObjectNode) obstacle).remove(TraceStep.PLACE));
        spread(result, chain.shown(false));
        if (chain.giving(Gives.OBSTACLE).isEmpty()) {
            result.remove(Result.ALLOWED);
        }
        return new Decision(Json.object().<ObjectNode>setAll((ObjectNode) json).set("result", result));
    }

    private static void spread(ObjectNode holder, List<Term> terms) {
        JsonNode values = holder.path(Result.VALUES);
        holder.remove(Result.VALUES);
        terms.stream()
                .filter(term -> values.has(term.field()))
                .forEach(term -> holder.set(term.key(), values.path(term.field())));
    }

    /** A part of it, to show to someone who may not see the rest. Places in the trace are still those of the whole. */
    public Decision extract(
            List<Award> awards,
            List<TraceStep> steps,
            List<Warning> warnings,
            List<UsedReading> readings,
            boolean provisional) {
        ObjectNode part = Json.object().setAll((ObjectNode) json);
        part.remove(Moves.MEMBERS);
        part.putObject("result")
                .put(Result.PROVISIONAL, provisional)
                .putArray(Result.AWARDS)
                .addAll(awards.stream().map(Award::json).toList());
        part.putArray("trace").addAll(steps.stream().map(TraceStep::json).toList());
        part.putArray("warnings").addAll(warnings.stream().map(Warning::json).toList());
        part.putArray("readings")
                .addAll(readings.stream().map(UsedReading::json).toList());
        return new Decision(part);
    }

    private static ObjectNode told(JsonNode item, String message) {
        return Json.object().<ObjectNode>setAll((ObjectNode) item).put(TraceStep.MESSAGE, message);
    }

    /** Every clause that its steps, warnings and readings cite. */
    public Set<String> clauses() {
        return Stream.of(
                        trace().stream().flatMap(step -> step.clauses().stream()),
                        warnings().stream()
                                .filter(warning -> !warning.isOfImport())
                                .map(Warning::clause),
                        readings().stream().map(UsedReading::clause))
                .flatMap(clauses -> clauses)
                .collect(Collectors.toSet());
    }
}
