package allot.engine.drl;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Calendar arithmetic for DRL. What the law makes of a day is in the rules. */
public final class Days {
    private Days() {}

    public static LocalDate firstDayOf(long year) {
        return LocalDate.of(Math.toIntExact(year), 1, 1);
    }

    public static LocalDate lastDayOf(long year) {
        return LocalDate.of(Math.toIntExact(year), 12, 31);
    }

    public static LocalDate dayOf(long year, long month, long day) {
        return LocalDate.of(Math.toIntExact(year), Math.toIntExact(month), Math.toIntExact(day));
    }

    public static long yearOf(LocalDate day) {
        return day.getYear();
    }

    /** The earlier of two days, of which the first may be missing. */
    public static LocalDate earlier(@Nullable LocalDate first, LocalDate second) {
        return first != null && first.isBefore(second) ? first : second;
    }

    /** The later of two days, of which the first may be missing. */
    public static LocalDate later(@Nullable LocalDate first, LocalDate second) {
        return first != null && first.isAfter(second) ? first : second;
    }

    /** Days from one to the other, both counted; none if the last is before the first. */
    public static long daysFrom(LocalDate first, LocalDate last) {
        return Math.max(0, ChronoUnit.DAYS.between(first, last) + 1);
    }

    /** Calendar months that lie wholly between the two days, both counted. */
    public static long fullMonthsFrom(LocalDate first, LocalDate last) {
        return Math.max(
                0, ChronoUnit.MONTHS.between(YearMonth.from(first.minusDays(1)), YearMonth.from(last.plusDays(1))) - 1);
    }

    /** Mondays to Fridays from one day to the other, both counted. */
    public static long weekdaysFrom(LocalDate first, LocalDate last) {
        long weeks = daysFrom(first, last) / 7;
        LocalDate rest = first.plusWeeks(weeks);
        return 5 * weeks
                + rest.datesUntil(later(rest, last.plusDays(1)))
                        .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                        .count();
    }

    /** The latest end of a calendar quarter that is not after this day. */
    public static LocalDate quarterEndBy(LocalDate day) {
        return day.plusDays(1).with(IsoFields.DAY_OF_QUARTER, 1).minusDays(1);
    }

    /** The day of the week in lower-case English, as tables name it. */
    public static String weekday(LocalDate day) {
        return day.getDayOfWeek().name().toLowerCase(Locale.ROOT);
    }

    /** The years from one to the other, both counted. */
    public static List<Long> yearsFrom(long first, long last) {
        return LongStream.rangeClosed(first, last).boxed().toList();
    }

    /** Easter Sunday of the Gregorian calendar, from the epact. */
    public static LocalDate easterSunday(long year) {
        long golden = year % 19 + 1;
        long century = year / 100 + 1;
        long epact = Math.floorMod(11 * golden + 20 + (8 * century + 5) / 25 - 5 - (3 * century / 4 - 12), 30);
        if (epact == 24 || (epact == 25 && golden > 11)) {
            epact++;
        }
        long fullMoonInMarch = 44 - epact < 21 ? 74 - epact : 44 - epact;
        return dayOf(year, 3, 1).plusDays(fullMoonInMarch - 1).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
