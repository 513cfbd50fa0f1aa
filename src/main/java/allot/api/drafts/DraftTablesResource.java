package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Limits;
import allot.files.report.Download;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.TypedRow;
import allot.files.tables.UnreadInRules;
import allot.http.Requests;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

@Path("/api/v1/drafts")
@RolesAllowed({Roles.LEGAL, Roles.ADMIN})
public class DraftTablesResource {
    private final Drafts drafts;
    private final Edits edits;
    private final SecurityIdentity identity;

    DraftTablesResource(Drafts drafts, Edits edits, SecurityIdentity identity) {
        this.drafts = drafts;
        this.edits = edits;
        this.identity = identity;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, Download.WORKBOOK})
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    @Path("{id}/tables")
    public Response list(@PathParam("id") String id, @Context HttpHeaders headers) {
        return TableAnswers.all(plan(drafts.get(id)), headers);
    }

    @PUT
    @Path("{id}/tables")
    public ObjectNode replaceAll(@PathParam("id") String id, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        byte[] file = Limits.read(body, Spreadsheet.MOST_BYTES);
        return warned(edits.workbook(id, file, Caller.of(identity)), file, headers);
    }

    @GET
    @Path("{id}/tables/{table}")
    @Produces({MediaType.APPLICATION_XML, Download.WORKBOOK, MediaType.APPLICATION_JSON})
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public Response get(@PathParam("id") String id, @PathParam("table") String table, @Context HttpHeaders headers) {
        return TableAnswers.one(plan(drafts.get(id)), table, headers);
    }

    @PUT
    @Path("{id}/tables/{table}")
    public Response replace(
            @PathParam("id") String id,
            @PathParam("table") String table,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        String seen = TableAnswers.seen(headers, version(drafts.get(id), table));
        Caller caller = Caller.of(identity);
        boolean typed = Objects.toString(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "")
                .startsWith(MediaType.APPLICATION_JSON);
        if (typed) {
            return saved(table, edits.rows(id, table, rows(body), seen, caller));
        }
        byte[] file = Limits.read(body, Spreadsheet.MOST_BYTES);
        Draft draft = edits.file(id, table, file, seen, caller);
        return Response.fromResponse(saved(table, draft))
                .entity(warned(draft, file, headers))
                .build();
    }

    @POST
    @Path("{id}/tables/{table}/texts/{text}")
    public Response vary(@PathParam("id") String id, @PathParam("table") String table, @PathParam("text") String text) {
        return saved(table, edits.varyByText(id, table, text, Caller.of(identity)));
    }

    /** What a GET adds to help the reader is passed over, so that its answer can be sent back. */
    private static List<TypedRow> rows(InputStream body) throws IOException {
        return JsonBody.of(body, "rows", "id", "title", "columns").at("rows").list(row -> {
            row.object("id", "cells", "clause", "sentence");
            return new TypedRow(
                    row.at("id").orEmpty(),
                    row.at("cells").list(JsonBody::string),
                    row.at("clause").orEmpty(),
                    row.at("sentence").isAbsent()
                            ? new Bilingual("", "")
                            : row.at("sentence").text());
        });
    }

    private ObjectNode warned(Draft draft, byte[] file, HttpHeaders headers) {
        return UnreadInRules.addedTo(
                DraftJson.of(draft), UnreadInRules.in(file, plan(draft)), Requests.language(headers));
    }

    private Response saved(String table, Draft draft) {
        return Response.ok(DraftJson.of(draft), MediaType.APPLICATION_JSON)
                .tag(version(draft, table))
                .build();
    }

    private String version(Draft draft, String table) {
        Plan plan = plan(draft);
        return Versions.of(plan, plan.table(table));
    }

    private Plan plan(Draft draft) {
        return drafts.book(draft).plan();
    }
}
