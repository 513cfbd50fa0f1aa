package allot.web.decisions;

import allot.engine.decision.Alternative;
import allot.engine.decision.AwardOutcome;
import allot.web.register.MovesView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page of a decision. */
record DecisionView(
        ResultView result,
        List<Person> awards,
        List<WarningView> warnings,
        ReadingsView readings,
        List<StepView> steps,
        ValuesView facts,
        @Nullable Precedent precedent,
        MovesView moves) {
    /** The awards of one person. */
    record Person(List<AwardView> awards) {

        /** The reason for the first award that was not simply granted; the person's own page has the rest. */
        public String why() {
            return awards.stream()
                    .filter(award -> !award.state().equals(AwardOutcome.GRANTED.key()))
                    .map(AwardView::reason)
                    .findFirst()
                    .orElse("");
        }
    }

    static DecisionView of(
            ShownDecision decided,
            @Nullable List<Alternative> alternatives,
            @Nullable Precedent precedent,
            MovesView moves,
            ValuesView facts) {
        return new DecisionView(
                ResultView.of(decided),
                AwardView.all(decided).stream()
                        .collect(Collectors.groupingBy(AwardView::participant, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(Person::new)
                        .toList(),
                WarningView.all(decided),
                ReadingsView.of(decided, "", alternatives),
                StepView.common(decided),
                facts,
                precedent,
                moves);
    }
}
