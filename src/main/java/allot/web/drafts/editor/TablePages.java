package allot.web.drafts.editor;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.DraftOrigins;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Refusal;
import allot.files.tables.TypedRow;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The tables of a draft, and the editor of one. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class TablePages {
    private final DraftFrame frame;
    private final Edits edits;
    private final DraftOrigins origins;
    private final Pages pages;

    TablePages(DraftFrame frame, Edits edits, DraftOrigins origins, Pages pages) {
        this.origins = origins;
        this.frame = frame;
        this.edits = edits;
        this.pages = pages;
    }

    @GET
    @Path("{id}")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response tables(@PathParam("id") String id, @QueryParam("find") @DefaultValue("") String find) {
        Draft draft = frame.draft(id);
        return frame.show(
                EditorTemplates::tables,
                draft,
                TableList.of(frame.plan(draft), frame.inForce(draft), find, frame.language()));
    }

    @GET
    @Path("{id}/tables/{table}")
    public Response editor(@PathParam("id") String id, @PathParam("table") String table) {
        Draft draft = frame.draft(id);
        return show(draft, TableForm.opened(cells(draft, table), frame.language()), null);
    }

    @POST
    @Path("{id}/tables/{table}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response edit(@PathParam("id") String id, @PathParam("table") String table, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        TypedCells started = started(draft, table, sent.value("version")).orElse(null);
        if (started == null) {
            TypedCells present = cells(draft, table);
            TableForm retyped = TableForm.submitted(present, Versions.of(present.plan(), present.table()), sent);
            return frame.show(409, EditorTemplates::editor, draft, view(draft, retyped, true), null);
        }
        TableForm form = TableForm.submitted(started, sent.value("version"), sent);
        if (!List.of("", "review").contains(sent.action())) {
            form.edit(sent.action());
            if (sent.action().equals("translate")) {
                form.translate(frame.language());
            }
            return show(draft, form, null);
        }
        Optional<List<TypedRow>> rows = form.checked();
        if (rows.isEmpty()) {
            return show(draft, form, null);
        }
        return frame.merging(
                id,
                sent,
                choices -> DraftFrame.saved(
                        edits.settling(choices).rows(id, table, rows.get(), form.version(), frame.caller()),
                        sent.action().isEmpty() ? "/tables/" + table : "/review"),
                refusal -> show(draft, form, refusal));
    }

    /** How a cell is read, for the editor to show while it is being typed. */
    @GET
    @Path("{id}/tables/{table}/cell")
    public Response cell(
            @PathParam("id") String id,
            @PathParam("table") String table,
            @QueryParam("row") @DefaultValue("") String row,
            @QueryParam("column") int column,
            @QueryParam("typed") @DefaultValue("") String typed,
            @QueryParam("version") @DefaultValue("") String version) {
        Draft draft = frame.draft(id);
        TypedCells cells = started(draft, table, version).orElseGet(() -> cells(draft, table));
        if (column < 0 || column >= cells.columns().size()) {
            throw new NotFoundException();
        }
        return pages.show(
                EditorTemplates::cell,
                CellView.of(
                        cells,
                        0,
                        column,
                        typed.strip(),
                        CellView.in(inForce(draft, table), cells, row, column),
                        frame.language()));
    }

    /** The table as it was when the editor was opened. */
    private Optional<TypedCells> started(Draft draft, String table, String version) {
        Plan plan = frame.plan(draft);
        return origins.table(plan, table, version).map(found -> new TypedCells(plan, found));
    }

    private Response show(Draft draft, TableForm form, @Nullable Refusal problem) {
        int status = form.faults().isEmpty() ? DraftFrame.status(problem) : 422;
        return frame.show(status, EditorTemplates::editor, draft, view(draft, form, false), problem);
    }

    private EditorView view(Draft draft, TableForm form, boolean unmergeable) {
        return EditorView.of(form, inForce(draft, form.cells().table().id()), unmergeable, frame.language());
    }

    private TypedCells cells(Draft draft, String table) {
        Plan plan = frame.plan(draft);
        return new TypedCells(plan, plan.table(table));
    }

    private Optional<TypedCells> inForce(Draft draft, String table) {
        return frame.inForce(draft)
                .filter(plan -> plan.tables().containsKey(table))
                .map(plan -> new TypedCells(plan, plan.table(table)));
    }
}
