package allot.register;

import allot.base.Bilingual;
import allot.engine.movements.LotId;
import allot.engine.movements.PoolLimit;
import allot.register.ledger.BookedSplit;
import allot.register.ledger.LotHistory;
import allot.register.ledger.Posting;
import allot.register.ledger.Usage;
import allot.register.tables.BookedEntry;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterChange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** No balance is negative at the end of any day, and neither a pool nor the programme's limit is exceeded. */
public final class BalanceChecks {

    private final RegisterChange change;
    private final List<RegisterConflict> conflicts = new ArrayList<>();

    private BalanceChecks(RegisterChange change) {
        this.change = change;
    }

    public static List<RegisterConflict> of(RegisterChange change, Optional<Long> limit) {
        BalanceChecks checks = new BalanceChecks(change);
        checks.splits();
        if (checks.conflicts.isEmpty()) {
            change.overdrawn().forEach(checks::overdrawn);
            checks.limits(limit);
        }
        return checks.conflicts;
    }

    private void splits() {
        List<BookedSplit> splits = change.after().splits();
        for (int i = 1; i < splits.size(); i++) {
            LocalDate day = splits.get(i).split().on();
            if (day.equals(splits.get(i - 1).split().on())) {
                conflicts.add(new RegisterConflict(
                        "split",
                        List.of(),
                        others(splits.subList(i - 1, i + 1).stream().map(BookedSplit::decision)),
                        Bilingual.of(
                                "The shares would be split in two different ratios on %s.",
                                "W dniu %s akcje zostałyby podzielone w dwóch różnych proporcjach.",
                                Bilingual.day(day))));
            }
        }
    }

    private void overdrawn(LotHistory lot) {
        LotHistory.Shortfall shortfall = Objects.requireNonNull(lot.shortfall());
        List<Posting> sofar = lot.postings().stream()
                .filter(posting -> !posting.on().isAfter(shortfall.on()))
                .toList();
        List<String> drawing = others(sofar.stream()
                .filter(posting -> posting.from() == shortfall.state())
                .map(Posting::decision));
        LotId id = lot.id();
        conflicts.add(new RegisterConflict(
                "balance",
                List.of(id.participant()),
                drawing.isEmpty() ? others(lot.postings().stream().map(Posting::decision)) : drawing,
                Bilingual.of(
                        "On %s, participant %s would be short of units in the state \"%s\" by %s (period %s, pool %s).",
                        "W dniu %s uczestnikowi %s zabrakłoby jednostek w stanie „%s”: %s (okres %s, pula %s).",
                        Bilingual.day(shortfall.on()),
                        id.participant(),
                        shortfall.state().words(),
                        number(shortfall.units()),
                        id.period(),
                        id.pool())));
    }

    /** An amendment may have lowered a limit below what is used. Then only what makes that worse is refused. */
    private void limits(Optional<Long> limit) {
        BookedEntry added = change.added();
        if (change.usageChange().changes().isEmpty()
                && !change.changesSplits()
                && (added == null || added.row().poolLimits().isEmpty())) {
            return;
        }
        Usage before = change.before().tables().usage();
        Usage after = new Usage().add(before).add(change.usageChange());
        List<EntryRow> general = change.after().standing(null, null, "");
        for (EntryRow entry : general) {
            entry.poolLimits()
                    .forEach(pool -> after.excess(
                                    new Usage.PoolOfPeriod(Objects.toString(entry.period(), ""), pool.pool())::equals,
                                    pool.units(),
                                    pool.countedOn(),
                                    change.after().splits())
                            .ifPresent(excess -> poolExceeded(entry, pool, excess, general)));
        }
        limit.ifPresent(units -> {
            long already = before.excess(
                            pool -> true, units, LocalDate.MIN, change.before().splits())
                    .map(Usage.Excess::units)
                    .orElse(0L);
            after.excess(pool -> true, units, LocalDate.MIN, change.after().splits())
                    .filter(excess -> excess.units() > already)
                    .ifPresent(excess -> conflicts.add(new RegisterConflict(
                            "limit",
                            gaining(lot -> true),
                            others(general.stream().map(EntryRow::id)),
                            Bilingual.of(
                                    "On %s, the units used would be %s, and the programme's limit is %s.",
                                    "W dniu %s wykorzystanie wyniosłoby %s, a limit programu to %s.",
                                    Bilingual.day(excess.on()),
                                    number(excess.used()),
                                    number(excess.limit())))));
        });
    }

    private void poolExceeded(EntryRow entry, PoolLimit pool, Usage.Excess excess, List<EntryRow> general) {
        conflicts.add(new RegisterConflict(
                "pool",
                gaining(lot -> lot.period().equals(entry.period()) && lot.pool().equals(pool.pool())),
                others(general.stream()
                        .filter(other -> Objects.equals(other.period(), entry.period()))
                        .map(EntryRow::id)),
                Bilingual.of(
                        "On %s, the units used of pool %s in period %s would be %s, and it has %s.",
                        "W dniu %s wykorzystanie puli %s w okresie %s wyniosłoby %s, a jej wielkość to %s.",
                        Bilingual.day(excess.on()),
                        pool.pool(),
                        Objects.toString(entry.period(), ""),
                        number(excess.used()),
                        number(excess.limit()))));
    }

    private List<String> gaining(Predicate<LotId> lots) {
        return change.holdings().stream()
                .filter(each -> each.gain() > 0 && lots.test(each.lot()))
                .map(each -> each.lot().participant())
                .distinct()
                .toList();
    }

    /** All but the decision that is being entered. */
    private List<String> others(Stream<String> decisions) {
        BookedEntry added = change.added();
        return decisions
                .filter(id -> added == null || !id.equals(added.row().id()))
                .distinct()
                .toList();
    }

    private static Bilingual number(long units) {
        return Bilingual.in(language -> language.number(units));
    }
}
