package allot.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import org.jspecify.annotations.Nullable;

/** The layout of every page, and the pages that belong to no subject. */
@CheckedTemplate(defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class SiteTemplates {

    private SiteTemplates() {}

    static native TemplateInstance error(Page page, ErrorPages.Problem view);

    static native TemplateInstance apiBrowser(Page page, String view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance layout(Page page, @Nullable String keeps, @Nullable String keepsAt);
}
