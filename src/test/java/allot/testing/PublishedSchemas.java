package allot.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Validates against an OpenAPI document strictly: a member that a schema does not name fails, as in a generated client. */
public final class PublishedSchemas {
    private final JsonNode document;
    private final JsonNode components;
    private final Map<JsonNode, Schema> compiled = new HashMap<>();

    public PublishedSchemas(JsonNode document) {
        this.document = document;
        this.components = document.path("components").deepCopy();
        components.path("schemas").forEach(PublishedSchemas::close);
    }

    public List<String> faults(JsonNode reference, JsonNode value) {
        return compiled.computeIfAbsent(reference, this::compile).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    /** Against the answer of the operation of its own plan and kind. */
    public List<String> faultsOfDecision(JsonNode decision) {
        String route = "/api/v1/plans/%s/decisions/%s"
                .formatted(decision.path("plan").asText(), decision.path("kind").asText());
        return faults(
                document.path("paths").path(route).requiredAt("/post/responses/201/content/application~1json/schema"),
                decision);
    }

    private Schema compile(JsonNode reference) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(reference.<ObjectNode>deepCopy().<JsonNode>set("components", components));
    }

    private static void close(JsonNode schema) {
        if (schema.has("items")) {
            close(schema.path("items"));
        } else if (schema.has("properties")) {
            ((ObjectNode) schema)
                    .put("additionalProperties", false)
                    .path("properties")
                    .forEach(PublishedSchemas::close);
        }
    }
}
