package allot.web.search;

import allot.web.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates of the start page and the search. */
@CheckedTemplate(defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class SearchTemplates {

    private SearchTemplates() {}

    static native TemplateInstance start(Page page, StartPages.StartView view);

    static native TemplateInstance search(Page page, SearchPage.SearchView view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance decisionList(Page page, List<DecisionRow> rows);
}
