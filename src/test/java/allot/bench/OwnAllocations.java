package allot.bench;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.testing.OwnPlans;
import allot.testing.PatternCohorts;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Whole allocations of two own plans on one thread, from validation to the trace; and one person's beside Publicodes. */
final class OwnAllocations {
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final Duration TURN = Duration.ofMillis(500);
    private static final int TURNS = 8;
    private static final int SECONDS = 10;

    private record Cases(String pattern, int people, Rulebook book, List<ObjectNode> facts) {
        static Cases of(String pattern, int people) {
            return new Cases(
                    pattern,
                    people,
                    OwnPlans.book(OwnPlans.pattern(pattern)),
                    IntStream.range(0, people == 1 ? 1000 : 10)
                            .mapToObj(seed -> pattern.equals("options")
                                    ? PatternCohorts.options(seed, people)
                                    : PatternCohorts.performanceShares(seed, people))
                            .toList());
        }

        Decision decide(int round) {
            return new Decision(book.decide("allocation", facts.get(round % facts.size())));
        }
    }

    private OwnAllocations() {}

    static void run(PrintStream out) throws IOException, InterruptedException {
        List<Cases> all = List.of(
                Cases.of("performance-shares", 100),
                Cases.of("performance-shares", 1000),
                Cases.of("options", 20),
                Cases.of("options", 200),
                Cases.of("options", 2000));
        Cases one = Cases.of("performance-shares", 1);
        Timings.during(WARM_UP, round -> {
            all.subList(0, 4).forEach(cases -> cases.decide(round));
            IntStream.range(0, 100).forEach(one::decide);
        });
        Iterator<Timings> timings = Timings.inTurns(
                        TURNS,
                        TURN,
                        all.stream().<IntConsumer>map(cases -> cases::decide).toList())
                .iterator();
        for (Cases cases : all) {
            out.printf(
                    "  %-20s %4d people: median %s ms; %d steps%n",
                    cases.pattern(),
                    cases.people(),
                    timings.next().percentile(50),
                    cases.decide(0).trace().size());
        }
        Timings.during(Duration.ofSeconds(SECONDS), one::decide);
        long allot = Timings.during(Duration.ofSeconds(SECONDS), one::decide).perSecond();
        Files.write(
                PoolTable.PEERS.resolve("persons.json"),
                Json.bytes(Json.array()
                        .addAll(IntStream.range(0, one.facts().size())
                                .mapToObj(i -> forPublicodes(one.facts().get(i), one.decide(i)))
                                .toList())));
        long peer = PoolTable.peer("node", "publicodes.mjs", "persons.json", "" + SECONDS);
        out.printf(
                "  One person: Allot %,d a second, Publicodes %,d: %s times%n",
                allot, peer, Timings.ratio(allot, peer));
    }

    /** Days are counted from the period's first. */
    private static ObjectNode forPublicodes(JsonNode facts, Decision decision) {
        JsonNode person = facts.at("/participants/0");
        JsonNode values = decision.result().values();
        ObjectNode situation = Json.object()
                .put("rank", new BigDecimal(values.path("tsrRank").asText()).movePointLeft(2))
                .put("baseEps", new BigDecimal(facts.path("baseEps").asText()))
                .put("finalEps", new BigDecimal(facts.path("finalEps").asText()))
                .put("granted", person.path("granted").asLong())
                .put("exitOn", day(person.path("exitOn").asText("2099-12-31")))
                .put("vestingDay", day(values.path("vestingDay").asText()))
                .put("ground", "'" + person.path("exitGround").asText("none") + "'");
        return Json.object()
                .put("shares", decision.result().awards().get(0).units())
                .set("situation", situation);
    }

    private static long day(String iso) {
        return LocalDate.parse(iso).toEpochDay() - PatternCohorts.FIRST_DAY.toEpochDay();
    }
}
