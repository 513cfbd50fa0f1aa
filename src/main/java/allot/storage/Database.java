package allot.storage;

import allot.base.Bilingual;
import allot.base.Refusal;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** SQLite or PostgreSQL, migrated and ready. Any failure of it is the refusal {@code storage-unavailable}. */
public final class Database implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Database.class);

    private static final String UNSTORABLE_TEXT = "22021";
    private static final int CHECKPOINT_TRIES = 15;
    private static final Duration BETWEEN_CHECKPOINTS = Duration.ofMillis(100);

    private final Dialect dialect;
    private final HikariDataSource writerPool;
    private final HikariDataSource readerPool;
    private final Jdbi writer;
    private final Jdbi readers;
    private volatile boolean writeFailed;

    private Database(DataSource source, Dialect dialect) {
        migrate(source, dialect);
        this.dialect = dialect;
        writerPool = Connections.writer(source, dialect);
        readerPool = Connections.readers(source, dialect);
        writer = Jdbi.create(() -> Connections.impatient(writerPool));
        readers = Jdbi.create(() -> Connections.impatient(readerPool));
    }

    public static Database sqlite(Path folder) {
        return new Database(Connections.sqlite(new SqliteFile(DataFolder.created(folder)).path()), Dialect.SQLITE);
    }

    public static Database postgresql(String url) {
        return new Database(Connections.inUtf8(Connections.postgresql(url)), Dialect.POSTGRESQL);
    }

    /** Refuses an empty one while the data folder holds a used SQLite database, whose log would seem to have vanished. */
    public static Database postgresql(String url, Path folder) {
        Database database = postgresql(url);
        SqliteFile earlier = new SqliteFile(folder);
        if (database.read(Database::hasNoLog) && earlier.isUsed()) {
            database.close();
            throw new CannotOpen(
                    "The PostgreSQL database is empty, but " + earlier.path()
                            + " holds decisions or drafts. Bring them along with the command move-to-postgresql, or take that file away to start a new log.");
        }
        return database;
    }

    /** Each statement sees what is committed when it runs. */
    public <T> T read(Function<Handle, T> query) {
        try {
            return readers.withHandle(query::apply);
        } catch (JdbiException e) {
            throw unavailable(e, readerPool);
        } catch (DamagedData damage) {
            throw damage.refusal();
        }
    }

    /**
     * One transaction, on disk when this returns. Writes take turns across all replicas, so what one has read stays
     * true until it ends. A write inside a write joins it, and an exception undoes the whole.
     */
    public <T> T write(Function<Handle, T> change) {
        try {
            return writer.inTransaction(handle -> {
                handle.execute("UPDATE head SET seq = seq");
                return change.apply(handle);
            });
        } catch (JdbiException e) {
            Refusal refusal = unavailable(e, writerPool);
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                writeFailed = true;
            }
            throw refusal;
        } catch (DamagedData damage) {
            throw damage.refusal();
        }
    }

    static boolean hasNoLog(Handle handle) {
        return handle.select("SELECT seq FROM head").mapTo(Long.class).one() == 0;
    }

    /** Whether it answers and takes writes. It is written to only after a write has failed, so asking keeps no writer waiting. */
    public boolean isUp() {
        try {
            read(Database::hasNoLog);
            if (writeFailed || (dialect.equals(Dialect.POSTGRESQL) && read(WriteProbe::isReadOnly))) {
                write(WriteProbe::writeBallast);
                writeFailed = false;
                // After a failover, they may still be connected to the server that was the primary.
                readerPool.getHikariPoolMXBean().softEvictConnections();
            }
            return true;
        } catch (Refusal down) {
            return false;
        }
    }

    /** Every statement sees the database as the first one did. */
    public <T> T snapshot(Function<Handle, T> queries) {
        return read(handle -> allowLongStatements(handle).inTransaction(queries::apply));
    }

    /** For the rest of a read or write that may go through the whole log in one statement. Any other gives up within seconds. */
    public static Handle allowLongStatements(Handle handle) {
        Connections.allowSilence(handle);
        return handle;
    }

    /**
     * Empties SQLite's write-ahead file, which holds earlier versions of rows, and says whether it could. It cannot
     * while a reader may still need them, and each try stops all writers, so it is short and is made a few times.
     */
    public boolean dropOldVersions() {
        if (!dialect.equals(Dialect.SQLITE)) {
            return true;
        }
        for (int tries = CHECKPOINT_TRIES; tries > 0; tries--) {
            if (read(Connections::truncateWal)) {
                return true;
            }
            LockSupport.parkNanos(BETWEEN_CHECKPOINTS.toNanos());
        }
        return false;
    }

    public Dialect dialect() {
        return dialect;
    }

    @Override
    public void close() {
        readerPool.close();
        writerPool.close();
    }

    private static void migrate(DataSource source, Dialect dialect) {
        try {
            Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:db/common", "classpath:db/" + dialect.name())
                    .failOnMissingLocations(true)
                    // Migrations of unrelated tables need not be released in the order of their numbers.
                    .outOfOrder(true)
                    .placeholders(Map.of("rowKey", dialect.rowKey()))
                    // Flyway's default lets an older release write to the database of a newer one.
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new CannotOpen("The database cannot be opened. " + cause(e));
        }
    }

    /** After a failure the driver may be wrong about whether a transaction is open, so the connection goes. */
    private static Refusal unavailable(JdbiException failure, HikariDataSource pool) {
        SQLException cause = ExceptionUtils.throwableOfType(failure, SQLException.class);
        if (cause != null && UNSTORABLE_TEXT.equals(cause.getSQLState())) {
            return new Refusal(
                    Refusal.Reason.INVALID,
                    "invalid-character",
                    Bilingual.of(
                            "A text holds the character NUL (U+0000), which the database cannot store. Remove it.",
                            "Tekst zawiera znak NUL (U+0000), którego baza danych nie może zapisać. Usuń go."));
        }
        LOG.errorf("The database failed. %s", cause(failure));
        if (!pool.isClosed()) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
        return new Refusal(
                Refusal.Reason.UNAVAILABLE,
                "storage-unavailable",
                Bilingual.of(
                        "The database cannot be used just now. Try again.",
                        "Baza danych jest chwilowo niedostępna. Spróbuj ponownie."));
    }

    /** The driver's own words. Those of JDBI would quote the arguments, and so the facts. */
    private static String cause(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) {
                return String.valueOf(cause.getMessage());
            }
        }
        return failure instanceof JdbiException ? failure.getClass().getName() : String.valueOf(failure.getMessage());
    }
}
