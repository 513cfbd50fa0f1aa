package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Limits;
import allot.files.report.Download;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.DmnFile;
import allot.files.tables.TypedRow;
import allot.files.tables.UnreadInRules;
import allot.http.Requests;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    public Response replaceAll(
            @PathParam("id") String id,
            @Context HttpHeaders headers,
            @BeanParam ConflictParameters conflicts,
            InputStream body)
            throws IOException {
        byte[] file = Limits.read(body, Spreadsheet.MOST_BYTES);
        Draft before = drafts.get(id);
        String vouched = EntityTags.vouched(
                headers, before.revision(), plan(before).manifest().title());
        Draft draft = edits.settling(conflicts.ofSave()).workbook(id, file, vouched, Caller.of(identity));
        return Response.ok(warned(before, draft, file, headers), MediaType.APPLICATION_JSON)
                .tag(EntityTags.of(draft.revision(), Download.WORKBOOK, Requests.language(headers)))
                .build();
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
            @QueryParam("startedFrom") @Nullable String startedFrom,
            @BeanParam ConflictParameters conflicts,
            InputStream body)
            throws IOException {
        Draft before = drafts.get(id);
        String seen = EntityTags.started(
                headers,
                startedFrom,
                version(before, table),
                plan(before).vocabulary().title(table));
        Edits settled = edits.settling(conflicts.ofSave());
        Caller caller = Caller.of(identity);
        Language language = Requests.language(headers);
        if (Objects.toString(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "")
                .startsWith(MediaType.APPLICATION_JSON)) {
            Draft draft = settled.rows(id, table, rows(body), seen, caller);
            return saved(
                    DraftJson.of(draft), EntityTags.of(version(draft, table), MediaType.APPLICATION_JSON, language));
        }
        byte[] file = Limits.read(body, Spreadsheet.MOST_BYTES);
        Draft draft = settled.file(id, table, file, seen, caller);
        String type = DmnFile.isXml(file) ? MediaType.APPLICATION_XML : Download.WORKBOOK;
        return saved(warned(before, draft, file, headers), EntityTags.of(version(draft, table), type, language));
    }

    @POST
    @Path("{id}/tables/{table}/texts/{text}")
    public Response vary(@PathParam("id") String id, @PathParam("table") String table, @PathParam("text") String text) {
        Draft draft = edits.varyByText(id, table, text, Caller.of(identity));
        return saved(DraftJson.of(draft), new EntityTag(version(draft, table)));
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

    private ObjectNode warned(Draft before, Draft draft, byte[] file, HttpHeaders headers) {
        return UnreadInRules.addedTo(
                DraftJson.of(draft),
                edits.warnings(before, draft, file, Caller.of(identity)),
                Requests.language(headers));
    }

    private static Response saved(ObjectNode answer, EntityTag tag) {
        return Response.ok(answer, MediaType.APPLICATION_JSON).tag(tag).build();
    }

    private String version(Draft draft, String table) {
        Plan plan = plan(draft);
        return Versions.of(plan, plan.table(table));
    }

    private Plan plan(Draft draft) {
        return drafts.book(draft).plan();
    }
}
