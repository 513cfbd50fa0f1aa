package allot.web.register.entering;

import allot.web.Page;
import allot.web.register.RegisterFrame;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates of entering in the register. */
@CheckedTemplate(basePath = "register", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class EnteringTemplates {

    private EnteringTemplates() {}

    static native TemplateInstance change(Page page, RegisterFrame<ChangePage.ChangeView> view);

    static native TemplateInstance round(Page page, RegisterFrame<RoundPage.Round> view);

    static native TemplateInstance whom(Page page, RegisterFrame<EnteringForms.WhomView> view);

    // A part that they include. Nothing calls it: it gives the build the types to check.

    static native TemplateInstance roundRows(Page page, RegisterFrame<?> view, List<RoundRow> rows);
}
