package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.PlanUpload;
import allot.authoring.RulesArchive;
import allot.authoring.publish.Publisher;
import allot.authoring.review.Review;
import allot.authoring.review.Reviews;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.files.tables.DmnFile;
import allot.files.tables.UnreadInRules;
import allot.http.Requests;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/drafts")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.LEGAL, Roles.ADMIN})
public class DraftsResource {
    private static final int USUAL_WAIT_SECONDS = 45;
    private static final int LONGEST_WAIT_SECONDS = 300;

    private final Evaluator evaluator;
    private final Drafts drafts;
    private final Reviews reviews;
    private final Publisher publisher;
    private final SecurityIdentity identity;

    DraftsResource(
            Drafts drafts, Reviews reviews, Publisher publisher, SecurityIdentity identity, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.drafts = drafts;
        this.reviews = reviews;
        this.publisher = publisher;
        this.identity = identity;
    }

    static Response created(Draft draft) {
        return Response.created(URI.create("/api/v1/drafts/" + draft.id()))
                .entity(DraftJson.of(draft))
                .build();
    }

    @GET
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public ObjectNode list(
            @QueryParam("plan") @Nullable String plan,
            @QueryParam("status") @Nullable String status,
            @QueryParam("awaiting") @Nullable String awaiting) {
        List<Draft> found =
                drafts.list(plan, status == null ? null : constant(Draft.Status.values(), "status", status));
        List<Draft> wanted = Requests.flag("awaiting", awaiting, false) ? drafts.awaiting(Caller.of(identity)) : found;
        ObjectNode json = Json.object();
        json.putArray("items")
                .addAll(found.stream()
                        .filter(wanted::contains)
                        .map(DraftJson::of)
                        .toList());
        return json;
    }

    @POST
    public Response upload(
            @QueryParam("reason") @Nullable String reason, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        byte[] file = Limits.read(body, RulesArchive.MOST_BYTES);
        if (DmnFile.isXml(file)
                && MediaType.valueOf(RulesArchive.MEDIA_TYPE)
                        .isCompatible(
                                Objects.requireNonNullElse(headers.getMediaType(), MediaType.APPLICATION_XML_TYPE))) {
            throw RulesArchive.invalid(
                    "",
                    new Bilingual(
                            "This is XML, not a ZIP archive. Send a DMN file as application/xml.",
                            "To jest XML, a nie archiwum ZIP. Plik DMN prześlij jako application/xml."));
        }
        Draft draft = drafts.upload(file, Objects.toString(reason, ""), Caller.of(identity));
        return Response.fromResponse(created(draft))
                .entity(UnreadInRules.addedTo(
                        DraftJson.of(draft), PlanUpload.warnings(file), Requests.language(headers)))
                .build();
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public ObjectNode get(@PathParam("id") String id) {
        Draft draft = drafts.get(id);
        return DraftJson.of(draft)
                .put("outOfDate", drafts.isOutOfDate(draft))
                .put("mayApprove", draft.isOpen() && publisher.mayApprove(draft, Caller.of(identity)));
    }

    @DELETE
    @Path("{id}")
    public ObjectNode discard(@PathParam("id") String id) {
        return DraftJson.of(drafts.discard(id, Caller.of(identity)));
    }

    @POST
    @Path("{id}/update")
    public ObjectNode update(@PathParam("id") String id, @BeanParam ConflictParameters conflicts) {
        return DraftJson.of(drafts.update(id, conflicts.ofUpdate(), Caller.of(identity)));
    }

    @POST
    @Path("{id}/decisions/{kind}")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public ObjectNode attempt(
            @PathParam("id") String id, @PathParam("kind") String kind, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        Rulebook book = drafts.book(drafts.get(id));
        return evaluator
                .trial(book, kind, Requests.json(body))
                .worded(Requests.language(headers))
                .put("draft", id);
    }

    @GET
    @Path("{id}/review")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public ObjectNode review(
            @PathParam("id") String id, @QueryParam("wait") @Nullable String wait, @Context HttpHeaders headers) {
        if (wait != null && !(wait.matches("[0-9]{1,3}") && Integer.parseInt(wait) <= LONGEST_WAIT_SECONDS)) {
            throw Refusal.invalidParameter(
                    "wait",
                    Bilingual.of(
                            "it must be from 0 to %s seconds", "musi wynosić od 0 do %s sekund", LONGEST_WAIT_SECONDS));
        }
        Draft draft = drafts.get(id);
        Review review = reviews.of(draft);
        Duration patience = Duration.ofSeconds(wait == null ? USUAL_WAIT_SECONDS : Integer.parseInt(wait));
        return new DraftJson(Requests.language(headers)).of(review, reviews.impact(draft, patience));
    }

    @POST
    @Path("{id}/approval")
    public ObjectNode approve(@PathParam("id") String id, InputStream body) throws IOException {
        JsonBody approval = JsonBody.of(body, "revision", "acceptScenarioChanges");
        String revision = approval.at("revision").string();
        Draft published = publisher.approve(
                id, revision, approval.at("acceptScenarioChanges").flag(), Caller.of(identity));
        return DraftJson.of(published).put("revision", revision);
    }

    private static <T extends Enum<T>> T constant(T[] all, String parameter, String value) {
        List<String> keys = Arrays.stream(all).map(DraftJson::key).toList();
        if (!keys.contains(value)) {
            throw Refusal.invalidParameter(
                    parameter, Bilingual.of("it must be one of %s", "musi mieć jedną z wartości %s", keys));
        }
        return all[keys.indexOf(value)];
    }
}
