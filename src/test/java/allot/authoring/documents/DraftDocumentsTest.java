package allot.authoring.documents;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allot.authoring.Draft;
import allot.authoring.DraftStore;
import allot.authoring.RulesArchive;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.review.Change;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.check.PlanFinding;
import allot.files.documents.DocumentTemplate;
import allot.files.tables.WorkbookWriter;
import allot.plan.Revision;
import allot.testing.Authoring;
import allot.testing.Logs;
import allot.testing.OwnPlans;
import allot.testing.Papers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftDocumentsTest {
    private Authoring authoring;
    private DraftDocuments documents;
    private String plan;

    @BeforeEach
    void publishAnOwnPlanWithATemplate(@TempDir Path data) {
        authoring = Authoring.open(data);
        Logs logs = authoring.logs();
        documents = new DraftDocuments(
                authoring.drafts(),
                new DraftStore(logs.database(), logs.revisions()),
                authoring.edits(),
                logs.evaluator());
        Draft draft = authoring.drafts().upload(authoring.drafts().starterWorkbook(Language.EN), "New", AUTHOR);
        plan = draft.plan();
        authoring.publish(put(draft, "notice", "Dear {Name}"));
    }

    @AfterEach
    void close() {
        authoring.close();
    }

    @Test
    void aWorkbookAndAnArchiveKeepTheTemplates() {
        Draft draft = start();
        Revision published = authoring.current(plan);
        byte[] workbook = WorkbookWriter.write(authoring.plan(draft), Language.EN);

        assertThat(List.of(
                        authoring.edits().workbook(draft.id(), workbook, AUTHOR),
                        authoring.drafts().upload(workbook, "Again", AUTHOR),
                        authoring
                                .drafts()
                                .upload(authoring.drafts().starterWorkbook(Language.EN), "Typed anew", AUTHOR),
                        authoring.drafts().upload(RulesArchive.write(published), "Archive", AUTHOR)))
                .allSatisfy(each -> assertThat(
                                DocumentTemplate.in(authoring.plan(each).revision()))
                        .containsOnlyKeys("notice")
                        .isEqualTo(DocumentTemplate.in(published)));
    }

    @Test
    void theReviewShowsTheTextOfWhatIsAddedReplacedAndRemoved() {
        Draft draft = put(put(start(), "notice", "Hello {Name}"), "list", "For {Period}");

        assertThat(authoring.reviews().of(draft).changes())
                .extracting(
                        change -> change.place().en(),
                        Change::type,
                        change -> change.after().en().lines().toList().get(1))
                .containsExactly(
                        tuple("list", Change.Type.ADDED, "For {Period}"),
                        tuple("notice", Change.Type.CHANGED, "Hello {Name}"));
        assertThat(Papers.text(documents.before(draft.id(), "notice").docx(Language.EN)))
                .isEqualTo("Dear {Name}");
        assertThat(authoring
                        .reviews()
                        .of(documents.remove(start().id(), "notice", AUTHOR))
                        .changes())
                .extracting(Change::type)
                .containsExactly(Change.Type.REMOVED);
    }

    @Test
    void twoDraftsMergeUnlessBothReplaceOneTemplate() {
        Draft adding = put(start(), "list", "For {Period}");
        Draft colliding = put(start(), "notice", "Mine");
        authoring.publish(put(start(), "notice", "Theirs"));

        authoring.drafts().update(adding.id(), ConflictChoices.NONE, AUTHOR);

        assertThat(Papers.text(documents.template(adding.id(), "notice").docx(Language.EN)))
                .isEqualTo("Theirs");
        assertThat(DocumentTemplate.in(authoring.plan(adding).revision())).containsOnlyKeys("list", "notice");
        assertThatThrownBy(() -> authoring.drafts().update(colliding.id(), ConflictChoices.NONE, AUTHOR))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.toJson(Language.EN).toString())
                                .contains("Mine", "Theirs"));
    }

    @Test
    void aTemplateInAnArchiveIsCheckedToo() {
        Draft draft = authoring.drafts().upload(archiveWith(Papers.template("{Shoe size}")), "Archive", AUTHOR);

        assertThat(authoring.reviews().of(draft).findings())
                .filteredOn(PlanFinding::blocks)
                .extracting(PlanFinding::code, PlanFinding::where)
                .containsExactly(tuple("unknown-placeholder", "other {Shoe size}"));
        assertRefused("unreadable-file", () -> authoring.drafts().upload(archiveWith(new byte[9]), "Archive", AUTHOR));
    }

    @Test
    void aPreviewSaysThatItIsOne() {
        Draft draft = put(start(), "notice", "{Name} gets {Units}.");

        assertThat(Papers.text(documents
                        .preview(draft.id(), "notice", "0", Language.EN)
                        .bytes()))
                .matches("Preview: [^\\[]* gets [1-9][0-9,]*\\.");
    }

    @Test
    void aPreviewWithNothingToFillItAsksForAnExample() {
        Draft draft =
                authoring.drafts().upload(OwnPlans.workbook(OwnPlans.pattern("performance-shares")), "New", AUTHOR);

        assertThatThrownBy(() -> documents.preview(draft.id(), "offer", null, Language.EN))
                .hasMessageContaining("Add one under Examples");
    }

    private byte[] archiveWith(byte[] docx) {
        return RulesArchive.write(authoring
                .current(plan)
                .with(
                        DocumentTemplate.path(plan, "other"),
                        Papers.uploaded("other", "allocation", docx).file()));
    }

    private Draft start() {
        return authoring.drafts().start(plan, "Papers", AUTHOR);
    }

    private Draft put(Draft draft, String name, String text) {
        return documents.put(
                draft.id(), name, new DraftDocuments.Heading(null, "allocation", null), Papers.template(text), AUTHOR);
    }
}
