package allot.bench;

import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Filing;
import allot.engine.Rulebook;
import allot.testing.Cohorts;
import allot.testing.Logs;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searching and opening decisions over HTTP, with 100,000 allocations of 35 people in the log. */
final class Searching {
    private static final int DECISIONS = 100_000;
    private static final int CASES = 600;
    private static final List<String> QUERIES = List.of(
            "",
            "plan=sfinks-2018&period=2019",
            "participant=p7",
            "participant=nobody",
            "reference=case-500",
            "clause=11.b&participant=p7",
            "rule=pool-size/maximum",
            "plan=artifex-mundi-2021&outcome=suspended",
            "rule=pool-size/maximum&outcome=suspended");

    private Searching() {}

    static void run(PrintStream out) throws Exception {
        Path data = Server.emptyData();
        List<String> ids = fill(data);
        try (Stream<Path> files = Files.list(data)) {
            out.printf(
                    "  %,d bytes stored for each decision, indexes included%n",
                    files.mapToLong(file -> file.toFile().length()).sum() / DECISIONS);
        }
        try (Server server = Server.launch(Server.JAR, data, Map.of(), Server.OPTIONS)
                        .ready();
                Connection connection = new Connection(server.port())) {
            for (String query : QUERIES) {
                time(out, connection, "search ?" + query, round -> "/api/v1/decisions?" + query);
            }
            time(out, connection, "open a decision", round -> "/api/v1/decisions/" + ids.get(round * 7919 % DECISIONS));
            time(out, connection, "open its page", round -> "/decisions/" + ids.get(round * 6007 % DECISIONS));
            time(
                    out,
                    connection,
                    "open one person's page",
                    round -> "/decisions/" + ids.get(round * 5003 % DECISIONS) + "/story?participant=p7");
            for (String person : List.of("p7", "przykladowa", "nobody")) {
                time(out, connection, "the search page for " + person, round -> "/decisions?participant=" + person);
            }
            verify(out, connection, "verify the whole log", "");
            verify(out, connection, "verify it again", "");
            Load.on(List.of(server), Serving.requests(300), 201, Duration.ofSeconds(10));
            verify(out, connection, "verify what ten seconds of recording added", "?sinceLastVerified=true");
        }
    }

    private static void verify(PrintStream out, Connection connection, String what, String query) {
        long start = System.nanoTime();
        get(connection, "/api/v1/log/verification" + query);
        out.printf("  %s: %s s%n", what, Timings.ratio(System.nanoTime() - start, 1_000_000_000));
    }

    /** The log's size is what is measured here, so a few hundred decisions are stored over and over. */
    private static List<String> fill(Path data) {
        List<Rulebook> books = Cohorts.PLANS.stream().map(Rules::plan).toList();
        List<Decided> cases = IntStream.range(0, CASES)
                .mapToObj(seed -> {
                    Rulebook book = books.get(seed % books.size());
                    ObjectNode facts = Cohorts.allocation(book.plan().id(), seed, 35);
                    return new Decided(book, facts, book.decide("allocation", facts));
                })
                .toList();
        List<String> ids = new ArrayList<>();
        try (Logs logs = Logs.open(data)) {
            while (ids.size() < DECISIONS) {
                List<CompletableFuture<Optional<DecisionSummary>>> batch = IntStream.range(ids.size(), ids.size() + 250)
                        .parallel()
                        .mapToObj(index -> logs.recorder()
                                .record(cases.get(index % CASES), new Filing("admin", "case-" + index, null, null)))
                        .toList();
                batch.forEach(stored -> ids.add(stored.join().orElseThrow().id()));
            }
        }
        return ids;
    }

    private static void time(PrintStream out, Connection connection, String what, IntFunction<String> path) {
        Timings timings = null;
        for (int pass = 0; pass < 2; pass++) {
            timings = Timings.during(Duration.ofSeconds(4), round -> get(connection, path.apply(round)));
        }
        out.printf("  %-52s median %s ms, p99 %s ms%n", what, timings.percentile(50), timings.percentile(99));
    }

    private static void get(Connection connection, String path) {
        try {
            int status = connection.send(Connection.request("GET", path, new byte[0]));
            if (status != 200) {
                throw new IllegalStateException(path + " answered " + status);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
