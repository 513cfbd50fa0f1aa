package allot.web.register;

import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.plan.Wording;
import allot.plan.formula.values.Fraction;
import allot.register.ledger.Booking;
import allot.register.ledger.Posting;
import allot.register.reports.MovementLine;
import allot.web.messages.Messages;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A movement on a page.
 *
 * @param units empty for one of the rest that is not worked out
 * @param decision its id; empty on the decision's own page
 */
public record LineView(
        LocalDate on,
        LotId lot,
        String pool,
        String units,
        String movement,
        String mark,
        String price,
        String clause,
        String decision,
        String kind) {

    static LineView of(MovementLine line, Wording wording) {
        Posting posting = line.posting();
        Booking booking = posting.booking();
        return new LineView(
                posting.on(),
                line.lot(),
                pool(line.lot(), wording),
                wording.language().number(posting.units()),
                line.words().in(wording.language()),
                posting.isSplit() ? "split" : posting.to().key(),
                price(line.price(), wording),
                posting.clause(),
                posting.decision(),
                booking == null
                        ? Messages.register(wording.language()).split()
                        : choice(booking.source().kind(), wording));
    }

    public static LineView of(Movement movement, Wording wording) {
        return new LineView(
                movement.on(),
                movement.lot(),
                pool(movement.lot(), wording),
                movement.isRest() ? "" : wording.language().number(movement.units()),
                movement.from().passingTo(movement.to()).in(wording.language()),
                movement.to().key(),
                price(movement.price() == null ? null : Fraction.of(movement.price()), wording),
                movement.clause(),
                "",
                "");
    }

    static String price(@Nullable Fraction price, Wording wording) {
        return price == null
                ? ""
                : MovementLine.priceWords(price, wording.plan().vocabulary(), wording.language());
    }

    static String pool(LotId lot, Wording wording) {
        return choice(lot.pool(), wording);
    }

    private static String choice(String id, Wording wording) {
        return wording.plan().vocabulary().choice(id).in(wording.language());
    }
}
