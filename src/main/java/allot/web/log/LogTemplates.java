package allot.web.log;

import allot.web.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of the log's page. */
@CheckedTemplate(basePath = "log", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class LogTemplates {

    private LogTemplates() {}

    static native TemplateInstance log(Page page, LogPages.LogView view);

    static native TemplateInstance verificationAlone(Page page, VerificationView view);

    // A part that other templates include. Nothing calls this: it gives the build the types to check.

    static native TemplateInstance verification(Page page, VerificationView check);
}
