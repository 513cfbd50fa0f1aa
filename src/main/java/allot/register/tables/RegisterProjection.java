package allot.register.tables;

import allot.base.Json;
import allot.engine.movements.PoolLimit;
import allot.engine.movements.Split;
import allot.log.Entry;
import allot.log.OpenedEntry;
import allot.log.projection.Projection;
import allot.log.projection.Withdrawals;
import allot.register.ledger.Booking;
import allot.register.ledger.Usage;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Keeps the register's tables: the entered decisions, each person's movements, and how much of each pool is used. */
@Singleton
public final class RegisterProjection implements Projection {
    static final String NAME = "register";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public boolean startsEmpty() {
        return true;
    }

    @Override
    public void clear(Handle handle) {
        List.of("register_entries", "register_holders", "register_usage")
                .forEach(table -> handle.execute("DELETE FROM " + table));
    }

    @Override
    public void add(Handle handle, List<OpenedEntry> entries) {
        for (OpenedEntry opened : entries) {
            Entry entry = opened.entry();
            BookedEntry added = BookedEntry.in(opened).orElse(null);
            if (added != null || entry.type().equals(Withdrawals.TYPE)) {
                RegisterTables tables = RegisterTables.within(handle, entry.detail("plan"));
                EntryRow ended = endedBy(entry).flatMap(tables::entry).orElse(null);
                write(handle, tables, entry.seq(), new RegisterChange(new RegisterState(tables), ended, added));
            }
        }
    }

    @Override
    public TableCheck check() {
        return new RegisterCheck();
    }

    /** The id of the decision that an entry supersedes or withdraws. */
    static Optional<String> endedBy(Entry entry) {
        return Optional.ofNullable(entry.details()
                .path(entry.type().equals(Withdrawals.TYPE) ? Withdrawals.DECISION : "supersedes")
                .textValue());
    }

    /** Its row's columns, in the order of the table. */
    static List<Object> columns(String plan, BookedEntry entry, long ended) {
        EntryRow row = entry.row();
        return List.of(
                row.seq(),
                row.id(),
                plan,
                row.kind(),
                Objects.toString(row.period(), ""),
                Objects.toString(row.participant(), ""),
                row.asOf().toString(),
                row.revision(),
                row.allowed() ? 1L : 0L,
                ended,
                Json.array()
                        .addAll(row.splits().stream().map(Split::toJson).toList())
                        .toString(),
                Json.array()
                        .addAll(row.poolLimits().stream().map(PoolLimit::toJson).toList())
                        .toString(),
                Json.tree(entry.movements().keySet()).toString());
    }

    private static void write(Handle handle, RegisterTables tables, long seq, RegisterChange change) {
        String plan = tables.plan();
        EntryRow ended = change.ended();
        BookedEntry added = change.added();
        if (ended != null) {
            handle.execute("UPDATE register_entries SET ended = ? WHERE seq = ?", seq, ended.seq());
        }
        if (added != null) {
            handle.execute(
                    "INSERT INTO register_entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    columns(plan, added, 0).toArray());
        }
        writeHolders(handle, plan, change);
        if (!change.usageChange().changes().isEmpty()) {
            writeUsage(handle, plan, change.usageChange(), tables.usage().add(change.usageChange()));
        }
    }

    private static void writeHolders(Handle handle, String plan, RegisterChange change) {
        PreparedBatch rows = handle.prepareBatch("""
                INSERT INTO register_holders (plan, participant, movements) VALUES (?, ?, ?)
                ON CONFLICT (plan, participant) DO UPDATE SET movements = excluded.movements
                """);
        for (String participant : change.people()) {
            List<Booking> bookings = change.after().bookingsOf(participant);
            if (bookings.isEmpty()) {
                handle.execute("DELETE FROM register_holders WHERE plan = ? AND participant = ?", plan, participant);
            } else {
                rows.bind(0, plan)
                        .bind(1, participant)
                        .bind(2, BookingBytes.write(bookings))
                        .add();
            }
        }
        rows.execute();
    }

    private static void writeUsage(Handle handle, String plan, Usage changed, Usage now) {
        for (Usage.PoolOfPeriod pool : changed.changes().keySet()) {
            handle.execute(
                    "DELETE FROM register_usage WHERE plan = ? AND period = ? AND pool = ?",
                    plan,
                    pool.period(),
                    pool.pool());
            Map<LocalDate, Long> days = now.changes().get(pool);
            if (days != null) {
                ObjectNode json = Json.object();
                days.forEach((day, units) -> json.put(day.toString(), units));
                handle.execute(
                        "INSERT INTO register_usage VALUES (?, ?, ?, ?)",
                        plan,
                        pool.period(),
                        pool.pool(),
                        json.toString());
            }
        }
    }
}
