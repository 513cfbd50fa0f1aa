package allot.engine.steps;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.TraceStep;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepSentences;
import allot.plan.own.Telling;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the steps of an own plan as the trace has them. A step over two lists is one for each item of the first. */
final class StepTrace {
    final List<ObjectNode> steps = new ArrayList<>();
    final Set<String> fired = new HashSet<>();

    private final OwnPlan plan;
    private final StepValues values;
    private final StepChain chain;
    private final ValueJson json;
    private final int pools;
    private final JsonNode[] @Nullable [] written;
    private final Map<String, JsonNode> texts = new HashMap<>();

    /** For each step's slot, its place on the trace for each item of its first list; negative where it has none. */
    private final Map<Integer, int[]> places = new HashMap<>();

    StepTrace(OwnPlan plan, StepValues values) {
        this.plan = plan;
        this.values = values;
        this.chain = values.chain;
        this.json = new ValueJson(chain);
        this.pools = chain.pools().map(ItemList::index).orElse(-1);
        this.written = new JsonNode[chain.slots().size()][];
    }

    /** The lists for each item of which a step has a trace step of its own. */
    static List<Integer> outer(Step step) {
        return step.list() != null || step.slot().lists().isEmpty()
                ? List.of()
                : step.slot().lists().subList(0, 1);
    }

    /** Whether it has trace steps of its own, rather than sharing those of an earlier step from the same table. */
    static boolean leads(Step step) {
        return step.table() == null
                || step.table().slots().get(0).index() == step.slot().index();
    }

    int place(Step step, int item) {
        return Objects.requireNonNull(places.get(step.slot().index()))[item];
    }

    /** A check that is not met is left out, as a rule that does not fire is. */
    void write(Step step) {
        TableUse table = step.table();
        if (table != null && !leads(step)) {
            places.put(
                    step.slot().index(),
                    Objects.requireNonNull(places.get(table.slots().get(0).index())));
            return;
        }
        int[] placed = new int[(int) values.count(outer(step))];
        StepSentences.Tellings tellings = plan.tellings(chain, step);
        boolean onlyIfYes = table == null && step.isCheck() && !step.gives().contains(Gives.SHOWN);
        for (int item = 0; item < placed.length; item++) {
            values.standAt(outer(step), item);
            placed[item] = onlyIfYes && !isYes(step) ? -1 : steps.size();
            if (placed[item] >= 0) {
                boolean oneRow = table != null
                        && table.lists().size() < 2
                        && values.rows(table).length == 1
                        && values.rows(table)[0] < tellings.each().size()
                        && !table.table().policy().hit().takesAllRows();
                Telling together = oneRow ? null : tellings.together();
                steps.add(together == null ? one(step) : together(step, together));
            }
        }
        places.put(step.slot().index(), placed);
    }

    /** Whether it is yes for the present item of its first list, and any item of its second. */
    boolean isYes(Step step) {
        List<Integer> lists = step.slot().lists();
        if (lists.size() < 2) {
            return Boolean.TRUE.equals(values.known(step.slot()));
        }
        return IntStream.range(0, values.size(lists.get(1))).anyMatch(item -> {
            values.standAt(lists.get(1), item);
            return Boolean.TRUE.equals(values.known(step.slot()));
        });
    }

    /** The step for the present item of each of its lists. */
    ObjectNode one(Step step) {
        Telling telling =
                plan.tellings(chain, step).each().get(step.table() == null ? 0 : values.rows(step.table())[0]);
        Slot about = telling.about();
        Object value = about == null ? true : values.known(about);
        return node(
                telling,
                telling.clause(),
                step.slot().lists(),
                about == null || (value != null && (!telling.ifYes() || value.equals(true))));
    }

    private ObjectNode together(Step step, Telling telling) {
        TableUse table = step.table();
        boolean asWritten = !telling.ifYes() || isYes(step);
        if (table == null) {
            return node(telling, telling.clause(), outer(step), asWritten);
        }
        List<Telling> rows = plan.tellings(chain, step).each();
        Set<String> rules = new LinkedHashSet<>();
        Set<String> clauses = new LinkedHashSet<>();
        List<String> byItem = new ArrayList<>();
        int inner = table.lists().size() == 2 ? table.lists().get(1) : -1;
        for (int item = 0; item < (inner < 0 ? 1 : values.size(inner)); item++) {
            if (inner >= 0) {
                values.standAt(inner, item);
            }
            for (int row : values.rows(table)) {
                if (row < rows.size()) {
                    rules.add(rows.get(row).rule());
                    clauses.add(rows.get(row).clause());
                    byItem.add(rows.get(row).clause());
                }
            }
        }
        fired.addAll(rules);
        String clause = byItem.isEmpty() ? rows.get(0).clause() : byItem.get(byItem.size() - 1);
        ObjectNode node = node(telling, telling.clause().isEmpty() ? clause : telling.clause(), outer(step), asWritten);
        if (inner >= 0) {
            node.withObjectProperty("inputs").put(Telling.BY_CLAUSE, runs(inner, byItem));
        }
        rules.forEach(node.putArray(TraceStep.ROWS)::add);
        clauses.forEach(node.putArray(Award.CLAUSES)::add);
        return node;
    }

    /** "12–20: § 2; 21–48: § 4", which reads the same in either language. */
    private String runs(int list, List<String> clauses) {
        StringJoiner runs = new StringJoiner("; ");
        for (int first = 0, last = 0; first < clauses.size(); first = ++last) {
            while (last + 1 < clauses.size() && clauses.get(last + 1).equals(clauses.get(first))) {
                last++;
            }
            values.limits.values(1);
            runs.add(
                    itemAt(list, first) + (last > first ? "–" + itemAt(list, last) : "") + ": § " + clauses.get(first));
        }
        return runs.toString();
    }

    private String itemAt(int list, int item) {
        values.standAt(list, item);
        return name(list);
    }

    /** The present item of a list, as text. */
    String name(int list) {
        return value(chain.slots().get(chain.lists().get(list).key())).asText();
    }

    private ObjectNode node(Telling telling, String clause, List<Integer> fixed, boolean asWritten) {
        fired.add(telling.rule());
        ObjectNode node = Json.object();
        node.set("rule", text(telling.rule()));
        node.set("source", text(telling.ofRow() ? "dmn" : TraceStep.OF_STEP));
        node.set("clause", text(clause));
        node.set("subject", text("company"));
        for (int i = fixed.size() - 1; i >= 0; i--) {
            ItemList list = chain.lists().get(fixed.get(i));
            JsonNode item = value(chain.slots().get(list.key()));
            JsonNode name = item.isTextual() ? item : text(item.asText());
            node.set("subject", name);
            if (list.isParticipants() || list.index() == pools) {
                node.set(list.isParticipants() ? Award.PARTICIPANT : Award.POOL, name);
            }
        }
        String sentence = asWritten && telling.written() != null
                ? telling.written().id()
                : telling.plain().id();
        if (!sentence.equals(telling.rule())) {
            node.set(TraceStep.SENTENCE, text(sentence));
        }
        node.set("inputs", members(telling.inputs(), fixed));
        return node.set("outputs", members(telling.outputs(), fixed));
    }

    private ObjectNode members(List<Slot> slots, List<Integer> fixed) {
        ObjectNode members = Json.object();
        values.limits.values(slots.size());
        for (Slot slot : slots) {
            List<Integer> lists = slot.lists();
            int last = lists.isEmpty() ? -1 : lists.get(lists.size() - 1);
            JsonNode value = last < 0 || fixed.contains(last) ? value(slot) : each(slot, last);
            if (!value.isNull()) {
                members.set(slot.key(), value);
            }
        }
        return members;
    }

    private ArrayNode each(Slot slot, int list) {
        ArrayNode items = Json.array();
        values.limits.values(Math.max(0, values.size(list)) / 2);
        Object before = null;
        for (int item = 0; item < values.size(list); item++) {
            values.standAt(list, item);
            Object value = values.known(slot);
            items.add(
                    value != null && value.equals(before)
                            ? items.get(item - 1)
                            : json.onTrace(slot.term().format(), value));
            before = value;
        }
        return items;
    }

    /** A value that many steps record is written once. */
    JsonNode value(Slot slot) {
        if (slot.lists().size() == 2 || !values.has(slot)) {
            return json.onTrace(slot.term().format(), values.known(slot));
        }
        JsonNode[] known = written[slot.index()];
        if (known == null) {
            known = new JsonNode[(int) values.count(slot.lists())];
            written[slot.index()] = known;
        }
        int offset = values.offset(slot.lists());
        if (known[offset] == null) {
            known[offset] = json.onTrace(slot.term().format(), values.known(slot));
        }
        return known[offset];
    }

    private JsonNode text(String text) {
        return texts.computeIfAbsent(text, Json::value);
    }
}
