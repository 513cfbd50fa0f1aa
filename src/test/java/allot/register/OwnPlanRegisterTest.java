package allot.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Json;
import allot.base.Refusal;
import allot.decisions.Recorded;
import allot.engine.decision.Decision;
import allot.engine.movements.HoldingState;
import allot.register.reports.Flows;
import allot.register.reports.RegisterQuery;
import allot.testing.OwnPlans;
import allot.testing.Programme;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnPlanRegisterTest {
    static final String GRANT = """
            {'period':'2024','asOf':'2024-01-15','participants':[
             {'id':'ada','name':'Ada Example','granted':4800,'grantDay':'2024-01-15','exercisePrice':'2.50'},
             {'id':'bo','granted':960,'grantDay':'2024-01-15','exercisePrice':'4'}]}""";

    @TempDir
    Path data;

    private Programme options;
    private Recorded grant;

    @BeforeEach
    void grant() {
        options = Programme.of(OwnPlans.book(OwnPlans.optionsWithSplits()), data);
        grant = options.enter("allocation", GRANT);
    }

    @AfterEach
    void close() {
        options.close();
    }

    @Test
    void optionsVestAndExpireWithNoFurtherEntry() {
        assertThat(options.on("2024-01-14").holders()).isEmpty();
        assertThat(options.of("ada", "2025-01-14")).isEqualTo("awarded 4800");
        assertThat(options.of("ada", "2025-01-15")).isEqualTo("awarded 3600, held 1200");
        assertThat(options.of("ada", "2034-01-15")).isEqualTo("held 4800");
        assertThat(options.of("ada", "2034-01-16")).isEqualTo("expired 4800");
        assertThat(options.on("2030-01-01").limit()).isEqualTo(500_000);
        options.assertAccountedFor();
    }

    @Test
    void anExerciseTakesItsPriceAndBalanceFromTheRegister() {
        Recorded exercise = exercise("2025-03-20", 1000);
        assertThat(exercise.decided().view().result().values().path("payment").asText())
                .isEqualTo("2500.00");
        assertThat(exercise.decided().facts().path("balanceHeld").asLong()).isEqualTo(1400);
        assertThat(exercise.factsAsSent()).isEqualTo(Programme.json(exercising("2025-03-20", 1000)));
        assertThat(options.of("ada", "2034-01-16")).isEqualTo("exercised 1000, expired 3800");
        options.assertAccountedFor();
    }

    @Test
    void wantingMoreThanOneHasIsADecisionThatMovesNothing() {
        exercise("2025-01-15", 1200);
        Decision again = exercise("2025-01-15", 1).decided().view();
        assertThat(again.result().allowed()).contains(false);
        assertThat(again.moves().movements()).isEmpty();
    }

    @Test
    void aBackdatedExerciseCannotTakeWhatALaterOneUsed() {
        Recorded later = exercise("2025-02-20", 1300);
        Refusal refusal = refusal(() -> exercise("2025-01-20", 1));
        assertThat(refusal.code()).isEqualTo("register-conflict");
        assertThat(refusal.getMessage())
                .contains("ada", "20 February 2025", later.summary().id());
    }

    @Test
    void aFactThatTheRegisterKnowsOtherwiseIsPointedAt() {
        Refusal refusal = refusal(() -> options.enter(
                "exercise", "{'period':'2024','asOf':'2025-03-01','participant':'ada','units':1,'exercisePrice':1}"));
        assertThat(refusal.code()).isEqualTo("register-disagrees");
        assertThat(refusal.faults()).extracting(Refusal.Fault::pointer).containsExactly("/exercisePrice");
        assertThat(refusal.getMessage()).contains("2.5", grant.summary().id());
        assertThat(options.enter(
                                "exercise",
                                "{'period':'2024','asOf':'2025-03-01','participant':'ada','units':1,'exercisePrice':2.500}")
                        .summary()
                        .entered())
                .isTrue();
    }

    @Test
    void onlySomebodyOfTheStandingAllocationActs() {
        assertThat(refusal(() -> options.enter(
                                "exercise", exercising("2025-03-01", 1).replace("ada", "eve")))
                        .faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("/participant");
        assertThat(refusal(() -> options.enter(
                                "exercise", exercising("2025-03-01", 1).replace("'2024'", "'2025'")))
                        .code())
                .isEqualTo("not-in-register");
        assertThat(refusal(() -> options.enter("exercise", "{'period':'2024','asOf':'soon','units':1}"))
                        .faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("/asOf", "/participant");
        assertThat(refusal(() -> options.enter("exercise", "[]")).code()).isEqualTo("invalid-facts");
    }

    @Test
    void aPeriodHasOneAllocationUntilThatIsWithdrawn() {
        assertThat(refusal(() -> options.enter("allocation", GRANT)).code()).isEqualTo("already-in-register");
        assertThat(refusal(() -> options.correct(grant, facts -> facts.put("period", "2025")))
                        .code())
                .isEqualTo("supersedes-other-case");
        options.withdraw(grant);
        assertThat(options.on("2030-01-01").holders()).isEmpty();
        assertThat(refusal(() -> options.withdraw(grant)).code()).isEqualTo("already-withdrawn");
        assertThat(refusal(() -> options.correct(grant, facts -> {})).code()).isEqualTo("already-withdrawn");
        options.enter("allocation", GRANT);
        options.assertAccountedFor();
    }

    @Test
    void anExitAfterAnExerciseIsACorrection() {
        exercise("2025-03-20", 1000);
        options.correct(
                grant,
                facts -> ada(facts.put("asOf", "2025-07-01"))
                        .put("exitOn", "2025-06-30")
                        .put("exitGround", "resignation"));
        assertThat(options.of("ada", "2025-06-30")).isEqualTo("awarded 3100, held 700, exercised 1000");
        assertThat(options.of("ada", "2025-09-29")).isEqualTo("exercised 1000, forfeited 3100, expired 700");
        assertThat(refusal(() -> options.correct(grant, facts -> {})).code()).isEqualTo("already-superseded");
        options.assertAccountedFor();
    }

    @Test
    void whatAnExerciseRestsOnCannotBeChangedOrWithdrawnUnderIt() {
        Recorded exercise = exercise("2025-03-20", 1000);
        List<Runnable> changes = List.of(
                () -> options.correct(grant, facts -> ada(facts).put("exercisePrice", "3")),
                () -> options.correct(grant, facts -> ada(facts).put("granted", 48)),
                () -> options.correct(
                        grant, facts -> facts.withArrayProperty("participants").remove(0)),
                () -> options.withdraw(grant));
        for (Runnable change : changes) {
            Refusal refusal = refusal(change);
            assertThat(refusal.code()).isEqualTo("register-conflict");
            assertThat(refusal.members().path("conflicts").findValues("decisions"))
                    .containsOnly(Json.array().add(exercise.summary().id()));
        }
        options.withdraw(exercise);
        options.correct(grant, facts -> ada(facts).put("exercisePrice", "3"));
        options.assertAccountedFor();
    }

    @Test
    void aCorrectedExerciseDoesNotCountAgainstItself() {
        Recorded first = exercise("2025-01-15", 1200);
        options.correct(first, facts -> facts.put("units", 1100));
        assertThat(options.of("ada", "2025-01-15")).isEqualTo("awarded 3600, held 100, exercised 1100");
    }

    @Test
    void theLimitHoldsOverAllPeriodsAndCountsNothingForfeited() {
        String large =
                "{'period':'2025','asOf':'2025-02-01','participants':[{'id':'cy','granted':%s,'grantDay':'2025-02-01','exercisePrice':1}]}";
        Refusal refusal = refusal(() -> options.enter("allocation", large.formatted(494_241)));
        assertThat(refusal.getMessage())
                .contains("500,001", "500,000", grant.summary().id());
        Recorded left = options.correct(
                grant, facts -> ada(facts).put("exitOn", "2024-12-31").put("exitGround", "cause"));
        options.enter("allocation", large.formatted(499_040));
        assertThat(refusal(() -> options.correct(left, facts -> ada(facts).remove(List.of("exitOn", "exitGround"))))
                        .code())
                .isEqualTo("register-conflict");
        options.assertAccountedFor();
    }

    @Test
    void aSplitMultipliesBalancesLaterInstalmentsAndTheLimit() {
        exercise("2025-01-20", 200);
        options.enter("split", "{'period':'2024','asOf':'2025-02-01','newForOne':3}");
        assertThat(options.of("ada", "2025-01-31")).isEqualTo("awarded 3600, held 1000, exercised 200");
        assertThat(options.of("ada", "2025-02-15")).isEqualTo("awarded 10500, held 3300, exercised 600");
        assertThat(options.of("ada", "2028-01-15")).isEqualTo("held 13800, exercised 600");
        assertThat(options.on("2025-02-01").limit()).isEqualTo(1_500_000);
        assertThat(exercise("2025-03-01", 3000)
                        .decided()
                        .view()
                        .result()
                        .values()
                        .path("payment")
                        .asText())
                .isEqualTo("2500.00");
        Flows year = options.movements(LocalDate.parse("2025-01-01"), LocalDate.parse("2025-12-31"))
                .totals();
        assertThat(year.units(Flows.Item.GRANTED)).isZero();
        assertThat(year.units(Flows.Item.SPLIT)).isEqualTo(2 * (4600 + 960));
        assertThat(refusal(() -> options.enter("split", "{'period':'2024','asOf':'2025-02-01','newForOne':2}"))
                        .code())
                .isEqualTo("register-conflict");
        options.assertAccountedFor();
    }

    @Test
    void aConsolidationLeavesNoInstalmentBehind() {
        options.enter("split", "{'period':'2024','asOf':'2025-02-01','newForOne':0.125}");
        assertThat(options.of("ada", "2028-01-15")).isEqualTo("held 600");
    }

    @Test
    void aSplitCannotBeBackdatedUnderAnExerciseAtTheOldPrice() {
        Recorded exercise = exercise("2025-03-20", 1000);
        assertThat(refusal(() -> options.enter("split", "{'period':'2024','asOf':'2025-02-01','newForOne':2}"))
                        .getMessage())
                .contains(exercise.summary().id());
    }

    @Test
    void theYearsTableWeighsPrices() {
        exercise("2025-03-20", 1000);
        JsonNode year = options.movements(LocalDate.parse("2025-01-01"), LocalDate.parse("2025-12-31"))
                .toJson();
        assertThat(Stream.of("opening", "granted", "exercised", "closing", "exercisable")
                        .map(item -> year.path(item).asLong()))
                .containsExactly(5760L, 0L, 1000L, 4760L, 1300L + 460);
        assertThat(year.path("prices").path("opening").asText()).isEqualTo("2.75");
        assertThat(year.path("prices").path("exercised").asText()).isEqualTo("2.50");
        assertThat(year.path("prices").path("granted").isNull()).isTrue();
    }

    @Test
    void theRegisterCanBeReadAsItWasKnown() {
        Recorded exercise = exercise("2025-03-20", 1000);
        Recorded corrected = options.correct(grant, facts -> ada(facts).put("granted", 9600));
        options.withdraw(exercise);
        LongFunction<String> known = entry -> options
                .log()
                .reports()
                .holdings(new RegisterQuery("options-example", null, entry), LocalDate.parse("2029-01-01"))
                .holders()
                .stream()
                .map(holder -> holder.units().in(HoldingState.HELD) + "/"
                        + holder.units().in(HoldingState.EXERCISED))
                .collect(Collectors.joining(" "));
        assertThat(known.apply(grant.summary().seq() - 1)).isEmpty();
        assertThat(known.apply(grant.summary().seq())).isEqualTo("4800/0 960/0");
        assertThat(known.apply(exercise.summary().seq())).isEqualTo("3800/1000 960/0");
        assertThat(known.apply(corrected.summary().seq())).isEqualTo("8600/1000 960/0");
        assertThat(known.apply(corrected.summary().seq() + 1)).isEqualTo("9600/0 960/0");
    }

    private Recorded exercise(String day, long units) {
        return options.enter("exercise", exercising(day, units));
    }

    static String exercising(String day, long units) {
        return "{'period':'2024','asOf':'%s','participant':'ada','units':%s}".formatted(day, units);
    }

    private static ObjectNode ada(ObjectNode facts) {
        return (ObjectNode) facts.path("participants").path(0);
    }

    static Refusal refusal(Runnable work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, work::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }
}
