package allot.plan;

import allot.base.Json;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Text;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts values and sentences into a language. In a sentence, <code>{name}</code> stands for a value as the vocabulary
 * words it, and <code>{#name}</code> for a count without its noun.
 */
public record Wording(Plan plan, Language language) {
    private static final Pattern PLACE = Pattern.compile("\\{(#?)([A-Za-z0-9]+)}");

    /** More decimals than a fact can have mean a quotient, which is shown cut short. */
    private static final int QUOTIENT_DIGITS = Limits.SIGNIFICANT_DIGITS + 1;

    private static final int QUOTIENT_DECIMALS_SHOWN = 4;

    /** The names that a sentence has places for. */
    public static Set<String> places(Text sentence) {
        return PLACE.matcher(sentence.en() + sentence.pl())
                .results()
                .map(place -> place.group(2))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A copy of a decision with a {@code message} on each step and warning, and a {@code reason} on each award. */
    public ObjectNode decision(JsonNode decision) {
        ObjectNode worded = Json.object().setAll((ObjectNode) decision);
        List<String> messages = new ArrayList<>();
        ArrayNode trace = worded.putArray("trace");
        for (JsonNode step : decision.path("trace")) {
            String message = step(step);
            messages.add(message);
            trace.addObject().<ObjectNode>setAll((ObjectNode) step).put("message", message);
        }
        ArrayNode warnings = worded.putArray("warnings");
        for (JsonNode warning : decision.path("warnings")) {
            warnings.addObject()
                    .<ObjectNode>setAll((ObjectNode) warning)
                    .put("message", messages.get(warning.path("step").asInt()));
        }
        JsonNode result = decision.path("result").deepCopy();
        for (JsonNode award : result.findParents("reasonSteps")) {
            Stream<String> sentences = award.path("reasonSteps").valueStream().map(step -> messages.get(step.asInt()));
            ((ObjectNode) award).put("reason", sentences.collect(Collectors.joining(" ")));
        }
        return worded.set("result", result);
    }

    /** The sentence of a trace step, from its rule and the values it used and gave. */
    public String step(JsonNode step) {
        String rule = step.path("rule").asText();
        String sentence =
                plan.sentences().getOrDefault(rule, new Text(rule, rule)).in(language);
        StringBuilder worded = new StringBuilder();
        Matcher place = PLACE.matcher(sentence);
        int done = 0;
        while (place.find()) {
            JsonNode value = valueIn(step, place.group(2));
            worded.append(sentence, done, place.start())
                    .append(place.group(1).isEmpty() ? counted(place.group(2), value) : value(place.group(2), value));
            done = place.end();
        }
        return worded.append(sentence, done, sentence.length()).toString();
    }

    /** A step's value of that name: an output, else an input, else its participant, pool or subject. */
    public static JsonNode valueIn(JsonNode step, String name) {
        JsonNode output = step.path("outputs").path(name);
        JsonNode input = step.path("inputs").path(name);
        return !output.isMissingNode() ? output : !input.isMissingNode() ? input : step.path(name);
    }

    /** A value with its noun, where the vocabulary gives it one: "9,000 warrants". */
    public String counted(String name, JsonNode value) {
        Vocabulary.Name entry = plan.vocabulary().names().get(name);
        Vocabulary.Noun noun = entry == null || entry.noun() == null
                ? null
                : plan.vocabulary().nouns().get(entry.noun());
        return noun == null || !value.isIntegralNumber()
                ? value(name, value)
                : value(name, value) + " " + noun.after(value.longValue(), language);
    }

    /** A value as a decision or facts hold it, in this language's notation. */
    public String value(String name, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "…";
        }
        if (value.isArray()) {
            return value.valueStream().map(item -> value(name, item)).collect(Collectors.joining(", "));
        }
        return switch (plan.vocabulary().format(name)) {
            case MONEY -> decimal(value, 2) + "\u00a0zł";
            case PERCENT -> decimal(value, 0) + "%";
            case NUMBER, COUNT -> decimal(value, 0);
            case DAY -> language.day(LocalDate.parse(value.asText()));
            case CHOICE -> plan.vocabulary().choice(value.asText()).in(language);
            case FLAG -> (value.asBoolean() ? new Text("yes", "tak") : new Text("no", "nie")).in(language);
            case YEAR, TEXT -> value.asText();
        };
    }

    private String decimal(JsonNode value, int fewestDecimals) {
        BigDecimal number = new BigDecimal(value.asText()).stripTrailingZeros();
        if (number.precision() >= QUOTIENT_DIGITS) {
            return language.number(number.setScale(QUOTIENT_DECIMALS_SHOWN, RoundingMode.DOWN)) + "…";
        }
        return language.number(number.setScale(
                number.scale() > 0 ? Math.max(number.scale(), fewestDecimals) : 0, RoundingMode.UNNECESSARY));
    }
}
