package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Refusal;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.drafts.editor.EditorView;
import allot.web.drafts.editor.EditorView.Option;
import allot.web.drafts.editor.TableList;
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
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The texts of the regulation in a draft: its amendments, each with its day and periods. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class AmendmentPages {
    private final DraftFrame frame;
    private final Edits edits;

    /**
     * The texts, and the form for one.
     *
     * @param typed with the day as the person wrote it
     * @param version of the text that is being corrected; empty for a new one
     */
    record Texts(
            RegulationText typed, String version, List<String> periods, List<Option> clauses, List<Option> tables) {
        public String versionOf(RegulationText text) {
            return Versions.of(text);
        }
    }

    AmendmentPages(DraftFrame frame, Edits edits) {
        this.frame = frame;
        this.edits = edits;
    }

    @GET
    @Path("{id}/texts")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response texts(@PathParam("id") String id, @QueryParam("text") @DefaultValue("") String corrected) {
        return frame.plan(frame.draft(id))
                .manifest()
                .findText(corrected)
                .map(text -> show(id, text, Versions.of(text), null))
                .orElseGet(() -> show(id, blank(), "", null));
    }

    @POST
    @Path("{id}/texts")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response save(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        RegulationText typed = new RegulationText(
                sent.value("name").strip(), sent.value("from").strip(), sent.value("clause"), sent.values("period"));
        String version = sent.value("version");
        return switch (sent.action()) {
            case "translate" -> show(id, typed, version, null);
            case "remove" ->
                frame.merging(
                        id,
                        sent,
                        choices -> DraftFrame.saved(
                                edits.settling(choices).removeText(id, typed.id(), version, frame.caller()), "/texts"),
                        refusal -> show(id, blank(), "", refusal));
            default ->
                frame.merging(
                        id,
                        sent,
                        choices -> DraftFrame.saved(
                                edits.settling(choices).text(id, typed, version, frame.caller()), "/texts"),
                        refusal -> show(id, typed, version, refusal));
        };
    }

    /** Gives a text rows of its own in one table, and opens that table. */
    @POST
    @Path("{id}/texts/rows")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response vary(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String table = sent.value("table");
        return DraftFrame.attempt(
                () -> DraftFrame.saved(
                        edits.varyByText(id, table, sent.value("text"), frame.caller()), "/tables/" + table),
                refusal -> show(id, blank(), "", refusal));
    }

    private static RegulationText blank() {
        return new RegulationText("", "", "", List.of());
    }

    private Response show(String id, RegulationText typed, String version, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        List<String> periods = plan.manifest().texts().stream()
                .flatMap(text -> text.periods().stream())
                .distinct()
                .sorted()
                .toList();
        return frame.show(
                DraftTemplates::texts,
                draft,
                new Texts(
                        typed,
                        version,
                        periods,
                        EditorView.clauses(plan, frame.language()),
                        TableList.options(plan, frame.language())),
                problem);
    }
}
