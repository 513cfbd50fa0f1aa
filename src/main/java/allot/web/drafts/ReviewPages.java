package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.Drafts;
import allot.authoring.publish.Publisher;
import allot.authoring.review.Impact;
import allot.authoring.review.Reviews;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.plan.Wording;
import allot.register.Register;
import allot.register.Roll;
import allot.web.Pages;
import allot.web.Submission;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Reviewing a draft, and its ends: published or discarded. */
@Path("/drafts")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class ReviewPages {
    /** After this long the page is sent with the progress so far, and fetches the rest. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final DraftFrame frame;
    private final Drafts drafts;
    private final Reviews reviews;
    private final Publisher publisher;
    private final Decisions decisions;
    private final Register register;

    ReviewPages(
            DraftFrame frame,
            Drafts drafts,
            Reviews reviews,
            Publisher publisher,
            Decisions decisions,
            Register register) {
        this.frame = frame;
        this.drafts = drafts;
        this.reviews = reviews;
        this.publisher = publisher;
        this.decisions = decisions;
        this.register = register;
    }

    @GET
    @Path("{id}/review")
    public Response review(@PathParam("id") String id, @QueryParam("from") int from) {
        return show(id, from, null);
    }

    /** The impact alone, for a review that is waiting for it. */
    @GET
    @Path("{id}/impact")
    public Response impact(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        return frame.show(DraftTemplates::impactAlone, draft, impact(draft, 0));
    }

    @POST
    @Path("{id}/review")
    @RolesAllowed({LEGAL, ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response act(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        return frame.merging(
                id,
                sent,
                choices -> {
                    switch (sent.action()) {
                        case "approve" -> approve(id, sent);
                        case "discard" -> drafts.discard(id, frame.caller());
                        case "update" -> drafts.update(id, choices, frame.caller());
                        default -> frame.draft(id);
                    }
                    return Pages.goTo(DraftFrame.address(id) + "/review");
                },
                refusal -> show(id, 0, refusal));
    }

    private void approve(String id, Submission sent) {
        Draft draft = frame.draft(id);
        if (sent.value("unanalysed").isEmpty()
                && publisher.mayApprove(draft, frame.caller())
                && !reviews.of(draft).unanalysedChanges(frame.plan(draft)).isEmpty()) {
            throw DraftFaults.conflict(
                    "not-publishable",
                    new Bilingual(
                            "Say that you have checked the tables that could not be analysed.",
                            "Potwierdź sprawdzenie tabel, których nie udało się przeanalizować."));
        }
        publisher.approve(id, sent.value("revision"), !sent.value("accept").isEmpty(), frame.caller());
    }

    private Response show(String id, int from, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        return frame.show(
                DraftTemplates::review,
                draft,
                ReviewView.of(
                        draft,
                        reviews.of(draft),
                        frame.plan(draft),
                        draft.isOpen() ? impact(draft, from) : null,
                        publisher.mayApprove(draft, frame.caller()),
                        frame.language()),
                problem);
    }

    private ImpactView impact(Draft draft, int from) {
        Impact impact = reviews.impact(draft, PATIENCE);
        Roll roll = impact.holdings().isEmpty() ? new Roll(Map.of()) : register.roll(draft.plan());
        return ImpactView.of(draft, impact, from, decisions, roll, new Wording(frame.plan(draft), frame.language()));
    }
}
