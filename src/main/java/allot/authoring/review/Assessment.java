package allot.authoring.review;

import allot.authoring.DraftFaults;
import allot.authoring.documents.DocumentCheck;
import allot.authoring.edit.Expectations;
import allot.authoring.examples.UnreachedRow;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.check.ScenarioRun;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All of a review that follows from two revisions alone, and so is the same on every replica.
 *
 * @param proposed what approval would publish
 */
public record Assessment(
        Revision proposed,
        List<Change> changes,
        List<PlanFinding> findings,
        int scenariosRun,
        List<ScenarioChange> scenarios,
        List<UnreachedRow> unreached) {

    static Assessment of(Engine engine, @Nullable Revision base, Revision draft) {
        Rulebook before = base == null ? null : engine.load(base);
        List<Change> changes = List.of();
        try {
            Rulebook book = engine.load(draft);
            changes = Changes.between(before == null ? null : before.plan(), book.plan());
            return checked(before, PlanCheck.of(book), changes, engine);
        } catch (Refusal broken) {
            return new Assessment(draft, changes, PlanFinding.of(broken), 0, List.of(), List.of());
        } catch (RuntimeException unforeseen) {
            // An uploaded plan can lack anything that the engine or the rule compiler takes for granted.
            Bilingual fault = Bilingual.of(
                    "The plan cannot be checked. Compare its files with a plan that works. The cause: %s",
                    "Nie można sprawdzić planu. Porównaj jego pliki z działającym planem. Przyczyna: %s",
                    unforeseen.toString());
            return new Assessment(
                    draft, changes, List.of(new PlanFinding("invalid-plan", "", fault, true)), 0, List.of(), List.of());
        }
    }

    public Review review(boolean outOfDate) {
        List<PlanFinding> all = new ArrayList<>(findings);
        if (outOfDate) {
            all.add(0, new PlanFinding("draft-out-of-date", "", DraftFaults.OUT_OF_DATE, true));
        }
        return new Review(proposed.id(), outOfDate, changes, List.copyOf(all), scenariosRun, scenarios, unreached);
    }

    /** No edit reaches a kind's example, so one that the amended regulation forbids must not bar the amendment. */
    private static PlanFinding outgrown(Rulebook book, PlanFinding finding) {
        if (!finding.code().equals("example-refused")) {
            return finding;
        }
        Kind kind = book.plan().kind(PlanFiles.stem(finding.where()));
        Refusal refusal = book.attempt(kind.id(), kind.example(), Map.of()).refusal();
        return new PlanFinding(
                finding.code(), finding.where(), finding.message(), refusal == null || refusal.clause() == null);
    }

    private static Assessment checked(@Nullable Rulebook before, PlanCheck check, List<Change> changes, Engine engine) {
        Plan plan = check.book().plan();
        List<ScenarioRun> failed =
                check.scenarios().stream().filter(run -> !run.passed()).toList();
        Revision proposed = Expectations.accepted(plan, failed);
        // What would be published is run as well, so that nothing goes live with a failing scenario.
        List<ScenarioRun> stillFailing = failed.isEmpty()
                ? List.of()
                : ScenarioRun.all(engine.load(proposed)).stream()
                        .filter(run -> !run.passed())
                        .toList();
        List<PlanFinding> findings = new ArrayList<>(check.findings());
        if (before != null) {
            findings.replaceAll(finding -> outgrown(check.book(), finding));
        }
        findings.addAll(new PlanCheck(check.book(), List.of(), stillFailing).allFindings());
        if (check.scenarios().isEmpty()) {
            findings.add(new PlanFinding(
                    "no-scenario",
                    "",
                    new Bilingual(
                            "The plan has no example, so nothing shows that it decides rightly.",
                            "Plan nie ma żadnego przykładu, więc nic nie potwierdza, że rozstrzyga poprawnie."),
                    true));
        }
        findings.addAll(UntriedKinds.of(plan, check.scenarios()));
        findings.addAll(SentenceCheck.of(before == null ? null : before.plan(), plan));
        findings.addAll(FigureChecks.of(before == null ? null : before.plan(), plan));
        findings.addAll(AmendmentCheck.of(before == null ? null : before.plan(), check.book()));
        findings.addAll(PayoutJumpCheck.of(before, check.book(), check.scenarios()));
        findings.addAll(CallerCheck.of(before == null ? null : before.plan(), plan));
        findings.addAll(DocumentCheck.of(check.book()));
        if (changes.isEmpty()) {
            findings.add(new PlanFinding(
                    "no-change",
                    "",
                    new Bilingual("The draft changes nothing.", "Projekt niczego nie zmienia."),
                    false));
        }
        List<ScenarioChange> scenarios = failed.stream()
                .map(run -> new ScenarioChange(
                        run.path(),
                        run.index(),
                        run.scenario().name(),
                        ScenarioWords.differences(before, plan, run),
                        stillFailing.stream()
                                .noneMatch(other -> other.path().equals(run.path()) && other.index() == run.index())))
                .toList();
        return new Assessment(
                proposed,
                changes,
                List.copyOf(findings),
                check.scenarios().size(),
                scenarios,
                UnreachedRow.in(plan, check.scenarios()));
    }
}
