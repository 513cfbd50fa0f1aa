package allot.bench;

import allot.base.Json;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.plan.Wording;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Whole allocations on one thread: validation, rules, result and trace, and then the same in words as JSON bytes. */
final class Allocations {
    private static final int CASES = 200;

    private Allocations() {}

    static void run(PrintStream out) {
        for (String plan : Cohorts.PLANS) {
            Rulebook book = Rules.plan(plan);
            Wording wording = new Wording(book.plan(), Language.EN);
            // Ten times the people shows how the cost grows, but Sfinks covers 149 at most.
            for (int people : plan.equals(Cohorts.SFINKS) ? List.of(35, 149) : List.of(35, 149, 1490)) {
                List<ObjectNode> cases = IntStream.range(0, people > 149 ? CASES / 10 : CASES)
                        .mapToObj(seed -> Cohorts.allocation(plan, seed, people))
                        .toList();
                Timings.during(
                        Duration.ofSeconds(people == 35 ? 25 : 1),
                        round -> Json.bytes(
                                wording.decision(book.decide("allocation", cases.get(round % cases.size())))));
                Timings decided = Timings.during(
                        Duration.ofSeconds(3), round -> book.decide("allocation", cases.get(round % cases.size())));
                Timings worded = Timings.during(
                        Duration.ofSeconds(3),
                        round -> Json.bytes(
                                wording.decision(book.decide("allocation", cases.get(round % cases.size())))));
                out.printf(
                        "  %-20s %4d people: median %s ms, p99 %s ms; in words %s ms; %d steps%n",
                        plan,
                        people,
                        decided.percentile(50),
                        decided.percentile(99),
                        worded.percentile(50),
                        book.decide("allocation", cases.get(0)).path("trace").size());
            }
        }
    }
}
