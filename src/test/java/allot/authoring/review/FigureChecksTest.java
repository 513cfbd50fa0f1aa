package allot.authoring.review;

import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.OwnPlans;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureChecksTest {
    private static final String STARTER = OwnPlans.resource("/starter-plan/en.md");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    [Growth] >= 5                   | flag    | so it means 500%
    7.5 < [Growth]                  | flag    | so it means 750%
    [Growth] > -5                   | flag    | so it means -500%
    the least of ([Growth]; 150)    | percent | so it means 15,000%
    if ([Growth] > 0; 80; 0)        | percent | so it means 8,000%
    [Growth] - 2                    | percent | so it means 200%
    """)
    void aPercentageWithoutItsSignIsPointedOut(String formula, String type, String warning) {
        assertThat(found(null, withFormula(formula, type)))
                .singleElement()
                .asString()
                .contains("percent-sign-missing New: ", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    [Growth] >= 5%                   | flag
    [Growth] >= 0.05                 | flag
    1 + [Growth] * 2                 | percent
    round ([Growth]; 4)              | percent
    if ([Growth] > 5%; 100; 50)      | count
    [Growth] * 100 > 5               | flag
    """)
    void otherNumbersBesideAPercentageAreNot(String formula, String type) {
        assertThat(found(null, withFormula(formula, type))).isEmpty();
    }

    @Test
    void aClauseThatKeepsAChangedFigureIsPointedOutUntilItIsReworded() {
        String raised = STARTER.replace("the least of (20,000", "the least of (25,000");

        assertThat(found(STARTER, raised))
                .singleElement()
                .asString()
                .contains("clause-unchanged Clause 6 still says 20,000");
        assertThat(found(STARTER, raised.replace("more than 20,000", "more than 25,000, and no longer 20,000,")))
                .isEmpty();
        assertThat(found(
                        STARTER, STARTER.replace("below 110%", "below 120%").replace("at least 110%", "at least 120%")))
                .singleElement()
                .asString()
                .contains("Clause 3 still says 110");
    }

    @Test
    void soIsAStepsSentence() {
        String plan = OwnPlans.plan("", "Cap||count|300|shown|The cap is 300 shares.", "");

        assertThat(found(plan, plan.replace("|300|", "|400|")))
                .singleElement()
                .asString()
                .contains("sentence-unchanged", "The cap is 300 shares.");
        assertThat(found(plan, plan.replace("300", "400"))).isEmpty();
    }

    private static String withFormula(String formula, String type) {
        return OwnPlans.plan("Growth||percent", "New||" + type + "|" + formula + "|shown", "");
    }

    private static List<String> found(@Nullable String before, String after) {
        return FigureChecks.of(
                        before == null ? null : OwnPlans.book(before).plan(),
                        OwnPlans.book(after).plan())
                .stream()
                .map(finding -> finding.code() + " " + finding.message().en())
                .toList();
    }
}
