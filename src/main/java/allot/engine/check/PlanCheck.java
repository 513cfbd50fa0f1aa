package allot.engine.check;

import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.engine.decision.TraceStep;
import allot.plan.Clause;
import allot.plan.own.OwnPlan;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The checks of one plan.
 *
 * @param findings all but the failing scenarios, which {@code scenarios} shows
 */
public record PlanCheck(Rulebook book, List<PlanFinding> findings, List<ScenarioRun> scenarios) {

    private static final Cache<Rulebook, List<ClauseUse>> CLAUSES =
            Caffeine.newBuilder().weakKeys().build();

    /** A clause with the rules that cite it and the number of scenarios in which one of them fires. */
    public record ClauseUse(Clause clause, List<String> rules, long scenarios) {}

    /** The {@link #clauses} of a rulebook, worked out once, since that runs every scenario. */
    public static List<ClauseUse> clausesOf(Rulebook book) {
        return CLAUSES.get(book, key -> new PlanCheck(key, List.of(), ScenarioRun.all(key)).clauses());
    }

    /** Refuses where the plan does not compile; {@link PlanFinding#of} turns that into findings. */
    public static PlanCheck of(Rulebook book) {
        book.compiled();
        List<ScenarioRun> scenarios = ScenarioRun.all(book);
        List<PlanFinding> findings = new ArrayList<>(RuleChecks.of(book));
        OwnPlan own = book.plan().own();
        if (own == null) {
            book.plan().tables().values().forEach(table -> findings.addAll(TableChecks.of(table, book.plan())));
            findings.addAll(WordChecks.of(book.plan(), scenarios));
            findings.addAll(CountChecks.of(book.plan()));
            findings.addAll(EffectChecks.of(book));
        } else {
            findings.addAll(StepChecks.of(book.plan(), own));
        }
        return new PlanCheck(book, List.copyOf(findings), scenarios);
    }

    /** The findings, and one more for each failing scenario. */
    public List<PlanFinding> allFindings() {
        Stream<PlanFinding> failures = scenarios.stream()
                .flatMap(run -> run.mismatches().stream()
                        .map(mismatch -> PlanFinding.blocking(
                                "scenario-fails",
                                run.path(),
                                "%s: %s",
                                "%s: %s",
                                run.scenario().name(),
                                mismatch)));
        return Stream.concat(findings.stream(), failures).toList();
    }

    public boolean passes() {
        return allFindings().stream().noneMatch(PlanFinding::blocks);
    }

    /** The rules and rows that no scenario fires, the common ones included. */
    public List<RuleInfo> unfired() {
        Set<String> fired = scenarios.stream()
                .flatMap(run -> run.attempt().fired().stream())
                .collect(Collectors.toSet());
        return book.rules().stream().filter(rule -> !fired.contains(rule.id())).toList();
    }

    /** Every clause of the plan, and those of the common rules that its scenarios reach. */
    public List<ClauseUse> clauses() {
        Map<String, List<String>> citing = book.rules().stream()
                .collect(
                        Collectors.groupingBy(RuleInfo::clause, Collectors.mapping(RuleInfo::id, Collectors.toList())));
        List<ClauseUse> uses = new ArrayList<>();
        for (Clause clause : book.plan().clauses().values()) {
            List<String> rules = citing.containsKey(clause.id()) ? citing.get(clause.id()) : citingAsTheyFire(clause);
            long reached = scenarios.stream()
                    .filter(run -> !Collections.disjoint(run.attempt().fired(), rules))
                    .count();
            if (reached > 0 || !clause.isStatute()) {
                uses.add(new ClauseUse(clause, rules, reached));
            }
        }
        return uses;
    }

    /** No rule names an amending clause: one cites it where the case falls under its text. */
    private List<String> citingAsTheyFire(Clause clause) {
        return scenarios.stream()
                .flatMap(run -> run.attempt().steps().stream())
                .filter(step -> step.clause().equals(clause.id()))
                .map(TraceStep::rule)
                .distinct()
                .toList();
    }
}
