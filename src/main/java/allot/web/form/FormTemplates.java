package allot.web.form;

import allot.web.Page;
import allot.web.imports.Preview;
import allot.web.imports.Uploads;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the form for facts. Nothing calls these: they give the build the types to check. */
@CheckedTemplate(basePath = "form", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class FormTemplates {

    private FormTemplates() {}

    static native TemplateInstance facts(FactsForm form, @Nullable Uploads imports, @Nullable String picked);

    static native TemplateInstance errors(FactsForm form);

    static native TemplateInstance group(Control group);

    static native TemplateInstance rows(FactsForm form, Control list, @Nullable String picked);

    static native TemplateInstance control(Control control, String name, Control explained);

    static native TemplateInstance need(Control control);

    static native TemplateInstance periodQuestion(Page page, FactsForm form);

    static native TemplateInstance attributes(FactsForm form, Control control, String name, Control explained);

    static native TemplateInstance imports(Page page, Uploads imports, Control section);

    static native TemplateInstance importWarnings(Page page, FactsForm form);

    static native TemplateInstance previews(Page page, List<Preview> previews);
}
