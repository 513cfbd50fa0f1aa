package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.start.CopyChoices;
import allot.authoring.start.LaterDrafts;
import allot.authoring.start.NewPlans;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** Drafts that Allot makes of a plan in force: its copy, its next period, its retirement. */
@Path("/api/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.LEGAL, Roles.ADMIN})
public class PreparedDraftsResource {
    private final NewPlans newPlans;
    private final LaterDrafts later;
    private final SecurityIdentity identity;

    PreparedDraftsResource(NewPlans newPlans, LaterDrafts later, SecurityIdentity identity) {
        this.newPlans = newPlans;
        this.later = later;
        this.identity = identity;
    }

    @POST
    @Path("{plan}/drafts/copy")
    public Response copy(@PathParam("plan") String plan, InputStream body) throws IOException {
        JsonBody sent = JsonBody.of(body, "id", "title", "company", "inForce", "firstYear", "text", "series", "reason");
        CopyChoices choices = new CopyChoices(
                sent.at("id").orEmpty(),
                sent.at("title").string(),
                sent.at("company").string(),
                sent.at("inForce").string(),
                sent.at("firstYear").digitsOrEmpty(),
                sent.at("text").orEmpty(),
                sent.at("series").strings());
        return DraftsResource.created(
                newPlans.copy(plan, choices, sent.at("reason").orEmpty(), Caller.of(identity)));
    }

    @POST
    @Path("{plan}/drafts/period")
    public Response period(@PathParam("plan") String plan, InputStream body) throws IOException {
        JsonBody sent = JsonBody.of(body, "period", "series", "reason");
        return DraftsResource.created(later.addPeriod(
                plan,
                sent.at("period").string(),
                sent.at("series").strings(),
                sent.at("reason").string(),
                Caller.of(identity)));
    }

    @POST
    @Path("{plan}/drafts/retirement")
    public Response retirement(@PathParam("plan") String plan, InputStream body) throws IOException {
        JsonBody sent = JsonBody.of(body, "retired", "reason");
        JsonBody retired = sent.at("retired");
        return DraftsResource.created(later.retire(
                plan, retired.isAbsent() || retired.flag(), sent.at("reason").string(), Caller.of(identity)));
    }
}
