package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.edit.Edits;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.imports.Notes;
import allot.files.report.Download;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.DmnFile;
import allot.files.tables.WorkbookWriter;
import allot.http.Requests;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Submission;
import allot.web.drafts.editor.TableList;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** A draft's tables as workbooks and DMN files, out and in again. */
@Path("/drafts")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class FilePages {
    private final DraftFrame frame;
    private final Edits edits;

    FilePages(DraftFrame frame, Edits edits) {
        this.frame = frame;
        this.edits = edits;
    }

    @GET
    @Path("{id}/files")
    public Response files(@PathParam("id") String id) {
        return show(id, null);
    }

    /** Without a table, the whole plan. */
    @GET
    @Path("{id}/download")
    public Response download(
            @PathParam("id") String id,
            @QueryParam("table") @DefaultValue("") String table,
            @QueryParam("as") @DefaultValue("") String format) {
        Plan plan = frame.plan(frame.draft(id));
        String name = plan.id() + " " + table;
        if (format.equals("dmn")) {
            byte[] dmn = DmnFile.write(plan, plan.table(table));
            return Requests.send(Download.named(name, "dmn", MediaType.APPLICATION_XML, dmn));
        }
        byte[] workbook = table.isEmpty()
                ? WorkbookWriter.write(plan, frame.language())
                : WorkbookWriter.write(plan, List.of(plan.table(table)), frame.language());
        return Requests.send(Download.named(name, "xlsx", Download.WORKBOOK, workbook));
    }

    /** A workbook says itself which tables it holds. */
    @POST
    @Path("{id}/files")
    @RolesAllowed({LEGAL, ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String table = sent.value("table");
        return frame.merging(
                id,
                sent,
                choices -> {
                    byte[] file = file(sent, Spreadsheet.MOST_BYTES);
                    Draft before = frame.draft(id);
                    Draft draft = table.isEmpty()
                            ? edits.settling(choices).workbook(id, file, frame.caller())
                            : edits.settling(choices).file(id, table, file, null, frame.caller());
                    return DraftFrame.saved(draft, review(edits.warnings(before, draft, file, frame.caller())));
                },
                refusal -> show(id, refusal));
    }

    /** The page that follows an upload, with the codes of the notices that it is to show. */
    static String review(List<Notes.Warning> warnings) {
        return Links.with(
                "/review",
                "unread",
                warnings.stream().map(Notes.Warning::code).distinct().collect(Collectors.joining(".")));
    }

    public static byte[] file(Submission sent, int mostBytes) {
        return sent.uploads("file", mostBytes).stream()
                .findFirst()
                .map(Submission.Upload::bytes)
                .or(() -> ConflictsForm.file(sent))
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.INVALID,
                        "no-file",
                        Bilingual.in(language -> Messages.common(language).chooseFileFirst())));
    }

    private Response show(String id, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        return frame.show(
                DraftTemplates::files, draft, TableList.options(frame.plan(draft), frame.language()), problem);
    }
}
