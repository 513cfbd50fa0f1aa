package allot.web.decisions;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The page of a decision. */
record DecisionView(
        ResultView result,
        List<AwardView> awards,
        List<WarningView> warnings,
        List<ReadingView> readings,
        List<StepView> steps,
        Values facts) {

    static DecisionView of(Case decided) {
        return new DecisionView(
                ResultView.of(decided),
                AwardView.all(decided),
                WarningView.all(decided),
                ReadingView.of(decided, Optional.empty()),
                StepView.of(decided, step -> !step.has("participant"), step -> true),
                Values.of(decided.wording(), Values.inOrder(decided.kind().facts(), decided.facts()), Set.of()));
    }
}
