package allot.authoring.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.base.Bilingual;
import allot.base.Language;
import allot.decisions.Recorded;
import allot.engine.check.PlanFinding;
import allot.engine.decision.Difference;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.testing.Authoring;
import allot.testing.Rules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReviewsTest extends WithDrafts {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Test
    void namesEachChangedCellInWords() {
        assertThat(office.reviews().of(threshold(5_500_000)).changes())
                .extracting(
                        change -> change.place().en(),
                        change -> change.before().en(),
                        change -> change.after().en())
                .containsExactly(
                        tuple("Row 1: Net profit", "below 5,000,000\u00a0zł", "below 5,500,000\u00a0zł"),
                        tuple("Row 2: Net profit", "at least 5,000,000\u00a0zł", "at least 5,500,000\u00a0zł"));
    }

    @Test
    void tellsAddedRemovedAndMovedRowsApart() {
        Draft draft = office.start();
        Plan plan = office.plan(draft);
        List<TypedRow> rows = new ArrayList<>(TypedTable.rows(plan, plan.table("leavers"), Language.PL));
        rows.add(rows.remove(0));
        Draft moved = office.edits().rows(draft.id(), "leavers", rows, null, Authoring.AUTHOR);
        assertThat(office.reviews().of(moved).changes())
                .extracting(Change::type, change -> change.before().en())
                .containsExactly(tuple(Change.Type.MOVED, "Row 1"));

        TypedRow last = rows.remove(rows.size() - 1);
        rows.add(new TypedRow("", last.cells(), last.clause(), last.sentence()));
        Draft replaced = office.edits().rows(draft.id(), "leavers", rows, null, Authoring.AUTHOR);
        assertThat(office.reviews().of(replaced).changes())
                .extracting(Change::type)
                .containsExactly(Change.Type.ADDED, Change.Type.REMOVED);
    }

    @Test
    void givesAnExampleForAGapAndForAnOverlap() {
        Draft withGap = office.edit(office.start(), "pool-size", "&gt;= 5000000", "&gt;= 5100000");
        Draft withOverlap = office.edit(office.start(), "pool-size", "&lt; 5000000", "&lt;= 5000000");
        Review gap = office.reviews().of(withGap);
        Review overlap = office.reviews().of(withOverlap);

        assertThat(messages(gap, "gap"))
                .singleElement()
                .asString()
                .contains("below 5,100,000", "for example 5,000,000");
        assertThat(messages(overlap, "overlap")).singleElement().asString().contains("Rows 1, 2", "5,000,000");
        assertThat(List.of(withGap, withOverlap))
                .map(draft -> refusal(() -> office.drafts().book(draft).decide("allocation", facts(5_000_000)))
                        .detail()
                        .en())
                .satisfiesExactly(
                        none -> assertThat(none).endsWith("no row covers it. Net profit: 5,000,000\u00a0zł."),
                        two -> assertThat(two).endsWith("rows 1, 2 all cover it. Net profit: 5,000,000\u00a0zł."))
                .noneMatch(words -> words.contains("pool-size"));
        assertThat(List.of(gap, overlap)).noneMatch(Review::publishableIfAccepted);
    }

    @Test
    void warnsOfAJumpThatWasNotThereBefore() {
        Review review = office.reviews().of(threshold(5_500_000));
        Review wording = office.reviews().of(office.edit(office.start(), "pool-size", "min(100000,", "min(100001,"));
        Review smaller = office.reviews().of(office.edit(office.start(), "pool-size", "/ 100", "/ 200"));

        assertThat(messages(review, "payout-jump"))
                .singleElement()
                .asString()
                .contains("from 0 to 55,000", "5,500,000");
        assertThat(review.publishable()).isTrue();
        assertThat(messages(wording, "payout-jump")).isEmpty();
        assertThat(messages(smaller, "payout-jump")).isEmpty();
    }

    @Test
    void findsAJumpInALaterYearAndNamesItOnceByTheResult() {
        Revision base = Rules.plan("aplisens-2011").plan().revision();
        Revision draft = Rules.edited(base, "aplisens-2011/tables/pool-terms.dmn", ">166666<", ">176666<");

        assertThat(messages(Assessment.of(Rules.ENGINE, base, draft).review(false), "payout-jump"))
                .isNotEmpty()
                .allSatisfy(message -> assertThat(message).contains("176,666", "\"Actual EBITDA, 2013\""));
    }

    @Test
    void wordsChangedAwardsAndWarningsWithoutTheNamesOfFields() {
        String path = PLAN + "/scenarios/allocation.yaml";
        Revision stale = Rules.edited(Rules.fourthPlan(), path, "warnings: []", "warnings: [gone]");
        stale = Rules.edited(stale, path, "participant: a, outcome: granted", "participant: a, outcome: denied");
        stale = Rules.edited(stale, path, "participant: c, outcome", "participant: z, outcome");
        stale = Rules.edited(stale, path, "clause: \"3\", code", "clause: \"5\", code");

        assertThat(Assessment.of(Rules.ENGINE, Rules.fourthPlan(), stale).scenarios())
                .flatExtracting(ScenarioChange::differences)
                .map(Bilingual::en)
                .satisfiesExactly(
                        outcome -> assertThat(outcome).isEqualTo("Outcome (a) was denied and is now granted."),
                        award -> assertThat(award).isEqualTo("Awards: there is no longer an entry for z."),
                        warning -> assertThat(warning).isEqualTo("No longer warned: gone"),
                        refusal -> assertThat(refusal).startsWith("It is now refused for another reason: "));
    }

    @Test
    void anExampleThatTheAmendedRegulationForbidsDoesNotBarTheAmendment() {
        Revision base = Rules.plan("aplisens-2011").plan().revision();
        Revision draft = Rules.edited(base, "aplisens-2011/tables/programme-terms.dmn", ">500000<", ">1000<");

        Review review = Assessment.of(Rules.ENGINE, base, draft).review(false);

        assertThat(messages(review, "example-refused")).first().asString().contains("\"Allocation\"", "1,000");
        assertThat(review.publishableIfAccepted()).isTrue();
    }

    @Test
    void saysHowAScenarioChangesAndThatAFaultInTheRulesCannotBeAccepted() {
        Review lower = office.reviews().of(office.edit(office.start(), "pool-size", "min(100000,", "min(90000,"));
        Review broken =
                office.reviews().of(office.edit(office.start(), "pool-size", "netProfit / 100", "netProfit / 0"));

        assertThat(lower.scenarios())
                .flatExtracting(ScenarioChange::differences)
                .map(Bilingual::en)
                .containsExactly("Released for the period was 100,000 and is now 90,000.");
        assertThat(lower.publishableIfAccepted()).isTrue();
        assertThat(broken.scenarios()).isNotEmpty().noneMatch(ScenarioChange::acceptable);
        assertThat(broken.publishableIfAccepted()).isFalse();
    }

    @Test
    void theImpactSaysWhoLosesHowManyAndTakesInLaterDecisions() {
        Recorded affected = record(5_200_000);
        record(9_000_000);
        Draft draft = threshold(5_500_000);

        Impact impact = office.reviews().impact(draft, PATIENCE);

        assertThat(impact)
                .extracting(Impact::complete, Impact::replayed, Impact::changed, Impact::unitsGained, Impact::unitsLost)
                .containsExactly(true, 2L, 1L, 0L, 52_000L);
        assertThat(impact.cases().get(0).decision())
                .isEqualTo(affected.summary().id());
        assertThat(impact.cases().get(0).difference().awards())
                .extracting(Difference.AwardChange::participant, Difference.AwardChange::difference)
                .containsExactly(tuple("kowal", -39_000L), tuple("baran", -13_000L));

        record(5_100_000);
        assertThat(office.reviews().impact(draft, PATIENCE))
                .extracting(Impact::replayed, Impact::changed)
                .containsExactly(3L, 2L);
        record(8_000_000, affected.summary().id());
        assertThat(office.reviews().impact(draft, PATIENCE))
                .extracting(Impact::replayed, Impact::changed)
                .containsExactly(3L, 1L);
    }

    @Test
    void theImpactCountsRefusalsAndLeavesOutWhatAnEarlierPublicationChanged() {
        record(5_200_000);
        record(9_000_000);
        office.publish(threshold(5_500_000));

        Impact impact = office.reviews()
                .impact(office.edit(office.start(), "pool-size", "netProfit / 100", "netProfit / 0"), PATIENCE);

        assertThat(impact)
                .extracting(Impact::changed, Impact::refused, Impact::alreadyDifferent)
                .containsExactly(1L, 1L, 1L);
    }

    @Test
    void aLongRunCountsEveryDecisionOnceAcrossPages() {
        IntStream.range(0, 450).parallel().forEach(i -> record(5_000_000 + i * 2000));
        Draft draft = threshold(5_500_000);

        Impact first = office.reviews().impact(draft, Duration.ZERO);
        Impact last = office.reviews().impact(draft, PATIENCE);

        assertThat(first.complete()).isEqualTo(first.replayed() == 450);
        assertThat(last)
                .extracting(Impact::total, Impact::replayed, Impact::changed)
                .containsExactly(450L, 450L, 250L);
        assertThat(last.cases()).hasSize(Impact.MOST_CASES);
    }

    private static List<String> messages(Review review, String code) {
        return review.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .map(PlanFinding::message)
                .map(Bilingual::en)
                .toList();
    }
}
