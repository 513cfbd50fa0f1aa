package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.engine.recall.RegisterView;
import allot.engine.recall.StandingDecision;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.own.Glossary;
import allot.plan.own.OwnPlan;
import allot.plan.own.Term;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What another kind of decision takes from the standing allocation, as its facts. Few of those values are in the
 * allocation's result, and none as an exact fraction, so its steps are taken again on its own revision.
 */
public final class LentValues {
    private static final int MOST_VALUES = 400_000;
    private static final Cache<List<Object>, LentValues> KEPT = Caffeine.newBuilder()
            .maximumWeight(MOST_VALUES)
            .<List<Object>, LentValues>weigher((key, lent) -> lent.weight)
            .executor(Runnable::run)
            .build();

    private final Map<String, ObjectNode> byPerson = new HashMap<>();
    private final ObjectNode ofCase;
    private int weight;

    /** A value by its field, and the field of the list that it is for, if any. */
    private record Wanted(
            String field, Bilingual label, @Nullable String list) {}

    private LentValues(Rulebook book, StandingDecision allocation, List<Wanted> wanted) {
        Plan plan = book.plan();
        OwnPlan own = plan.own();
        if (own == null) {
            throw lacking(allocation, wanted.get(0));
        }
        String kind = Keyword.ALLOCATION.en();
        JsonNode valid = book.validated(kind, allocation.factsJson());
        String text = plan.text(plan.kind(kind).period(valid), plan.asOf(valid)).id();
        StepRun run = new StepRun(plan, own, kind);
        run.run(valid, key -> key.equals(Decision.TEXT) ? text : book.reading(key));
        StepValues values = run.values();
        Map<Wanted, Slot> slots = new LinkedHashMap<>();
        wanted.forEach(each -> slots.put(
                each,
                values.chain.slots().stream()
                        .filter(slot -> slot.term().field().equals(each.field()))
                        .findFirst()
                        .orElseThrow(() -> lacking(allocation, each))));
        ofCase = read(values, slots, false);
        JsonNode people = valid.path(Glossary.PARTICIPANTS);
        for (int i = 0; i < people.size(); i++) {
            values.standAt(0, i);
            byPerson.put(people.path(i).path(Glossary.ID).asText(), read(values, slots, true));
        }
    }

    /** The slots of a kind that stand for values of the allocation. */
    public static List<Slot> borrowed(StepChain chain) {
        Set<String> own = chain.names().ownTerms().stream().map(Term::key).collect(Collectors.toSet());
        return chain.slots().stream()
                .filter(slot ->
                        slot.isFact() && slot.term().origin() != Term.Origin.BUILT_IN && !own.contains(slot.key()))
                .toList();
    }

    /** The members of the facts that the allocation has for this person. */
    static ObjectNode of(
            RegisterView register, StandingDecision allocation, StepChain chain, @Nullable String participant) {
        List<Wanted> wanted = borrowed(chain).stream()
                .map(slot -> new Wanted(
                        slot.term().field(),
                        slot.term().label(),
                        slot.lists().isEmpty()
                                ? null
                                : chain.lists().get(slot.lists().get(0)).term().field()))
                .toList();
        LentValues lent = KEPT.get(
                List.of(allocation.getId(), wanted),
                key -> new LentValues(register.rulebook(allocation.revision()), allocation, wanted));
        return lent.byPerson.getOrDefault(participant, lent.ofCase).deepCopy();
    }

    private ObjectNode read(StepValues values, Map<Wanted, Slot> slots, boolean ofPerson) {
        ObjectNode json = Json.object();
        slots.forEach((wanted, slot) -> {
            List<Integer> lists = slot.lists().stream()
                    .filter(list -> !values.chain.lists().get(list).isParticipants())
                    .toList();
            if (!ofPerson && values.chain.isPersonal(slot)) {
                return;
            }
            if (wanted.list() == null || lists.isEmpty()) {
                put(json, values, slot);
            }
            for (int item = 0; wanted.list() != null && !lists.isEmpty() && item < values.size(lists.get(0)); item++) {
                values.standAt(lists.get(0), item);
                ArrayNode rows = json.withArrayProperty(wanted.list());
                put(item < rows.size() ? (ObjectNode) rows.get(item) : rows.addObject(), values, slot);
            }
        });
        return json;
    }

    private void put(ObjectNode json, StepValues values, Slot slot) {
        weight++;
        Object value = values.known(slot);
        if (value != null) {
            json.set(
                    slot.term().field(),
                    new ValueJson(values.chain).asFact(slot.term().format(), value));
        }
    }

    private static Refusal lacking(StandingDecision allocation, Wanted wanted) {
        return new Refusal(
                Refusal.Reason.CONFLICT,
                "allocation-outdated",
                Bilingual.of(
                        "The allocation %s was entered under rules that have no \"%s\". Correct it under the current ones first.",
                        "Przydział %s wpisano według reguł, które nie znają wartości „%s”. Najpierw skoryguj go według bieżących.",
                        allocation.getId(),
                        wanted.label()));
    }
}
