package allot.register.ledger;

import static allot.engine.movements.HoldingState.AWARDED;
import static allot.engine.movements.HoldingState.FORFEITED;
import static allot.engine.movements.HoldingState.HELD;
import static allot.engine.movements.HoldingState.POOL;
import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.engine.movements.Split;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerTest {
    private static final LocalDate GRANT = LocalDate.parse("2026-03-01");
    private static final LocalDate VESTING = GRANT.plusYears(3);

    @ParameterizedTest
    @CsvSource({"2, 3, 811, 689", "1, 2, 1082, 918", "8, 1, 67, 58"})
    void anAwardThatPartlyVestsAfterASplitLeavesNoUnitBehind(long before, long after, long held, long forfeited) {
        Split split = new Split(GRANT.plusYears(1), before, after, false, "9");
        List<Booking> bookings = List.of(
                booking(1000, POOL, AWARDED, GRANT),
                booking(541, AWARDED, HELD, VESTING),
                booking(459, AWARDED, FORFEITED, VESTING));

        LotHistory lot =
                Ledger.of(bookings, List.of(new BookedSplit("s", split))).get(0);

        assertThat(lot.shortfall()).isNull();
        assertThat(List.of(AWARDED, HELD, FORFEITED))
                .map(state -> lot.on(VESTING).in(state))
                .containsExactly(0L, held, forfeited);
    }

    private static Booking booking(long units, HoldingState from, HoldingState to, LocalDate on) {
        return new Booking(
                new BookingSource(1, "a", "allocation", VESTING),
                new Movement(new LotId("ada", "2026", "main"), units, from, to, on, "4", null, null));
    }
}
