package allot.web.form;

import allot.base.Json;
import allot.engine.decision.Decision;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Vocabulary;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The facts with which a form was filled from another case, less those known to outlast its period. They travel with the
 * form, so that it can tell them from what was typed later. When another period is chosen, those of one period
 * ({@code x-ofPeriod}) are emptied. Where the plan does not say, the person is asked.
 *
 * @param json the period, and each fact as it stood in its field, by a pointer that has a row's key in place of its number
 */
record CarriedFacts(ObjectNode json) {
    private static final String MARK = "x-ofPeriod";

    /**
     * One filled field.
     *
     * @param key its place in {@link #json}
     */
    record Entry(Field field, ObjectNode holder, String pointer, String key) {
        String typed() {
            return holder.path(field.name()).asText().strip();
        }

        /** The same for every row of a table. */
        String column() {
            return pointer.replaceAll("/[0-9]+/", "/");
        }

        boolean isOfOnePeriod() {
            return field.schema().path(MARK).asBoolean();
        }
    }

    static CarriedFacts in(Field facts, JsonNode entries, Vocabulary vocabulary) {
        ObjectNode json = Json.object();
        filled(facts, entries, "", "", vocabulary).forEach(entry -> json.put(entry.key(), entry.typed()));
        return new CarriedFacts(
                json.put(Decision.PERIOD, entries.path(Decision.PERIOD).asText()));
    }

    static CarriedFacts sent(String json) {
        return new CarriedFacts(!json.isEmpty() && Json.read(json) instanceof ObjectNode sent ? sent : Json.object());
    }

    String period() {
        return json.path(Decision.PERIOD).asText();
    }

    /** Those that still stand as they were filled in, though another period has been chosen. */
    List<Entry> leftOver(Field facts, JsonNode entries, Vocabulary vocabulary) {
        String chosen = entries.path(Decision.PERIOD).asText();
        if (period().isEmpty() || chosen.isEmpty() || chosen.equals(period())) {
            return List.of();
        }
        return filled(facts, entries, "", "", vocabulary)
                .filter(entry -> entry.typed().equals(json.path(entry.key()).asText()))
                .toList();
    }

    void empty(Entry entry) {
        entry.holder().put(entry.field().name(), "");
        keep(entry);
    }

    void keep(Entry entry) {
        json.remove(entry.key());
    }

    /** What a file has just given is new, even where it equals what stood there. */
    void replaced(String list, String rowKey, List<String> names) {
        names.forEach(name -> json.remove(list + "/" + rowKey + "/" + name));
    }

    private static Stream<Entry> filled(
            Field field, JsonNode entry, String pointer, String key, Vocabulary vocabulary) {
        String naming = field.schema().path("x-uniqueBy").asText();
        if (entry.isArray()) {
            Field rowKey = field.element().fields().get(naming);
            // A row of a year or a day says itself when it is true.
            if (rowKey == null || rowKey.type() == Field.Type.DAY || vocabulary.format(naming) == Format.YEAR) {
                return Stream.empty();
            }
            return IntStream.range(0, entry.size())
                    .boxed()
                    .flatMap(row -> filled(
                            field.element(),
                            entry.get(row),
                            pointer + "/" + row,
                            key + "/" + entry.get(row).path(naming).asText().strip(),
                            vocabulary))
                    .filter(found -> !found.field().name().equals(naming));
        }
        if (!(entry instanceof ObjectNode group)) {
            return Stream.empty();
        }
        return field.fields().values().stream()
                .filter(each -> each.schema().path(MARK).asBoolean(true) && !each.personal())
                .map(each -> new Entry(each, group, pointer + "/" + each.name(), key + "/" + each.name()))
                .filter(own -> !own.pointer().equals("/" + Decision.PERIOD))
                .flatMap(own -> group.path(own.field().name()).isContainerNode()
                        ? filled(own.field(), group.path(own.field().name()), own.pointer(), own.key(), vocabulary)
                        : Stream.of(own).filter(CarriedFacts::saysSomething));
    }

    private static boolean saysSomething(Entry entry) {
        return !entry.typed().isEmpty()
                && !entry.typed().equals(entry.field().schema().path("default").asText());
    }
}
