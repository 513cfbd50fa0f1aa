package allot.plan.formula;

/** Reads the values in a condition, for {@link ConditionReader}. */
public interface CellValues {
    /** Whether its values can be compared. */
    boolean ordered();

    /** Whether one of the column's own values stands here, though it may start like "not". */
    boolean seesListedValue();

    default void startRange() {}

    /** In a list, free text ends at the next separator. */
    Formula value(boolean inList);
}
