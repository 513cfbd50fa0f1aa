package allot.register.sfinks;

import static allot.register.sfinks.SfinksProgramme.BASE_YEAR;
import static allot.register.sfinks.SfinksProgramme.allocation;
import static allot.register.sfinks.SfinksProgramme.facts;
import static allot.register.sfinks.SfinksProgramme.notice;
import static allot.register.sfinks.SfinksProgramme.obstacles;
import static allot.register.sfinks.SfinksProgramme.result;
import static allot.register.sfinks.SfinksProgramme.with;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.decisions.Recorded;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One year's market offers: Celina has 27,958 of pool B, Darek 16,775 and Ewa 5,591. */
class SfinksOffersTest {
    private static final String POOL = "market-b";
    private static final String MARKET_2019 = "{'year':2019,'averagePrice':5}";
    private static final String CONFLICT = "register-conflict";

    private SfinksProgramme sfinks;
    private Recorded allocation;

    @BeforeEach
    void allocate(@TempDir Path data) {
        sfinks = new SfinksProgramme(data);
        allocation = sfinks.allocate(2018, "2019-01-07", BASE_YEAR + ",{'year':2018,'averagePrice':4.5}");
    }

    @AfterEach
    void everyUnitIsAccountedFor() {
        try (SfinksProgramme closing = sfinks) {
            closing.register.assertAccountedFor();
        }
    }

    @Test
    void theSameWarrantsAreNeitherAcceptedNorExercisedTwice() {
        accept("ewa", "2019-01-20");
        assertThat(obstacles(accept("ewa", "2019-01-21"))).containsExactly("7.4");
        assertRefused(CONFLICT, () -> accept("ewa", "2019-01-19"));
        assertThat(obstacles(sfinks.exercise("ewa", 5591, "2019-06-10"))).isEmpty();
        assertThat(obstacles(sfinks.exercise("ewa", 5591, "2019-06-11"))).containsExactly("9.1");
        assertRefused(CONFLICT, () -> sfinks.exercise("ewa", 1, "2019-06-07"));
        assertThat(sfinks.of("ewa", "2030-01-01")).isEqualTo("exercised 5591");
    }

    @Test
    void someoneWhoWasDeniedGetsNothing() {
        sfinks.tell(allocation, "2019-01-08", "ewa", "'sickOrUnpaidDays':200");
        assertThat(obstacles(accept("ewa", "2019-01-20"))).containsExactly("7.2");
        assertThat(obstacles(sfinks.exercise("ewa", 500_000, "2019-06-10"))).containsExactly("9.1");
        assertThat(obstacles(sfinks.exercise("ewa", 1_967_961, "2019-06-10"))).containsExactly("9.1");
        assertThat(sfinks.of("ewa", "2030-01-01")).isEmpty();
    }

    @Test
    void aFactThatIsTypedAgainMustAgree() {
        assertRefused("register-disagrees", () -> accept("ewa", "2019-01-20", "'offered':6000"));
        assertThat(obstacles(accept("ewa", "2019-01-20", "'units':6000"))).containsExactly("7.3");
        accept("ewa", "2019-01-20", "'offered':5591");
        assertRefused("register-disagrees", () -> sfinks.exercise("ewa", 1, "2019-06-10", "'acquiredOn':'2019-01-21'"));
        assertRefused(
                "register-disagrees",
                () -> sfinks.tell(allocation, "2019-02-01", "ewa", "'marketAcceptedOn':'2019-01-21'"));
        assertRefused(
                "register-disagrees",
                () -> sfinks.tell(allocation, "2019-02-01", "darek", "'marketAcceptedOn':'2019-01-21'"));
        Recorded timetable =
                sfinks.enter("timetable", facts("{'participant':'ewa','period':'2018','asOf':'2019-01-21'}"));
        assertThat(result(timetable).path("deadlines").findValuesAsText("id")).contains("market-transfer");
    }

    @Test
    void aNoticeForfeitsOnItsOwnDayAndItsWarrantsCanBeGivenAgain() {
        Recorded left = sfinks.tell(allocation, "2019-01-25", "ewa", notice("2019-01-18"));
        assertThat(sfinks.of("ewa", "2019-01-17")).isEqualTo("awarded 5591");
        assertThat(sfinks.of("ewa", "2019-01-18")).isEqualTo("forfeited 5591");
        assertThat(obstacles(accept("ewa", "2019-01-20"))).containsExactly("7.7");

        Recorded given = sfinks.tell(left, "2019-02-01", "darek", "'marketReallocated':5000");
        sfinks.tell(given, "2019-04-01", "darek", "'marketReallocated':5591");
        assertThat(sfinks.of("darek", "2019-01-31")).isEqualTo("awarded 16775");
        assertThat(sfinks.of("darek", "2019-02-01")).isEqualTo("awarded 21775");
        assertThat(sfinks.of("darek", "2019-04-01")).isEqualTo("awarded 22366");
        assertRefused(CONFLICT, () -> accept("ewa", "2019-01-16"));
    }

    @Test
    void warrantsAcceptedAfterANoticeAreTakenBackUnlessTheyWereExercised() {
        Recorded accepted = accept("ewa", "2019-01-20");
        Recorded exercised = sfinks.exercise("ewa", 1, "2019-06-10");
        assertRefused(CONFLICT, () -> sfinks.tell(allocation, "2019-07-01", "ewa", notice("2019-01-18")));
        sfinks.register.withdraw(exercised);
        sfinks.tell(allocation, "2019-07-01", "ewa", notice("2019-01-18"));
        assertThat(sfinks.of("ewa", "2019-01-20")).isEqualTo("forfeited 5591");
        sfinks.register.withdraw(accepted);
        assertThat(sfinks.of("ewa", "2019-01-20")).isEqualTo("forfeited 5591");
    }

    @Test
    void declinedAndLapsedOffersAreNotGivenAgain() {
        accept("celina", "2019-01-20");
        accept("ewa", "2019-01-20", "'units':0");
        sfinks.shareAgain(2018, POOL, "2019-03-01");
        Recorded left = sfinks.tell(
                sfinks.tell(allocation, "2019-04-01", "ewa", notice("2019-03-10")),
                "2019-04-01",
                "darek",
                notice("2019-03-10"));
        assertRefused(
                "reallocation-above-lost", () -> sfinks.tell(left, "2019-04-02", "celina", "'marketReallocated':1"));
        assertThat(obstacles(accept("darek", "2019-03-05"))).containsExactly("7.3");
        assertThat(sfinks.of("celina", "2019-04-02")).isEqualTo("awarded 22368, held 27958");
    }

    @Test
    void theSecondAllocationHappensOnceAndFixesTheFirstRound() {
        Recorded first = accept("celina", "2019-01-20");
        assertRefused("no-first-round", () -> sfinks.shareAgain(2018, "non-market-b", "2019-03-01"));
        sfinks.shareAgain(2018, POOL, "2019-03-01");
        assertRefused("already-in-register", () -> sfinks.shareAgain(2018, POOL, "2019-03-02"));
        assertRefused(CONFLICT, () -> accept("ewa", "2019-01-20"));
        assertRefused(CONFLICT, () -> sfinks.register.withdraw(first));
        assertRefused(CONFLICT, () -> sfinks.tell(allocation, "2019-04-01", "celina", notice("2019-02-01")));

        accept("celina", "2019-03-01", "'units':368");
        sfinks.tell(allocation, "2019-06-01", "'programmeEvent':{'kind':'delisting','on':'2019-05-01'}");
        assertThat(sfinks.of("celina", "2019-06-01")).isEqualTo("held 28326, forfeited 22000");
    }

    @Test
    void aSecondOfferFollowsThePersonsStanding() {
        accept("celina", "2019-01-20");
        accept("darek", "2019-01-20");
        accept("ewa", "2019-01-20", "'units':591");
        Recorded charged = sfinks.tell(
                sfinks.tell(allocation, "2019-02-20", "ewa", notice("2019-02-01")),
                "2019-02-20",
                "darek",
                "'proceedingsOn':'2019-02-01'");
        sfinks.shareAgain(2018, POOL, "2019-03-01");
        assertThat(sfinks.of("ewa", "2019-03-01")).isEqualTo("held 591, forfeited 5000");
        assertThat(sfinks.of("darek", "2019-03-01")).isEqualTo("suspended 1875, held 16775");

        Recorded left = sfinks.tell(charged, "2019-04-01", "celina", notice("2019-03-15"));
        assertThat(sfinks.of("celina", "2019-03-15")).isEqualTo("held 27958, forfeited 3127");

        sfinks.tell(left, "2022-12-01", "darek", "'proceedingsOutcome':'cleared','proceedingsEndedOn':'2022-11-30'");
        accept("darek", "2022-12-05");
        sfinks.exercise("darek", 775, "2022-12-09");
        assertThat(sfinks.of("darek", "2022-12-16")).isEqualTo("held 1875, exercised 775, expired 16000");
        assertThat(sfinks.of("darek", "2023-10-03")).isEqualTo("exercised 775, expired 17875");
    }

    @Test
    void aRulingWithoutADayKeepsTheDayItWasEntered() {
        Recorded ruled = sfinks.tell(
                allocation, "2019-05-01", "ewa", "'proceedingsOn':'2019-01-10','proceedingsOutcome':'adverse'");
        sfinks.tell(
                sfinks.tell(ruled, "2019-08-01", "anna", "'sickOrUnpaidDays':1"),
                "2019-09-01",
                "anna",
                "'sickOrUnpaidDays':2");
        assertThat(sfinks.of("ewa", "2019-04-30")).isEqualTo("suspended 5591");
        assertThat(sfinks.of("ewa", "2019-05-01")).isEqualTo("forfeited 5591");
        assertThat(obstacles(accept("ewa", "2019-05-02"))).containsExactly("7.9");
    }

    @Test
    void theProgrammesEndIsToldOnceForEveryPeriod() {
        accept("ewa", "2019-01-20");
        ObjectNode next = allocation(2019, "2020-01-10", MARKET_2019);
        Recorded ended = sfinks.enter(
                "allocation", next.setAll(facts("{'programmeEvent':{'kind':'tender-offer','on':'2019-10-01'}}")));
        assertThat(sfinks.of("darek", "2019-10-01")).isEqualTo("forfeited 16775");
        assertThat(obstacles(accept("darek", "2019-10-02"))).containsExactly("3.5");
        assertThat(obstacles(sfinks.exercise("ewa", 591, "2019-10-02"))).isEmpty();
        assertThat(result(sfinks.sell("ewa", "2019-10-03")).path("sellable").asLong())
                .isEqualTo(591);
        assertRefused(CONFLICT, () -> sfinks.register.withdraw(ended));
    }

    @Test
    void aLiquidationTakesWhatIsHeld() {
        accept("ewa", "2019-01-20");
        sfinks.tell(allocation, "2019-06-01", "'programmeEvent':{'kind':'liquidation','on':'2019-05-01'}");
        assertThat(sfinks.of("ewa", "2019-04-30")).isEqualTo("held 5591");
        assertThat(sfinks.of("ewa", "2019-05-01")).isEqualTo("forfeited 5591");
        assertThat(obstacles(sfinks.exercise("ewa", 1, "2019-06-10"))).contains("11.4");
    }

    @Test
    void anExitThatOnlyOnePeriodHasIsPointedOut() {
        ObjectNode next = with(allocation(2019, "2020-05-06", MARKET_2019), "ewa", notice("2019-02-01"));
        assertThat(sfinks.enter("allocation", next).decided().view().warningCodes())
                .contains("other-period-to-correct");
        assertThat(sfinks.allocate(2020, "2021-05-06", "{'year':2020,'averagePrice':6}")
                        .decided()
                        .view()
                        .warningCodes())
                .contains("event-in-other-period");
    }

    @Test
    void anEndThatASubscriptionToldOfIsNotTypedAgain() {
        accept("ewa", "2019-01-20");
        accept("celina", "2019-01-20");
        sfinks.allocate(2019, "2020-05-06", MARKET_2019);
        sfinks.exercise("ewa", 1, "2020-07-02", "'programmeEvent':{'kind':'tender-offer','on':'2020-07-01'}");
        assertThat(obstacles(sfinks.exercise("celina", 1, "2020-07-03"))).isEmpty();
        assertThat(obstacles(accept("darek", "2020-07-03"))).containsExactly("3.5");
        sfinks.register.correct(allocation, facts -> facts.put("asOf", "2020-07-04"));
        assertThat(sfinks.of("darek", "2020-07-01")).isEqualTo("forfeited 33550");
    }

    @Test
    void aFormerBoardMembersOfferIsCutOnce() {
        String moved = "'roleChangedOn':'2018-03-15'," + notice("2019-01-18");
        sfinks.accept("anna", 2018, "market-a", "2019-01-20");
        Recorded cut = sfinks.tell(sfinks.tell(allocation, "2019-01-25", "borys", moved), "2019-01-25", "anna", moved);
        sfinks.accept("borys", 2018, "market-a", "2019-01-28");
        sfinks.tell(
                sfinks.tell(cut, "2019-03-01", "ewa", "'sickOrUnpaidDays':1"),
                "2019-03-02",
                "ewa",
                "'sickOrUnpaidDays':2");
        assertThat(sfinks.of("borys", "2019-01-18")).isEqualTo("awarded 7455, forfeited 29823");
        assertThat(sfinks.of("borys", "2019-03-02")).isEqualTo("held 7455, forfeited 29823");
        assertThat(sfinks.of("anna", "2019-03-02")).isEqualTo("held 11183, forfeited 44734");
    }

    private Recorded accept(String id, String day, String... more) {
        return sfinks.accept(id, 2018, POOL, day, more);
    }
}
