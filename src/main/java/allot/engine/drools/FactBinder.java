package allot.engine.drools;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Spelling;
import allot.plan.Field;
import allot.plan.Manifest;
import allot.plan.PlanFiles;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Makes DRL's types from a facts schema, and its facts from a request. The request itself is a {@code Case}; each
 * object in it is a fact of the type that its schema's {@code x-type} names. Each day at the top is
 * also a {@code Dated} fact, so that a table can say by name from which one a deadline runs.
 */
public final class FactBinder {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,60}");
    /** The types that every kind has, whatever its facts. */
    static final String ENGINE_TYPES = """
                declare Reading id : String  choice : String end
                declare Dated name : String  day : LocalDate end
                declare Step name : String  table : String end
                """;

    private static final Set<String> RESERVED = Set.of("end", "this", "null", "true", "false");
    private static final String CASE = "Case";
    private static final String AMENDED_TEXT = "AmendedText";

    private final RuleSet rules;
    private final boolean ownNamesWin;
    private final List<Object> facts = new ArrayList<>();

    private FactBinder(RuleSet rules, boolean ownNamesWin) {
        this.rules = rules;
        this.ownNamesWin = ownNamesWin;
    }

    static String declarations(Field root) {
        StringBuilder drl = new StringBuilder(ENGINE_TYPES);
        declare(CASE, root, drl);
        return drl.toString();
    }

    /** Whether the object, or one within it, has a fact of this name that rules can see. */
    public static boolean hasFact(Field object, String name) {
        return !object.isMap()
                && object.fields().values().stream()
                        .anyMatch(field -> field.element().type() == Field.Type.OBJECT
                                ? hasFact(field.element(), name)
                                : field.name().equals(name) && !field.personal());
    }

    /** For rules that ask whether the chosen text is a later one than the plan's first. */
    public static Optional<Object> amendedText(RuleSet rules, Manifest manifest, String text) {
        return manifest.texts().stream()
                .filter(chosen -> chosen.id().equals(text) && rules.declares(AMENDED_TEXT))
                .filter(chosen ->
                        manifest.texts().stream().anyMatch(other -> other.from().compareTo(chosen.from()) < 0))
                .findFirst()
                .map(chosen -> rules.type(AMENDED_TEXT)
                        .create(Map.of("since", chosen.takesEffect(), "clause", chosen.clause())));
    }

    /** With {@code ownNamesWin}, a fact named {@code at}, {@code position} or {@code text} keeps its field. */
    public static List<Object> bind(RuleSet rules, Field root, JsonNode valid, String text, boolean ownNamesWin) {
        FactBinder binder = new FactBinder(rules, ownNamesWin);
        binder.object(CASE, root, valid, "", 0, Map.of("text", text));
        for (Field field : root.fields().values()) {
            if (field.type() == Field.Type.DAY && valid.has(field.name())) {
                binder.facts.add(rules.type("Dated")
                        .create(Map.of("name", field.name(), "day", value(field, valid.get(field.name())))));
            }
        }
        return binder.facts;
    }

    private static void declare(String type, Field object, StringBuilder drl) {
        Map<String, String> fields = new LinkedHashMap<>(Map.of("at", "String"));
        fields.put("position", "long");
        if (type.equals(CASE)) {
            fields.put("text", "String");
        }
        if (object.isMap()) {
            fields.put(object.schema().path("x-key").asText(), "String");
            fields.put(
                    object.schema().path("x-value").asText(),
                    javaType(object.fields().values().iterator().next()));
        } else {
            for (Field field : object.fields().values()) {
                if (field.element().type() == Field.Type.OBJECT) {
                    declare(typeName(field.element()), field.element(), drl);
                } else if (!field.personal()) {
                    fields.put(field.name(), javaType(field));
                }
            }
        }
        drl.append("declare ").append(identifier(type)).append('\n');
        fields.forEach((name, javaType) -> drl.append(fieldName(name, fields.keySet()))
                .append(" : ")
                .append(javaType)
                .append('\n'));
        drl.append("end\n");
    }

    /** DRL cannot declare some words, nor two names with one getter. {@link FactClass} finds those under their own. */
    private static String fieldName(String name, Set<String> all) {
        String lowered = StringUtils.uncapitalize(name);
        boolean taken = RESERVED.contains(name) || (!lowered.equals(name) && all.contains(lowered));
        return identifier(name) + (taken ? FactClass.ESCAPE : "");
    }

    /** A schema may come from an upload, and its names go into source code. */
    private static String identifier(String name) {
        if (!IDENTIFIER.matcher(name).matches()) {
            throw PlanFiles.broken(
                    "facts",
                    Bilingual.of(
                            "\"%s\" cannot name a fact or its x-type: use letters and digits.",
                            "„%s” nie może być nazwą faktu ani jego x-type: użyj liter i cyfr.",
                            Spelling.shortened(name)));
        }
        return name;
    }

    private static String typeName(Field object) {
        return object.schema().path("x-type").asText();
    }

    private static String javaType(Field field) {
        return switch (field.type()) {
            case DECIMAL -> "BigDecimal";
            case COUNT -> "Long";
            case DAY -> "LocalDate";
            case FLAG -> "Boolean";
            case LIST -> "List";
            case TEXT, OBJECT -> "String";
        };
    }

    private void object(String type, Field object, JsonNode json, String at, long position, Map<String, Object> more) {
        FactClass declared = rules.type(type);
        boolean isMap = object.isMap();
        Object fact = declared.create();
        BiConsumer<String, Object> supply = (name, value) -> {
            if (!ownNamesWin || !object.fields().containsKey(name)) {
                declared.set(fact, name, value);
            }
        };
        more.forEach(supply);
        supply.accept("at", at);
        supply.accept("position", position);
        for (Field field : object.fields().values()) {
            JsonNode given = json.get(field.name());
            JsonNode value = given != null ? given : field.fallback();
            if (value == null || field.personal()) {
                continue;
            }
            if (isMap) {
                facts.add(declared.create(Map.of(
                        "at",
                        at + "/" + field.name(),
                        object.schema().path("x-key").asText(),
                        field.name(),
                        object.schema().path("x-value").asText(),
                        value(field, value))));
            } else if (field.element().type() != Field.Type.OBJECT) {
                declared.set(fact, field.name(), value(field, value));
            } else if (field.type() == Field.Type.OBJECT) {
                object(typeName(field), field, value, at + "/" + field.name(), 0, Map.of());
            } else {
                for (int i = 0; i < value.size(); i++) {
                    object(
                            typeName(field.element()),
                            field.element(),
                            value.get(i),
                            at + "/" + field.name() + "/" + i,
                            i,
                            Map.of());
                }
            }
        }
        if (!isMap) {
            facts.add(fact);
        }
    }

    private static Object value(Field field, JsonNode json) {
        return switch (field.type()) {
            case DECIMAL -> json.decimalValue().stripTrailingZeros();
            case COUNT -> json.longValue();
            case DAY -> IsoDay.parse(json.asText());
            case FLAG -> json.booleanValue();
            case LIST ->
                json.valueStream().map(item -> value(field.element(), item)).toList();
            case TEXT, OBJECT -> json.asText();
        };
    }
}
