package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.authoring.Drafts;
import allot.authoring.documents.DraftDocuments;
import allot.base.Json;
import allot.base.Language;
import allot.base.Limits;
import allot.engine.Rulebook;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Placeholders;
import allot.files.documents.PlanDocuments;
import allot.http.Requests;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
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
import org.jspecify.annotations.Nullable;

/** The Word templates of a draft. */
@Path("/api/v1/drafts")
@RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
public class DraftDocumentsResource {
    private final Drafts drafts;
    private final DraftDocuments documents;
    private final SecurityIdentity identity;

    DraftDocumentsResource(Drafts drafts, DraftDocuments documents, SecurityIdentity identity) {
        this.drafts = drafts;
        this.documents = documents;
        this.identity = identity;
    }

    @GET
    @Path("{id}/documents")
    @Produces(MediaType.APPLICATION_JSON)
    public JsonNode list(@PathParam("id") String id, @Context HttpHeaders headers) {
        Rulebook book = drafts.book(drafts.get(id));
        Language language = Requests.language(headers);
        ObjectNode answer = Json.object().set("documents", Json.tree(PlanDocuments.offered(book.plan(), language)));
        ObjectNode placeholders = answer.putObject("placeholders");
        book.plan()
                .kinds()
                .keySet()
                .forEach(kind -> placeholders.set(
                        kind, Json.tree(Placeholders.of(book, kind).listed(language))));
        return answer;
    }

    @GET
    @Path("{id}/documents/{name}")
    public Response template(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("before") @Nullable String before,
            @QueryParam("language") @Nullable String language,
            @Context HttpHeaders headers) {
        DocumentTemplate template =
                Requests.flag("before", before, false) ? documents.before(id, name) : documents.template(id, name);
        return Requests.send(template.download(Requests.language(language, headers)));
    }

    @GET
    @Path("{id}/documents/{name}/preview")
    public Response preview(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("example") @Nullable String example,
            @QueryParam("language") @Nullable String language,
            @Context HttpHeaders headers) {
        return Requests.send(documents.preview(id, name, example, Requests.language(language, headers)));
    }

    @PUT
    @Path("{id}/documents/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed({Roles.LEGAL, Roles.ADMIN})
    public ObjectNode put(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("title") @Nullable String title,
            @QueryParam("recipients") @Nullable String recipients,
            InputStream body)
            throws IOException {
        byte[] docx = Limits.read(body, DocumentTemplate.MOST_BYTES);
        return DraftJson.of(documents.put(
                id, name, new DraftDocuments.Heading(title, kind, recipients), docx, Caller.of(identity)));
    }

    @DELETE
    @Path("{id}/documents/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed({Roles.LEGAL, Roles.ADMIN})
    public ObjectNode remove(@PathParam("id") String id, @PathParam("name") String name) {
        return DraftJson.of(documents.remove(id, name, Caller.of(identity)));
    }
}
