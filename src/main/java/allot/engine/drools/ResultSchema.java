package allot.engine.drools;

import allot.base.Json;
import allot.engine.ResultReader;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.plan.own.OwnSchemas;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The JSON Schema of what {@link ResultReader} reads, from the types that the DRL declares. */
public record ResultSchema(RuleSet rules) {
    private static final String REQUIRED = "required";

    public ObjectNode toJson() {
        ObjectNode result = of("object");
        for (FactClass type : rules.types()) {
            if (type.has("result") && type.valueOf("result").isEmpty()) {
                ObjectNode own = object(type);
                result.withObject("/properties").setAll(own.withObject("/properties"));
                own.path(REQUIRED).forEach(name -> require(result, name.asText()));
            } else if (type.has("result")) {
                result.withObject("/properties").set(type.valueOf("result"), listOf(object(type)));
                require(result, type.valueOf("result"));
            }
        }
        if (result.at("/properties/obstacles/items") instanceof ObjectNode obstacle) {
            obstacle.withObject("/properties").set("message", of("string"));
            require(obstacle, "clause", "message");
        }
        if (result.at("/properties/awards/items") instanceof ObjectNode award && isCommon(award)) {
            ArrayNode outcomes = award.withArray("/properties/outcome/enum");
            Stream.of(AwardOutcome.values()).forEach(outcome -> outcomes.add(outcome.key()));
            require(award, Award.PARTICIPANT, Award.POOL, Award.OUTCOME);
        }
        return result;
    }

    /** With what an own plan's steps add to it. */
    public ObjectNode toJson(OwnSchemas own) {
        ObjectNode result = toJson();
        if (result.at("/properties/awards/items") instanceof ObjectNode award) {
            reason(award).set("values", own.values(true));
        }
        result.withObject("/properties").set("values", own.values(false));
        return result;
    }

    /** A plan's own DRL may declare awards of another shape. */
    private static boolean isCommon(ObjectNode award) {
        return Stream.of(Award.PARTICIPANT, Award.POOL, Award.OUTCOME).allMatch(award.path("properties")::has);
    }

    private static void require(ObjectNode schema, String... names) {
        Stream.of(names).forEach(schema.withArrayProperty(REQUIRED)::add);
    }

    /** Adds what explains an award, and gives the schema's properties. */
    private static ObjectNode reason(ObjectNode schema) {
        require(schema, "clauses", "reason");
        ObjectNode properties = schema.withObject("/properties");
        properties.set("clauses", listOf(of("string")));
        properties.set("reasonSteps", listOf(of("integer")));
        return properties.set("reason", of("string"));
    }

    private ObjectNode object(FactClass type) {
        ObjectNode schema = of("object");
        ObjectNode properties = schema.putObject("properties");
        type.shown().forEach(field -> properties.set(field.name(), value(field.type())));
        type.shown().stream()
                .filter(field -> field.type().isPrimitive())
                .forEach(field -> require(schema, field.name()));
        if (type.has("reason")) {
            reason(schema);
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
