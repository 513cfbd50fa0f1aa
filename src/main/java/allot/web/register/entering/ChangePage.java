package allot.web.register.entering;

import allot.access.Roles;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Decision;
import allot.engine.movements.Split;
import allot.engine.recall.RecalledFact;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.plan.own.Glossary;
import allot.register.Register;
import allot.register.Roll;
import allot.register.tables.EntryRow;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.deciding.Trials;
import allot.web.decisions.Intent;
import allot.web.form.FactsForm;
import allot.web.form.Need;
import allot.web.messages.Messages;
import allot.web.register.RegisterScreens;
import allot.web.register.ShareSplits;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** New facts about one person, such as an exit, which become a correction of the period's allocation. */
@Path("/plans/{plan}/register/change")
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class ChangePage {
    private static final String ALLOCATION = Keyword.ALLOCATION.en();

    private final RegisterScreens screens;
    private final Register register;
    private final Decisions decisions;
    private final Trials trials;
    private final Pages pages;
    private final ShareSplits splits;

    /** @param borrowed the labels of the facts that were filled in from another period */
    record ChangeView(
            String participant,
            String period,
            String address,
            FactsForm form,
            String borrowed,
            boolean otherPeriods,
            List<Split> splits) {}

    /** The person's row among the facts that the standing allocation was sent. */
    private record Subject(
            Rulebook book, Recorded allocation, ObjectNode facts, int row, Kind form, List<JsonNode> elsewhere) {
        ObjectNode person() {
            return (ObjectNode) facts.path(Glossary.PARTICIPANTS).get(row);
        }
    }

    ChangePage(
            RegisterScreens screens,
            Register register,
            Decisions decisions,
            Trials trials,
            Pages pages,
            ShareSplits splits) {
        this.splits = splits;
        this.screens = screens;
        this.register = register;
        this.decisions = decisions;
        this.trials = trials;
        this.pages = pages;
    }

    @GET
    public Response form(@PathParam("plan") String plan) {
        Subject subject = subject(plan);
        Wording wording = pages.wording(subject.book().plan()).ofFacts(ALLOCATION);
        ObjectNode filled = subject.person().deepCopy();
        List<String> borrowed = new ArrayList<>();
        for (Field fact : subject.form().facts().fields().values()) {
            subject.elsewhere().stream()
                    .filter(person -> person.has(fact.name()) && !filled.has(fact.name()) && isOfThePerson(fact))
                    .findFirst()
                    .ifPresent(person -> {
                        filled.set(fact.name(), person.path(fact.name()));
                        borrowed.add(
                                wording.plan().vocabulary().label(fact.name()).in(wording.language()));
                    });
        }
        return show(subject, FactsForm.filled(wording, subject.form(), filled), String.join(", ", borrowed));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(@PathParam("plan") String plan, MultipartFormDataInput input) {
        Subject subject = subject(plan);
        Submission sent = new Submission(input);
        Wording wording = pages.wording(subject.book().plan());
        if (sent.action().equals("change")) {
            JsonNode tried = Trials.facts(sent);
            ObjectNode typed = Json.object();
            People.factsOf(tried, pages.parameter("participant")).forEachEntry(typed::set);
            return show(
                    subject,
                    FactsForm.filled(wording, subject.form(), typed.set(Decision.AS_OF, tried.path(Decision.AS_OF))),
                    "");
        }
        FactsForm form = FactsForm.submitted(wording, subject.form(), sent);
        return form.edit(sent.action())
                ? show(subject, form, "")
                : form.use(typed -> trial(subject, typed)).orElseGet(() -> show(subject, form, ""));
    }

    /** An event, such as an exit, is true in every period. An amount is a period's own. */
    private static boolean isOfThePerson(Field fact) {
        return !fact.schema().path("x-ofPeriod").asBoolean()
                && (fact.type() == Field.Type.DAY || !fact.choices().isEmpty());
    }

    private Response trial(Subject subject, JsonNode typed) {
        Set<String> asked = subject.form().facts().fields().keySet();
        subject.person().remove(asked).setAll(typed.<ObjectNode>deepCopy().<ObjectNode>without(Decision.AS_OF));
        RecalledFact.put(subject.facts(), "/" + Decision.AS_OF, typed.path(Decision.AS_OF));
        try {
            return trials.show(
                    subject.book(),
                    ALLOCATION,
                    subject.facts(),
                    Links.trial(subject.book().plan().id(), ALLOCATION),
                    new Intent(subject.allocation().summary().id(), true, "", pages.parameter("participant")));
        } catch (Refusal refusal) {
            String row = "/" + Glossary.PARTICIPANTS + "/" + subject.row();
            List<Refusal.Fault> here = refusal.faults().stream()
                    .map(fault -> new Refusal.Fault(
                            Strings.CS.removeStart(fault.pointer(), row),
                            Bilingual.in(
                                    language -> fault.message().in(language).replace(row + "/", "/"))))
                    .filter(fault -> asked.contains(Strings.CS.removeStart(fault.pointer(), "/")))
                    .toList();
            throw new Refusal(refusal.reason(), refusal.code(), refusal.detail(), refusal.clause(), here);
        }
    }

    private Subject subject(String plan) {
        Rulebook book = screens.open(plan);
        String participant = pages.parameter("participant");
        Recorded allocation = null;
        List<JsonNode> elsewhere = new ArrayList<>();
        for (EntryRow entry : register.of(plan).standing(ALLOCATION, null, "")) {
            if (pages.parameter("period").equals(entry.period())) {
                allocation = decisions.get(entry.id(), pages.caller().scope());
            } else if (register.content(entry).people().contains(participant)) {
                elsewhere.add(0, People.factsOf(register.content(entry).facts(), participant));
            }
        }
        JsonNode facts = allocation == null ? Json.object() : allocation.factsAsSent();
        int row = facts.path(Glossary.PARTICIPANTS)
                .valueStream()
                .map(person -> person.path(Glossary.ID).asText())
                .toList()
                .indexOf(participant);
        if (allocation == null || row < 0) {
            throw Roll.unknown(participant);
        }
        Kind kind = book.plan().kind(ALLOCATION);
        Map<String, Field> all = kind.facts().fields();
        Field person = Objects.requireNonNull(all.get(Glossary.PARTICIPANTS)).element();
        List<Field> asked = Stream.concat(
                        Stream.ofNullable(all.get(Decision.AS_OF)),
                        person.fields().values().stream()
                                .filter(fact -> !fact.name().equals(Glossary.ID)
                                        && !fact.personal()
                                        && !FormKinds.isRecalled(fact)))
                .toList();
        ObjectNode form = FormKinds.object(asked, fact -> Need.of(fact, person));
        if (form.path("properties").path(Decision.AS_OF) instanceof ObjectNode asOf) {
            asOf.set("x-meaning", Json.tree(meaningOfAsOf(allocation)));
        }
        return new Subject(book, allocation, (ObjectNode) facts, row, FormKinds.like(kind, form), elsewhere);
    }

    /** The day decides which events count, so it is explained and never filled in. */
    private static Bilingual meaningOfAsOf(Recorded allocation) {
        LocalDate standing = allocation.decided().view().asOf();
        return Bilingual.in(language -> Messages.register(language).changeAsOf(language.day(standing)));
    }

    private Response show(Subject subject, FactsForm form, String borrowed) {
        return screens.show(
                form.status(),
                EnteringTemplates::change,
                subject.book().plan(),
                roll -> new ChangeView(
                        pages.parameter("participant"),
                        pages.parameter("period"),
                        pages.page().address(),
                        form,
                        borrowed,
                        !subject.elsewhere().isEmpty(),
                        splits.leftToRegister(subject.book().plan())));
    }
}
