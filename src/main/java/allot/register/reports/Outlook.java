package allot.register.reports;

import allot.engine.movements.HoldingState;
import allot.register.tables.RegisterState;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Where in time a register has anything.
 *
 * @param next the first things that fall due after a day, each for all whom it concerns
 * @param years from the first in which anything moves to the last
 */
public record Outlook(List<DueTogether> next, List<Integer> years) {
    private static final int SHOWN = 6;
    private static final int MOST_YEARS = 40;

    public record DueTogether(LocalDate on, HoldingState from, HoldingState to, long units, int people) {}

    private record Occurrence(LocalDate on, HoldingState from, HoldingState to) {}

    static Outlook of(RegisterState state, RegisterQuery query, LocalDate after) {
        SortedSet<Integer> years = new TreeSet<>();
        Map<Occurrence, DueTogether> due = new HashMap<>();
        query.forEachHolder(state, (participant, lots) -> {
            Map<Occurrence, Long> own = new HashMap<>();
            lots.forEach(lot -> lot.postings().forEach(posting -> {
                years.add(posting.on().getYear());
                if (posting.on().isAfter(after) && DueList.isDue(posting)) {
                    own.merge(new Occurrence(posting.on(), posting.from(), posting.to()), posting.units(), Long::sum);
                }
            }));
            own.forEach((what, units) -> due.merge(
                    what,
                    new DueTogether(what.on, what.from, what.to, units, 1),
                    (all, one) -> new DueTogether(all.on, all.from, all.to, all.units + one.units, all.people + 1)));
        });
        return new Outlook(
                due.values().stream()
                        .sorted(Comparator.comparing(DueTogether::on).thenComparing(DueTogether::to))
                        .limit(SHOWN)
                        .toList(),
                years.isEmpty()
                        ? List.of()
                        : IntStream.rangeClosed(years.first(), Math.min(years.last(), years.first() + MOST_YEARS))
                                .boxed()
                                .toList());
    }
}
