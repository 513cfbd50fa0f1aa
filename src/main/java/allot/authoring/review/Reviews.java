package allot.authoring.review;

import allot.authoring.Draft;
import allot.authoring.DraftStore;
import allot.authoring.Drafts;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.engine.Engine;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Reviews drafts. What was found is kept, so that approval need not find it again. */
@Singleton
public final class Reviews {
    private final DraftStore store;
    private final Drafts drafts;
    private final Impacts impacts;
    private final Engine engine;
    private final Capacity capacity;
    private final Cache<String, Assessment> assessments =
            Caffeine.newBuilder().maximumSize(16).executor(Runnable::run).build();

    public Reviews(DraftStore store, Drafts drafts, Impacts impacts, Engine engine, Capacity capacity) {
        this.store = store;
        this.drafts = drafts;
        this.impacts = impacts;
        this.engine = engine;
        this.capacity = capacity;
    }

    public Review of(Draft draft) {
        DraftStore.State state = store.state(draft);
        return assess(state).review(drafts.isOutOfDate(state.draft()));
    }

    /** Starts the run, or takes in the decisions recorded since it ended, and waits at most so long for it. */
    public Impact impact(Draft draft, Duration wait) {
        DraftStore.State state = store.state(draft);
        return impacts.of(state, store.base(state.draft()), wait);
    }

    public void forget(Draft draft) {
        impacts.forget(draft);
    }

    /** It holds the decision of every scenario at once, so its weight goes by the size of the plan's files. */
    public Assessment assess(DraftStore.State state) {
        String key = state.draft().base() + "/" + state.content().id();
        Assessment known = assessments.getIfPresent(key);
        if (known != null) {
            return known;
        }
        long size = state.content().files().values().stream()
                .mapToLong(String::length)
                .sum();
        return capacity.task(
                Weight.ofStored(size).orLong(),
                () -> assessments.get(key, same -> Assessment.of(engine, store.comparedWith(state), state.content())));
    }
}
