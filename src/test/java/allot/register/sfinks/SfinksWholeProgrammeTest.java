package allot.register.sfinks;

import static allot.register.sfinks.SfinksProgramme.BASE_YEAR;
import static allot.register.sfinks.SfinksProgramme.GOOD_2019;
import static allot.register.sfinks.SfinksProgramme.allocation;
import static allot.register.sfinks.SfinksProgramme.facts;
import static allot.register.sfinks.SfinksProgramme.obstacles;
import static allot.register.sfinks.SfinksProgramme.result;
import static allot.register.sfinks.SfinksProgramme.split;
import static allot.register.sfinks.SfinksProgramme.with;
import static org.assertj.core.api.Assertions.assertThat;

import allot.decisions.Recorded;
import allot.engine.movements.HoldingState;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SfinksWholeProgrammeTest {
    @Test
    void runsFromTheFirstAllocationToExpiry(@TempDir Path data) {
        try (SfinksProgramme sfinks = new SfinksProgramme(data)) {
            firstYear(sfinks);
            secondYear(sfinks);
            lastYear(sfinks);

            assertThat(sfinks.of("anna", "2022-12-15")).isEqualTo("held 371004, exercised 300000");
            assertThat(sfinks.of("anna", "2022-12-16")).isEqualTo("exercised 300000, expired 371004");
            assertThat(sfinks.register.on("2027-07-01").totals().in(HoldingState::isOutstanding))
                    .isZero();
            assertThat(sfinks.register.on("2027-07-01").limit()).isEqualTo(2_236_680);
            sfinks.register.assertAccountedFor();
        }
    }

    /** Market offers in January and non-market ones after the audit, with a waiver and a second allocation. */
    private static void firstYear(SfinksProgramme sfinks) {
        Recorded market = sfinks.allocate(2018, "2019-01-07", BASE_YEAR + ",{'year':2018,'averagePrice':4.5}");
        sfinks.accept("anna", 2018, "market-a", "2019-01-20");
        sfinks.accept("borys", 2018, "market-a", "2019-01-20");
        sfinks.accept("celina", 2018, "market-b", "2019-01-20");
        sfinks.accept("darek", 2018, "market-b", "2019-01-20", "'units':13979");
        Recorded second = sfinks.shareAgain(2018, "market-b", "2019-03-01");
        // Darek's waived 2,796, Ewa's unanswered 5,591 and 2 from rounding, shared two to one.
        assertThat(result(second).path("allocated").asLong()).isEqualTo(8389);
        assertThat(sfinks.of("ewa", "2019-03-01")).isEqualTo("forfeited 5591");
        sfinks.accept("celina", 2018, "market-b", "2019-03-10");
        assertThat(sfinks.of("celina", "2019-03-10")).isEqualTo("held 33551");

        sfinks.register.correct(
                market,
                facts -> ((ObjectNode) facts.put("asOf", "2019-05-06").at("/results/1")).put("ebitda", 26_000_000));
        sfinks.accept("anna", 2018, "non-market-a", "2019-05-20");
        sfinks.accept("borys", 2018, "non-market-a", "2019-05-20");
        sfinks.exercise("anna", 100_000, "2019-06-10");
        assertThat(sfinks.of("anna", "2019-06-10")).isEqualTo("held 11834, exercised 100000");
    }

    /** Borys dies in office, Darek is charged, and the restated accounts show that 2018 was missed after all. */
    private static void secondYear(SfinksProgramme sfinks) {
        ObjectNode facts =
                allocation(2019, "2020-05-06", "{'year':2018,'averagePrice':4.5,'ebitda':20000000}," + GOOD_2019);
        with(facts, "borys", "'exitGround':'death','exitOn':'2019-03-14'");
        with(facts, "darek", "'proceedingsOn':'2020-02-03'");
        Recorded allocation = sfinks.register.enter("allocation", facts, null, "An error in 2018");
        assertThat(result(allocation).path("earned").asLong()).isEqualTo(372_780);
        assertThat(sfinks.of("borys", "2019-12-31")).isEqualTo("awarded 14910, held 74556");
        assertThat(obstacles(sfinks.accept("darek", 2019, "market-b", "2020-05-20")))
                .containsExactly("4.4");
        sfinks.accept("anna", 2019, "market-a", "2020-05-20");
        sfinks.accept("anna", 2019, "non-market-a", "2020-05-20");

        assertThat(obstacles(sfinks.exercise("borys", 1000, "2020-06-10"))).containsExactly("8.5");
        sfinks.exercise("borys", 1000, "2020-06-10", "'representativeNamed':true");
        sfinks.exercise("borys", 1000, "2020-06-11");
        assertThat(sfinks.of("borys", "2020-06-11")).isEqualTo("awarded 14910, held 72556, exercised 2000");

        sfinks.exercise("anna", 100_000, "2020-12-10", split("2020-09-01", 1, 2));
        assertThat(sfinks.of("anna", "2020-08-31")).isEqualTo("held 123668, exercised 100000");
        assertThat(sfinks.of("anna", "2020-12-10")).isEqualTo("held 147336, exercised 300000");
        Recorded sale = sfinks.sell("anna", "2021-01-10");
        assertThat(result(sale))
                .hasToString(facts("{'sellable':200000,'steps':[{'from':'2021-06-11','sellable':300000}]}")
                        .toString());

        sfinks.tell(
                allocation, "2023-02-01", "darek", "'proceedingsOutcome':'cleared','proceedingsEndedOn':'2023-01-20'");
        sfinks.accept("darek", 2019, "market-b", "2023-02-10");
        assertThat(obstacles(sfinks.exercise("darek", 550, "2023-03-30"))).containsExactly("9.6");
        sfinks.exercise("darek", 550, "2023-03-31");
        assertThat(sfinks.of("darek", "2024-01-02")).contains("held 33000, exercised 550");
        assertThat(sfinks.of("darek", "2024-01-03")).doesNotContain("held").endsWith("expired 60958");
    }

    private static void lastYear(SfinksProgramme sfinks) {
        ObjectNode facts = allocation(2020, "2021-05-06", "{'year':2020,'averagePrice':3.1,'ebitda':40000000}");
        with(facts, "borys", "'exitGround':'death','exitOn':'2019-03-14'");
        assertThat(result(sfinks.enter("allocation", facts)).path("earned").asLong())
                .isEqualTo(745_560);
        sfinks.accept("anna", 2020, "market-a", "2021-05-20");
        sfinks.accept("anna", 2020, "non-market-a", "2021-05-20");
    }
}
