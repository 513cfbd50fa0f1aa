package allot.api;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.http.AllowedMethods;
import allot.http.Requests;
import allot.testing.PublishedSchemas;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiDocumentTest {
    @Inject
    AllowedMethods routes;

    @Test
    void itHasEveryRouteWithItsQueryParametersAndNoOther() {
        JsonNode document = served();
        Map<String, Set<String>> described = new TreeMap<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("operationId") && !isOfAPlan(operation)) {
                        described.put(
                                method + " " + path,
                                operation
                                        .path("parameters")
                                        .valueStream()
                                        .map(parameter -> resolved(document, parameter))
                                        .filter(parameter ->
                                                parameter.path("in").asText().equals("query"))
                                        .map(parameter -> parameter.path("name").asText())
                                        .collect(Collectors.toSet()));
                    }
                }));
        assertThat(described).containsExactlyInAnyOrderEntriesOf(routes());
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(target -> document.at(target.substring(1)).isObject());
    }

    @Test
    void eachPlansExampleFitsItsSchemaAndGetsTheAnswerDescribed() {
        JsonNode document = served();
        assertThat(document.path("paths").has("/api/v1/plans/sfinks-2018/decisions/second-allocation"))
                .isTrue();
        assertThat(document.at("/components/schemas/Sfinks2018AllocationDecision/properties/warnings/items")
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("$ref", "if", "else");
        document.path("paths").forEachEntry((path, item) -> {
            if (isOfAPlan(item.path("post"))) {
                JsonNode request = item.at("/post/requestBody/content/application~1json");
                byte[] answer = admin().body(Json.bytes(request.path("example")))
                        .post(path + "?alternatives=true")
                        .then()
                        .statusCode(201)
                        .extract()
                        .asByteArray();
                fits(document, request.path("schema"), request.path("example"));
                String[] planAndKind = path.split("/decisions/");
                fits(
                        document,
                        request.path("schema"),
                        Json.read(admin().get(planAndKind[0]).asByteArray()).at("/examples/" + planAndKind[1]));
                fits(document, item.at("/post/responses/201/content/application~1json/schema"), Json.read(answer));
            }
        });
    }

    private static void fits(JsonNode document, JsonNode reference, JsonNode value) {
        assertThat(new PublishedSchemas(document).faults(reference, value))
                .as(reference.toString())
                .isEmpty();
    }

    private static boolean isOfAPlan(JsonNode operation) {
        return operation.at("/requestBody/content/application~1json").has("example");
    }

    private static JsonNode resolved(JsonNode document, JsonNode node) {
        return node.has("$ref") ? document.at(node.path("$ref").asText().substring(1)) : node;
    }

    private static JsonNode served() {
        return Json.read(admin().get("/q/openapi?format=json")
                .then()
                .statusCode(200)
                .extract()
                .asByteArray());
    }

    private Map<String, Set<String>> routes() {
        return routes.all().stream()
                .filter(route -> route.path().startsWith("/api/"))
                .collect(Collectors.toMap(
                        route -> route.verb().toLowerCase(Locale.ROOT) + " " + route.path(),
                        route -> Set.copyOf(Requests.parameters(route.method())),
                        (one, ofAnotherMediaType) -> one));
    }
}
