package allot.web.register.entering;

import allot.access.ReadScope;
import allot.access.Roles;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.decisions.Decisions;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.decisions.register.TriedEntry;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.files.imports.roster.Roster;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.register.Register;
import allot.register.reports.Holdings;
import allot.register.reports.RegisterQuery;
import allot.register.reports.RegisterReports;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.decisions.ShownDecision;
import allot.web.form.FactsForm;
import allot.web.messages.Messages;
import allot.web.register.RegisterLinks;
import allot.web.register.RegisterScreens;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Enters a round's acceptances or exercises from one list or spreadsheet. */
@Path("/plans/{plan}/register/round/{kind}")
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class RoundPage {
    private static final int MOST_ROWS = 500;
    private static final int LOTS_ASKED_ABOUT = 8;
    private static final String FILL = "fill:";

    private final RegisterScreens screens;
    private final RegisterReports reports;
    private final Register register;
    private final Decisions decisions;
    private final EnteringForms forms;
    private final Capacity capacity;
    private final Pages pages;

    /** One request's work on the form, which is also what the page shows. */
    static final class Round {
        public final String title;
        public final String address;
        public final List<String> periods;

        /** The facts that the form leaves to the register. They are settled when it is first drawn. */
        public final List<String> known;

        /** Part of each row's idempotency key. */
        public String key;

        public FactsForm form;
        public List<RoundRow> tried = List.of();
        public List<RoundRow> entered = List.of();
        public String shown = "";
        public boolean changed;

        private final Rulebook book;
        private final RoundForm shape;

        private Round(Rulebook book, CaseKeys keys, List<String> known, List<String> periods, Wording wording) {
            this.book = book;
            this.known = known;
            this.periods = periods;
            this.shape = RoundForm.of(keys, known);
            this.title = ShownDecision.title(wording, keys.kind().id(), "");
            this.address = new RegisterLinks(keys.plan()).round(keys.kind().id());
            this.key = UUID.randomUUID().toString();
            this.form = FactsForm.blank(wording, shape.kind());
        }

        public boolean isEnterable() {
            return !tried.isEmpty()
                    && tried.stream().allMatch(row -> row.refusal().isEmpty());
        }
    }

    RoundPage(
            RegisterScreens screens,
            RegisterReports reports,
            Register register,
            Decisions decisions,
            EnteringForms forms,
            Capacity capacity,
            Pages pages) {
        this.forms = forms;
        this.screens = screens;
        this.reports = reports;
        this.register = register;
        this.decisions = decisions;
        this.capacity = capacity;
        this.pages = pages;
    }

    @GET
    public Response form(@PathParam("plan") String plan, @PathParam("kind") String kind) {
        Rulebook book = screens.open(plan);
        CaseKeys keys = CaseKeys.of(book, book.plan().kind(kind));
        return keys.isPersonal() ? show(round(book, keys, knownOfAnyone(keys))) : Pages.goTo(Links.decide(plan, kind));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(
            @PathParam("plan") String plan, @PathParam("kind") String kind, MultipartFormDataInput input) {
        Rulebook book = screens.open(plan);
        CaseKeys keys = CaseKeys.of(book, book.plan().kind(kind));
        if (!keys.isPersonal()) {
            return Pages.goTo(Links.decide(plan, kind));
        }
        Submission sent = new Submission(input);
        Round round = round(book, keys, sent.values("known"));
        round.key = sent.value("key");
        round.form = FactsForm.submitted(pages.wording(book.plan()), round.shape.kind(), sent);
        if (sent.action().startsWith(FILL) || sent.action().equals("import")) {
            fill(round, sent);
        } else if (!round.form.edit(sent.action())) {
            round.form.use(typed -> capacity.claiming(Weight.LONG, () -> decide(round, typed, sent)));
        }
        return show(round);
    }

    private void fill(Round round, Submission sent) {
        Plan plan = round.book.plan();
        try {
            ArrayNode rows;
            if (sent.action().startsWith(FILL)) {
                Optional<LocalDate> day = EnteringForms.typedDay(round.form.typed("/" + Decision.AS_OF));
                Holdings holdings =
                        reports.holdings(new RegisterQuery(plan.id(), null, null), day.orElse(LocalDate.MAX));
                rows = round.shape.rowsOf(
                        holdings,
                        day.isPresent(),
                        sent.action().substring(FILL.length()),
                        register.roll(plan.id()),
                        pages.language());
            } else {
                Submission.Upload file = sent.uploads("file", Spreadsheet.MOST_BYTES).stream()
                        .findFirst()
                        .orElseThrow(() -> RoundChecks.refusal(
                                language -> Messages.common(language).chooseFileFirst()));
                Roster roster = Roster.read(plan, round.shape.kind(), file.bytes());
                rows = roster.participants();
                round.form.dropImportWarnings(Roster.FACT);
                round.form.addImportWarnings(roster.importWarnings());
            }
            requireFew(rows.size());
            round.form.fill(RoundForm.ROWS, rows);
        } catch (Refusal refusal) {
            round.form.refuse(refusal);
        }
    }

    private Round decide(Round round, JsonNode typed, Submission sent) {
        List<JsonNode> cases = round.shape.cases(typed);
        if (cases.isEmpty()) {
            throw RoundChecks.refusal(language -> Messages.register(language).roundNoRows());
        }
        requireFew(cases.size());
        Wording wording =
                pages.wording(round.book.plan()).ofFacts(round.shape.kind().id());
        ReadScope scope = pages.caller().scope();
        RoundChecks checks = new RoundChecks(register.roll(round.book.plan().id()));
        round.tried = each(round, cases, wording, (index, question) -> {
            checks.requireSamePerson(typed.path(Roster.FACT).path(index));
            TriedEntry tried = decisions.tryEntry(question, null, scope).orRefusal();
            checks.requireUnitsLeft(tried);
            return RoundRow.of(index, tried.decided(), wording, "");
        });
        round.shown = Sha256.of(round.book.plan().revision().id() + cases + round.tried);
        round.changed = sent.action().equals("enter") && !round.shown.equals(sent.value("shown"));
        if (sent.action().equals("enter") && !round.changed && round.isEnterable()) {
            round.entered = each(round, cases, wording, (index, question) -> {
                String key = Sha256.of(round.key + "\n" + index + "\n" + question.facts());
                Recorded recorded =
                        decisions.record(question, new Filing(pages.caller().name(), null, null, key), scope);
                return RoundRow.of(
                        index, recorded.decided(), wording, recorded.summary().id());
            });
            round.tried = List.of();
            round.key = UUID.randomUUID().toString();
            round.form.fill(
                    RoundForm.ROWS,
                    Json.array()
                            .addAll(round.entered.stream()
                                    .filter(row -> !row.refusal().isEmpty())
                                    .map(row -> typed.path(Roster.FACT).get(row.number() - 1))
                                    .toList()));
        }
        return round;
    }

    private static List<RoundRow> each(
            Round round, List<JsonNode> cases, Wording wording, BiFunction<Integer, Question, RoundRow> deciding) {
        Plan plan = round.book.plan();
        List<RoundRow> rows = new ArrayList<>();
        for (JsonNode facts : cases) {
            try {
                rows.add(deciding.apply(
                        rows.size(),
                        new Question(
                                plan.id(),
                                round.shape.kind().id(),
                                facts,
                                plan.revision().id(),
                                true,
                                null,
                                null)));
            } catch (Refusal refusal) {
                rows.add(RoundRow.refused(rows.size(), facts, refusal, wording));
            }
        }
        return rows;
    }

    /** The register knows the same facts of everybody, as a rule, so it is asked about a few of its lots. */
    private List<String> knownOfAnyone(CaseKeys keys) {
        Set<String> known = new LinkedHashSet<>();
        reports.holdings(new RegisterQuery(keys.plan(), null, null), LocalDate.MAX).holders().stream()
                .flatMap(holder -> holder.lots().stream())
                .map(Holdings.LotBalances::lot)
                .limit(LOTS_ASKED_ABOUT)
                .forEach(lot -> keys.values(lot.participant(), lot).ifPresent(values -> {
                    ObjectNode facts = ((ObjectNode) Json.tree(values))
                            .put(
                                    Decision.AS_OF,
                                    forms.likelyDay(keys.plan(), lot.participant(), lot.period())
                                            .toString());
                    known.addAll(decisions
                            .known(keys.plan(), keys.kind().id(), facts, null)
                            .keySet());
                }));
        return List.copyOf(known);
    }

    private Round round(Rulebook book, CaseKeys keys, List<String> known) {
        List<String> periods = register.of(keys.plan()).standing(Keyword.ALLOCATION.en(), null, "").stream()
                .map(allocation -> Objects.toString(allocation.period(), ""))
                .sorted()
                .toList();
        return new Round(book, keys, known, periods, pages.wording(book.plan()));
    }

    private static void requireFew(int rows) {
        if (rows > MOST_ROWS) {
            throw RoundChecks.refusal(language -> Messages.register(language).roundTooMany(MOST_ROWS));
        }
    }

    private Response show(Round round) {
        round.form.annotate(new FactsForm.RowNotes(
                RoundForm.ROWS,
                Messages.register(pages.language()).movesTitle(),
                round.shape.holdings(round.form, register.of(round.book.plan().id()), pages.language())));
        return screens.show(round.form.status(), EnteringTemplates::round, round.book.plan(), roll -> round);
    }
}
