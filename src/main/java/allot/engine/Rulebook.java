package allot.engine;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.decision.Alternative;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.engine.decision.TraceStep;
import allot.engine.decision.UsedReading;
import allot.engine.drl.Row;
import allot.engine.drools.DrlCompiler;
import allot.engine.drools.DrlRule;
import allot.engine.drools.ResultSchema;
import allot.engine.drools.RuleSet;
import allot.engine.drools.RulesClassLoader;
import allot.engine.facts.FactsValidator;
import allot.engine.facts.ImportWarning;
import allot.engine.recall.RegisterRules;
import allot.plan.Kind;
import allot.plan.Manifest;
import allot.plan.Manifest.OpenPoint;
import allot.plan.Plan;
import allot.plan.RevisionFormat;
import allot.plan.formula.Formula;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnSchemas;
import allot.plan.own.StepsFile;
import allot.plan.own.chain.Step;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A revision that is ready to decide. A decision is a pure function of the facts and this. */
public final class Rulebook {
    private final Plan plan;
    private final Engine engine;
    private final boolean strict;
    private final Map<String, FactsValidator> validators = new ConcurrentHashMap<>();
    private final Map<String, RuleSet> ruleSets = new ConcurrentHashMap<>();
    private final Map<String, ReadyTable> tables = new ConcurrentHashMap<>();
    private final Map<String, String> closingClauses = new ConcurrentHashMap<>();
    private final Map<String, AppliedRow> readings = new ConcurrentHashMap<>();
    private volatile @Nullable RegisterRules register;

    Rulebook(Plan plan, Engine engine) {
        this.plan = plan;
        this.engine = engine;
        this.strict = RevisionFormat.of(plan.revision()) >= RevisionFormat.STRICT;
    }

    public Plan plan() {
        return plan;
    }

    /**
     * The decision, without words: {@link Wording#decision} adds them.
     *
     * @throws Refusal where the facts are invalid, break the regulation, or fall outside the rules
     */
    public ObjectNode decide(String kind, JsonNode facts) {
        return attempt(kind, facts, Map.of()).decisionOrRefusal();
    }

    /** Decides, with some open points read otherwise than the readings table says, and keeps what fired either way. */
    public Attempt attempt(String kind, JsonNode facts, Map<String, String> otherReadings) {
        return attempt(kind, facts, otherReadings, false);
    }

    /** With {@code entering}, the rules make the decision's {@link Moves} too. Its result is the same either way. */
    public Attempt attempt(String kindId, JsonNode facts, Map<String, String> otherReadings, boolean entering) {
        Kind kind = plan.kind(kindId);
        JsonNode valid;
        String text;
        try {
            plan.whole();
            valid = validator(kind).validated(facts);
            text = plan.text(kind.period(valid), plan.asOf(valid)).id();
        } catch (Refusal refusal) {
            return new Attempt(null, refusal, Json.array(), Set.of());
        }
        return RulesClassLoader.inContext(() -> new Evaluation(
                                this,
                                kind,
                                text,
                                otherReadings,
                                kind.period(valid).orElse(null),
                                entering)
                        .run(valid))
                .warnedOf(ImportWarning.in(facts, kind.facts()));
    }

    /** For each reading that a decision on these facts relied on, what each other reading would change. */
    public List<Alternative> alternatives(Decision decision, JsonNode facts) {
        List<Alternative> alternatives = new ArrayList<>();
        for (UsedReading followed : decision.readings()) {
            for (String other : openPoint(followed.id()).choices()) {
                if (!other.equals(followed.reading())) {
                    Attempt attempt = attempt(decision.kind(), facts, Map.of(followed.id(), other));
                    alternatives.add(new Alternative(followed, other, Difference.between(decision.result(), attempt)));
                }
            }
        }
        return alternatives;
    }

    /** The facts with every decimal as a number, or a refusal that lists their faults. */
    public JsonNode validated(String kind, JsonNode facts) {
        return validator(plan.kind(kind)).validated(facts);
    }

    public RegisterRules register() {
        RegisterRules known = register;
        if (known == null) {
            known = new RegisterRules(this, engine::compile);
            register = known;
        }
        return known;
    }

    /** The rows of one table that apply to these inputs and the plan's readings; with no text among them, the latest. */
    public List<Row> rows(String table, Map<String, Object> inputs) {
        Map<String, Object> given = new HashMap<>(inputs);
        plan.manifest().texts().stream()
                .max(Comparator.comparing(Manifest.RegulationText::takesEffect))
                .ifPresent(latest -> given.putIfAbsent(Decision.TEXT, latest.id()));
        return List.copyOf(
                table(table).apply(name -> plan.openPoints().containsKey(name) ? reading(name) : given.get(name)));
    }

    /** How the readings table reads an open point. */
    public String reading(String openPoint) {
        return readingRow(openPoint).text("reading");
    }

    /** Every DRL rule and own step that some kind uses, then every table row. Compiles the DRL. */
    public List<RuleInfo> rules() {
        Map<String, RuleInfo> rules = new LinkedHashMap<>();
        for (Kind kind : plan.kinds().values()) {
            ruleSet(kind).rules().forEach(rule -> rules.putIfAbsent(rule.id(), rule.info(clauseOf(rule, kind))));
            Stream.ofNullable(plan.own())
                    .flatMap(own -> own.chain(kind.id()).steps().stream())
                    .filter(step -> step.table() == null)
                    .forEach(step -> rules.put(
                            step.rule(),
                            new RuleInfo(
                                    step.rule(),
                                    TraceStep.OF_STEP,
                                    step.clause(),
                                    plan.id() + "/" + StepsFile.NAME,
                                    step.entry().name(),
                                    step.gives().equals(Set.of(Gives.REFUSAL)))));
        }
        for (Table table : plan.tables().values()) {
            table.rows()
                    .forEach(row -> rules.put(
                            table.ruleId(row),
                            new RuleInfo(
                                    table.ruleId(row),
                                    "dmn",
                                    clauseOf(table, row),
                                    plan.pathOf(table),
                                    null,
                                    refuses(table, row))));
        }
        return List.copyOf(rules.values());
    }

    private boolean refuses(Table table, Table.Row row) {
        int column = table.outputAt("refusal");
        return plan.own() == null
                && column >= 0
                && row.results().get(column) instanceof Formula.Literal code
                && !code.value().equals(Table.NO_FLAG);
    }

    /** The JSON Schema of a kind's result. Compiles its DRL. */
    public ObjectNode resultSchema(Kind kind) {
        ResultSchema schema = new ResultSchema(ruleSet(kind));
        OwnPlan own = plan.own();
        return own == null ? schema.toJson() : schema.toJson(new OwnSchemas(own.file(), own.chain(kind.id())));
    }

    /** Compiles all that a kind needs besides its tables. */
    public void compile(Kind kind) {
        validator(kind);
        ruleSet(kind);
    }

    /** Compiles everything now, so that no decision waits and a broken file shows at once. */
    public Rulebook compiled() {
        plan.whole().kinds().values().forEach(this::compile);
        plan.tables().keySet().stream()
                .filter(id -> plan.own() == null || id.equals(Plan.READINGS))
                .forEach(this::table);
        register().compile();
        return this;
    }

    /** The trace steps of one table on these inputs, with nothing else evaluated. */
    public ArrayNode consult(String table, Map<String, Object> inputs) {
        Trace trace = new Trace();
        table(table).apply(inputs::get).forEach(row -> trace.add(row.step(null, Subject.NONE)));
        return trace.toJson();
    }

    /** In an own plan, the common rules cite the clause of the step that they act on. */
    String clauseOf(DrlRule rule, Kind kind) {
        OwnPlan own = plan.own();
        return own == null
                ? rule.clauseIn(plan)
                : closingClauses.computeIfAbsent(
                        kind.id(),
                        id -> own.closingClause(id)
                                .orElse(plan.manifest().texts().get(0).clause()));
    }

    /** A row of an own plan that cites none has that of the step which consults it. */
    private String clauseOf(Table table, Table.Row row) {
        return !row.clause().isEmpty()
                ? row.clause()
                : Stream.ofNullable(plan.own())
                        .flatMap(own -> own.chains().values().stream())
                        .flatMap(chain -> chain.steps().stream())
                        .filter(step -> step.table() != null
                                && step.table().table().id().equals(table.id()))
                        .map(Step::clause)
                        .findFirst()
                        .orElse("");
    }

    /** See {@link RevisionFormat#STRICT}. */
    boolean isStrict() {
        return strict;
    }

    OpenPoint openPoint(String id) {
        return Objects.requireNonNull(plan.openPoints().get(id), id);
    }

    AppliedRow readingRow(String openPoint) {
        return readings.computeIfAbsent(
                openPoint, id -> table(Plan.READINGS).apply(name -> id).get(0));
    }

    /** The compiled DRL of a kind. */
    public RuleSet ruleSet(Kind kind) {
        return ruleSets.computeIfAbsent(kind.id(), id -> engine.compile(DrlCompiler.of(plan, kind)));
    }

    ReadyTable table(String id) {
        return tables.computeIfAbsent(id, key -> new ReadyTable(plan.table(id), plan, strict));
    }

    private FactsValidator validator(Kind kind) {
        return validators.computeIfAbsent(kind.id(), id -> new FactsValidator(kind));
    }
}
