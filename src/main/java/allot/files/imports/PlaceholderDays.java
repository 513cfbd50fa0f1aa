package allot.files.imports;

import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.files.sheet.Cell;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The days that databases and spreadsheets write where there is none: the first or last that each can hold. */
public final class PlaceholderDays {
    private static final Set<String> DAYS = Set.of(
            "0000-00-00",
            "0001-01-01",
            "0100-01-01",
            "1000-01-01",
            "1601-01-01",
            "1753-01-01",
            "1800-01-01",
            "1800-12-28",
            "1899-12-30",
            "1899-12-31",
            "1900-01-00",
            "1900-01-01",
            "1901-01-01",
            "1904-01-01",
            "1969-12-31",
            "1970-01-01",
            "2079-06-06",
            "2099-01-01",
            "2099-12-31",
            "2100-01-01",
            "2100-12-31",
            "2199-12-31",
            "2200-01-01",
            "2999-01-01",
            "2999-12-31",
            "3000-01-01",
            "3000-12-31",
            "3999-12-31",
            "4000-01-01",
            "4712-12-31",
            "9999-01-01",
            "9999-09-09",
            "9999-12-30",
            "9999-12-31",
            "9999-99-99");
    private static final String TIME = "(?:[ T][0-9]{1,2}:.*)?";
    private static final Pattern NUMBERS = Pattern.compile("(?:0+|1|2958465)(?:[.,]0+)?|0?0:00(?::00)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("([0-9]{4})[-./]?([0-9]{2})[-./]?([0-9]{2})" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("([0-9]{1,2})[-./]([0-9]{1,2})[-./]([0-9]{4})" + TIME);

    private PlaceholderDays() {}

    public static boolean include(Cell cell) {
        Matcher parts = YEAR_FIRST.matcher(cell.text());
        if (parts.matches()) {
            return isOne(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return isOne(parts.group(3), parts.group(2), parts.group(1))
                    || isOne(parts.group(3), parts.group(1), parts.group(2));
        }
        try {
            return NUMBERS.matcher(cell.text()).matches()
                    || DAYS.contains(Notation.day(cell, Dates.Order.DAY_FIRST).toString());
        } catch (Refusal noDay) {
            return false;
        }
    }

    private static boolean isOne(String year, String month, String day) {
        return DAYS.contains(year + (month.length() < 2 ? "-0" : "-") + month + (day.length() < 2 ? "-0" : "-") + day);
    }
}
