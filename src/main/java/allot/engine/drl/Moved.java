package allot.engine.drl;

import java.time.LocalDate;

/**
 * A movement that has taken effect.
 *
 * @param units in the units of its own day
 * @param rest whether it took whatever was left in its state
 * @param decision the id of the decision that made it, and {@code kind} that decision's kind
 */
public record Moved(
        long units, String from, String to, LocalDate on, boolean rest, String clause, String decision, String kind) {}
