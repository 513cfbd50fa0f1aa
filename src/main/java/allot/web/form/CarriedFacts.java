package allot.web.form;

import allot.base.Json;
import allot.engine.decision.Decision;
import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The facts of one period ({@code x-ofPeriod}) with which a form was filled, such as sick days. They travel with the form, so
 * that it can tell them from what was typed later, and drop them when another period is chosen.
 *
 * @param json the period, and each fact as it stood in its field, by a pointer that has a row's key in place of its number
 */
record CarriedFacts(JsonNode json) {
    private static final String MARK = "x-ofPeriod";

    private record Entry(ObjectNode holder, String name, String pointer, String key) {
        String typed() {
            return holder.path(name).asText().strip();
        }
    }

    static CarriedFacts in(Field facts, JsonNode entries) {
        ObjectNode json =
                Json.object().put(Decision.PERIOD, entries.path(Decision.PERIOD).asText());
        marked(facts, entries, "", "").forEach(entry -> json.put(entry.key(), entry.typed()));
        return new CarriedFacts(json);
    }

    static CarriedFacts sent(String json) {
        return new CarriedFacts(json.isEmpty() ? Json.object() : Json.read(json));
    }

    String period() {
        return json.path(Decision.PERIOD).asText();
    }

    boolean areOfAnotherPeriodThan(JsonNode entries) {
        String chosen = entries.path(Decision.PERIOD).asText();
        return !period().isEmpty() && !chosen.isEmpty() && !chosen.equals(period());
    }

    /** Empties those that still stand as they were filled in, and gives what each held, by its pointer. */
    Map<String, String> clear(Field facts, JsonNode entries) {
        Map<String, String> cleared = new LinkedHashMap<>();
        for (Entry entry : marked(facts, entries, "", "").toList()) {
            if (entry.typed().equals(json.path(entry.key()).asText())) {
                cleared.put(entry.pointer(), entry.typed());
                entry.holder().put(entry.name(), "");
            }
        }
        return cleared;
    }

    private static Stream<Entry> marked(Field field, JsonNode entry, String pointer, String key) {
        if (entry.isArray()) {
            String naming = field.schema().path("x-uniqueBy").asText();
            return IntStream.range(0, entry.size())
                    .boxed()
                    .flatMap(row -> marked(
                            field.element(),
                            entry.get(row),
                            pointer + "/" + row,
                            key + "/" + entry.get(row).path(naming).asText().strip()));
        }
        if (!(entry instanceof ObjectNode group)) {
            return Stream.empty();
        }
        return field.fields().values().stream().flatMap(each -> {
            Entry own = new Entry(group, each.name(), pointer + "/" + each.name(), key + "/" + each.name());
            return each.schema().path(MARK).asBoolean()
                    ? Stream.of(own)
                            .filter(found -> !found.typed().isEmpty()
                                    && !found.typed()
                                            .equals(each.schema()
                                                    .path("default")
                                                    .asText()))
                    : marked(each, group.path(each.name()), own.pointer(), own.key());
        });
    }
}
