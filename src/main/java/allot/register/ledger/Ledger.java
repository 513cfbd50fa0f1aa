package allot.register.ledger;

import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.engine.movements.Split;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works one lot's movements out, day by day: first any split, then the movements of a number, then those of the rest. */
public final class Ledger {
    /** The sort is stable, so ties stay in the order of the log and of each decision. */
    private static final Comparator<Booking> IN_TIME = Comparator.<Booking, LocalDate>comparing(
                    each -> each.movement().on())
            .thenComparing(each -> each.movement().isRest());

    private final List<BookedSplit> splits;
    private final List<Posting> postings = new ArrayList<>();
    private final Balances balances = new Balances();
    private final Map<Long, LocalDate> firstDays = new HashMap<>();
    private final Map<Series, Long> counted = new HashMap<>();
    private int splitsDone;
    private @Nullable Movement priced;
    private LotHistory.@Nullable Shortfall shortfall;

    /**
     * A decision's movements out of one state that are multiplied alike. They are rounded as a running total, so that they leave no
     * unit behind. Only those out of the pool, which has no balance, are told apart by where they go.
     */
    private record Series(
            long seq, HoldingState from, @Nullable HoldingState to, LocalDate countedOn, int splits) {}

    private Ledger(List<BookedSplit> splits) {
        this.splits = splits;
    }

    /** The bookings are in the order of the log, and the splits by day. Lots come in the order in which they were first booked. */
    public static List<LotHistory> of(List<Booking> bookings, List<BookedSplit> splits) {
        Map<LotId, List<Booking>> byLot = new LinkedHashMap<>();
        bookings.forEach(booking -> byLot.computeIfAbsent(booking.movement().lot(), lot -> new ArrayList<>())
                .add(booking));
        List<LotHistory> lots = new ArrayList<>();
        byLot.forEach((lot, own) -> lots.add(new Ledger(splits).history(lot, own)));
        return lots;
    }

    private LotHistory history(LotId lot, List<Booking> bookings) {
        bookings.sort(IN_TIME);
        for (int i = 0; i < bookings.size(); i++) {
            LocalDate day = bookings.get(i).movement().on();
            splitUpTo(day);
            move(bookings.get(i));
            if (i + 1 == bookings.size() || !bookings.get(i + 1).movement().on().equals(day)) {
                close(day);
            }
        }
        splitUpTo(LocalDate.MAX);
        return new LotHistory(lot, postings, priced, shortfall);
    }

    private void splitUpTo(LocalDate day) {
        for (;
                splitsDone < splits.size()
                        && !splits.get(splitsDone).split().on().isAfter(day);
                splitsDone++) {
            BookedSplit booked = splits.get(splitsDone);
            Split split = booked.split();
            for (HoldingState state : HoldingState.OF_A_PERSON) {
                long added = split.times(balances.in(state)) - balances.in(state);
                post(new Posting(split.on(), HoldingState.POOL, state, added, booked.decision(), split.clause(), null));
            }
        }
    }

    private void move(Booking booking) {
        Movement movement = booking.movement();
        long units = splits.isEmpty() ? movement.units() : inUnitsOfItsDay(booking);
        if (priced == null && movement.price() != null) {
            priced = movement;
        }
        post(new Posting(
                movement.on(),
                movement.from(),
                movement.to(),
                movement.isRest() ? Math.max(0, balances.in(movement.from())) : units,
                booking.source().id(),
                movement.clause(),
                booking));
    }

    private long inUnitsOfItsDay(Booking booking) {
        Movement movement = booking.movement();
        long seq = booking.source().seq();
        LocalDate first = firstDays.computeIfAbsent(seq, key -> movement.on());
        if (movement.isRest()) {
            return 0;
        }
        LocalDate countedOn = Objects.requireNonNullElse(movement.countedOn(), first);
        HoldingState to = movement.from() == HoldingState.POOL ? movement.to() : null;
        long total = counted.merge(
                new Series(seq, movement.from(), to, countedOn, splitsDone), movement.units(), Math::addExact);
        return BookedSplit.carried(splits, total, countedOn, movement.on())
                - BookedSplit.carried(splits, total - movement.units(), countedOn, movement.on());
    }

    private void post(Posting posting) {
        if (posting.units() != 0) {
            postings.add(posting);
            balances.post(posting);
        }
    }

    private void close(LocalDate day) {
        for (HoldingState state : HoldingState.OF_A_PERSON) {
            if (shortfall == null && balances.in(state) < 0) {
                shortfall = new LotHistory.Shortfall(day, state, -balances.in(state));
            }
        }
    }
}
