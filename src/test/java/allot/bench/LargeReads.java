package allot.bench;

import allot.base.Json;
import allot.testing.Cohorts;
import allot.testing.Http;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Small decisions, one after another, while twelve callers read a 5,000-person decision under a 384 MB heap. */
final class LargeReads {
    private static final int READERS = 12;
    private static final Duration ROUND = Duration.ofSeconds(Long.getLong("bench.seconds", 20));
    private static final String DECIDE = "/api/v1/plans/" + Cohorts.APLISENS + "/decisions/allocation";

    private LargeReads() {}

    private record Answer(int status, long nanos) {}

    /** A collector's pause stops small decisions too, so each of the two is measured. */
    static void run(PrintStream out) throws Exception {
        out.println("With -XX:+UseG1GC -XX:MaxGCPauseMillis=50");
        run(out, "-XX:+UseG1GC", "-XX:MaxGCPauseMillis=50");
        out.println("With java.options");
        run(out, Server.OPTIONS);
    }

    private static void run(PrintStream out, String... collector) throws Exception {
        String[] options = ArrayUtils.addAll(collector, "-Xmx384m", "-XX:+ExitOnOutOfMemoryError");
        try (Server server =
                Server.launch(Server.JAR, Server.emptyData(), Map.of(), options).ready()) {
            String id = RestAssured.given()
                    .baseUri("http://127.0.0.1")
                    .port(server.port())
                    .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                    .body(Json.bytes(Cohorts.allocation(Cohorts.APLISENS, 1, 5000)))
                    .post(DECIDE)
                    .path("id");
            byte[] small = Connection.request("POST", DECIDE, Json.bytes(Cohorts.allocation(Cohorts.APLISENS, 1, 35)));
            repeat(server, small, ROUND);
            measure(out, server, "as JSON", Connection.request("GET", "/api/v1/decisions/" + id, new byte[0]), small);
            measure(out, server, "as a page", Connection.request("GET", "/decisions/" + id, new byte[0]), small);
        }
    }

    private static void measure(PrintStream out, Server server, String how, byte[] read, byte[] small)
            throws Exception {
        long alone = millis(repeat(server, read, ROUND.dividedBy(2)), 50);
        ExecutorService readers = Executors.newFixedThreadPool(READERS);
        List<Future<List<Answer>>> reading = IntStream.range(0, READERS)
                .mapToObj(reader -> readers.submit(() -> repeat(server, read, ROUND)))
                .toList();
        List<Answer> decisions = repeat(server, small, ROUND);
        List<Answer> reads = new ArrayList<>();
        for (Future<List<Answer>> reader : reading) {
            reads.addAll(reader.get());
        }
        readers.shutdown();
        boolean met = decisions.stream().allMatch(answer -> answer.status() == 201) && millis(decisions, 100) < alone;
        out.printf("One read %s, alone: median %d ms%n", how, alone);
        out.printf("  %d callers reading: statuses %s, median %d ms%n", READERS, statuses(reads), millis(reads, 50));
        out.printf(
                "  small decisions meanwhile: statuses %s, median %d ms, 99%% %d ms, slowest %d ms%n",
                statuses(decisions), millis(decisions, 50), millis(decisions, 99), millis(decisions, 100));
        out.printf("  none failed or took as long as one read alone: %s%n", met ? "yes" : "NO");
    }

    private static List<Answer> repeat(Server server, byte[] request, Duration time) throws IOException {
        List<Answer> answers = new ArrayList<>();
        try (Connection connection = new Connection(server.port())) {
            for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; ) {
                long start = System.nanoTime();
                answers.add(new Answer(connection.send(request), System.nanoTime() - start));
            }
        }
        return answers;
    }

    private static Map<Integer, Long> statuses(List<Answer> answers) {
        return answers.stream().collect(Collectors.groupingBy(Answer::status, TreeMap::new, Collectors.counting()));
    }

    private static long millis(List<Answer> answers, int percentile) {
        long[] sorted = answers.stream().mapToLong(Answer::nanos).sorted().toArray();
        return Duration.ofNanos(sorted[(sorted.length - 1) * percentile / 100]).toMillis();
    }
}
