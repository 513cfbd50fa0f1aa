package allot.register.reports;

import allot.base.Json;
import allot.engine.movements.HoldingState;
import allot.plan.formula.Keyword;
import allot.register.ledger.BookedSplit;
import allot.register.ledger.Booking;
import allot.register.ledger.Posting;
import allot.register.tables.RegisterState;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the standing decisions have set for some days: each movement that happens by itself, as vesting and expiry do.
 *
 * @param to null for no end
 */
public record DueList(LocalDate from, @Nullable LocalDate to, List<MovementLine> items) {

    static DueList of(RegisterState state, RegisterQuery query, LocalDate from, @Nullable LocalDate to) {
        List<MovementLine> items = new ArrayList<>();
        List<BookedSplit> splits = state.splits();
        query.forEachHolder(
                state,
                (participant, lots) -> lots.forEach(lot -> lot.postings().stream()
                        .filter(posting -> isDue(posting)
                                && !posting.on().isBefore(from)
                                && (to == null || !posting.on().isAfter(to)))
                        .forEach(posting -> MovementLine.addTo(items, MovementLine.of(lot, posting, splits)))));
        items.sort(MovementLine.BY_DAY);
        return new DueList(from, to, items);
    }

    /** Neither a grant nor what a person does on the day of a decision falls due. */
    public static boolean isDue(Posting posting) {
        Booking booking = posting.booking();
        return booking != null
                && posting.from() != HoldingState.POOL
                && (booking.source().kind().equals(Keyword.ALLOCATION.en())
                        || posting.on().isAfter(booking.source().asOf()));
    }

    /** What happens to the units, as the API calls it. */
    public static String what(Posting posting) {
        return switch (posting.to()) {
            case HELD, EXERCISED -> "vests";
            case EXPIRED -> "expires";
            case FORFEITED -> "lapses";
            case SUSPENDED -> "is-suspended";
            case AWARDED, POOL -> "is-released";
        };
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("from", from.toString()).put("to", Objects.toString(to, null));
        json.putArray("items")
                .addAll(items.stream()
                        .map(item -> item.toJson().put("what", what(item.posting())))
                        .toList());
        return json;
    }
}
