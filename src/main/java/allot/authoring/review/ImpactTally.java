package allot.authoring.review;

import allot.decisions.DecisionSummary;
import allot.engine.decision.Difference;
import allot.register.ledger.HoldingChange;
import java.util.ArrayList;
import java.util.List;

/** An impact while it is being added up. Its sums count everything, but the rows that it keeps to show are bounded. */
final class ImpactTally {
    static final int MOST_ROWS_OF_A_CASE = 1000;
    static final int MOST_ROWS = 10_000;

    /** What each case keeps once {@link #MOST_ROWS} are kept. */
    static final int FEWEST_ROWS_OF_A_CASE = 10;

    private final List<Impact.Case> cases = new ArrayList<>();
    private final List<HoldingChange> holdings = new ArrayList<>();
    private long holdingsChanged;
    private long total;
    private long replayed;
    private long changed;
    private long refused;
    private long alreadyDifferent;
    private long gained;
    private long lost;
    private int rows;

    /** {@code already}: the draft changes nothing, but the revision in force differs from the record. */
    record Verdict(Impact.Case found, long gained, long lost, boolean already, List<HoldingChange> holdings) {
        Verdict with(List<HoldingChange> changes) {
            return new Verdict(found, gained, lost, already, changes);
        }

        static Verdict of(DecisionSummary summary, Difference difference, boolean already) {
            List<Difference.AwardChange> awards = difference.awards();
            return new Verdict(
                    new Impact.Case(summary.id(), summary.kind(), summary.period(), difference, awards.size())
                            .limitedTo(MOST_ROWS_OF_A_CASE),
                    awards.stream()
                            .mapToLong(award -> Math.max(0, award.difference()))
                            .sum(),
                    awards.stream()
                            .mapToLong(award -> Math.max(0, -award.difference()))
                            .sum(),
                    already,
                    List.of());
        }
    }

    synchronized void expect(long decisions) {
        total = decisions;
    }

    synchronized void add(Verdict verdict) {
        replayed++;
        holdingsChanged += verdict.holdings().size();
        verdict.holdings().stream().limit(Impact.MOST_CASES - holdings.size()).forEach(holdings::add);
        Difference difference = verdict.found().difference();
        if (verdict.already()) {
            alreadyDifferent++;
        } else if (!difference.isNone()) {
            changed++;
            refused += difference.refusal() == null ? 0 : 1;
            gained += verdict.gained();
            lost += verdict.lost();
            if (cases.size() < Impact.MOST_CASES) {
                Impact.Case kept = verdict.found().limitedTo(Math.max(FEWEST_ROWS_OF_A_CASE, MOST_ROWS - rows));
                rows += kept.rows();
                cases.add(kept);
            }
        }
    }

    synchronized boolean hasHoldings() {
        return holdingsChanged > 0;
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
                List.copyOf(cases),
                holdingsChanged,
                List.copyOf(holdings));
    }
}
