package allot.engine.facts;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads each value as its field's type, and reports those that are spelled wrongly and the fields that are unknown. */
final class FactReader {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,100}(\\.[0-9]{1,100})?");
    private static final Pattern GROUPED = Pattern.compile("-?[0-9]{1,3}(([.,])[0-9]{3})(\\2[0-9]{3}){1,4}");

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    private final BiConsumer<String, Bilingual> report;
    private int unknownFields;

    FactReader(BiConsumer<String, Bilingual> report) {
        this.report = report;
    }

    JsonNode read(Field field, JsonNode json, String at) {
        if (json.isNull() && !at.isEmpty()) {
            return fault(
                    at,
                    field.required()
                            ? Bilingual.of(
                                    "A value is required here, not null.", "Tu wymagana jest wartość, a nie null.")
                            : Bilingual.of(
                                    "Leave the field out instead of sending null.",
                                    "Pomiń to pole, zamiast wysyłać null."));
        }
        return switch (field.type()) {
            case OBJECT ->
                json.isObject()
                        ? object(field, json, at)
                        : fault(at, Bilingual.of("This must be a JSON object.", "To musi być obiekt JSON."));
            case LIST ->
                json.isArray()
                        ? list(field, json, at)
                        : fault(at, Bilingual.of("This must be a JSON array.", "To musi być tablica JSON."));
            case DECIMAL -> field.isFraction(json) ? json : decimal(json, at);
            case COUNT -> count(json, at);
            case DAY -> day(json, at);
            case FLAG ->
                json.isBoolean()
                        ? json
                        : fault(at, Bilingual.of("This must be true or false.", "To musi być true albo false."));
            case TEXT -> text(field, json, at);
        };
    }

    private JsonNode object(Field field, JsonNode json, String at) {
        ObjectNode read = Json.object();
        for (Map.Entry<String, JsonNode> member : json.properties()) {
            Field known = field.fields().get(member.getKey());
            if (known != null) {
                read.set(known.name(), read(known, member.getValue(), at + "/" + known.name()));
            } else if (unknownFields++ < 1000) {
                report.accept(
                        at + "/"
                                + Spelling.shortened(member.getKey())
                                        .replace("~", "~0")
                                        .replace("/", "~1"),
                        Bilingual.of(
                                "There is no such field. %s",
                                "Nie ma takiego pola. %s",
                                new Suggestion(member.getKey(), field.fields().keySet())
                                        .sentence("The nearest known one is \"%s\".", "Najbliższe znane to „%s”.")));
            }
        }
        return read;
    }

    private JsonNode list(Field field, JsonNode json, String at) {
        int most = field.schema().path("maxItems").asInt(Limits.LIST_ITEMS);
        if (json.size() > Math.min(most, Limits.LIST_ITEMS)) {
            Bilingual detail = Bilingual.of(
                    "%s has %s items; the limit is %s.",
                    "Liczba pozycji w %s to %s; limit wynosi %s.", at, json.size(), Math.min(most, Limits.LIST_ITEMS));
            throw new Refusal(Reason.TOO_LARGE, "too-large", detail, null, List.of(new Refusal.Fault(at, detail)));
        }
        ArrayNode read = Json.array();
        json.forEach(item -> read.add(read(field.element(), item, at + "/" + read.size())));
        return read;
    }

    private JsonNode decimal(JsonNode json, String at) {
        if (!json.isNumber()
                && !(json.isTextual() && DECIMAL.matcher(json.asText()).matches())) {
            return fault(
                    at,
                    Bilingual.of(
                            "Write a decimal with digits and at most one point, such as \"%s\".",
                            "Liczbę zapisz cyframi, najwyżej z jedną kropką, na przykład \"%s\".",
                            rightSpelling(json.asText())));
        }
        BigDecimal number = json.isNumber() ? json.decimalValue() : new BigDecimal(json.asText());
        return Limits.allow(number) ? DecimalNode.valueOf(number.stripTrailingZeros()) : tooManyDigits(at);
    }

    /** What the sender most likely meant, where only one thing can have been meant. */
    private static String rightSpelling(String typed) {
        String bare = Spelling.shortened(typed).replaceAll("[\\s\\u00a0\\u202f%]|zł|PLN", "");
        if (GROUPED.matcher(bare).matches()) {
            return bare.replaceAll("[.,]", "");
        }
        String pointed = bare.matches("-?[0-9]{1,3},[0-9]{3}") ? "" : bare.replace(',', '.');
        return DECIMAL.matcher(pointed).matches() ? pointed : "1250.50";
    }

    private JsonNode count(JsonNode json, String at) {
        if (json.isNumber() && !Limits.allow(json.decimalValue())) {
            return tooManyDigits(at);
        }
        return json.isNumber() && json.decimalValue().stripTrailingZeros().scale() <= 0
                ? Json.value(json.decimalValue().longValueExact())
                : fault(
                        at,
                        Bilingual.of(
                                "This must be a whole number, without quotation marks.",
                                "To musi być liczba całkowita, bez cudzysłowu."));
    }

    private JsonNode day(JsonNode json, String at) {
        if (!json.isTextual() || !IsoDay.looksLikeOne(json.asText())) {
            return fault(
                    at,
                    Bilingual.of(
                            "Write a day as year-month-day with no time or zone, such as \"2021-04-30\".",
                            "Datę zapisz jako rok-miesiąc-dzień, bez godziny i strefy, na przykład \"2021-04-30\"."));
        }
        try {
            int year = IsoDay.parse(json.asText()).getYear();
            return year >= FIRST_YEAR && year <= LAST_YEAR
                    ? json
                    : fault(
                            at,
                            Bilingual.of(
                                    "The year must be from %s to %s.",
                                    "Rok musi być z zakresu od %s do %s.", FIRST_YEAR, LAST_YEAR));
        } catch (DateTimeParseException e) {
            return fault(at, Bilingual.of("The calendar has no %s.", "W kalendarzu nie ma dnia %s.", json.asText()));
        }
    }

    private JsonNode text(Field field, JsonNode json, String at) {
        if (!json.isTextual()) {
            String example = field.choices().isEmpty()
                    ? "p1"
                    : Spelling.nearest(json.asText(), field.choices()).orElseThrow();
            return fault(
                    at,
                    Bilingual.of(
                            "This must be text in quotation marks, such as \"%s\".",
                            "To musi być tekst w cudzysłowie, na przykład \"%s\".", example));
        }
        return Spelling.isPrintable(json.asText())
                ? json
                : fault(
                        at,
                        Bilingual.of(
                                "Text may not be blank or hold control characters.",
                                "Tekst nie może być pusty ani zawierać znaków sterujących."));
    }

    private JsonNode tooManyDigits(String at) {
        return fault(
                at,
                Bilingual.of(
                        "A number has at most %s digits before the point, %s after it, and %s significant digits.",
                        "Liczba ma najwyżej %s cyfr przed kropką, %s po niej i %s cyfry znaczące.",
                        Limits.WHOLE_DIGITS,
                        Limits.DECIMALS,
                        Limits.SIGNIFICANT_DIGITS));
    }

    private JsonNode fault(String at, Bilingual message) {
        report.accept(at, message);
        return NullNode.getInstance();
    }
}
