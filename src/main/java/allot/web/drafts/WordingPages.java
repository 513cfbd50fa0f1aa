package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.web.Links;
import allot.web.StepsView;
import allot.web.Submission;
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
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** How a draft reads the regulation: its open points and its clauses. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class WordingPages {
    private final DraftFrame frame;
    private final Drafts drafts;
    private final Edits edits;

    record Reading(String name, Manifest.OpenPoint point, String saved, String chosen) {}

    record ClauseLine(Clause clause, String address, boolean changed) {}

    /** {@code theirs} is what a colleague saved while this form was open. */
    record ClauseForm(
            boolean isNew,
            String id,
            String en,
            String pl,
            String wording,
            String version,
            @Nullable Clause theirs) {}

    WordingPages(DraftFrame frame, Drafts drafts, Edits edits) {
        this.frame = frame;
        this.drafts = drafts;
        this.edits = edits;
    }

    @GET
    @Path("{id}/steps")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response steps(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        boolean edits = draft.isOpen() && frame.caller().isAnyOf(LEGAL, ADMIN);
        return frame.show(
                DraftTemplates::steps,
                draft,
                StepsView.of(
                        frame.plan(draft),
                        DraftFrame.address(draft.id()) + (edits ? "/tables/" : "#"),
                        frame.language()));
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
        return DraftFrame.attempt(
                () -> {
                    frame.plan(draft).openPoints().keySet().stream()
                            .filter(name -> isSwitched(sent, name))
                            .forEach(name -> edits.reading(
                                    id, name, sent.value(name), sent.value("was/" + name), frame.caller()));
                    return DraftFrame.saved(draft, "/readings");
                },
                refusal -> readings(id, Optional.of(sent), refusal));
    }

    @GET
    @Path("{id}/clauses")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response clauses(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        List<ClauseLine> lines = frame.plan(draft).clauses().values().stream()
                .map(clause -> new ClauseLine(
                        clause,
                        Links.with(DraftFrame.address(id) + "/clause", "clause", clause.id()),
                        frame.inForce(draft)
                                .filter(old -> !clause.equals(old.clauses().get(clause.id())))
                                .isPresent()))
                .toList();
        return frame.show(DraftTemplates::clauses, draft, lines);
    }

    /** Without a clause that the draft has, the form adds one. */
    @GET
    @Path("{id}/clause")
    public Response clause(@PathParam("id") String id, @QueryParam("clause") @DefaultValue("") String clauseId) {
        Draft draft = frame.draft(id);
        Clause clause = frame.plan(draft).clauses().get(clauseId);
        return frame.show(
                DraftTemplates::clause,
                draft,
                clause == null
                        ? new ClauseForm(true, clauseId, "", "", "", "", null)
                        : new ClauseForm(
                                false,
                                clause.id(),
                                clause.en(),
                                clause.pl(),
                                Objects.requireNonNullElse(clause.wording(), ""),
                                Versions.of(clause),
                                null));
    }

    @POST
    @Path("{id}/clause")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response saveClause(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String version = sent.value("version");
        ClauseForm form = form(sent, version, null);
        if (sent.action().equals("translate")) {
            return frame.show(DraftTemplates::clause, frame.draft(id), form);
        }
        return DraftFrame.attempt(
                () -> DraftFrame.saved(
                        edits.clause(
                                id,
                                form.id(),
                                new Bilingual(form.en(), form.pl()),
                                form.wording().isBlank() ? null : form.wording(),
                                version,
                                frame.caller()),
                        "/clauses"),
                refusal -> {
                    Draft draft = frame.draft(id);
                    Clause theirs = frame.plan(draft).clauses().get(form.id());
                    return refusal.reason() == Refusal.Reason.STALE && theirs != null
                            ? frame.show(
                                    409, DraftTemplates::clause, draft, form(sent, Versions.of(theirs), theirs), null)
                            : frame.show(DraftTemplates::clause, draft, form, refusal);
                });
    }

    private static ClauseForm form(Submission sent, String version, @Nullable Clause theirs) {
        return new ClauseForm(
                version.isEmpty(),
                sent.value("clause").strip(),
                sent.value("en"),
                sent.value("pl"),
                sent.value("wording").replace("\r\n", "\n"),
                version,
                theirs);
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
                                    .orElse(saved));
                })
                .toList();
        return frame.show(DraftTemplates::readings, draft, readings, problem);
    }

    private static boolean isSwitched(Submission sent, String name) {
        return !sent.value(name).equals(sent.value("was/" + name));
    }
}
