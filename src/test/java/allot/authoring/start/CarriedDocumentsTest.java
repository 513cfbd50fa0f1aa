package allot.authoring.start;

import static allot.testing.Authoring.AUTHOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.authoring.Draft;
import allot.authoring.RulesArchive;
import allot.authoring.documents.DocumentCheck;
import allot.authoring.steps.EntryEdits;
import allot.authoring.steps.FormMerge;
import allot.authoring.steps.StepEdits;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.check.PlanFinding;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.files.documents.PlanDocuments;
import allot.files.tables.WorkbookWriter;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.testing.Papers;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CarriedDocumentsTest extends WithPreparedDrafts {
    @Test
    void aPatternsPapersAndAnUploadedOneOutliveCopyingAndExport() {
        publishWarrants();
        DocumentTemplate notice = Papers.uploaded("notice", "allocation", Papers.template("Dear {Name}"));
        Revision withNotice = office.current(WARRANTS).with(DocumentTemplate.path(WARRANTS, "notice"), notice.file());
        office.publish(office.drafts().upload(RulesArchive.write(withNotice), "A notice", AUTHOR));
        Revision published = office.current(WARRANTS);

        List<Draft> drafts = List.of(
                newPlans()
                        .copy(
                                WARRANTS,
                                new CopyChoices("next", "Next", "X", "2029-01-01", "2029", "", Map.of()),
                                "",
                                AUTHOR),
                office.drafts().upload(RulesArchive.write(published.ofPlan("elsewhere")), "Archive", AUTHOR),
                office.drafts().upload(WorkbookWriter.write(Plan.of(published), Language.PL), "Workbook", AUTHOR));

        assertThat(drafts)
                .allSatisfy(draft -> assertThat(
                                DocumentTemplate.in(office.plan(draft).revision()))
                        .containsOnlyKeys("named-list", "offer", "notice")
                        .isEqualTo(DocumentTemplate.in(withNotice)));
    }

    @Test
    void aCopyOfAShippedPlanOffersItsOwnSeries() {
        deploy(APLISENS);
        Map<String, String> series = Map.of("D", "G", "E", "H", "F", "I", "DD", "GG", "EE", "HH", "FF", "II");

        Draft copy = newPlans()
                .copy(APLISENS, new CopyChoices("next", "Next", "X", "2026-01-01", "2027", "2010", series), "", AUTHOR);

        assertThat(offer(office.drafts().book(copy)))
                .contains("series GG ", "year 2027", "within 7 days", "President's warrants issued on")
                .doesNotContain("[");
    }

    @Test
    void aPatternsPaperFollowsARenamedStepAndOnlyWarnsOfAMissingOne() {
        Plan plan = PatternPlans.book(
                        PlanPattern.named("warrants"),
                        PatternPlans.choices(
                                2026,
                                2026,
                                Language.EN,
                                Map.of("stay", "year-end", "time", "months", "part", "lapses")))
                .plan();
        Plan renamed = StepEdits.preview(
                        plan,
                        outline -> new EntryEdits(outline)
                                .change(
                                        "step-acceptby",
                                        new FormMerge(Map.of("name", "Accept by"), Map.of("name", "Deadline"))))
                .plan();
        Rulebook outdated = Rules.ENGINE.load(Rules.edited(
                plan.revision(), DocumentTemplate.path(WARRANTS, "offer"), "{Accept by}", "{A removed step}"));

        assertThat(renamed.revision()).isNotEqualTo(plan.revision());
        assertThat(offer(Rules.ENGINE.load(renamed.revision()))).contains("Until 4 May 2027.");
        assertThat(DocumentCheck.of(outdated))
                .extracting(PlanFinding::code, PlanFinding::where, PlanFinding::blocks)
                .containsExactly(tuple("unknown-placeholder", "offer", false));
        assertThat(offer(outdated)).contains("Until [not given: A removed step].");
    }

    private static String offer(Rulebook book) {
        JsonNode facts = book.plan().kind("allocation").example();
        Paperwork.Source source = Papers.allocation(book, facts);
        return Papers.text(new Paperwork(PlanDocuments.named(book.plan(), "offer"), book, source, Language.EN)
                .sample()
                .bytes());
    }
}
