package allot.capacity;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * The heap that large work shares, given out in order of arrival. No claim is charged more than three quarters of it,
 * and those who wait may keep only an eighth between them. So the first in the queue always gets its turn once the
 * work under way ends, and there is room beside the largest for modest claims, which need not queue.
 */
final class HeapBudget {
    /** Each of them blocks a thread, of which small decisions need the rest. */
    private static final int MOST_WAITING = 64;

    private final long total;
    private final Deque<Object> queue = new ArrayDeque<>();
    private long taken;
    private long keptByWaiting;

    HeapBudget(long total) {
        this.total = total;
    }

    long charge(Weight weight) {
        return Math.min(weight.bytes(), total / 4 * 3);
    }

    /** Whether a claim could be raised from what it holds to what it needs. If not, it holds what it did. */
    synchronized boolean raise(long held, long needed, Duration patience, boolean refusable)
            throws InterruptedException {
        boolean mayPass = queue.isEmpty() || needed <= total / 8;
        if (!(mayPass && fits(needed - held))) {
            boolean queueIsFull = queue.size() >= MOST_WAITING || keptByWaiting + held > total / 8;
            if ((queueIsFull && refusable) || !awaitTurn(held, needed, patience)) {
                return false;
            }
        }
        taken += needed - held;
        return true;
    }

    synchronized void release(long held) {
        taken -= held;
        notifyAll();
    }

    synchronized long taken() {
        return taken;
    }

    synchronized int waiting() {
        return queue.size();
    }

    private synchronized boolean awaitTurn(long held, long needed, Duration patience) throws InterruptedException {
        Object place = new Object();
        queue.add(place);
        keptByWaiting += held;
        try {
            long deadline = System.nanoTime() + patience.toNanos();
            while (!((place.equals(queue.peek()) || needed <= total / 8) && fits(needed - held))) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return true;
        } finally {
            queue.remove(place);
            keptByWaiting -= held;
            notifyAll();
        }
    }

    private boolean fits(long more) {
        return taken + more <= total;
    }
}
