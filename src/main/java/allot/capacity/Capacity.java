package allot.capacity;

import allot.capacity.Overload.Cause;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Bounds the work under way. Small work takes one of a number of places, which nothing large can take. Large work
 * shares half of the heap, and waits for its turn.
 *
 * <p>Whatever evaluates, or opens an entry of the log, claims its {@link Weight} here. A request keeps its largest
 * claim until it is answered, so a route has nothing to remember.
 */
public final class Capacity {
    /** For a command, a background task or a request that has recorded something: each is better late than refused. */
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private final Semaphore places;
    private final HeapBudget heap;
    private final Duration patience;
    private final Overload overload;
    private final Supplier<Optional<Permit>> ofRequest;

    @SuppressWarnings("ThreadLocalUsage") // A process has one capacity, and a task clears its entry.
    private final ThreadLocal<Permit> ofTask = new ThreadLocal<>();

    /**
     * How much there is.
     *
     * @param places how many small requests may work at once
     * @param patience how long a request waits for its turn at large work
     */
    public record Bounds(int places, long heapBytes, Duration patience) {}

    /** {@code ofRequest} gives the permit of the request that the calling thread serves, if it serves one. */
    public Capacity(Bounds bounds, MeterRegistry metrics, Supplier<Optional<Permit>> ofRequest) {
        this.places = new Semaphore(Math.max(1, bounds.places()));
        this.heap = new HeapBudget(bounds.heapBytes() / 2);
        this.patience = bounds.patience();
        this.overload = new Overload(metrics);
        this.ofRequest = ofRequest;
        metrics.gauge("allot.large.work.bytes", heap, HeapBudget::taken);
        metrics.gauge("allot.large.work.waiting", heap, HeapBudget::waiting);
    }

    /** For a command, which serves no requests and has nobody to read its metrics. */
    public static Capacity standalone() {
        return new Capacity(
                new Bounds(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory(), LONGEST_WAIT),
                new CompositeMeterRegistry(),
                Optional::empty);
    }

    /** For a request. It holds nothing yet. */
    public Permit permit() {
        return new Permit(true);
    }

    /** Does work once there is room for it. The room stays taken until the request or the {@link #task} ends. */
    public <T> T claiming(Weight weight, Supplier<T> work) {
        Optional<Permit> permit = current();
        if (permit.isEmpty()) {
            return task(() -> claiming(weight, work));
        }
        permit.get().growTo(weight);
        return work.get();
    }

    /** Gives back at its end whatever it claims: for one item of a long series, between which others get their turn. */
    public <T> T task(Supplier<T> work) {
        Optional<Permit> outer = current();
        // With a second permit, the thread could wait for room that it holds itself.
        if (ofTask.get() != null || outer.filter(Permit::isLarge).isPresent()) {
            return work.get();
        }
        outer.ifPresent(Permit::close);
        try (Permit permit = new Permit(outer.isPresent())) {
            ofTask.set(permit);
            return work.get();
        } finally {
            ofTask.remove();
        }
    }

    /** A task whose weight is known at its start. A small one needs no place, so a long series never breaks off for want of one. */
    public <T> T task(Weight weight, Supplier<T> work) {
        return weight.isSmall() ? work.get() : task(() -> claiming(weight, work));
    }

    /** Does work in one of a few turns, for which it waits as long as it would for room. */
    public <T> T inTurn(Semaphore turns, Supplier<T> work) {
        Duration wait = current().map(Permit::patience).orElse(LONGEST_WAIT);
        await(() -> turns.tryAcquire(wait.toNanos(), TimeUnit.NANOSECONDS));
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    /** The request has recorded something. A refusal would deny that, so from now on it waits for as long as it must. */
    public void neverRefuse() {
        current().ifPresent(Permit::neverRefuse);
    }

    public Overload overload() {
        return overload;
    }

    private Optional<Permit> current() {
        return Optional.ofNullable(ofTask.get()).or(ofRequest);
    }

    private void await(Wait wait) {
        try {
            if (wait.succeeds()) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw overload.refusal(Cause.LARGE_WORK);
    }

    private interface Wait {
        boolean succeeds() throws InterruptedException;
    }

    /** What one request or task holds: nothing, a place, or a part of the heap. It may be used again once closed. */
    public final class Permit implements AutoCloseable {
        private boolean refusable;
        private boolean placed;
        private long held;

        private Permit(boolean refusable) {
            this.refusable = refusable;
        }

        public synchronized void growTo(Weight weight) {
            long needed = heap.charge(weight);
            if (refusable && weight.isSmall()) {
                takePlace();
            } else if (needed > held) {
                leavePlace();
                if (!refusable) {
                    // A queue takes only so many who hold something, and this one must not be refused.
                    close();
                }
                await(() -> heap.raise(held, needed, patience(), refusable));
                held = needed;
            }
        }

        @Override
        public synchronized void close() {
            leavePlace();
            if (isLarge()) {
                heap.release(held);
                held = 0;
            }
        }

        public synchronized boolean isLarge() {
            return held > 0;
        }

        private synchronized void neverRefuse() {
            refusable = false;
        }

        private synchronized Duration patience() {
            return refusable ? patience : LONGEST_WAIT;
        }

        private void takePlace() {
            if (!placed && !isLarge()) {
                if (!places.tryAcquire()) {
                    throw overload.refusal(Cause.SMALL_WORK);
                }
                placed = true;
            }
        }

        private void leavePlace() {
            if (placed) {
                places.release();
                placed = false;
            }
        }
    }
}
