package allot.engine.steps;

import allot.plan.formula.FunctionArguments;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.Word;
import allot.plan.own.Glossary;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts valid facts among a decision's values, and says where in the facts a value came from. */
final class StepFacts {
    private final StepsFile file;
    private final StepValues values;
    private final StepChain chain;
    private final Map<String, Word> words = new HashMap<>();

    /** For each list among the facts, the place there of each item, since the items are sorted by their key. */
    private final Map<Integer, int[]> places = new HashMap<>();

    StepFacts(StepsFile file, StepValues values) {
        this.file = file;
        this.values = values;
        this.chain = values.chain;
    }

    /** {@code others} gives the text of the regulation and each reading, by its key. */
    void read(JsonNode facts, UnaryOperator<String> others) {
        chain.lists().stream()
                .filter(ItemList::ofFacts)
                .forEach(list -> sort(list, facts.path(list.term().field())));
        for (Slot slot : chain.slots()) {
            Term term = slot.term();
            if (slot.isFact() && !slot.lists().isEmpty()) {
                JsonNode items =
                        facts.path(chain.lists().get(slot.lists().get(0)).term().field());
                int[] order = Objects.requireNonNull(places.get(slot.lists().get(0)));
                for (int i = 0; i < order.length; i++) {
                    values.set(slot, i, value(slot, items.path(order[i]).path(term.field())));
                }
            } else if (term.origin() == Term.Origin.READING || slot.key().equals(Glossary.TEXT)) {
                values.set(slot, 0, word(others.apply(slot.key())));
            } else if (values.step(slot.index()) == null) {
                values.set(slot, 0, value(slot, facts.at(pointer(slot))));
            }
        }
    }

    /** Of a fact, for the present items. */
    String pointer(Slot slot) {
        Term term = slot.term();
        Stream<String> around = slot.lists().stream()
                .flatMap(list -> Stream.of(
                        chain.lists().get(list).term().field(),
                        String.valueOf(Objects.requireNonNull(places.get(list))[values.item(list)])));
        List<String> within = term.origin() == Term.Origin.FACT
                ? file.allFacts().get(term.entry()).within()
                : null;
        return Stream.of(around, within == null ? Stream.<String>empty() : within.stream(), Stream.of(term.field()))
                .flatMap(each -> each)
                .map(name -> "/" + name.replace("~", "~0").replace("/", "~1"))
                .collect(Collectors.joining());
    }

    private void sort(ItemList list, JsonNode items) {
        Slot key = chain.slots().get(list.key());
        int[] order = IntStream.range(0, items.size()).toArray();
        if (!list.isParticipants()) {
            List<Object> keys = items.valueStream()
                    .map(item -> Objects.requireNonNull(
                            value(key, item.path(key.term().field()))))
                    .toList();
            Comparator<Object> byKey =
                    key.type().sort().isNumber() || key.type().sort() == Sort.DAY
                            ? FunctionArguments::compare
                            : Comparator.comparing(each -> each instanceof Word word ? String.valueOf(word.key()) : "")
                                    .thenComparing(Object::toString);
            order = IntStream.of(order)
                    .boxed()
                    .sorted(Comparator.comparing(keys::get, byKey))
                    .mapToInt(place -> place)
                    .toArray();
        }
        places.put(list.index(), order);
        values.size(list, items.isMissingNode() && !list.isParticipants() ? -1 : order.length);
    }

    private @Nullable Object value(Slot slot, JsonNode json) {
        return slot.key().equals(Glossary.ID)
                ? Word.exactly(json.asText())
                : ValueJson.read(slot.term().format(), json, this::word);
    }

    private Word word(String text) {
        return words.computeIfAbsent(text, file.cameFromDmn() ? Word::exactly : Word::of);
    }
}
