package allot.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import allot.base.Json;
import allot.testing.Cases;
import allot.testing.Http;
import allot.testing.Postgres;
import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service under the failures that it must outlive. Each test has several, since a start is slow. */
class DurabilityIT {
    private static final int WRITERS = 6;
    private static final int ANSWERS_BEFORE_THE_KILL = 60;

    @TempDir
    Path folder;

    private final Map<String, JsonNode> answered = new ConcurrentHashMap<>();
    private final AtomicInteger profit = new AtomicInteger(6_000_000);
    private volatile boolean writing = true;

    @Test
    void onSqliteNothingAnsweredIsLostToAKillALockOrADamagedPublication() throws Exception {
        Map<String, String> settings = settings(Map.of());
        Path data = folder.resolve("data");
        try (Service first = Service.start(data, settings)) {
            killUnderLoad(List.of(first));
        }
        try (Service restarted = Service.start(data, settings)) {
            assertAllAnsweredAreKept(restarted);

            long entries = intactEntries(restarted);
            try (Handle other = Jdbi.open("jdbc:sqlite:" + data.resolve("allot.db"))) {
                other.execute("BEGIN IMMEDIATE");
                assertUnavailable(restarted);
            }
            assertResumes(restarted, entries);
            assertExportVerifiesOffline(restarted);
        }
        try (Handle intruder = Jdbi.open("jdbc:sqlite:" + data.resolve("allot.db"))) {
            intruder.execute("UPDATE entries SET header = header || ' ' WHERE type = 'revision-published'");
        }
        try (Service damaged = Service.start(data, settings)) {
            damaged.admin()
                    .get("/api/v1/log/verification")
                    .then()
                    .body("intact", equalTo(false), "brokenAt", equalTo(3));
            damaged.admin().get(answered.keySet().iterator().next()).then().statusCode(200);
            decide(damaged).then().statusCode(503).body("code", equalTo("log-damaged"));
        }
    }

    @Test
    void onPostgresqlTwoReplicasKeepOneChainThroughAKillAndACrashOfTheDatabase() throws Exception {
        Postgres postgres = Postgres.start();
        Map<String, String> settings = settings(Map.of(
                "ALLOT_DATABASE_URL", postgres.newDatabase(),
                "ALLOT_SIGNING_KEY", folder.resolve("shared.pem").toString()));
        try (Service one = Service.start(folder.resolve("one"), settings);
                Service two = Service.start(folder.resolve("two"), settings)) {
            killUnderLoad(List.of(one, two));

            long entries = intactEntries(two);
            postgres.crash();
            try {
                assertUnavailable(two);
            } finally {
                postgres.resume();
            }
            assertResumes(two, entries);
            assertAllAnsweredAreKept(two);
        }
    }

    private Map<String, String> settings(Map<String, String> more) throws IOException {
        Map<String, String> settings = new HashMap<>(more);
        settings.put(
                "ALLOT_RULES",
                Rules.write(Rules.fourthPlan(), folder.resolve("rules")).toString());
        return settings;
    }

    /** Kills the first while writers are at work on all, once each has answered enough. */
    private void killUnderLoad(List<Service> services) throws InterruptedException {
        List<Thread> writers = new ArrayList<>();
        List<CountDownLatch> enough = new ArrayList<>();
        for (Service service : services) {
            CountDownLatch answers = new CountDownLatch(ANSWERS_BEFORE_THE_KILL);
            enough.add(answers);
            for (int i = 0; i < WRITERS; i++) {
                writers.add(new Thread(() -> writeUntilKilled(service, answers)));
            }
        }
        writers.forEach(Thread::start);
        for (CountDownLatch answers : enough) {
            assertThat(answers.await(3, TimeUnit.MINUTES)).isTrue();
        }
        services.get(0).kill();
        writing = false;
        for (Thread writer : writers) {
            writer.join();
        }
    }

    private void writeUntilKilled(Service service, CountDownLatch answers) {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try {
            while (writing) {
                HttpResponse<String> response = client.send(
                        HttpRequest.newBuilder(URI.create(service.url() + Cases.ROUTE))
                                .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                                .POST(HttpRequest.BodyPublishers.ofString(facts()))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
                if (response.statusCode() == 201) {
                    answered.put(response.headers().firstValue("Location").orElseThrow(), Json.read(response.body()));
                    answers.countDown();
                }
            }
        } catch (IOException | InterruptedException killed) {
            return;
        }
    }

    private void assertAllAnsweredAreKept(Service service) {
        assertThat(intactEntries(service)).isGreaterThan(answered.size());
        answered.forEach((location, answer) -> {
            ObjectNode kept =
                    (ObjectNode) Json.read(service.admin().get(location).asByteArray());
            assertThat(kept.<JsonNode>without("facts")).isEqualTo(answer);
        });
    }

    private void assertUnavailable(Service service) {
        decide(service)
                .then()
                .statusCode(503)
                .header("Retry-After", notNullValue())
                .body("code", equalTo("storage-unavailable"));
        assertThat(service.output()).contains("The database failed").doesNotContain("Zofia");
    }

    /** The pool waits a little between its attempts to connect, so the first tries may still be refused. */
    private void assertResumes(Service service, long entriesBefore) {
        int status = 503;
        for (int tries = 0; status == 503 && tries < 20; tries++) {
            status = decide(service).statusCode();
        }
        assertThat(status).isEqualTo(201);
        assertThat(intactEntries(service)).isEqualTo(entriesBefore + 1);
    }

    private void assertExportVerifiesOffline(Service service) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("verify"));
        for (String part : List.of("export", "key", "head")) {
            Path file = Files.write(
                    folder.resolve(part),
                    service.admin().get("/api/v1/log/" + part).asByteArray());
            arguments.add((part.equals("export") ? "" : "--" + part + "=") + file);
        }
        Process verify = Service.command(arguments.toArray(String[]::new))
                .redirectErrorStream(true)
                .start();

        assertThat(verify.getInputStream().readAllBytes()).asString().contains("The log is intact");
        assertThat(verify.waitFor()).isZero();
    }

    /** A connection that the crash broke is found out by its first use. */
    private static long intactEntries(Service service) {
        Response response = service.admin().get("/api/v1/log/verification");
        for (int tries = 0; response.statusCode() == 503 && tries < 20; tries++) {
            response = service.admin().get("/api/v1/log/verification");
        }
        JsonNode verification = Json.read(response.asByteArray());
        assertThat(verification.path("intact").asBoolean())
                .as(verification.toString())
                .isTrue();
        return verification.path("entries").asLong();
    }

    private Response decide(Service service) {
        return service.admin().body(facts()).post(Cases.ROUTE);
    }

    private String facts() {
        return Cases.facts(String.valueOf(profit.addAndGet(100)), "l");
    }
}
