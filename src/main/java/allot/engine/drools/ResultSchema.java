package allot.engine.drools;

import allot.base.Json;
import allot.engine.ResultReader;
import allot.plan.own.OwnSchemas;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** The JSON Schema of what {@link ResultReader} reads, from the types that the DRL declares. */
public record ResultSchema(RuleSet rules) {

    public ObjectNode toJson() {
        ObjectNode result = of("object");
        for (FactClass type : rules.types()) {
            if (type.has("result") && type.valueOf("result").isEmpty()) {
                result.withObject("/properties").setAll(object(type).withObject("/properties"));
            } else if (type.has("result")) {
                result.withObject("/properties").set(type.valueOf("result"), listOf(object(type)));
            }
        }
        if (result.at("/properties/obstacles/items/properties") instanceof ObjectNode obstacle) {
            obstacle.set("message", of("string"));
        }
        return result;
    }

    /** With what an own plan's steps add to it. */
    public ObjectNode toJson(OwnSchemas own) {
        ObjectNode result = toJson();
        if (result.at("/properties/awards/items/properties") instanceof ObjectNode award) {
            reason(award).set("values", own.values(true));
        }
        result.withObject("/properties").set("values", own.values(false));
        return result;
    }

    private static ObjectNode reason(ObjectNode properties) {
        properties.set("clauses", listOf(of("string")));
        properties.set("reasonSteps", listOf(of("integer")));
        return properties.set("reason", of("string"));
    }

    private ObjectNode object(FactClass type) {
        ObjectNode schema = of("object");
        ObjectNode properties = schema.putObject("properties");
        type.shown().forEach(field -> properties.set(field.name(), value(field.type())));
        if (type.has("reason")) {
            reason(properties);
        }
        return schema;
    }

    private ObjectNode value(Class<?> type) {
        if (type == long.class || type == Long.class) {
            return of("integer").put("format", "int64");
        }
        if (type == boolean.class || type == Boolean.class) {
            return of("boolean");
        }
        if (type == BigDecimal.class || type == LocalDate.class) {
            return of("string").put("format", type == LocalDate.class ? "date" : "decimal");
        }
        if (type == List.class) {
            return listOf(Json.object());
        }
        return type == String.class ? of("string") : object(rules.type(type.getSimpleName()));
    }

    private static ObjectNode listOf(ObjectNode item) {
        return of("array").set("items", item);
    }

    private static ObjectNode of(String type) {
        return Json.object().put("type", type);
    }
}
