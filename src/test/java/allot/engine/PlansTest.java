package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import allot.base.Language;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanCheck.ClauseUse;
import allot.engine.check.PlanFinding;
import allot.testing.Rules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The plans of {@code rules/}, and a fourth made only of tables, against their own scenarios. */
class PlansTest {
    private static List<PlanCheck> checks;

    @BeforeAll
    static void check() {
        checks = Stream.concat(Rules.all().stream(), Stream.of(Rules.ENGINE.load(Rules.fourthPlan())))
                .map(PlanCheck::of)
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> everyScenarioPasses() {
        return checks.stream()
                .flatMap(check -> check.scenarios().stream())
                .map(run -> dynamicTest(
                        run.path() + ": " + run.scenario().name().en(),
                        () -> assertThat(run.mismatches().stream().map(text -> text.in(Language.EN)))
                                .as("%s: %s", run.path(), run.scenario().name().en())
                                .isEmpty()));
    }

    @Test
    void noPlanHasAFindingThatBlocks() {
        assertThat(checks.stream().flatMap(check -> check.findings().stream())).noneMatch(PlanFinding::blocks);
    }

    @Test
    void everyRuleAndRowIsFiredByAScenario() {
        Set<String> unfired = new TreeSet<>();
        Set<String> commonFired = new HashSet<>();
        for (PlanCheck check : checks) {
            List<RuleInfo> missed = check.unfired();
            missed.forEach(rule -> unfired.add(rule.path() + " " + rule.id()));
            check.book().rules().stream()
                    .filter(rule -> !missed.contains(rule))
                    .forEach(rule -> commonFired.add(rule.path() + " " + rule.id()));
        }
        // A common rule needs a scenario in one plan, not in each.
        unfired.removeAll(commonFired);
        assertThat(unfired).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyClauseThatDecidesSomethingHasARuleAndAScenario() {
        return checks.stream()
                .map(check -> dynamicTest(check.book().plan().id(), () -> {
                    List<ClauseUse> deciding = check.clauses().stream()
                            .filter(use -> use.clause().decidesSomething()
                                    && !use.clause().isStatute())
                            .toList();
                    List<ClauseUse> uncovered = deciding.stream()
                            .filter(use -> use.rules().isEmpty() || use.scenarios() == 0)
                            .toList();
                    assertThat(deciding).isNotEmpty();
                    assertThat(uncovered)
                            .hasSizeLessThanOrEqualTo(deciding.size() / 10)
                            .allSatisfy(use -> assertThat(use.clause().note())
                                    .as("the note of clause %s", use.clause().id())
                                    .isNotNull());
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyReadingIsTestedOnEachSide() {
        return checks.stream()
                .flatMap(check -> check.book().plan().openPoints().entrySet().stream()
                        .map(point -> dynamicTest(
                                point.getKey(),
                                () -> assertThat(check.scenarios().stream()
                                                .filter(run -> run.attempt().decision() != null)
                                                .flatMap(run -> run.attempt()
                                                        .decision()
                                                        .path("readings")
                                                        .valueStream())
                                                .filter(reading -> reading.path("id")
                                                        .asText()
                                                        .equals(point.getKey()))
                                                .map(reading ->
                                                        reading.path("reading").asText()))
                                        .as(point.getKey())
                                        .containsAll(point.getValue().choices()))));
    }

    @Test
    void theFourthPlanHasNoDrlOfItsOwn() {
        assertThat(Rules.fourthPlan().files().keySet())
                .filteredOn(path -> path.startsWith(Rules.FOURTH_PLAN))
                .isNotEmpty()
                .noneMatch(path -> path.endsWith(".drl"));
    }
}
