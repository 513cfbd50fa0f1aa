package allot.bench;

import allot.base.Json;
import allot.testing.Cohorts;
import allot.testing.Postgres;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Recorded 35-person allocations over HTTP, the three plans in turn. Any answer but 201 ends the benchmark. */
final class Serving {
    private static final Path NO_RULES = Path.of("target/bench/no-rules").resolve(Server.JAR);
    private static final int CONNECTIONS = 16;
    private static final Duration WARM_UP = Duration.ofSeconds(60);
    private static final Duration MEASURED = Duration.ofSeconds(20);

    private Serving() {}

    static void start(PrintStream out) throws Exception {
        for (byte[] request : requests(Cohorts.PLANS.size())) {
            long launched = System.nanoTime();
            try (Server server = Server.launch(Server.JAR, Server.emptyData(), Map.of())) {
                server.until(request, 201);
                long decided = System.nanoTime() - launched;
                server.ready();
                out.printf(
                        "  first recorded decision after %s s, ready after %s s%n",
                        Timings.ratio(decided, 1_000_000_000),
                        Timings.ratio(System.nanoTime() - launched, 1_000_000_000));
            }
        }
    }

    static void http(PrintStream out) throws Exception {
        out.println("  Allot");
        long allot = minutes(out, Server.JAR, requests(3000), 10, Server.OPTIONS);
        // The baseline keeps an answer for each case, so it gets fewer of them.
        out.println("  The same server with no rules");
        long noRules = minutes(out, NO_RULES, requests(90), 3, Server.OPTIONS);
        out.printf("  In their last minutes, Allot has %s of that rate%n", Timings.ratio(allot, noRules));
    }

    static void memory(PrintStream out) throws Exception {
        out.println("  With no JVM options");
        minutes(out, Server.JAR, requests(3000), 3);
    }

    /** Reports each minute of load on a new server, and gives the rate of the last. */
    private static long minutes(PrintStream out, Path jar, List<byte[]> requests, int minutes, String... options)
            throws Exception {
        long rate = 0;
        try (Server server =
                Server.launch(jar, Server.emptyData(), Map.of(), options).ready()) {
            for (int minute = 1; minute <= minutes; minute++) {
                Timings timings = load(List.of(server), requests, Duration.ofMinutes(1));
                report(out, "minute %d, %d MB resident".formatted(minute, server.residentMegabytes()), timings);
                rate = timings.perSecond();
            }
        }
        return rate;
    }

    static void replicas(PrintStream out) throws Exception {
        List<byte[]> requests = requests(3000);
        Path data = Server.emptyData();
        Map<String, String> shared =
                Map.of("ALLOT_DATABASE_URL", Postgres.start().newDatabase());
        try (Server first =
                Server.launch(Server.JAR, data, shared, Server.OPTIONS).ready()) {
            load(List.of(first), requests, WARM_UP);
            report(out, "one replica on PostgreSQL", load(List.of(first), requests, MEASURED));
            try (Server second =
                    Server.launch(Server.JAR, data, shared, Server.OPTIONS).ready()) {
                load(List.of(second), requests, WARM_UP);
                report(out, "two replicas", load(List.of(first, second), requests, MEASURED));
            }
        }
    }

    private static void report(PrintStream out, String what, Timings timings) {
        out.printf(
                "  %s: %d a second, median %s ms, p99 %s ms%n",
                what, timings.perSecond(), timings.percentile(50), timings.percentile(99));
    }

    private static List<byte[]> requests(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> {
                    String plan = Cohorts.PLANS.get(seed % Cohorts.PLANS.size());
                    return Connection.request(
                            "POST",
                            "/api/v1/plans/" + plan + "/decisions/allocation",
                            Json.bytes(Cohorts.allocation(plan, seed, 35)));
                })
                .toList();
    }

    private static Timings load(List<Server> servers, List<byte[]> requests, Duration duration) throws Exception {
        long start = System.nanoTime();
        List<Callable<long[]>> callers = IntStream.range(0, CONNECTIONS)
                .<Callable<long[]>>mapToObj(caller ->
                        () -> call(servers.get(caller % servers.size()), requests, caller, start + duration.toNanos()))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            LongStream.Builder all = LongStream.builder();
            for (Future<long[]> answers : threads.invokeAll(callers)) {
                LongStream.of(answers.get()).forEach(all);
            }
            return Timings.of(all.build(), System.nanoTime() - start);
        } finally {
            threads.shutdown();
        }
    }

    private static long[] call(Server server, List<byte[]> requests, int caller, long until) throws IOException {
        LongStream.Builder nanos = LongStream.builder();
        try (Connection connection = new Connection(server.port())) {
            for (int next = caller * requests.size() / CONNECTIONS; System.nanoTime() < until; next++) {
                long sent = System.nanoTime();
                int status = connection.send(requests.get(next % requests.size()));
                if (status != 201) {
                    throw new IllegalStateException("The server answered " + status);
                }
                nanos.add(System.nanoTime() - sent);
            }
        }
        return nanos.build().toArray();
    }
}
