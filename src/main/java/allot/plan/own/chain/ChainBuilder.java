package allot.plan.own.chain;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.steps.StepCells;
import allot.plan.own.Gives;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.KindNames;
import allot.plan.own.ListFormula;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.StepsFile.StepEntry;
import allot.plan.own.Term;
import allot.plan.own.TypedSentences;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and compiles one kind of decision. It goes on after a fault, so that one reading finds them all. */
public final class ChainBuilder {

    private final StepsFile file;
    private final String kind;
    private final KindNames names;
    private final SourceCompiler sources;
    private final PlanFaults faults;
    private final SlotTable symbols;
    private final List<Step> steps = new ArrayList<>();
    private final List<TableUse> uses = new ArrayList<>();
    private final List<Place.Remark> remarks = new ArrayList<>();

    private ChainBuilder(
            Glossary glossary,
            String kind,
            Map<String, Table> tables,
            @Nullable StepChain allocation,
            PlanFaults faults) {
        this.file = glossary.file();
        this.kind = kind;
        this.names = glossary.of(kind);

        this.faults = faults;
        this.symbols = new SlotTable(glossary, kind, allocation);
        this.sources = new SourceCompiler(symbols, names, tables, uses, faults);
    }

    /** Each kind's chain, which can be run only if no fault was added. */
    public static Map<String, StepChain> all(Glossary glossary, Map<String, Table> tables, PlanFaults faults) {
        Map<String, StepChain> chains = new LinkedHashMap<>();
        for (String kind : glossary.kinds().keySet()) {
            chains.put(
                    kind,
                    new ChainBuilder(glossary, kind, tables, chains.get(Keyword.ALLOCATION.en()), faults).build());
        }
        return chains;
    }

    private StepChain build() {
        List<Slot> own = new ArrayList<>();
        for (Term term : names.ownTerms()) {
            boolean fact = term.origin() == Term.Origin.FACT;
            Place place = Place.of(fact ? Place.FACTS : Place.STEPS, term.entry(), Headings.NAME);
            if (!names.value(term.label().in(names.language())).equals(Optional.of(term.key()))
                    || symbols.slot(term.key()).isPresent()) {
                faults.add(
                        place,
                        "Another fact or step of this decision is named \"%s\".",
                        "Inny fakt lub krok tej decyzji nazywa się „%s”.",
                        term.label());
            } else if (fact) {
                declareFact(term, place);
            } else {
                own.add(declareStep(term, place));
            }
        }
        own.forEach(slot -> steps.add(step(slot)));
        steps.forEach(this::borrowForSentences);
        symbols.standAt(Integer.MAX_VALUE);
        Set<Integer> moved = new HashSet<>();
        List<MovementRule> movements = new MovementChecks(file, kind, symbols, names, faults).check(moved);
        StepChain chain =
                new StepChain(kind, names, symbols.slots, symbols.lists, steps, uses, movements, moved, remarks);
        new ChainChecks(chain, faults).check();
        return chain;
    }

    private void declareFact(Term term, Place place) {
        FactEntry fact = file.allFacts().get(term.entry());
        boolean optional = Boolean.TRUE.equals(fact.optional());
        Term list = fact.lists().stream()
                .findFirst()
                .flatMap(names::list)
                .flatMap(names::term)
                .orElse(null);
        if (fact.lists().size() > 1) {
            faults.add(
                    place.at(Headings.FOR_EACH),
                    "A fact belongs to one list at most.",
                    "Fakt należy najwyżej do jednej listy.");
        }
        if (list != null
                && symbols.knownList(list.key()).isEmpty()
                && !list.key().equals(Glossary.PARTICIPANTS)) {
            // An optional key means that the whole list may be left out.
            symbols.add(term, List.of(symbols.addList(list, true).index()), false, true)
                    .require(!optional);
        } else {
            symbols.add(
                    term,
                    faults.at(place.at(Headings.FOR_EACH), () -> symbols.forEach(fact))
                            .orElse(List.of()),
                    optional,
                    true);
        }
    }

    private Slot declareStep(Term term, Place place) {
        StepEntry step = file.steps().get(term.entry());
        if (!step.makesList()) {
            return symbols.add(
                    term,
                    faults.at(place.at(Headings.FOR_EACH), () -> symbols.forEach(step))
                            .orElse(List.of()),
                    false,
                    false);
        }
        if (!step.lists().isEmpty()) {
            faults.add(
                    place.at(Headings.FOR_EACH),
                    "A list is made once, for the whole case. Leave this empty.",
                    "Listę tworzy się raz, dla całej sprawy. Zostaw to pole puste.");
        }
        if (!names.list(step.name()).equals(Optional.of(term.key())) || Keyword.PARTICIPANTS.matches(step.name())) {
            faults.add(place, "There is a list of this name already.", "Lista o tej nazwie już istnieje.");
        }
        return symbols.add(term, List.of(symbols.addList(term, false).index()), false, false);
    }

    private Step step(Slot slot) {
        StepEntry entry = file.steps().get(slot.term().entry());
        Place place = Place.of(Place.STEPS, slot.term().entry(), Headings.FORMULA);
        symbols.standAt(slot.term().entry());
        ListFormula list = entry.makesList()
                ? faults.at(place, () -> ListFormula.read(entry.formula(), names))
                        .orElse(null)
                : null;
        TableUse table = entry.makesList()
                ? null
                : entry.tableTitle()
                        .flatMap(title -> sources.table(Identifiers.table(title), title, slot, place))
                        .orElse(null);
        List<Step.Source> results;
        if (list != null) {
            Sort sort = list.range() ? Sort.NUMBER : slot.type().sort();
            results = list.parts().stream()
                    .map(part -> sources.source(place, () -> part, List.of(), sort, compiler -> Set.of()))
                    .toList();
        } else if (table != null) {
            results = sources.cells(table, slot);
        } else if (entry.tableTitle().isPresent() || entry.makesList()) {
            results = List.of();
        } else {
            results = List.of(sources.source(
                    place,
                    () -> new StepCells(names, slot.key()).result(entry.formula()),
                    slot.lists(),
                    file.cameFromDmn() ? Sort.UNKNOWN : slot.type().sort(),
                    compiler -> Set.of()));
        }
        Step step = new Step(
                slot,
                entry,
                "steps/" + (kind.equals(Keyword.ALLOCATION.en()) ? "" : kind + ".") + slot.key(),
                Objects.requireNonNullElse(entry.clause(), ""),
                gives(entry, place),
                results,
                table,
                list,
                results.stream()
                        .mapToInt(result -> result.formula().depth())
                        .max()
                        .orElse(1),
                results.stream()
                        .mapToInt(result -> result.formula().size())
                        .max()
                        .orElse(1));
        if (list == null && !results.isEmpty()) {
            narrow(step);
        }
        return step;
    }

    /** A sentence of another kind may name a value of the allocation that no formula there uses. Its faults are found with it. */
    private void borrowForSentences(Step step) {
        PlanFaults reportedLater = new PlanFaults();
        String typed = Objects.requireNonNullElse(step.entry().sentence(), "");
        Stream<Bilingual> sentences = Stream.concat(
                reportedLater
                        .at(
                                step.place(),
                                () -> Bilingual.in(language -> TypedSentences.keyed(
                                        file.translated(typed).in(language), names)))
                        .stream(),
                Stream.ofNullable(step.table())
                        .flatMap(use -> use.table().rows().stream())
                        .map(Table.Row::sentence));
        sentences
                .flatMap(sentence -> Wording.places(sentence).stream())
                .forEach(key -> reportedLater.at(step.place(), () -> symbols.value(key, true)));
    }

    private Set<Gives> gives(StepEntry entry, Place place) {
        Set<Gives> gives = EnumSet.noneOf(Gives.class);
        for (String typed : StepsFile.items(entry.gives())) {
            Gives.of(typed)
                    .ifPresentOrElse(
                            gives::add,
                            () -> faults.add(
                                    place.at(Headings.GIVES),
                                    "\"%s\" is not one of: %s.",
                                    "„%s” nie jest żadną z wartości: %s.",
                                    Spelling.shortened(typed),
                                    Keyword.listed(Gives.KEYWORDS)));
        }
        return gives;
    }

    /** Later steps may rely on what is now known of this one. */
    private void narrow(Step step) {
        Slot slot = step.slot();
        ValueType found = step.results().stream()
                .map(result -> result.compiled().type())
                .reduce(ValueType::or)
                .orElseThrow();
        boolean several = found.sort() == Sort.SEVERAL
                || (step.table() != null && step.table().table().policy().hit().givesList());
        if (!several && !found.sort().servesAs(slot.type().sort()) && step.table() == null) {
            faults.add(
                    step.place(),
                    "This gives %s, where %s is needed.",
                    "Wynik to %s, a potrzebna jest wartość typu: %s.",
                    found.sort().words(),
                    slot.type().sort().words());
        }
        slot.narrow(
                several
                        ? ValueType.of(Sort.SEVERAL).optional(true)
                        : slot.type()
                                .whole(slot.type().whole() || found.whole())
                                .optional(found.optional() && !step.needsValue()));
        for (int i = 0; step.format().isWhole() && i < step.results().size(); i++) {
            if (!step.results().get(i).compiled().type().whole()) {
                remarks.add(new Place.Remark(
                        "may-not-be-whole",
                        step.table() == null
                                ? step.place()
                                : new Place(step.table().table().id(), i, slot.key()),
                        Bilingual.of(
                                "\"%s\" must be a whole number, and this may give a fraction, which would refuse the case. Put it in round down ( ), round up ( ) or round ( ), as the regulation says.",
                                "„%s” musi być liczbą całkowitą, a tu może wyjść ułamek, co skończy się odmową. Ujmij formułę w zaokrąglij w dół ( ), zaokrąglij w górę ( ) albo zaokrąglij ( ), zgodnie z regulaminem.",
                                slot.term().label())));
            }
        }
    }
}
