package allot.register.tables;

import allot.base.Refusal;
import allot.log.Damage;
import allot.log.Entry;
import allot.log.OpenedEntry;
import allot.log.projection.Projection;
import allot.register.ledger.Usage;
import java.io.ByteArrayOutputStream;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Holds the register's tables against the log. It keeps the bookings in their stored form, which is small. */
final class RegisterCheck implements Projection.TableCheck {
    private static final int ENDED_COLUMN = 9;

    /** By the id of the decision, the columns of its row. */
    private final Map<String, List<Object>> rows = new HashMap<>();

    private final Map<String, List<Holder>> people = new HashMap<>();

    /** For each holder, what each standing decision booked, in the order of the log. */
    private final Map<Holder, Map<String, byte[]>> bookings = new HashMap<>();

    private record Holder(String plan, String participant) {}

    @Override
    public Runnable expect(OpenedEntry opened) {
        Entry entry = opened.entry();
        Optional<BookedEntry> booked = BookedEntry.in(opened);
        return () -> {
            RegisterProjection.endedBy(entry).ifPresent(id -> end(id, entry.seq()));
            booked.ifPresent(added -> add(entry.detail("plan"), added));
        };
    }

    private void add(String plan, BookedEntry added) {
        String id = added.row().id();
        List<Holder> holders = added.movements().keySet().stream()
                .map(participant -> new Holder(plan, participant))
                .toList();
        rows.put(id, new ArrayList<>(RegisterProjection.columns(plan, added, 0)));
        people.put(id, holders);
        holders.forEach(holder -> bookings.computeIfAbsent(holder, key -> new LinkedHashMap<>(2))
                .put(id, BookingBytes.write(added.bookingsOf(holder.participant()))));
    }

    @Override
    public void compare(Handle handle, long last) {
        Set<String> plans = new HashSet<>(handle.select("SELECT DISTINCT plan FROM register_usage")
                .mapTo(String.class)
                .list());
        bookings.keySet().forEach(holder -> plans.add(holder.plan()));
        compareEntries(handle, last);
        compareHolders(handle, last);
        for (String plan : plans) {
            RegisterTables tables = RegisterTables.within(handle, plan);
            Usage usage = new Usage();
            new RegisterState(tables).forEachHolder((participant, lots) -> lots.forEach(lot -> usage.add(lot, 1)));
            if (!usage.equals(storedUsage(tables, last))) {
                throw Damage.inTable(last, "register_usage");
            }
        }
    }

    private void end(String id, long seq) {
        List<Object> row = rows.get(id);
        if (row != null) {
            row.set(ENDED_COLUMN, seq);
        }
        for (Holder holder : Objects.requireNonNullElse(people.remove(id), List.<Holder>of())) {
            bookings.computeIfPresent(holder, (key, own) -> own.remove(id) != null && own.isEmpty() ? null : own);
        }
    }

    private void compareEntries(Handle handle, long last) {
        handle.select("SELECT * FROM register_entries")
                .setFetchSize(500)
                .map((row, context) -> {
                    List<Object> expected = rows.remove(row.getString("id"));
                    boolean same = expected != null;
                    for (int i = 0; expected != null && i < expected.size(); i++) {
                        same &= expected.get(i).toString().equals(row.getString(i + 1));
                    }
                    return same;
                })
                .forEach(same -> require(same, last, "register_entries"));
        require(rows.isEmpty(), last, "register_entries");
    }

    private void compareHolders(Handle handle, long last) {
        handle.select("SELECT plan, participant, movements FROM register_holders")
                .setFetchSize(500)
                .map((row, context) -> {
                    Map<String, byte[]> own = bookings.remove(new Holder(row.getString(1), row.getString(2)));
                    ByteArrayOutputStream expected = new ByteArrayOutputStream();
                    Stream.ofNullable(own).forEach(parts -> parts.values().forEach(expected::writeBytes));
                    return own != null && Arrays.equals(expected.toByteArray(), row.getBytes(3));
                })
                .forEach(same -> require(same, last, "register_holders"));
        require(bookings.isEmpty(), last, "register_holders");
    }

    private static Usage storedUsage(RegisterTables tables, long last) {
        try {
            return tables.usage();
        } catch (Refusal | DateTimeException | IndexOutOfBoundsException | NumberFormatException unreadable) {
            throw Damage.inTable(last, "register_usage");
        }
    }

    private static void require(boolean agrees, long last, String table) {
        if (!agrees) {
            throw Damage.inTable(last, table);
        }
    }
}
