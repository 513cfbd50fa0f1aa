package allot.engine.drl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one person has of one period's pool at the end of a day, in that day's units.
 *
 * @param movements those up to that day, in the order in which they took effect
 */
public record Lot(
        String participant,
        String period,
        String pool,
        long awarded,
        long suspended,
        long held,
        long exercised,
        long forfeited,
        long expired,
        List<Moved> movements) {

    public long units(String state) {
        return switch (state) {
            case "awarded" -> awarded;
            case "suspended" -> suspended;
            case "held" -> held;
            case "exercised" -> exercised;
            case "forfeited" -> forfeited;
            case "expired" -> expired;
            default -> throw new IllegalArgumentException(state + " is not a state of a lot");
        };
    }

    /** The id of the decision that moved it last. */
    public @Nullable String decision() {
        return movements.isEmpty() ? null : movements.get(movements.size() - 1).decision();
    }
}
