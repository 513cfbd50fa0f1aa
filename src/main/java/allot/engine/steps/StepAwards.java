package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Result;
import allot.plan.formula.Keyword;
import allot.plan.formula.Word;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.values.Fraction;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The awards and pools that the steps of an own plan give, with the clauses, the reason and the values of each. */
final class StepAwards {
    private static final int PEOPLE = 0;
    private static final byte CHOOSES_A_ROW = 1;
    private static final byte MAKES_THE_VALUE = 2;

    private final OwnPlan own;
    private final StepValues values;
    private final StepTrace trace;
    private final StepRefusals refusals;
    private final StepChain chain;
    private final @Nullable Step award;
    private final @Nullable Step outcome;
    private final List<Step> shown;

    StepAwards(OwnPlan own, StepValues values, StepTrace trace, StepRefusals refusals) {
        this.own = own;
        this.values = values;
        this.trace = trace;
        this.refusals = refusals;
        this.chain = values.chain;
        this.award = chain.giving(Gives.AWARD).orElse(null);
        this.outcome = chain.giving(Gives.OUTCOME).orElse(null);
        this.shown = chain.steps().stream()
                .filter(step -> step.gives().contains(Gives.SHOWN))
                .toList();
    }

    List<StepRun.Conclusion> conclusions() {
        List<StepRun.Conclusion> all = new ArrayList<>();
        Map<Word, Map<String, Object>> pools = new LinkedHashMap<>();
        ItemList list = chain.pools().orElse(null);
        for (int item = 0; list != null && item < values.size(list.index()); item++) {
            values.standAt(list.index(), item);
            pools.put(Word.of(trace.name(list.index())), pool(trace.name(list.index()), item));
        }
        Map<String, String> ids = new HashMap<>();
        pools.keySet().forEach(id -> ids.put(id.text(), id.text()));
        Step naming = chain.giving(Gives.POOL).orElse(null);
        long count = award == null ? 0 : values.count(award.slot().lists());
        values.limits.traceSteps(count);
        for (int position = 0; award != null && position < count; position++) {
            values.standAt(award.slot().lists(), position);
            String named = naming != null
                    ? trace.value(naming.slot()).asText()
                    : list != null ? trace.name(list.index()) : StepChain.ONLY_POOL;
            all.add(award(award, ids.computeIfAbsent(named, id -> poolNamed(id, pools, naming)), position));
        }
        if (pools.isEmpty() && list == null) {
            poolNamed(
                    naming != null && naming.slot().lists().isEmpty()
                            ? trace.value(naming.slot()).asText()
                            : StepChain.ONLY_POOL,
                    pools,
                    naming);
        }
        pools.values().forEach(fields -> all.add(new StepRun.Conclusion("NamedPool", fields)));
        chain.giving(Gives.EARNED)
                .ifPresent(step -> all.add(new StepRun.Conclusion("Earned", Map.of("units", units(step)))));
        Optional.ofNullable(own.file().limit())
                .ifPresent(limit -> all.add(new StepRun.Conclusion("Limit", Map.of("units", limit))));
        return all;
    }

    /** The awards are in the order in which they were concluded. */
    void complete(JsonNode awards) {
        List<Step> personal = chain.steps().stream()
                .filter(step -> chain.isPersonal(step.slot()) && StepTrace.leads(step))
                .toList();
        for (int position = 0; award != null && position < awards.size(); position++) {
            values.standAt(award.slot().lists(), position);
            ObjectNode json = (ObjectNode) awards.get(position);
            clauses(award).forEach(json.putArray(Award.CLAUSES)::add);
            ArrayNode reason = json.putArray(Award.REASON_STEPS);
            values.limits.values(personal.size());
            for (Step step : personal) {
                int place = trace.place(step, values.item(PEOPLE));
                if (place >= 0) {
                    reason.add(place);
                }
            }
            json.set(Result.VALUES, shown(true));
        }
    }

    /** The shown values of the present participant, or those of the case. */
    ObjectNode shown(boolean personal) {
        ObjectNode json = Json.object();
        for (Step step : shown) {
            Slot slot = step.slot();
            JsonNode value =
                    chain.isPersonal(slot) == personal ? shown(slot, personal ? 1 : 0) : NullNode.getInstance();
            if (!value.isNull()) {
                json.set(slot.term().field(), value);
            }
        }
        return json;
    }

    private JsonNode shown(Slot slot, int depth) {
        values.limits.values(1);
        if (depth == slot.lists().size()) {
            return new ValueJson(chain).inResult(slot.term().format(), values.known(slot));
        }
        int list = slot.lists().get(depth);
        ArrayNode items = Json.array();
        for (int item = 0; item < values.size(list); item++) {
            values.standAt(list, item);
            items.add(shown(slot, depth + 1));
        }
        return values.size(list) < 0 ? NullNode.getInstance() : items;
    }

    private StepRun.Conclusion award(Step step, String pool, long position) {
        String standing = AwardOutcome.GRANTED.key();
        if (outcome != null) {
            Step giving = outcome;
            Word word = (Word) Objects.requireNonNull(values.known(giving.slot()));
            standing = Keyword.OUTCOMES.stream()
                    .map(Keyword::en)
                    .filter(each -> each.equals(word.key()))
                    .findFirst()
                    .orElseThrow(() -> refusals.undecidable(
                            giving,
                            Bilingual.of("\"%s\" is not an outcome", "„%s” nie jest rozstrzygnięciem", word.text())));
        }
        long units = units(step);
        return new StepRun.Conclusion(
                "Award",
                Map.of(
                        Award.PARTICIPANT,
                        trace.name(PEOPLE),
                        Award.POOL,
                        pool,
                        Award.OUTCOME,
                        standing,
                        Award.UNITS,
                        units,
                        "position",
                        position,
                        "numerator",
                        BigDecimal.valueOf(units),
                        "denominator",
                        BigDecimal.ONE));
    }

    /** A pool that no list names arises with its first award, unless that would give two pools one size. */
    private String poolNamed(String id, Map<Word, Map<String, Object>> pools, @Nullable Step naming) {
        Word word = Word.of(id);
        values.spend(pools.size());
        Optional<Word> known = pools.keySet().stream().filter(word::isSameAs).findFirst();
        if (known.isEmpty()
                && naming != null
                && (chain.pools().isPresent() || (chain.giving(Gives.POOL_SIZE).isPresent() && !pools.isEmpty()))) {
            throw refusals.undecidable(
                    naming,
                    Bilingual.of(
                            "no step gives the size of the pool \"%s\"",
                            "żaden krok nie podaje wielkości puli „%s”", id));
        }
        if (known.isEmpty()) {
            pools.put(word, pool(id, pools.size()));
        }
        return known.orElse(word).text();
    }

    private Map<String, Object> pool(String id, long position) {
        Map<String, Object> fields = new HashMap<>(Map.of("id", id, "position", position));
        chain.giving(Gives.POOL_SIZE).ifPresent(size -> fields.put("size", units(size)));
        return fields;
    }

    private long units(Step step) {
        return ((Fraction) Objects.requireNonNull(values.known(step.slot()))).longValue();
    }

    /**
     * Those of the steps that made the person's units and outcome, and of every row that applied on the way to them. A
     * formula that only told which row applies is left out: else one who stays would be cited the clause on leavers.
     */
    private Set<String> clauses(Step units) {
        byte[] part = new byte[chain.slots().size()];
        part[units.slot().index()] = MAKES_THE_VALUE;
        if (outcome != null) {
            part[outcome.slot().index()] = MAKES_THE_VALUE;
        }
        Deque<String> clauses = new ArrayDeque<>();
        for (int i = chain.steps().size() - 1; i >= 0; i--) {
            Step step = chain.steps().get(i);
            byte own = part[step.slot().index()];
            TableUse table = step.table();
            if (own > 0 && table == null) {
                if (own == MAKES_THE_VALUE) {
                    clauses.push(step.clause());
                }
                follow(step.results().get(0).uses(), own, part);
            } else if (own > 0 && table != null) {
                if (!step.clause().isEmpty()) {
                    clauses.push(step.clause());
                }
                follow(table.uses(), CHOOSES_A_ROW, part);
                BitSet rows = rows(table, units);
                for (int row = rows.length() - 1; row >= 0; row = rows.previousSetBit(row - 1)) {
                    clauses.push(this.own.tellings(chain, step).each().get(row).clause());
                    follow(step.results().get(row).uses(), own, part);
                }
            }
        }
        return new LinkedHashSet<>(clauses);
    }

    private void follow(List<FormulaCompiler.Use> uses, byte how, byte[] part) {
        values.spend(uses.size());
        for (FormulaCompiler.Use use : uses) {
            int slot = use.value().slot();
            if (use.value().lists().contains(PEOPLE) && !use.over().contains(PEOPLE)) {
                part[slot] = (byte) Math.max(part[slot], how);
            }
        }
    }

    /** Those that applied for this award, on any item of a list that the award is not for. */
    private BitSet rows(TableUse table, Step units) {
        BitSet rows = new BitSet();
        int last = table.lists().isEmpty()
                ? PEOPLE
                : table.lists().get(table.lists().size() - 1);
        boolean fixed = units.slot().lists().contains(last);
        for (int item = 0; item < (fixed ? 1 : values.size(last)); item++) {
            if (!fixed) {
                values.standAt(last, item);
            }
            values.spend(1);
            rows.set(values.rows(table)[0]);
        }
        return rows;
    }
}
