package allot.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** How each database is reached, with the settings that make a commit durable and keep a wait short. */
final class Connections {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int SILENCE_SECONDS = 60;

    /** A little over the wait for a lock, so that a server which is only busy says so itself. */
    private static final Duration USUAL_SILENCE = PATIENCE.plusMillis(500);

    private Connections() {}

    static DataSource sqlite(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout((int) PATIENCE.toMillis());
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        // An erased name must not stay behind in a free page.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        config.setPragma(SQLiteConfig.Pragma.JOURNAL_SIZE_LIMIT, String.valueOf(64 << 20));
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        return source;
    }

    /** Whether it could, with hardly any waiting. */
    static boolean truncateWal(Handle handle) {
        handle.execute("PRAGMA busy_timeout = 50");
        try {
            return handle.select("PRAGMA wal_checkpoint(TRUNCATE)")
                            .mapTo(Integer.class)
                            .one()
                    == 0;
        } finally {
            handle.execute("PRAGMA busy_timeout = " + PATIENCE.toMillis());
        }
    }

    /** Takes a JDBC URL, or the {@code postgresql://user:password@host/database} that hosting services hand out. */
    static DataSource postgresql(String url) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setApplicationName("allot");
        source.setSocketTimeout(SILENCE_SECONDS);
        source.setTcpKeepAlive(true);
        // The server's detail quotes the values of a row.
        source.setLogServerErrorDetail(false);
        try {
            URI uri = new URI(url.replaceFirst("^jdbc:", ""));
            String authority = uri.getRawAuthority();
            if (authority == null || !String.valueOf(uri.getScheme()).matches("postgres(ql)?")) {
                throw new URISyntaxException("", "not PostgreSQL");
            }
            // An unescaped / # or ? ends the authority inside the password, and the driver would print the rest.
            if (uri.getRawFragment() != null
                    || uri.getRawPath().contains("@")
                    || String.valueOf(uri.getRawQuery()).matches("[^=]*@.*")
                    || !authority
                            .substring(authority.lastIndexOf('@') + 1)
                            .matches("((\\[[^]]*]|[^:,]*)(:[0-9]+)?(,|$))+")) {
                throw new URISyntaxException("", "not escaped");
            }
            int at = authority.lastIndexOf('@');
            source.setUrl("jdbc:postgresql://" + authority.substring(at + 1)
                    + (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                    + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()));
            // The driver ignores libpq's target_session_attrs, and only a primary can record.
            if (!String.valueOf(uri.getRawQuery()).contains("targetServerType=")) {
                source.setTargetServerType("primary");
            }
            if (at >= 0) {
                String[] login = authority.substring(0, at).split(":", 2);
                source.setUser(decoded(login[0]));
                source.setPassword(login.length > 1 ? decoded(login[1]) : null);
            }
            return source;
        } catch (URISyntaxException | IllegalArgumentException quotesThePassword) {
            throw new CannotOpen("ALLOT_DATABASE_URL must look like postgresql://user:password@host:5432/database"
                    + " or jdbc:postgresql://host:5432/database?user=...&password=..., with special characters"
                    + " percent-encoded.");
        }
    }

    /** Another encoding would refuse the first name that it lacks a letter for. SQL_ASCII keeps any bytes as they are. */
    static DataSource inUtf8(DataSource postgresql) {
        try (Connection connection = postgresql.getConnection()) {
            String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
            if (!Set.of("UTF8", "SQL_ASCII").contains(encoding)) {
                throw new CannotOpen("The database is in " + encoding
                        + ", which cannot hold every name. Create one with ENCODING 'UTF8'.");
            }
            return postgresql;
        } catch (SQLException e) {
            throw new CannotOpen("The database cannot be opened. " + e.getMessage());
        }
    }

    /** A server that has frozen is given up on as soon as one that is down. The pool undoes this at each return. */
    static Connection impatient(DataSource pool) throws SQLException {
        Connection connection = pool.getConnection();
        connection.setNetworkTimeout(Runnable::run, (int) USUAL_SILENCE.toMillis());
        return connection;
    }

    static void allowSilence(Handle handle) {
        try {
            handle.getConnection().setNetworkTimeout(Runnable::run, SILENCE_SECONDS * 1000);
        } catch (SQLException e) {
            throw new ConnectionException(e);
        }
    }

    /** Every write waits for the one before it, so a second connection would gain nothing. */
    static HikariDataSource writer(DataSource source, Dialect dialect) {
        HikariConfig config = pool(source, "allot-writer", 1);
        if (dialect.equals(Dialect.POSTGRESQL)) {
            // A replica that hangs in mid-write must not hold the chain for the others.
            config.setConnectionInitSql("SET synchronous_commit = on; SET lock_timeout = " + PATIENCE.toMillis()
                    + "; SET idle_in_transaction_session_timeout = '30s'"
                    + "; SET default_transaction_isolation = 'read committed'");
        }
        return new HikariDataSource(config);
    }

    static HikariDataSource readers(DataSource source, Dialect dialect) {
        HikariConfig config = pool(source, "allot-readers", 8);
        config.setConnectionInitSql(
                dialect.equals(Dialect.POSTGRESQL)
                        // The best plan for a search depends on how rare its terms are, and is too short to repay
                        // workers.
                        ? "SET default_transaction_isolation = 'repeatable read'; SET plan_cache_mode = force_custom_plan"
                                + "; SET jit = off; SET max_parallel_workers_per_gather = 0"
                        : null);
        return new HikariDataSource(config);
    }

    private static HikariConfig pool(DataSource source, String name, int size) {
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setPoolName(name);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(PATIENCE.toMillis());
        config.setValidationTimeout(PATIENCE.toMillis() / 2);
        return config;
    }

    private static String decoded(String part) {
        return URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
