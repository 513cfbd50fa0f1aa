package allot.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The thresholds that each regulation states are the ones that the search finds. */
class PackagedPlansTest {
    @Test
    void sfinksMissedItsEbitdaByALittle() {
        Case missed = Case.of(Rules.plan("sfinks-2018"), """
                {"period": "2018", "asOf": "2019-05-20",
                 "results": [{"year": 2017, "averagePrice": "2.50"},
                             {"year": 2018, "averagePrice": "3.40", "dividend": "0.10", "ebitda": 24900000}],
                 "participants": [{"id": "a", "role": "staff", "since": "2008-01-01", "programmePercent": 1}]}
                """);

        assertThat(missed.thresholds("/results/1/ebitda")).singleElement().satisfies(threshold -> {
            assertThat(threshold.clauses()).containsExactly("6.3");
            assertThat(threshold.message().en().replace('\u00a0', ' '))
                    .endsWith("100,000 zł more (25,000,000 zł) would have released 372,780 warrants"
                            + " instead of 149,112, which is 223,668 more.");
        });
    }

    @Test
    void anAplisensYearThatCannotMatterIsLeftOutAndAPlanOfZeroIsNoThreshold() {
        Case second = Case.of(Rules.plan("aplisens-2011"), """
                {"period": "2012", "asOf": "2013-05-20",
                 "results": [{"year": 2011, "plannedEbitda": 20000000, "actualEbitda": 20000000},
                             {"year": 2012, "plannedEbitda": 20000000, "actualEbitda": 23000000}],
                 "participants": [{"id": "a", "role": "staff", "since": "2008-01-01", "points": 1}]}
                """);

        List<Nearness.Margin> margins =
                Nearness.of(second.book(), second.facts(), second.decision()).margins();

        assertThat(margins.stream().map(margin -> NearnessTest.listed(margin.thresholds())))
                .containsExactly(
                        "20909090.91 -> 166667, 23000000.01 -> 166666", "22000000 -> 166667, 19999999.99 -> 166666");
    }

    @Test
    void theArtifexCurveBendsAtTheMinimumAndTheMaximumUnderOneClause() {
        Curve profit = Curves.of(Rules.plan("artifex-mundi-2021")).get(0);

        assertThat(profit.amount().label().en()).isEqualTo("Net profit, 2022");
        assertThat(profit.breakpoints().stream().map(bend -> bend.value().longValueExact() + " " + bend.clauses()))
                .containsExactly("10000000 [4.4.3]", "14000000 [4.4.3]");
    }
}
