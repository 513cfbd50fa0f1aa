package allot.register.tables;

import allot.register.ledger.BookedSplit;
import allot.register.ledger.HoldingChange;
import allot.register.ledger.LotHistory;
import allot.register.ledger.Usage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What entering, correcting or withdrawing one decision does to a plan's register. Making one writes nothing. */
public final class RegisterChange {
    private final RegisterState before;
    private final RegisterState after;
    private final @Nullable EntryRow ended;
    private final @Nullable BookedEntry added;
    private final Set<String> people = new LinkedHashSet<>();
    private final Usage usageChange = new Usage();
    private final List<LotHistory> overdrawn = new ArrayList<>();

    public RegisterChange(RegisterState before, @Nullable EntryRow ended, @Nullable BookedEntry added) {
        this.before = before;
        this.after = before.without(ended).with(added);
        this.ended = ended;
        this.added = added;
        Stream.ofNullable(added)
                .forEach(entry -> people.addAll(entry.movements().keySet()));
        Stream.ofNullable(ended).forEach(entry -> people.addAll(before.tables().peopleOf(entry)));
        before.prefetch(people);
        visit(before, lots -> lots.forEach(lot -> usageChange.add(lot, -1)));
        visit(
                after,
                lots -> lots.forEach(lot -> {
                    usageChange.add(lot, 1);
                    if (lot.shortfall() != null) {
                        overdrawn.add(lot);
                    }
                }));
    }

    public RegisterState before() {
        return before;
    }

    public RegisterState after() {
        return after;
    }

    public @Nullable EntryRow ended() {
        return ended;
    }

    public @Nullable BookedEntry added() {
        return added;
    }

    public Usage usageChange() {
        return usageChange;
    }

    /** The lots that would have a negative balance. */
    public List<LotHistory> overdrawn() {
        return overdrawn;
    }

    /** A new or lost split changes everybody's lots. */
    public boolean changesSplits() {
        List<BookedSplit> old = before.splits();
        List<BookedSplit> now = after.splits();
        return old.size() != now.size()
                || IntStream.range(0, old.size())
                        .anyMatch(i -> !old.get(i).split().isSameAs(now.get(i).split()));
    }

    /** For those whose units the two decisions move. */
    public List<HoldingChange> holdings() {
        LocalDate asOf = added != null ? added.row().asOf() : ended != null ? ended.asOf() : LocalDate.MIN;
        return people.stream()
                .flatMap(id -> HoldingChange.between(before.lotsOf(id), after.lotsOf(id), asOf).stream())
                .toList();
    }

    /** Those whose stored bookings change. */
    Set<String> people() {
        return people;
    }

    private void visit(RegisterState state, Consumer<List<LotHistory>> each) {
        if (changesSplits()) {
            state.forEachHolder((id, lots) -> each.accept(lots));
        } else {
            people.forEach(id -> each.accept(state.lotsOf(id)));
        }
    }
}
