package allot.authoring;

import allot.base.Json;
import allot.base.Text;
import allot.engine.Rulebook;
import allot.engine.analysis.Curve;
import allot.engine.analysis.Curves;
import allot.engine.check.Finding;
import allot.engine.check.ScenarioRun;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one grosz now moves the released number by a leap. A threshold and its formula often stand in different
 * tables, so it evaluates whole cases: for each period, a scenario that reaches a changed row.
 */
final class Jumps {
    private static final int MOST_CASES = 4;

    /** Rounding down alone moves a number by one. */
    private static final int ROUNDING = 1;

    private record Jump(Curve curve, BigDecimal at, long from, long to) {
        boolean isLike(Jump other) {
            return curve.amount().pointer().equals(other.curve.amount().pointer())
                    && Math.abs((to - from) - (other.to - other.from)) <= ROUNDING;
        }
    }

    private Jumps() {}

    /** A jump that was there before, and has at most moved with its threshold, is not news. */
    static List<Finding> of(@Nullable Rulebook before, Rulebook after, List<ScenarioRun> scenarios) {
        List<Finding> findings = new ArrayList<>();
        for (ScenarioRun run : cases(before, after.plan(), scenarios)) {
            List<Jump> now = jumps(after, run.kind(), run.facts());
            List<Jump> old = now.isEmpty() || before == null ? List.of() : jumps(before, run.kind(), run.facts());
            now.stream()
                    .filter(jump -> old.stream().noneMatch(jump::isLike))
                    .forEach(jump -> findings.add(finding(after.plan(), run, jump)));
        }
        return findings.stream().distinct().toList();
    }

    private static List<ScenarioRun> cases(@Nullable Rulebook before, Plan plan, List<ScenarioRun> scenarios) {
        Set<String> changed = changedRows(before, plan);
        Map<List<Object>, ScenarioRun> cases = new LinkedHashMap<>();
        for (ScenarioRun run : scenarios) {
            JsonNode decision = run.attempt().decision();
            if (decision != null
                    && decision.path("result").has("earned")
                    && !Collections.disjoint(run.attempt().fired(), changed)) {
                cases.putIfAbsent(
                        List.of(run.kind(), plan.kind(run.kind()).period(run.facts()), decision.path("text")), run);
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

    private static List<Jump> jumps(Rulebook book, String kindId, JsonNode facts) {
        Kind kind = book.plan().kinds().get(kindId);
        List<Jump> jumps = new ArrayList<>();
        for (Curve curve : kind == null ? List.<Curve>of() : Curves.ofLastYear(book, kind, facts)) {
            for (Curve.Breakpoint breakpoint : curve.breakpoints()) {
                for (int i = 1; i < curve.points().size(); i++) {
                    Curve.Point low = curve.points().get(i - 1);
                    Curve.Point high = curve.points().get(i);
                    boolean here = breakpoint.value().compareTo(low.value()) == 0
                            || breakpoint.value().compareTo(high.value()) == 0;
                    boolean grosz =
                            high.value().subtract(low.value()).movePointRight(2).compareTo(BigDecimal.ONE) <= 0;
                    if (here && grosz && Math.abs(high.released() - low.released()) > ROUNDING) {
                        jumps.add(new Jump(curve, breakpoint.value(), low.released(), high.released()));
                    }
                }
            }
        }
        return jumps;
    }

    private static Finding finding(Plan plan, ScenarioRun run, Jump jump) {
        return new Finding(
                "payout-jump",
                run.path(),
                Text.of(
                        "The payout now jumps from %s to %s where \"%s\" passes %s, with the other facts of the scenario \"%s\".",
                        "Pula skacze teraz z %s do %s, gdy wartość „%s” przechodzi przez %s, przy pozostałych faktach scenariusza „%s”.",
                        Text.in(language -> language.number(jump.from())),
                        Text.in(language -> language.number(jump.to())),
                        jump.curve().amount().label(),
                        Text.in(language -> new Wording(plan, language)
                                .value(jump.curve().amount().name(), Json.value(jump.at()))),
                        run.scenario().name()),
                false);
    }
}
