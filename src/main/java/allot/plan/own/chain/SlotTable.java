package allot.plan.own.chain;

import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType;
import allot.plan.formula.Word;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.formula.steps.Symbols;
import allot.plan.own.Glossary;
import allot.plan.own.KindNames;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The slots and lists of one kind, and which of them a formula may use at the step that is being checked. */
final class SlotTable implements Symbols {
    final List<Slot> slots = new ArrayList<>();
    final List<ItemList> lists = new ArrayList<>();

    private final Glossary glossary;
    private final KindNames names;
    private final boolean allocates;
    private final @Nullable StepChain allocation;
    private final Map<String, Slot> byKey = new HashMap<>();
    private final Map<String, ItemList> listsByKey = new HashMap<>();

    /** The entry of the step that is being checked. Only movements come after them all. */
    private int step;

    /** Another kind may use the values of the {@code allocation}, which its caller then gives as facts. */
    SlotTable(Glossary glossary, String kind, @Nullable StepChain allocation) {
        this.glossary = glossary;
        this.names = glossary.of(kind);
        this.allocates = kind.equals(Keyword.ALLOCATION.en());
        this.allocation = allocation;
        for (String key : List.of(Glossary.PERIOD, Glossary.AS_OF, Glossary.TEXT)) {
            add(names.term(key).orElseThrow(), List.of(), false, false);
        }
        glossary.terms().values().stream()
                .filter(term -> term.origin() == Term.Origin.READING)
                .forEach(term -> add(term, List.of(), false, false));
        if (allocates) {
            addList(names.term(Glossary.PARTICIPANTS).orElseThrow(), true);
            add(names.term(Glossary.ID).orElseThrow(), List.of(0), false, true);
        }
    }

    void standAt(int entry) {
        step = entry;
    }

    Optional<Slot> slot(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    Optional<ItemList> knownList(String key) {
        return Optional.ofNullable(listsByKey.get(key));
    }

    Slot add(Term term, List<Integer> forEach, boolean optional, boolean fact) {
        Slot slot = new Slot(
                slots.size(),
                term,
                forEach,
                ValueType.of(term.format()).optional(optional).among(names.choices(term.key())),
                fact);
        slots.add(slot);
        byKey.putIfAbsent(term.key(), slot);
        return slot;
    }

    /** The next slot to be added is its key. */
    ItemList addList(Term term, boolean ofFacts) {
        ItemList list = new ItemList(lists.size(), term, slots.size(), ofFacts);
        lists.add(list);
        listsByKey.putIfAbsent(term.key(), list);
        return list;
    }

    /** The lists of a "For each", participants first. */
    List<Integer> forEach(StepsFile.Entry entry) {
        List<Integer> found = entry.lists().stream()
                .map(typed -> names.list(typed)
                        .orElseThrow(() -> FormulaCompiler.fault(
                                "For each: %s.", "Dla każdego: %s.", StepFormulaReader.unknownList(typed, names))))
                .map(this::listAnywhere)
                .distinct()
                .sorted(Comparator.comparing(this::isOrdered))
                .toList();
        if (found.size() > 2 || found.size() < entry.lists().size()) {
            throw FormulaCompiler.fault(
                    "Name one list, or two different ones with a semicolon.",
                    "Podaj jedną listę albo dwie różne, rozdzielone średnikiem.");
        }
        return found;
    }

    @Override
    public Symbol value(String key, boolean carried) {
        Slot slot = slot(key)
                .orElseGet(() ->
                        List.of(Glossary.RELEASED_BEFORE, Glossary.SPLIT_FACTOR).contains(key)
                                ? ofRegister(key)
                                : borrowed(key));
        if (!carried) {
            requireEarlier(slot);
        }
        if (slot.isFact() && step < Integer.MAX_VALUE && !slot.type().optional()) {
            slot.require(true);
        }
        return slot.symbol();
    }

    @Override
    public int list(String key) {
        int list = listAnywhere(key);
        requireEarlier(slots.get(lists.get(list).key()));
        return list;
    }

    @Override
    public Symbol balance(String state, boolean allPeriods) {
        Term term = glossary.terms().get(Glossary.balanceKey(state, allPeriods));
        if (term == null) {
            throw FormulaCompiler.fault(
                    "A balance is of one of: %s.",
                    "Saldo dotyczy jednego ze stanów: %s.",
                    Keyword.listed(Keyword.STATES.subList(1, Keyword.STATES.size())));
        }
        if (slot(term.key()).isEmpty()) {
            add(term, allocates ? List.of(0) : List.of(), false, true).require(false);
        }
        return value(term.key(), false);
    }

    @Override
    public String nameOf(Symbol value) {
        return slots.get(value.slot()).term().label().in(names.language());
    }

    @Override
    public String nameOf(int list) {
        return lists.get(list).term().label().in(names.language());
    }

    @Override
    public boolean isOrdered(int list) {
        return !lists.get(list).isParticipants();
    }

    @Override
    public boolean isOptional(int list) {
        Term key = slots.get(lists.get(list).key()).term();
        return key.origin() == Term.Origin.FACT
                && Boolean.TRUE.equals(
                        glossary.file().allFacts().get(key.entry()).optional());
    }

    @Override
    public Word word(String text) {
        return glossary.file().cameFromDmn() ? Word.exactly(text) : Word.of(text);
    }

    private void requireEarlier(Slot slot) {
        if (slot.term().origin() == Term.Origin.STEP
                && !slot.isFact()
                && slot.term().entry() >= step) {
            throw slot.term().entry() == step
                    ? FormulaCompiler.fault(
                            "\"%1$s\" uses itself. For its value in the item before, write previous ([%1$s]; 0).",
                            "„%1$s” korzysta z samego siebie. Wartość z poprzedniej pozycji to poprzednia ([%1$s]; 0).",
                            nameOf(slot.symbol()))
                    : FormulaCompiler.fault(
                            "\"%s\" is a later step, and a step uses only those above it. Move it up; if it needs this one, the two form a cycle.",
                            "„%s” to późniejszy krok, a krok korzysta tylko z tych powyżej. Przenieś go wyżej; jeśli sam potrzebuje tego kroku, oba tworzą cykl.",
                            nameOf(slot.symbol()));
        }
    }

    private int listAnywhere(String key) {
        ItemList list = listsByKey.get(key);
        if (list != null) {
            return list.index();
        }
        if (key.equals(Glossary.PARTICIPANTS)) {
            throw FormulaCompiler.fault(
                    "Only an allocation has participants. Another kind of decision is about one person, so leave the list out.",
                    "Uczestników ma tylko przydział. Inna decyzja dotyczy jednej osoby, więc pomiń tę listę.");
        }
        ItemList theirs = Stream.ofNullable(allocation)
                .flatMap(chain -> chain.lists().stream())
                .filter(each -> each.term().key().equals(key))
                .findFirst()
                .orElseThrow(() -> FormulaCompiler.fault(
                        "The list \"%s\" must be made by a step above this one.",
                        "Listę „%s” musi tworzyć krok powyżej tego.", names.label(key, names.language())));
        int index = addList(theirs.term(), true).index();
        add(Objects.requireNonNull(allocation).slots().get(theirs.key()).term(), List.of(index), false, true)
                .require(false);
        if (step < Integer.MAX_VALUE) {
            slots.get(slots.size() - 1).require(true);
        }
        return index;
    }

    private Slot ofRegister(String key) {
        Slot slot = add(Objects.requireNonNull(glossary.terms().get(key)), List.of(), false, true);
        slot.require(false);
        return slot;
    }

    private Slot borrowed(String key) {
        StepChain from = allocation;
        Slot theirs =
                from == null || key.equals(Glossary.ID) ? null : from.slot(key).orElse(null);
        if (from == null || theirs == null) {
            throw FormulaCompiler.fault(
                    "This kind of decision has no value \"%s\".",
                    "Ten rodzaj decyzji nie ma wartości „%s”.", names.label(key, names.language()));
        }
        List<Integer> forEach = theirs.lists().stream()
                .map(from.lists()::get)
                .filter(list -> !list.isParticipants())
                .map(list -> listAnywhere(list.term().key()))
                .toList();
        if (forEach.size() > 1) {
            throw FormulaCompiler.fault(
                    "\"%s\" is for two lists, so another kind of decision cannot use it.",
                    "„%s” dotyczy dwóch list, więc inna decyzja nie może z tego korzystać.",
                    theirs.term().label());
        }
        return slot(key).orElseGet(() -> {
            Slot slot = add(theirs.term(), forEach, theirs.type().optional(), true);
            slot.require(false);
            return slot;
        });
    }
}
