package allot.capacity;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CapacityTest {
    private static final long MB = 1 << 20;
    private static final Duration LONG_WAIT = Duration.ofMinutes(5);
    private static final Weight SMALL = new Weight(1);
    private static final Weight MODEST = new Weight(20 * MB);
    private static final Weight HUGE = new Weight(1000 * MB);

    private final SimpleMeterRegistry metrics = new SimpleMeterRegistry();
    private Optional<Capacity.Permit> request = Optional.empty();

    @Test
    void theLargestGetsInAloneAndLeavesRoomForSmallAndModestWork() {
        Capacity capacity = capacity(Duration.ZERO);
        holding(capacity, HUGE);

        assertRefused("busy", () -> holding(capacity, HUGE));
        holding(capacity, MODEST);
        holding(capacity, SMALL);

        assertThat(taken()).isEqualTo(170 * MB);
        assertThat(metrics.counter("allot.busy", "cause", "large-work").count()).isEqualTo(1);
    }

    @Test
    void aRequestThatTurnsOutLargeGivesItsPlaceBack() {
        Capacity capacity = capacity(Duration.ZERO);
        Capacity.Permit first = holding(capacity, SMALL);
        assertRefused("busy", () -> holding(capacity, SMALL));

        first.growTo(HUGE);

        assertThat(holding(capacity, SMALL).isLarge()).isFalse();
    }

    @Test
    void largeWorkGoesInOrderOfArrivalAndModestWorkPassesIt() throws InterruptedException {
        Capacity capacity = capacity(LONG_WAIT);
        Capacity.Permit running = holding(capacity, new Weight(100 * MB));
        CompletableFuture<Capacity.Permit> first = queued(capacity.permit(), HUGE, 1);
        CompletableFuture<Capacity.Permit> wouldFit = queued(capacity.permit(), new Weight(60 * MB), 2);

        holding(capacity, MODEST).close();
        running.close();

        Capacity.Permit next = first.join();
        assertThat(wouldFit).isNotDone();
        next.close();
        wouldFit.join().close();
        assertThat(taken()).isZero();
    }

    @Test
    void thoseWhoWaitForMoreCannotLockEachOtherOut() throws InterruptedException {
        Capacity capacity = capacity(LONG_WAIT);
        Capacity.Permit one = holding(capacity, MODEST);
        Capacity.Permit other = holding(capacity, new Weight(60 * MB));
        CompletableFuture<Capacity.Permit> waiting = queued(one, HUGE, 1);

        assertRefused("busy", () -> other.growTo(HUGE));
        other.close();

        waiting.join();
        assertThat(taken()).isEqualTo(150 * MB);
    }

    @Test
    void aRequestKeepsItsClaimButATaskDoesNot() {
        Capacity capacity = capacity(Duration.ZERO);
        assertThat(capacity.claiming(MODEST, this::taken)).isEqualTo(20 * MB);
        request = Optional.of(capacity.permit());

        assertThat(capacity.task(HUGE, this::taken)).isEqualTo(150 * MB);
        assertThat(taken()).isZero();
        capacity.claiming(MODEST, this::taken);
        assertThat(taken()).isEqualTo(20 * MB);
    }

    @Test
    void aRequestThatHasRecordedSomethingWaitsWhereAnotherIsRefused() throws InterruptedException {
        Capacity capacity = capacity(Duration.ZERO);
        Capacity.Permit running = holding(capacity, HUGE);
        Capacity.Permit recorded = holding(capacity, SMALL);
        request = Optional.of(recorded);
        capacity.neverRefuse();

        CompletableFuture<Capacity.Permit> waiting = queued(recorded, HUGE, 1);
        running.close();

        assertThat(waiting.join().isLarge()).isTrue();
    }

    @Test
    void aRequestDoesNotWaitForATurnForEver() {
        Capacity capacity = capacity(Duration.ofMillis(1));
        request = Optional.of(capacity.permit());

        assertRefused("busy", () -> capacity.inTurn(new Semaphore(0), this::taken));
    }

    @Test
    void transfersPastTheirPartOfTheHeapAreRefusedUntilOneEnds() {
        Transfers transfers =
                new Transfers(400 * MB, LONG_WAIT, capacity(LONG_WAIT).overload());
        Transfers.Transfer first = transfers.open();
        first.hold(30 * MB);

        assertRefused("busy", () -> transfers.open().hold(30 * MB));
        first.close();

        assertThat(transfers.open().tryToHold(1000 * MB)).isTrue();
    }

    /** Large work gets 200 MB of it. */
    private Capacity capacity(Duration patience) {
        return new Capacity(new Capacity.Bounds(1, 400 * MB, patience), metrics, () -> request);
    }

    private static Capacity.Permit holding(Capacity capacity, Weight weight) {
        Capacity.Permit permit = capacity.permit();
        permit.growTo(weight);
        return permit;
    }

    private CompletableFuture<Capacity.Permit> queued(Capacity.Permit permit, Weight weight, int place)
            throws InterruptedException {
        CompletableFuture<Void> granted =
                CompletableFuture.runAsync(() -> permit.growTo(weight), task -> new Thread(task).start());
        while (metrics.get("allot.large.work.waiting").gauge().value() < place) {
            Thread.sleep(5);
        }
        return granted.thenApply(done -> permit);
    }

    private long taken() {
        return (long) metrics.get("allot.large.work.bytes").gauge().value();
    }
}
