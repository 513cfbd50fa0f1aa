package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.steps.PartialValues.Value;
import allot.plan.Plan;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.OwnPlan;
import allot.plan.own.Place;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the {@link PartialValues} of one kind of decision, with the code that decides it. */
final class PartialRun {
    private static final Set<String> ONLY_WORDS =
            Set.of(Headings.CLAUSE.en(), Headings.SENTENCE.en(), Headings.GIVES.en(), Headings.FIELD.en());

    private final Plan plan;
    private final OwnPlan own;
    private final StepChain chain;
    private final StepValues values;
    private final ValueJson json;
    private final Map<Integer, Slot> waiting = new HashMap<>();
    private final Map<Integer, List<Value>> found = new HashMap<>();
    private final Map<String, Map<Integer, Set<String>>> rows = new HashMap<>();

    /** By the number of the slot and the place of the value. A value that has failed cannot be asked for again. */
    private final Map<List<Integer>, StepValues.Failure> failures = new HashMap<>();

    PartialRun(Plan plan, OwnPlan own, StepChain chain) {
        this.plan = plan;
        this.own = own;
        this.chain = chain;
        this.values = new StepValues(own, chain);
        this.json = new ValueJson(chain);
    }

    PartialValues run(JsonNode facts, Map<String, String> readings) {
        UsableFacts usable = new UsableFacts(plan, own.file(), chain, facts);
        usable.absent().forEach(slot -> waiting.put(slot.index(), slot));
        chain.steps().stream()
                .filter(this::isFaulty)
                .forEach(step -> waiting.put(step.slot().index(), step.slot()));
        spreadWaiting();
        new StepFacts(own.file(), values)
                .read(
                        usable.facts(),
                        key -> key.equals(Glossary.TEXT) ? usable.text() : readings.getOrDefault(key, reading(key)));
        for (Slot slot : chain.slots()) {
            if (!waiting.containsKey(slot.index())) {
                take(slot);
            }
        }
        return new PartialValues(found, waiting, rows);
    }

    private String reading(String openPoint) {
        return Stream.ofNullable(plan.tables().get(Plan.READINGS))
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.conditions().get(0).listed().contains(openPoint))
                .flatMap(row -> LiteralReader.valueOf(row.results().get(0)).stream())
                .findFirst()
                .orElse("")
                .toString();
    }

    /** A missing clause or a wrong sentence changes no value, and nor does a fault in a table's column for another step. */
    private boolean isFaulty(Step step) {
        Table table = step.table() == null ? null : step.table().table();
        return step.results().isEmpty()
                || own.faults().keySet().stream()
                        .filter(place -> !ONLY_WORDS.contains(place.column()))
                        .anyMatch(place -> place.sheet().equals(Place.STEPS)
                                ? place.row() == step.slot().term().entry()
                                : table != null
                                        && place.sheet().equals(table.id())
                                        && (place.column().equals(step.slot().key())
                                                || table.inputAt(place.column()) >= 0));
    }

    /** A step may carry a later one, so this goes round until nothing is added. */
    private void spreadWaiting() {
        for (int known = -1; known < waiting.size(); ) {
            known = waiting.size();
            for (Slot slot : chain.slots()) {
                needs(slot)
                        .map(waiting::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(cause -> waiting.putIfAbsent(slot.index(), cause));
            }
        }
    }

    /** The numbers of the slots that it uses, and of the keys of its own lists and of those that it goes over. */
    private Stream<Integer> needs(Slot slot) {
        Stream<Step> step = Stream.ofNullable(values.step(slot.index()));
        Set<String> named = Stream.ofNullable(values.step(slot.index()))
                .flatMap(each -> each.results().stream())
                .flatMap(result -> result.formula().names())
                .collect(Collectors.toSet());
        return Stream.concat(
                step.flatMap(Step::uses).map(use -> use.value().slot()),
                chain.lists().stream()
                        .filter(list -> slot.lists().contains(list.index())
                                || named.contains(list.term().key()))
                        .map(ItemList::key));
    }

    private void take(Slot slot) {
        List<Integer> lists = slot.lists();
        List<Value> all = new ArrayList<>();
        try {
            long count = values.count(lists);
            int each = lists.size() == 2 ? values.size(lists.get(1)) : 1;
            for (int first = 0; first < count; first += each) {
                all.add(value(slot, first, each));
            }
            found.put(slot.index(), all);
        } catch (StepValues.Failure noList) {
            unworkable(slot, noList.why);
        } catch (Refusal tooLarge) {
            unworkable(slot, tooLarge.detail());
        }
    }

    private void unworkable(Slot slot, Bilingual why) {
        waiting.put(slot.index(), slot);
        spreadWaiting();
        waiting.remove(slot.index());
        found.put(slot.index(), List.of(new Value(MissingNode.getInstance(), NullNode.getInstance(), why, true)));
    }

    private Value value(Slot slot, int first, int count) {
        List<Integer> lists = slot.lists();
        values.standAt(lists, first);
        JsonNode item = lists.isEmpty()
                ? MissingNode.getInstance()
                : known(chain.slots().get(chain.lists().get(lists.get(0)).key()));
        ArrayNode all = Json.array();
        for (int offset = first; offset < first + count; offset++) {
            values.standAt(lists, offset);
            try {
                StepValues.Failure earlier = failures.get(List.of(slot.index(), offset));
                if (earlier != null) {
                    return failed(slot, item, earlier);
                }
                values.value(slot.index());
                all.add(known(slot));
            } catch (StepValues.Failure failure) {
                values.standAt(failure.items);
                failures.putIfAbsent(
                        List.of(
                                failure.step.slot().index(),
                                values.offset(failure.step.slot().lists())),
                        failure);
                return failed(slot, item, failure);
            } finally {
                values.standAt(lists, offset);
                noteRows(slot, item.asText());
            }
        }
        return new Value(item, lists.size() == 2 ? all : all.get(0), null, false);
    }

    /** Where a step that it uses has failed before, the fault is that step's. */
    private Value failed(Slot slot, JsonNode item, StepValues.Failure failure) {
        Slot cause = failure.step
                .uses()
                .map(use -> chain.slots().get(use.value().slot()))
                .filter(used -> used.index() != slot.index() && hasFailed(used, item))
                .findFirst()
                .orElse(failure.step.slot());
        boolean isOwn = cause.index() == slot.index();
        return new Value(
                item,
                NullNode.getInstance(),
                isOwn
                        ? failure.why
                        : Bilingual.of(
                                "waits for \"%s\"",
                                "czeka na „%s”", cause.term().label()),
                isOwn);
    }

    /** For this item, or for any where the slot is for another list. */
    private boolean hasFailed(Slot slot, JsonNode item) {
        List<Value> all = found.getOrDefault(slot.index(), List.of());
        List<Value> ofItem =
                all.stream().filter(value -> value.item().equals(item)).toList();
        return (ofItem.isEmpty() ? all : ofItem).stream().anyMatch(value -> value.failure() != null);
    }

    private JsonNode known(Slot slot) {
        Step step = values.step(slot.index());
        return json.onTrace(step == null ? slot.term().format() : step.format(), values.known(slot));
    }

    private void noteRows(Slot slot, String item) {
        Step step = values.step(slot.index());
        TableUse table = step == null ? null : step.table();
        for (int row : table == null ? new int[0] : values.rows(table)) {
            rows.computeIfAbsent(Objects.requireNonNull(table).table().id(), id -> new HashMap<>())
                    .computeIfAbsent(row, number -> new LinkedHashSet<>())
                    .add(item);
        }
    }
}
