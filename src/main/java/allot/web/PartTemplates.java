package allot.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** Parts that pages of any kind include. Nothing calls these: they give the build the types to check. */
@CheckedTemplate(basePath = "parts", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class PartTemplates {

    private PartTemplates() {}

    static native TemplateInstance clause(Page page, AboutPlan view, String of);

    static native TemplateInstance csrf(Page page);

    static native TemplateInstance filter(String of, String label);

    static native TemplateInstance steps(StepsView steps);

    static native TemplateInstance table(TableView table);
}
