package allot.engine.drl;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A movement that a rule has just made, of which it may say more. */
public interface Move {
    /** What the holder pays for one unit. Without one, it is the price at which the lot was awarded. */
    Move at(@Nullable BigDecimal price);

    /** The period of the lot, where it is not the decision's own. */
    Move ofPeriod(String period);

    /** Its clause, where it is not that of the rule. */
    Move under(String clause);

    /**
     * The day whose units it is counted in, so that only later share splits multiply it. Without one, that is the day
     * of the decision's first movement of the lot.
     */
    Move countedOn(LocalDate day);
}
