package allot.web.decisions;

import allot.access.Roles;
import allot.decisions.Corrections;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.decisions.Replay;
import allot.engine.Plans;
import allot.files.documents.PlanDocuments;
import allot.files.documents.Recipients;
import allot.log.verification.Extent;
import allot.log.verification.Verifications;
import allot.plan.Plan;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.log.VerificationView;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The pages of a recorded decision, drawn by the revision that made it. */
@Path("/decisions/{id}")
@Authenticated
public class DecisionPages {

    private final Decisions decisions;
    private final Corrections corrections;
    private final Verifications verifications;
    private final Plans plans;
    private final Pages pages;
    private final Explanations explanations;

    DecisionPages(
            Decisions decisions,
            Verifications verifications,
            Plans plans,
            Pages pages,
            Explanations explanations,
            Corrections corrections) {
        this.corrections = corrections;
        this.decisions = decisions;
        this.verifications = verifications;
        this.plans = plans;
        this.pages = pages;
        this.explanations = explanations;
    }

    @GET
    public Response decision(@PathParam("id") String id) {
        return explanations.decision(open(id, null, null));
    }

    @GET
    @Path("replay")
    public Response replay(@PathParam("id") String id) {
        return explanations.decision(
                open(id, decisions.replay(id, pages.caller().scope()), null));
    }

    @GET
    @Path("verification")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public Response verify(@PathParam("id") String id) {
        long entry = decisions.get(id, pages.caller().scope()).summary().seq();
        return explanations.decision(
                open(id, null, VerificationView.of(verifications, Extent.WHOLE, Instant.now(), entry)));
    }

    @GET
    @Path(Origin.STORY)
    public Response story(@PathParam("id") String id) {
        return explanations.story(open(id, null, null), pages.parameter("participant"));
    }

    @GET
    @Path("readings")
    public Response readings(@PathParam("id") String id) {
        return explanations.readings(open(id, null, null), pages.parameter("participant"));
    }

    @GET
    @Path(Origin.WHAT_IF)
    public Response whatIf(@PathParam("id") String id) {
        return explanations.whatIf(open(id, null, null), pages.parameter("participant"));
    }

    @POST
    @Path(Origin.WHAT_IF)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response compare(@PathParam("id") String id, MultipartFormDataInput input) {
        return explanations.whatIf(open(id, null, null), pages.parameter("participant"), new Submission(input));
    }

    private ShownDecision open(String id, @Nullable Replay replay, @Nullable VerificationView verification) {
        Recorded recorded = decisions.get(id, pages.caller().scope());
        DecisionSummary summary = recorded.summary();
        boolean offered = plans.ids().contains(summary.plan());
        boolean current =
                offered && plans.current(summary.plan()).plan().revision().id().equals(summary.revision());
        return ShownDecision.of(
                recorded,
                pages.language(),
                new Origin.Logged(
                        summary,
                        corrections.latest(summary).id(),
                        offered,
                        current,
                        replay,
                        verification,
                        recorded.recalled(),
                        papers(
                                (offered
                                                ? plans.current(summary.plan())
                                                : recorded.decided().book())
                                        .plan(),
                                recorded.decided())));
    }

    /** Those that somebody gets; on one person's page, those that this person gets. */
    private List<PlanDocuments.Offered> papers(Plan plan, Decided decided) {
        String participant = pages.parameter("participant");
        return PlanDocuments.offered(plan, pages.language()).stream()
                .filter(paper -> paper.kind().equals(decided.view().kind()))
                .filter(paper -> paper.recipients() == Recipients.EVERYONE
                        || paper.recipients().among(decided.facts(), decided.view()).keySet().stream()
                                .anyMatch(person -> participant.isEmpty() || participant.equals(person)))
                .toList();
    }
}
