package allot.decisions;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.analysis.Curve;
import allot.engine.analysis.Curves;
import allot.engine.analysis.Nearness;
import allot.engine.analysis.WhatIf;
import allot.engine.check.PlanCheck;
import allot.engine.decision.Alternative;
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

    /** One fewer, so that analyses, which evaluate many times in one turn, never keep a decision waiting. */
    private final Semaphore analyses = new Semaphore(CORES, true);

    private final MeterRegistry metrics;
    private volatile @Nullable Bilingual damage;

    public Evaluator(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    /** For a command, which has no log and nobody to read its metrics. */
    public static Evaluator standalone() {
        return new Evaluator(new CompositeMeterRegistry());
    }

    /** Refuses every new answer until the next start, because the log cannot say which rules are current. */
    public void halt(Bilingual damage) {
        this.damage = damage;
    }

    /** For {@link Decisions}, which may go on to record it. A benchmark overrides this to time everything else. */
    Decided decide(Rulebook book, Question question) {
        refuseIfHalted();
        String current = book.plan().revision().id();
        if (question.revision() != null && !question.revision().equals(current)) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "revision-not-current",
                    Bilingual.of("The current revision is %s.", "Bieżąca wersja reguł to %s.", current));
        }
        return decided("decision", book, question.kind(), question.facts());
    }

    /** Decides under any rules, a draft's too, and records nothing. */
    public Decided trial(Rulebook book, String kind, JsonNode facts) {
        refuseIfHalted();
        return decided("trial", book, kind, facts);
    }

    /** A trial in which the rules' refusal is an outcome like any other. */
    public Attempt attempt(Rulebook book, String kind, JsonNode facts) {
        refuseIfHalted();
        return run("trial", () -> book.attempt(kind, facts, Map.of()));
    }

    /** What other rules would have made of a recorded decision's facts. */
    public Decided impact(Rulebook book, String kind, JsonNode facts) {
        refuseIfHalted();
        return decided("impact", book, kind, facts);
    }

    public Replay replay(Recorded recorded) {
        Decided first = recorded.decided();
        return Replay.of(recorded, run("replay", () -> first.book().attempt(first.kind(), first.facts(), Map.of())));
    }

    /** The same question under the same rules, on other facts. */
    public Decided whatIf(Decided first, JsonNode otherFacts) {
        return decided("what-if", first.book(), first.kind(), otherFacts);
    }

    public WhatIf whatIf(Decided first, List<WhatIf.Change> changes) {
        return run("what-if", () -> WhatIf.of(first.book(), first.facts(), first.decision(), changes));
    }

    /** For each reading that the decision relied on, what each other reading would change. */
    public List<Alternative> alternatives(Decided decided) {
        return analyse("alternatives", () -> decided.book().alternatives(decided.view(), decided.facts()));
    }

    public Nearness nearness(Decided decided) {
        return analyse("nearness", () -> Nearness.of(decided.book(), decided.facts(), decided.decision()));
    }

    /** Worked out once for each revision, so it does not queue with the analyses. */
    public List<Curve> curves(Rulebook book) {
        return run("curves", () -> Curves.of(book));
    }

    /** Each clause with the scenarios that reach it. Worked out once for each revision, too. */
    public List<PlanCheck.ClauseUse> clauses(Rulebook book) {
        return run("clauses", () -> PlanCheck.clausesOf(book));
    }

    /** Runs a plan's checks and scenarios. */
    public PlanCheck check(Rulebook book) {
        return analyse("check", () -> PlanCheck.of(book));
    }

    private Decided decided(String purpose, Rulebook book, String kind, JsonNode facts) {
        return new Decided(book, facts, run(purpose, () -> book.decide(kind, facts)));
    }

    private void refuseIfHalted() {
        Bilingual found = damage;
        if (found != null) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    "log-damaged",
                    Bilingual.of(
                            "Nothing is decided until the log is restored. %s",
                            "Do czasu odtworzenia rejestru nic nie jest rozstrzygane. %s", found));
        }
    }

    private <T> T analyse(String purpose, Supplier<T> work) {
        return holding(analyses, () -> run(purpose, work));
    }

    private <T> T run(String purpose, Supplier<T> work) {
        return holding(
                running,
                metrics.timer("allot.evaluation.duration", "purpose", purpose).wrap(work));
    }

    private static <T> T holding(Semaphore turns, Supplier<T> work) {
        turns.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }
}
