package allot.log;

import allot.capacity.Capacity;
import allot.capacity.Overload;
import allot.log.TablesCheck.JoinedRow;
import allot.log.projection.Projections;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jdbi.v3.core.Handle;

/** Reads the whole log, to check it or to hand it out. Decisions go on being recorded meanwhile. */
@Singleton
public final class LogAudit {
    /** Entries that are fetched together. One may have a megabyte. */
    private static final int PAGE = 8;

    private final Database database;
    private final Chain chain;
    private final Projections projections;
    private final Capacity capacity;

    /** Each check holds a connection for as long as the log is large, and decisions need the rest. */
    private final Semaphore checks = new Semaphore(3);

    public LogAudit(Database database, Chain chain, Projections projections, Capacity capacity) {
        this.capacity = capacity;
        this.projections = projections;
        this.database = database;
        this.chain = chain;
    }

    public Verification verify() {
        if (!checks.tryAcquire()) {
            throw capacity.overload().refusal(Overload.Cause.VERIFICATIONS);
        }
        try {
            ChainCheck check = new ChainCheck(chain.key().fingerprint(), chain.lastWritten());
            return database.snapshot(handle -> verify(handle, check));
        } finally {
            checks.release();
        }
    }

    /** Every entry up to the present head, damaged or not, and then that head. {@link Export} describes the form. */
    public void export(OutputStream out) throws IOException {
        Head head = chain.head();
        for (List<StoredEntry> page = page(0, head);
                !page.isEmpty();
                page = page(page.get(page.size() - 1).seq(), head)) {
            for (StoredEntry entry : page) {
                Export.write(entry, out);
            }
        }
        Export.write(head, out);
    }

    private List<StoredEntry> page(long after, Head head) {
        return database.read(handle -> StoredEntry.between(handle, after, head.seq(), PAGE));
    }

    private Verification verify(Handle handle, ChainCheck check) {
        Head head = Head.stored(handle);
        TablesCheck tables = new TablesCheck(handle, projections);
        try {
            handle.select("SELECT " + StoredEntry.COLUMNS + ", " + TablesCheck.COLUMNS + " FROM entries e "
                            + TablesCheck.JOINS + " ORDER BY e.seq")
                    .setFetchSize(PAGE)
                    .map((row, context) -> Map.entry(StoredEntry.of(row), JoinedRow.of(row)))
                    .forEach(row -> {
                        if (row.getKey().seq() != check.expected()) {
                            throw Damage.missing(check.expected());
                        }
                        capacity.task(row.getKey().weight(), () -> {
                            OpenedEntry opened = row.getKey().opened();
                            check.add(opened.entry(), opened.content());
                            tables.add(opened, row.getValue());
                            return opened.entry();
                        });
                    });
            Verification intact = check.end(head);
            tables.end();
            return intact;
        } catch (Damage damage) {
            return Verification.of(damage);
        }
    }
}
