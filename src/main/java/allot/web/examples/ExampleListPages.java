package allot.web.examples;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.examples.Example;
import allot.authoring.examples.Examples;
import allot.authoring.examples.UnreachedRow;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.own.OwnPlan;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** An own plan's examples, each with whether the plan agrees, and the cases that Allot proposes besides. */
@Path("/drafts")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class ExampleListPages {
    private final DraftFrame frame;
    private final Drafts drafts;
    private final Examples examples;

    /** {@code verdict} is null where the plan cannot decide it yet. */
    record Entry(Example example, String kind, @Nullable Verdict verdict) {}

    record Listing(List<Entry> entries, boolean whole, int unreached) {
        public long disagreeing() {
            return entries.stream()
                    .filter(entry -> entry.verdict() != null && !entry.verdict().agrees())
                    .count();
        }
    }

    ExampleListPages(DraftFrame frame, Drafts drafts, Examples examples) {
        this.frame = frame;
        this.drafts = drafts;
        this.examples = examples;
    }

    @GET
    @Path("{id}/examples")
    public Response examples(@PathParam("id") String id) {
        return show(id, null);
    }

    @POST
    @Path("{id}/examples")
    @RolesAllowed({LEGAL, ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response remove(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Examples.Opened opened = new Examples.Opened(sent.value("example"), sent.value("version"));
        return frame.merging(
                id,
                sent,
                choices -> DraftFrame.saved(examples.remove(id, opened, choices, frame.caller()), "/examples"),
                refusal -> show(id, refusal));
    }

    @GET
    @Path("{id}/proposals")
    public Response proposals(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        return book.plan().own() == null
                ? toScenarios(draft)
                : frame.show(
                        ExampleTemplates::proposals,
                        draft,
                        ProposalsView.of(examples.proposals(book), new Wording(book.plan(), frame.language())));
    }

    /** A plan with DRL has scenarios that expect more than steps' values. */
    static Response toScenarios(Draft draft) {
        return Pages.goTo(DraftFrame.address(draft.id()) + "/scenarios");
    }

    static boolean isWhole(Plan plan) {
        return plan.own() != null && plan.own().faults().isEmpty();
    }

    private Response show(String id, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        Plan plan = book.plan();
        OwnPlan own = plan.own();
        if (own == null) {
            return toScenarios(draft);
        }
        Wording wording = new Wording(plan, frame.language());
        List<Entry> entries = new ArrayList<>();
        List<ScenarioRun> runs = new ArrayList<>();
        for (Example example : Example.in(plan)) {
            Verdict verdict = null;
            if (isWhole(plan) && plan.kinds().containsKey(example.kind())) {
                ScenarioRun run = examples.run(book, example);
                runs.add(run);
                verdict = Verdict.of(run, new AnswerWords(own.chain(example.kind()), wording));
            }
            entries.add(
                    new Entry(example, plan.vocabulary().choice(example.kind()).in(frame.language()), verdict));
        }
        Listing listing =
                new Listing(entries, isWhole(plan), UnreachedRow.in(plan, runs).size());
        return frame.show(ExampleTemplates::examples, draft, listing, problem);
    }
}
