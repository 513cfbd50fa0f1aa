package allot.web.examples;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.examples.Example;
import allot.authoring.examples.Examples;
import allot.authoring.examples.Examples.Opened;
import allot.authoring.examples.Proposals;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.notation.Words;
import allot.engine.Rulebook;
import allot.engine.check.ScenarioRun;
import allot.files.imports.roster.RosterTemplate;
import allot.http.Requests;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.own.Glossary;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import allot.web.form.FactsForm;
import allot.web.imports.Uploads;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** One example of an own plan: its facts, the lawyer's answer, and after those the plan's. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class ExamplePages {
    private static final Opened NEW = new Opened("", "");
    private static final int LONGEST_SUGGESTED_NAME = 190;

    private final DraftFrame frame;
    private final Drafts drafts;
    private final Examples examples;
    private final Pages pages;

    ExamplePages(DraftFrame frame, Drafts drafts, Examples examples, Pages pages) {
        this.frame = frame;
        this.drafts = drafts;
        this.examples = examples;
        this.pages = pages;
    }

    /** A saved example, a copy of one, a proposed case or an empty form. One that is gone leads to the list. */
    @GET
    @Path("{id}/example")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response form(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        Plan plan = book.plan();
        if (plan.own() == null) {
            return ExampleListPages.toScenarios(draft);
        }
        String template = pages.parameter("template");
        if (!template.isEmpty()) {
            RosterTemplate roster = new RosterTemplate(plan, frame.language());
            return Requests.send(template.endsWith(".csv") ? roster.csv() : roster.xlsx());
        }
        String proposal = pages.parameter("proposal");
        return (proposal.isEmpty() ? opened(draft, book) : proposed(draft, book, proposal))
                .map(form -> frame.show(ExampleTemplates::example, draft, form))
                .orElseGet(
                        () -> Pages.goTo(DraftFrame.address(id) + (proposal.isEmpty() ? "/examples" : "/proposals")));
    }

    @POST
    @Path("{id}/example")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        Plan plan = book.plan();
        if (plan.own() == null) {
            return ExampleListPages.toScenarios(draft);
        }
        Kind kind = plan.kind(sent.value("kind"));
        FactsForm facts = FactsForm.submitted(pages.wording(plan), kind, sent);
        List<String> people = new ArrayList<>(ExampleForm.people(facts));
        AnswerForm answer = AnswerForm.submitted(words(plan, kind.id()), sent, people);
        ExampleForm form = new ExampleForm(
                kind.id(),
                new Opened(sent.value("example"), sent.value("version")),
                sent.value("name"),
                sent.value("asked"),
                facts,
                uploads(draft, plan, kind),
                answer,
                null);
        boolean edited = facts.edit(sent.action()) || answer.edit(sent.action());
        if (form.uploads().read(sent, facts) || edited) {
            people.removeAll(Set.copyOf(ExampleForm.people(facts)));
            answer.forget(people);
            return frame.show(form.uploads().refused() ? 422 : 200, ExampleTemplates::example, draft, form, null);
        }
        return save(draft, book, form, sent);
    }

    private Response save(Draft draft, Rulebook book, ExampleForm form, Submission sent) {
        Optional<Example> before = Example.find(book.plan(), form.opened().key());
        Optional<JsonNode> facts = form.facts().use(typed -> {
            book.validated(form.kind(), typed);
            return typed;
        });
        Optional<Scenario> scenario = form.answer()
                .scenario(
                        name(form.name(), before),
                        facts.orElseGet(Json::object),
                        before.map(example -> example.scenario().readings()).orElse(null),
                        ExampleForm.people(form.facts()));
        if (facts.isEmpty() || scenario.isEmpty()) {
            return frame.show(422, ExampleTemplates::example, draft, form, null);
        }
        return frame.merging(
                draft.id(),
                sent,
                choices -> {
                    String key = examples.save(
                            draft.id(), form.opened(), form.kind(), scenario.get(), choices, frame.caller());
                    return Pages.goTo(Links.with(
                            address(draft, "example", key),
                            "proposed",
                            form.asked().isEmpty() ? "" : "true"));
                },
                refusal -> frame.show(ExampleTemplates::example, draft, form, refusal));
    }

    private Optional<ExampleForm> opened(Draft draft, Rulebook book) {
        Plan plan = book.plan();
        String copied = pages.parameter("copy");
        String key = copied.isEmpty() ? pages.parameter("example") : copied;
        if (key.isEmpty()) {
            Kind kind = plan.kind(
                    pages.parameter("kind").isEmpty()
                            ? plan.kinds().keySet().iterator().next()
                            : pages.parameter("kind"));
            return Optional.of(new ExampleForm(
                    kind.id(),
                    NEW,
                    numbered(plan),
                    "",
                    FactsForm.blank(pages.wording(plan), kind),
                    uploads(draft, plan, kind),
                    AnswerForm.blank(words(plan, kind.id())),
                    null));
        }
        return Example.find(plan, key)
                .filter(example -> plan.kinds().containsKey(example.kind()))
                .map(example -> copied.isEmpty()
                        ? saved(draft, book, example)
                        : like(draft, plan, example, example.facts(), numbered(plan), ""));
    }

    private ExampleForm saved(Draft draft, Rulebook book, Example example) {
        Plan plan = book.plan();
        Kind kind = plan.kind(example.kind());
        AnswerWords words = words(plan, kind.id());
        ScenarioRun run = examples.run(book, example);
        ExampleForm.Compared compared = new ExampleForm.Compared(
                Verdict.of(run, words),
                run.attempt().decision() == null || example.scenario().readings() != null
                        ? ""
                        : example.facts().toString(),
                !pages.parameter("proposed").isEmpty());
        return new ExampleForm(
                kind.id(),
                new Opened(example.key(), example.version()),
                example.name().in(frame.language()),
                "",
                FactsForm.filled(words.wording(), kind, example.facts()),
                uploads(draft, plan, kind),
                AnswerForm.filled(words, example.scenario()),
                ExampleListPages.isWhole(plan) ? compared : null);
    }

    private Optional<ExampleForm> proposed(Draft draft, Rulebook book, String key) {
        Plan plan = book.plan();
        Proposals proposals = examples.proposals(book);
        return (key.equals("next") ? proposals.all().findFirst() : proposals.find(key))
                .flatMap(proposal -> Example.find(plan, Example.keyOf(proposal.kind(), proposal.from()))
                        .map(from -> {
                            String changes = proposal.words(pages.wording(plan));
                            String asked = ProposalsView.origin(proposal, frame.language()) + " " + changes;
                            return like(draft, plan, from, proposal.facts(), freeName(plan, changes), asked);
                        }));
    }

    private ExampleForm like(Draft draft, Plan plan, Example other, JsonNode facts, String name, String asked) {
        Kind kind = plan.kind(other.kind());
        FactsForm form = FactsForm.filled(pages.wording(plan), kind, facts);
        AnswerForm answer = AnswerForm.like(words(plan, kind.id()), other.scenario(), ExampleForm.people(form));
        return new ExampleForm(kind.id(), NEW, name, asked, form, uploads(draft, plan, kind), answer, null);
    }

    private String numbered(Plan plan) {
        return freeName(
                plan,
                Messages.examples(frame.language()).listExample() + " "
                        + (Example.in(plan).size() + 1));
    }

    private String freeName(Plan plan, String wanted) {
        String name = Words.line(StringUtils.abbreviate(wanted, "…", LONGEST_SUGGESTED_NAME));
        Set<String> taken = Example.in(plan).stream()
                .map(example -> example.name().in(frame.language()))
                .collect(Collectors.toSet());
        String free = name;
        for (int copy = 2; taken.contains(free); copy++) {
            free = name + " (" + copy + ")";
        }
        return free;
    }

    /** A name that has been translated keeps its other language. */
    private Bilingual name(String typed, Optional<Example> before) {
        return before.map(Example::name)
                .filter(old -> !old.en().equals(old.pl()))
                .map(old -> typed.equals(old.en()) || typed.equals(old.pl())
                        ? old
                        : Bilingual.in(language -> language == frame.language() ? typed : old.in(language)))
                .orElse(new Bilingual(typed, typed));
    }

    static String address(Draft draft, String parameter, String value) {
        return Links.with(DraftFrame.address(draft.id()) + "/example", parameter, value);
    }

    private static Uploads uploads(Draft draft, Plan plan, Kind kind) {
        return new Uploads(plan, kind, address(draft, "template", Glossary.PARTICIPANTS));
    }

    private AnswerWords words(Plan plan, String kind) {
        return new AnswerWords(Objects.requireNonNull(plan.own()).chain(kind), pages.wording(plan));
    }
}
