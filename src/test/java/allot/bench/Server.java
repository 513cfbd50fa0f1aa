package allot.bench;

import allot.testing.Http;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A packaged server as an operator would run it: with the optimising compiler, which the tests turn off. */
record Server(Process process, int port) implements AutoCloseable {
    static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar");
    static final String OPTIONS = "@" + JAR.resolveSibling("java.options").toAbsolutePath();

    static Server launch(Path jar, Path data, Map<String, String> settings, String... options) throws IOException {
        int port = freePort();
        List<String> command = new ArrayList<>(List.of("java"));
        command.addAll(List.of(options));
        command.addAll(List.of("-jar", jar.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("ALLOT_") || name.startsWith("QUARKUS_"));
        builder.environment().putAll(settings);
        builder.environment().put("QUARKUS_HTTP_PORT", String.valueOf(port));
        builder.environment().put("ALLOT_DATA", data.toString());
        builder.environment().put("ALLOT_ADMIN_TOKEN", Http.ADMIN_TOKEN);
        return started(builder, port);
    }

    /** A peer's server, which takes its port as its argument. */
    static Server node(Path script) throws IOException {
        int port = freePort();
        return started(new ProcessBuilder("node", script.toString(), String.valueOf(port)), port);
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0)) {
            return free.getLocalPort();
        }
    }

    private static Server started(ProcessBuilder builder, int port) throws IOException {
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(Path.of("target/bench/server-" + port + ".log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return new Server(process, port);
    }

    static Path emptyData() throws IOException {
        return Files.createTempDirectory(Path.of("target/bench"), "data");
    }

    Server ready() throws InterruptedException {
        return until(Connection.request("GET", "/q/health/ready", new byte[0]), 200);
    }

    /** Repeats a request until it is answered with that status, for two minutes at most. */
    Server until(byte[] request, int status) throws InterruptedException {
        for (int tries = 0; tries < 2400 && process.isAlive(); tries++) {
            try (Connection connection = new Connection(port)) {
                if (connection.send(request) == status) {
                    return this;
                }
                Thread.sleep(50);
            } catch (IOException notListening) {
                Thread.sleep(50);
            }
        }
        throw new IllegalStateException("See target/bench/server-" + port + ".log");
    }

    long residentMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                .sum();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
