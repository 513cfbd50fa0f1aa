package allot.rules.programmes;

import static allot.rules.programmes.Amendments.object;
import static allot.rules.programmes.Amendments.obstacles;
import static allot.rules.programmes.Amendments.ofPerson;
import static allot.rules.programmes.Amendments.ofYear;
import static allot.rules.programmes.Amendments.restate;
import static allot.rules.programmes.Amendments.result;
import static allot.rules.programmes.Amendments.with;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.decisions.Recorded;
import allot.engine.movements.HoldingState;
import allot.testing.Cohorts;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class ArtifexProgrammeTest extends WithProgramme {
    private static final String FIRST = "2021-2022";
    private static final String SECOND = "2023-2024";
    private static final String RESOLVED =
            "'asOf': '2023-07-10', 'targetResolvedOn': '2023-07-03', 'resolvedOn': '2023-07-10'";

    ArtifexProgrammeTest() {
        super(Cohorts.ARTIFEX);
    }

    @Test
    void runsFromTheFirstAllocationToExpiry() {
        Recorded first = allocate(2022, 23_000_000, "a", "b", "c", "d", "e");
        assertThat(obstacles(subscribe("a", FIRST, "2023-02-01", ""))).containsExactly("4.6");
        first = programme.correct(
                first, with(RESOLVED).andThen(ofPerson("e", "'exitGround': 'death', 'exitOn': '2023-03-15'")));
        assertThat(programme.of("a", "2023-03-14")).isEqualTo("awarded 25171");
        assertThat(programme.of("a", "2023-03-15")).isEqualTo("awarded 31463");
        assertThat(programme.of("e", "2023-03-15")).isEqualTo("forfeited 25171");

        assertThat(result(subscribe("a", FIRST, "2023-07-20", ""))
                        .path("payment")
                        .asText())
                .isEqualTo("283481.63");
        subscribe(
                "b",
                FIRST,
                "2023-07-20",
                ", 'reducedRequestedOn': '2023-07-20', 'marketPrice': 20, 'nominalValue': 0.01");
        assertThat(obstacles(subscribe("b", FIRST, "2023-07-21", ""))).containsExactly("5.5");
        String notice = "'exitGround': 'own-notice', 'noticeOn': '2023-07-31', 'exitOn': '2023-10-31'";
        programme.correct(
                first,
                with("'asOf': '2023-08-01', 'signingDueOn': '2023-08-31'")
                        .andThen(ofPerson("b", notice))
                        .andThen(ofPerson("c", notice)));
        assertThat(obstacles(subscribe("c", FIRST, "2023-08-01", ", 'units': 500000")))
                .containsExactly("4.5.3");
        assertThat(obstacles(subscribe("d", FIRST, "2023-09-01", ""))).containsOnly("5.5");
        assertThat(programme.of("b", "2023-09-01")).isEqualTo("exercised 17288, forfeited 14175");
        assertThat(programme.of("c", "2023-07-30")).isEqualTo("held 31463");
        assertThat(programme.of("c", "2023-07-31")).isEqualTo("forfeited 31463");
        assertThat(programme.of("d", "2023-09-01")).isEqualTo("expired 31463");
        assertThat(dispose("a", "2024-01-21").path("sellable").asLong()).isEqualTo(7865);
        assertThat(dispose("d", "2024-01-21").path("sellable").asLong()).isZero();

        // Restated to a quarter of the scale, where half was released: a surplus of half adds only the third quarter.
        ObjectNode facts = facts(2024, 37_000_000, "a", "d");
        facts.withArrayProperty("results").add(object("'year': 2022, 'netProfit': 22000000"));
        assertRefused("register-disagrees", () -> programme.enter("allocation", facts, null, null));
        Recorded second = programme.enter("allocation", facts, null, "A licence was booked too early");
        assertThat(result(second).path("catchUp").asLong()).isEqualTo(89_897);
        programme.correct(
                second,
                with(
                        "'asOf': '2025-07-10', 'targetResolvedOn': '2025-07-03', 'resolvedOn': '2025-07-10', 'signingDueOn': '2025-08-29'"));
        subscribe("a", SECOND, "2025-07-18", "");
        JsonNode both = dispose("a", "2025-07-18");
        assertThat(both.path("sellable").asLong()).isEqualTo(23_597);
        assertThat(both.path("steps").findValuesAsText("sellable"))
                .startsWith("31463")
                .endsWith("192586");

        assertThat(programme.of("a", "2025-08-30")).isEqualTo("exercised 192586");
        assertThat(programme.of("d", "2025-08-30")).isEqualTo("expired 192586");
        assertThat(programme.on("2025-08-30").totals().in(HoldingState::isOutstanding))
                .isZero();
        assertThat(programme.on("2025-08-30").limit()).isEqualTo(730_042);
        programme.assertAccountedFor();
    }

    @Test
    void aFirstStageRestatedUpwardsDoesNotGetWhatWasCaughtUp() {
        Recorded first = allocate(2022, 22_000_000, "a");
        Recorded second = allocate(2024, 37_000_000, "a");

        Recorded restated = restate(programme, first, ofYear(2022, "'netProfit': 25000000"));
        Recorded corrected = programme.correct(second, with("'asOf': '2025-02-03'"));

        assertThat(result(restated).path("earned").asLong()).isEqualTo(359_587 - 179_793);
        assertThat(result(corrected).path("catchUp").asLong()).isEqualTo(179_793);
    }

    @Test
    void whatWouldUndoASubscriptionIsAConflict() {
        Recorded first = programme.correct(allocate(2022, 23_000_000, "a", "b"), with(RESOLVED));
        subscribe("a", FIRST, "2023-07-20", "");
        String later = "'asOf': '2023-08-01'";

        assertRefused(
                "register-conflict",
                () -> programme.correct(
                        first,
                        with(later)
                                .andThen(
                                        ofPerson(
                                                "a",
                                                "'exitGround': 'own-notice', 'noticeOn': '2023-07-20', 'exitOn': '2023-10-31'"))));
        assertRefused(
                "register-conflict", () -> programme.correct(first, with(later + ", 'resolvedOn': '2023-07-21'")));
        assertRefused("register-conflict", () -> programme.correct(first, ofPerson("a", "'points': 2")));
        assertRefused("register-conflict", () -> subscribe("a", FIRST, "2023-07-19", ""));
        assertRefused(
                "register-disagrees",
                () -> programme.correct(first, with(later).andThen(ofPerson("a", "'subscribedOn': '2023-07-19'"))));
        assertRefused("register-disagrees", () -> subscribe("b", FIRST, "2023-07-20", ", 'units': 1"));
        assertRefused("register-disagrees", () -> subscribe("b", FIRST, "2023-07-20", ", 'waivedOn': '2023-07-20'"));
    }

    @Test
    void anAgreementMayBeSignedOnTheLastDayServed() {
        String leaves = "'exitGround': 'expiry', 'exitOn': '2023-07-31'";
        programme.correct(
                allocate(2022, 23_000_000, "a", "b"),
                with(RESOLVED).andThen(ofPerson("a", leaves)).andThen(ofPerson("b", leaves)));

        assertThat(obstacles(subscribe("a", FIRST, "2023-07-31", ""))).isEmpty();
        assertThat(obstacles(subscribe("b", FIRST, "2023-08-01", ""))).containsExactly("4.5.3");
        assertThat(programme.of("a", "2023-08-01")).isEqualTo("exercised 62927");
        assertThat(programme.of("b", "2023-08-01")).isEqualTo("forfeited 62927");
    }

    @Test
    void aLeaversSubscriptionIsEnteredLateByGivingItsDayInTheAllocation() {
        Recorded first = programme.correct(
                allocate(2022, 23_000_000, "a"),
                with(RESOLVED)
                        .andThen(with("'asOf': '2023-09-01'"))
                        .andThen(ofPerson("a", "'exitGround': 'death', 'exitOn': '2023-08-15'")));
        assertRefused("register-conflict", () -> subscribe("a", FIRST, "2023-07-20", ""));

        Recorded told = programme.correct(first, ofPerson("a", "'subscribedOn': '2023-07-20'"));
        assertThat(told.decided().view().warningCodes()).contains("subscription-not-entered");
        assertThat(programme.of("a", "2023-09-01")).isEqualTo("forfeited 125855");
        subscribe("a", FIRST, "2023-07-20", "");

        assertThat(programme.of("a", "2023-09-01")).isEqualTo("exercised 125855");
    }

    @Test
    void aTimetableTakesItsDaysFromTheRegister() {
        programme.correct(allocate(2022, 23_000_000, "a"), with(RESOLVED + ", 'signingDueOn': '2023-08-31'"));
        subscribe("a", FIRST, "2023-07-20", "");

        Recorded timetable =
                programme.enter("timetable", "{'participant': 'a', 'period': '2021-2022', 'asOf': '2023-09-01'}");

        assertThat(result(timetable).path("deadlines"))
                .filteredOn(deadline -> deadline.path("status").asText().equals("met"))
                .extracting(deadline -> deadline.path("id").asText())
                .containsExactlyInAnyOrder("individual-numbers", "subscription-agreement");
    }

    private Recorded allocate(int lastYear, long profit, String... staff) {
        return programme.enter("allocation", facts(lastYear, profit, staff), null, null);
    }

    private static ObjectNode facts(int lastYear, long profit, String... staff) {
        ObjectNode facts = object("""
                'period': '%1$d-%2$d', 'asOf': '%3$d-01-10',
                'results': [{'year': %1$d, 'netProfit': 0}, {'year': %2$d, 'netProfit': %4$d}]
                """.formatted(lastYear - 1, lastYear, lastYear + 1, profit));
        for (String id : staff) {
            facts.withArrayProperty("participants")
                    .add(object("'id': '%s', 'role': 'staff', 'agreementOn': '%d-05-20', 'points': 1"
                            .formatted(id, lastYear - 1)));
        }
        return facts;
    }

    private Recorded subscribe(String who, String period, String day, String more) {
        return programme.enter(
                "subscription",
                "{'participant': '%1$s', 'period': '%2$s', 'asOf': '%3$s', 'informedOn': '%3$s'%4$s}"
                        .formatted(who, period, day, more));
    }

    private JsonNode dispose(String who, String day) {
        return result(programme.enter("disposal", "{'participant': '%s', 'asOf': '%s'}".formatted(who, day)));
    }
}
