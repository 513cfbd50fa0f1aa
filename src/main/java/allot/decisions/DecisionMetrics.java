package allot.decisions;

import allot.base.Refusal;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Counts and times decisions. Each label comes from the rules or the code, so no caller can add a series. */
@Singleton
public class DecisionMetrics {
    private static final Duration[] BUCKETS = LongStream.of(5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;

    public DecisionMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    /** The plan and the kind must be known to exist. */
    public <T> T measure(String plan, String kind, boolean recorded, Supplier<T> deciding) {
        Tags tags = Tags.of("plan", plan, "kind", kind);
        Timer.Sample started = Timer.start(registry);
        try {
            T decision = deciding.get();
            started.stop(Timer.builder("allot.decision.duration")
                    .description("Time to make a decision and, if it is recorded, to store it")
                    .tags(tags)
                    .serviceLevelObjectives(BUCKETS)
                    .register(registry));
            registry.counter("allot.decisions", tags.and("recorded", String.valueOf(recorded)))
                    .increment();
            return decision;
        } catch (Refusal refusal) {
            registry.counter("allot.refusals", tags.and("code", refusal.code())).increment();
            throw refusal;
        }
    }
}
