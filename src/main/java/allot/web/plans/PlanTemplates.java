package allot.web.plans;

import allot.web.AboutPlan;
import allot.web.Page;
import allot.web.StepsView;
import allot.web.plans.PlanPages.PlanView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates of a plan in force. */
@CheckedTemplate(basePath = "plan", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class PlanTemplates {

    private PlanTemplates() {}

    static native TemplateInstance overview(Page page, PlanView<PlanPages.Overview> view);

    static native TemplateInstance clauses(Page page, PlanView<List<PlanPages.ClauseView>> view);

    static native TemplateInstance steps(Page page, PlanView<StepsView> view);

    static native TemplateInstance tables(Page page, PlanView<PlanPages.Tables> view);

    static native TemplateInstance readings(Page page, PlanView<List<PlanPages.Reading>> view);

    static native TemplateInstance scenarios(Page page, PlanView<List<ScenarioGroup>> view);

    static native TemplateInstance usage(Page page, PlanView<UsagePage.Usage> view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance frame(Page page, AboutPlan view);

    static native TemplateInstance chart(Chart chart);

    static native TemplateInstance uses(Page page, AboutPlan view, List<UsagePage.Use> uses, String id, String heading);
}
