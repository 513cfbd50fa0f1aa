package allot.engine.steps;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.facts.FactsValidator;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.own.Glossary;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts of a case without those that are invalid, and which of a kind's facts it therefore cannot supply. */
final class UsableFacts {
    private final StepsFile file;
    private final StepChain chain;
    private final ObjectNode facts;
    private final Set<Slot> absent = new LinkedHashSet<>();
    private String text = "";

    UsableFacts(Plan plan, StepsFile file, StepChain chain, JsonNode given) {
        this.file = file;
        this.chain = chain;
        this.facts = given instanceof ObjectNode object ? object.deepCopy() : Json.object();
        Kind kind = plan.kind(chain.kind());
        try {
            new FactsValidator(kind).validated(facts);
        } catch (Refusal invalid) {
            invalid.faults().forEach(fault -> leaveOut(fault.pointer().replaceFirst("^(/[^/]+)/\\d+", "$1/*")));
        }
        try {
            text = plan.text(kind.period(facts), plan.asOf(facts)).id();
        } catch (Refusal noText) {
            chain.slot(Glossary.TEXT).ifPresent(absent::add);
        }
    }

    JsonNode facts() {
        return facts;
    }

    Set<Slot> absent() {
        return absent;
    }

    /** The id of the text in force; empty where none is. */
    String text() {
        return text;
    }

    /** A star in the pointer stands for any item of a list. */
    private void leaveOut(String pointer) {
        for (Slot slot : chain.slots()) {
            boolean given =
                    slot.isFact() || Set.of(Glossary.PERIOD, Glossary.AS_OF).contains(slot.key());
            if (given && (pointer(slot) + "/").startsWith(pointer + "/")) {
                absent.add(slot);
                remove(slot);
            }
        }
    }

    private void remove(Slot slot) {
        String field = slot.term().field();
        if (slot.lists().isEmpty()) {
            String pointer = pointer(slot);
            if (facts.at(pointer.substring(0, pointer.lastIndexOf('/'))) instanceof ObjectNode parent) {
                parent.remove(field);
            }
            return;
        }
        ItemList list = chain.lists().get(slot.lists().get(0));
        if (list.key() == slot.index()) {
            facts.remove(list.term().field());
        }
        facts.path(list.term().field())
                .valueStream()
                .filter(ObjectNode.class::isInstance)
                .forEach(item -> ((ObjectNode) item).remove(field));
    }

    private String pointer(Slot slot) {
        Term term = slot.term();
        Stream<String> around = slot.lists().stream()
                .flatMap(list -> Stream.of(chain.lists().get(list).term().field(), "*"));
        List<String> within = term.origin() == Term.Origin.FACT
                ? file.allFacts().get(term.entry()).within()
                : null;
        return Stream.of(around, Stream.ofNullable(within).flatMap(List::stream), Stream.of(term.field()))
                .flatMap(each -> each)
                .map(name -> "/" + name.replace("~", "~0").replace("/", "~1"))
                .collect(Collectors.joining());
    }
}
