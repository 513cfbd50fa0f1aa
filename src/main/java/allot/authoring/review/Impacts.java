package allot.authoring.review;

import allot.authoring.Draft;
import allot.authoring.DraftStore;
import allot.base.DaemonThreads;
import allot.base.Refusal;
import allot.capacity.Capacity;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.decisions.register.OtherRules;
import allot.decisions.search.DecisionSearch;
import allot.engine.Engine;
import allot.engine.Rulebook;
import allot.plan.Revision;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The impact runs of this process: one for each draft, which an edit of the draft ends. */
@Singleton
public final class Impacts implements AutoCloseable {
    private static final int MOST_RUNS = 16;
    private static final Impact NONE = new Impact(true, 0, 0, 0, 0, 0, 0, 0, List.of(), 0, List.of());

    private final Engine engine;
    private final ImpactRun.Means means;
    private final Cache<String, ImpactRun> runs = Caffeine.newBuilder()
            .maximumSize(MOST_RUNS)
            .executor(Runnable::run)
            .<String, ImpactRun>removalListener(
                    (draft, run, cause) -> Objects.requireNonNull(run).cancel())
            .build();

    public Impacts(
            DecisionSearch search,
            Decisions decisions,
            Engine engine,
            Evaluator evaluator,
            OtherRules otherRules,
            Capacity capacity) {
        this.engine = engine;
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DaemonThreads.named("impact"));
        this.means = new ImpactRun.Means(
                search,
                decisions,
                evaluator,
                otherRules,
                capacity,
                Executors.newCachedThreadPool(DaemonThreads.named("impact-run")),
                workers);
    }

    /** A new plan has no decisions, and a draft that does not compile decides none: its review says why. */
    Impact of(DraftStore.State state, @Nullable Revision base, Duration wait) {
        if (base == null) {
            return NONE;
        }
        Rulebook draft;
        try {
            draft = engine.load(state.content()).compiled();
        } catch (Refusal broken) {
            return NONE;
        }
        Rulebook current = engine.load(base);
        ImpactRun run = runs.asMap()
                .compute(
                        state.draft().id(),
                        (id, old) ->
                                old != null && old.serves(current, draft) ? old : new ImpactRun(means, current, draft));
        return Objects.requireNonNull(run).await(wait);
    }

    void forget(Draft draft) {
        runs.invalidate(draft.id());
    }

    @Override
    @PreDestroy
    public void close() {
        runs.invalidateAll();
        means.runners().shutdown();
        means.workers().shutdown();
    }
}
