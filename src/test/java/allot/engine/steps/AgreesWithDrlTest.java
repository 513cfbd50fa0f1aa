package allot.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.decision.Decision;
import allot.testing.Cohorts;
import allot.testing.OwnPlans;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Aplisens pool, catch-up and leavers, written in Polish as an own plan, against the shipped DRL. */
class AgreesWithDrlTest {
    private static final Rulebook OWN = OwnPlans.book(OwnPlans.pattern("aplisens-po-polsku"));
    private static final Map<String, String> POLISH = Map.ofEntries(
            Map.entry("board-member", "członek zarządu"),
            Map.entry("staff", "pracownik"),
            Map.entry("own-notice", "własne wypowiedzenie"),
            Map.entry("disciplinary", "art. 52"),
            Map.entry("long-absence", "art. 53"),
            Map.entry("death", "śmierć"),
            Map.entry("company-notice", "wypowiedzenie spółki"),
            Map.entry("employer-breach", "art. 55"),
            Map.entry("agreement", "porozumienie"),
            Map.entry("expiry", "upływ umowy"),
            Map.entry("removed-from-function", "odwołanie"),
            Map.entry("removed-for-harm", "odwołanie za szkodę"));

    @Test
    void bothGiveTheSameAwardsAndRefusals() {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed * 31L + 7);
            ObjectNode facts = Cohorts.allocation(Cohorts.APLISENS, seed, 2 + seed % 25);
            int year = Integer.parseInt(facts.path("period").asText());
            if (random.nextBoolean()) {
                facts.put("deliveredOn", (year + 1) + "-05-" + (10 + random.nextInt(20)));
            }
            facts.path("results").forEach(row -> {
                if (row.path("year").asInt() > 2011 && random.nextInt(3) == 0) {
                    ((ObjectNode) row).put("actualEbitda", 25_000_000).put("catchUp", random.nextInt(40_000));
                }
            });
            boolean whole = random.nextBoolean();
            Attempt drl = Rules.plan(Cohorts.APLISENS)
                    .attempt("allocation", facts, Map.of("catchUpLimitPer", whole ? "whole-programme" : "each-year"));
            Attempt own = OWN.attempt(
                    "allocation", polish(facts), Map.of("zakresLimitu", whole ? "cały program" : "każdy rok"));

            assertThat(answer(own)).as("seed %s: %s", seed, facts).isEqualTo(answer(drl));
            own.steps().forEach(step -> seen.add(step.clause()));
            seen.addAll(answer(own).stream()
                    .map(line -> line.replaceFirst(" .*", ""))
                    .toList());
        }
        assertThat(seen)
                .contains(
                        "10.a",
                        "10.b",
                        "10.c",
                        "10.d",
                        "11.a",
                        "11.b",
                        "11.c",
                        "13",
                        "refused",
                        "GRANTED",
                        "PRO_RATA",
                        "DENIED");
    }

    @Test
    void nothingBlocksIt() {
        assertThat(PlanCheck.of(OWN).allFindings())
                .filteredOn(PlanFinding::blocks)
                .isEmpty();
    }

    private static List<String> answer(Attempt attempt) {
        return attempt.decided()
                .map(Decision::result)
                .map(result -> Stream.concat(
                                result.pools().stream()
                                        .map(pool -> "pool " + pool.id() + " " + pool.size() + " " + pool.allocated()),
                                result.awards().stream()
                                        .map(award -> award.outcome() + " " + award.participant() + " " + award.pool()
                                                + " " + award.units()))
                        .toList())
                .orElseGet(() -> List.of("refused "
                        + Objects.requireNonNullElse(
                                attempt.refusal().clause(), attempt.refusal().getMessage())));
    }

    private static JsonNode polish(ObjectNode english) {
        ObjectNode facts = english.deepCopy();
        facts.set("wyniki", facts.remove("results"));
        facts.path("participants")
                .forEach(person -> Stream.of("role", "exitGround")
                        .filter(person::has)
                        .forEach(fact -> ((ObjectNode) person)
                                .put(fact, POLISH.get(person.path(fact).asText()))));
        return facts;
    }
}
