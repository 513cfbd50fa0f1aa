package allot.engine;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.drl.Deciding;
import allot.engine.drl.Document;
import allot.engine.drl.Move;
import allot.engine.drl.Row;
import allot.engine.drools.FactBinder;
import allot.engine.drools.FactClass;
import allot.engine.drools.RuleSet;
import allot.engine.facts.FactsValidator;
import allot.engine.movements.Moves;
import allot.engine.movements.RuleMoves;
import allot.engine.recall.JsonDocument;
import allot.engine.steps.StepRun;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.own.OwnPlan;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;

/** One run of a kind's rules on valid facts. It listens to the engine, so that whatever fires is on the trace. */
final class Evaluation extends DefaultAgendaEventListener implements Deciding {
    /** Far more than any plan needs, and few enough that a rule which loops is stopped at once. */
    private static final int MOST_FIRINGS = 5_000;

    private static final int MOST_FIRINGS_PER_FACT = 100;
    private static final Logger LOG = Logger.getLogger(Evaluation.class.getName());

    private final Rulebook book;
    private final Plan plan;
    private final Kind kind;
    private final String text;
    private final RuleSet rules;
    private final Trace trace = new Trace();
    private final FactClass reading;
    private final Readings readings;
    private final Obstacles obstacles;
    private final Set<String> fired = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Map<List<Object>, List<Row>>> consulted = new HashMap<>();
    private final KieSession session;
    private final boolean entering;
    private final RuleMoves moves;
    private final Function<JsonNode, Attempt> afresh;
    private JsonNode facts = Json.object();
    private Function<Result, Moves> moving;
    private String lastClause = "";
    private @Nullable Firing firing;
    private Runnable steps = () -> {};
    private UnaryOperator<ObjectNode> completion = result -> result;

    Evaluation(
            Rulebook book,
            Kind kind,
            String text,
            Map<String, String> otherReadings,
            @Nullable String period,
            boolean entering) {
        this.book = book;
        this.entering = entering;
        this.moves = new RuleMoves(book.plan().clauses().keySet(), period);
        this.moving = result -> moves.moves();
        this.afresh = other -> new Evaluation(book, kind, text, otherReadings, period, false).run(other);
        this.plan = book.plan();
        this.kind = kind;
        this.text = text;
        this.rules = book.ruleSet(kind);
        this.session = rules.newSession();
        this.reading = rules.type("Reading");
        this.obstacles = new Obstacles(rules);
        this.readings = new Readings(book, otherReadings, trace);
    }

    Attempt run(JsonNode valid) {
        try {
            fire(valid);
            ObjectNode decision = Json.object().put("plan", plan.id()).put("kind", kind.id());
            kind.period(valid).ifPresent(period -> decision.put("period", period));
            decision.put("asOf", plan.asOf(valid).toString())
                    .put("text", text)
                    .put("revision", plan.revision().id());
            decision.set("result", completion.apply(result()));
            if (entering) {
                decision.setAll(moving.apply(new Decision(decision).result()).toJson());
            }
            decision.set("warnings", trace.warnings());
            ArrayNode reliedOn = readings.reliedOn();
            decision.set("readings", reliedOn);
            ArrayNode steps = trace.toJson();
            reliedOn.forEach(each ->
                    fired.add(steps.path(each.path("step").asInt()).path("rule").asText()));
            return new Attempt(decision.set("trace", steps), null, steps, fired);
        } catch (RuntimeException e) {
            return new Attempt(null, refusalIn(e), trace.toJson(), fired);
        } finally {
            session.dispose();
        }
    }

    private ObjectNode result() {
        ObjectNode result = new ResultReader(rules, plan.vocabulary(), trace).read(session);
        if (book.isStrict() && plan.own() == null) {
            ResultGuards.noNegativeCount(result, plan.vocabulary());
            ResultGuards.everyEffectTakenUp(new Result(result), rules, session);
        }
        return result;
    }

    private void fire(JsonNode valid) {
        facts = valid;
        session.setGlobal("decision", this);
        session.addEventListener(this);
        plan.openPoints()
                .keySet()
                .forEach(id -> session.insert(reading.create(Map.of("id", id, "choice", readings.choice(id)))));
        Objects.requireNonNullElse(plan.manifest().steps(), Map.<String, String>of())
                .forEach((step, table) ->
                        session.insert(rules.type("Step").create(Map.of("name", step, "table", table))));
        OwnPlan own = plan.own();
        if (own == null) {
            FactBinder.bind(rules, kind.facts(), valid, text, book.isStrict()).forEach(session::insert);
            FactBinder.amendedText(rules, plan.manifest(), text).ifPresent(session::insert);
            if (entering && rules.declares(RuleMoves.ENTERING)) {
                session.insert(rules.type(RuleMoves.ENTERING).create());
            }
        } else {
            steps = () -> take(new StepRun(plan, own, kind.id()), valid);
        }
        // Once a fact is invalid, only the rules that look for more invalid facts go on.
        int most =
                MOST_FIRINGS + MOST_FIRINGS_PER_FACT * (own == null ? (int) session.getFactCount() : Limits.LIST_ITEMS);
        int firings = session.fireAllRules(
                match -> faults.isEmpty() || rules.ruleOf(match).invalidAt() != null, most);
        if (!faults.isEmpty()) {
            throw Refusal.invalid(FactsValidator.CODE, faults);
        }
        if (firings >= most) {
            throw Undecidable.in(current().rule.id(), "it keeps firing.", "uruchamia się bez końca.");
        }
    }

    private void take(StepRun run, JsonNode valid) {
        try {
            run.run(valid, key -> key.equals(Decision.TEXT) ? text : readings.choice(key))
                    .forEach(fact -> session.insert(rules.type(fact.type()).create(fact.fields())));
        } finally {
            trace.open(run.trace(), run.warnings());
            fired.addAll(run.fired());
        }
        run.readings().forEach(readings::relyOn);
        completion = run::completed;
        moving = result -> run.moves(valid, result);
    }

    private Refusal refusalIn(RuntimeException thrown) {
        Throwable cause = thrown;
        while (!(cause instanceof Refusal) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof Refusal refusal) {
            return faults.isEmpty() ? refusal : Refusal.invalid(FactsValidator.CODE, faults);
        }
        LOG.log(Level.FINE, "A rule failed.", thrown);
        return faults.isEmpty()
                ? Undecidable.in(firing == null ? kind.id() : firing.rule.id(), "%s", "%s", cause.toString())
                : Refusal.invalid(FactsValidator.CODE, faults);
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        Match match = event.getMatch();
        firing = new Firing(rules, match);
        lastClause = entering ? book.clauseOf(firing.rule, kind) : "";
        fired.add(firing.rule.id());
        for (Object fact : match.getObjects()) {
            if (fact != null && fact.getClass() == reading.javaClass()) {
                readings.relyOn(String.valueOf(reading.get(fact, "id")));
            }
        }
    }

    /** A rule without a sentence of its own speaks through the rows that it consults. */
    @Override
    public void afterMatchFired(AfterMatchFiredEvent event) {
        Firing done = current();
        if (!plan.sentences().containsKey(done.rule.id())) {
            if (!done.consultedTable) {
                throw Undecidable.in(done.rule.id(), "it has no sentence.", "nie ma zdania.");
            }
        } else {
            speak(done);
        }
        obstacles.explainNew(session);
        moves.settle(lastClause);
    }

    private void speak(Firing done) {
        FiredStep step = done.step(done.clause != null ? done.clause : book.clauseOf(done.rule, kind));
        if (!plan.clauses().containsKey(step.clause())) {
            throw Undecidable.in(
                    step.rule(), "it cites no clause of the plan.", "nie powołuje żadnego postanowienia planu.");
        }
        record(step, done.rule.warning(), done.rule.refusal());
        String pointer = done.rule.invalidAt();
        if (pointer != null) {
            faults.add(new Fault(pointer.replace("{at}", String.valueOf(done.inputs.get("at"))), sentence(step)));
        }
    }

    @Override
    public Row table(String id, Object... namesAndValues) {
        List<Row> rows = rows(id, namesAndValues);
        if (rows.size() != 1) {
            throw Undecidable.in(
                    id, "%s rows apply, not one.", "liczba pasujących wierszy to %s, a nie jeden.", rows.size());
        }
        return rows.get(0);
    }

    @Override
    public List<Row> rows(String id, Object... namesAndValues) {
        List<Row> rows = lookUp(id, namesAndValues);
        rows.forEach(this::cite);
        return rows;
    }

    @Override
    public List<Row> lookUp(String id, Object... namesAndValues) {
        current().consultedTable = true;
        ReadyTable table = book.table(id);
        List<Object> inputs = table.inputs(name -> {
            if (plan.openPoints().containsKey(name)) {
                return readings.choice(name);
            }
            boolean ofRegulation =
                    name.equals(Decision.TEXT) && !(book.isStrict() && FactBinder.hasFact(kind.facts(), name));
            return ofRegulation ? text : current().offered(name, namesAndValues);
        });
        return consulted
                .computeIfAbsent(id, key -> new HashMap<>())
                .computeIfAbsent(inputs, key -> List.copyOf(table.apply(inputs)));
    }

    @Override
    public Row cite(Row cited) {
        AppliedRow row = (AppliedRow) cited;
        if (!plan.clauses().containsKey(row.getClause())) {
            throw book.table(row.getTable()).withoutClause(row.row());
        }
        current().consultedTable = true;
        readings.relyOnThoseIn(row);
        FiredStep step = row.step(current().rule.id(), current().subject);
        fired.add(step.rule());
        record(step, flag(row, "warning"), flag(row, "refusal"));
        return row;
    }

    @Override
    public void takeSteps() {
        current().consultedTable = true;
        steps.run();
    }

    @Override
    public void under(String clause) {
        current().clause = clause;
    }

    @Override
    public long placeOf(Object fact) {
        return session.getFactHandle(fact).getId();
    }

    @Override
    public void insertAll(List<?> more) {
        more.forEach(session::insert);
    }

    @Override
    public <T> T gives(String name, T value) {
        // Fails here, in the rule at fault, if the value is null or binary floating point.
        Json.value(value);
        current().outputs.put(name, value);
        return value;
    }

    @Override
    public long gives(String name, long count) {
        current().outputs.put(name, count);
        return count;
    }

    @Override
    public @Nullable Document resultWithout(List<String> pointers) {
        return pointers.isEmpty() ? new JsonDocument(result(), "") : FewerFacts.result(facts, pointers, afresh);
    }

    @Override
    public Move move(String who, String pool, long units, String from, String to, @Nullable LocalDate on) {
        return moves.move(who, pool, units, from, to, on);
    }

    @Override
    public Move moveRest(String who, String pool, String from, String to, @Nullable LocalDate on) {
        return moves.moveRest(who, pool, from, to, on);
    }

    @Override
    public void split(LocalDate on, long sharesBefore, long sharesAfter, boolean keepsPrices) {
        moves.split(on, sharesBefore, sharesAfter, keepsPrices);
    }

    @Override
    public void limitPool(String pool, long units, LocalDate countedOn) {
        moves.limitPool(pool, units, countedOn);
    }

    private void record(FiredStep step, @Nullable String warning, @Nullable String refusal) {
        int index = trace.add(step);
        obstacles.recorded(index, step.clause());
        lastClause = step.clause();
        if (current().rule.isReason()) {
            trace.giveAsReason(index);
        }
        if (warning != null) {
            trace.warn(warning, index);
        }
        if (refusal != null) {
            throw new Refusal(Refusal.Reason.INVALID, refusal, sentence(step), step.clause(), List.of());
        }
    }

    private static @Nullable String flag(AppliedRow row, String column) {
        return row.outputs().get(column) instanceof String code && !code.equals(Table.NO_FLAG) ? code : null;
    }

    private Bilingual sentence(FiredStep step) {
        JsonNode json = step.toJson();
        return Bilingual.in(language -> new TraceStep(json).sentence(new Wording(plan, language)));
    }

    private Firing current() {
        return Objects.requireNonNull(firing);
    }
}
