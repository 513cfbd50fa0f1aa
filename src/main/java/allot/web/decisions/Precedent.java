package allot.web.decisions;

import allot.decisions.DecisionSummary;
import org.jspecify.annotations.Nullable;

/**
 * The recorded decision that a trial would correct, or that already stands for its period.
 *
 * @param changes what the correction changes; null where the trial is not one
 * @param leftOut the names of some of those whom the correction drops, or empty
 */
record Precedent(DecisionSummary summary, @Nullable Comparison changes, String leftOut) {}
