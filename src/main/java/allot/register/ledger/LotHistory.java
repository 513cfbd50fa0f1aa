package allot.register.ledger;

import allot.engine.drl.Lot;
import allot.engine.drl.Moved;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that becomes of one lot, past and future.
 *
 * @param postings in the order in which they take effect
 * @param priced the first movement that has a price, which is then the lot's
 * @param shortfall where a balance is first negative at the end of a day
 */
public record LotHistory(
        LotId id,
        List<Posting> postings,
        @Nullable Movement priced,
        @Nullable Shortfall shortfall) {

    public record Shortfall(LocalDate on, HoldingState state, long units) {}

    /** At the end of the day. */
    public Balances on(LocalDate day) {
        Balances balances = new Balances();
        for (Posting posting : postings) {
            if (posting.on().isAfter(day)) {
                break;
            }
            balances.post(posting);
        }
        return balances;
    }

    public boolean hasBegunBy(LocalDate day) {
        return !postings.isEmpty() && !postings.get(0).on().isAfter(day);
    }

    /** The last day, up to this one, at whose end any of it was outstanding. */
    public Optional<LocalDate> lastOutstandingBy(LocalDate day) {
        return Stream.concat(
                        postings.stream()
                                .map(posting -> posting.on().minusDays(1))
                                .filter(day::isAfter),
                        Stream.of(day))
                .filter(each -> on(each).in(HoldingState::isOutstanding) > 0)
                .max(Comparator.naturalOrder());
    }

    /** As the rules see it. */
    public Lot toLot(LocalDate day) {
        Balances units = on(day);
        List<Moved> moved = new ArrayList<>();
        for (Posting posting : postings) {
            Booking booking = posting.booking();
            if (booking != null && !posting.on().isAfter(day)) {
                moved.add(new Moved(
                        posting.units(),
                        posting.from().key(),
                        posting.to().key(),
                        posting.on(),
                        booking.movement().isRest(),
                        posting.clause(),
                        posting.decision(),
                        booking.source().kind()));
            }
        }
        return new Lot(
                id.participant(),
                id.period(),
                id.pool(),
                units.in(HoldingState.AWARDED),
                units.in(HoldingState.SUSPENDED),
                units.in(HoldingState.HELD),
                units.in(HoldingState.EXERCISED),
                units.in(HoldingState.FORFEITED),
                units.in(HoldingState.EXPIRED),
                List.copyOf(moved));
    }
}
