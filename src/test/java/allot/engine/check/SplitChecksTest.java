package allot.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.Plan;
import allot.testing.OwnPlans;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitChecksTest {
    private static final String PAYMENT =
            "| Payment | exercise | | money | [Units] × [Exercise price] ÷ [Split factor] | shown | 6 | |";

    private static List<String> warnings(String markdown) {
        Plan plan = OwnPlans.book(markdown).plan();
        return StepChecks.of(plan, Objects.requireNonNull(plan.own())).stream()
                .filter(finding -> finding.code().equals("ignores-split") && !finding.blocks())
                .map(finding -> finding.message().en())
                .toList();
    }

    /** Each step is name|type|formula|gives, and they take the payment's place. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Payment|money|[Units] × [Exercise price]|shown @ Payment
            Payment|money|[Units] × ([Share price] − [Exercise price])|shown @ Payment
            Price|money|[Exercise price]| & Payment|money|[Units] × [Price]|shown & Tax|money|[Payment] × 19%|shown @ Payment
            Price|money|2.50| & Payment|money|balance (held) × [Price]|shown @ Payment
            Few|flag|[Units] < [Split factor]| & Payment|money|if ([Few]; 0; [Units] × [Exercise price])|shown @ Payment
            Underpaid|flag|[Share price] < [Units] × [Exercise price]|obstacle @ Underpaid
            Payment|money|[Units] × [Exercise price] ÷ [Split factor]|shown @
            Old|money|[Units] × [Exercise price]| & Payment|money|[Old] ÷ [Split factor]|shown @
            Cash|money|[Units] × [Share price]|shown @
            Whole grant|money|[Granted] × [Exercise price]|shown @
            """)
    void anAmountOfNewUnitsAtAnOldPriceIsWarnedOf(String steps, String warned) {
        String rows = steps.replace(" & ", "\n").replaceAll("(?m)^([^|]*)\\|(.*)$", "| $1 | exercise | |$2 | 6 | |");
        String plan = OwnPlans.optionsWithSplits()
                .replace(PAYMENT, rows)
                .replace("| Units | exercise |", "| Share price | exercise | | money | | | |\n| Units | exercise |");

        assertThat(plan).contains(rows);
        assertThat(warnings(plan))
                .map(message -> StringUtils.substringBetween(message, "\""))
                .isEqualTo(warned == null ? List.of() : List.of(warned));
    }

    @Test
    void soIsTheOldPriceOfAnExercisesMovement() {
        String exercised = "| exercised | [As of] | ";
        String plan = OwnPlans.optionsWithSplits();

        assertThat(warnings(plan.replace(exercised, exercised + "[Exercise price]")))
                .singleElement()
                .asString()
                .startsWith("Movements, row 7, Price");
        assertThat(warnings(plan.replace(exercised, exercised + "[Exercise price] ÷ [Split factor]")))
                .isEmpty();
    }

    @Test
    void aPlanWithoutSplitsNeedsNoFactor() {
        assertThat(warnings(OwnPlans.pattern("options"))).isEmpty();
    }
}
