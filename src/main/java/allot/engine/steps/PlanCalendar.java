package allot.engine.steps;

import allot.base.IsoDay;
import allot.engine.drl.Days;
import allot.plan.formula.Condition;
import allot.plan.formula.Keyword;
import allot.plan.formula.values.WorkingDays;
import allot.plan.own.OwnPlan;
import allot.plan.table.Table;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** An own plan's days of rest: weekends if it has any, the public holidays of its tables, and the days that it lists. */
final class PlanCalendar implements WorkingDays {
    private static final int WORK_OF_A_DAY = 5;
    private static final int WORK_OF_A_YEAR = 500;

    private final OwnPlan plan;
    private final StepLimits limits;
    private final boolean weekends;
    private final Map<Integer, Set<LocalDate>> holidays = new HashMap<>();

    PlanCalendar(OwnPlan plan, StepLimits limits) {
        this.plan = plan;
        this.limits = limits;
        this.weekends = !plan.file().calendar().equals(Keyword.NO_DAYS_OF_REST.en());
    }

    @Override
    public boolean isWorkingDay(LocalDate day) {
        limits.work(WORK_OF_A_DAY);
        return !(weekends && day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0)
                && !holidays.computeIfAbsent(day.getYear(), this::holidaysOf).contains(day);
    }

    private Set<LocalDate> holidaysOf(int year) {
        limits.work(WORK_OF_A_YEAR + plan.file().allHolidays().size());
        Set<LocalDate> days = new HashSet<>();
        String start = year + "-";
        plan.file().allHolidays().stream()
                .filter(day -> day.startsWith(start))
                .map(IsoDay::parse)
                .forEach(days::add);
        for (Table table : plan.holidayTables()) {
            for (Table.Row row : table.rows()) {
                if (row.conditions().get(0).holds(BigDecimal.valueOf(year), Map.of())) {
                    long[] cells = row.results().stream()
                            .mapToLong(cell -> ((BigDecimal) Condition.valueOf(cell, Map.of())).longValueExact())
                            .toArray();
                    days.add(
                            cells.length == 1
                                    ? Days.easterSunday(year).plusDays(cells[0])
                                    : Days.dayOf(year, cells[0], cells[1]));
                }
            }
        }
        return days;
    }
}
