package allot.cli;

import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts a throwaway server on loopback, has it do a day's first work, and stops it, so that Java sees what it loads. */
final class Rehearsal {
    private static final Pattern LISTENING = Pattern.compile("Listening on: (\\S+)");
    private static final Duration LONGEST = Duration.ofMinutes(3);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String site;
    private final String token;

    private Rehearsal(String site, String token) {
        this.site = site;
        this.token = token;
    }

    /** The server works in the empty folder. It gets none of the caller's settings, which may name the real log. */
    static void run(Path jar, Path folder, String javaOption) throws IOException, InterruptedException {
        String token = UUID.randomUUID().toString();
        Path log = folder.resolve("server.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        javaOption,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        jar.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH", "LANG", "LC_ALL", "SystemRoot", "TEMP"));
        builder.environment().putAll(Map.of("QUARKUS_HTTP_PORT", "0", "ALLOT_ADMIN_TOKEN", token));
        Process server = builder.start();
        try {
            new Rehearsal(address(server, log), token).work();
            server.destroy();
            if (!server.waitFor(LONGEST.toSeconds(), TimeUnit.SECONDS)) {
                throw new IOException("The server did not stop.");
            }
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static String address(Process server, Path log) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + LONGEST.toNanos();
        do {
            Matcher listening = LISTENING.matcher(printed(log));
            if (listening.find()) {
                return listening.group(1);
            }
        } while (!server.waitFor(100, TimeUnit.MILLISECONDS) && System.nanoTime() < deadline);
        throw new IOException("The server did not start. " + printed(log));
    }

    private static String printed(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    private void work() throws IOException, InterruptedException {
        for (JsonNode listed : Json.read(send(request("/api/v1/plans")))) {
            String plan = "/api/v1/plans/" + listed.path("id").asText();
            for (Map.Entry<String, JsonNode> kind :
                    Json.read(send(request(plan))).path("examples").properties()) {
                JsonNode decided = Json.read(send(request(plan + "/decisions/" + kind.getKey())
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofByteArray(Json.bytes(kind.getValue())))));
                send(request("/decisions/" + decided.path("id").asText()));
            }
        }
        send(request("/"));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(site + path))
                .timeout(LONGEST)
                .header("Authorization", "Bearer " + token);
    }

    private byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = client.send(request.build(), BodyHandlers.ofByteArray());
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(answer.uri().getPath() + " answered " + answer.statusCode() + ".");
        }
        return answer.body();
    }
}
