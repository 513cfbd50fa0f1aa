package allot.web.builder;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.FormConflicts;
import allot.authoring.steps.EntryEdits;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.Outline;
import allot.authoring.steps.Renames;
import allot.authoring.steps.SettingEdits;
import allot.authoring.steps.StepEdits;
import allot.base.Language;
import allot.base.Refusal;
import allot.plan.formula.Keyword;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The settings of a draft of an own plan, its kinds of decision, and the names of its lists. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class SettingPages {
    private final DraftFrame frame;
    private final StepsScreen screen;
    private final StepEdits edits;

    record Settings(
            boolean builds, String seen, List<Input> inputs, String language, List<Named> kinds, List<Named> lists) {}

    /** {@code typed} is its name, or what was typed for it and refused. The allocation's is {@code fixed}. */
    record Named(String id, String name, String typed, String address, boolean fixed) {}

    SettingPages(DraftFrame frame, StepsScreen screen, StepEdits edits) {
        this.frame = frame;
        this.screen = screen;
        this.edits = edits;
    }

    @GET
    @Path("{id}/settings")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response settings(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        return frame.plan(draft).own() == null
                ? Pages.goTo(DraftFrame.address(draft.id()))
                : show(id, UnaryOperator.identity(), Map.of(), null);
    }

    @POST
    @Path("{id}/settings")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        StepEdits.requireBuildable(frame.plan(draft));
        if (sent.action().equals("translate")) {
            return show(id, stored -> FormState.sent(sent), Map.of(), null);
        }
        return frame.merging(
                id,
                sent,
                choices -> {
                    edits.save(id, frame.caller(), outline -> act(outline, sent, choices));
                    return DraftFrame.saved(draft, "/settings");
                },
                refusal -> sent.value("seen").isEmpty()
                        ? show(id, UnaryOperator.identity(), Map.of(sent.value("of"), sent.value("name")), refusal)
                        : show(
                                id,
                                stored -> FormState.sent(sent).refused(refusal, frame.language()),
                                Map.of(),
                                refusal));
    }

    private static Outline act(Outline outline, Submission sent, ConflictChoices choices) {
        switch (sent.action()) {
            case "rename-kind" -> new Renames(outline).kind(sent.value("of"), sent.value("name"));
            case "remove-kind" -> new EntryEdits(outline).removeKind(sent.value("of"));
            case "rename-list" -> new Renames(outline).list(sent.value("of"), sent.value("name"));
            default -> new SettingEdits(outline).change(FormState.sent(sent).merge(choices));
        }
        return outline;
    }

    /** {@code state} makes the form's state of that which it would be opened with. */
    private Response show(
            String id, UnaryOperator<FormState> state, Map<String, String> refused, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Outline outline = new Outline(frame.plan(draft));
        Language language = frame.language();
        BuilderMessages words = Messages.builder(language);
        FormState form = state.apply(FormState.opened(new SettingEdits(outline).fields()));
        List<Named> kinds = outline.own().file().kinds().entrySet().stream()
                .map(kind -> new Named(
                        kind.getKey(),
                        outline.plan().vocabulary().choice(kind.getKey()).in(language),
                        refused.getOrDefault(kind.getKey(), kind.getValue()),
                        new StepsAddress(draft.id(), kind.getKey(), "").page(),
                        Keyword.ALLOCATION.matches(kind.getValue())))
                .toList();
        List<Named> lists = outline.entries(EntryList.FACTS).stream()
                .flatMap(fact -> fact.lists().stream())
                .distinct()
                .filter(list -> !Keyword.PARTICIPANTS.matches(list))
                .map(list -> new Named(list, list, refused.getOrDefault(list, list), "", false))
                .toList();
        Settings settings = new Settings(
                screen.builds(draft, outline.plan()),
                form.seenJson(),
                inputs(form, outline.language(), language),
                outline.language() == Language.PL ? words.settingsPolish() : words.settingsEnglish(),
                kinds,
                lists);
        return frame.show(DraftFrame.status(problem), BuilderTemplates::settings, draft, settings, problem);
    }

    private static List<Input> inputs(FormState form, Language own, Language language) {
        BuilderMessages words = Messages.builder(language);
        String choose = Messages.common(language).choose();
        return List.of(
                form.input("text", "title", words.settingsTitle(), ""),
                form.input(
                        "text",
                        "title" + FormConflicts.TRANSLATED,
                        own == Language.EN
                                ? words.inPolish(words.settingsTitle())
                                : words.inEnglish(words.settingsTitle()),
                        ""),
                form.input("text", "company", words.settingsCompany(), ""),
                form.input("text", "inForce", words.settingsInForce(), words.settingsInForceHint()),
                form.input("text", "periods", Messages.common(language).periods(), words.settingsPeriodsHint()),
                form.select("unit", words.settingsUnit(), "", Input.options(choose, Keyword.UNITS, language)),
                form.input("text", "limit", words.settingsLimit(), words.settingsLimitHint()),
                form.input("text", "currency", words.settingsCurrency(), words.settingsCurrencyHint()),
                form.select(
                        "calendar", words.settingsCalendar(), "", Input.options(choose, Keyword.CALENDARS, language)),
                form.input("text", "holidays", words.settingsHolidays(), words.settingsHolidaysHint()));
    }
}
