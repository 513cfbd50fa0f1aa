package allot.access;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Http;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every route, pages included, against {@code route-roles.txt}. */
@QuarkusTest
class RouteRolesTest {
    private static final String OPEN = "open";

    @Test
    void everyRouteHasARuleAndEveryRuleARoute() throws IOException {
        assertThat(rules().keySet()).as("route-roles.txt").hasSameElementsAs(Route.all());
    }

    @ParameterizedTest
    @ValueSource(strings = {Roles.SYSTEM, Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    void aRoleReachesItsOwnRoutesAndNoOthers(String role) throws IOException {
        String token = Http.token("Route walker", role);
        SoftAssertions softly = new SoftAssertions();
        rules().forEach((route, roles) -> {
            boolean allowed = role.equals(Roles.ADMIN) || roles.contains(role) || roles.contains(OPEN);
            softly.assertThat(outcome(Http.as(token), route))
                    .as("%s on %s", role, route)
                    .isEqualTo(allowed ? "let in" : "403");
        });
        softly.assertAll();
    }

    @Test
    void withoutACallerOnlyTheOpenRoutesAnswer() throws IOException {
        SoftAssertions softly = new SoftAssertions();
        rules().forEach((route, roles) -> softly.assertThat(outcome(RestAssured.given(), route))
                .as("%s", route)
                .isEqualTo(roles.contains(OPEN) ? "let in" : "401"));
        softly.assertAll();
    }

    @Test
    void noRouteShowsASystemTheDecisionOfAnother() throws IOException {
        String plan = "/api/v1/plans/aplisens-2011";
        String owner = Http.token("Payroll", Roles.SYSTEM);
        String stranger = Http.token("Canteen", Roles.SYSTEM);
        JsonNode facts = Json.read(Http.as(owner).get(plan).asString()).at("/examples/allocation");
        String id = Http.as(owner)
                .body(Json.bytes(facts))
                .post(plan + "/decisions/allocation")
                .path("id");
        Http.as(owner).get("/decisions/" + id).then().statusCode(200);

        assertThat(rules().keySet())
                .filteredOn(route -> route.path().matches("(/api/v1)?/decisions/\\{}.*"))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(status(stranger, route, id))
                        .as("%s, for which the decision should not exist", route)
                        .isBetween(400, 499)
                        .isEqualTo(status(stranger, route, UUID.randomUUID().toString())));
    }

    private static int status(String token, Route route, String id) {
        return Http.as(token)
                .noContentType()
                .request(route.method(), route.path().replace("{}", id))
                .statusCode();
    }

    /** The API refuses an unknown parameter after it checks the role and before it acts, so nothing changes. */
    private static String outcome(RequestSpecification request, Route route) {
        Response response = request.noContentType()
                .redirects()
                .follow(false)
                .queryParam("unheard-of", 1)
                .request(route.method(), route.example());
        int status = response.statusCode();
        return status == 401 || status == 403 || status >= 500 ? String.valueOf(status) : "let in";
    }

    private static Map<Route, List<String>> rules() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/route-roles.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" +")))
                .collect(Collectors.toMap(
                        words -> new Route(words.get(0), words.get(1)), words -> words.subList(2, words.size())));
    }
}
