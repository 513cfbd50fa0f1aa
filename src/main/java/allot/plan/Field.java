package allot.plan;

import allot.base.Json;
import allot.base.Spelling;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fact as its JSON Schema describes it. Forms, imports, validation and the types that DRL sees are all made from it.
 *
 * @param fields the fields of an object, by name
 * @param item what a list holds
 * @param personal whether it can be erased, as a name can; no rule sees it
 * @param fallback what the rules see where it is not given
 * @param lists the lists of strings in its schema, by keyword
 */
public record Field(
        String name,
        Type type,
        boolean required,
        JsonNode schema,
        Map<String, Field> fields,
        @Nullable Field item,
        boolean personal,
        @Nullable JsonNode fallback,
        Map<String, List<String>> lists) {

    /** Marks a fact that only the register has reason to give, so that no form asks for it. */
    public static final String ONLY_FROM_REGISTER = "x-onlyFromRegister";

    /** Marks a fact that the caller gives only outside the register. */
    public static final String FROM_REGISTER = "x-fromRegister";

    /** Marks a column that a form shows even while it is empty. */
    public static final String ALWAYS_SHOWN = "x-alwaysShown";

    private static final Pattern FRACTION = Pattern.compile("-?[0-9]{1,1000}/[1-9][0-9]{0,999}");

    public enum Type {
        TEXT,
        DECIMAL,
        COUNT,
        DAY,
        FLAG,
        OBJECT,
        LIST
    }

    public static Field of(String name, JsonNode schema, boolean required) {
        Map<String, Field> fields = new LinkedHashMap<>();
        List<String> needed = strings(schema.path("required"));
        schema.path("properties")
                .properties()
                .forEach(entry -> fields.put(
                        entry.getKey(), of(entry.getKey(), entry.getValue(), needed.contains(entry.getKey()))));
        Type type = typeOf(schema);
        Field item = type == Type.LIST ? of(name, schema.path("items"), true) : null;
        Map<String, List<String>> lists = new HashMap<>();
        schema.forEachEntry((keyword, value) -> {
            if (value.isArray()) {
                lists.put(keyword, strings(value));
            }
        });
        return new Field(
                name,
                type,
                required,
                schema,
                Collections.unmodifiableMap(fields),
                item,
                schema.path("x-personal").asBoolean(),
                schema.get("default"),
                Map.copyOf(lists));
    }

    /** Its name in the vocabulary. That of an own plan's fact may differ from its name in JSON. */
    public String term() {
        return schema.path("x-term").asText(name);
    }

    /** A copy of facts for showing: in the order of the schema, since the log keeps them sorted, and each under its term. */
    public JsonNode shown(JsonNode facts) {
        if (facts.isArray()) {
            return Json.array().addAll(facts.valueStream().map(element()::shown).toList());
        }
        if (!facts.isObject()) {
            return facts;
        }
        ObjectNode ordered = Json.object();
        fields.values().stream()
                .filter(each -> facts.has(each.name()))
                .forEach(each -> ordered.set(each.term(), each.shown(facts.path(each.name()))));
        return ordered;
    }

    /** The values it may take; empty where it is not limited to a list. */
    public List<String> choices() {
        return keyword("enum");
    }

    /** The list of strings that the schema gives under a keyword. */
    public List<String> keyword(String keyword) {
        return lists.getOrDefault(keyword, List.of());
    }

    /** What a list holds; for anything else, the field itself. */
    public Field element() {
        return item == null ? this : item;
    }

    /** Whether the value is written as "100/3", which a fact may be where another decision has worked it out. */
    public boolean isFraction(JsonNode value) {
        return value.isTextual()
                && schema.has("x-fraction")
                && FRACTION.matcher(value.asText()).matches();
    }

    public boolean isOnlyFromRegister() {
        return schema.path(ONLY_FROM_REGISTER).asBoolean();
    }

    /** An object whose keys are data, such as pool ids, rather than names of facts. */
    public boolean isMap() {
        return schema.has("x-key");
    }

    private static Type typeOf(JsonNode schema) {
        return switch (schema.path("format").asText()) {
            case "decimal" -> Type.DECIMAL;
            case "date" -> Type.DAY;
            default ->
                switch (schema.path("type").asText()) {
                    case "integer" -> Type.COUNT;
                    case "boolean" -> Type.FLAG;
                    case "object" -> Type.OBJECT;
                    case "array" -> Type.LIST;
                    case "string" -> Type.TEXT;
                    default -> throw new IllegalArgumentException(Spelling.shortened(schema.toString()));
                };
        };
    }

    private static List<String> strings(JsonNode array) {
        return array.isArray() ? array.valueStream().map(JsonNode::asText).toList() : List.of();
    }
}
