package allot.bench;

import allot.base.Json;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.plan.Wording;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole allocations on one thread: validation, rules, result and trace, and then the same in words as JSON bytes. */
final class Allocations {
    private static final Duration WARM_UP = Duration.ofSeconds(90);
    private static final Duration TURN = Duration.ofMillis(500);
    private static final int TURNS = 12;

    private record Cases(Rulebook book, List<ObjectNode> facts) {
        static Cases of(String plan, int people) {
            return new Cases(
                    Rules.plan(plan),
                    IntStream.range(0, people > 149 ? 20 : 200)
                            .mapToObj(seed -> Cohorts.allocation(plan, seed, people))
                            .toList());
        }

        ObjectNode decide(int round) {
            return book.decide("allocation", facts.get(round % facts.size()));
        }

        byte[] word(int round) {
            return Json.bytes(new Decision(decide(round)).worded(new Wording(book.plan(), Language.EN)));
        }
    }

    private Allocations() {}

    static void run(PrintStream out) {
        List<Cases> usual =
                Cohorts.PLANS.stream().map(plan -> Cases.of(plan, 35)).toList();
        Timings.during(WARM_UP, round -> usual.forEach(cases -> cases.word(round)));
        // Ten times the people shows how the cost grows, but Sfinks covers 149 at most.
        for (int people : List.of(35, 149, 1490)) {
            measure(
                    out,
                    Cohorts.PLANS.stream()
                            .filter(plan -> people <= 149 || !plan.equals(Cohorts.SFINKS))
                            .map(plan -> Cases.of(plan, people))
                            .toList(),
                    people);
        }
    }

    private static void measure(PrintStream out, List<Cases> plans, int people) {
        List<IntConsumer> operations = plans.stream()
                .flatMap(cases -> Stream.<IntConsumer>of(cases::decide, cases::word))
                .toList();
        Timings.inTurns(1, TURN, operations);
        Iterator<Timings> timings = Timings.inTurns(TURNS, TURN, operations).iterator();
        for (Cases cases : plans) {
            Timings decided = timings.next();
            out.printf(
                    "  %-20s %4d people: median %s ms, p99 %s ms; in words %s ms; %d steps%n",
                    cases.book().plan().id(),
                    people,
                    decided.percentile(50),
                    decided.percentile(99),
                    timings.next().percentile(50),
                    cases.decide(0).path("trace").size());
        }
    }
}
