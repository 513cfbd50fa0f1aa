package allot.bench;

import allot.base.Json;
import allot.testing.Cohorts;
import allot.testing.Postgres;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Recorded 35-person allocations over HTTP, the three plans in turn. Any answer but 201 ends the benchmark. */
final class Serving {
    private static final Path NO_RULES = Path.of("target/bench/no-rules").resolve(Server.JAR);
    private static final Duration WARM_UP = Duration.ofSeconds(60);
    private static final Duration MEASURED = Duration.ofSeconds(20);
    private static final int TURNS = 12;
    private static final Duration TURN = Duration.ofSeconds(5);

    private Serving() {}

    static void http(PrintStream out) throws Exception {
        List<byte[]> requests = requests(3000);
        // The baseline keeps an answer for each case, so it gets fewer of them.
        List<byte[]> fewer = requests(90);
        out.println("  Allot");
        try (Server allot = ready(Server.JAR, Server.OPTIONS)) {
            minutes(out, allot, requests, 10);
            out.println("  The same server with no rules");
            try (Server noRules = ready(NO_RULES, Server.OPTIONS)) {
                minutes(out, noRules, fewer, 3);
                // In turns, so that a slow spell of the machine falls on both.
                long own = 0;
                long baseline = 0;
                for (int turn = 0; turn < TURNS; turn++) {
                    own += Load.on(List.of(allot), requests, 201, TURN).perSecond();
                    baseline += Load.on(List.of(noRules), fewer, 201, TURN).perSecond();
                }
                out.printf(
                        "  In turns, %d a second against %d: Allot has %s of that rate%n",
                        own / TURNS, baseline / TURNS, Timings.ratio(own, baseline));
            }
        }
    }

    static void memory(PrintStream out) throws Exception {
        List<byte[]> requests = requests(3000);
        out.println("  With no JVM options");
        try (Server server = ready(Server.JAR)) {
            minutes(out, server, requests, 3);
        }
    }

    private static Server ready(Path jar, String... options) throws Exception {
        return Server.launch(jar, Server.emptyData(), Map.of(), options).ready();
    }

    private static void minutes(PrintStream out, Server server, List<byte[]> requests, int minutes) throws Exception {
        for (int minute = 1; minute <= minutes; minute++) {
            Timings timings = Load.on(List.of(server), requests, 201, Duration.ofMinutes(1));
            report(out, "minute %d, %d MB resident".formatted(minute, server.residentMegabytes()), timings);
        }
    }

    static void replicas(PrintStream out) throws Exception {
        List<byte[]> requests = requests(3000);
        Path data = Server.emptyData();
        Map<String, String> shared =
                Map.of("ALLOT_DATABASE_URL", Postgres.start().newDatabase());
        try (Server first =
                Server.launch(Server.JAR, data, shared, Server.OPTIONS).ready()) {
            Load.on(List.of(first), requests, 201, WARM_UP);
            report(out, "one replica on PostgreSQL", Load.on(List.of(first), requests, 201, MEASURED));
            try (Server second =
                    Server.launch(Server.JAR, data, shared, Server.OPTIONS).ready()) {
                Load.on(List.of(second), requests, 201, WARM_UP);
                report(out, "two replicas", Load.on(List.of(first, second), requests, 201, MEASURED));
            }
        }
    }

    static void report(PrintStream out, String what, Timings timings) {
        out.printf(
                "  %s: %d a second, median %s ms, p99 %s ms%n",
                what, timings.perSecond(), timings.percentile(50), timings.percentile(99));
    }

    static List<byte[]> requests(int count) {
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
}
