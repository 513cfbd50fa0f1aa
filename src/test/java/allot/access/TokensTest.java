package allot.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import allot.base.Sha256;
import allot.storage.Database;
import allot.testing.Http;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TokensTest {
    private static final String TOKENS = "/api/v1/tokens";

    @Inject
    Database database;

    @Test
    void aTokenWorksUntilItIsRevokedAndStaysListed() {
        JsonPath issued = issue("Payroll", Roles.SYSTEM);
        String address = TOKENS + "/" + issued.getString("id");
        Http.as(issued.getString("token")).get("/api/v1/plans").then().statusCode(200);

        Http.as(Http.token("Olga Rewoker", Roles.ADMIN)).delete(address).then().statusCode(204);

        Http.as(issued.getString("token"))
                .get("/api/v1/plans")
                .then()
                .statusCode(401)
                .body("code", equalTo("invalid-token"));
        Http.admin().delete(address).then().statusCode(204);
        Http.admin()
                .get(address)
                .then()
                .body("name", equalTo("Payroll"), "issuedBy", equalTo("admin"), "revokedBy", equalTo("Olga Rewoker"));
        assertThat(Http.admin().get(TOKENS).jsonPath().getList("id")).contains(issued.getString("id"));
    }

    @Test
    void theSecretIsNeitherStoredNorShownAgain() {
        String secret = issue("Kadry", Roles.SYSTEM).getString("token");

        String stored = database.read(handle ->
                handle.select("SELECT * FROM tokens").mapToMap().list().toString());

        assertThat(stored).contains(Sha256.of(secret)).doesNotContain(secret);
        assertThat(Http.admin().get(TOKENS).asString()).contains("Kadry").doesNotContain(secret, Sha256.of(secret));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " żaneta  WÓJCIK ",
                "Żaneta\u00a0Wójcik",
                "ŻanetaWójcik",
                "Z\u0307aneta Wo\u0301jcik",
                "Żaneta Wój\u200bcik"
            })
    void aNameIsOneCallerHoweverItIsTyped(String spelling) {
        issue("Żaneta Wójcik", Roles.LEGAL);

        String second = issue(spelling, Roles.ADMIN).getString("token");

        Http.as(second)
                .body(Map.of("name", "Żaneta Wójcik-Lis", "role", Roles.LEGAL))
                .post(TOKENS)
                .then()
                .body("issuedBy", equalTo("Żaneta Wójcik"), "name", equalTo("Żaneta Wójcik-Lis"));
    }

    @Test
    void theConfiguredAdminIsNoSecondPersonUnderAnotherSpelling() {
        assertThat(issue("ADMIN", Roles.LEGAL).getString("name")).isEqualTo("admin");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                         | /name /role
            []                                         | /name /role
            {"name": " ", "role": "legal"}             | /name
            {"name": "Allot", "role": "legal"}         | /name
            {"name": 7, "role": "legal"}               | /name
            {"name": "a\\u0000b", "role": "legal"}     | /name
            {"name": "a\\ud800", "role": "legal"}      | /name
            {"name": "Ewa", "role": "root"}            | /role
            {"name": "Ewa", "role": "legal", "a/b": 1} | /a~1b
            """)
    void aBadRequestNamesEveryFault(String body, String pointers) {
        Http.admin()
                .body(body)
                .post(TOKENS)
                .then()
                .statusCode(422)
                .body("code", equalTo("invalid-token-request"))
                .body("errors.pointer", equalTo(List.of(pointers.split(" "))));
    }

    @Test
    void anUnknownTokenCannotBeRevoked() {
        Http.admin().delete(TOKENS + "/none").then().statusCode(404).body("code", equalTo("unknown-token"));
    }

    private static JsonPath issue(String name, String role) {
        return Http.admin()
                .body(Map.of("name", name, "role", role))
                .post(TOKENS)
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }
}
