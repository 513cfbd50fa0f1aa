package allot.web.resending;

import allot.web.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The page that holds a form while its sender signs in again. */
@CheckedTemplate(defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ResendingTemplates {

    private ResendingTemplates() {}

    static native TemplateInstance heldForm(Page page, HeldForm view);
}
