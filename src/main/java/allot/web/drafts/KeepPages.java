package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.access.ReadScope;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Keeps a recorded decision as a scenario, in an open draft or in a new one. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class KeepPages {
    private final DraftFrame frame;
    private final Drafts drafts;
    private final Edits edits;
    private final Decisions decisions;
    private final Pages pages;

    /** {@code chosen} is the id of a draft, or empty for a new one. */
    record KeepView(
            String decision,
            List<Draft> drafts,
            String chosen,
            Bilingual name,
            @Nullable Refusal problem) {}

    KeepPages(DraftFrame frame, Drafts drafts, Edits edits, Decisions decisions, Pages pages) {
        this.frame = frame;
        this.drafts = drafts;
        this.edits = edits;
        this.decisions = decisions;
        this.pages = pages;
    }

    @GET
    @Path("keep")
    public Response form(@QueryParam("decision") @DefaultValue("") String decision) {
        return show(decision, "", new Bilingual("", ""), null);
    }

    @POST
    @Path("keep")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response keep(MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String decision = sent.value("decision");
        Bilingual name = ScenarioPages.name(sent);
        String draft = sent.value("draft").isEmpty() ? start(decision) : sent.value("draft");
        return DraftFrame.attempt(
                () -> DraftFrame.saved(edits.keepDecision(draft, decision, name, frame.caller()), "/scenarios"),
                refusal -> show(decision, draft, name, refusal));
    }

    private String start(String decision) {
        String reason = Messages.draft(frame.language()).keepDraftReason();
        return drafts.start(planOf(decision), reason, frame.caller()).id();
    }

    private Response show(String decision, String chosen, Bilingual name, @Nullable Refusal problem) {
        List<Draft> open = drafts.list(planOf(decision), Draft.Status.OPEN);
        return pages.show(
                DraftFrame.status(problem), DraftTemplates::keep, new KeepView(decision, open, chosen, name, problem));
    }

    private String planOf(String decision) {
        return decisions.get(decision, ReadScope.ALL).summary().plan();
    }
}
