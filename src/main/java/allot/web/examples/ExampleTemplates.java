package allot.web.examples;

import allot.authoring.review.Review;
import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates of an own plan's examples. */
@CheckedTemplate(basePath = "examples", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ExampleTemplates {

    private ExampleTemplates() {}

    static native TemplateInstance examples(Page page, DraftView<ExampleListPages.Listing> view);

    static native TemplateInstance example(Page page, DraftView<ExampleForm> view);

    static native TemplateInstance proposals(Page page, DraftView<ProposalsView> view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance whole(Page page, DraftView<?> view, ProofView.WholePlan whole);

    static native TemplateInstance proof(Page page, DraftView<?> view, ProofView proof, Review review);

    static native TemplateInstance assets(Page page);

    static native TemplateInstance answer(Page page, DraftView<ExampleForm> view);

    static native TemplateInstance verdict(Page page, DraftView<ExampleForm> view, ExampleForm.Compared compared);

    static native TemplateInstance questions(DraftView<?> view, List<ProposalsView.Question> questions);
}
