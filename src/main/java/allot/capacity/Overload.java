package allot.capacity;

import allot.base.Bilingual;
import allot.base.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jboss.logging.Logger;

/** Counts each caller who is turned away or cut off for want of capacity, and says so in the application log. */
public final class Overload {
    public static final String CODE = "busy";

    private static final Logger LOG = Logger.getLogger(Overload.class);

    /** An overloaded service must not also fill its disk with lines. */
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private final Map<Cause, Counter> counters = new EnumMap<>(Cause.class);
    private final Map<Cause, Instant> logged = new EnumMap<>(Cause.class);

    public enum Cause {
        SMALL_WORK("More small requests came at once than ALLOT_CAPACITY allows"),
        LARGE_WORK("Large work found no room in the heap, or no core, in time"),
        TRANSFERS("Too many large bodies and answers were on their way at once"),
        VERIFICATIONS("Too many verifications of the log were asked for at once"),
        SLOW_CALLER("A caller who sent or read too slowly was cut off");

        private final String line;

        Cause(String line) {
            this.line = line;
        }
    }

    Overload(MeterRegistry metrics) {
        for (Cause cause : Cause.values()) {
            counters.put(
                    cause,
                    metrics.counter(
                            "allot.busy",
                            "cause",
                            cause.name().toLowerCase(Locale.ROOT).replace('_', '-')));
        }
    }

    synchronized void note(Cause cause) {
        Counter counter = Objects.requireNonNull(counters.get(cause));
        counter.increment();
        Instant now = Instant.now();
        if (Duration.between(logged.getOrDefault(cause, Instant.EPOCH), now)
                        .abs()
                        .compareTo(BETWEEN_LINES)
                > 0) {
            logged.put(cause, now);
            LOG.warnf("%s. Times since the start: %d.", cause.line, (long) counter.count());
        }
    }

    public Refusal refusal(Cause cause) {
        note(cause);
        return new Refusal(
                Refusal.Reason.UNAVAILABLE,
                CODE,
                Bilingual.of(
                        "The service is at its capacity and has decided nothing. Try again shortly.",
                        "Usługa jest w pełni obciążona i niczego nie rozstrzygnęła. Spróbuj za chwilę."));
    }
}
