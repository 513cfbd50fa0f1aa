package allot.log;

import allot.base.DaemonThreads;
import allot.capacity.Capacity;
import allot.log.TablesCheck.JoinedRow;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterator;

/** Takes the database's entries through the checks of the chain and of the tables. All cores open them. */
final class EntriesCheck {
    /** A larger entry is opened alone, once the {@link Capacity} has room for it. */
    private static final int SMALL_BYTES = 256 * 1024;

    /** One task opens entries until they have this many bytes as stored, or are this many. */
    private static final int BATCH_BYTES = 256 * 1024;

    private static final int BATCH_ENTRIES = 32;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final ChainCheck chain;
    private final TablesCheck tables;
    private final Capacity capacity;

    private record Row(StoredEntry stored, JoinedRow joined) {}

    EntriesCheck(ChainCheck chain, TablesCheck tables, Capacity capacity) {
        this.chain = chain;
        this.tables = tables;
        this.capacity = capacity;
    }

    /** Throws the first {@link Damage} in the order of the log, and now and then tells which entry it has reached. */
    void run(Handle handle, LongConsumer reached) {
        long first = chain.expected();
        ExecutorService cores = Executors.newFixedThreadPool(CORES, DaemonThreads.named("open-entries"));
        Queue<CompletableFuture<List<Runnable>>> ahead = new ArrayDeque<>();
        try (ResultIterator<Row> rows = handle.select(
                        "SELECT " + StoredEntry.COLUMNS + ", " + TablesCheck.COLUMNS + " FROM entries e "
                                + TablesCheck.JOINS + " WHERE e.seq >= ? ORDER BY e.seq",
                        // A whole check must also find an entry that was slipped in before the first.
                        first == 1 ? Long.MIN_VALUE : first)
                .setFetchSize(LogAudit.PAGE)
                .map((row, context) -> new Row(StoredEntry.of(row), JoinedRow.of(row)))
                .iterator()) {
            while (rows.hasNext() || !ahead.isEmpty()) {
                while (ahead.size() < 2 * CORES && rows.hasNext()) {
                    List<Row> batch = batch(rows);
                    ahead.add(CompletableFuture.supplyAsync(
                            () -> batch.stream().map(this::read).toList(), cores));
                }
                ahead.remove().join().forEach(Runnable::run);
                reached.accept(chain.expected() - 1);
            }
        } finally {
            cores.shutdownNow();
        }
    }

    private static List<Row> batch(Iterator<Row> rows) {
        List<Row> batch = new ArrayList<>();
        long bytes = 0;
        while (bytes < BATCH_BYTES && batch.size() < BATCH_ENTRIES && rows.hasNext()) {
            Row row = rows.next();
            byte[] packed = row.stored().packed();
            bytes += packed == null ? 0 : packed.length;
            batch.add(row);
        }
        return batch;
    }

    /** Does what needs no order, and gives the rest. */
    private Runnable read(Row row) {
        StoredEntry stored = row.stored();
        Runnable rest = failingLater(() -> stored.openedWithin(SMALL_BYTES)
                .map(opened -> expect(opened, row.joined()))
                .orElse(() -> capacity.task(stored.weight(), () -> expect(stored.opened(), row.joined()))
                        .run()));
        return () -> {
            if (stored.seq() != chain.expected()) {
                throw Damage.missing(chain.expected());
            }
            rest.run();
        };
    }

    private Runnable expect(OpenedEntry opened, JoinedRow joined) {
        Entry entry = opened.entry();
        JsonNode content = opened.isDecision() ? MissingNode.getInstance() : opened.content();
        Runnable inTables = failingLater(() -> tables.expect(opened, joined));
        return () -> {
            chain.add(entry, content);
            inTables.run();
        };
    }

    /** A failure waits for its turn, as an earlier entry or a broken link may be its cause. */
    private static Runnable failingLater(Supplier<Runnable> reading) {
        try {
            return reading.get();
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
