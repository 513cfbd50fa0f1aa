package allot.web.clauses;

import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates of a draft's clauses. */
@CheckedTemplate(basePath = "clauses", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ClauseTemplates {

    private ClauseTemplates() {}

    static native TemplateInstance clauses(Page page, DraftView<List<ClausePages.ClauseLine>> view);

    static native TemplateInstance clause(Page page, DraftView<ClausePages.ClauseForm> view);
}
