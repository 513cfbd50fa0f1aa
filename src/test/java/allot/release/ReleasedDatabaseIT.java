package allot.release;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.PublishedSchemas;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An upgrade from each release: today's jar starts on its database, and nothing that users stored is lost. */
class ReleasedDatabaseIT {
    @ParameterizedTest
    @MethodSource("allot.release.Release#all")
    void opensReadsReplaysAndVerifies(Release release, @TempDir Path data) throws Exception {
        Files.write(data.resolve("allot.db"), release.read(Release.DATABASE));
        // No private key is kept with a release.
        String lost = release.json(Release.HEAD).path("fingerprint").asText();
        try (Service service = Service.start(data, Map.of("ALLOT_LOST_SIGNING_KEY", lost))) {
            PublishedSchemas published =
                    new PublishedSchemas(json(service.admin().get("/q/openapi?format=json")));
            for (String line : release.lines(Release.ANSWERS)) {
                answersAsBefore(service, published, Json.read(line));
            }
            tokensHoldAsBefore(service, release.json(Release.SECRETS));
            assertThat(json(service.admin().get("/api/v1/log/verification"))
                            .path("intact")
                            .asBoolean())
                    .isTrue();
            verifiesOffline(release, data, release.read(Release.EXPORT));
            verifiesOffline(
                    release, data, service.admin().get("/api/v1/log/export").asByteArray());
        }
    }

    private static void answersAsBefore(Service service, PublishedSchemas published, JsonNode answer) {
        String path = answer.path("path").asText();
        String language = answer.path("language").asText();
        JsonNode then = answer.path("body");
        holdsAllOf(
                then, json(service.admin().header("Accept-Language", language).get(path)), path);
        if (path.contains("/decisions/") && language.equals("en")) {
            assertThat(published.faultsOfDecision(then)).as(path).isEmpty();
            JsonNode replay = json(service.admin().post(path + "/replay"));
            assertThat(replay.path("identical").asBoolean())
                    .as("%s: %s", path, replay)
                    .isTrue();
            service.admin().get(path.replace("/api/v1", "")).then().statusCode(200);
        } else if (path.contains("/drafts/") && then.path("status").asText().equals("open")) {
            JsonNode review = json(service.admin().get(path + "/review"));
            assertThat(review.path("changes")).as(path).isNotEmpty();
        }
    }

    private static void tokensHoldAsBefore(Service service, JsonNode tokens) {
        service.as(tokens.path("Celina").asText()).get("/api/v1/tokens").then().statusCode(200);
        service.as(tokens.path("payroll").asText()).get("/api/v1/tokens").then().statusCode(403);
        service.as(tokens.path("Darek").asText()).get("/api/v1/plans").then().statusCode(401);
    }

    private static void verifiesOffline(Release release, Path folder, byte[] export)
            throws IOException, InterruptedException {
        Path file = Files.write(folder.resolve("export.jsonl"), export);
        Process verify = Service.command(
                        "verify",
                        file.toString(),
                        "--head",
                        release.folder().resolve(Release.HEAD).toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(verify.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(verify.waitFor()).as(said).isZero();
    }

    /** A later release may add members. Whether a draft is out of date depends on the rules deployed since. */
    private static void holdsAllOf(JsonNode then, JsonNode now, String at) {
        if (then.isObject()) {
            then.propertyStream()
                    .filter(member -> !member.getKey().equals("outOfDate"))
                    .forEach(member ->
                            holdsAllOf(member.getValue(), now.path(member.getKey()), at + "/" + member.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(at).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                holdsAllOf(then.get(i), now.get(i), at + "/" + i);
            }
        } else {
            assertThat(now).as(at).isEqualTo(then);
        }
    }

    private static JsonNode json(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Json.read(response.asByteArray());
    }
}
