package allot.web.drafts;

import allot.access.ReadScope;
import allot.authoring.Draft;
import allot.authoring.review.Impact;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.plan.Wording;
import allot.register.Roll;
import allot.web.register.ProspectView;
import java.util.List;

/**
 * What a draft would do to the recorded decisions. The cases wait until all are evaluated, and come a page at a time.
 *
 * @param from how many changed cases come before this page
 */
record ImpactView(Impact totals, int from, List<Case> cases, ProspectView holdings) {
    private static final int PAGE = 20;

    /** @param underEarlierRules whether it was recorded under other rules than those in force */
    record Case(
            DecisionSummary decision,
            String title,
            boolean underEarlierRules,
            int awardsChanged,
            DifferenceView difference) {}

    static ImpactView of(Draft draft, Impact impact, int from, Decisions decisions, Roll roll, Wording wording) {
        int first = Math.max(0, Math.min(from, impact.cases().size()));
        return new ImpactView(
                impact,
                first,
                impact.cases().stream()
                        .skip(first)
                        .limit(impact.complete() ? PAGE : 0)
                        .map(changed -> {
                            Recorded recorded = decisions.get(changed.decision(), ReadScope.ALL);
                            return new Case(
                                    recorded.summary(),
                                    wording.plan()
                                            .vocabulary()
                                            .choice(changed.kind())
                                            .in(wording.language()),
                                    !recorded.summary().revision().equals(draft.base()),
                                    changed.awardsChanged(),
                                    DifferenceView.of(
                                            changed.difference(),
                                            recorded.decided().facts(),
                                            wording));
                        })
                        .toList(),
                ProspectView.of(impact.holdings(), impact.holdingsChanged(), wording, roll::nameOf));
    }

    public int next() {
        return from + cases.size();
    }
}
