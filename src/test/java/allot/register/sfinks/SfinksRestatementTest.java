package allot.register.sfinks;

import static allot.register.sfinks.SfinksProgramme.GOOD_2018;
import static allot.register.sfinks.SfinksProgramme.GOOD_2019;
import static allot.register.sfinks.SfinksProgramme.GOOD_2020;
import static allot.register.sfinks.SfinksProgramme.POOR_2018;
import static allot.register.sfinks.SfinksProgramme.allocation;
import static allot.register.sfinks.SfinksProgramme.facts;
import static allot.register.sfinks.SfinksProgramme.result;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.decisions.Recorded;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pool market A has a tranche of 93,195, numbered from 1. */
class SfinksRestatementTest {
    private static final String REASON = "The accounts were restated";

    private SfinksProgramme sfinks;

    @BeforeEach
    void open(@TempDir Path data) {
        sfinks = new SfinksProgramme(data);
    }

    @AfterEach
    void everyUnitIsAccountedFor() {
        try (SfinksProgramme closing = sfinks) {
            closing.register.assertAccountedFor();
        }
    }

    @Test
    void aTrancheThatWasReleasedIsNotCarriedAgain() {
        sfinks.allocate(2018, "2019-05-06", GOOD_2018);
        assertRefused("register-disagrees", () -> sfinks.allocate(2019, "2020-05-06", POOR_2018 + "," + GOOD_2019));
        assertThat(numbers(restated(2019, POOR_2018 + "," + GOOD_2019))).containsExactly("93196-186390");
        assertThat(numbers(sfinks.allocate(2020, "2021-05-06", GOOD_2020))).containsExactly("186391-279585");
    }

    @Test
    void aTrancheThatWasMissedIsStillCarried() {
        sfinks.allocate(2018, "2019-05-06", POOR_2018);
        assertThat(numbers(restated(2019, GOOD_2018 + "," + GOOD_2019))).containsExactly("1-186390");
    }

    @Test
    void aCorrectionDoesNotReleaseWhatALaterYearHas() {
        Recorded first = sfinks.allocate(2018, "2019-05-06", POOR_2018);
        sfinks.allocate(2019, "2020-05-06", GOOD_2019);
        Recorded corrected = sfinks.restate(first, facts -> facts.setAll(facts("{'results':[%s]}", GOOD_2018)));
        assertThat(result(corrected).path("earned").asLong()).isZero();
        assertThat(corrected.decided().view().warningCodes()).contains("already-released");
    }

    @Test
    void anEarlierYearThatIsEnteredLaterTakesOtherNumbers() {
        // The return alone is met, which releases the year's own tranche and no carried one.
        Recorded second = sfinks.allocate(2019, "2020-05-06", POOR_2018 + ",{'year':2019,'averagePrice':4}");
        assertThat(numbers(second)).containsExactly("1-93195");
        assertThat(numbers(restated(2018, GOOD_2018))).containsExactly("93196-186390");
        assertThat(numbers(sfinks.tell(second, "2020-06-01", "anna", "'sickOrUnpaidDays':1")))
                .containsExactly("1-93195");
    }

    @Test
    void numbersThatARestatementFreesAreUsedAgain() {
        Recorded first = sfinks.allocate(2018, "2019-05-06", GOOD_2018);
        sfinks.allocate(2019, "2020-05-06", GOOD_2019);
        sfinks.restate(first, facts -> facts.setAll(facts("{'results':[%s]}", POOR_2018)));
        assertThat(numbers(sfinks.allocate(2020, "2021-05-06", GOOD_2020))).containsExactly("1-93195", "186391-279585");
    }

    @Test
    void aFinalReleaseUsesUpTheTrancheThatItReachesInto() {
        sfinks.allocate(2018, "2019-05-06", POOR_2018);
        Recorded second = sfinks.allocate(2019, "2020-05-06", "{'year':2019,'averagePrice':3.9,'ebitda':1}");
        sfinks.enter(
                "allocation",
                allocation(2020, "2021-05-06", "{'year':2020,'averagePrice':4.4}")
                        .setAll(facts("{'finalRelease':{'market-a':100000}}")));
        Recorded corrected = sfinks.restate(second, facts -> facts.setAll(facts("{'results':[%s]}", GOOD_2019)));
        assertThat(numbers(corrected)).containsExactly("1-93195");
    }

    private Recorded restated(int year, String results) {
        return sfinks.register.enter("allocation", allocation(year, (year + 1) + "-05-06", results), null, REASON);
    }

    private static List<String> numbers(Recorded allocation) {
        return result(allocation)
                .path("serialNumbers")
                .valueStream()
                .filter(run -> run.path("pool").asText().equals("market-a"))
                .map(run -> run.path("firstSerial") + "-" + run.path("lastSerial"))
                .toList();
    }
}
