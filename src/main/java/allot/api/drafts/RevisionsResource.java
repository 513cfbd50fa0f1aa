package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.Drafts;
import allot.authoring.RulesArchive;
import allot.authoring.publish.Publication;
import allot.authoring.publish.Publisher;
import allot.base.Json;
import allot.engine.Plans;
import allot.files.report.Download;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** What a plan has published, and the start of its next revision. */
@Path("/api/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.SYSTEM, Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
public class RevisionsResource {
    private final Plans plans;
    private final Drafts drafts;
    private final Publisher publisher;
    private final SecurityIdentity identity;

    RevisionsResource(Plans plans, Drafts drafts, Publisher publisher, SecurityIdentity identity) {
        this.plans = plans;
        this.drafts = drafts;
        this.publisher = publisher;
        this.identity = identity;
    }

    @GET
    @Path("{plan}/tables")
    @Produces({MediaType.APPLICATION_JSON, Download.WORKBOOK})
    public Response tables(@PathParam("plan") String plan, @Context HttpHeaders headers) {
        return TableAnswers.all(plans.current(plan).plan(), headers);
    }

    @GET
    @Path("{plan}/tables/{table}")
    @Produces({MediaType.APPLICATION_XML, Download.WORKBOOK, MediaType.APPLICATION_JSON})
    public Response table(
            @PathParam("plan") String plan, @PathParam("table") String table, @Context HttpHeaders headers) {
        return TableAnswers.one(plans.current(plan).plan(), table, headers);
    }

    @POST
    @Path("{plan}/drafts")
    @RolesAllowed({Roles.LEGAL, Roles.ADMIN})
    public Response start(@PathParam("plan") String plan, InputStream body) throws IOException {
        plans.current(plan);
        JsonBody start = JsonBody.of(body, "reason", "revision");
        String reason = start.at("reason").string();
        String revision = start.at("revision").optional();
        Caller caller = Caller.of(identity);
        return DraftsResource.created(
                revision == null
                        ? drafts.start(plan, reason, caller)
                        : drafts.startFrom(plan, revision, reason, caller));
    }

    @GET
    @Path("{plan}/revisions")
    @RolesAllowed({Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public ArrayNode revisions(@PathParam("plan") String plan) {
        ArrayNode list = Json.array();
        for (Publication each : publisher.history(plan)) {
            list.addObject()
                    .put("revision", each.revision())
                    .put("publishedAt", each.at().toString())
                    .put("author", each.author())
                    .put("approver", each.approver())
                    .put("selfApproved", each.selfApproved())
                    .put("reason", each.reason())
                    .put("draft", each.draft());
        }
        return list;
    }

    @GET
    @Path("{plan}/revisions/{revision}/rules.zip")
    @Produces(RulesArchive.MEDIA_TYPE)
    @RolesAllowed({Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public Response download(@PathParam("plan") String plan, @PathParam("revision") String revision) {
        byte[] archive = publisher.archive(plan, revision);
        return TableAnswers.download(
                        Download.named(plan + " " + revision.substring(0, 12), "zip", RulesArchive.MEDIA_TYPE, archive))
                .build();
    }
}
