package allot.engine.recall;

import allot.engine.drl.Entered;
import allot.engine.drl.Lot;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the register is asked about.
 *
 * @param periods all of the plan's, in their order
 * @param restated whether the caller says that earlier results were restated
 */
public record Occasion(
        RegisterView register,
        List<String> periods,
        LocalDate asOf,
        @Nullable String period,
        @Nullable String participant,
        boolean restated) {

    /** Whether the decision is of an earlier period. */
    public boolean comesAfter(Entered other) {
        return period != null
                && other.getPeriod() != null
                && periods.indexOf(other.getPeriod()) < periods.indexOf(period);
    }

    /** The oldest period first. */
    public List<Lot> inOrder(List<Lot> lots) {
        return lots.stream()
                .sorted(Comparator.comparingInt(lot -> periods.indexOf(lot.period())))
                .toList();
    }
}
