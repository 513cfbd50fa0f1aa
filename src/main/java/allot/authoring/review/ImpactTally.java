package allot.authoring.review;

import allot.engine.decision.Difference;
import java.util.ArrayList;
import java.util.List;

/** An impact while it is being added up. */
final class ImpactTally {
    private final List<Impact.Case> cases = new ArrayList<>();
    private long total;
    private long replayed;
    private long changed;
    private long refused;
    private long alreadyDifferent;
    private long gained;
    private long lost;

    /** {@code already}: the revision that the draft would replace gives the same difference. */
    record Verdict(Impact.Case found, boolean already) {}

    synchronized void expect(long decisions) {
        total = decisions;
    }

    synchronized void add(Verdict verdict) {
        replayed++;
        Difference difference = verdict.found().difference();
        if (verdict.already()) {
            alreadyDifferent++;
        } else if (!difference.isNone()) {
            changed++;
            refused += difference.refusal() == null ? 0 : 1;
            for (Difference.AwardChange award : difference.awards()) {
                gained += Math.max(0, award.difference());
                lost += Math.max(0, -award.difference());
            }
            if (cases.size() < Impact.MOST_CASES) {
                cases.add(verdict.found());
            }
        }
    }

    synchronized Impact snapshot(boolean complete) {
        return new Impact(
                complete,
                complete ? replayed : total,
                replayed,
                changed,
                refused,
                alreadyDifferent,
                gained,
                lost,
                List.copyOf(cases));
    }
}
