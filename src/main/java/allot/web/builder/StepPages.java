package allot.web.builder;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.steps.EntryEdits;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.FormMerge;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * The steps of a draft, with their values for an example. The address opens one form among them, which is sent back to
 * it. Its button "check" draws the page as the change would leave it and saves nothing; the script presses it as one types.
 */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class StepPages {
    private final DraftFrame frame;
    private final Pages pages;
    private final StepsScreen screen;
    private final StepEdits edits;
    private final GridActions tables;

    StepPages(DraftFrame frame, Pages pages, StepsScreen screen, StepEdits edits, GridActions tables) {
        this.frame = frame;
        this.pages = pages;
        this.screen = screen;
        this.edits = edits;
        this.tables = tables;
    }

    @GET
    @Path("{id}/steps")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response steps(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        if (plan.own() == null) {
            return Pages.goTo(DraftFrame.address(draft.id()));
        }
        Outline outline = new Outline(plan);
        StepsAddress address = screen.address(draft, plan);
        boolean builds = screen.builds(draft, plan);
        if (builds && !pages.parameter("table").isEmpty()) {
            return tables.open(draft, outline, address);
        }
        EntryEditor editor = editor(address)
                .filter(each -> builds
                        && (each.edits().isEmpty()
                                || outline.entry(each.edits()).isPresent()))
                .orElse(null);
        return screen.show(
                draft,
                outline,
                address,
                cards -> editor == null
                        ? null
                        : editor.form(cards, editor.opened(outline, pages.parameter("name")), editor.edits()),
                null);
    }

    @POST
    @Path("{id}/steps")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        Plan plan = StepEdits.requireBuildable(frame.plan(draft));
        StepsAddress address = screen.address(draft, plan);
        if (!pages.parameter("table").isEmpty()) {
            return tables.change(draft, address, sent);
        }
        EntryEditor editor = editor(address).orElse(null);
        if (editor == null) {
            return DraftFrame.attempt(
                    () -> move(address, sent.action()),
                    refusal -> screen.show(draft, new Outline(plan), address, cards -> null, refusal));
        }
        FormState typed = FormState.sent(sent);
        FormState state = Keyword.ALLOCATION.matches(typed.get("decision")) ? typed.with("decision", "") : typed;
        return frame.merging(
                id,
                sent,
                choices -> switch (sent.action()) {
                    case "check", "translate" -> check(draft, plan, editor, state);
                    case "remove" -> remove(editor, state.merge(choices));
                    default -> save(editor, state, choices, sent.action().equals("next"));
                },
                refusal -> again(id, editor, state, refusal));
    }

    private Optional<EntryEditor> editor(StepsAddress address) {
        String id = pages.parameter("edit");
        String sort = EntryList.of(id).map(EntryList::singular).orElseGet(() -> pages.parameter("add"));
        return Optional.of(new EntryEditor(
                        address, sort.equals(pages.parameter("add")) ? "" : id, sort, pages.parameter("after")))
                .filter(editor -> EntryEditor.SORTS.contains(sort));
    }

    private Response check(Draft draft, Plan plan, EntryEditor editor, FormState state) {
        StepEdits.Edited<String> edited = editor.forPreview(state)
                .map(typed -> StepEdits.preview(plan, outline -> outline.id(editor.preview(outline, typed))))
                .orElseGet(() -> new StepEdits.Edited<>(plan, ""));
        return screen.show(
                draft,
                new Outline(edited.plan()),
                editor.address(),
                cards -> editor.form(cards, state, edited.outcome()),
                null);
    }

    /** A new table goes on to its cells. */
    private Response save(EntryEditor editor, FormState state, ConflictChoices choices, boolean addsAnother) {
        return Pages.goTo(edits.save(editor.address().draft(), frame.caller(), outline -> {
            EntryText entry = editor.save(outline, state, choices).orElse(null);
            if (entry == null) {
                return editor.address().page();
            }
            StepsAddress address = editor.address().showing(entry);
            String id = outline.id(entry);
            return editor.sort().equals("table")
                    ? address.with("table", id) + "#editor"
                    : addsAnother ? address.adding(entry.list().singular(), id) + "#editor" : address.page() + "#" + id;
        }));
    }

    private Response remove(EntryEditor editor, FormMerge form) {
        return Pages.goTo(edits.save(editor.address().draft(), frame.caller(), outline -> {
            List<String> ids = outline.ids(editor.list());
            int place = ids.indexOf(editor.edits());
            new EntryEdits(outline).remove(editor.edits(), form);
            return editor.address().page() + (place > 0 ? "#" + ids.get(place - 1) : "");
        }));
    }

    /** The button says "up" or "down", what is moved, and past what, so that pressing it twice moves it once. */
    private Response move(StepsAddress address, String action) {
        List<String> parts = List.of((action + "::").split(":", -1));
        return Pages.goTo(edits.save(address.draft(), frame.caller(), outline -> {
            new EntryEdits(outline)
                    .move(parts.get(1), parts.get(2), parts.get(0).equals("up"));
            return address.with("moved", parts.get(1) + ":" + parts.get(0));
        }));
    }

    private Response again(String id, EntryEditor editor, FormState state, Refusal refusal) {
        Draft draft = frame.draft(id);
        Outline outline = new Outline(frame.plan(draft));
        boolean gone =
                !editor.edits().isEmpty() && outline.entry(editor.edits()).isEmpty();
        EntryEditor next = gone ? editor.addingInstead() : editor;
        FormState shown = state.refused(refusal, frame.language());
        return screen.show(draft, outline, editor.address(), cards -> next.form(cards, shown, next.edits()), refusal);
    }
}
