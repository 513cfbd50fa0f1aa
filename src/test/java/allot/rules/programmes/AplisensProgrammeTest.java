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
import allot.register.ledger.Balances;
import allot.testing.Cohorts;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class AplisensProgrammeTest extends WithProgramme {
    private static final String PRESIDENT = "{'id': 'p', 'role': 'president'}";
    private static final String FIRST_DELIVERY =
            "'asOf': '2012-06-15', 'namedListOn': '2012-04-20', 'deliveredOn': '2012-06-15'";

    AplisensProgrammeTest() {
        super(Cohorts.APLISENS);
    }

    @Test
    void heirsGiveTheCapitalIncreaseOnlyOnce() {
        Recorded first = allocate(2011, "'actualEbitda': 16666650", staff("a", 1), PRESIDENT);
        programme.correct(
                first,
                with(FIRST_DELIVERY)
                        .andThen(with("'asOf': '2013-02-01'"))
                        .andThen(ofPerson(
                                "a", "'exitGround': 'death', 'exitOn': '2013-01-20', 'representativeNamed': true")));
        programme.enter(
                "subscription",
                "{'participant': 'a', 'series': 'D', 'units': 100, 'asOf': '2013-06-03', 'nextCapitalIncreaseOn': '2014-01-20'}");

        assertThat(obstacles(subscribe("a", "D", 900, "2014-01-20"))).isEmpty();
        assertThat(programme.of("a", "2014-01-21")).isEqualTo("exercised 1000, expired 99000");
    }

    @Test
    void runsFromTheFirstAllocationToExpiry() {
        Recorded first =
                allocate(2011, "'actualEbitda': 16666650", staff("a", 50), staff("b", 30), staff("c", 20), PRESIDENT);
        first = programme.correct(
                first,
                with("'asOf': '2012-03-01'")
                        .andThen(ofPerson(
                                "c", "'exitGround': 'own-notice', 'noticeOn': '2012-02-29', 'exitOn': '2012-05-31'")));
        assertThat(obstacles(subscribe("a", "D", 1, "2012-03-01"))).containsExactly("3");
        first = programme.correct(first, with(FIRST_DELIVERY));
        assertThat(programme.of("a", "2012-02-28")).isEqualTo("awarded 50000");
        assertThat(programme.of("c", "2012-02-28")).isEqualTo("awarded 20000");
        assertThat(programme.of("a", "2012-02-29")).isEqualTo("awarded 62500");
        assertThat(programme.of("c", "2012-02-29")).isEqualTo("forfeited 20000");
        assertThat(programme.of("a", "2012-06-15")).isEqualTo("held 62500");

        assertThat(obstacles(subscribe("a", "D", 60_000, "2013-01-10"))).isEmpty();
        assertThat(obstacles(subscribe("a", "D", 60_000, "2013-01-11"))).containsExactly("14");
        assertThat(obstacles(subscribe("c", "D", 500_001, "2013-01-11"))).containsExactly("11.a");
        assertThat(obstacles(subscribe("p", "DD", 45_000, "2013-01-11"))).isEmpty();
        assertThat(obstacles(subscribe("b", "D", 7_500, "2013-01-11"))).isEmpty();
        first = programme.correct(
                first,
                with("'asOf': '2013-02-01'")
                        .andThen(ofPerson(
                                "b", "'exitGround': 'death', 'exitOn': '2013-01-20', 'representativeNamed': true")));
        assertThat(programme.of("a", "2013-02-16")).isEqualTo("exercised 60000, expired 2500");
        assertThat(programme.of("b", "2020-01-01")).isEqualTo("held 30000, exercised 7500");

        Recorded second = allocate(2012, "'actualEbitda': 24000000, 'catchUp': 50000", staff("a", 1), PRESIDENT);
        programme.correct(
                second, with("'asOf': '2013-06-14', 'namedListOn': '2013-04-19', 'deliveredOn': '2013-06-14'"));
        programme.correct(
                first, with("'asOf': '2013-12-02'").andThen(ofPerson("b", "'nextCapitalIncreaseOn': '2014-01-20'")));
        assertThat(obstacles(subscribe("b", "D", 20_000, "2014-01-20"))).isEmpty();
        assertThat(programme.of("b", "2014-01-21")).isEqualTo("exercised 27500, expired 10000");
        assertThat(obstacles(subscribe("a", "E", 216_667, "2014-01-20"))).isEmpty();

        // 2011 is restated to a result that would have left 100,000 to catch up, where 66,667 really were.
        ObjectNode last = facts(2013, "'actualEbitda': 24000000, 'catchUp': 16667", staff("a", 1), PRESIDENT);
        last.withArrayProperty("results").add(object("'year': 2011, 'actualEbitda': 14000000"));
        assertRefused("register-disagrees", () -> programme.enter("allocation", last, null, null));
        Recorded third = programme.enter("allocation", last, null, "A sale was booked twice");
        assertThat(result(third).at("/pools/0/ceiling").asLong()).isEqualTo(16_667);
        programme.correct(
                third,
                with(
                        "'asOf': '2014-12-10', 'namedListOn': '2014-04-22', 'generalMeetingOn': '2014-06-10', 'deliveredOn': '2014-12-10'"));
        assertThat(obstacles(subscribe("a", "F", 100_000, "2015-02-10"))).isEmpty();
        assertThat(obstacles(subscribe("a", "F", 1, "2015-02-11"))).containsOnly("8");
        assertThat(programme.of("p", "2015-08-10")).isEqualTo("held 45000, exercised 45000, expired 45000");

        Balances end = programme.on("2015-08-11").totals();
        assertThat(end.in(HoldingState::isOutstanding)).isZero();
        assertThat(end.used()).isEqualTo(500_000 + 135_000);
        assertThat(programme.on("2015-08-11").limit()).isEqualTo(750_000);
        programme.assertAccountedFor();
    }

    @Test
    void aYearRestatedUpwardsDoesNotGetWhatWasCaughtUp() {
        Recorded first = allocate(2011, "'actualEbitda': 16666650", staff("a", 1));
        Recorded second = allocate(2012, "'actualEbitda': 24000000, 'catchUp': 50000", staff("a", 1));

        Recorded restated = restate(programme, first, ofYear(2011, "'actualEbitda': 21000000"));
        programme.correct(second, with("'asOf': '2013-04-19', 'namedListOn': '2013-04-19'"));

        assertThat(restated.decided().view().warningCodes()).contains("already-caught-up");
        assertThat(programme.of("a", "2011-12-31")).isEqualTo("awarded 116667");
        assertThat(programme.of("a", "2012-12-31")).isEqualTo("awarded 333334");
    }

    @Test
    void aYearEnteredAfterALaterOneIsHeldToWhatThatReleased() {
        ObjectNode later = facts(2012, "'actualEbitda': 24000000, 'catchUp': 50000", staff("a", 1), PRESIDENT);
        ofYear(2012, "'netProfit': 40000000").accept(later);
        later.withArrayProperty("results")
                .add(object("'year': 2011, 'plannedEbitda': 20000000, 'actualEbitda': 1, 'netProfit': 0"));
        programme.enter("allocation", later, null, null);
        ObjectNode earlier = facts(2011, "'actualEbitda': 21000000", staff("a", 1), PRESIDENT);
        ofYear(2011, "'netProfit': 40000000").accept(earlier);

        programme.enter("allocation", earlier, null, "The accounts were restated");

        assertThat(programme.of("a", "2012-12-31")).isEqualTo("awarded 333334");
        assertThat(programme.of("p", "2012-12-31")).isEqualTo("awarded 250000");
    }

    @Test
    void aDeathIsToldOnceForAllYears() {
        Recorded first =
                programme.correct(allocate(2011, "'actualEbitda': 16666650", staff("a", 1)), with(FIRST_DELIVERY));
        Recorded second = programme.correct(
                allocate(2012, "'actualEbitda': 1", staff("a", 1), staff("b", 1)),
                with("'asOf': '2013-02-01'").andThen(ofPerson("a", "'exitGround': 'death', 'exitOn': '2013-01-20'")));
        assertThat(second.decided().view().warningCodes()).contains("heirs-in-other-years");
        assertThat(obstacles(subscribe("a", "D", 1, "2013-02-01"))).containsExactly("14");

        programme.correct(first, with("'asOf': '2013-02-01'"));

        assertThat(programme.of("a", "2020-01-01")).isEqualTo("held 100000, forfeited 33333");
        assertThat(programme.correct(second, with("")).decided().view().warningCodes())
                .doesNotContain("heirs-in-other-years");
    }

    @Test
    void whatWouldUndoAnExerciseIsAConflict() {
        Recorded first = programme.correct(
                allocate(2011, "'actualEbitda': 16666650", staff("a", 1), staff("b", 1)), with(FIRST_DELIVERY));
        subscribe("a", "D", 50_000, "2012-12-17");

        assertRefused(
                "register-conflict",
                () -> programme.correct(first, ofPerson("a", "'exitGround': 'disciplinary', 'exitOn': '2012-06-14'")));
        assertRefused(
                "register-conflict",
                () -> programme.correct(first, with("'asOf': '2012-06-20', 'deliveredOn': '2012-06-20'")));
        assertRefused("register-conflict", () -> subscribe("a", "D", 1, "2012-12-16"));
        assertRefused(
                "register-disagrees",
                () -> programme.enter(
                        "subscription",
                        "{'participant': 'b', 'series': 'D', 'units': 1, 'asOf': '2013-01-10', 'deliveredOn': '2012-06-16'}"));
    }

    @Test
    void aTimetableTakesItsDaysFromTheRegister() {
        programme.correct(allocate(2011, "'actualEbitda': 16666650", staff("a", 1)), with(FIRST_DELIVERY));
        subscribe("a", "D", 1, "2013-01-10");
        subscribe("a", "D", 1, "2013-01-11");

        Recorded timetable =
                programme.enter("timetable", "{'participant': 'a', 'period': '2011', 'asOf': '2013-03-01'}");

        assertThat(result(timetable).path("deadlines"))
                .filteredOn(deadline -> deadline.path("id").asText().equals("exercise"))
                .extracting(deadline -> deadline.path("dueOn").asText() + " "
                        + deadline.path("doneOn").asText())
                .containsExactly("2013-02-15 2013-01-10");
    }

    private Recorded allocate(int year, String result, String... people) {
        return programme.enter("allocation", facts(year, result, people), null, null);
    }

    private static ObjectNode facts(int year, String result, String... people) {
        return object("""
                'period': '%1$d', 'asOf': '%2$d-01-10', 'participants': [%4$s],
                'results': [{'year': %1$d, 'plannedEbitda': 20000000, 'netProfit': 10000000, %3$s}]
                """.formatted(year, year + 1, result, String.join(", ", people)));
    }

    private static String staff(String id, int points) {
        return "{'id': '%s', 'role': 'staff', 'since': '2005-01-01', 'points': %d}".formatted(id, points);
    }

    private Recorded subscribe(String who, String series, long units, String day) {
        return programme.enter(
                "subscription",
                "{'participant': '%s', 'series': '%s', 'units': %d, 'asOf': '%s'}".formatted(who, series, units, day));
    }
}
