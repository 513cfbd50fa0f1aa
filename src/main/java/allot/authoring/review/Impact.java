package allot.authoring.review;

import allot.engine.decision.Difference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan's recorded decisions, evaluated again under a draft. No record changes.
 *
 * @param replayed how many of the {@code total} have been evaluated so far
 * @param changed those that the draft decides otherwise than both the record and the revision that it would replace
 * @param refused those of the changed that the draft refuses
 * @param alreadyDifferent those that differ from the record only as the revision that it would replace does
 * @param cases the first {@link #MOST_CASES} of the changed
 */
public record Impact(
        boolean complete,
        long total,
        long replayed,
        long changed,
        long refused,
        long alreadyDifferent,
        long unitsGained,
        long unitsLost,
        List<Case> cases) {

    public static final int MOST_CASES = 200;

    /** The difference runs from the recorded result to the draft's. */
    public record Case(
            String decision, String kind, @Nullable String period, Difference difference) {}
}
