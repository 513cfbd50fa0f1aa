package allot.web.form;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.base.notation.Money;
import allot.base.notation.Numbers;
import allot.base.notation.Numbers.Mark;
import allot.base.notation.Numbers.Unit;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import allot.web.Submission;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What stands in the fields of a form: a tree in the shape of the facts, whose leaves are the text as typed. Each field
 * is named by its fact's JSON pointer, and a list's own pointer holds its number of rows.
 */
final class Entries {
    private Entries() {}

    static JsonNode submitted(Field field, String at, Submission sent) {
        return switch (Shape.of(field)) {
            case LINE, CHOICE, SERIES -> new TextNode(sent.value(at));
            case TICKS -> Json.tree(sent.values(at));
            case GROUP -> group(field, each -> submitted(each, at + "/" + each.name(), sent));
            case ROWS -> {
                String count = sent.value(at);
                int rows = count.matches("[0-9]{1,4}") ? Math.min(Integer.parseInt(count), Limits.LIST_ITEMS) : 0;
                ArrayNode list = Json.array();
                IntStream.range(0, rows).forEach(row -> list.add(submitted(field.element(), at + "/" + row, sent)));
                yield list;
            }
        };
    }

    /** The entries that stand for these facts. A fact that is missing has an empty entry. */
    static JsonNode of(Field field, JsonNode facts, Wording wording) {
        return switch (Shape.of(field)) {
            case LINE -> new TextNode(written(field, facts, wording));
            case CHOICE -> new TextNode(facts.asText(""));
            case SERIES ->
                new TextNode(facts.valueStream()
                        .map(item -> written(field.element(), item, wording))
                        .collect(Collectors.joining("; ")));
            case TICKS -> Json.tree(facts.valueStream().map(JsonNode::asText).toList());
            case GROUP -> group(field, each -> of(each, facts.path(each.name()), wording));
            case ROWS ->
                Json.array()
                        .addAll(facts.valueStream()
                                .map(row -> of(field.element(), row, wording))
                                .toList());
        };
    }

    /** The facts that the entries stand for. Text that cannot be read is reported, and stays as it was typed. */
    static JsonNode facts(
            Field field, String at, JsonNode entry, Vocabulary vocabulary, BiConsumer<String, Bilingual> report) {
        return switch (Shape.of(field)) {
            case LINE, CHOICE -> read(field, at, entry.asText().strip(), vocabulary, report);
            case TICKS -> entry;
            case SERIES ->
                Json.array()
                        .addAll(Stream.of(entry.asText().split(";"))
                                .filter(item -> !item.isBlank())
                                .map(item -> read(field.element(), at, item.strip(), vocabulary, report))
                                .toList());
            case GROUP -> {
                ObjectNode facts = Json.object();
                for (Field each : field.fields().values()) {
                    JsonNode own = entry.path(each.name());
                    if (!isBlank(own) || (each.required() && own.isContainerNode())) {
                        facts.set(each.name(), facts(each, at + "/" + each.name(), own, vocabulary, report));
                    }
                }
                yield facts;
            }
            case ROWS -> {
                ArrayNode facts = Json.array();
                entry.forEach(
                        row -> facts.add(facts(field.element(), at + "/" + facts.size(), row, vocabulary, report)));
                yield facts;
            }
        };
    }

    static boolean isBlank(JsonNode entry) {
        return entry.isContainerNode()
                ? entry.valueStream().allMatch(Entries::isBlank)
                : entry.asText().isBlank();
    }

    static void dropBlankRows(JsonNode entry) {
        entry.forEach(Entries::dropBlankRows);
        if (entry instanceof ArrayNode rows) {
            rows.removeIf(Entries::isBlank);
        }
    }

    private static ObjectNode group(Field field, Function<Field, JsonNode> entry) {
        ObjectNode group = Json.object();
        field.fields().values().forEach(each -> group.set(each.name(), entry.apply(each)));
        return group;
    }

    private static JsonNode read(
            Field field, String at, String typed, Vocabulary vocabulary, BiConsumer<String, Bilingual> report) {
        try {
            return switch (field.type()) {
                case DECIMAL, COUNT -> number(field, vocabulary, typed);
                case DAY -> Json.value(Dates.read(typed));
                case FLAG -> Json.value(typed.equals("true"));
                case TEXT, OBJECT, LIST -> new TextNode(typed);
            };
        } catch (Refusal unreadable) {
            report.accept(at, unreadable.detail());
            return new TextNode(typed);
        }
    }

    private static JsonNode number(Field field, Vocabulary vocabulary, String typed) {
        Format format = vocabulary.format(field.name());
        boolean whole = field.type() == Field.Type.COUNT;
        Numbers.Reading reading = Numbers.read(
                format == Format.MONEY ? Money.without(vocabulary.currencySign(), typed) : typed,
                whole ? Mark.NEITHER : format == Format.PERCENT ? Mark.EITHER : Mark.UNKNOWN);
        Unit unit = format == Format.PERCENT
                ? Unit.PERCENT
                : format == Format.MONEY && Money.isSignOf(vocabulary.currencySign(), Money.ZLOTY)
                        ? Unit.ZLOTY
                        : Unit.NONE;
        if (reading.unit() != Unit.NONE && reading.unit() != unit) {
            throw notANumber(Bilingual.in(language -> Messages.form(language).errorsWrongUnit()));
        }
        if (whole && reading.value().scale() > 0) {
            throw notANumber(Bilingual.in(language -> Messages.form(language).errorsNotWhole()));
        }
        return whole ? Json.value(reading.value().longValueExact()) : Json.value(reading.value());
    }

    private static Refusal notANumber(Bilingual detail) {
        return new Refusal(Refusal.Reason.INVALID, "not-a-number", detail);
    }

    /** A value in the language's notation, unless that could be read in two ways, as 1,250 can. */
    private static String written(Field field, JsonNode fact, Wording wording) {
        String plain = fact.asText("");
        Language language = wording.language();
        if (field.type() == Field.Type.DAY && language == Language.PL) {
            return plain.replaceFirst("^([0-9]{4})-([0-9]{2})-([0-9]{2})$", "$3.$2.$1");
        }
        boolean amount = (field.type() == Field.Type.DECIMAL || field.type() == Field.Type.COUNT)
                && wording.plan().vocabulary().format(field.name()) != Format.YEAR;
        if (!amount || !(fact.isNumber() || plain.matches("-?[0-9]{1,100}(\\.[0-9]{1,100})?"))) {
            return plain;
        }
        BigDecimal number = new BigDecimal(plain);
        if (!Limits.allow(number)) {
            return plain;
        }
        String local = language.number(number).replace('\u00a0', ' ');
        if (!local.matches("-?[0-9]{1,3}[.,][0-9]{3}")) {
            return local;
        }
        return number.scale() > 0 ? local + "0" : number.toPlainString();
    }
}
