package allot.authoring.review;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.analysis.PayoutJumps;
import allot.engine.analysis.PayoutJumps.Leap;
import allot.engine.check.PlanFinding;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Decision;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one grosz now moves the released number by a leap. A threshold and its formula often stand in different
 * tables, so it evaluates whole cases: for each period, a scenario that reaches a changed row.
 */
final class PayoutJumpCheck {
    private static final int MOST_CASES = 4;

    private PayoutJumpCheck() {}

    /** A jump that was there before, and has only shrunk or moved with its threshold, is not news. */
    static List<PlanFinding> of(@Nullable Rulebook before, Rulebook after, List<ScenarioRun> scenarios) {
        List<PlanFinding> findings = new ArrayList<>();
        for (ScenarioRun run : cases(before, after.plan(), scenarios)) {
            List<Leap> now = PayoutJumps.of(after, run.kind(), run.facts())
                    .map(PayoutJumps::all)
                    .orElse(List.of());
            Optional<PayoutJumps> old = now.isEmpty() || before == null
                    ? Optional.empty()
                    : PayoutJumps.of(before, run.kind(), run.facts());
            // A plan and its result reach one threshold from opposite sides, and the result is the one to name.
            Set<Set<Long>> named = new HashSet<>();
            now.stream()
                    .sorted(Comparator.comparing(leap -> leap.to() < leap.from()))
                    .filter(leap -> named.add(Set.of(leap.from(), leap.to())))
                    .filter(leap -> old.filter(leaps -> leaps.hasOneLike(leap)).isEmpty())
                    .forEach(leap -> findings.add(finding(after.plan(), run, leap)));
        }
        return findings.stream().distinct().toList();
    }

    private static List<ScenarioRun> cases(@Nullable Rulebook before, Plan plan, List<ScenarioRun> scenarios) {
        Set<String> changed = changedRows(before, plan);
        Map<List<Object>, ScenarioRun> cases = new LinkedHashMap<>();
        for (ScenarioRun run : scenarios) {
            Decision decision = run.attempt().decided().orElse(null);
            if (decision != null
                    && decision.result().earned().isPresent()
                    && !Collections.disjoint(run.attempt().fired(), changed)) {
                cases.putIfAbsent(List.of(run.kind(), plan.kind(run.kind()).period(run.facts()), decision.text()), run);
            }
        }
        return cases.values().stream().limit(MOST_CASES).toList();
    }

    private static Set<String> changedRows(@Nullable Rulebook before, Plan plan) {
        Set<String> changed = new HashSet<>();
        for (Table table : plan.tables().values()) {
            Table old = before == null ? null : before.plan().tables().get(table.id());
            table.rows().stream()
                    .filter(row -> old == null
                            || old.rows().stream()
                                    .noneMatch(was -> was.conditions().equals(row.conditions())
                                            && was.results().equals(row.results())))
                    .forEach(row -> changed.add(table.ruleId(row)));
        }
        return changed;
    }

    private static PlanFinding finding(Plan plan, ScenarioRun run, Leap jump) {
        return new PlanFinding(
                "payout-jump",
                run.path(),
                Bilingual.of(
                        "The payout jumps from %s to %s where \"%s\" passes %s, with the other facts of the example \"%s\".",
                        "Pula skacze z %s do %s, gdy wartość „%s” przechodzi przez %s, przy pozostałych faktach przykładu „%s”.",
                        Bilingual.in(language -> language.number(jump.from())),
                        Bilingual.in(language -> language.number(jump.to())),
                        jump.amount().label(),
                        Bilingual.in(language ->
                                new Wording(plan, language).value(jump.amount().name(), Json.value(jump.at()))),
                        run.scenario().name()),
                false);
    }
}
