package allot.base.notation;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a day as people type it, in Polish or English. It never rolls over, and never guesses an order or a century. */
public final class Dates {
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;
    private static final List<Locale> LOCALES = List.of(Locale.ENGLISH, Locale.forLanguageTag("pl"));
    private static final Map<String, Integer> MONTHS = months();
    private static final Pattern AROUND = Pattern.compile("^(" + weekdays() + "|dnia|dn),?\\.? "
            + "|(,? |t)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?( ?[ap]m)?$| ?(r|rok|roku)\\.?$|\\.$");
    private static final Pattern ZONED =
            Pattern.compile("(:[0-9]{2}(\\.[0-9]+)?|-[0-9]{2}) ?(z|utc|gmt|cest|cet|[-+][0-9]{2}:?[0-9]{2})$");
    private static final Pattern YEAR_FIRST = Pattern.compile("([0-9]{4})([-./ ])([0-9]{1,2}|[a-z]+)\\2([0-9]{1,2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|2[01])[0-9]{2})([0-9]{2})([0-9]{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("([0-9]{1,2})([-./ ]) ?([0-9]{1,2})\\2 ?([0-9]{4})");
    private static final Pattern DAY_MONTH =
            Pattern.compile("([0-9]{1,2})(?:st|nd|rd|th|-?go)?[-./ ]{0,2}(?:of )?([a-z]+)[-./, ]{0,3}([0-9]{4})");
    private static final Pattern MONTH_DAY =
            Pattern.compile("([a-z]{3,})[-./ ]{1,2}([0-9]{1,2})(?:st|nd|rd|th)?[-/, ]{1,2}([0-9]{4})");
    private static final Pattern SHORT_YEAR = Pattern.compile("[0-9]{1,2}[-./ ]([0-9]{1,2}|[a-z]+)[-./ ][0-9]{2}");

    /** Which comes first in {@code 03/04/2012}. With points, the day always does. */
    public enum Order {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST
    }

    private Dates() {}

    /** Refuses with {@code not-a-day} or {@code ambiguous-day}, and a detail that can stand by the field. */
    public static LocalDate read(String typed) {
        return read(typed, Order.UNKNOWN);
    }

    public static LocalDate read(String typed, Order order) {
        String text = bare(typed);
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return day(parts.group(1), parts.group(3), parts.group(4), typed);
        }
        if (parts.usePattern(COMPACT).matches()) {
            return day(parts.group(1), parts.group(2), parts.group(3), typed);
        }
        if (parts.usePattern(DAY_MONTH).matches()) {
            return day(parts.group(3), parts.group(2), parts.group(1), typed);
        }
        if (parts.usePattern(MONTH_DAY).matches()) {
            return day(parts.group(3), parts.group(1), parts.group(2), typed);
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return yearLast(parts, order, typed);
        }
        throw unreadable(text, typed);
    }

    /** The order that the days among these which can be read only one way agree on. */
    public static Order orderOf(Stream<String> typed) {
        Set<Order> orders = typed.map(text -> YEAR_LAST.matcher(bare(text)))
                .filter(parts -> parts.matches() && !parts.group(2).equals("."))
                .map(Dates::ownOrder)
                .filter(order -> order != Order.UNKNOWN)
                .collect(Collectors.toSet());
        return orders.size() == 1 ? orders.iterator().next() : Order.UNKNOWN;
    }

    /** The day that Excel would show for a five-digit number in a cell that has lost its date format. */
    public static Optional<LocalDate> serial(String typed) {
        return typed.matches("[2-6][0-9]{4}([.,]0+)?")
                ? Optional.of(LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(typed.substring(0, 5))))
                : Optional.empty();
    }

    private static String bare(String typed) {
        return typed.length() > LONGEST
                ? ""
                : AROUND.matcher(Words.plain(typed)).replaceAll("");
    }

    private static LocalDate yearLast(Matcher parts, Order known, String typed) {
        Order own = parts.group(2).equals(".") ? Order.DAY_FIRST : ownOrder(parts);
        Order order = own == Order.UNKNOWN ? known : own;
        if (order == Order.MONTH_FIRST) {
            return day(parts.group(4), parts.group(1), parts.group(3), typed);
        }
        LocalDate dayFirst = day(parts.group(4), parts.group(3), parts.group(1), typed);
        if (order == Order.UNKNOWN && dayFirst.getDayOfMonth() != dayFirst.getMonthValue()) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "ambiguous-day",
                    Bilingual.of(
                            "\"%s\" is ambiguous: the day or the month may come first. Write %s or %s.",
                            "Data „%s” jest niejednoznaczna: pierwszy może być dzień albo miesiąc. Wpisz %s albo %s.",
                            typed,
                            dayFirst,
                            day(parts.group(4), parts.group(1), parts.group(3), typed)));
        }
        return dayFirst;
    }

    private static Order ownOrder(Matcher parts) {
        boolean firstIsDay = Integer.parseInt(parts.group(1)) > 12;
        boolean secondIsDay = Integer.parseInt(parts.group(3)) > 12;
        return firstIsDay == secondIsDay ? Order.UNKNOWN : firstIsDay ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    private static LocalDate day(String year, String month, String day, String typed) {
        Integer number = Character.isDigit(month.charAt(0)) ? Integer.valueOf(month) : MONTHS.get(month);
        if (number == null) {
            throw unreadable("", typed);
        }
        if (Integer.parseInt(year) < FIRST_YEAR || Integer.parseInt(year) > LAST_YEAR) {
            throw notADay(Bilingual.of(
                    "The year of \"%s\" must be from %s to %s.",
                    "Rok w dacie „%s” musi być z zakresu od %s do %s.", typed, FIRST_YEAR, LAST_YEAR));
        }
        try {
            return LocalDate.of(Integer.parseInt(year), number, Integer.parseInt(day));
        } catch (DateTimeException e) {
            throw notADay(Bilingual.of("The calendar has no day \"%s\".", "W kalendarzu nie ma dnia „%s”.", typed));
        }
    }

    private static Refusal unreadable(String text, String typed) {
        Bilingual hint = Bilingual.of("Write one such as 2011-09-30 or 30.09.2011.", "Wpisz na przykład 30.09.2011.");
        if (SHORT_YEAR.matcher(text).matches()) {
            hint = Bilingual.of("Write the year with four digits.", "Zapisz rok czterema cyframi.");
        } else if (ZONED.matcher(text).find()) {
            hint = Bilingual.of("Leave out the time and its zone.", "Pomiń godzinę i strefę czasową.");
        }
        return notADay(Bilingual.of(
                "\"%s\" cannot be read as a day. %s",
                "Nie można odczytać „%s” jako daty. %s", Spelling.shortened(typed), hint));
    }

    private static Refusal notADay(Bilingual detail) {
        return new Refusal(Refusal.Reason.INVALID, "not-a-day", detail);
    }

    private static Map<String, Integer> months() {
        List<String> roman = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
        for (Month month : Month.values()) {
            months.put(roman.get(month.getValue() - 1), month.getValue());
            for (Locale locale : LOCALES) {
                Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                        .forEach(style -> months.put(Words.key(month.getDisplayName(style, locale)), month.getValue()));
            }
        }
        return Map.copyOf(months);
    }

    private static String weekdays() {
        return Stream.of(DayOfWeek.values())
                .flatMap(day -> LOCALES.stream()
                        .flatMap(locale -> Stream.of(TextStyle.FULL, TextStyle.SHORT)
                                .map(style -> Words.key(day.getDisplayName(style, locale)))))
                .collect(Collectors.joining("|"));
    }
}
