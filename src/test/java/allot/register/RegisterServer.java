package allot.register;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Map;

/** The requests that the stories of {@link RegisterIT} share. In JSON, a single quotation mark stands for a double one. */
record RegisterServer(Service service) {
    RequestSpecification admin() {
        return service.admin();
    }

    RequestSpecification as(String token) {
        return service.as(token);
    }

    /** Has a colleague approve the draft at this address of the API. */
    void publish(String draft) {
        String revision = admin().get(draft + "/review").path("revision");
        as(token(Map.of("name", "Marek", "role", "legal")))
                .body(Map.of("revision", revision, "acceptScenarioChanges", true))
                .post(draft + "/approval")
                .then()
                .statusCode(200);
    }

    String token(Map<String, String> request) {
        return service.admin()
                .body(request)
                .post("/api/v1/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }

    JsonNode post(String route, String body, int status) {
        Response answer = service.admin().body(body.replace('\'', '"')).post(route);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        return Json.read(answer.asByteArray());
    }
}
