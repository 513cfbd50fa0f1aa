package allot.web.form;

import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;

/** When a fact must be given. */
public enum Need {
    ALWAYS,
    /** It depends on other facts, so the form must not call it optional. */
    SOMETIMES,
    NEVER;

    static Need of(Field fact, Field group) {
        if (fact.required()) {
            return ALWAYS;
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
