package allot.plan.formula.values;

import java.time.LocalDate;

/** A plan's calendar. */
public interface WorkingDays {
    boolean isWorkingDay(LocalDate day);

    /** The day itself or the next working one. */
    default LocalDate from(LocalDate day) {
        return after(day.minusDays(1), 1);
    }

    /** So many working days later, or earlier for a negative number. The day itself is not counted. */
    default LocalDate after(LocalDate day, long count) {
        LocalDate reached = day;
        for (long left = Math.abs(count); left > 0; left -= isWorkingDay(reached) ? 1 : 0) {
            reached = reached.plusDays(Long.signum(count));
        }
        return reached;
    }
}
