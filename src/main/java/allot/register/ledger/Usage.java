package allot.register.ledger;

import allot.engine.movements.HoldingState;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** By how much the units used of each pool change on each day. */
public record Usage(Map<PoolOfPeriod, NavigableMap<LocalDate, Long>> changes) {
    public record PoolOfPeriod(String period, String pool) {}

    /** The day on which a limit is passed by most. */
    public record Excess(LocalDate on, long used, long limit) {
        public long units() {
            return used - limit;
        }
    }

    public Usage() {
        this(new HashMap<>());
    }

    /** With a sign of -1, takes the lot away. */
    public Usage add(LotHistory lot, int sign) {
        PoolOfPeriod pool = new PoolOfPeriod(lot.id().period(), lot.id().pool());
        lot.postings().forEach(posting -> add(pool, posting.on(), sign * posting.into(HoldingState::isUsed)));
        return this;
    }

    public Usage add(Usage other) {
        other.changes.forEach((pool, days) -> days.forEach((day, units) -> add(pool, day, units)));
        return this;
    }

    /** Of the pools that pass the test, together. A limit says nothing of the days before a split that it is counted after. */
    public Optional<Excess> excess(
            Predicate<PoolOfPeriod> pools, long limit, LocalDate countedOn, List<BookedSplit> splits) {
        NavigableMap<LocalDate, Long> days = new TreeMap<>();
        splits.forEach(each -> days.put(each.split().on(), 0L));
        changes.forEach((pool, own) -> {
            if (pools.test(pool)) {
                own.forEach((day, units) -> days.merge(day, units, Math::addExact));
            }
        });
        Excess worst = null;
        long used = 0;
        for (Map.Entry<LocalDate, Long> change : days.entrySet()) {
            LocalDate day = change.getKey();
            used = Math.addExact(used, change.getValue());
            Excess excess = new Excess(day, used, BookedSplit.carried(splits, limit, countedOn, day));
            if (excess.units() > (worst == null ? 0 : worst.units())
                    && splits.stream().noneMatch(each -> each.isBetween(day, countedOn))) {
                worst = excess;
            }
        }
        return Optional.ofNullable(worst);
    }

    private void add(PoolOfPeriod pool, LocalDate day, long units) {
        if (units == 0) {
            return;
        }
        NavigableMap<LocalDate, Long> days = changes.computeIfAbsent(pool, key -> new TreeMap<>());
        if (days.merge(day, units, Math::addExact) == 0) {
            days.remove(day);
        }
        if (days.isEmpty()) {
            changes.remove(pool);
        }
    }
}
