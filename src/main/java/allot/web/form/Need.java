package allot.web.form;

import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;

/** When a fact must be given. */
public enum Need {
    ALWAYS,
    /** It depends on other facts, so the form must not call it optional. */
    SOMETIMES,
    /** Of a fact that holds for all the rows of a table, unless each gives its own. */
    UNLESS_IN_ROWS,
    /** Of the column for such a fact. */
    UNLESS_SHARED,
    NEVER;

    /** By which a schema that was made for a form states a fact's need, since the relations that would tell it are gone. */
    public static final String KEYWORD = "x-need";

    public static Need of(Field fact, Field group) {
        if (fact.required()) {
            return ALWAYS;
        }
        if (fact.schema().has(KEYWORD)) {
            return valueOf(fact.schema().path(KEYWORD).asText());
        }
        boolean sometimes = fact.schema().path("x-sometimesNeeded").asBoolean()
                || inACondition(group.schema(), fact.name())
                || group.fields().values().stream()
                        .anyMatch(other -> other.keyword("x-needs").contains(fact.name()));
        return sometimes ? SOMETIMES : NEVER;
    }

    private static boolean inACondition(JsonNode schema, String name) {
        return schema.path("required")
                        .valueStream()
                        .anyMatch(each -> each.asText().equals(name))
                || Stream.concat(
                                schema.path("allOf").valueStream(), Stream.of(schema.path("then"), schema.path("else")))
                        .anyMatch(part -> part.isObject() && inACondition(part, name));
    }
}
