package allot.authoring.start;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.authoring.Draft;
import allot.authoring.review.Review;
import allot.engine.check.PlanFinding;
import allot.files.plans.PlanWorkbookWriter;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaterDraftsTest extends WithPreparedDrafts {

    @Test
    void aShippedPlanTakesAFourthYearWithItsSeries() {
        deploy(APLISENS);
        Draft draft = later().addPeriod(APLISENS, "2014", Map.of("F", "G", "FF", "GG"), "Resolution 5", AUTHOR);
        assertThat(office.reviews().of(draft).findings()).noneMatch(PlanFinding::blocks);
        assertThat(new PeriodRows(office.plan(draft), "2014").tables())
                .extracting(table -> table.id())
                .contains("pool-terms", "fixed-deadlines", "heirs", "series");
        office.publish(draft);

        String results = IntStream.rangeClosed(2011, 2014)
                .mapToObj(year -> "{'year': %d, 'plannedEbitda': 100, 'actualEbitda': 80}".formatted(year))
                .collect(Collectors.joining(","));
        JsonNode allocation = decide(APLISENS, "allocation", """
                {'period': '2014', 'asOf': '2015-06-20', 'namedListOn': '2015-04-20', 'results': [%s],
                 'participants': [{'id': 'a', 'role': 'staff', 'since': '2008-01-01', 'points': 1}]}""".formatted(results));
        assertThat(allocation.at("/result/awards/0/units").asInt()).isEqualTo(66_666 + 5 * 4_000);
        assertThat(allocation.at("/result/awards/0/pool").asText()).isEqualTo("G");
        assertThat(allocation.path("text").asText()).isEqualTo("2014");
        assertThat(decide(APLISENS, "subscription", """
                        {'series': 'G', 'units': 10, 'deliveredOn': '2015-07-01', 'generalMeetingOn': '2015-06-10',
                         'asOf': '2016-01-15'}""").at("/result/closesOn").asText())
                .isEqualTo("2016-02-10");
    }

    @Test
    void anOwnPlanTakesAYearInItsTablesAndChoices() {
        publishWarrants();
        office.publish(later().addPeriod(WARRANTS, "2029", Map.of(), "One more year", AUTHOR));
        assertThat(warrants(2029, "2030-04-01").at("/result/earned").asInt()).isEqualTo(75_000);
    }

    @ParameterizedTest
    @CsvSource({"artifex-mundi-2021, 2025-2026, tie its periods", "sfinks-2018, 2021, settle the whole programme"})
    void rulesThatCountTheirPeriodsSaySo(String plan, String period, String cause) {
        assertRefused(
                "periods-fixed", cause, () -> new NextPeriod(Rules.plan(plan).plan()).added(period, Map.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "2013, G, /period",
        "2016, G, /period",
        "2014; 2015, G, /period",
        "2014, E, /series/F",
        "2014, '', /series/F"
    })
    void thePeriodMustFollowAndItsSeriesBeNew(String period, String series, String pointer) {
        NextPeriod next = new NextPeriod(Rules.plan(APLISENS).plan());
        assertThat(pointers(refusal(() -> next.added(period, Map.of("F", series, "FF", "GG")))))
                .containsExactly(pointer);
    }

    @Test
    void anOwnPlansAmendmentLeavesEarlierCasesAlone() {
        publishWarrants();
        Draft draft = office.drafts().start(WARRANTS, "A lower price", AUTHOR);
        office.edits()
                .text(draft.id(), new Manifest.RegulationText("annex-1", "2027-06-01", "1", List.of("2026")), AUTHOR);
        office.edits().varyByText(draft.id(), "prices", "annex-1", AUTHOR);
        Plan plan = office.plan(draft);
        String path = plan.pathOf(plan.table("prices"));
        String dmn = plan.revision().file(path).replaceFirst("(?s)(.*\"annex-1\".*?\"2026\".*?)>10<", "$1>8<");
        office.edits().file(draft.id(), "prices", dmn.getBytes(StandardCharsets.UTF_8), null, AUTHOR);
        office.publish(draft);

        assertThat(warrants(2026, "2027-05-31").at("/result/values/issuePrice").asText())
                .isEqualTo("10.00");
        assertThat(warrants(2026, "2027-06-01").at("/result/values/issuePrice").asText())
                .isEqualTo("8.00");
    }

    @Test
    void aRetiredPlanRecordsNothingAndStillReplays() {
        String earlier = record(6_000_000).summary().id();
        Draft draft = later().retire(PLAN, true, "The programme has ended", AUTHOR);
        Review review = office.reviews().of(draft);
        assertThat(review.changes())
                .singleElement()
                .satisfies(change -> assertThat(change.after().en()).contains("retired"));
        assertRefused("own-draft", () -> office.publisher().approve(draft.id(), review.revision(), false, AUTHOR));
        record(7_000_000);

        office.publish(draft);
        restart();
        assertRefused("plan-retired", () -> record(6_000_000));
        assertRefused("plan-retired", () -> record(6_500_000, earlier));
        assertRefused("plan-retired", () -> later().retire(PLAN, true, "Again", AUTHOR));
        assertThat(office.logs().decisions().replay(earlier, ReadScope.ALL).identical())
                .isTrue();
        assertThat(office.publisher().history(PLAN).get(0).reason()).isEqualTo("The programme has ended");

        office.publish(later().retire(PLAN, false, "One more exercise", AUTHOR));
        assertThat(record(6_500_000, earlier).summary().supersedes()).isEqualTo(earlier);
    }

    @Test
    void onlyItsOwnDraftPutsAPlanBackInUse() {
        publishWarrants();
        byte[] workbook = PlanWorkbookWriter.write(Plan.of(office.current(WARRANTS)));
        office.publish(later().retire(WARRANTS, true, "Ended", AUTHOR));
        assertThat(office.plan(office.drafts().upload(workbook, "From before", AUTHOR))
                        .isRetired())
                .isTrue();
        byte[] since = PlanWorkbookWriter.write(Plan.of(office.current(WARRANTS)));
        assertThat(office.plan(office.drafts().upload(since, "From after", AUTHOR))
                        .isRetired())
                .isTrue();
        CopyChoices next = new CopyChoices("next", "Next", "X", "2029-01-01", "2029", "", Map.of());
        assertThat(office.plan(newPlans().copy(WARRANTS, next, "", AUTHOR)).isRetired())
                .isFalse();
    }

    /** Every year is at 90% of its plan. */
    private JsonNode warrants(int period, String asOf) {
        String years = IntStream.rangeClosed(2026, period)
                .mapToObj(year -> "{'year': '%d', 'plannedEbitda': 100, 'ebitda': 90}".formatted(year))
                .collect(Collectors.joining(","));
        return decide(WARRANTS, "allocation", """
                {'period': '%d', 'asOf': '%s', 'resolvedOn': '%d-04-01', 'releasedInEarlierPeriods': 0, 'years': [%s],
                 'participants': [{'id': 'a', 'group': 'board', 'points': 1}]}""".formatted(period, asOf, period + 1, years));
    }
}
