package allot.plan.own.chain;

import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.steps.Compiled;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.own.Headings;
import allot.plan.own.KindNames;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.MovementEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the movements of one kind of decision: their states, and the names, lists and types of their formulas. */
record MovementChecks(StepsFile file, String kind, SlotTable symbols, KindNames names, PlanFaults faults) {
    /** Adds the slots that they use to {@code used}. */
    List<MovementRule> check(Set<Integer> used) {
        List<MovementRule> rules = new ArrayList<>();
        for (int i = 0; i < file.allMovements().size(); i++) {
            int row = i;
            MovementEntry movement = file.allMovements().get(row);
            Place place = Place.of(Place.MOVEMENTS, row, Headings.FOR_EACH);
            if (movement.isOf(kind)) {
                states(movement, place);
                faults.at(place, () -> lists(movement))
                        .flatMap(lists -> rule(row, lists, place, used))
                        .ifPresent(rules::add);
            }
        }
        return rules;
    }

    private Optional<MovementRule> rule(int row, List<Integer> lists, Place place, Set<Integer> used) {
        MovementEntry movement = file.allMovements().get(row);
        FormulaCompiler compiler = new FormulaCompiler(symbols, names, lists);
        boolean rest = Keyword.THE_REST.matches(movement.units()) && !movement.isSplit();
        Compiled units = formula(
                rest ? null : movement.units(),
                movement.isSplit() ? Sort.NUMBER : Sort.COUNT,
                place.at(Headings.UNITS),
                compiler);
        Compiled on = formula(movement.on(), Sort.DAY, place.at(Headings.ON), compiler);
        FormulaCompiler ofPrice = new FormulaCompiler(symbols, names, lists);
        Compiled price = formula(movement.price(), Sort.MONEY, place.at(Headings.PRICE), ofPrice);
        List<Integer> priceUses =
                ofPrice.uses().stream().map(use -> use.value().slot()).toList();
        compiler.uses().forEach(use -> used.add(use.value().slot()));
        used.addAll(priceUses);
        return Optional.ofNullable(on)
                .map(day -> new MovementRule(
                        row,
                        movement,
                        lists,
                        units,
                        day,
                        price,
                        priceUses,
                        1 + compiler.uses().size() + priceUses.size()));
    }

    private List<Integer> lists(MovementEntry movement) {
        if (!kind.equals(Keyword.ALLOCATION.en()) && movement.lists().equals(List.of(Keyword.PARTICIPANTS.en()))) {
            return List.of();
        }
        List<Integer> lists = symbols.forEach(movement);
        if (movement.isSplit() && !lists.stream().allMatch(symbols::isOrdered)) {
            throw FormulaCompiler.fault(
                    "A split is of everybody's units at once. Leave the participants out.",
                    "Podział dotyczy naraz wszystkich. Pomiń tu uczestników.");
        }
        if (!movement.isSplit()
                && kind.equals(Keyword.ALLOCATION.en())
                && lists.stream().allMatch(symbols::isOrdered)) {
            throw FormulaCompiler.fault(
                    "Units move for somebody, so an allocation's movement is for each of the participants.",
                    "Ruch dotyczy konkretnej osoby, więc w przydziale wpisz tu: uczestnicy.");
        }
        return lists;
    }

    private void states(MovementEntry movement, Place place) {
        List<Keyword> targets = Keyword.STATES.subList(1, Keyword.STATES.size());
        if (movement.isSplit()) {
            if (!movement.from().isEmpty()) {
                faults.add(
                        place.at(Headings.FROM),
                        "A split comes from no state. Leave this empty.",
                        "Podział nie pochodzi z żadnego stanu. Zostaw to pole puste.");
            }
            return;
        }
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
                    Keyword.listed(Keyword.TARGETS));
        }
    }

    private @Nullable Compiled formula(@Nullable String typed, Sort sort, Place place, FormulaCompiler compiler) {
        return typed == null
                ? null
                : faults.at(place, () -> compiler.compile(StepFormulaReader.read(typed, names), sort, Set.of()))
                        .orElse(null);
    }
}
