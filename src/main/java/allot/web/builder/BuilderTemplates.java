package allot.web.builder;

import allot.web.Page;
import allot.web.builder.cards.EntryCard;
import allot.web.builder.cards.LiveValue;
import allot.web.builder.cards.Note;
import allot.web.builder.cards.StepTable;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

@CheckedTemplate(basePath = "builder", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class BuilderTemplates {
    private BuilderTemplates() {}

    static native TemplateInstance steps(Page page, DraftView<StepList> view);

    static native TemplateInstance facts(Page page, DraftView<FactPages.FactList> view);

    static native TemplateInstance proposals(Page page, DraftView<FactFilePages.Proposals> view);

    static native TemplateInstance settings(Page page, DraftView<SettingPages.Settings> view);

    static native TemplateInstance openPoint(Page page, DraftView<OpenPointPages.OpenPointForm> view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance assets(Page page);

    static native TemplateInstance card(EntryCard card);

    static native TemplateInstance editor(Page page, DraftView<StepList> view, EntryForm form, String anchor);

    static native TemplateInstance file(Page page, DraftView<?> view);

    static native TemplateInstance gridEditor(Page page, DraftView<StepList> view, GridForm form, String anchor);

    static native TemplateInstance grid(StepTable grid);

    static native TemplateInstance input(Input input);

    static native TemplateInstance lines(String name, List<LiveValue.Line> lines);

    static native TemplateInstance links(List<EntryCard.Link> links);

    static native TemplateInstance notes(List<Note> notes);

    static native TemplateInstance part(Page page, DraftView<StepList> view, StepList.Part part);

    static native TemplateInstance pieces(List<EntryCard.Piece> pieces);

    static native TemplateInstance value(LiveValue value);
}
