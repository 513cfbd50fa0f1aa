package allot.web.decisions;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.form.FactsForm;
import allot.web.imports.Uploads;
import allot.web.messages.Messages;
import allot.web.search.SearchRows;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The form for a case's facts, and the trial that it leads to. */
@Path("/plans/{plan}")
@Authenticated
public class DecidePages {

    private final Plans plans;
    private final Pages pages;
    private final Trials trials;
    private final Decisions decisions;
    private final SearchRows finder;

    /**
     * The page of the form.
     *
     * @param supersedes the id of the decision that is being corrected, or empty
     * @param latest the id of the last decision of this kind, or empty
     */
    record DecideView(
            Plan plan,
            String title,
            String address,
            FactsForm form,
            Uploads uploads,
            String supersedes,
            String latest) {}

    DecidePages(Plans plans, Pages pages, Trials trials, Decisions decisions, SearchRows finder) {
        this.decisions = decisions;
        this.finder = finder;
        this.plans = plans;
        this.pages = pages;
        this.trials = trials;
    }

    @GET
    @Path("decide/{kind}")
    public Response form(@PathParam("plan") String planId, @PathParam("kind") String kindId) {
        Plan plan = plans.current(planId).plan();
        Kind kind = plan.kind(kindId);
        Wording wording = pages.wording(plan);
        String supersedes = pages.parameter("supersedes");
        String earlier = supersedes.isEmpty() ? pages.parameter("from") : supersedes;
        if (!earlier.isEmpty()) {
            JsonNode facts =
                    decisions.get(earlier, pages.caller().scope()).decided().facts();
            return show(plan, kind, FactsForm.filled(wording, kind, facts), supersedes);
        }
        FactsForm form = pages.parameter("example").isEmpty()
                ? FactsForm.blank(wording, kind)
                : FactsForm.filled(wording, kind, kind.example());
        return show(plan, kind, form, "");
    }

    @POST
    @Path("decide/{kind}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(
            @PathParam("plan") String planId, @PathParam("kind") String kindId, MultipartFormDataInput input) {
        Rulebook book = plans.current(planId);
        Plan plan = book.plan();
        Kind kind = plan.kind(kindId);
        Submission sent = new Submission(input);
        String supersedes = sent.value("supersedes");
        if (sent.action().equals("change")) {
            return show(plan, kind, FactsForm.filled(pages.wording(plan), kind, Trials.facts(sent)), supersedes);
        }
        FactsForm form = FactsForm.submitted(pages.wording(plan), kind, sent);
        boolean edited = form.edit(sent.action());
        Uploads uploads = new Uploads(plan, kind);
        return uploads.read(sent, form) || edited
                ? show(plan, kind, form, uploads, supersedes)
                : attempt(book, kind, form, supersedes);
    }

    /** The worked example or a scenario, decided. Any other trial has no address of its own. */
    @GET
    @Path("trial/{kind}")
    public Response example(@PathParam("plan") String planId, @PathParam("kind") String kindId) {
        Rulebook book = plans.current(planId);
        Kind kind = book.plan().kind(kindId);
        String scenario = pages.parameter("scenario");
        if (scenario.isEmpty() && pages.parameter("example").isEmpty()) {
            return Pages.goTo(Links.decide(planId, kindId));
        }
        JsonNode facts = scenario.isEmpty() ? kind.example() : scenario(book.plan(), kind, scenario);
        return attempt(book, kind, FactsForm.filled(pages.wording(book.plan()), kind, facts), "");
    }

    @POST
    @Path("trial/{kind}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response trial(
            @PathParam("plan") String plan, @PathParam("kind") String kind, MultipartFormDataInput input) {
        return trials.answer(plans.current(plan), kind, Links.trial(plan, kind), new Submission(input));
    }

    private Response attempt(Rulebook book, Kind kind, FactsForm form, String supersedes) {
        String address = Links.trial(book.plan().id(), kind.id());
        Optional<Refusal> anotherPeriod = anotherPeriod(form.typed("/" + Decision.PERIOD), supersedes);
        if (anotherPeriod.isPresent()) {
            form.refuse(anotherPeriod.get());
            return show(book.plan(), kind, form, supersedes);
        }
        return form.use(facts -> trials.show(book, kind.id(), facts, address, supersedes))
                .orElseGet(() -> show(book.plan(), kind, form, supersedes));
    }

    /** A correction of another period would supersede the wrong decision for good. */
    private Optional<Refusal> anotherPeriod(String chosen, String supersedes) {
        if (supersedes.isEmpty() || chosen.isEmpty()) {
            return Optional.empty();
        }
        JsonNode corrected =
                decisions.get(supersedes, pages.caller().scope()).decided().facts();
        return Optional.of(corrected.path(Decision.PERIOD).asText())
                .filter(period -> !period.isEmpty() && !period.equals(chosen))
                .map(period -> new Refusal(
                        Refusal.Reason.INVALID,
                        "another-period",
                        Bilingual.in(language -> Messages.form(language).decideCorrectsAnotherPeriod(period))));
    }

    private Response show(Plan plan, Kind kind, FactsForm form, String supersedes) {
        return show(plan, kind, form, new Uploads(plan, kind), supersedes);
    }

    private Response show(Plan plan, Kind kind, FactsForm form, Uploads uploads, String supersedes) {
        String title = ShownDecision.title(pages.wording(plan), kind.id(), "");
        return pages.show(
                uploads.refused() ? 422 : form.status(),
                DecisionTemplates::decide,
                new DecideView(
                        plan,
                        title,
                        Links.decide(plan.id(), kind.id()),
                        form,
                        uploads,
                        supersedes,
                        latest(plan, kind)));
    }

    private String latest(Plan plan, Kind kind) {
        return finder.find(Map.of("plan", plan.id(), "kind", kind.id()), 1).rows().stream()
                .map(row -> row.summary().id())
                .findFirst()
                .orElse("");
    }

    /** Scenarios are numbered from 1 within their kind, in the order of their files. */
    private static JsonNode scenario(Plan plan, Kind kind, String number) {
        List<JsonNode> all = plan.scenarios().values().stream()
                .filter(suite -> suite.kind().equals(kind.id()))
                .flatMap(suite -> suite.scenarios().stream().map(suite::factsOf))
                .toList();
        if (!number.matches("[1-9][0-9]{0,5}") || Integer.parseInt(number) > all.size()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-scenario",
                    Bilingual.in(language -> Messages.form(language).decideNoSuchScenario()));
        }
        return all.get(Integer.parseInt(number) - 1);
    }
}
