package allot.register.tables;

import allot.engine.movements.PoolLimit;
import allot.engine.movements.Split;
import allot.register.ledger.BookingSource;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the register knows of an entered decision without opening it. */
public record EntryRow(
        long seq,
        String id,
        String kind,
        @Nullable String period,
        @Nullable String participant,
        LocalDate asOf,
        String revision,
        boolean allowed,
        List<Split> splits,
        List<PoolLimit> poolLimits) {

    public BookingSource source() {
        return new BookingSource(seq, id, kind, asOf);
    }
}
