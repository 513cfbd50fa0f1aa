package allot.http;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AllowedMethodsTest {

    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/plans/aplisens-2011/decisions/allocation, OPTIONS POST",
        "GET, /api/v1/imports/prices, OPTIONS POST",
        "PUT, /api/v1/tokens/, GET HEAD OPTIONS POST",
        "POST, /api/v1/plans/aplisens-2011/tables, GET HEAD OPTIONS",
        "DELETE, /api/v1/drafts/1/tables/years, GET HEAD OPTIONS PUT",
        "PUT, /decisions/1, GET HEAD OPTIONS"
    })
    void aWrongMethodIsToldTheRightOnes(String method, String path, String allowed) {
        Response refused = admin().request(method, path);

        assertThat(refused.statusCode()).isEqualTo(405);
        assertThat(refused.asString()).contains("method-not-allowed");
        for (Response answer : new Response[] {refused, admin().options(path)}) {
            assertThat(answer.header("Allow").split(", ?")).containsExactlyInAnyOrder(allowed.split(" "));
        }
    }
}
