package allot.register.sfinks;

import static allot.register.sfinks.SfinksProgramme.BASE_YEAR;
import static allot.register.sfinks.SfinksProgramme.allocation;
import static allot.register.sfinks.SfinksProgramme.facts;
import static allot.register.sfinks.SfinksProgramme.obstacles;
import static allot.register.sfinks.SfinksProgramme.result;
import static allot.register.sfinks.SfinksProgramme.split;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.decisions.Recorded;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Of pool market B, Celina accepts her 27,958 before the split, and Ewa her 5,591 after it. */
class SfinksSplitTest {
    private static final String MARKET_2018 = BASE_YEAR + ",{'year':2018,'averagePrice':4.5}";
    private static final String POOL = "market-b";

    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource({
        "correction, 1, 2",
        "correction, 10, 1",
        "acceptance, 2, 3",
        "acceptance, 10, 1",
        "subscription, 7, 2",
        "second-allocation, 10, 1",
        "allocation, 1, 2",
        "allocation, 3, 1"
    })
    void aSplitMultipliesOnceWhoeverTellsOfIt(String teller, int before, int after) {
        try (SfinksProgramme sfinks = new SfinksProgramme(data)) {
            String split = split("2019-02-01", before, after);
            Recorded allocation = sfinks.allocate(2018, "2019-01-07", MARKET_2018);
            sfinks.accept("celina", 2018, POOL, "2019-01-20");
            switch (teller) {
                case "correction" -> allocation = sfinks.tell(allocation, "2019-02-02", split);
                case "acceptance" -> sfinks.accept("anna", 2018, "market-a", "2019-02-05", split);
                case "subscription" -> {
                    sfinks.accept("anna", 2018, "market-a", "2019-01-20");
                    assertThat(obstacles(sfinks.exercise("anna", 55_917L * after / before + 1, "2019-06-10", split)))
                            .containsExactly("9.1");
                    sfinks.exercise("anna", 55_917L * after / before, "2019-06-10", split);
                }
                case "second-allocation" -> sfinks.shareAgain(2018, "market-a", "2019-02-05", split);
                default ->
                    sfinks.enter(
                            "allocation",
                            allocation(2019, "2020-01-07", "{'year':2019,'averagePrice':0.1}")
                                    .setAll(facts("{%s}", split)));
            }
            sfinks.accept("ewa", 2018, POOL, "2019-02-10");
            sfinks.shareAgain(2018, POOL, "2019-03-01");
            Recorded corrected = sfinks.tell(allocation, "2019-07-01", "anna", "'sickOrUnpaidDays':1");

            assertThat(sfinks.of("celina", "2019-01-31")).isEqualTo("held 27958");
            assertThat(sfinks.of("ewa", "2019-01-31")).isEqualTo("awarded 5591");
            assertThat(sfinks.of("celina", "2019-02-10")).isEqualTo("held " + 27_958L * after / before);
            assertThat(sfinks.of("ewa", "2019-02-10")).isEqualTo("held " + 5591L * after / before);
            assertThat(result(corrected).at("/awards/4/units").asLong()).isEqualTo(5591L * after / before);
            sfinks.register.assertAccountedFor();
        }
    }

    @Test
    void whatWasEnteredInIgnoranceOfASplitIsConverted() {
        try (SfinksProgramme sfinks = new SfinksProgramme(data)) {
            Recorded allocation = sfinks.allocate(2018, "2019-01-07", MARKET_2018);
            sfinks.accept("celina", 2018, POOL, "2019-01-20");
            sfinks.shareAgain(2018, POOL, "2019-03-01");
            sfinks.tell(allocation, "2019-04-01", split("2019-01-10", 1, 2));
            assertThat(sfinks.of("celina", "2019-03-01")).isEqualTo("awarded 44736, held 55916");
            assertThat(sfinks.of("ewa", "2019-03-01")).isEqualTo("forfeited 11182");
            assertRefused(
                    "register-disagrees", () -> sfinks.exercise("celina", 1, "2019-06-10", split("2019-05-01", 1, 3)));
            sfinks.register.assertAccountedFor();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 11183", "10, 1, 559"})
    void anAllocationAfterASplitGivesWhatItsResultSays(int before, int after, long awarded) {
        try (SfinksProgramme sfinks = new SfinksProgramme(data)) {
            sfinks.enter(
                    "allocation",
                    allocation(2018, "2019-01-07", MARKET_2018)
                            .setAll(facts("{%s}", split("2019-01-03", before, after))));
            assertThat(sfinks.of("ewa", "2018-12-31")).isEqualTo("awarded 5591");
            assertThat(sfinks.of("ewa", "2019-01-03")).isEqualTo("awarded " + awarded);
            sfinks.register.assertAccountedFor();
        }
    }
}
