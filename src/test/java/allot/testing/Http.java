package allot.testing;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.util.Map;

/** Requests to the service that a {@code @QuarkusTest} starts. */
public final class Http {
    public static final String ADMIN_TOKEN = "admin-token-for-tests";

    private Http() {}

    public static RequestSpecification admin() {
        return as(ADMIN_TOKEN);
    }

    public static RequestSpecification as(String token) {
        return RestAssured.given().header("Authorization", "Bearer " + token).contentType("application/json");
    }

    /** A new token for a caller of that name and role. */
    public static String token(String name, String role) {
        return admin().body(Map.of("name", name, "role", role))
                .post("/api/v1/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }
}
