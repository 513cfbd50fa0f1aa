package allot.web.deciding;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.web.AboutPlan;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.decisions.Intent;
import allot.web.decisions.ShownDecision;
import allot.web.form.FactsForm;
import allot.web.imports.Uploads;
import allot.web.messages.Messages;
import allot.web.register.entering.EnteringForms;
import allot.web.search.SearchRows;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The form for a case's facts, and the trial that it leads to. */
@Path("/plans/{plan}")
@Authenticated
public class DecidePages {

    private final Plans plans;
    private final Pages pages;
    private final Trials trials;
    private final Decisions decisions;
    private final SearchRows finder;

    private final EnteringForms enteringForms;

    /**
     * The page of the form.
     *
     * @param fitted null outside the register
     * @param switchable whether the person may choose between the register and the outside of it
     * @param latest the id of the last decision of this kind, or empty
     */
    record DecideView(
            Plan plan,
            String title,
            String address,
            FactsForm form,
            Uploads uploads,
            Intent intent,
            EnteringForms.@Nullable Fitted fitted,
            boolean switchable,
            boolean restatable,
            String latest)
            implements AboutPlan {}

    /** A kind of a plan, with how its case is to be recorded. */
    private record Asked(Rulebook book, Kind kind, Intent intent, EnteringForms.@Nullable Fitted fitted) {
        /** With only the facts that the form has. */
        Kind form() {
            return fitted == null ? kind : fitted.kind();
        }
    }

    DecidePages(
            Plans plans,
            Pages pages,
            Trials trials,
            Decisions decisions,
            SearchRows finder,
            EnteringForms enteringForms) {
        this.decisions = decisions;
        this.finder = finder;
        this.plans = plans;
        this.pages = pages;
        this.trials = trials;
        this.enteringForms = enteringForms;
    }

    /** A case is entered in the register unless it is the worked example, whose people are invented. */
    @GET
    @Path("decide/{kind}")
    public Response form(@PathParam("plan") String planId, @PathParam("kind") String kindId) {
        Rulebook book = plans.current(planId);
        Kind kind = book.plan().kind(kindId);
        if (!pages.parameter("example").isEmpty()) {
            return filled(book, kind, Intent.OUTSIDE, kind.example());
        }
        Intent intent = new Intent(
                pages.parameter("supersedes"), !pages.parameter("register").equals("false"), "", "");
        String earlier = intent.supersedes().isEmpty() ? pages.parameter("from") : intent.supersedes();
        if (!earlier.isEmpty()) {
            Recorded recorded = decisions.get(earlier, pages.caller().scope());
            boolean staysOutside = !intent.supersedes().isEmpty()
                    && pages.parameter("register").isEmpty();
            return filled(book, kind, staysOutside ? intent.entering(false) : intent, recorded.factsAsSent());
        }
        ObjectNode keys = enteringForms.keysInAddress(book, kind);
        Asked asked = asked(book, kind, intent, name -> keys.path(name).asText(), name -> false);
        return Optional.of(asked)
                .filter(each -> each.intent().register())
                .flatMap(each -> enteringForms.askWhom(book, kind))
                .orElseGet(() -> show(asked, FactsForm.blank(pages.wording(book.plan()), asked.form(), keys)));
    }

    @POST
    @Path("decide/{kind}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(
            @PathParam("plan") String planId, @PathParam("kind") String kindId, MultipartFormDataInput input) {
        Rulebook book = plans.current(planId);
        Kind kind = book.plan().kind(kindId);
        Submission sent = new Submission(input);
        if (sent.action().equals("change")) {
            return filled(book, kind, Intent.of(sent), Trials.facts(sent));
        }
        boolean switches = List.of("inside", "outside").contains(sent.action());
        Intent intent = switches ? Intent.of(sent).entering(sent.action().equals("inside")) : Intent.of(sent);
        Asked asked = asked(book, kind, intent, name -> sent.value("/" + name), name -> sent.hasTextUnder("/" + name));
        FactsForm form = FactsForm.submitted(pages.wording(book.plan()), asked.form(), sent);
        boolean edited = form.edit(sent.action()) || switches;
        Uploads uploads = new Uploads(book.plan(), asked.form());
        return uploads.read(sent, form) || edited ? show(asked, form, uploads) : attempt(asked, form);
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
        return attempt(
                new Asked(book, kind, Intent.OUTSIDE, null), FactsForm.filled(pages.wording(book.plan()), kind, facts));
    }

    @POST
    @Path("trial/{kind}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response trial(
            @PathParam("plan") String plan, @PathParam("kind") String kind, MultipartFormDataInput input) {
        return trials.answer(plans.current(plan), kind, Links.trial(plan, kind), new Submission(input));
    }

    private Asked asked(Rulebook book, Kind kind, Intent wanted, UnaryOperator<String> typed, Predicate<String> kept) {
        Intent intent = trials.settled(
                wanted.entering(wanted.register() && book.register().hasMovements()));
        return new Asked(
                book,
                kind,
                intent,
                intent.register() ? enteringForms.fitted(book, kind, intent.corrected(), typed, kept) : null);
    }

    private Response filled(Rulebook book, Kind kind, Intent intent, JsonNode facts) {
        Asked asked = asked(book, kind, intent, name -> facts.path(name).asText(), name -> false);
        return show(asked, FactsForm.filled(pages.wording(book.plan()), asked.form(), facts));
    }

    private Response attempt(Asked asked, FactsForm form) {
        String kind = asked.kind().id();
        String address = Links.trial(asked.book().plan().id(), kind);
        Optional<Refusal> anotherPeriod =
                anotherPeriod(form.typed("/" + Decision.PERIOD), asked.intent().supersedes());
        anotherPeriod.ifPresent(form::refuse);
        return anotherPeriod.isPresent()
                ? show(asked, form)
                : form.use(facts -> trials.show(asked.book(), kind, facts, address, asked.intent()))
                        .orElseGet(() -> show(asked, form));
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

    private Response show(Asked asked, FactsForm form) {
        return show(asked, form, new Uploads(asked.book().plan(), asked.form()));
    }

    private Response show(Asked asked, FactsForm form, Uploads uploads) {
        Plan plan = asked.book().plan();
        String kind = asked.kind().id();
        Intent intent = asked.intent();
        return pages.show(
                uploads.refused() ? 422 : form.status(),
                DecidingTemplates::decide,
                new DecideView(
                        plan,
                        ShownDecision.title(pages.wording(plan), kind, ""),
                        Links.decide(plan.id(), kind),
                        form,
                        uploads,
                        intent,
                        asked.fitted(),
                        asked.book().register().hasMovements()
                                && !trials.settled(intent.entering(false)).register(),
                        intent.register() && kind.equals(Keyword.ALLOCATION.en()),
                        latest(plan, asked.kind())));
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
