package allot.web.builder;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.merge.FormConflicts;
import allot.authoring.steps.FormMerge;
import allot.authoring.steps.OpenPointEdits;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.ClauseNumbers;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The form that adds an open point to a draft of an own plan, or changes the one that the address names. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class OpenPointPages {
    private static final String READINGS = "/readings";

    private final DraftFrame frame;
    private final Pages pages;
    private final StepsScreen screen;
    private final StepEdits edits;

    record OpenPointForm(boolean adds, String action, String seen, List<Input> inputs) {}

    OpenPointPages(DraftFrame frame, Pages pages, StepsScreen screen, StepEdits edits) {
        this.frame = frame;
        this.pages = pages;
        this.screen = screen;
        this.edits = edits;
    }

    @GET
    @Path("{id}/open-point")
    public Response form(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        String point = pages.parameter("edit");
        return screen.builds(draft, plan)
                        && (point.isEmpty() || plan.openPoints().containsKey(point))
                ? show(id, FormState.opened(new OpenPointEdits(new Outline(plan)).fields(point)), null)
                : Pages.goTo(DraftFrame.address(draft.id()) + READINGS);
    }

    @POST
    @Path("{id}/open-point")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        StepEdits.requireBuildable(frame.plan(draft));
        FormState state = FormState.sent(sent);
        if (sent.action().equals("translate")) {
            return show(id, state, null);
        }
        return frame.merging(
                id,
                sent,
                choices -> {
                    edits.save(id, frame.caller(), outline -> act(outline, state.merge(choices), sent.action()));
                    return DraftFrame.saved(draft, READINGS);
                },
                refusal -> show(id, state.refused(refusal, frame.language()), refusal));
    }

    private Outline act(Outline outline, FormMerge form, String action) {
        if (action.equals("remove")) {
            new OpenPointEdits(outline).remove(pages.parameter("edit"), form);
        } else {
            new OpenPointEdits(outline).save(pages.parameter("edit"), form);
        }
        return outline;
    }

    private Response show(String id, FormState form, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        Language language = frame.language();
        BuilderMessages words = Messages.builder(language);
        Map<String, String> clauses =
                new LinkedHashMap<>(Map.of("", Messages.common(language).choose()));
        plan.clauses()
                .forEach((number, clause) -> clauses.put(
                        number,
                        ClauseNumbers.cited(number) + ": "
                                + StringUtils.abbreviate(clause.summary().in(language), "…", 90)));
        boolean english = Objects.requireNonNull(plan.own()).file().ownLanguage() == Language.EN;
        List<Input> inputs = List.of(
                form.input("text", OpenPointEdits.NAME, words.openPointName(), words.openPointNameHint()),
                form.select(OpenPointEdits.CLAUSE, Messages.common(language).clause(), "", clauses),
                form.input("text", OpenPointEdits.QUESTION, words.openPointQuestion(), words.openPointQuestionHint()),
                form.input(
                        "text",
                        OpenPointEdits.QUESTION + FormConflicts.TRANSLATED,
                        english
                                ? words.inPolish(words.openPointQuestion())
                                : words.inEnglish(words.openPointQuestion()),
                        Messages.common(language).optional()),
                form.input("text", OpenPointEdits.CHOICES, words.openPointChoices(), words.openPointChoicesHint()),
                form.input("text", OpenPointEdits.READING, words.openPointReading(), words.openPointReadingHint()));
        String point = pages.parameter("edit");
        String action = Links.with(DraftFrame.address(draft.id()) + "/open-point", "edit", point);
        return frame.show(
                BuilderTemplates::openPoint,
                draft,
                new OpenPointForm(point.isEmpty(), action, form.seenJson(), inputs),
                problem);
    }
}
