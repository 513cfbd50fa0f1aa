package allot.engine.steps;

import allot.base.IsoDay;
import allot.base.Json;
import allot.base.Limits;
import allot.engine.drl.Exact;
import allot.plan.Format;
import allot.plan.formula.Word;
import allot.plan.formula.steps.Several;
import allot.plan.formula.values.Fraction;
import allot.plan.own.Term;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of an own plan as JSON holds them, where 12.5 is 12.5%. */
public record ValueJson(StepChain chain) {
    private static final int PLACES_KEPT = 12;
    private static final int LONGEST_ENDING = 40;

    /** From valid facts or from the trace; null where it is not given. */
    static @Nullable Object read(Format format, JsonNode json, Function<String, Word> words) {
        if (json.isMissingNode() || json.isNull()) {
            return null;
        }
        return switch (format) {
            case COUNT, YEAR -> Fraction.of(json.longValue());
            case MONEY, NUMBER -> number(json);
            case PERCENT -> number(json).dividedBy(Fraction.HUNDRED);
            case DAY -> IsoDay.parse(json.asText());
            case FLAG -> json.booleanValue();
            case CHOICE, TEXT -> words.apply(json.asText());
        };
    }

    /** A decimal that does not end is cut at twelve places. Money has two at least, and is never rounded. */
    public static JsonNode inResult(Format format, Fraction value) {
        if (format.isWhole() && value.isWhole()) {
            return Json.value(value.longValue());
        }
        Fraction number = format == Format.PERCENT ? value.times(Fraction.HUNDRED) : value;
        BigDecimal decimal =
                number.ending(LONGEST_ENDING).orElseGet(() -> number.decimal(PLACES_KEPT, RoundingMode.DOWN));
        return Json.value(
                format == Format.MONEY && decimal.scale() < 2
                        ? decimal.setScale(2, RoundingMode.UNNECESSARY)
                        : decimal);
    }

    JsonNode inResult(Format format, @Nullable Object value) {
        return written(format, value, true);
    }

    /** For another decision to compute from, so a number that no decimal fact can hold goes as a fraction. */
    JsonNode asFact(Format format, Object value) {
        if (value instanceof Fraction fraction && !format.isWhole()) {
            Fraction number = format == Format.PERCENT ? fraction.times(Fraction.HUNDRED) : fraction;
            return Json.value(number.ending(Limits.DECIMALS)
                    .filter(Limits::allow)
                    .<Object>map(decimal -> decimal)
                    .orElse(number.top() + "/" + number.bottom()));
        }
        return inResult(format, value);
    }

    /** A decimal that does not end keeps enough digits to compare with any threshold as the fraction would. */
    JsonNode onTrace(Format format, @Nullable Object value) {
        return written(format, value, false);
    }

    private JsonNode written(Format format, @Nullable Object value, boolean inResult) {
        if (value instanceof Fraction fraction) {
            if (inResult || (format.isWhole() && fraction.isWhole())) {
                return inResult(format, fraction);
            }
            Fraction number = format == Format.PERCENT ? fraction.times(Fraction.HUNDRED) : fraction;
            return Json.value(number.ending(Limits.DECIMALS)
                    .orElseGet(() -> Exact.quotient(new BigDecimal(number.top()), new BigDecimal(number.bottom()))));
        }
        if (value instanceof Several.Column column) {
            ArrayNode items = Json.array();
            column.values().forEach(item -> items.add(written(format, item, inResult)));
            return items;
        }
        if (value instanceof Several several) {
            ObjectNode object = Json.object();
            for (int i = 0; i < several.keys().size(); i++) {
                Term term = chain.slot(several.keys().get(i)).orElseThrow().term();
                object.set(
                        inResult ? term.field() : term.key(),
                        written(term.format(), several.values().get(i), inResult));
            }
            return object;
        }
        return value == null ? NullNode.getInstance() : Json.value(value instanceof Word word ? word.text() : value);
    }

    private static Fraction number(JsonNode json) {
        if (json.isNumber()) {
            return Fraction.of(json.decimalValue());
        }
        String[] parts = json.asText().split("/", -1);
        Fraction top = Fraction.of(new BigDecimal(parts[0]));
        return parts.length == 1 ? top : top.dividedBy(Fraction.of(new BigDecimal(parts[1])));
    }
}
