package allot.files.imports.prices;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.imports.Remarks;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;

/**
 * Whether the days that files hold cover a period. Allot has no calendar of sessions, so a weekday without a row may
 * be a holiday, a day without trades or a loss: a short run of them is let pass, and a longer one is told.
 */
record Completeness(PriceQuery query, NavigableSet<LocalDate> days) {
    /** Good Friday and Easter Monday are the longest run of weekdays without a session, the year's end aside. */
    private static final int LONGEST_HOLIDAY = 2;

    private static final Set<MonthDay> YEAR_END = Set.of(
            MonthDay.of(12, 24), MonthDay.of(12, 25), MonthDay.of(12, 26), MonthDay.of(12, 31), MonthDay.of(1, 1));

    void refuseIfCutShort() {
        if (days.isEmpty()) {
            throw Remarks.refusal(
                    "no-rows",
                    new Bilingual("There are no quotes under the header.", "Pod nagłówkiem nie ma notowań."));
        }
        if (days.last().isBefore(query.from())
                || missing(days.last(), query.to()).size() > LONGEST_HOLIDAY) {
            throw notCovered(Bilingual.of(
                    "The last day present is %s, but the period runs to %s.",
                    "Ostatni dzień w danych to %s, a okres trwa do %s.", day(days.last()), day(query.to())));
        }
        if (days.first().isAfter(query.to())
                || missing(query.from(), days.first()).size() > LONGEST_HOLIDAY) {
            throw notCovered(Bilingual.of(
                    "The first day present is %s, but the period starts on %s.",
                    "Pierwszy dzień w danych to %s, a okres zaczyna się %s.", day(days.first()), day(query.from())));
        }
    }

    /** Where each day came in a file of its own, even one missing day may be a file left out. */
    void warnOfGaps(boolean fileADay, Remarks remarks) {
        List<String> gaps = new ArrayList<>();
        LocalDate start = query.from();
        while (!start.isAfter(query.to())) {
            LocalDate next = days.ceiling(start);
            LocalDate end = next == null || next.isAfter(query.to()) ? query.to() : next;
            List<LocalDate> run = missing(start, end);
            boolean atEdge = next == null || start.isBefore(days.first());
            if (run.size() > (fileADay || atEdge ? 0 : LONGEST_HOLIDAY)) {
                gaps.add(run.get(0) + (run.size() == 1 ? "" : " – " + run.get(run.size() - 1)));
            }
            start = end.plusDays(1);
        }
        if (!gaps.isEmpty()) {
            remarks.warn(
                    "days-missing",
                    Bilingual.of(
                            "These weekdays have no row: %s. Check that there was no trading on them.",
                            "Dla tych dni roboczych nie ma wierszy: %s. Sprawdź, czy nie było wtedy obrotu.",
                            Remarks.listed(gaps)));
        }
    }

    static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    private List<LocalDate> missing(LocalDate first, LocalDate last) {
        return first.isAfter(last)
                ? List.of()
                : first.datesUntil(last.plusDays(1))
                        .filter(day -> !isWeekend(day) && !YEAR_END.contains(MonthDay.from(day)) && !days.contains(day))
                        .toList();
    }

    private static Refusal notCovered(Bilingual what) {
        return Remarks.refusal(
                "period-not-covered",
                Bilingual.of("%s Download the whole period.", "%s Pobierz notowania za cały okres.", what));
    }

    private static Bilingual day(LocalDate day) {
        return Bilingual.in(language -> language.day(day) + " (" + day + ")");
    }
}
