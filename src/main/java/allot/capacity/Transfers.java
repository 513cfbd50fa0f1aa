package allot.capacity;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Bodies and answers on their way, whose pace the caller sets. They have an eighth of the heap, apart from that of
 * work, so that a slow caller holds up no evaluation. One that is too slow is cut off.
 */
public final class Transfers {
    /** A transfer may block a thread, so even the least is charged its part. */
    private static final int MOST_AT_ONCE = 160;

    /** The time that a byte earns: a caller who keeps up 16 kB a second is never cut off. */
    private static final long NANOS_FOR_A_BYTE = Duration.ofSeconds(1).toNanos() / (16 * 1024);

    private final long total;
    private final long allowance;
    private final Overload overload;
    private final Set<Transfer> open = ConcurrentHashMap.newKeySet();
    private long taken;

    /** A read or write that blocks until the caller does its part. It gives the number of bytes moved, or -1. */
    public interface Exchange {
        int move() throws IOException;
    }

    /** {@code allowance} is how far a caller may fall behind. */
    public Transfers(long heapBytes, Duration allowance, Overload overload) {
        this.total = heapBytes / 8;
        this.allowance = allowance.toNanos();
        this.overload = overload;
    }

    public static Refusal tooSlow() {
        return new Refusal(
                Refusal.Reason.UNAVAILABLE,
                "too-slow",
                Bilingual.of(
                        "The request came too slowly, and nothing was done. Send it again.",
                        "Żądanie napływało zbyt wolno i niczego nie wykonano. Wyślij je ponownie."));
    }

    public Transfer open() {
        Transfer transfer = new Transfer();
        open.add(transfer);
        return transfer;
    }

    /** To be called every second or so. */
    public void cutOffTheSlow() {
        open.forEach(Transfer::cutOffIfSlow);
    }

    public synchronized long taken() {
        return taken;
    }

    private synchronized boolean take(long bytes) {
        boolean fits = taken + bytes <= total;
        if (fits) {
            taken += bytes;
        }
        return fits;
    }

    private synchronized void release(long bytes) {
        taken -= bytes;
    }

    /** One body or answer. Only the time spent waiting for the caller counts against it. */
    public final class Transfer implements AutoCloseable {
        private long held;
        private long nanosLeft = allowance;
        private long waitingSince;
        private @Nullable Runnable stopWaiting;
        private boolean cutOff;
        private boolean closed;

        private Transfer() {}

        /** Whether there is room for it to keep this many bytes. The largest fits while the others are few. */
        public synchronized boolean tryToHold(long bytes) {
            long needed = Math.max(total / MOST_AT_ONCE, Math.min(bytes, total / 4 * 3));
            if (closed || (needed > held && !take(needed - held))) {
                return false;
            }
            held = Math.max(held, needed);
            return true;
        }

        public void hold(long bytes) {
            if (!tryToHold(bytes)) {
                throw overload.refusal(Overload.Cause.TRANSFERS);
            }
        }

        /** Starts the clock. If the caller's time runs out before {@link #moved}, the action is run, once. */
        public synchronized void await(Runnable whenTooSlow) {
            waitingSince = System.nanoTime();
            stopWaiting = whenTooSlow;
        }

        /** Stops the clock. A transfer that found no room here earns no time, since it keeps room that others need. */
        public synchronized void moved(int bytes) {
            long earned = held > 0 ? bytes * NANOS_FOR_A_BYTE : 0;
            nanosLeft = Math.min(allowance, nanosLeft - (System.nanoTime() - waitingSince) + earned);
            stopWaiting = null;
        }

        /** Throws an {@link IOException} if the caller's time runs out. */
        public int blocking(Exchange exchange) throws IOException {
            await(Thread.currentThread()::interrupt);
            int bytes = 0;
            try {
                bytes = exchange.move();
            } finally {
                moved(Math.max(0, bytes));
                if (isCutOff()) {
                    // The thread goes back to its pool, where the interrupt was meant for nobody.
                    Thread.interrupted();
                }
            }
            if (isCutOff()) {
                throw new InterruptedIOException();
            }
            return bytes;
        }

        public synchronized boolean isCutOff() {
            return cutOff;
        }

        @Override
        public synchronized void close() {
            open.remove(this);
            release(held);
            held = 0;
            stopWaiting = null;
            closed = true;
        }

        private synchronized void cutOffIfSlow() {
            Runnable action = stopWaiting;
            if (action != null && System.nanoTime() - waitingSince > nanosLeft) {
                cutOff = true;
                stopWaiting = null;
                overload.note(Overload.Cause.SLOW_CALLER);
                action.run();
            }
        }
    }
}
