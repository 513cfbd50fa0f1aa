package allot.web.register.entering;

import allot.base.Json;
import allot.plan.Field;
import allot.plan.Kind;
import allot.web.form.Need;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Forms that ask for only some of a kind's facts, or ask for them in another shape. */
final class FormKinds {
    private static final List<String> RELATIONS = List.of("x-needs", "x-excludes", "x-notBefore", "x-notAfter");

    private FormKinds() {}

    /** The kind without the facts that the register gives: those that its schema marks, and these others at the top. It requires what the register {@code needs}. */
    static Kind entering(Kind kind, Set<String> known, List<String> needs) {
        ObjectNode schema = kind.schema().deepCopy();
        drop(schema, known);
        needs.forEach(schema.withArrayProperty("required")::add);
        schema.remove(List.of("if", "then", "else", "allOf"));
        kind.facts().fields().values().stream()
                .filter(field -> field.type() == Field.Type.LIST)
                .map(field -> schema.path("properties").path(field.name()).path("items"))
                .filter(JsonNode::isObject)
                .forEach(item -> drop((ObjectNode) item, Set.of()));
        return like(kind, schema);
    }

    /** An object of these facts, taken out of the relations that they had with others. */
    static ObjectNode object(List<Field> facts, Function<Field, Need> need) {
        ObjectNode object = Json.object().put("type", "object");
        for (Field fact : facts) {
            object.withObjectProperty("properties")
                    .set(
                            fact.name(),
                            fact.schema()
                                    .<ObjectNode>deepCopy()
                                    .remove(RELATIONS)
                                    .put(Need.KEYWORD, need.apply(fact).name()));
            if (need.apply(fact) == Need.ALWAYS) {
                object.withArrayProperty("required").add(fact.name());
            }
        }
        return object;
    }

    static Kind like(Kind kind, JsonNode schema) {
        return new Kind(kind.id(), schema, Field.of(kind.id(), schema, true), kind.ruleFiles(), kind.periodFrom());
    }

    static boolean isRecalled(Field fact) {
        return fact.isOnlyFromRegister() || fact.schema().has(Field.FROM_REGISTER);
    }

    private static void drop(ObjectNode object, Set<String> known) {
        Set<String> dropped = new HashSet<>(known);
        object.path("properties").forEachEntry((name, fact) -> {
            if (fact.has(Field.FROM_REGISTER)) {
                dropped.add(name);
            }
        });
        object.withObjectProperty("properties").remove(dropped);
        object.withArrayProperty("required").removeIf(name -> dropped.contains(name.asText()));
    }
}
