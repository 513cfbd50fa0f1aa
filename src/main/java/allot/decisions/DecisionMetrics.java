package allot.decisions;

import allot.base.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Counts and times decisions. Each label comes from the rules or the code, so no caller can add a series. */
@Singleton
public class DecisionMetrics {
    private static final Duration[] BUCKETS = LongStream.of(5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private static final List<String> OUTAGES = List.of("storage-unavailable", "head-not-trusted");

    private final MeterRegistry registry;

    public DecisionMetrics(MeterRegistry registry) {
        this.registry = registry;
        startAtZero("", "");
    }

    /** The plan and the kind must be known to exist. */
    public <T> T measure(String plan, String kind, boolean recorded, Supplier<T> deciding) {
        Tags tags = Tags.of("plan", plan, "kind", kind);
        Timer.Sample started = Timer.start(registry);
        T decision = countingRefusals(plan, kind, deciding);
        started.stop(Timer.builder("allot.decision.duration")
                .description("Time to make a decision and, if it is recorded, to store it")
                .tags(tags)
                .serviceLevelObjectives(BUCKETS)
                .register(registry));
        registry.counter("allot.decisions", tags.and("recorded", String.valueOf(recorded)))
                .increment();
        return decision;
    }

    /** An alert on a rise would miss the first outage, unless its series stood at 0 before it. */
    public void startAtZero(String plan, String kind) {
        OUTAGES.forEach(code -> refusals(plan, kind, code));
    }

    /** Counts an outage that stopped a request before it came to any plan. */
    public void refusedAtTheDoor(Refusal refusal) {
        if (OUTAGES.contains(refusal.code())) {
            refusals("", "", refusal.code()).increment();
        }
    }

    <T> T countingRefusals(String plan, String kind, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            refusals(plan, kind, refusal.code()).increment();
            throw refusal;
        }
    }

    private Counter refusals(String plan, String kind, String code) {
        return registry.counter("allot.refusals", "plan", plan, "kind", kind, "code", code);
    }
}
