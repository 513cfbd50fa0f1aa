package allot.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Another system enters an own plan's decisions, and follows its register. */
record OptionsByApi(RegisterServer server) {
    private static final String OPTIONS = "/api/v1/plans/options-example";

    void goThrough() {
        String allocation = server.post(OPTIONS + "/decisions/allocation?register=true", OwnPlanRegisterTest.GRANT, 201)
                .path("id")
                .asText();
        JsonNode tried = server.post(
                OPTIONS + "/decisions/exercise?register=true&record=false",
                OwnPlanRegisterTest.exercising("2025-03-20", 1000),
                200);
        assertThat(tried.at("/movements/0").toString())
                .contains("\"units\":1000", "\"to\":\"exercised\"", "\"clause\":\"6\"");
        assertThat(tried.at("/holdings/0/after/held").asLong()).isEqualTo(400);

        String reader = server.token(Map.of("name", "HR", "role", "system", "reads", "options-example"));
        String stranger = server.token(Map.of("name", "Payroll", "role", "system"));
        List<String> retried = Stream.of(1, 2)
                .map(attempt -> server.as(stranger)
                        .header("Idempotency-Key", "k")
                        .body(OwnPlanRegisterTest.exercising("2025-03-20", 1000).replace('\'', '"'))
                        .post(OPTIONS + "/decisions/exercise?register=true")
                        .<String>path("id"))
                .toList();
        String exercise = retried.get(0);
        assertThat(retried).containsOnly(exercise).doesNotContainNull();
        assertThat(server.post(
                                OPTIONS + "/decisions/allocation?supersedes=" + allocation,
                                OwnPlanRegisterTest.GRANT,
                                409)
                        .path("code")
                        .asText())
                .isEqualTo("correction-not-entered");
        assertThat(server.post("/api/v1/decisions/" + allocation + "/withdrawal", "{'reason':'No'}", 409)
                        .at("/conflicts/0/decisions/0")
                        .asText())
                .isEqualTo(exercise);

        onlyItsReaderSeesTheRegister(reader, stranger, allocation, exercise);

        server.post("/api/v1/decisions/" + exercise + "/withdrawal", "{'reason':' '}", 422);
        server.post("/api/v1/decisions/" + exercise + "/withdrawal", "{'reason':'Twice'}", 201);
        String correcting = OPTIONS + "/decisions/allocation?register=true&supersedes=" + allocation;
        server.post(correcting, OwnPlanRegisterTest.GRANT, 201);
        server.as(reader)
                .get("/api/v1/changes")
                .then()
                .body("items.type", contains("recorded", "recorded", "withdrawn", "recorded", "superseded"));
        server.as(stranger).get("/api/v1/changes").then().body("items.decision", contains(exercise, exercise));
        assertThat(server.as(reader).get("/api/v1/decisions/" + exercise).<String>path("withdrawal.reason"))
                .isEqualTo("Twice");
    }

    private void onlyItsReaderSeesTheRegister(String reader, String stranger, String allocation, String exercise) {
        server.as(reader)
                .get(OPTIONS + "/register?on=2025-03-20&participant=ada")
                .then()
                .body("holders.held", contains(400), "used", equalTo(4800));
        server.as(reader)
                .get(OPTIONS + "/register/due?from=2034-01-01")
                .then()
                .body("items.what", contains("expires", "expires"), "items.units", contains(3800, 960));
        assertThat(server.as(reader)
                        .get(OPTIONS + "/register/due.ics?from=2034-01-01")
                        .asString())
                .contains("DTSTART;VALUE=DATE:20340116", "Ada Example");
        server.as(reader)
                .get("/api/v1/decisions?participant=ada")
                .then()
                .body("items.id", contains(exercise, allocation));
        server.as(reader)
                .get("/api/v1" + SfinksInTheBrowser.SFINKS + "/register")
                .then()
                .statusCode(403);
        server.as(stranger).get(OPTIONS + "/register").then().statusCode(403);
        for (String query : List.of(
                "?on=2025-02-30", "?participant=", "?entry=99999", "/movements?from=2026-01-01&to=2025-01-01")) {
            server.as(reader).get(OPTIONS + "/register" + query).then().statusCode(400);
        }
    }
}
