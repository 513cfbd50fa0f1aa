package allot.web.drafts.editor;

import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of a draft's tables and their editor. */
@CheckedTemplate(basePath = "draft", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class EditorTemplates {

    private EditorTemplates() {}

    static native TemplateInstance tables(Page page, DraftView<TableList> view);

    static native TemplateInstance editor(Page page, DraftView<EditorView> view);

    static native TemplateInstance cell(Page page, CellView view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance row(DraftView<EditorView> view, EditorView.Row row, int index, boolean last);

    static native TemplateInstance sentence(EditorView.Field field, String lang, String label);
}
