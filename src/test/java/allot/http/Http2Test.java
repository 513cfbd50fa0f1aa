package allot.http;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Http;
import allot.testing.Rules;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Java's own client asks for HTTP/2 unless it is told not to, and so does a browser over TLS. */
@QuarkusTest
class Http2Test {
    private static final String ROUTE = "/api/v1/plans/aplisens-2011/decisions/allocation?record=false";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_2)
            .cookieHandler(new CookieManager())
            .build();

    @TestHTTPResource
    URI service;

    @Test
    void aBodyIsReadWhetherOrNotItsLengthIsStated() throws Exception {
        byte[] facts =
                Json.bytes(Rules.plan("aplisens-2011").plan().kind("allocation").example());
        byte[] padded =
                (" ".repeat(300_000) + new String(facts, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);

        assertThat(status(BodyPublishers.ofByteArray(facts))).isEqualTo(200);
        assertThat(status(BodyPublishers.ofByteArray(padded))).isEqualTo(200);
        assertThat(status(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded))))
                .isEqualTo(200);
        assertThat(status(BodyPublishers.noBody())).isEqualTo(400);
    }

    @Test
    void aFormIsReadOnceForItsTokenAndItsRoute() throws Exception {
        assertThat(send(form("/sign-in", "token=" + Http.ADMIN_TOKEN)).statusCode())
                .isEqualTo(303);
        Matcher token = Pattern.compile("name=\"csrf\" value=\"(\\w+)")
                .matcher(send(HttpRequest.newBuilder(service.resolve("/"))).body());
        assertThat(token.find()).isTrue();

        assertThat(send(form("/sign-out", "csrf=" + token.group(1))).statusCode())
                .isEqualTo(303);
    }

    private HttpRequest.Builder form(String path, String fields) {
        return HttpRequest.newBuilder(service.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(fields));
    }

    private int status(BodyPublisher facts) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(service.resolve(ROUTE))
                        .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                        .header("Content-Type", "application/json")
                        .POST(facts))
                .statusCode();
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer =
                client.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
        return answer;
    }
}
