package allot.engine.steps;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.movements.Moves;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.values.Incomputable;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.Term;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One run of an own plan's steps on valid facts. The common rules go on from the facts that it gives them. */
public final class StepRun {
    /** The code of every refusal that a plan's own step makes. Its clause says which. */
    public static final String REFUSED = "refused-by-plan";

    private final OwnPlan own;
    private final StepChain chain;
    private final StepValues values;
    private final StepFacts facts;
    private final StepTrace trace;
    private final StepRefusals refusals;
    private final StepAwards awards;
    private final ArrayNode warnings = Json.array();
    private final List<Conclusion> conclusions = new ArrayList<>();

    /** A fact for the common rules: the name of a type that they declare, and its fields. */
    public record Conclusion(String type, Map<String, Object> fields) {}

    public StepRun(Plan plan, OwnPlan own, String kind) {
        this.own = own;
        this.chain = own.chain(kind);
        this.values = new StepValues(own, chain);
        this.facts = new StepFacts(own.file(), values);
        this.trace = new StepTrace(own, values);
        this.refusals = new StepRefusals(plan, values, facts, trace);
        this.awards = new StepAwards(own, values, trace, refusals);
    }

    /**
     * Takes the steps in their order. {@code others} gives the text of the regulation and each reading.
     *
     * @throws Refusal at the first step that refuses the case or has no answer; the trace then ends there
     */
    public List<Conclusion> run(JsonNode valid, UnaryOperator<String> others) {
        facts.read(valid, others);
        for (int taken = 0; taken < chain.steps().size(); taken++) {
            Step step = chain.steps().get(taken);
            boolean refused;
            try {
                refused = take(step);
            } catch (StepValues.Failure failure) {
                throw explained(failure, taken);
            }
            if (refused) {
                throw refusedAt(step, taken);
            }
        }
        chain.steps().forEach(trace::write);
        chain.steps().forEach(this::conclude);
        if (chain.isAllocation()) {
            conclusions.addAll(awards.conclusions());
        }
        return conclusions;
    }

    public List<ObjectNode> trace() {
        return trace.steps;
    }

    public ArrayNode warnings() {
        return warnings;
    }

    public Set<String> fired() {
        return trace.fired;
    }

    /** The open points that a formula, or a row that applied, names. */
    public Set<String> readings() {
        Set<String> used = new LinkedHashSet<>();
        for (Step step : own.file().allReadings().isEmpty() ? List.<Step>of() : chain.steps()) {
            TableUse table = step.table();
            for (int i = 0; i < step.results().size(); i++) {
                Table.Row row = table == null || i >= table.table().rows().size()
                        ? null
                        : table.table().rows().get(i);
                if (table == null
                        ? values.count(step.slot().lists()) > 0 || step.list() != null
                        : row != null && trace.fired.contains(table.table().ruleId(row))) {
                    step.results().get(i).formula().names().forEach(used::add);
                    for (int column = 0;
                            table != null
                                    && row != null
                                    && column < row.conditions().size();
                            column++) {
                        Condition condition = row.conditions().get(column);
                        used.addAll(
                                condition.isAny()
                                        ? List.of()
                                        : Stream.concat(
                                                        Stream.of(table.table()
                                                                .inputs()
                                                                .get(column)
                                                                .name()),
                                                        condition.names())
                                                .toList());
                    }
                }
            }
        }
        used.removeIf(key -> chain.slot(key)
                .filter(slot -> slot.term().origin() == Term.Origin.READING)
                .isEmpty());
        return used;
    }

    /** Adds what the steps show, and why each award is what it is, to the result of the common rules. */
    public ObjectNode completed(ObjectNode result) {
        awards.complete(result.path(Result.AWARDS));
        return result.set(Result.VALUES, awards.shown(false));
    }

    /** What the plan's movements make of the values, once the result is complete. */
    public Moves moves(JsonNode valid, Result result) {
        return new StepMovements(own, values, trace, valid, result).moves();
    }

    StepValues values() {
        return values;
    }

    /** Whether it refuses the case, for the items that the values then stand at. */
    private boolean take(Step step) {
        Slot slot = step.slot();
        long count = values.count(slot.lists());
        values.limits.traceSteps(StepTrace.leads(step) && !step.isCheck() ? values.count(StepTrace.outer(step)) : 0);
        boolean needsValue = step.needsValue();
        boolean refuses = step.gives().contains(Gives.REFUSAL);
        for (int offset = 0; offset < count; offset++) {
            values.standAt(slot.lists(), offset);
            Object value = values.value(slot.index());
            if ((value == null && needsValue) || (refuses && Boolean.TRUE.equals(value))) {
                return true;
            }
        }
        return false;
    }

    private Refusal refusedAt(Step step, int taken) {
        boolean notGiven = values.known(step.slot()) == null;
        Refusal refusal = notGiven ? refusals.notGiven(step) : null;
        ObjectNode last = trace.one(step);
        chain.steps().subList(0, taken).forEach(trace::write);
        trace.steps.add(last);
        return refusal == null ? refusals.refused(last) : refusal;
    }

    /** Looking ahead for the item before may fail at a step that an earlier refusal was there to guard. */
    private Refusal explained(StepValues.Failure failure, int taken) {
        for (Step guard :
                chain.steps().subList(taken, Math.max(taken, chain.steps().indexOf(failure.step)))) {
            if (guard.gives().contains(Gives.REFUSAL)
                    && failure.step.slot().lists().containsAll(guard.slot().lists())
                    && holds(guard, failure.items)) {
                return refusedAt(guard, taken);
            }
        }
        values.standAt(failure.items);
        Refusal refusal = refusals.undecidable(failure.step, failure.why);
        chain.steps().subList(0, taken).forEach(trace::write);
        return refusal;
    }

    private boolean holds(Step guard, int[] items) {
        values.standAt(items);
        try {
            return Boolean.TRUE.equals(values.value(guard.slot().index()));
        } catch (StepValues.Failure | Incomputable alsoFails) {
            return false;
        }
    }

    private void conclude(Step step) {
        for (int item = 0; step.isCheck() && item < values.count(StepTrace.outer(step)); item++) {
            values.standAt(StepTrace.outer(step), item);
            if (trace.isYes(step)) {
                values.limits.traceSteps(1);
                met(step, trace.place(step, item));
            }
        }
    }

    private void met(Step step, int place) {
        ObjectNode traced = trace.steps.get(place);
        TraceStep view = new TraceStep(traced);
        step.warningCode().ifPresent(code -> {
            ObjectNode warning = warnings.addObject()
                    .put("code", code)
                    .put("clause", view.clause())
                    .put("step", place);
            view.participant().ifPresent(participant -> warning.put(Award.PARTICIPANT, participant));
        });
        if (step.gives().contains(Gives.PROVISIONAL)) {
            conclusions.add(new Conclusion("Awaited", Map.of()));
        }
        if (step.gives().contains(Gives.OBSTACLE)) {
            traced.withObjectProperty("outputs").put(Result.ALLOWED, false);
            conclusions.add(new Conclusion("Obstacle", Map.of("clause", view.clause(), "step", (long) place)));
        }
    }
}
