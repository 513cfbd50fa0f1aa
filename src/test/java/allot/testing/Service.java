package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, serving on a free port. For {@code *IT} tests, which run after the package is built. */
public final class Service implements AutoCloseable {
    private static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar");
    private static final Pattern LISTENING = Pattern.compile("Listening on: (http://[^\\s]+:[0-9]+)\\s");
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path output;
    private final String url;

    private Service(ProcessBuilder builder) throws IOException {
        output = Files.createTempFile("allot-service", ".log");
        process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        url = awaitReady();
    }

    /**
     * Returns once it is ready. The admin token is {@link Http#ADMIN_TOKEN}.
     *
     * @param settings environment variables; an empty value takes one away
     */
    public static Service start(Path data, Map<String, String> settings) {
        ProcessBuilder builder = command();
        Map<String, String> environment = builder.environment();
        environment.put("QUARKUS_HTTP_PORT", "0");
        environment.put("ALLOT_DATA", data.toString());
        environment.put("ALLOT_ADMIN_TOKEN", Http.ADMIN_TOKEN);
        environment.putAll(settings);
        environment.values().removeIf(String::isEmpty);
        try {
            return new Service(builder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar with these arguments, and none of the settings of whoever runs the tests. */
    public static ProcessBuilder command(String... arguments) {
        assertThat(JAR).as("the package, which mvn verify builds").exists();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx500m",
                "-jar",
                JAR.toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("ALLOT_") || name.startsWith("QUARKUS_"));
        return builder;
    }

    /** Such as {@code http://127.0.0.1:41234}. */
    public String url() {
        return url;
    }

    public RequestSpecification anonymous() {
        return RestAssured.given().baseUri(url).port(URI.create(url).getPort());
    }

    public RequestSpecification as(String token) {
        return anonymous().header("Authorization", "Bearer " + token).contentType("application/json");
    }

    public RequestSpecification admin() {
        return as(Http.ADMIN_TOKEN);
    }

    /** All that it has printed. */
    public String output() {
        try {
            return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends SIGTERM, and waits for the end. */
    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    /** Sends SIGKILL, and waits for the end. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        kill();
        Files.deleteIfExists(output);
    }

    private String awaitReady() {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Matcher listening = LISTENING.matcher(output());
            if (listening.find() && isReady(listening.group(1))) {
                return listening.group(1);
            }
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
        kill();
        throw new IllegalStateException("The service did not get ready:\n" + output());
    }

    private static boolean isReady(String url) {
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    URI.create(url + "/q/health/ready").toURL().openConnection();
            connection.setReadTimeout((int) PATIENCE.toMillis());
            return connection.getResponseCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }
}
