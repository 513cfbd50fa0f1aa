package allot.plan.formula.steps;

import allot.plan.formula.values.WorkingDays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a compiled formula runs: the values of one decision, and the item that each list stands at. */
public abstract class Frame {
    /** By the number of the list. */
    protected int[] items;

    /** The same, as they stood when the step began: the items that it is about. */
    protected int[] ownItems;

    /** Totals that were worked out before, under all that they depend on. */
    final Map<List<Object>, Optional<Object>> totals = new HashMap<>();

    protected Frame(int lists) {
        items = new int[lists];
        ownItems = items;
    }

    /** A {@link Fraction}, a day, a flag or a {@link Word} for the present items; null where it is not given. */
    public abstract @Nullable Object value(int slot);

    /** Negative for a list that is not given. */
    public abstract int size(int list);

    public abstract WorkingDays calendar();

    /** Counts work, where 1 is an addition of small numbers, and stops a decision that has done too much. */
    public abstract void spend(long work);
}
