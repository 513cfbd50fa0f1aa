package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Edits;
import allot.base.Refusal;
import allot.plan.Manifest.Edition;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.drafts.EditorView.Option;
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

/** The texts of the regulation in a draft: its amendments, each with its day and periods. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class TextPages {
    private final Desk desk;
    private final Edits edits;

    /** In {@code typed}, the day is as the person wrote it. */
    record Texts(Edition typed, List<String> periods, List<Option> clauses, List<Option> tables) {}

    TextPages(Desk desk, Edits edits) {
        this.desk = desk;
        this.edits = edits;
    }

    @GET
    @Path("{id}/texts")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response texts(@PathParam("id") String id) {
        return show(id, blank(), null);
    }

    @POST
    @Path("{id}/texts")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response add(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Edition typed = new Edition(
                sent.value("name").strip(), sent.value("from").strip(), sent.value("clause"), sent.values("period"));
        if (sent.action().equals("translate")) {
            return show(id, typed, null);
        }
        return Desk.attempt(
                () -> Desk.saved(edits.text(id, typed, desk.caller()), "/texts"), refusal -> show(id, typed, refusal));
    }

    /** Gives a text rows of its own in one table, and opens that table. */
    @POST
    @Path("{id}/texts/rows")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response vary(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String table = sent.value("table");
        return Desk.attempt(
                () -> Desk.saved(edits.varyByText(id, table, sent.value("text"), desk.caller()), "/tables/" + table),
                refusal -> show(id, blank(), refusal));
    }

    private static Edition blank() {
        return new Edition("", "", "", List.of());
    }

    private Response show(String id, Edition typed, @Nullable Refusal problem) {
        Draft draft = desk.draft(id);
        Plan plan = desk.plan(draft);
        List<String> periods = plan.manifest().texts().stream()
                .flatMap(text -> text.periods().stream())
                .distinct()
                .sorted()
                .toList();
        return desk.show(
                "texts",
                draft,
                new Texts(
                        typed,
                        periods,
                        EditorView.clauses(plan, desk.language()),
                        TableList.options(plan, desk.language())),
                problem);
    }
}
