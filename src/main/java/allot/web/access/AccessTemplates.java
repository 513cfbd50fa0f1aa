package allot.web.access;

import allot.web.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of signing in and of managing access. */
@CheckedTemplate(defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class AccessTemplates {

    private AccessTemplates() {}

    static native TemplateInstance access(Page page, AccessPage.AccessView view);

    static native TemplateInstance signIn(Page page, SignInPages.SignIn view);
}
