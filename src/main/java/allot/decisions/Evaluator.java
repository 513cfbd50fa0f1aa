package allot.decisions;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.analysis.Curve;
import allot.engine.analysis.Curves;
import allot.engine.analysis.Nearness;
import allot.engine.analysis.WhatIf;
import allot.engine.check.PlanCheck;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Alternative;
import allot.engine.steps.PartialValues;
import allot.plan.Plan;
import allot.plan.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one door to the rules. Routes, pages and commands evaluate only here, so that evaluations are halted, bounded and
 * measured in one place. A halt stops whatever would give a new answer. A question about a decision already made is
 * still answered, since it rests on that decision's own revision, and a damaged log is when it is most needed.
 */
@Singleton
public class Evaluator {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** More evaluations at once than cores would finish none sooner, and would starve the thread that commits. */
    private final Semaphore running = new Semaphore(CORES + 1, true);

    /** One fewer, so that large cases and analyses, whose turns are long, never keep a small decision waiting. */
    private final Semaphore longTurns = new Semaphore(CORES, true);

    private final MeterRegistry metrics;
    private final Capacity capacity;
    private volatile @Nullable Bilingual damage;

    public Evaluator(MeterRegistry metrics, Capacity capacity) {
        this.capacity = capacity;
        this.metrics = metrics;
    }

    /** For a command, which has no log and nobody to read its metrics. */
    public static Evaluator standalone() {
        return new Evaluator(new CompositeMeterRegistry(), Capacity.standalone());
    }

    /** Refuses every new answer until the next start, because the log cannot say which rules are current. */
    public void halt(Bilingual damage) {
        this.damage = damage;
    }

    /** For {@link Decisions}, which may go on to record it. A benchmark overrides this to time everything else. */
    public Decided decide(Rulebook book, Question question) {
        refuseIfHalted();
        String current = book.plan().revision().id();
        if (question.revision() != null && !question.revision().equals(current)) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "revision-not-current",
                    Bilingual.of("The current revision is %s.", "Bieżąca wersja reguł to %s.", current));
        }
        return question.register()
                ? moving("decision", book, question.kind(), question.facts())
                : decided("decision", book, question.kind(), question.facts());
    }

    /** Decides facts that the register has completed, and makes the decision's movements too. */
    public Decided moving(String purpose, Rulebook book, String kind, JsonNode facts) {
        return new Decided(
                book,
                facts,
                run(
                        purpose,
                        facts,
                        () -> book.attempt(kind, facts, Map.of(), true).decisionOrRefusal()));
    }

    /** Decides under any rules, a draft's too, and records nothing. */
    public Decided trial(Rulebook book, String kind, JsonNode facts) {
        refuseIfHalted();
        return decided("trial", book, kind, facts);
    }

    /** A trial in which the rules' refusal is an outcome like any other. */
    public Attempt attempt(Rulebook book, String kind, JsonNode facts) {
        refuseIfHalted();
        return run("trial", facts, () -> book.attempt(kind, facts, Map.of()));
    }

    /** What can be worked out of an own plan that may be half built. */
    public PartialValues partly(Plan plan, String kind, JsonNode facts, Map<String, String> readings) {
        return run("steps", facts, () -> PartialValues.of(plan, kind, facts, readings));
    }

    /** What other rules would have made of a recorded decision's facts. */
    public Decided impact(Rulebook book, String kind, JsonNode facts) {
        refuseIfHalted();
        return decided("impact", book, kind, facts);
    }

    /** The same, to explain a correction. That may be recorded already, so a halt does not stop it. */
    public Decided underOtherRules(Rulebook book, String kind, JsonNode facts, boolean withMoves) {
        return withMoves ? moving("impact", book, kind, facts) : decided("impact", book, kind, facts);
    }

    public Replay replay(Recorded recorded) {
        Decided first = recorded.decided();
        return Replay.of(
                recorded,
                run(
                        "replay",
                        first.facts(),
                        () -> first.book()
                                .attempt(
                                        first.kind(),
                                        first.facts(),
                                        Map.of(),
                                        first.view().hasMoves())));
    }

    /** The same question under the same rules, on other facts. */
    public Decided whatIf(Decided first, JsonNode otherFacts) {
        return decided("what-if", first.book(), first.kind(), otherFacts);
    }

    public WhatIf whatIf(Decided first, List<WhatIf.Change> changes) {
        return run("what-if", first.facts(), () -> WhatIf.of(first.book(), first.facts(), first.decision(), changes));
    }

    /** For each reading that the decision relied on, what each other reading would change. */
    public List<Alternative> alternatives(Decided decided) {
        return analyse(
                "alternatives", decided.facts(), () -> decided.book().alternatives(decided.view(), decided.facts()));
    }

    public Nearness nearness(Decided decided) {
        return analyse(
                "nearness", decided.facts(), () -> Nearness.of(decided.book(), decided.facts(), decided.decision()));
    }

    /** Worked out once for each revision, so it does not queue with the analyses. */
    public List<Curve> curves(Rulebook book) {
        return timed("curves", () -> Curves.of(book));
    }

    /** Each clause with the scenarios that reach it. Worked out once for each revision, too. */
    public List<PlanCheck.ClauseUse> clauses(Rulebook book) {
        return timed("clauses", () -> PlanCheck.clausesOf(book));
    }

    public ScenarioRun scenario(Rulebook book, String path, Scenario.Suite suite, int index) {
        JsonNode facts = suite.factsOf(suite.scenarios().get(index));
        return run("check", facts, () -> ScenarioRun.of(book, path, suite, index));
    }

    /** Runs a plan's checks and scenarios. */
    public PlanCheck check(Rulebook book) {
        return analyse("check", Json.object(), () -> PlanCheck.of(book));
    }

    private Decided decided(String purpose, Rulebook book, String kind, JsonNode facts) {
        return new Decided(book, facts, run(purpose, facts, () -> book.decide(kind, facts)));
    }

    void refuseIfHalted() {
        Bilingual found = damage;
        if (found != null) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    "log-damaged",
                    Bilingual.of(
                            "Nothing is decided until the log is restored. %s",
                            "Do czasu odtworzenia dziennika nic nie jest rozstrzygane. %s", found));
        }
    }

    private <T> T analyse(String purpose, JsonNode facts, Supplier<T> work) {
        return inLongTurn(purpose, Weight.ofEvaluating(facts).orLong(), work);
    }

    private <T> T run(String purpose, JsonNode facts, Supplier<T> work) {
        Weight weight = Weight.ofEvaluating(facts);
        return weight.isSmall()
                ? capacity.claiming(weight, () -> timed(purpose, work))
                : inLongTurn(purpose, weight, work);
    }

    private <T> T inLongTurn(String purpose, Weight weight, Supplier<T> work) {
        return capacity.claiming(weight, () -> capacity.inTurn(longTurns, () -> timed(purpose, work)));
    }

    private <T> T timed(String purpose, Supplier<T> work) {
        running.acquireUninterruptibly();
        try {
            return metrics.timer("allot.evaluation.duration", "purpose", purpose)
                    .wrap(work)
                    .get();
        } finally {
            running.release();
        }
    }
}
