package allot.plan.own.chain;

import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.KindNames;
import allot.plan.own.Place;
import allot.plan.own.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One kind of decision, ready to run.
 *
 * @param moved the slots that its movements use
 * @param remarks what does not stop it from running, but the review should say
 */
public record StepChain(
        String kind,
        KindNames names,
        List<Slot> slots,
        List<ItemList> lists,
        List<Step> steps,
        List<TableUse> tables,
        List<MovementRule> movements,
        Set<Integer> moved,
        List<Place.Remark> remarks) {
    /** The id of the pool where no step names one. */
    public static final String ONLY_POOL = "main";

    public boolean isAllocation() {
        return kind.equals(Keyword.ALLOCATION.en());
    }

    /** Whether it tells of share splits and moves nobody's units, so that it is about no one person. */
    public boolean onlySplits() {
        return !movements.isEmpty()
                && movements.stream().allMatch(rule -> rule.entry().isSplit());
    }

    public Optional<Step> giving(Gives what) {
        return steps.stream().filter(step -> step.gives().contains(what)).findFirst();
    }

    public Optional<Slot> slot(String key) {
        return slots.stream().filter(slot -> slot.key().equals(key)).findFirst();
    }

    public Optional<Step> stepOf(Slot slot) {
        return steps.stream()
                .filter(step -> step.slot().index() == slot.index())
                .findFirst();
    }

    public boolean isPersonal(Slot slot) {
        return !slot.lists().isEmpty() && lists.get(slot.lists().get(0)).isParticipants();
    }

    /** The steps whose values an award shows, or those that the result does. */
    public List<Term> shown(boolean personal) {
        return steps.stream()
                .filter(step -> step.gives().contains(Gives.SHOWN) && isPersonal(step.slot()) == personal)
                .map(step -> step.slot().term())
                .toList();
    }

    /** The list whose items are the pools, where there is one. */
    public Optional<ItemList> pools() {
        return giving(Gives.AWARD)
                .filter(step -> step.slot().lists().size() == 2)
                .or(() -> giving(Gives.POOL_SIZE))
                .flatMap(step -> step.slot().lists().stream().reduce((first, last) -> last))
                .map(lists::get);
    }
}
