package allot.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import allot.testing.Http;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AuthenticationFilterTest {
    private static final String PROBLEM = "application/problem+json";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/plans",
                "/api/v1/nothing",
                "/q/openapi",
                "/q/metrics",
                "/q/healthy",
                "/q/health/../metrics",
                "/assets/../api/v1/plans"
            })
    void withoutACallerEvenABrowserGetsAProblem(String path) {
        RestAssured.given()
                .get(path)
                .then()
                .statusCode(401)
                .header("WWW-Authenticate", "Bearer")
                .contentType(PROBLEM)
                .body("code", equalTo("unauthenticated"), "status", equalTo(401));
        browser().get(path).then().statusCode(401);
    }

    @Test
    void healthIsOpenWhateverTokenComesWithIt() {
        RestAssured.get("/q/health/live").then().statusCode(200);
        Http.as("wrong").get("/q/health/live").then().statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/q/openapi", "/q/metrics"})
    void anyCallerReadsTheContractAndTheMetrics(String path) {
        Http.as(Http.token("Monitoring", Roles.SYSTEM)).get(path).then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({
        "Bearer wrong, invalid-token",
        "Bearer allot_0000, invalid-token",
        "Bearer a.b.c, invalid-token",
        "Bearer, unauthenticated",
        "Basic YWRtaW46YWRtaW4=, unauthenticated",
        Http.ADMIN_TOKEN + ", unauthenticated"
    })
    void aWrongCredentialIsRefused(String header, String code) {
        RestAssured.given()
                .header("Authorization", header)
                .get("/api/v1/plans")
                .then()
                .statusCode(401)
                .body("code", equalTo(code));
    }

    @Test
    void theSchemeMayBeInAnyCase() {
        RestAssured.given()
                .header("Authorization", "bearer  " + Http.ADMIN_TOKEN)
                .get("/api/v1/plans")
                .then()
                .statusCode(200);
    }

    @Test
    void aRefusalIsInTheCallersLanguage() {
        RestAssured.given()
                .header("Accept-Language", "pl")
                .get("/api/v1/plans")
                .then()
                .header("Content-Language", "pl")
                .body("detail", containsString("Zaloguj"));
    }

    @Test
    void aBrowserIsSentToSignInAndBack() {
        browser()
                .get("/decisions?plan=x&kind=y")
                .then()
                .statusCode(303)
                .header("Location", "/sign-in?next=%2Fdecisions%3Fplan%3Dx%26kind%3Dy");
        browser().post("/sign-out").then().statusCode(303).header("Location", "/sign-in");
    }

    @ParameterizedTest
    @CsvSource({"GET, /api/v1/nothing, 404, unknown-route", "PUT, /api/v1/tokens, 405, method-not-allowed"})
    void aCallerWhoMissesTheRouteGetsAProblem(String method, String path, int status, String code) {
        Http.admin()
                .request(method, path)
                .then()
                .statusCode(status)
                .contentType(PROBLEM)
                .body("code", equalTo(code));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/sign-in", "/assets/allot.css", "/api/v1/nothing"})
    void everyAnswerForbidsOutsideAssetsAndFraming(String path) {
        assertThat(Http.admin().get(path).header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "*", "http");
    }

    @Test
    void aBodyOverTheCeilingIsAProblem() {
        Http.admin()
                .body(new byte[32 * 1024 * 1024 + 1])
                .post("/api/v1/tokens")
                .then()
                .statusCode(413)
                .contentType(PROBLEM)
                .body("code", equalTo("too-large"), "detail", containsString("33,554,432"));
    }

    private static RequestSpecification browser() {
        return RestAssured.given().accept("text/html,*/*;q=0.8").redirects().follow(false);
    }
}
