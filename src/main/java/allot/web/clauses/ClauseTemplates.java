package allot.web.clauses;

import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of a draft's clauses. */
@CheckedTemplate(basePath = "clauses", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ClauseTemplates {

    private ClauseTemplates() {}

    static native TemplateInstance clauses(Page page, DraftView<ClauseList> view);

    static native TemplateInstance regulation(Page page, DraftView<RegulationPages.Pasted> view);

    static native TemplateInstance split(Page page, DraftView<RegulationPages.Split> view);

    static native TemplateInstance assets(Page page);

    static native TemplateInstance clause(Page page, DraftView<ClausePages.ClauseForm> view);
}
