package allot.web.clauses;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.clauses.Citations;
import allot.authoring.clauses.ClauseEdits;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import allot.web.messages.ClauseMessages;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The list of a draft's clauses, on which those that nothing cites are explained or removed. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class ClauseListPages {
    private static final String UNCITED = "uncited";

    private final DraftFrame frame;
    private final Drafts drafts;
    private final ClauseEdits edits;
    private final Evaluator evaluator;

    ClauseListPages(DraftFrame frame, Drafts drafts, ClauseEdits edits, Evaluator evaluator) {
        this.frame = frame;
        this.drafts = drafts;
        this.edits = edits;
        this.evaluator = evaluator;
    }

    @GET
    @Path("{id}/clauses")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response clauses(@PathParam("id") String id, @QueryParam("only") @DefaultValue("") String only) {
        return show(id, only, new Submission(Map.of()), null);
    }

    @POST
    @Path("{id}/clauses")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(
            @PathParam("id") String id,
            @QueryParam("only") @DefaultValue("") String only,
            MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        return DraftFrame.attempt(
                () -> DraftFrame.saved(
                        changed(id, sent), only.equals(UNCITED) ? "/clauses?only=" + UNCITED : "/clauses"),
                refusal -> show(id, only, sent, refusal));
    }

    private Draft changed(String id, Submission sent) {
        List<String> ticked = sent.values("clause");
        if (ticked.isEmpty()) {
            throw refused(ClauseMessages::clausesTickFirst);
        }
        if (sent.action().equals("remove")) {
            return edits.remove(id, ticked, frame.caller());
        }
        boolean takesBack = sent.action().equals("unnote");
        if (!takesBack && sent.value("note").isBlank()) {
            throw refused(ClauseMessages::clausesSayWhy);
        }
        return edits.note(id, ticked, takesBack ? "" : sent.value("note"), frame.caller());
    }

    static Refusal refused(Function<ClauseMessages, String> why) {
        return new Refusal(
                Refusal.Reason.INVALID,
                "invalid-edit",
                Bilingual.in(language -> why.apply(Messages.clauses(language))));
    }

    private Response show(String id, String only, Submission sent, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        Citations citations = Citations.in(book, evaluator);
        Optional<Plan> inForce = frame.inForce(draft);
        Set<String> ticked = Set.copyOf(sent.values("clause"));
        ClauseList.Linker linker = new ClauseList.Linker(
                DraftFrame.address(id), draft.isOpen() && frame.caller().isAnyOf(LEGAL, ADMIN), frame.language());
        List<ClauseList.Line> lines = book.plan().clauses().values().stream()
                .map(clause -> new ClauseList.Line(
                        clause,
                        Links.with(DraftFrame.address(id) + "/clause", "clause", clause.id()),
                        inForce.filter(old -> !clause.equals(old.clauses().get(clause.id())))
                                .isPresent(),
                        ticked.contains(clause.id()),
                        citations.isUnaccounted(clause),
                        citations.introducesParts(clause),
                        linker.links(citations.of(clause.id())),
                        citations.of(clause.id()).stream()
                                .filter(each -> each.source() == Citations.Source.RULE)
                                .count()))
                .toList();
        List<ClauseList.Line> open =
                lines.stream().filter(ClauseList.Line::unaccounted).toList();
        boolean narrowed = only.equals(UNCITED) && !open.isEmpty();
        return frame.show(
                ClauseTemplates::clauses,
                draft,
                new ClauseList(narrowed ? open : lines, lines.size(), open.size(), narrowed, sent.value("note")),
                problem);
    }
}
