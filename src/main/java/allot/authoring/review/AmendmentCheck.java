package allot.authoring.review;

import allot.base.Bilingual;
import allot.engine.Rulebook;
import allot.engine.check.PlanFinding;
import allot.engine.decision.Decision;
import allot.engine.source.DrlSource;
import allot.engine.source.RuleSource;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a new text would undo an earlier amendment. A case with no period follows the latest text, whichever
 * periods that governs, so a table that both sorts of case consult cannot keep the terms of both.
 */
public final class AmendmentCheck {
    private AmendmentCheck() {}

    /**
     * The tables that the kinds with a period consult, or those without. Every kind of an own plan has one. A rule that only makes
     * movements does not count, since it decides no result.
     */
    public static Set<String> consulted(Rulebook book, boolean withPeriod) {
        return book.plan().kinds().values().stream()
                .filter(kind -> book.plan().own() == null
                        && withPeriod
                                == (kind.periodFrom() != null
                                        || kind.facts().fields().containsKey(Decision.PERIOD)))
                .flatMap(kind -> DrlSource.of(book, kind).rules().stream())
                .filter(rule -> rule.conditions().premises().stream()
                        .noneMatch(fact -> fact.type().equals("Entering")))
                .flatMap(rule -> rule.consultations(book.plan()).stream())
                .map(RuleSource.Consultation::table)
                .collect(Collectors.toSet());
    }

    static List<PlanFinding> of(@Nullable Plan before, Rulebook book) {
        Plan plan = book.plan();
        List<RegulationText> texts = plan.manifest().texts();
        List<PlanFinding> findings = new ArrayList<>();
        for (RegulationText text : texts) {
            String followed = TextColumn.followed(texts, text).orElse("");
            String latest = TextColumn.latestBefore(texts, text).orElse("");
            if (before != null && before.manifest().findText(text.id()).isEmpty() && !followed.equals(latest)) {
                Set<String> consulted = consulted(book, false);
                plan.tables().values().stream()
                        .filter(table -> consulted.contains(table.id()))
                        .filter(table -> TextColumn.saysAlike(table, text.id(), followed)
                                && !TextColumn.saysAlike(table, text.id(), latest))
                        .forEach(table -> findings.add(new PlanFinding(
                                "amendment-undone",
                                table.id(),
                                Bilingual.of(
                                        "The text %s has the rows of %s here, not those of the later %s. Cases that have no period follow the latest text, so for them it undoes that amendment.",
                                        "Tekst %s ma tu wiersze tekstu %s, a nie późniejszego %s. Sprawy bez okresu podlegają najnowszemu tekstowi, więc dla nich uchyla on tamtą zmianę.",
                                        text.id(),
                                        followed,
                                        latest),
                                false)));
            }
        }
        return findings;
    }
}
