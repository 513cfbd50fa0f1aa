package allot.engine.analysis;

import java.math.BigDecimal;
import java.util.List;

/**
 * The released number as a function of one amount, with the other facts of the plan's example left as they are.
 *
 * @param released what the example itself releases
 * @param points by rising value, to be joined by straight lines; a jump is two points a grosz apart
 */
public record Curve(Amount amount, long released, List<Point> points, List<Breakpoint> breakpoints) {
    public record Point(BigDecimal value, long released) {}

    /** The clauses are those of the rows that fire on its upper side and not on its lower. */
    public record Breakpoint(BigDecimal value, List<String> clauses) {}
}
