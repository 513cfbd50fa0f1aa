package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.steps.StepEdits;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.plan.Manifest;
import allot.web.Submission;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** How a draft reads the regulation: its open points. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class WordingPages {
    private final DraftFrame frame;
    private final Drafts drafts;
    private final Edits edits;

    /** {@code formula} tests for it in an own plan, and is empty in any other. */
    record Reading(String name, Manifest.OpenPoint point, String saved, String chosen, String formula) {}

    record OpenPoints(List<Reading> all, boolean builds) {}

    WordingPages(DraftFrame frame, Drafts drafts, Edits edits) {
        this.frame = frame;
        this.drafts = drafts;
        this.edits = edits;
    }

    @GET
    @Path("{id}/readings")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response readings(@PathParam("id") String id) {
        return readings(id, Optional.empty(), null);
    }

    /** Only the readings that this person switched are saved, so a colleague's other switches stay. */
    @POST
    @Path("{id}/readings")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response switchReadings(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        List<Edits.Switch> switches = frame.plan(draft).openPoints().keySet().stream()
                .filter(name -> isSwitched(sent, name))
                .map(name -> new Edits.Switch(name, sent.value(name), sent.value("was/" + name)))
                .toList();
        return frame.merging(
                id,
                sent,
                choices ->
                        DraftFrame.saved(edits.settling(choices).readings(id, switches, frame.caller()), "/readings"),
                refusal -> readings(id, Optional.of(sent), refusal));
    }

    private Response readings(String id, Optional<Submission> sent, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        List<Reading> readings = book.plan().openPoints().entrySet().stream()
                .map(point -> {
                    String name = point.getKey();
                    String saved = book.reading(name);
                    return new Reading(
                            name,
                            point.getValue(),
                            saved,
                            sent.filter(form -> isSwitched(form, name))
                                    .map(form -> form.value(name))
                                    .orElse(saved),
                            Optional.ofNullable(book.plan().own())
                                    .map(own -> "[%s] = \"%s\""
                                            .formatted(
                                                    book.plan()
                                                            .vocabulary()
                                                            .label(name)
                                                            .in(own.file().ownLanguage()),
                                                    saved))
                                    .orElse(""));
                })
                .toList();
        return frame.show(
                DraftTemplates::readings, draft, new OpenPoints(readings, StepEdits.canBuild(book.plan())), problem);
    }

    private static boolean isSwitched(Submission sent, String name) {
        return !sent.value(name).equals(sent.value("was/" + name));
    }
}
