package allot.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Pool;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.decision.Warning;
import allot.engine.whynot.Forfeiture;
import allot.engine.whynot.WhyNot;
import allot.files.plans.PlanWorkbookWriter;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a small own plan decides, and how it refuses. */
class StepRunTest {
    private static final String POINTS = "Points|participants|number||";
    private static final String TWO = "'participants':[{'id':'a','points':1},{'id':'b','points':2}]";

    private static Result result(String facts, String steps, String tables, String given) {
        return new Decision(
                        OwnPlans.book(OwnPlans.plan(facts, steps, tables)).decide("allocation", OwnPlans.facts(given)))
                .result();
    }

    private static Refusal refusal(String facts, String steps, String tables, String given) {
        return Objects.requireNonNull(OwnPlans.book(OwnPlans.plan(facts, steps, tables))
                .attempt("allocation", OwnPlans.facts(given), Map.of())
                .refusal());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            sum over years ([Year]; [Year] = [Period]) @ 2026
            sum over years ([Year]; [Period] = [Year]) @ 2026
            count over years ([Year] ≤ [Period]) @ 2
            count over years ([Period] < 2027 and [Period] = "2026") @ 3
            the greatest of ([Period]; 2000) @ 2026
            [Period] @ 2026
            ROUNDDOWN(-2.5; 0) + ROUNDUP(-0.1; 0) @ -3
            """)
    void aPeriodThatIsAYearServesAsANumberAndExcelsRoundingKeepsItsMeaning(String formula, String gives) {
        Result result = result(
                "Year|years|year||",
                "Answer||number|" + formula + "|shown",
                "",
                "'participants':[],'years':[{'year':2025},{'year':2026},{'year':2027}]");
        assertThat(result.values().path("answer").asText()).isEqualTo(gives);
    }

    @ParameterizedTest
    @CsvSource({
        "at most 2026, above 2026, 1",
        "below 2027, at least 2027, 1",
        "at least 2027, at least 2020 and below 2027, 2"
    })
    void aRangeOfPeriodsIsThePeriodsInIt(String first, String second, String gives) {
        Result result = result(
                POINTS,
                "Answer||number|table: Years|shown",
                "## Years\n|Period|Answer|Clause|\n|" + first + "|1|1|\n|" + second + "|2|1|",
                TWO);
        assertThat(result.values().path("answer").asText()).isEqualTo(gives);
    }

    @Test
    void everyPairOfAPersonAndAPoolIsAnAward() {
        Result result = result(POINTS, """
                Tranche||list|2026 to 2027|
                Size|Tranche|count|[Tranche] − 2016|pool size
                Units|participants; Tranche|count|([Tranche] − 2026) × [Points]|award
                Outcome|participants; Tranche|choice|if ([Units] = 2; "suspended"; "granted")|outcome""", "", TWO);
        assertThat(result.awards())
                .extracting(Award::participant, Award::pool, Award::units)
                .containsExactly(
                        tuple("a", "2026", 0L), tuple("a", "2027", 1L), tuple("b", "2026", 0L), tuple("b", "2027", 2L));
        assertThat(result.pools())
                .extracting(
                        Pool::id,
                        Pool::size,
                        Pool::allocated,
                        Pool::held,
                        pool -> pool.unallocatedBy().path("unassigned").asLong())
                .containsExactly(tuple("2026", 10L, 0L, 0L, 10L), tuple("2027", 11L, 1L, 2L, 8L));
    }

    @Test
    void aDecimalThatDoesNotEndIsCutOnlyWhereItIsShown() {
        Rulebook book = OwnPlans.book(OwnPlans.plan(
                "", "Sixth||percent|1 ÷ 6|shown\nPart||count|[Sixth] × 6,000|shown\nPrice||money|5 ÷ 8|shown", ""));
        Decision decision = OwnPlans.worded(book, "allocation", OwnPlans.facts(""), Language.EN);
        assertThat(decision.result().values())
                .hasToString("{\"sixth\":\"16.666666666666\",\"part\":1000,\"price\":\"0.625\"}");
        assertThat(decision.trace())
                .extracting(TraceStep::message)
                .contains("Sixth: about 16.67%.", "Price: 0.625\u00a0USD.");
    }

    @Test
    void aNameThatAllotUsesItselfIsTheLawyersOwn() {
        Rulebook book = OwnPlans.book(OwnPlans.plan(
                "Size||day||\nPosition|participants|count||\nText||text||",
                "Cap||percent|if ([Text] = \"a\"; 10%; 20%)|shown\nPool||day|[Size] + 1 day|shown\nUnits|participants|count|round down ([Position] × [Cap])|award",
                ""));
        Decision decision = OwnPlans.worded(
                book,
                "allocation",
                OwnPlans.facts("'size':'2026-01-01','text':'A','participants':[{'id':'a','position':55}]"),
                Language.EN);
        assertThat(decision.result().values()).hasToString("{\"cap\":\"10\",\"pool\":\"2026-01-02\"}");
        assertThat(decision.trace())
                .extracting(TraceStep::message)
                .anyMatch(message -> message.startsWith("Pool: 2 January 2026"))
                .anyMatch(message -> message.startsWith("Pool “main” of 5 shares"));
    }

    @Test
    void warningsAndAProvisionalDecisionCarryTheirSentences() {
        Rulebook book = OwnPlans.book(OwnPlans.plan(POINTS + "\nResolved on||day||yes", """
                Many points|participants|flag|[Points] > 1|warning|{Participant} has {Points}.
                Unresolved||flag|[Resolved on] is not given|provisional|No resolution yet.
                Units|participants|count|1|award""", ""));
        Decision decision = OwnPlans.worded(book, "allocation", OwnPlans.facts(TWO), Language.EN);
        assertThat(decision.result().isProvisional()).isTrue();
        assertThat(decision.warnings())
                .extracting(Warning::code, Warning::message)
                .containsExactly(tuple("many-points", "b has 2."), tuple("unresolved", "No resolution yet."));
        assertThat(OwnPlans.worded(book, "allocation", OwnPlans.facts(TWO + ",'resolvedOn':'2027-01-01'"), Language.EN)
                        .result()
                        .isProvisional())
                .isFalse();
    }

    @Test
    void aTotalThatIsWorkedOutOnceIsStillEachPersonsOwn() {
        Result result = result(
                POINTS + "\nTeam|participants|text||",
                "Units|participants|count|sum over participants ([Points]; [Team] = own ([Team]))|award",
                "",
                "'participants':[{'id':'a','points':1,'team':'x'},{'id':'b','points':2,'team':'y'},{'id':'c','points':4,'team':'X'}]");
        assertThat(result.awards()).extracting(Award::units).containsExactly(5L, 2L, 5L);
    }

    @Test
    void aSentenceMayNameAListsValuesAndThoseOfTheAllocation() {
        Rulebook book = OwnPlans.book(OwnPlans.plan("Price|participants|money||", """
       Year||list|2026; 2027|
       Part||number|36/3/12|shown|{Part} in {Year}.
       Too dear||flag|yes|obstacle|It costs {Price}.|purchase""", ""));
        assertThat(OwnPlans.worded(book, "allocation", OwnPlans.facts("'participants':[]"), Language.EN)
                        .trace())
                .extracting(TraceStep::message)
                .contains("1 in 2026; 2027.");
        assertThat(OwnPlans.worded(book, "purchase", OwnPlans.facts("'price':2.5"), Language.EN)
                        .step(0)
                        .message())
                .isEqualTo("It costs 2.50\u00a0USD.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<", "≤", ">", "≥"})
    void aRankIsTheSameAsCountingOneByOne(String sign) {
        Random random = new Random(3);
        String people = IntStream.range(0, 60)
                .mapToObj(i -> "{'id':'p" + i + "','points':" + random.nextInt(12) + "}")
                .collect(Collectors.joining(",", "'participants':[", "]"));
        for (String test :
                List.of("[Points] " + sign + " own ([Points])", "own ([Points]) + 1 " + sign + " [Points] × 2")) {
            Function<String, List<Long>> counts = formula -> result(
                            POINTS,
                            "Units|participants|count|count over participants (" + formula + ")|award",
                            "",
                            people)
                    .awards()
                    .stream()
                    .map(Award::units)
                    .toList();
            assertThat(counts.apply(test)).isEqualTo(counts.apply(test + " and yes"));
        }
    }

    @Test
    void theLongestListCanBeRanked() {
        assertThat(result(
                                "",
                                "N||list|1 to 5000|\nRank|N|count|1 + count over N ([N] > own ([N]))|\nLast||count|highest over N ([Rank])|shown",
                                "",
                                "")
                        .values()
                        .path("last")
                        .asInt())
                .isEqualTo(5000);
    }

    @Test
    void aValueIsCarriedThroughThousandsOfItemsFromALaterStep() {
        Result result = result("", """
                N||list|1 to 5000|
                Opening|N|count|if ([N] = 5000; previous ([Closing]; 0); 0)|
                Closing|N|count|previous ([Closing]; 0) + [Opening] + 1|
                Last||count|highest over N ([Closing])|shown""", "", "");
        assertThat(result.values().path("last").asLong()).isEqualTo(9999);
    }

    @Test
    void aRefusalGuardsTheStepThatAnEarlierOneLooksAheadTo() {
        Refusal refusal = refusal(
                "Year|years|year||\nPlan|years|number||",
                """
                Before|years|number|previous ([Ratio]; 0)|
                No plan|years|flag|[Plan] = 0|refusal|No plan for {Year}.
                Ratio|years|number|[Before] + 1 ÷ [Plan]|shown""",
                "",
                "'years':[{'year':2026,'plan':0},{'year':2027,'plan':1}]");
        assertThat(refusal).hasMessage("No plan for 2026.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Units|participants|count|1 ÷ ([Points] − 2) × 0|award @ undecidable @ Step "Units", participant b: it divides by zero. Points: 2.
            Units|participants|count|[Points] ÷ 2|award @ undecidable @ participant a: it must be a whole number that is not negative, and is 0.5.
            Units|participants|count|1 − [Points]|award @ undecidable @ participant b: it must be a whole number that is not negative, and is -1.
            Units|participants|number|[Points] ÷ 2|award @ undecidable @ participant a: it must be a whole number
            One||number|pick from participants ([Points])|shown @ undecidable @ it picks one row, and 2 match
            Day||day|date (2026; 2; 30)|shown @ undecidable @ month 2 of 2026 has no day 30
            Size||count|2|pool size~Units|participants|count|[Points]|award @ pool-exceeded @ main
            Standing|participants|choice|denied|outcome~Units|participants|count|[Points]|award @ undecidable @ yet give them 1 share
            Units|participants|count|[Bonus] + 1|award @ fact-needed @ without Bonus
            Units|participants|count|sum over participants ([Bonus])|award @ fact-needed @ without Bonus
            Big||number|power (power (1.1; 1000); 1000)|shown @ undecidable @ more than 4000 digits
            N||list|1 to 5001| @ undecidable @ at most 5000 items
            N||list|1 to 5000|~M||list|1 to 5000|~Both|N; M|count|1| @ too-large @ 2,000,000 values
            N||list|1 to 5000|~M||list|1 to 5000|~All|N|count|sum over M (sum over N ([N] × [M] + own ([N])))| @ too-large @ operations
            """)
    void aCaseWithNoCleanAnswerIsRefusedWithItsCause(String steps, String code, String words) {
        Refusal refusal = refusal(POINTS + "\nBonus|participants|count||yes", steps.replace('~', '\n'), "", TWO);
        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal).hasMessageContaining(words);
    }

    @Test
    void aGapOrAnOverlapRefusesTheCaseThatFallsIntoIt() {
        String step = "Units|participants|count|table: Scale|award";
        assertThat(refusal(POINTS, step, "## Scale\n|Points|Units|Clause|\n|below 2|1|1|\n|above 2|2|1|", TWO))
                .hasMessageContaining("participant b: no row of its table covers this case. Points: 2.");
        assertThat(refusal(POINTS, step, "## Scale\n|Points|Units|Clause|\n|at most 2|1|1|\n|at least 2|2|1|", TWO))
                .hasMessageContaining("participant b: rows 1, 2 of its table all cover this case");
    }

    @Test
    void whatIsNotGivenMatchesOnlyNotGivenAndAny() {
        String table =
                "## T\n|Ground|Limit|Units|Clause|\n|other than: death|any|1|1|\n|death|below [Bound]|2|1|\n|death|other than: below [Bound]|3|1|\n|not given|any|4|1|";
        String facts = "Ground|participants|choice|death; other|yes\nLimit||number||\nBound||number||yes";
        String people = "'limit':1,'participants':[{'id':'a','ground':'other'},{'id':'b'},{'id':'c','ground':'death'}]";
        assertThat(result(facts, "Units|participants|count|table: T|award", table, people + ",'bound':1")
                        .awards())
                .extracting(Award::units)
                .containsExactly(1L, 4L, 3L);
        assertThat(refusal(facts, "Units|participants|count|table: T|award", table, people))
                .hasMessageContaining("participant c: no row", "Bound: not given");
    }

    @Test
    void readingsAmendmentsHolidaysAndTranslationsTakeEffect() {
        Rulebook book = OwnPlans.book(OwnPlans.plan(
                "", "Rate||count|table: Rates|shown\nDue||day|working day from (2027-03-01)|shown|Due on {Due}.", """
                ## Rates
                |Text of the regulation|Counting|Rate|Clause|
                |2020|any|1|1|
                |annex|strict|2|2|
                |annex|lenient|3|2|
                ## Amendments
                |Text|In force from|Periods|Clause|
                |annex|2027-01-01|2026|2|
                ## Readings
                |Name|Question|Choices|Reading|Clause|
                |Counting|How is it counted?|strict; lenient|strict|2|
                ## Holidays
                |Day|
                |2027-03-01|
                ## Translation
                |Text|Translation|
                |Due on {Due}.|Termin: {Due}.|
                |Rate|Stawka|"""));
        Decision decision = OwnPlans.worded(book, "allocation", OwnPlans.facts(""), Language.PL);
        assertThat(decision.result().values()).hasToString("{\"rate\":2,\"due\":\"2027-03-02\"}");
        assertThat(decision.trace())
                .extracting(TraceStep::message)
                .contains("Termin: 2 marca 2027 r.")
                .anyMatch(message -> message.contains("Stawka: 2"));
        assertThat(book.alternatives(decision, OwnPlans.facts("")))
                .singleElement()
                .satisfies(other -> assertThat(other.difference().isNone()).isFalse());
        Decision earlier =
                new Decision(book.decide("allocation", ((ObjectNode) OwnPlans.facts("")).put("asOf", "2026-12-31")));
        assertThat(earlier.result().values().path("rate").asInt()).isEqualTo(1);
        assertThat(earlier.readings()).isEmpty();
        assertThat(OwnPlans.book(PlanWorkbookWriter.write(book.plan()), null)
                        .plan()
                        .revision())
                .isEqualTo(book.plan().revision());
    }

    @Test
    void whyNotNamesTheCellsThatFailed() {
        Rulebook book = OwnPlans.book(OwnPlans.pattern("performance-shares"));
        JsonNode facts = OwnPlans.cases("performance-shares").get(0).path("facts");
        assertThat(WhyNot.forfeitures(book, facts, book.decide("allocation", facts), "p2"))
                .extracting(
                        Forfeiture::clause, forfeiture -> forfeiture.reason().en())
                .containsExactly(tuple(
                        "5.1", "Exit ground: resignation (the row needs: death; ill-health; retirement; redundancy)."));
    }
}
