package allot.bench;

import allot.access.ReadScope;
import allot.base.Json;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.engine.Rulebook;
import allot.testing.Cohorts;
import allot.testing.OwnPlans;
import allot.testing.Programme;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reading a register of a million movements over HTTP, and entering decisions beside only recording them. */
final class LargeRegister {
    private static final int PERIODS = 26;
    private static final int GRANTS = 1000;
    private static final int PEOPLE = 10_000;
    private static final String PLAN = "/api/v1/plans/options-example";
    private static final Duration TURN = Duration.ofSeconds(1);

    private LargeRegister() {}

    static void run(PrintStream out) throws Exception {
        Path data = Server.emptyData();
        Rulebook book = OwnPlans.book(OwnPlans.pattern("options")
                .replace(
                        "2024; 2025; 2026",
                        IntStream.range(0, PERIODS)
                                .mapToObj(LargeRegister::period)
                                .collect(Collectors.joining("; ")))
                .replace("500,000", "500,000,000"));
        try (Programme programme = Programme.of(book, data)) {
            long movements = IntStream.range(0, PERIODS)
                    .mapToLong(period -> programme
                            .enter("allocation", grants(period), null, null)
                            .decided()
                            .view()
                            .moves()
                            .movements()
                            .size())
                    .sum();
            out.printf("  %,d movements of %,d people%n", movements, PEOPLE);
        }
        Path rules = Rules.write(book.plan().revision(), Server.emptyData());
        try (Server server = Server.launch(Server.JAR, data, Map.of("ALLOT_RULES", rules.toString()), Server.OPTIONS)
                        .ready();
                Connection connection = new Connection(server.port())) {
            read(
                    out,
                    connection,
                    "a person's balance",
                    round -> "/register?on=2027-06-30&participant=p" + round * 7919 % PEOPLE);
            read(
                    out,
                    connection,
                    "the plan's register on any day",
                    round -> "/register?on=" + LocalDate.of(2024, 1, 1).plusDays(round * 397L % 5000));
            read(
                    out,
                    connection,
                    "a year's table, without its lines",
                    round -> "/register/movements?from=2026-01-01&to=2026-12-31&lines=false");
            String exercise = "{\"period\":\"g0\",\"asOf\":\"2029-01-10\",\"participant\":\"p%d\",\"units\":1%s}";
            compare(
                    out,
                    "an exercise over HTTP",
                    round -> send(
                            connection,
                            "POST",
                            "/decisions/exercise",
                            exercise.formatted(round % GRANTS, ",\"exercisePrice\":2,\"balanceHeld\":4800")),
                    round -> send(
                            connection,
                            "POST",
                            "/decisions/exercise?register=true",
                            exercise.formatted(round % GRANTS, "")));
        }
        for (String plan : Cohorts.PLANS) {
            allocations(out, Rules.plan(plan));
        }
    }

    /** A period has one allocation, so each is the correction of the one before, on both sides. */
    private static void allocations(PrintStream out, Rulebook book) throws IOException {
        String plan = book.plan().id();
        ObjectNode facts = Cohorts.allocation(plan, 1, 35);
        facts.path("participants")
                .forEach(person -> ((ObjectNode) person)
                        .remove(List.of("subscribedOn", "marketAcceptedOn", "nonMarketAcceptedOn")));
        try (Programme programme = Programme.of(book, Server.emptyData())) {
            Function<Boolean, IntConsumer> correcting = entering -> {
                AtomicReference<String> last = new AtomicReference<>();
                return round -> last.set(programme
                        .log()
                        .decisions()
                        .record(
                                new Question(plan, "allocation", facts, null, entering, null, null),
                                new Filing("admin", null, last.get(), null),
                                ReadScope.ALL)
                        .summary()
                        .id());
            };
            compare(out, "35 people under " + plan, correcting.apply(false), correcting.apply(true));
        }
    }

    private static void compare(PrintStream out, String what, IntConsumer recording, IntConsumer entering) {
        Timings.inTurns(8, TURN, List.of(recording, entering));
        List<Timings> both = Timings.inTurns(4, TURN, List.of(recording, entering));
        BigDecimal recorded = both.get(0).percentile(50);
        BigDecimal entered = both.get(1).percentile(50);
        out.printf(
                "  %-40s recorded in %s ms, entered in %s ms: %s times%n",
                what, recorded, entered, entered.divide(recorded, 2, RoundingMode.HALF_UP));
    }

    private static void read(PrintStream out, Connection connection, String what, IntFunction<String> path) {
        IntConsumer reading = round -> send(connection, "GET", path.apply(round), "");
        Timings.during(Duration.ofSeconds(4), reading);
        Timings timings = Timings.during(Duration.ofSeconds(6), reading);
        out.printf("  %-40s median %s ms, p99 %s ms%n", what, timings.percentile(50), timings.percentile(99));
    }

    private static void send(Connection connection, String method, String path, String body) {
        try {
            int status =
                    connection.send(Connection.request(method, PLAN + path, body.getBytes(StandardCharsets.UTF_8)));
            if (status >= 300) {
                throw new IllegalStateException(path + " answered " + status);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode grants(int period) {
        LocalDate day = LocalDate.of(2024, 1, 15).plusMonths(period);
        ObjectNode facts = Json.object().put("period", period(period)).put("asOf", day.toString());
        IntStream.range(0, GRANTS)
                .forEach(i -> facts.withArrayProperty("participants")
                        .addObject()
                        .put("id", "p" + (period * GRANTS + i) % PEOPLE)
                        .put("granted", 4800 + i)
                        .put("grantDay", day.plusDays(i % 10).toString())
                        .put("exercisePrice", 2));
        return facts;
    }

    private static String period(int number) {
        return "g" + number;
    }
}
