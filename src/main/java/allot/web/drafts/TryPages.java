package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Evaluator;
import allot.engine.Attempt;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.engine.decision.Result;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.deciding.Trials;
import allot.web.form.FactsForm;
import com.fasterxml.jackson.databind.JsonNode;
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

/** Trying a draft on typed facts, which records nothing, and keeping the case as a scenario. */
@Path("/drafts")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class TryPages {
    private final Evaluator evaluator;
    private final DraftFrame frame;
    private final Drafts drafts;
    private final Edits edits;
    private final Plans plans;
    private final Trials trials;

    record TryView(String kind, FactsForm form, @Nullable Tried tried, Bilingual name) {}

    /**
     * A case that the draft decided.
     *
     * @param difference null where the rules in force give no answer to compare with
     */
    record Tried(
            String facts, List<Figure> figures, @Nullable DifferenceView difference) {}

    record Figure(String label, String value) {}

    TryPages(DraftFrame frame, Drafts drafts, Edits edits, Plans plans, Trials trials, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.frame = frame;
        this.drafts = drafts;
        this.edits = edits;
        this.plans = plans;
        this.trials = trials;
    }

    @GET
    @Path("{id}/try")
    public Response first(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        String kind = frame.plan(draft).kinds().keySet().stream().findFirst().orElse("none");
        return Pages.goTo(DraftFrame.address(draft.id()) + "/try/" + kind);
    }

    /** The form holds the plan's example, or a scenario with its answer. */
    @GET
    @Path("{id}/try/{kind}")
    public Response form(
            @PathParam("id") String id,
            @PathParam("kind") String kindId,
            @QueryParam("scenarios") @DefaultValue("") String path,
            @QueryParam("index") int index) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        Kind kind = plan.kind(kindId);
        Scenario.Suite suite = plan.scenarios().get(path);
        Bilingual unnamed = new Bilingual("", "");
        if (suite == null || index < 0 || index >= suite.scenarios().size()) {
            FactsForm example = FactsForm.filled(wording(plan), kind, kind.example());
            return show(draft, new TryView(kindId, example, null, unnamed), null);
        }
        JsonNode facts = suite.factsOf(suite.scenarios().get(index));
        return decide(draft, kindId, FactsForm.filled(wording(plan), kind, facts), unnamed, null);
    }

    @POST
    @Path("{id}/try/{kind}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(@PathParam("id") String id, @PathParam("kind") String kind, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        FactsForm form = submitted(draft, kind, sent);
        Bilingual name = ScenarioPages.name(sent);
        return form.edit(sent.action())
                ? show(draft, new TryView(kind, form, null, name), null)
                : decide(draft, kind, form, name, null);
    }

    @POST
    @Path("{id}/scenarios/{kind}")
    @RolesAllowed({LEGAL, ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response keep(@PathParam("id") String id, @PathParam("kind") String kind, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        FactsForm form = submitted(draft, kind, sent);
        Bilingual name = ScenarioPages.name(sent);
        return form.use(facts -> DraftFrame.attempt(
                        () -> DraftFrame.saved(edits.scenario(id, kind, name, facts, frame.caller()), "/scenarios"),
                        refusal -> decide(draft, kind, form, name, refusal)))
                .orElseGet(() -> show(draft, new TryView(kind, form, null, name), null));
    }

    /** The whole decision, with its steps and each person's story. */
    @POST
    @Path("{id}/trial/{kind}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response trial(@PathParam("id") String id, @PathParam("kind") String kind, MultipartFormDataInput input) {
        return trials.answer(
                drafts.book(frame.draft(id)), kind, DraftFrame.address(id) + "/trial/" + kind, new Submission(input));
    }

    private Response decide(Draft draft, String kind, FactsForm form, Bilingual name, @Nullable Refusal problem) {
        Tried tried = form.use(facts -> tried(draft, kind, facts)).orElse(null);
        return show(draft, new TryView(kind, form, tried, name), problem);
    }

    private Tried tried(Draft draft, String kind, JsonNode facts) {
        Rulebook book = drafts.book(draft);
        Wording wording = wording(book.plan());
        Result result = new Decision(evaluator.trial(book, kind, facts).decision()).result();
        List<Figure> figures = result.json()
                .propertyStream()
                .filter(member ->
                        member.getValue().isValueNode() && !member.getKey().equals(Result.PROVISIONAL))
                .map(member -> new Figure(
                        book.plan().vocabulary().label(member.getKey()).in(wording.language()),
                        wording.counted(member.getKey(), member.getValue())))
                .toList();
        DifferenceView difference = frame.inForce(draft)
                .filter(plan -> plan.kinds().containsKey(kind))
                .map(plan -> evaluator.attempt(plans.current(plan.id()), kind, facts))
                .map(Attempt::decision)
                .map(before ->
                        DifferenceView.of(Difference.between(new Decision(before).result(), result), facts, wording))
                .orElse(null);
        return new Tried(facts.toString(), figures, difference);
    }

    private FactsForm submitted(Draft draft, String kind, Submission sent) {
        Plan plan = frame.plan(draft);
        return FactsForm.submitted(wording(plan), plan.kind(kind), sent);
    }

    private Response show(Draft draft, TryView view, @Nullable Refusal problem) {
        return frame.show(
                problem == null ? view.form().status() : DraftFrame.status(problem),
                DraftTemplates::tryOut,
                draft,
                view,
                problem);
    }

    private Wording wording(Plan plan) {
        return new Wording(plan, frame.language());
    }
}
