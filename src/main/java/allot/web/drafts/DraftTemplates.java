package allot.web.drafts;

import allot.authoring.Draft;
import allot.authoring.review.Review;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import allot.web.drafts.editor.EditorView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The templates of drafts, apart from their tables. */
@CheckedTemplate(basePath = "draft", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class DraftTemplates {

    private DraftTemplates() {}

    static native TemplateInstance list(Page page, DraftListPages.Lists view);

    static native TemplateInstance start(Page page, DraftListPages.Start view);

    static native TemplateInstance upload(Page page, DraftListPages.Upload view);

    static native TemplateInstance keep(Page page, KeepPages.KeepView view);

    static native TemplateInstance revisions(Page page, RevisionPages.History view);

    static native TemplateInstance readings(Page page, DraftView<WordingPages.OpenPoints> view);

    static native TemplateInstance texts(Page page, DraftView<AmendmentPages.Texts> view);

    static native TemplateInstance scenarios(Page page, DraftView<List<ScenarioPages.Entry>> view);

    static native TemplateInstance files(Page page, DraftView<List<EditorView.Option>> view);

    static native TemplateInstance tryOut(Page page, DraftView<TryPages.TryView> view);

    static native TemplateInstance review(Page page, DraftView<ReviewView> view);

    static native TemplateInstance conflicts(Page page, DraftView<ConflictsForm> view);

    static native TemplateInstance impactAlone(Page page, DraftView<ImpactView> view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance frame(
            Page page, DraftView<?> view, String tab, @Nullable String keeps, @Nullable String keepsAt);

    static native TemplateInstance approval(Page page, DraftView<ReviewView> view, Review review);

    static native TemplateInstance changes(Page page, DraftView<ReviewView> view);

    static native TemplateInstance difference(Page page, DifferenceView difference, String was);

    static native TemplateInstance entries(Page page, List<DraftListPages.Entry> entries, boolean toReview);

    static native TemplateInstance impact(Page page, DraftView<?> view, ImpactView impact);

    static native TemplateInstance name(Bilingual name);

    static native TemplateInstance problem(Page page, @Nullable Refusal problem);

    static native TemplateInstance reason(String reason);

    static native TemplateInstance remarks(DraftView<?> view, List<ReviewView.Remark> remarks);

    static native TemplateInstance status(Draft draft);
}
