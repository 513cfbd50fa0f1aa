package allot.files.report;

import java.time.LocalDate;

/**
 * Whose timetable a calendar is, and which version of it.
 *
 * @param holder the same for every timetable of one holder; empty where nothing says whose it is
 * @param asOf the latest among its line of corrections, since a correction may move the day back
 * @param corrections how many came before it, itself included
 */
public record CalendarCase(String holder, LocalDate asOf, int corrections) {
    private static final int MOST_CORRECTIONS = 499;

    /** Grows with a later timetable, and with each correction. */
    int sequence() {
        long day = Math.max(0, asOf.toEpochDay());
        return Math.toIntExact(day * (MOST_CORRECTIONS + 1) + Math.min(corrections, MOST_CORRECTIONS));
    }
}
