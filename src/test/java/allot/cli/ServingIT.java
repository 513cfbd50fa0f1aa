package allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Cases;
import allot.testing.Rules;
import allot.testing.Service;
import io.restassured.response.Response;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What whoever runs the package sees of it: its start, its metrics and its end. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServingIT {
    private static final String PLAN = "/api/v1/plans/" + Rules.FOURTH_PLAN;
    private static final String DECIDE = PLAN + "/decisions/allocation";

    @TempDir
    Path folder;

    private String rules;

    @BeforeEach
    void writeRules() throws IOException {
        rules = Rules.write(Rules.fourthPlan(), folder.resolve("rules")).toString();
    }

    /** One story, because each start takes seconds. */
    @Test
    void aFirstStartGivesALinkOnceAndAStopFinishesWhatIsUnderWay() throws IOException, InterruptedException {
        Map<String, String> settings = Map.of("ALLOT_RULES", rules, "ALLOT_ADMIN_TOKEN", "");
        String token;
        String decision;
        try (Service first = Service.start(folder.resolve("data"), settings)) {
            assertThat(first.url()).startsWith("http://127.0.0.1:");
            assertThat(first.output()).contains(first.url() + "/sign-in?token=").hasLineCount(3);
            token = first.output().replaceAll("(?s).*token=(\\S+).*", "$1");
            Response link = first.anonymous().redirects().follow(false).get("/sign-in?token=" + token);
            assertThat(first.as(token).get("/access").asString()).contains("This is the only admin token");
            first.anonymous()
                    .cookies(link.cookies())
                    .get("/api/v1/tokens")
                    .then()
                    .statusCode(200);

            byte[] facts =
                    Json.bytes(Json.read(first.as(token).get(PLAN).asString()).at("/examples/allocation"));
            assertMetrics(first, token, facts);
            assertAddressesAreRefusedWithACause(first, token);
            decision = decideWhileStopping(first, token, facts);

            assertThat(first.output()).as("no facts, tokens or noise").hasLineCount(3);
        }
        try (Service second = Service.start(folder.resolve("data"), settings)) {
            assertThat(second.output()).contains(second.url() + "/sign-in").doesNotContain("allot_");
            second.as(token).get(decision).then().statusCode(200);
        }
    }

    /** One start for several unusual settings, because each takes seconds. */
    @Test
    void aBrokenPlanAndATurkishLocaleStopNothingAndADelayedStopGoesOnServing()
            throws IOException, InterruptedException {
        Path broken = Rules.write(Rules.fourthPlan(), folder.resolve("copy")).resolve(Rules.FOURTH_PLAN);
        copyAs("unreadable-2025", broken, "plan.yaml", "kinds:", "kinds: [");
        copyAs("uncompilable-2025", broken, "plan.yaml", "common/cap,", "broken,");
        Files.writeString(Path.of(rules, "uncompilable-2025", "broken.drl"), "rule \"Unfinished\" whenever");
        Map<String, String> settings = Map.of(
                "ALLOT_RULES",
                rules,
                "JAVA_TOOL_OPTIONS",
                "-Duser.language=tr -Duser.country=TR",
                "QUARKUS_SHUTDOWN_DELAY",
                "3m");

        try (Service service = Service.start(folder.resolve("data"), settings)) {
            assertThat(service.output())
                    .contains(
                            "The rules of unreadable-2025 cannot be used",
                            "The rules of uncompilable-2025 cannot be used");
            for (String listing : List.of("/", "/decisions", "/drafts", "/api/v1/plans", "/q/openapi")) {
                assertThat(service.admin().get(listing).statusCode())
                        .as(listing)
                        .isEqualTo(200);
            }
            String facts = Cases.facts("6000000", "l");
            service.admin()
                    .body(facts)
                    .post(DECIDE.replace(Rules.FOURTH_PLAN, "uncompilable-2025"))
                    .then()
                    .statusCode(422);
            assertThat(healthCheck(service)).isZero();

            CompletableFuture.runAsync(service::stop);
            while (healthCheck(service) == 0) {
                Thread.sleep(50);
            }

            service.admin().body(facts).post(DECIDE).then().statusCode(201);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ALLOT_DATA, a-file/data, a-file/data",
        "ALLOT_DATABASE_URL, mysql://anna:secret@localhost/allot, ALLOT_DATABASE_URL",
        "ALLOT_RULES, no-rules, no-rules",
        "ALLOT_SESSION_LIFETIME, long, ALLOT_SESSION_LIFETIME"
    })
    void aWrongSettingIsNamedInOneLine(String name, String value, String named) throws IOException {
        Files.createFile(folder.resolve("a-file"));

        assertThat(failure(name, value)).contains(named).doesNotContain("secret");
    }

    @Test
    void aPortInUseIsNamedInOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String port = String.valueOf(taken.getLocalPort());

            assertThat(failure("QUARKUS_HTTP_PORT", port)).contains(port, "QUARKUS_HTTP_PORT");
        }
    }

    @Test
    void itTellsItsVersion() throws IOException {
        byte[] printed = Service.command("--version").start().getInputStream().readAllBytes();

        assertThat(new String(printed, StandardCharsets.UTF_8)).matches("Allot \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    private void copyAs(String plan, Path source, String inFiles, String text, String replacement) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = Path.of(rules, plan).resolve(source.relativize(file));
                String content = Files.readString(file).replace(Rules.FOURTH_PLAN, plan);
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy, file.toString().endsWith(inFiles) ? content.replace(text, replacement) : content);
            }
        }
    }

    /** The exit code of the script that the image runs. */
    private static int healthCheck(Service service) throws IOException, InterruptedException {
        ProcessBuilder check = new ProcessBuilder("bash", "target/quarkus-app/healthcheck");
        check.environment()
                .put(
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(URI.create(service.url()).getPort()));
        return check.start().waitFor();
    }

    private String failure(String name, String value) throws IOException {
        ProcessBuilder command = Service.command().directory(folder.toFile()).redirectErrorStream(true);
        command.environment().putAll(Map.of("ALLOT_RULES", rules, "QUARKUS_HTTP_PORT", "0"));
        command.environment().put(name, value);
        Path output = folder.resolve("output");
        Process process = command.redirectOutput(output.toFile()).start();
        try {
            assertThat(process.onExit().orTimeout(4, TimeUnit.MINUTES).join().exitValue())
                    .isEqualTo(1);
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(output)).startsWith("Allot cannot start. ").hasLineCount(1);
        return Files.readString(output);
    }

    private static void assertMetrics(Service service, String token, byte[] facts) {
        service.as(token).body(facts).post(DECIDE).then().statusCode(201);
        service.as(token).body(facts).post(DECIDE + "?record=false").then().statusCode(200);
        service.as(token).body("{\"private\": 1}").post(DECIDE).then().statusCode(422);
        service.as(token)
                .body(facts)
                .post("/api/v1/plans/private/decisions/allocation")
                .then()
                .statusCode(404);
        service.anonymous().get("/private");
        service.anonymous().accept("text/html").get("/private");

        String labels = "kind=\"allocation\",plan=\"wisla-2025\"";
        assertThat(service.as(token)
                        .accept("text/plain")
                        .get("/q/metrics")
                        .asString()
                        .replace(",}", "}"))
                .contains(
                        "allot_decisions_total{" + labels + ",recorded=\"true\"} 1.0",
                        "allot_decisions_total{" + labels + ",recorded=\"false\"} 1.0",
                        "allot_refusals_total{code=\"invalid-facts\"," + labels + "} 1.0",
                        "allot_decision_duration_seconds_bucket{" + labels + ",le=\"+Inf\"} 2.0")
                .doesNotContain("private");
    }

    /** Over a socket, since a client would mend these addresses or refuse them itself. */
    private static void assertAddressesAreRefusedWithACause(Service service, String token) throws IOException {
        URI address = URI.create(service.url());
        for (String rest :
                List.of("/%zz", "?reference=100%", "?reference=a|b", "?reference=pr%F3ba", "?reference=próba")) {
            try (Socket socket = new Socket(address.getHost(), address.getPort())) {
                socket.getOutputStream()
                        .write(
                                "GET /api/v1/decisions%s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nConnection: close\r\n\r\n"
                                        .formatted(rest, token)
                                        .getBytes(StandardCharsets.UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .as(rest)
                        .startsWith("HTTP/1.1 400")
                        .contains("\"code\":\"bad-request\"", "Percent-encode");
            }
        }
    }

    /** Holds the facts back from "100 Continue" until the service turns others away. Returns the decision's address. */
    private static String decideWhileStopping(Service service, String token, byte[] facts)
            throws IOException, InterruptedException {
        URI address = URI.create(service.url());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            OutputStream out = socket.getOutputStream();
            var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            out.write(String.join(
                            "\r\n",
                            "POST " + DECIDE + " HTTP/1.1",
                            "Host: localhost",
                            "Authorization: Bearer " + token,
                            "Content-Type: application/json",
                            "Content-Length: " + facts.length,
                            "Expect: 100-continue\r\n\r\n")
                    .getBytes(StandardCharsets.UTF_8));
            assertThat(in.readLine() + in.readLine()).contains("100 Continue");

            CompletableFuture<Void> stopped = CompletableFuture.runAsync(service::stop);
            while (service.as(token).get(PLAN + "/none").statusCode() != 503
                    || service.anonymous().get("/q/health/ready").statusCode() != 503) {
                Thread.sleep(50);
            }
            out.write(facts);

            assertThat(in.readLine()).contains("201");
            String location = in.lines()
                    .filter(line -> line.matches("(?i)location: .*"))
                    .findFirst()
                    .orElseThrow();
            stopped.join();
            return location.split(" ")[1];
        }
    }
}
