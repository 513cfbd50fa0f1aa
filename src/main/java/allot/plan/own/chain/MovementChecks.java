package allot.plan.own.chain;

import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.own.Headings;
import allot.plan.own.KindNames;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.MovementEntry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the movements of one kind of decision: their states, and the names, lists and types of their formulas. */
record MovementChecks(StepsFile file, String kind, SlotTable symbols, KindNames names, PlanFaults faults) {
    /** The slots that they use. */
    Set<Integer> check() {
        Set<Integer> used = new HashSet<>();
        for (int i = 0; i < file.allMovements().size(); i++) {
            MovementEntry movement = file.allMovements().get(i);
            Place place = Place.of(Place.MOVEMENTS, i, Headings.FOR_EACH);
            if (movement.isOf(kind)) {
                states(movement, place);
                faults.at(place, () -> lists(movement)).ifPresent(lists -> {
                    FormulaCompiler compiler = new FormulaCompiler(symbols, names, lists);
                    formula(
                            Keyword.THE_REST.matches(movement.units()) ? null : movement.units(),
                            Sort.COUNT,
                            place.at(Headings.UNITS),
                            compiler);
                    formula(movement.on(), Sort.DAY, place.at(Headings.ON), compiler);
                    formula(movement.price(), Sort.MONEY, place.at(Headings.PRICE), compiler);
                    compiler.uses().forEach(use -> used.add(use.value().slot()));
                });
            }
        }
        return used;
    }

    private List<Integer> lists(MovementEntry movement) {
        if (!kind.equals(Keyword.ALLOCATION.en()) && movement.lists().equals(List.of(Keyword.PARTICIPANTS.en()))) {
            return List.of();
        }
        List<Integer> lists = symbols.forEach(movement);
        if (kind.equals(Keyword.ALLOCATION.en()) && lists.stream().allMatch(symbols::isOrdered)) {
            throw FormulaCompiler.fault(
                    "Units move for somebody, so an allocation's movement is for each of the participants.",
                    "Ruch dotyczy konkretnej osoby, więc w przydziale wpisz tu: uczestnicy.");
        }
        return lists;
    }

    private void states(MovementEntry movement, Place place) {
        List<Keyword> targets = Keyword.STATES.subList(1, Keyword.STATES.size());
        if (Keyword.find(Keyword.STATES, movement.from()).isEmpty()) {
            faults.add(
                    place.at(Headings.FROM), "Write one of: %s.", "Wpisz jedno z: %s.", Keyword.listed(Keyword.STATES));
        } else if (Keyword.THE_REST.matches(movement.units())
                && Keyword.find(targets, movement.from()).isEmpty()) {
            faults.add(
                    place.at(Headings.UNITS),
                    "\"the rest\" is what a person has in a state, so it cannot come from the pool.",
                    "„reszta” to to, co osoba ma w danym stanie, więc nie może pochodzić z puli.");
        }
        if (Keyword.find(targets, movement.to()).isEmpty() || movement.to().equals(movement.from())) {
            faults.add(
                    place.at(Headings.TO),
                    "Write another state than under From, one of: %s.",
                    "Wpisz inny stan niż w kolumnie Z, jeden z: %s.",
                    Keyword.listed(targets));
        }
    }

    private void formula(@Nullable String typed, Sort sort, Place place, FormulaCompiler compiler) {
        if (typed != null) {
            faults.at(place, () -> compiler.compile(StepFormulaReader.read(typed, names), sort, Set.of()));
        }
    }
}
