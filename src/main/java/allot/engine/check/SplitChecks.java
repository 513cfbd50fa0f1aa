package allot.engine.check;

import allot.base.Bilingual;
import allot.engine.steps.LentValues;
import allot.plan.Format;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.OwnPlan;
import allot.plan.own.Place;
import allot.plan.own.chain.MovementRule;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds where an own plan would charge the old price after a share split. The register multiplies a person's units, but lends
 * the allocation's price as it was awarded.
 */
final class SplitChecks {
    private static final String CODE = "ignores-split";
    private static final Set<Format> NUMERIC = Set.of(Format.MONEY, Format.COUNT, Format.NUMBER, Format.PERCENT);

    private final StepChain chain;
    private final List<Slot> lent;

    private SplitChecks(StepChain chain) {
        this.chain = chain;
        this.lent = LentValues.borrowed(chain);
    }

    static List<Place.Remark> of(OwnPlan own) {
        boolean splits = own.chains().values().stream()
                .flatMap(chain -> chain.movements().stream())
                .anyMatch(rule -> rule.entry().isSplit());
        return own.chains().values().stream()
                .filter(chain -> splits && !chain.isAllocation() && !chain.onlySplits())
                .map(SplitChecks::new)
                .flatMap(checks -> Stream.concat(checks.ofSteps().stream(), checks.ofMovements().stream()))
                .toList();
    }

    /** What only follows from a step that is warned of is put right with it. */
    private List<Place.Remark> ofSteps() {
        List<Place.Remark> remarks = new ArrayList<>();
        Set<Slot> warned = new HashSet<>();
        for (Step step : chain.steps()) {
            Set<Slot> behind = numbersBehind(step.uses().map(use -> use.value().slot()));
            if (Collections.disjoint(behind, warned) && paysOldPrice(step, behind)) {
                warned.add(step.slot());
                remarks.add(new Place.Remark(
                        CODE,
                        step.place(),
                        Bilingual.of(
                                "The plan has share splits, but \"%s\" does not use [Split factor]. After a split it would count the new units at the old price. Divide the price by [Split factor], unless the regulation keeps it.",
                                "Plan przewiduje podział akcji, ale „%s” nie korzysta z [Mnożnik podziału]. Po podziale nowe jednostki byłyby liczone po dawnej cenie. Podziel cenę przez [Mnożnik podziału], chyba że regulamin jej nie zmienia.",
                                step.slot().term().label())));
            }
        }
        return remarks;
    }

    private List<Place.Remark> ofMovements() {
        return chain.movements().stream()
                .filter(this::movesAtOldPrice)
                .map(
                        rule -> new Place.Remark(
                                CODE,
                                Place.of(Place.MOVEMENTS, rule.row(), Headings.PRICE),
                                new Bilingual(
                                        "The plan has share splits, but this price does not use [Split factor], so the year's table would have the old one. Divide it by [Split factor], or leave it empty for the lot's own price.",
                                        "Plan przewiduje podział akcji, ale ta cena nie korzysta z [Mnożnik podziału], więc w tabeli rocznej byłaby dawna. Podziel ją przez [Mnożnik podziału] albo zostaw puste pole, a przyjęta zostanie cena z przydziału.")))
                .toList();
    }

    /** An amount is either the answer or a part of a later one. A check may work one out by itself, to compare it with what was paid. */
    private boolean paysOldPrice(Step step, Set<Slot> behind) {
        if (!hasPresentUnits(behind) || hasFactor(behind)) {
            return false;
        }
        return switch (step.format()) {
            case MONEY -> (!step.gives().isEmpty() || !feedsAnAmount(step)) && hasOldPrice(behind);
            case FLAG -> hasLentAmount(behind);
            default -> false;
        };
    }

    private boolean movesAtOldPrice(MovementRule rule) {
        Set<Slot> behind = numbersBehind(rule.priceUses().stream());
        return rule.price() != null && !hasFactor(behind) && hasOldPrice(behind);
    }

    /** A price that the caller gives is of that day. One that is lent, or written in the plan, is not. */
    private boolean hasOldPrice(Set<Slot> behind) {
        return hasLentAmount(behind) || behind.stream().noneMatch(slot -> slot.isFact() && isMoney(slot));
    }

    private boolean hasLentAmount(Set<Slot> behind) {
        return lent.stream().anyMatch(slot -> isMoney(slot) && behind.contains(slot));
    }

    private boolean hasPresentUnits(Set<Slot> behind) {
        return behind.stream()
                .filter(slot -> slot.isFact() && !lent.contains(slot))
                .map(slot -> slot.term().format())
                .anyMatch(format -> format == Format.COUNT || format == Format.NUMBER);
    }

    private static boolean hasFactor(Set<Slot> behind) {
        return behind.stream().anyMatch(slot -> slot.key().equals(Glossary.SPLIT_FACTOR));
    }

    private boolean feedsAnAmount(Step step) {
        return chain.steps().stream()
                .filter(other -> other.slot().index() != step.slot().index() && isMoney(other.slot()))
                .flatMap(Step::uses)
                .anyMatch(use -> use.value().slot() == step.slot().index());
    }

    /** Flags and days only choose among amounts, so what lies behind them is no part of one. */
    private Set<Slot> numbersBehind(Stream<Integer> used) {
        Set<Slot> found = new HashSet<>();
        Deque<Integer> next = new ArrayDeque<>(used.toList());
        while (!next.isEmpty()) {
            Slot slot = chain.slots().get(next.pop());
            if (NUMERIC.contains(slot.term().format()) && found.add(slot)) {
                chain.stepOf(slot).stream()
                        .flatMap(Step::uses)
                        .forEach(use -> next.add(use.value().slot()));
            }
        }
        return found;
    }

    private static boolean isMoney(Slot slot) {
        return slot.term().format() == Format.MONEY;
    }
}
