package allot.plan.own.chain;

import allot.plan.formula.steps.Compiled;
import allot.plan.own.StepsFile.MovementEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the movements, checked.
 *
 * @param row its place among all the plan's movements, from 0
 * @param units null for the rest; for a split, how many units each one becomes
 * @param priceUses the slots that its price mentions
 */
public record MovementRule(
        int row,
        MovementEntry entry,
        List<Integer> lists,
        @Nullable Compiled units,
        Compiled on,
        @Nullable Compiled price,
        List<Integer> priceUses,
        int work) {}
