package allot.authoring.review;

import allot.base.Bilingual;
import allot.engine.check.PlanFinding;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import java.util.List;

/** Warns of each kind of decision that no scenario tries. A plan with no scenario at all is blocked instead. */
final class UntriedKinds {
    private UntriedKinds() {}

    static List<PlanFinding> of(Plan plan, List<ScenarioRun> runs) {
        if (runs.isEmpty()) {
            return List.of();
        }
        return plan.kinds().keySet().stream()
                .filter(kind -> runs.stream().noneMatch(run -> run.kind().equals(kind)))
                .map(kind -> new PlanFinding(
                        "kind-not-tried",
                        kind,
                        Bilingual.of(
                                "No example tries the kind of decision \"%s\", so nothing shows that it decides rightly. Add one under Examples.",
                                "Żaden przykład nie sprawdza decyzji rodzaju „%s”, więc nic nie potwierdza, że plan rozstrzyga ją poprawnie. Dodaj przykład na karcie Przykłady.",
                                plan.vocabulary().choice(kind)),
                        false))
                .toList();
    }
}
