package allot.http;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Http;
import allot.testing.Rules;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Java's own client asks for HTTP/2 unless it is told not to, and so does a browser over TLS. */
@QuarkusTest
class Http2Test {
    private static final String ROUTE = "/api/v1/plans/aplisens-2011/decisions/allocation?record=false";

    @TestHTTPResource
    URI service;

    @Test
    void aBodyIsReadWhetherOrNotItsLengthIsStated() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
        byte[] facts =
                Json.bytes(Rules.plan("aplisens-2011").plan().kind("allocation").example());
        byte[] padded =
                (" ".repeat(300_000) + new String(facts, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);

        assertThat(status(client, BodyPublishers.ofByteArray(facts))).isEqualTo(200);
        assertThat(status(client, BodyPublishers.ofByteArray(padded))).isEqualTo(200);
        assertThat(status(client, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded))))
                .isEqualTo(200);
        assertThat(status(client, BodyPublishers.noBody())).isEqualTo(400);
    }

    private int status(HttpClient client, BodyPublisher body) throws IOException, InterruptedException {
        HttpResponse<String> answer = client.send(
                HttpRequest.newBuilder(service.resolve(ROUTE))
                        .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                        .header("Content-Type", "application/json")
                        .timeout(Duration.ofMinutes(1))
                        .POST(body)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
        return answer.statusCode();
    }
}
