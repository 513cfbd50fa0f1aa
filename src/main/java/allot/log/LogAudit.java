package allot.log;

import allot.capacity.Capacity;
import allot.capacity.Overload;
import allot.log.projection.Projections;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.LongConsumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Reads the whole log, to check it or to hand it out. Decisions go on being recorded meanwhile. */
@Singleton
public final class LogAudit {
    /** Entries that are fetched together. One may have a megabyte. */
    static final int PAGE = 8;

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
        return verify(null, entry -> {});
    }

    /**
     * Checks all of the log, or its newer part.
     *
     * @param since a head that was verified before. Entries up to it are not read, and no projection is compared.
     * @param reached is told now and then the number of the last entry that was found sound
     */
    public Verification verify(@Nullable Head since, LongConsumer reached) {
        if (!checks.tryAcquire()) {
            throw capacity.overload().refusal(Overload.Cause.VERIFICATIONS);
        }
        try {
            ChainCheck check = new ChainCheck(chain.key().fingerprint(), chain.lastWritten());
            if (since != null) {
                check.resumeAfter(since, revisionsUpTo(since));
            }
            return database.snapshot(handle -> verify(handle, check, since, reached));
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

    private List<String> revisionsUpTo(Head head) {
        return database.read(handle -> handle.select("SELECT id FROM revisions WHERE seq <= ?", head.seq())
                .mapTo(String.class)
                .list());
    }

    private Verification verify(Handle handle, ChainCheck check, @Nullable Head since, LongConsumer reached) {
        Head head = Head.stored(handle);
        TablesCheck tables =
                new TablesCheck(handle, since == null ? projections.checks() : List.of(), check.expected() - 1);
        try {
            if (since != null
                    && !StoredEntry.at(handle, since.seq()).entry().hash().equals(since.hash())) {
                throw Damage.changed(since.seq());
            }
            new EntriesCheck(check, tables, capacity).run(handle, reached);
            Verification intact = check.end(head);
            projections.requireCurrent(handle);
            tables.end();
            return intact;
        } catch (Damage damage) {
            return Verification.of(damage);
        }
    }
}
