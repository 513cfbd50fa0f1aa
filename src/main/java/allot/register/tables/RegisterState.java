package allot.register.tables;

import allot.register.ledger.BookedSplit;
import allot.register.ledger.Booking;
import allot.register.ledger.Ledger;
import allot.register.ledger.LotHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One plan's register: as its tables have it, or as it would be with some decisions left out and others put in. It
 * remembers what it has read, so it serves one request.
 */
public final class RegisterState {
    private static final int MOST_LEFT_OUT = 2;

    private final RegisterTables tables;
    private final Read read;
    private final LongPredicate leftOut;
    private final List<BookedEntry> putIn;
    private @Nullable List<BookedSplit> splits;

    /** Shared by the states that are made from one another. */
    private static final class Read {
        final Map<String, List<Booking>> bookings = new HashMap<>();
        final Map<List<@Nullable String>, List<EntryRow>> standing = new HashMap<>();

        @Nullable
        List<EntryRow> tellingOfSplits;
    }

    public RegisterState(RegisterTables tables) {
        this(tables, new Read(), seq -> false, List.of());
    }

    private RegisterState(RegisterTables tables, Read read, LongPredicate leftOut, List<BookedEntry> putIn) {
        this.tables = tables;
        this.read = read;
        this.leftOut = leftOut;
        this.putIn = putIn;
    }

    public RegisterTables tables() {
        return tables;
    }

    /** For at most two decisions: one that is corrected, and one that is looked at again. */
    public RegisterState without(@Nullable EntryRow entry) {
        return entry == null ? this : new RegisterState(tables, read, leftOut.or(seq -> seq == entry.seq()), putIn);
    }

    public RegisterState with(@Nullable BookedEntry entry) {
        return entry == null
                ? this
                : new RegisterState(
                        tables,
                        read,
                        leftOut,
                        Stream.concat(putIn.stream(), Stream.of(entry)).toList());
    }

    /** To read lots from, as if these were the splits. */
    public RegisterState withSplits(List<BookedSplit> supposed) {
        RegisterState state = new RegisterState(tables, read, leftOut, putIn);
        state.splits = supposed;
        return state;
    }

    /** As it was at an entry of the log, given the decisions that stood then and have ended since. */
    public RegisterState at(long entry, List<BookedEntry> endedSince) {
        return new RegisterState(tables, read, seq -> seq > entry, endedSince);
    }

    /** See {@link RegisterTables#standing}. */
    public List<EntryRow> standing(@Nullable String kind, @Nullable String period, @Nullable String participant) {
        return inOrder(
                read.standing.computeIfAbsent(
                        Arrays.asList(kind, period, participant), key -> tables.standing(kind, period, participant)),
                row -> (kind == null || kind.equals(row.kind()))
                        && (period == null || period.equals(row.period()))
                        && (participant == null || participant.equals(Objects.toString(row.participant(), ""))));
    }

    public List<BookedSplit> splits() {
        if (read.tellingOfSplits == null) {
            read.tellingOfSplits = tables.tellingOfSplits(MOST_LEFT_OUT + 1);
        }
        if (splits == null) {
            splits = BookedSplit.distinct(inOrder(read.tellingOfSplits, row -> true).stream()
                    .flatMap(row -> row.splits().stream().map(split -> new BookedSplit(row.id(), split))));
        }
        return splits;
    }

    /** Reads these people's bookings at once, for the calls that follow. */
    public void prefetch(Collection<String> people) {
        List<String> unread =
                people.stream().filter(id -> !read.bookings.containsKey(id)).toList();
        Map<String, List<Booking>> found = tables.bookingsOf(unread);
        unread.forEach(id -> read.bookings.put(id, found.getOrDefault(id, List.of())));
    }

    public List<Booking> bookingsOf(String participant) {
        prefetch(List.of(participant));
        return adjusted(participant, read.bookings.getOrDefault(participant, List.of()));
    }

    public List<LotHistory> lotsOf(String participant) {
        return Ledger.of(bookingsOf(participant), splits());
    }

    /** Everybody's lots, one person at a time and in no order. None of them is remembered. */
    public void forEachHolder(BiConsumer<String, List<LotHistory>> each) {
        List<BookedSplit> known = splits();
        Set<String> unseen = new HashSet<>();
        putIn.forEach(entry -> unseen.addAll(entry.movements().keySet()));
        tables.forEachHolder((participant, stored) -> {
            unseen.remove(participant);
            each.accept(participant, Ledger.of(adjusted(participant, stored), known));
        });
        unseen.forEach(participant -> each.accept(participant, Ledger.of(adjusted(participant, List.of()), known)));
    }

    private List<Booking> adjusted(String participant, List<Booking> stored) {
        List<Booking> bookings = new ArrayList<>(stored);
        bookings.removeIf(booking -> leftOut.test(booking.source().seq()));
        if (!putIn.isEmpty()) {
            putIn.forEach(entry -> bookings.addAll(entry.bookingsOf(participant)));
            bookings.sort(Comparator.comparingLong(booking -> booking.source().seq()));
        }
        return bookings;
    }

    private List<EntryRow> inOrder(List<EntryRow> stored, Predicate<EntryRow> wanted) {
        return Stream.concat(
                        stored.stream().filter(row -> !leftOut.test(row.seq())),
                        putIn.stream().map(BookedEntry::row).filter(wanted))
                .sorted(Comparator.comparingLong(EntryRow::seq))
                .toList();
    }
}
