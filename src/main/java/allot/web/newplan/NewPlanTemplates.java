package allot.web.newplan;

import allot.plan.Plan;
import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of a new plan, and of what is done to a plan later. */
@CheckedTemplate(basePath = "newplan", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class NewPlanTemplates {

    private NewPlanTemplates() {}

    static native TemplateInstance ways(Page page, NewPlanPages.Ways view);

    static native TemplateInstance pattern(Page page, NewPlanPages.PatternForm view);

    static native TemplateInstance copy(Page page, NewPlanPages.CopyForm view);

    static native TemplateInstance blank(Page page, TypedForm view);

    static native TemplateInstance period(Page page, LaterPages.PeriodForm view);

    static native TemplateInstance amend(Page page, LaterPages.ReasonForm view);

    static native TemplateInstance retire(Page page, LaterPages.ReasonForm view);

    static native TemplateInstance next(Page page, DraftView<NextStepsPage.NextSteps> view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance field(
            Page page, TypedForm form, String name, String label, String hint, boolean needed);

    static native TemplateInstance fault(Page page, TypedForm form, String name);

    static native TemplateInstance refused(Page page, TypedForm form);

    static native TemplateInstance naming(Page page, TypedForm form);

    static native TemplateInstance settings(Page page, TypedForm form);

    static native TemplateInstance later(Page page, Plan plan);
}
