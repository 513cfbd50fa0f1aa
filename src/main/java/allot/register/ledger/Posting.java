package allot.register.ledger;

import allot.engine.movements.HoldingState;
import java.time.LocalDate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a movement or a split came to, in the units of its day. A split's is from the pool, and negative for a
 * consolidation.
 *
 * @param booking null for a split
 */
public record Posting(
        LocalDate on,
        HoldingState from,
        HoldingState to,
        long units,
        String decision,
        String clause,
        @Nullable Booking booking) {

    public boolean isSplit() {
        return booking == null;
    }

    Posting reversed() {
        return new Posting(on, to, from, units, decision, clause, booking);
    }

    /** What it adds to the states that pass the test. */
    public long into(Predicate<HoldingState> states) {
        return (states.test(to) ? units : 0) - (states.test(from) ? units : 0);
    }
}
