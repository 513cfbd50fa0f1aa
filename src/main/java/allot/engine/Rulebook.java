package allot.engine;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.decision.Alternative;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.engine.decision.UsedReading;
import allot.engine.drools.ResultSchema;
import allot.engine.drools.RuleSet;
import allot.engine.drools.RulesClassLoader;
import allot.engine.facts.FactsValidator;
import allot.plan.Kind;
import allot.plan.Manifest.OpenPoint;
import allot.plan.Plan;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A revision that is ready to decide. A decision is a pure function of the facts and this. */
public final class Rulebook {
    private final Plan plan;
    private final Engine engine;
    private final Map<String, FactsValidator> validators = new ConcurrentHashMap<>();
    private final Map<String, RuleSet> ruleSets = new ConcurrentHashMap<>();
    private final Map<String, ReadyTable> tables = new ConcurrentHashMap<>();
    private final Map<String, AppliedRow> readings = new ConcurrentHashMap<>();

    Rulebook(Plan plan, Engine engine) {
        this.plan = plan;
        this.engine = engine;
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
    public Attempt attempt(String kindId, JsonNode facts, Map<String, String> otherReadings) {
        Kind kind = plan.kind(kindId);
        JsonNode valid;
        String text;
        try {
            valid = validator(kind).validated(facts);
            text = plan.text(
                            kind.period(valid),
                            LocalDate.parse(valid.path("asOf").asText()))
                    .id();
        } catch (Refusal refusal) {
            return new Attempt(null, refusal, Json.array(), Set.of());
        }
        return RulesClassLoader.inContext(() -> new Evaluation(this, kind, text, otherReadings).run(valid));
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

    /** How the readings table reads an open point. */
    public String reading(String openPoint) {
        return readingRow(openPoint).text("reading");
    }

    /** Every DRL rule that some kind uses, then every table row. Compiles the DRL. */
    public List<RuleInfo> rules() {
        Map<String, RuleInfo> rules = new LinkedHashMap<>();
        for (Kind kind : plan.kinds().values()) {
            ruleSet(kind).rules().forEach(rule -> rules.putIfAbsent(rule.id(), rule.info(plan)));
        }
        for (Table table : plan.tables().values()) {
            table.rows()
                    .forEach(row -> rules.put(
                            table.ruleId(row),
                            new RuleInfo(table.ruleId(row), "dmn", row.clause(), plan.pathOf(table), null, null)));
        }
        return List.copyOf(rules.values());
    }

    /** The JSON Schema of a kind's result. Compiles its DRL. */
    public ObjectNode resultSchema(Kind kind) {
        return new ResultSchema(ruleSet(kind)).toJson();
    }

    /** Compiles all that a kind needs besides its tables. */
    public void compile(Kind kind) {
        validator(kind);
        ruleSet(kind);
    }

    /** Compiles everything now, so that no decision waits and a broken file shows at once. */
    public Rulebook compiled() {
        plan.kinds().values().forEach(this::compile);
        plan.tables().keySet().forEach(this::table);
        return this;
    }

    /** The trace steps of one table on these inputs, with nothing else evaluated. */
    public ArrayNode consult(String table, Map<String, Object> inputs) {
        Trace trace = new Trace();
        table(table).apply(inputs::get).forEach(row -> trace.add(row.step(null, Subject.NONE)));
        return trace.toJson();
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
        return ruleSets.computeIfAbsent(kind.id(), id -> engine.compile(plan, kind));
    }

    ReadyTable table(String id) {
        return tables.computeIfAbsent(id, key -> new ReadyTable(plan.table(id), plan));
    }

    private FactsValidator validator(Kind kind) {
        return validators.computeIfAbsent(kind.id(), id -> new FactsValidator(kind));
    }
}
