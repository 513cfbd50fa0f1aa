package allot.web.form;

import allot.base.Json;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import allot.web.form.Control.Option;
import allot.web.messages.FormMessages;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Makes the controls of a form from the schema, the entries and the errors. */
record Controls(Wording wording, Map<String, String> errors) {

    Control of(Field facts, JsonNode entries) {
        return of(facts, Need.ALWAYS, "", entries, Set.of());
    }

    private Control of(Field field, Need need, String at, JsonNode entry, Set<String> spareFields) {
        Shape shape = Shape.of(field);
        Set<String> spare = shape == Shape.ROWS ? spareColumns(field, at, entry) : Set.of();
        List<Control> parts =
                switch (shape) {
                    case GROUP -> fields(field, at, entry, spareFields);
                    case ROWS ->
                        IntStream.range(0, entry.size())
                                .mapToObj(
                                        row -> of(field.element(), Need.ALWAYS, at + "/" + row, entry.get(row), spare))
                                .toList();
                    case LINE, CHOICE, TICKS, SERIES -> List.of();
                };
        return new Control(
                at,
                shape.name().toLowerCase(Locale.ROOT),
                label(field),
                meaning(field, at),
                hint(field, shape),
                need,
                (field.type() == Field.Type.DECIMAL || field.type() == Field.Type.COUNT)
                        && vocabulary().format(field.name()) != Format.YEAR,
                spareFields.contains(field.name()),
                entry.asText(),
                errors.getOrDefault(at, ""),
                options(field, entry),
                parts,
                shape == Shape.ROWS ? fields(field.element(), at, Json.object(), spare) : List.of());
    }

    /** What only the register supplies is shown where it has a value, as in a scenario. */
    private List<Control> fields(Field group, String at, JsonNode entry, Set<String> spare) {
        return group.fields().values().stream()
                .filter(each -> !each.isOnlyFromRegister()
                        || (at.isEmpty() ? !Entries.isBlank(entry.path(each.name())) : !spare.contains(each.name())))
                .map(each -> of(each, Need.of(each, group), at + "/" + each.name(), entry.path(each.name()), spare))
                .toList();
    }

    /** A table that is still empty shows all its columns. */
    private Set<String> spareColumns(Field list, String at, JsonNode rows) {
        return list.element().fields().values().stream()
                .filter(column -> column.isOnlyFromRegister() || (!column.required() && !Entries.isBlank(rows)))
                .filter(column -> !column.schema().has(Field.ALWAYS_SHOWN))
                .map(Field::name)
                .filter(name -> IntStream.range(0, rows.size())
                        .allMatch(row -> Entries.isBlank(rows.get(row).path(name))
                                && !errors.containsKey(at + "/" + row + "/" + name)))
                .collect(Collectors.toSet());
    }

    String label(Field field) {
        String written = vocabulary().label(field.name()).in(wording.language());
        // A list is named as formulas read it, "over years", and here it is a heading.
        String label = field.element().type() == Field.Type.OBJECT ? StringUtils.capitalize(written) : written;
        return switch (vocabulary().format(field.name())) {
            case MONEY -> label + " (" + vocabulary().currencySign() + ")";
            case PERCENT -> label + " (%)";
            default -> label;
        };
    }

    /** An own plan's lawyer explains their own facts, but not those that Allot gives every plan. */
    private String meaning(Field field, String at) {
        FormMessages words = Messages.form(wording.language());
        String written =
                field.schema().path("x-meaning").path(wording.language().tag()).asText();
        if (!written.isEmpty() || field.schema().has("x-term") || wording.plan().own() == null) {
            return written;
        }
        return switch (at.replaceFirst("/[0-9]+/", "/")) {
            case "/period" -> words.meaningPeriod();
            case "/asOf" -> words.meaningAsOf();
            case "/participant", "/participants/id" -> words.meaningId();
            case "/participants/name" -> words.meaningName();
            case "/participants" -> words.meaningParticipants();
            default -> "";
        };
    }

    private String hint(Field field, Shape shape) {
        FormMessages words = Messages.form(wording.language());
        JsonNode fallback = field.fallback();
        if (fallback != null && fallback.isValueNode()) {
            return words.controlIfEmpty(shape == Shape.CHOICE ? option(field, fallback.asText()) : fallback.asText());
        }
        return shape == Shape.SERIES
                ? words.controlSeriesHint()
                : field.type() == Field.Type.DAY ? words.controlDayHint() : "";
    }

    private List<Option> options(Field field, JsonNode entry) {
        Set<String> chosen = (entry.isArray() ? entry.valueStream() : Stream.of(entry))
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        return (field.type() == Field.Type.FLAG
                        ? List.of("true", "false")
                        : field.element().choices())
                .stream()
                        .map(value -> new Option(value, option(field, value), chosen.contains(value)))
                        .toList();
    }

    String option(Field field, String value) {
        return field.type() == Field.Type.FLAG
                ? wording.value(field.name(), Json.value(value.equals("true")))
                : vocabulary().choice(value).in(wording.language());
    }

    private Vocabulary vocabulary() {
        return wording.plan().vocabulary();
    }
}
