package allot.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import allot.base.Json;
import allot.testing.Cohorts;
import allot.testing.Http;
import allot.testing.RawCaller;
import allot.testing.Service;
import io.restassured.response.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service with a small heap, and callers who ask much of it or keep it waiting. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OverloadIT {
    private static final String DECIDE = "/api/v1/plans/" + Cohorts.APLISENS + "/decisions/allocation";
    private static final byte[] SMALL = Json.bytes(Cohorts.allocation(Cohorts.APLISENS, 1, 35));
    private static final byte[] LARGE = Json.bytes(Cohorts.allocation(Cohorts.APLISENS, 1, 5000));
    private static final String CUT_OFF = "allot_busy_total{cause=\"slow-caller\"";

    private static Service service;
    private static Path temporary;
    private static String large;

    private final List<RawCaller> callers = new ArrayList<>();

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        temporary = Files.createDirectory(folder.resolve("tmp"));
        service = Service.start(
                folder.resolve("data"),
                Map.of(
                        // Unlike JAVA_TOOL_OPTIONS, this prevails over the command line.
                        "_JAVA_OPTIONS", "-Xmx384m -XX:+ExitOnOutOfMemoryError -Djava.io.tmpdir=" + temporary,
                        "ALLOT_QUEUE_TIMEOUT", "4m",
                        "ALLOT_TRANSFER_TIMEOUT", "4s"));
        large = "/decisions/" + service.admin().body(LARGE).post(DECIDE).path("id");
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    @AfterEach
    void everythingIsGivenBackQuietly() throws IOException, InterruptedException {
        for (RawCaller caller : callers) {
            caller.close();
        }
        await("allot_large_work_bytes", bytes -> bytes == 0);
        await("allot_transfer_bytes", bytes -> bytes == 0);
        assertThat(service.output().lines().filter(line -> line.contains("ERROR")))
                .allMatch(line -> line.contains("temporary folder"));
    }

    @Test
    void twelveReadersOfALargeDecisionTakeTurnsWhileSmallOnesAreDecided() throws InterruptedException {
        List<CompletableFuture<Response>> reads = Stream.of(
                        Collections.nCopies(10, "/api/v1" + large), List.of(large, "/api/v1" + large + "/awards.xlsx"))
                .flatMap(List::stream)
                .map(path -> CompletableFuture.supplyAsync(() -> readWhole(path), task -> new Thread(task).start()))
                .toList();

        await("allot_large_work_waiting", waiting -> waiting > 0);
        decideSmall();

        assertThat(reads).extracting(read -> read.join().statusCode()).containsOnly(200);
        assertThat(reads.get(0).join().contentType()).startsWith("application/json");
        assertThat(Json.read(reads.get(0).join().asByteArray()).at("/facts/participants"))
                .hasSize(5000);
        assertThat(reads.get(10).join().contentType()).startsWith("text/html");
        assertThat(reads.get(10).join().asString()).contains("</html>");
    }

    @Test
    void callersWhoStopSendingHoldUpNobodyAndAreCutOff() throws IOException {
        long before = metric(CUT_OFF);
        for (int i = 0; i < 200; i++) {
            callers.add(RawCaller.start(service, "POST " + DECIDE, SMALL.length, Arrays.copyOf(SMALL, 10)));
        }
        for (String path : List.of(DECIDE, DECIDE, DECIDE, DECIDE + "/batch")) {
            callers.add(RawCaller.start(service, "POST " + path, LARGE.length + 1, LARGE));
        }

        decideSmall();

        for (RawCaller caller : callers) {
            assertThat(caller.status()).isEqualTo(503);
        }
        assertThat(callers.get(0).rest()).contains("too-slow");
        assertThat(metric(CUT_OFF)).isEqualTo(before + 204);
        assertThat(service.output()).contains("too slowly was cut off");
    }

    @Test
    void callersWhoStopReadingHoldUpNobodyAndAreCutOff() throws IOException, InterruptedException {
        long before = metric(CUT_OFF);
        byte[] batch =
                (new String(LARGE, StandardCharsets.UTF_8) + "\n").repeat(3).getBytes(StandardCharsets.UTF_8);
        // One answer may fit in the system's socket buffer, and then nobody waits for the caller.
        byte[] twiceMore = "GET /api/v1%s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n"
                .formatted(large, Http.ADMIN_TOKEN)
                .repeat(2)
                .getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < 2; i++) {
            callers.add(RawCaller.start(service, "POST " + DECIDE + "/batch?record=false", batch.length, batch));
            callers.add(RawCaller.start(service, "GET /api/v1" + large, 0, twiceMore));
        }
        for (RawCaller caller : callers) {
            assertThat(caller.status()).isEqualTo(200);
        }

        decideSmall();

        await(CUT_OFF, count -> count >= before + 4);
        await("allot_transfer_bytes", bytes -> bytes == 0);
    }

    @Test
    void callersWhoHangUpLeaveNothingTakenAndNoError() throws IOException, InterruptedException {
        for (int i = 0; i < 6; i++) {
            callers.add(RawCaller.start(service, "GET /api/v1" + large, 0, new byte[0]));
        }
        callers.add(RawCaller.start(service, "POST " + DECIDE, LARGE.length + 1, LARGE));
        callers.add(RawCaller.start(service, "POST " + DECIDE + "/batch", LARGE.length + 1, LARGE));
        callers.add(RawCaller.start(service, "GET /api/v1/log/export", 0, new byte[0]));

        await("allot_large_work_waiting", waiting -> waiting > 0);
    }

    @Test
    void aFormOfMoreThanTwentyThousandFieldsCanBeSent() {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < 60_000; i++) {
            form.append("--b\r\nContent-Disposition: form-data; name=\"unused-%d\"\r\n\r\n1\r\n".formatted(i));
        }

        Response answer = service.admin()
                .contentType("multipart/form-data; boundary=b")
                .body(form.append("--b--\r\n").toString().getBytes(StandardCharsets.UTF_8))
                .post("/plans/" + Cohorts.APLISENS + "/decide/allocation");

        assertThat(answer.asString()).contains("<form", "asOf");
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsAnOutage() throws IOException {
        Path aside = Files.move(temporary, temporary.resolveSibling("aside"));
        try {
            service.admin()
                    .body(SMALL)
                    .post(DECIDE + "/batch")
                    .then()
                    .statusCode(503)
                    .body("code", equalTo("storage-unavailable"));
        } finally {
            Files.move(aside, temporary);
        }
    }

    /** The client would leave the body unread until it is asked for, and be cut off. */
    private static Response readWhole(String path) {
        Response answer = service.admin().get(path);
        answer.asByteArray();
        return answer;
    }

    private static void decideSmall() {
        service.admin().body(SMALL).post(DECIDE).then().statusCode(201);
    }

    private static void await(String metric, LongPredicate wanted) throws InterruptedException {
        for (int tries = 0; !wanted.test(metric(metric)); tries++) {
            assertThat(tries)
                    .as("%s is %s%n%s", metric, metric(metric), service.output())
                    .isLessThan(1200);
            Thread.sleep(50);
        }
    }

    private static long metric(String name) {
        return service.admin()
                .accept("text/plain")
                .get("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToLong(line -> new BigDecimal(line.substring(line.lastIndexOf(' ') + 1)).longValue())
                .findFirst()
                .orElseThrow();
    }
}
