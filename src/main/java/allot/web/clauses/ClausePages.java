package allot.web.clauses;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.clauses.ClauseEdits;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.files.regulation.Passage;
import allot.plan.Clause;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** One clause of a draft. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class ClausePages {
    private final DraftFrame frame;
    private final Edits edits;
    private final ClauseEdits clauses;

    record ClauseForm(boolean isNew, String id, String en, String pl, String wording, String version) {

        /** One language serves for both, and the wording's opening for neither. */
        Bilingual summary() {
            String either = en.isBlank() && pl.isBlank() ? Passage.opening(wording) : en + pl;
            return en.isBlank() || pl.isBlank() ? new Bilingual(either, either) : new Bilingual(en, pl);
        }
    }

    ClausePages(DraftFrame frame, Edits edits, ClauseEdits clauses) {
        this.frame = frame;
        this.edits = edits;
        this.clauses = clauses;
    }

    /** Without a clause that the draft has, the form adds one. */
    @GET
    @Path("{id}/clause")
    public Response clause(@PathParam("id") String id, @QueryParam("clause") @DefaultValue("") String clauseId) {
        Draft draft = frame.draft(id);
        Clause clause = frame.plan(draft).clauses().get(clauseId);
        return frame.show(
                ClauseTemplates::clause,
                draft,
                clause == null
                        ? new ClauseForm(true, clauseId, "", "", "", "")
                        : new ClauseForm(
                                false,
                                clause.id(),
                                clause.en(),
                                clause.pl(),
                                Objects.requireNonNullElse(clause.wording(), ""),
                                Versions.of(clause)));
    }

    @POST
    @Path("{id}/clause")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response saveClause(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String version = sent.value("version");
        ClauseForm form = form(sent, version);
        if (sent.action().equals("translate")) {
            return frame.show(ClauseTemplates::clause, frame.draft(id), form);
        }
        if (sent.action().equals("renumber")) {
            return DraftFrame.attempt(
                    () -> DraftFrame.saved(
                            clauses.renumber(id, form.id(), sent.value("number"), frame.caller()), "/clauses"),
                    refusal -> frame.show(ClauseTemplates::clause, frame.draft(id), form, refusal));
        }
        return frame.merging(
                id,
                sent,
                choices -> DraftFrame.saved(
                        edits.settling(choices)
                                .clause(
                                        id,
                                        form.id(),
                                        form.summary(),
                                        form.wording().isBlank() ? null : form.wording(),
                                        version,
                                        frame.caller()),
                        "/clauses"),
                refusal -> frame.show(ClauseTemplates::clause, frame.draft(id), form, refusal));
    }

    private static ClauseForm form(Submission sent, String version) {
        return new ClauseForm(
                version.isEmpty(),
                version.isEmpty() ? ClauseEdits.idOf(sent.value("clause")) : sent.value("clause"),
                sent.value("en"),
                sent.value("pl"),
                sent.value("wording").replace("\r\n", "\n"),
                version);
    }
}
