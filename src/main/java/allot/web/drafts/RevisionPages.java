package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.publish.Publication;
import allot.authoring.publish.Publisher;
import allot.base.Refusal;
import allot.engine.Plans;
import allot.plan.Plan;
import allot.web.AboutPlan;
import allot.web.Pages;
import allot.web.Submission;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** What has been published of a plan, and the way back to an earlier revision. */
@Path("/plans/{plan}/revisions")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class RevisionPages {
    private final DraftFrame frame;
    private final Plans plans;
    private final Drafts drafts;
    private final Publisher publisher;
    private final Pages pages;

    /** {@code revision} and {@code reason} are what a refused form held. */
    record History(
            Plan plan,
            List<Publication> publications,
            String revision,
            String reason,
            @Nullable Refusal problem) implements AboutPlan {}

    RevisionPages(DraftFrame frame, Plans plans, Drafts drafts, Publisher publisher, Pages pages) {
        this.frame = frame;
        this.plans = plans;
        this.drafts = drafts;
        this.publisher = publisher;
        this.pages = pages;
    }

    @GET
    public Response history(@PathParam("plan") String plan) {
        return show(plan, "", "", null);
    }

    @POST
    @RolesAllowed({LEGAL, ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response undo(@PathParam("plan") String plan, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        return DraftFrame.attempt(
                () -> {
                    Draft draft = drafts.startFrom(plan, sent.value("revision"), sent.value("reason"), frame.caller());
                    return Pages.goTo(DraftFrame.address(draft.id()) + "/review");
                },
                refusal -> show(plan, sent.value("revision"), sent.value("reason"), refusal));
    }

    private Response show(String plan, String revision, String reason, @Nullable Refusal problem) {
        return pages.show(
                DraftFrame.status(problem),
                DraftTemplates::revisions,
                new History(plans.current(plan).plan(), publisher.history(plan), revision, reason, problem));
    }
}
