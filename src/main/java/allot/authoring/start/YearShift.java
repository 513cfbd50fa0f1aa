package allot.authoring.start;

import allot.plan.Format;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves days and years on by whole years. In words and in formulas nothing marks a number as a year, so there only those
 * from {@code first} to {@code last} count as one.
 */
record YearShift(int years, int first, int last) {
    private static final int YEARS_BEFORE = 2;
    private static final int YEARS_AFTER = 10;
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20|21)\\d\\d(?!\\d)");

    /** A name in brackets or braces is matched first, so that it stays as it is. */
    private static final Pattern IN_WORDS = Pattern.compile("\\[[^]]*]|\\{[^}]*}|(?<!\\d)(\\d{4})(?!\\d)");

    private static final Pattern SHORT_END = Pattern.compile("(\\d{4}[-/–])(\\d\\d)(?![\\d-])");

    /** For what belongs to these periods, such as the year before them and the last day to exercise. */
    static YearShift around(List<String> periods, int years) {
        IntSummaryStatistics named =
                periods.stream().flatMapToInt(YearShift::yearsIn).summaryStatistics();
        return named.getCount() == 0
                ? new YearShift(0, 0, -1)
                : new YearShift(years, named.getMin() - YEARS_BEFORE, named.getMax() + YEARS_AFTER);
    }

    static IntStream yearsIn(String words) {
        return YEAR.matcher(words).results().map(MatchResult::group).mapToInt(Integer::parseInt);
    }

    /** Also the 27 of 2026/27. */
    String period(String period) {
        return words(SHORT_END
                .matcher(period)
                .replaceAll(span ->
                        span.group(1) + "%02d".formatted(Math.floorMod(Integer.parseInt(span.group(2)) + years, 100))));
    }

    String words(String words) {
        String moved = IN_WORDS.matcher(words)
                .replaceAll(found -> found.group(1) != null && covers(Integer.parseInt(found.group(1)))
                        ? String.valueOf(Integer.parseInt(found.group(1)) + years)
                        : Matcher.quoteReplacement(found.group()));
        return years % 4 == 0 ? moved : moved.replace("-02-29", "-02-28").replaceAll("\\b29(\\.02\\.\\d{4})", "28$1");
    }

    /** A value of a table's cell. {@code format} is the column's where the value is the whole cell, and else null. */
    Object value(Object value, @Nullable Format format) {
        if (value instanceof LocalDate day) {
            return day.plusYears(years);
        }
        if (value instanceof BigDecimal number && number.scale() <= 0 && number.precision() == 4) {
            boolean unmarked = format == null || format == Format.CHOICE;
            if (format == Format.YEAR || (unmarked && covers(number.intValue()))) {
                return number.add(BigDecimal.valueOf(years));
            }
        }
        return value;
    }

    private boolean covers(int year) {
        return year >= first && year <= last;
    }
}
