package allot.engine.decision;

import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One firing of a rule or a table's row. */
public record TraceStep(JsonNode json) {
    /** What a sentence may name besides the step's inputs and outputs. */
    public static final List<String> ABOUT = List.of(Award.PARTICIPANT, Award.POOL, "subject");

    /** The member by which a warning or a reading points at a step. */
    public static final String PLACE = "step";

    public static final String MESSAGE = "message";

    /** The source of a step of an own plan that is no single row. */
    public static final String OF_STEP = "step";

    /** The id of its sentence, where that is not its rule's. */
    public static final String SENTENCE = "sentence";

    /** The rows that applied, where one step stands for several. */
    public static final String ROWS = "rows";

    public String rule() {
        return json.path("rule").asText();
    }

    public String source() {
        return json.path("source").asText();
    }

    public String clause() {
        return json.path("clause").asText();
    }

    /** Whether a formula or a table's row made it, rather than DRL. */
    public boolean isOwnStep() {
        return source().equals(OF_STEP) || table().isPresent();
    }

    /** Its rule, and the rows that it stands for. */
    public List<String> rules() {
        return withOthers(rule(), json.path(ROWS));
    }

    /** Its clause, and those of the rows that it stands for. */
    public List<String> clauses() {
        return withOthers(clause(), json.path(Award.CLAUSES));
    }

    /** Nearly every step has no others, and recording asks this of each. */
    private static List<String> withOthers(String own, JsonNode others) {
        return others.isEmpty()
                ? List.of(own)
                : Stream.concat(Stream.of(own), others.valueStream().map(JsonNode::asText))
                        .distinct()
                        .toList();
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

    /** Whether it has any effect but to keep a right, be it one of a plan's own. */
    public boolean takesAway() {
        return outputs().hasNonNull(Effect.NAME) && !effect().equals(Optional.of(Effect.KEEPS));
    }

    /** Whether its answer to a yes-or-no question is no. */
    public boolean disallows() {
        return !outputs().path(Result.ALLOWED).asBoolean(true);
    }

    /** Whether it is about this person, or about nobody in particular. */
    public boolean concerns(String participant) {
        return participant().map(participant::equals).orElse(true);
    }

    /** Empty until the decision is put into words. */
    public String message() {
        return json.path(MESSAGE).asText();
    }

    /** Its value of that name: an output, else an input, else its participant, pool or subject. */
    public JsonNode value(String name) {
        JsonNode input = inputs().get(name);
        JsonNode output = outputs().get(name);
        return output != null ? output : input != null ? input : json.path(name);
    }

    /** Its rule's sentence, with the values that it used and gave. */
    public String sentence(Wording wording) {
        return sentence(wording, Map.of());
    }

    public String sentence(Wording wording, Map<String, String> names) {
        return wording.sentence(json.path(SENTENCE).asText(rule()), place -> {
            JsonNode value = value(place);
            String name = place.equals(Award.PARTICIPANT) ? names.get(value.asText()) : null;
            return name == null ? value : TextNode.valueOf(name);
        });
    }
}
