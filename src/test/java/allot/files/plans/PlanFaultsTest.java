package allot.files.plans;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.check.ScenarioRun;
import allot.testing.OwnPlans;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a workbook before anything runs: at its upload, and in its review. */
class PlanFaultsTest {
    private static final String FACTS =
            "Day||day||\nPrice||money||\nGranted|participants|count||\nGround|participants|choice|death; notice|yes";

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            A||money|[Prise] × 2| @ Steps!E2 @ the nearest is "Price"
            A||money|Price × 2| @ Steps!E2 @ put the name in square brackets: [Price]
            A||count|rond down (1)| @ Steps!E2 @ the nearest is "round down"
            A||count|round ([Price]/3,2)| @ Steps!E2 @ separate a function's values with a semicolon
            A||count|[B]|~B||count|[A]| @ Steps!E2 @ "B" is a later step
            A||count|[A] + 1| @ Steps!E2 @ uses itself
            N||list|1 to 3|~A|N|count|previous ([C]; 0)|~B||count|sum over N ([A])|~C|N|count|[B]| @ Steps!E3 @ cycle
            A||count|[Granted]| @ Steps!E2 @ has a value for each of "participants"
            A|participants|count|previous ([Granted]; 0)| @ Steps!E2 @ Participants have none
            A||number|[Day] × 2| @ Steps!E2 @ [Day] is a day, where a number is needed
            A||day|[Day] + 90| @ Steps!E2 @ + 90 days
            A|participants|money|[Price] + [Granted]| @ Steps!E2 @ [Price] is an amount of money and [Granted] is a count
            A||flag|[Price]| @ Steps!E2 @ where yes or no is needed
            A|participants|flag|[Ground] = "deth"| @ Steps!E2 @ the nearest is "death"
            A||money|5 EUR| @ Steps!E2 @ amounts are in USD
            A||percent|25| @ Steps!E2 @ write its sign: 25%
            A||percent|straight line from 0% to 5%| @ Steps!E2 @ belongs in a table's row
            A||count|table: Nowhere| @ Steps!E2 @ no sheet "Nowhere"
            A||cuont|1|~B||count|[A] + 1| @ Steps!D2 @ The type must be one of
            A|people|count|1| @ Steps!C2 @ the lists are: participants
            A||count|1|award @ Steps!F2 @ must be for participants
            A|participants|money|1|award @ Steps!F2 @ must be a count
            A|participants|choice|lapsed|outcome @ Steps!F2 @ an outcome is one of
            A||count|1|shown|{Prize} @ Steps!G2 @ the nearest is "Price"
            PRICE||count|1| @ Steps!B2 @ Another fact or step
            """)
    void aFaultNamesItsCellAndWhatWouldBeRight(String steps, String cell, String words) {
        assertThat(OwnPlans.faults(OwnPlans.plan(FACTS, steps.replace('~', '\n'), "")))
                .singleElement()
                .asString()
                .startsWith(cell + ": ")
                .contains(words);
    }

    @Test
    void everyFaultIsListedAtOnce() {
        String plan = OwnPlans.pattern("performance-shares")
                .replace("| Currency | GBP |", "| Currency | pounds |")
                .replace("[Base EPS] ≤ 0", "[Bse EPS] ≤ 0")
                .replace(
                        "| resignation; dismissal | 0% | denied | 5.2 |",
                        "| resignation; dismisal | 0% | denied | 5.3 |")
                .replace("| awarded | exercised |", "| awarded | sold |");
        assertThat(OwnPlans.faults(plan))
                .map(fault -> fault.replaceFirst(": .*", ""))
                .containsExactlyInAnyOrder("Plan!B8", "Steps!D5", "Leavers!B4", "Leavers!E4", "Movements!D3");
    }

    @Test
    void aTableThatNoStepUsesIsNotPassedOver() {
        assertThat(OwnPlans.faults(
                        OwnPlans.plan("", "A||count|1|", "## Spare\n|A|Clause|\n|1|1|\n## Workings\n|x|\n|1|")))
                .singleElement()
                .asString()
                .startsWith("Spare!A1: No step takes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            performance-shares @ at least 50% and at most 75% @ above 50% and at most 75% @ gap @ true @ TSR rank: 50%
            performance-shares @ | above 75% @ | at least 75% @ overlap @ true @ Rows 2, 3
            performance-shares @ | yes | not given | not given | not given | 5.2 | @ `` @ gap @ true @ Exit ground: not given
            options @ | not given | [Instalment] | 2 | @ `` @ gap @ false @ Exit on: not given
            options @ | on or after [Vesting day] @ | after [Vesting day] @ gap @ true @ Exit on
            options @ round down ([Granted] × [Month] ÷ 48) @ [Granted] × [Month] ÷ 48 @ may-not-be-whole @ false @ Steps, row 5, Formula
            warrants-by-results @ working day from ([Resolved on] + 30 days) @ [As of] @ unused-fact @ false @ Facts, row 2, Name
            """)
    void theReviewFindsWhatOnlySomeCasesWouldMeet(
            String pattern, String text, String replacement, String code, boolean blocks, String words) {
        assertThat(PlanCheck.of(OwnPlans.book(OwnPlans.pattern(pattern).replace(text, replacement)))
                        .allFindings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.code()).isEqualTo(code);
                    assertThat(finding.blocks()).isEqualTo(blocks);
                    assertThat(finding.message().en()).contains(words);
                });
    }

    @Test
    void boundsFromAnotherTableAreFilledInAndThoseFromFactsAreNotVouchedFor() {
        String steps = "Low||number|table: Terms|\nHigh||number|table: Terms|\nUnits||count|table: Tiers|shown";
        String tiers =
                "## Tiers\n|Result|Units|Clause|\n|below [Low]|0|1|\n|at least [Low] and below [High]|1|1|\n|at least [High]|2|1|\n";
        assertThat(codes(OwnPlans.plan(
                        "Result||number||",
                        steps,
                        tiers + "## Terms\n|Period|Low|High|Clause|\n|2026|1|2|1|\n|2027|3|4|1|")))
                .isEmpty();
        assertThat(codes(OwnPlans.plan(
                        "Result||number||",
                        steps,
                        tiers + "## Terms\n|Period|Low|High|Clause|\n|2026|1|2|1|\n|2027|4|3|1|")))
                .containsExactly("overlap");
        assertThat(codes(OwnPlans.plan(
                        "Result||number||\nLow||number||\nHigh||number||", "Units||count|table: Tiers|shown", tiers)))
                .containsExactly("not-analysed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            [Group] = "a" @ false
            [Group] is not given @ true
            """)
    void aGapOnlyWarnsWhereARefusalLooksAtThatChoice(String refusal, boolean blocks) {
        String plan = OwnPlans.plan(
                "Group||choice|a; b|",
                "Stop||flag|" + refusal + "|refusal\nUnits||count|table: Groups|shown",
                "## Groups\n|Group|Units|Clause|\n|b|1|1|");
        assertThat(PlanCheck.of(OwnPlans.book(plan)).allFindings())
                .filteredOn(finding -> finding.code().equals("gap"))
                .extracting(PlanFinding::blocks)
                .containsExactly(blocks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            jan|Total||4 @
            jan|Total||5 @ /awards/jan/values/total is 4, not 5.
            jan; 2|Units||2 @
            jan|Units||2 @ /awards/jan fits 2 rows of the result. Name its pool too.
            ola|Total||4 @ /awards/ola is not in the result.
            """)
    void anExampleNamesAPoolOnlyForWhatDiffersByPool(String expected, String mismatch) {
        String plan = OwnPlans.plan("Granted|participants|count||", """
                Tranche||list|1 to 2|
                Units|participants; Tranche|count|[Granted]|award
                Total|participants|count|sum over Tranche ([Units])|shown""", """
                ## Examples
                |Example|For|Name|Given|Expected|
                |One||Period|2026||
                |||As of|2027-01-01||
                ||jan|Granted|2||
                ||""" + expected + "|");
        assertThat(ScenarioRun.all(OwnPlans.book(plan)).get(0).mismatches())
                .extracting(Bilingual::en)
                .isEqualTo(Stream.ofNullable(mismatch).toList());
    }

    @Test
    void anExampleCannotExpectOneItemOfASecondList() {
        assertThat(OwnPlans.faults(OwnPlans.plan(
                        "Price|participants|money||",
                        "Month||list|1 to 2|\nDue|participants; Month|money|[Price]|shown",
                        "## Examples\n|Example|For|Name|Given|Expected|\n|One|jan; 1|Due||5|")))
                .anyMatch(fault -> fault.startsWith("Examples!E2: This has a value for each of \"Month\""));
    }

    private static List<String> codes(String plan) {
        return PlanCheck.of(OwnPlans.book(plan)).allFindings().stream()
                .map(PlanFinding::code)
                .filter(code -> !code.equals("no-award"))
                .toList();
    }
}
