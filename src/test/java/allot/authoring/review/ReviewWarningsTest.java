package allot.authoring.review;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.WithDrafts;
import allot.engine.decision.Difference;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.formula.TypedCells;
import allot.plan.table.Coverage;
import allot.plan.table.Table;
import allot.testing.Rules;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReviewWarningsTest extends WithDrafts {
    private static final String POOL = PLAN + "/tables/pool-size.dmn";
    private static final String LEAVERS = PLAN + "/tables/leavers.dmn";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Test
    void aRowThatDecidesOtherwiseAndKeepsItsSentenceIsPointedOut() {
        Revision keeps = Rules.edited(Rules.fourthPlan(), LEAVERS, "<text>\"denied\"</text>", "<text>\"keeps\"</text>");
        Revision half = Rules.edited(keeps, LEAVERS, "so the right is lost", "and the right stays");
        Revision whole = Rules.edited(half, LEAVERS, "więc prawo przepada", "a prawo zostaje");

        assertThat(found(Rules.fourthPlan(), keeps, "sentence-unchanged"))
                .singleElement()
                .asString()
                .contains("Effect", "so the right is lost");
        assertThat(found(Rules.fourthPlan(), half, "sentence-unchanged"))
                .singleElement()
                .asString()
                .contains("więc prawo przepada");
        assertThat(found(Rules.fourthPlan(), whole, "sentence-unchanged")).isEmpty();
    }

    @Test
    void aSentenceThatNamesTheValueFollowsItAndOneThatSpellsItOutDoesNot() {
        Revision spelt = Rules.edited(Rules.fourthPlan(), POOL, "is too low", "is under 5 million");

        assertThat(found(
                        Rules.fourthPlan(),
                        Rules.edited(Rules.fourthPlan(), POOL, "/ 100", "/ 200"),
                        "sentence-unchanged"))
                .isEmpty();
        assertThat(found(spelt, Rules.edited(spelt, POOL, " 5000000<", " 5500000<"), "sentence-unchanged"))
                .singleElement()
                .asString()
                .contains("under 5 million");
    }

    @Test
    void aSteepLineIsNoJump() {
        Revision line =
                Rules.edited(Rules.edited(Rules.fourthPlan(), POOL, "&lt; 5", "&lt;= 5"), POOL, "&gt;= 5", "&gt; 5");

        assertThat(found(
                        Rules.fourthPlan(),
                        Rules.edited(line, POOL, "netProfit / 100", "(netProfit - 5000000) * 9000"),
                        "payout-jump"))
                .isEmpty();
        assertThat(found(
                        null,
                        Rules.edited(line, POOL, "netProfit / 100", "(netProfit - 5000000) * 9000"),
                        "payout-jump"))
                .isEmpty();
        assertThat(found(
                        null,
                        Rules.edited(line, POOL, "netProfit / 100", "(netProfit - 5000000) * 9000 + 500"),
                        "payout-jump"))
                .hasSize(1);
    }

    @Test
    void aGapInTheLastOfFiveHundredRowsIsFound() {
        Plan plan = Plan.of(Rules.fourthPlan());
        Table table = plan.table("pool-size");
        Table.Row model = table.rows().get(0);
        TypedCells cells = new TypedCells(plan, table);
        List<Table.Row> rows = IntStream.range(0, 500)
                .mapToObj(row -> {
                    String ranges = IntStream.range(0, 12)
                            .map(band -> band * 500 + row)
                            .filter(from -> from != 5998)
                            .mapToObj(from ->
                                    from == 0 ? "< 1" : from == 5999 ? ">= 5999" : "[" + from + ".." + (from + 1) + ")")
                            .collect(Collectors.joining(", "));
                    return new Table.Row(
                            "r" + row,
                            List.of(cells.condition(table.inputs().get(0), "FEEL: " + ranges)),
                            model.results(),
                            "2",
                            model.sentence());
                })
                .toList();

        Coverage coverage = Coverage.of(table.withRows(rows), plan);

        assertThat(coverage.analysed()).isTrue();
        assertThat(coverage.flaws())
                .singleElement()
                .satisfies(gap -> assertThat(gap.where().get(0).values().feel()).isEqualTo("[5998..5999)"));
    }

    @Test
    void aDraftThatOnlyRaisesAwardsShowsNoLossOfAnEarlierPublication() {
        record(8_000_000);
        office.publish(office.edit(office.start(), "pool-size", "/ 100", "/ 200"));

        Impact impact = office.reviews().impact(office.edit(office.start(), "pool-size", "/ 200", "/ 160"), PATIENCE);

        assertThat(impact)
                .extracting(Impact::changed, Impact::unitsGained, Impact::unitsLost)
                .containsExactly(1L, 10_000L, 0L);
    }

    @Test
    void anImpactCountsEveryAwardAndKeepsOnlySoMany() {
        List<Difference.AwardChange> awards = IntStream.rangeClosed(1, 5000)
                .mapToObj(i -> new Difference.AwardChange("p" + i, "A", 0, i, i, "granted", "granted", List.of()))
                .toList();
        ImpactTally.Verdict verdict =
                ImpactTally.Verdict.of(record(1).summary(), new Difference(awards, List.of(), null), false);
        ImpactTally tally = new ImpactTally();
        IntStream.range(0, 110).forEach(i -> tally.add(verdict));

        Impact impact = tally.snapshot(true);

        assertThat(impact.unitsGained()).isEqualTo(110L * 5000 * 5001 / 2);
        assertThat(impact.cases()).hasSize(110).allMatch(each -> each.awardsChanged() == 5000);
        assertThat(impact.cases().stream().mapToInt(Impact.Case::rows).sum()).isEqualTo(11_000);
        assertThat(impact.cases().get(109).difference().awards())
                .first()
                .extracting(Difference.AwardChange::participant)
                .isEqualTo("p4991");
    }

    private static List<String> found(Revision base, Revision draft, String code) {
        return Assessment.of(Rules.ENGINE, base, draft).findings().stream()
                .filter(finding -> finding.code().equals(code))
                .map(finding -> finding.message().en())
                .toList();
    }
}
