package allot.engine;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.plan.Revision;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Drools would give a wrong number without an error, Allot refuses, and {@code check} rejects the plan. */
class EngineTrapsTest {
    private static final String POOL = "wisla-2025/tables/pool-size.dmn";
    private static final String FORMULA = "min(100000, floor(netProfit / 100))";
    private static final String HIGH = "&gt;= 5000000";

    @ParameterizedTest
    @CsvSource({"&gt; 5000000, 5000000, gap, no row covers it", "&gt;= 4000000, 4500000, overlap, all cover it"})
    void aGapOrAnOverlapRefusesTheDecisionAndFailsTheCheck(String condition, String profit, String code, String cause) {
        Revision revision = Rules.edited(Rules.fourthPlan(), POOL, HIGH, condition);
        assertRefused("undecidable", cause, () -> earned(revision, profit));
        assertThat(earned(revision, "6000000")).isEqualTo(60_000);
        rejected(revision, code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            floor(netProfit / (netProfit - 6000000))                         | undecidable  | as after a division by zero
            netProfit / 7                                                    | undecidable  | must be a whole number
            floor(1 / 3 * 166665)                                            | invalid-plan | a quotient is rounded
            floor(100 / 3 + 100 / 3 + 100 / 3)                               | invalid-plan | a quotient is rounded
            floor(netProfit * netProfit * netProfit * netProfit * netProfit) | undecidable  | whole number within the limits
            floor(netProfit * ifrs2Cost)                                     | invalid-plan | is not in the vocabulary
            """)
    void aNullAFractionOrARoundedQuotientNeverBecomesACount(String formula, String code, String cause) {
        Revision revision = Rules.edited(Rules.fourthPlan(), POOL, FORMULA, formula);
        assertRefused(code, cause, () -> earned(revision, "6000000"));
    }

    @Test
    void dividingLastLosesNothing() {
        assertThat(earned(Rules.edited(Rules.fourthPlan(), POOL, FORMULA, "floor(166665 * 1 / 3)"), "6000000"))
                .isEqualTo(55_555);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5000000", "5000000.00", "5E+6"})
    void aDecimalsScaleDoesNotChangeAComparison(String profit) {
        assertThat(earned(Rules.fourthPlan(), profit)).isEqualTo(50_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,75",
                "75%",
                "today().year",
                "count(for i in 1..1000000000 return i)",
                "(function(k) external {java: {class: \"java.lang.System\", method signature: \"getProperty(java.lang.String)\"}})(\"a\")",
                "netProfit.class",
                "2 ** 1000000000"
            })
    void aCellOutsideTheSafeSubsetIsNeverCompiled(String formula) {
        unreadable(Rules.edited(Rules.fourthPlan(), POOL, FORMULA, formula), ", row 2, size: The cell");
    }

    @Test
    void aDoctypeIsRefused() {
        unreadable(
                Rules.edited(Rules.fourthPlan(), POOL, "<definitions", "<!DOCTYPE d [<!ENTITY e \"x\">]><definitions"),
                ": This is not plain XML");
    }

    @Test
    void aValueOfAnotherTypeMatchesNoRow() {
        Rulebook book = Rules.plan("artifex-mundi-2021");
        assertThat(book.consult("deadlines", Map.of("targetMet", false))).isNotEmpty();
        assertRefused(
                "undecidable",
                "is not an allowed value",
                () -> book.consult("deadlines", Map.of("targetMet", "false")));
    }

    @Test
    void aValueOutsideAColumnsAllowedOnesIsNotMatchedAsNull() {
        Revision revision = Rules.edited(
                Rules.fourthPlan(),
                "wisla-2025/facts/allocation.json",
                "\"board-member\", \"staff\"]",
                "\"board-member\", \"staff\", \"intern\"]");
        Rulebook book = Rules.ENGINE.load(revision);
        ObjectNode facts = book.plan().kind("allocation").example().deepCopy();
        ((ObjectNode) facts.at("/participants/0")).put("role", "intern");
        assertRefused(
                "undecidable", "intern is not an allowed value of \"Role\"", () -> book.decide("allocation", facts));
    }

    @ParameterizedTest
    @CsvSource({"'', no-clause", "99, unknown-clause"})
    void aRowMustCiteAClauseOfThePlan(String clause, String code) {
        Revision revision = Rules.edited(
                Rules.fourthPlan(), POOL, "<annotationEntry><text>2<", "<annotationEntry><text>" + clause + "<");
        assertRefused("undecidable", "\": row 2 cites no clause of the plan.", () -> earned(revision, "6000000"));
        rejected(revision, code);
    }

    @Test
    void aFailingScenarioFailsTheCheck() {
        rejected(Rules.edited(Rules.fourthPlan(), POOL, "min(100000", "min(90000"), "scenario-fails");
    }

    @Test
    void aRuleThatKeepsFiringIsStopped() {
        Revision revision = withRule("Awaited()", "insert(new Awaited());", "insert(new Awaited());");
        assertRefused("undecidable", "extra/tried: it keeps firing.", () -> earned(revision, "6000000"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Case(period == (text == \"a\" ? \"b\" : \"c\"))|",
                "Case()|LocalDate.now();",
                "Case()|double share = 1;"
            })
    void drlThatIsMisreadReadsTheClockOrRoundsFailsTheCheck(String when, String then) {
        rejected(withRule(when, then == null ? "" : then, ""), "forbidden-word");
    }

    private static Revision withRule(String when, String then, String atStart) {
        String rule =
                "rule \"%s\" @id(\"%s\") @clause(\"1\") when %s then %s decision.lookUp(\"years\", \"period\", \"2025\"); end%n";
        String drl = rule.formatted("Start", "start", "Case()", atStart) + rule.formatted("Tried", "tried", when, then);
        return Rules.edited(Rules.fourthPlan(), "wisla-2025/plan.yaml", "common/totals", "extra, common/totals")
                .with("wisla-2025/extra.drl", drl);
    }

    private static long earned(Revision revision, String profit) {
        Rulebook book = Rules.ENGINE.load(revision);
        ObjectNode facts = book.plan().kind("allocation").example().deepCopy();
        ((ObjectNode) facts.at("/results/0")).put("netProfit", new BigDecimal(profit));
        return book.decide("allocation", facts).at("/result/earned").asLong();
    }

    private static void unreadable(Revision revision, String fault) {
        assertRefused("invalid-plan", POOL + fault, () -> Rules.ENGINE.load(revision));
    }

    private static void rejected(Revision revision, String code) {
        PlanCheck check = PlanCheck.of(Rules.ENGINE.load(revision));
        assertThat(check.passes()).isFalse();
        assertThat(check.allFindings()).extracting(PlanFinding::code).contains(code);
    }
}
