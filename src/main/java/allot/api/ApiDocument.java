package allot.api;

import allot.base.Json;
import allot.base.Refusal;
import allot.base.Resources;
import allot.engine.Rulebook;
import allot.engine.choices.DecisionChoices;
import allot.engine.facts.ImportWarning;
import allot.plan.Field;
import allot.plan.Kind;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.CaseUtils;

/** The OpenAPI document: {@code api.yaml}, with an operation of its own for each kind of each plan. */
final class ApiDocument {
    private static final String DECIDING = "/api/v1/plans/{plan}/decisions/{kind}";
    private static final Pattern PATH_PARAMETER = Pattern.compile("\\{(\\w+)}");

    private final ObjectNode document = written();
    private final StoredChoices stored;

    private ApiDocument(StoredChoices stored) {
        this.stored = stored;
    }

    static ObjectNode of(List<Rulebook> books, StoredChoices stored) {
        stored.catchUp();
        ApiDocument api = new ApiDocument(stored);
        books.forEach(api::add);
        api.document.path("paths").forEachEntry((path, item) -> complete(path, (ObjectNode) item));
        return api.document;
    }

    private void add(Rulebook book) {
        try {
            book.plan().kinds().values().forEach(kind -> add(book, kind));
        } catch (Refusal doesNotCompile) {
            // It has no operation to describe, and must not hide those of the other plans.
        }
    }

    /** With decimals as strings, which is how the document describes them. */
    static JsonNode example(Kind kind) {
        return withDecimalsAsText(kind.facts(), kind.example());
    }

    private void add(Rulebook book, Kind kind) {
        String plan = book.plan().id();
        String name = CaseUtils.toCamelCase(plan + "-" + kind.id(), true, '-');
        ObjectNode schemas = document.withObject("/components/schemas");
        ObjectNode facts = forClients(kind.facts());
        facts.withObject("/properties").putIfAbsent(ImportWarning.FACT, reference("schemas/ImportWarnings"));
        schemas.set(name + "Facts", facts);
        DecisionChoices choices = stored.of(book.plan(), kind);
        schemas.set(name + "Result", choices.fitted(book.resultSchema(kind), "result"));
        schemas.set(name + "Decision", decision(name, choices, schemas));

        ObjectNode paths = document.withObject("/paths");
        ObjectNode operation = paths.path(DECIDING).path("post").deepCopy();
        operation
                .put("operationId", "decide" + name)
                .put("summary", book.plan().manifest().title().en() + ": " + kind.id())
                .putArray("tags")
                .add(plan);
        operation
                .withObject("/requestBody/content/application~1json")
                .<ObjectNode>set("schema", reference("schemas/" + name + "Facts"))
                .set("example", example(kind));
        for (JsonNode answer : operation.path("responses")) {
            answer.withObject("/content/application~1json").set("schema", reference("schemas/" + name + "Decision"));
        }
        paths.putObject(DECIDING.replace("{plan}", plan).replace("{kind}", kind.id()))
                .set("post", operation);
    }

    private static ObjectNode decision(String name, DecisionChoices choices, ObjectNode schemas) {
        ObjectNode decision = choices.fitted(schemas.path("Decision").deepCopy(), "");
        decision.withObject("/properties").set("result", reference("schemas/" + name + "Result"));
        ObjectNode reading = choices.fitted(schemas.path("Reading").deepCopy(), "readings");
        if (!reading.equals(schemas.path("Reading"))) {
            schemas.set(name + "Reading", reading);
            decision.withObject("/properties/readings").set("items", reference("schemas/" + name + "Reading"));
        }
        List<String> codes = choices.at(DecisionChoices.WARNING_CODE);
        if (!codes.isEmpty()) {
            schemas.putObject(name + "WarningCode").put("type", "string").set("enum", Json.tree(codes));
            // One with a source is not the plan's: it may have come with the facts, under any code.
            ObjectNode warning = decision.withObject("/properties/warnings/items");
            warning.putObject("if").putArray("required").add("source");
            warning.withObject("/else/properties").set("code", reference("schemas/" + name + "WarningCode"));
        }
        return decision;
    }

    /** Code generators stumble over conditions and over a choice of types, so these are left to the plan's own schema. */
    private static ObjectNode forClients(Field field) {
        ObjectNode schema = field.schema().deepCopy();
        schema.retain(
                "type",
                "format",
                "enum",
                "description",
                "required",
                "additionalProperties",
                "minimum",
                "maximum",
                "maxLength");
        switch (field.type()) {
            case DECIMAL -> schema.put("type", "string").remove(List.of("minimum", "maximum"));
            case COUNT -> schema.put("format", "int64");
            case LIST -> schema.set("items", forClients(field.element()));
            default ->
                field.fields()
                        .forEach((name, member) ->
                                schema.withObject("/properties").set(name, forClients(member)));
        }
        return schema;
    }

    private static JsonNode withDecimalsAsText(Field field, JsonNode value) {
        if (value.isArray()) {
            return Json.array()
                    .addAll(value.valueStream()
                            .map(item -> withDecimalsAsText(field.element(), item))
                            .toList());
        }
        if (value.isObject()) {
            ObjectNode object = Json.object();
            value.forEachEntry((name, member) ->
                    object.set(name, withDecimalsAsText(field.fields().getOrDefault(name, field), member)));
            return object;
        }
        return field.type() == Field.Type.DECIMAL && value.isNumber() ? Json.value(value.decimalValue()) : value;
    }

    private static void complete(String path, ObjectNode item) {
        for (JsonNode operation : item) {
            ((ObjectNode) operation.path("responses")).set("default", reference("responses/Problem"));
        }
        ArrayNode parameters = item.putArray("parameters");
        PATH_PARAMETER
                .matcher(path)
                .results()
                .forEach(match -> parameters
                        .addObject()
                        .put("name", match.group(1))
                        .put("in", "path")
                        .put("required", true)
                        .putObject("schema")
                        .put("type", "string"));
    }

    private static ObjectNode reference(String component) {
        return Json.object().put("$ref", "#/components/" + component);
    }

    private static ObjectNode written() {
        try {
            return (ObjectNode) Json.exact(new YAMLFactory()).readTree(Resources.text("/api.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
