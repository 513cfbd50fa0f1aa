package allot.web.decisions;

import allot.decisions.DecisionSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The recorded decision that a trial would correct, or that already stands for its period.
 *
 * @param changes what the correction changes; null where the trial is not one
 * @param leftOut the names of some of those whom the correction drops, or empty
 * @param days warnings that the correction is as of too early a day
 * @param newRules null unless rules that were published since decide the case otherwise
 */
record Precedent(
        DecisionSummary summary,
        @Nullable Comparison changes,
        String leftOut,
        List<String> days,
        @Nullable NewRules newRules) {
    /**
     * @param onOldFacts whether they differ on the corrected decision's facts too, and not only on the new ones
     * @param awards some of those that the rules alone change, in words
     */
    record NewRules(boolean onOldFacts, String awards) {}
}
