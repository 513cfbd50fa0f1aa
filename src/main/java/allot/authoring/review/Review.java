package allot.authoring.review;

import allot.authoring.examples.UnreachedRow;
import allot.base.Bilingual;
import allot.engine.check.PlanFinding;
import allot.plan.Plan;
import java.util.List;

/**
 * What an approver reads, besides the {@link Impact}.
 *
 * @param revision exactly what approval would publish: the draft, with any changed scenarios expecting its results
 * @param outOfDate whether another revision was published after the draft began
 */
public record Review(
        String revision,
        boolean outOfDate,
        List<Change> changes,
        List<PlanFinding> findings,
        int scenariosRun,
        List<ScenarioChange> scenarios,
        List<UnreachedRow> unreached) {

    /** The changed tables in which gaps and overlaps could not be ruled out. */
    public List<Bilingual> unanalysedChanges(Plan plan) {
        return findings.stream()
                .filter(finding -> finding.code().equals("not-analysed"))
                .map(finding -> plan.vocabulary().title(finding.where()))
                .filter(title ->
                        changes.stream().anyMatch(change -> change.section().equals(title)))
                .distinct()
                .toList();
    }

    /** Whether it can be approved as it is, with no scenario to accept. */
    public boolean publishable() {
        return publishableIfAccepted() && scenarios.isEmpty();
    }

    public boolean publishableIfAccepted() {
        return !outOfDate && findings.stream().noneMatch(PlanFinding::blocks);
    }
}
