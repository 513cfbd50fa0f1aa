package allot.web.documents;

import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The template of a draft's documents. */
@CheckedTemplate(basePath = "documents", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class DocumentPageTemplates {
    private DocumentPageTemplates() {}

    static native TemplateInstance list(Page page, DraftView<DocumentPages.DocumentsView> view);
}
