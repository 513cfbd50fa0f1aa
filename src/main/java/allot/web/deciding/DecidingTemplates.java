package allot.web.deciding;

import allot.web.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of deciding a case. */
@CheckedTemplate(basePath = "decision", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class DecidingTemplates {

    private DecidingTemplates() {}

    static native TemplateInstance decide(Page page, DecidePages.DecideView view);

    // A part that they include. Nothing calls it: it gives the build the types to check.

    static native TemplateInstance entering(Page page, DecidePages.DecideView view);
}
