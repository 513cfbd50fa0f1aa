package allot.engine.facts;

import allot.base.Bilingual;
import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Checks how facts stand to each other, by Allot's own schema keywords. {@code x-needs}, {@code x-excludes},
 * {@code x-notBefore} and {@code x-notAfter} list other facts: a bare name is beside this one, and a name after a slash
 * is at the top. {@code x-uniqueBy} on a list names the field that no two items may share.
 */
final class Relations {
    private final JsonNode root;
    private final Set<String> faulty;
    private final BiConsumer<String, Bilingual> report;

    Relations(JsonNode root, Set<String> faulty, BiConsumer<String, Bilingual> report) {
        this.root = root;
        this.faulty = faulty;
        this.report = report;
    }

    void check(Field object, JsonNode json, String at) {
        for (Map.Entry<String, JsonNode> member : json.properties()) {
            Field field = Objects.requireNonNull(object.fields().get(member.getKey()));
            JsonNode value = member.getValue();
            if (field.type() == Field.Type.OBJECT) {
                check(field, value, at + "/" + field.name());
            } else if (field.element().type() == Field.Type.OBJECT) {
                items(field, value, at + "/" + field.name());
            }
            if (!value.isNull() && !field.lists().isEmpty()) {
                compare(field, json, at);
            }
        }
    }

    private void items(Field list, JsonNode items, String at) {
        String key = list.schema().path("x-uniqueBy").asText();
        Map<JsonNode, Integer> seen = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            check(list.element(), items.get(i), at + "/" + i);
            Integer first =
                    items.get(i).hasNonNull(key) ? seen.putIfAbsent(items.get(i).get(key), i) : null;
            if (first != null) {
                report.accept(
                        at + "/" + i + "/" + key,
                        Bilingual.of(
                                "%s/%s has this %s already.", "%s/%s ma już tę samą wartość pola %s.", at, first, key));
            }
        }
    }

    private void compare(Field field, JsonNode parent, String at) {
        for (String other : field.keyword("x-needs")) {
            if (other(parent, other).isMissingNode()) {
                report.accept(
                        other.startsWith("/") ? other : at + "/" + other,
                        Bilingual.of(
                                "This is required, since %s/%s is given.",
                                "To pole jest wymagane, skoro podano %s/%s.", at, field.name()));
            }
        }
        for (String other : field.keyword("x-excludes")) {
            if (!other(parent, other).isMissingNode()) {
                report.accept(
                        at + "/" + field.name(),
                        Bilingual.of("Give either this or %s, not both.", "Podaj to pole albo %s, nie oba.", other));
            }
        }
        order(field, parent, at, "x-notBefore", -1);
        order(field, parent, at, "x-notAfter", 1);
    }

    /** Valid ISO days sort as their text does. */
    private void order(Field field, JsonNode parent, String at, String keyword, int wrongWay) {
        for (String other : field.keyword(keyword)) {
            JsonNode day = other(parent, other);
            if (day.isTextual()
                    && !faulty.contains(other.startsWith("/") ? other : at + "/" + other)
                    && Integer.signum(parent.path(field.name()).asText().compareTo(day.asText())) == wrongWay) {
                Bilingual way =
                        wrongWay < 0 ? new Bilingual("before", "wcześniejsza") : new Bilingual("after", "późniejsza");
                report.accept(
                        at + "/" + field.name(),
                        Bilingual.of(
                                "This day cannot be %s %s (%s).",
                                "Ta data nie może być %s niż %s (%s).", way, other.replace("/", ""), day.asText()));
            }
        }
    }

    private JsonNode other(JsonNode parent, String name) {
        return name.startsWith("/") ? root.at(name) : parent.path(name);
    }
}
