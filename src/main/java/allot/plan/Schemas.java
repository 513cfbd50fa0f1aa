package allot.plan;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a facts schema and writes its references out, so that it stands alone in OpenAPI and in a validator. */
final class Schemas {
    private static final String SHARED = "../../common/facts.json#";
    private static final int MOST_NODES = 5_000;

    /** Keywords that load other documents or run a pattern that a plan's author chose. */
    private static final Set<String> UNSAFE =
            Set.of("$id", "$dynamicRef", "$recursiveRef", "pattern", "patternProperties");

    private final String path;
    private final JsonNode own;
    private final JsonNode shared;
    private int nodes;

    private Schemas(Revision revision, String path) {
        this.path = path;
        this.own = json(revision, path);
        this.shared = json(revision, Revision.COMMON + "/facts.json");
    }

    static JsonNode read(Revision revision, String path) {
        Schemas schemas = new Schemas(revision, path);
        if (!(schemas.writtenOut(schemas.own, 0) instanceof ObjectNode schema)) {
            throw PlanFiles.broken(path, Bilingual.of("A schema is a JSON object.", "Schemat musi być obiektem JSON."));
        }
        return schema.without(List.of("$defs", "$schema"));
    }

    private static JsonNode json(Revision revision, String path) {
        String content = revision.file(path);
        try {
            return Json.read(content);
        } catch (Refusal refusal) {
            throw PlanFiles.broken(path, refusal.detail());
        }
    }

    private JsonNode writtenOut(JsonNode node, int depth) {
        if (depth > Limits.NESTING || ++nodes > MOST_NODES) {
            throw PlanFiles.broken(
                    path,
                    Bilingual.of(
                            "The schema is too large or refers to itself.",
                            "Schemat jest za duży albo odwołuje się do siebie."));
        }
        if (node.isArray()) {
            ArrayNode array = Json.array();
            node.forEach(item -> array.add(writtenOut(item, depth + 1)));
            return array;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode object = node.has("$ref") ? referred(node.path("$ref").asText(), depth) : Json.object();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            if (UNSAFE.contains(entry.getKey()) || (entry.getKey().equals("$schema") && depth > 0)) {
                throw PlanFiles.broken(
                        path, Bilingual.of("%s is not supported.", "%s nie jest obsługiwane.", entry.getKey()));
            }
            if (!entry.getKey().equals("$ref")) {
                object.set(entry.getKey(), writtenOut(entry.getValue(), depth + 1));
            }
        }
        return object;
    }

    private ObjectNode referred(String reference, int depth) {
        JsonNode target = reference.startsWith(SHARED + "/")
                ? shared.at(reference.substring(SHARED.length()))
                : reference.startsWith("#/") ? own.at(reference.substring(1)) : Json.array();
        if (!(writtenOut(target, depth + 1) instanceof ObjectNode object)) {
            throw PlanFiles.broken(
                    path,
                    Bilingual.of(
                            "%s is not in this schema or in common/facts.json.",
                            "%s nie ma ani w tym schemacie, ani w common/facts.json.", reference));
        }
        return object;
    }
}
