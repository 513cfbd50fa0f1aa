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

/** Makes the controls of a form from the schema, the entries and the errors. */
record Controls(Wording wording, Map<String, String> errors) {

    Control of(Field field, String at, JsonNode entry, Set<String> spareFields) {
        Shape shape = Shape.of(field);
        Set<String> spare = shape == Shape.ROWS ? spareColumns(field, at, entry) : Set.of();
        List<Control> parts =
                switch (shape) {
                    case GROUP -> fields(field, at, entry, spareFields);
                    case ROWS ->
                        IntStream.range(0, entry.size())
                                .mapToObj(row -> of(field.element(), at + "/" + row, entry.get(row), spare))
                                .toList();
                    case LINE, CHOICE, TICKS, SERIES -> List.of();
                };
        return new Control(
                at,
                shape.name().toLowerCase(Locale.ROOT),
                label(field),
                hint(field, shape),
                field.required(),
                (field.type() == Field.Type.DECIMAL || field.type() == Field.Type.COUNT)
                        && vocabulary().format(field.name()) != Format.YEAR,
                spareFields.contains(field.name()),
                entry.asText(),
                errors.getOrDefault(at, ""),
                options(field, entry),
                parts,
                shape == Shape.ROWS ? fields(field.element(), at, Json.object(), spare) : List.of());
    }

    private List<Control> fields(Field group, String at, JsonNode entry, Set<String> spare) {
        return group.fields().values().stream()
                .map(each -> of(each, at + "/" + each.name(), entry.path(each.name()), spare))
                .toList();
    }

    /** A table that is still empty shows all its columns. */
    private Set<String> spareColumns(Field list, String at, JsonNode rows) {
        return list.element().fields().values().stream()
                .filter(column -> !column.required() && !Entries.isBlank(rows))
                .map(Field::name)
                .filter(name -> IntStream.range(0, rows.size())
                        .allMatch(row -> Entries.isBlank(rows.get(row).path(name))
                                && !errors.containsKey(at + "/" + row + "/" + name)))
                .collect(Collectors.toSet());
    }

    private String label(Field field) {
        String label = vocabulary().label(field.name()).in(wording.language());
        return switch (vocabulary().format(field.name())) {
            case MONEY -> label + " (" + vocabulary().currencySign() + ")";
            case PERCENT -> label + " (%)";
            default -> label;
        };
    }

    private String hint(Field field, Shape shape) {
        FormMessages words = Messages.form(wording.language());
        String meaning =
                field.schema().path("x-meaning").path(wording.language().tag()).asText();
        if (!meaning.isEmpty()) {
            return field.type() == Field.Type.DAY ? meaning + " (" + words.controlDayHint() + ")" : meaning;
        }
        return shape == Shape.SERIES
                ? words.controlSeriesHint()
                : field.type() == Field.Type.DAY ? words.controlDayHint() : "";
    }

    private List<Option> options(Field field, JsonNode entry) {
        Set<String> chosen = (entry.isArray() ? entry.valueStream() : Stream.of(entry))
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        boolean flag = field.type() == Field.Type.FLAG;
        return (flag ? List.of("true", "false") : field.element().choices())
                .stream()
                        .map(value -> new Option(
                                value,
                                flag
                                        ? wording.value(field.name(), Json.value(value.equals("true")))
                                        : vocabulary().choice(value).in(wording.language()),
                                chosen.contains(value)))
                        .toList();
    }

    private Vocabulary vocabulary() {
        return wording.plan().vocabulary();
    }
}
