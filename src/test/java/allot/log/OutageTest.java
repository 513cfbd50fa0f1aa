package allot.log;

import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.decisions.Filing;
import allot.storage.CannotOpen;
import allot.storage.Database;
import allot.testing.Logs;
import allot.testing.Postgres;
import allot.testing.Store;
import io.micrometer.core.instrument.Counter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutageTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource(Store.class)
    void aWriteThatFailsHalfWayLeavesNothingAndLogsNoFacts(Store store) {
        Logger logger = Logger.getLogger(Database.class.getName());
        Lines logged = new Lines();
        logger.addHandler(logged);
        try (Logs log = store.open(data)) {
            log.database().write(handle -> handle.execute("INSERT INTO names VALUES (3, 'in the way')"));

            assertRefused("storage-unavailable", () -> record(log));

            assertThat(log.chain().head().seq()).isEqualTo(1);
            assertThat(logged.lines)
                    .singleElement()
                    .asString()
                    .contains("The database failed")
                    .doesNotContain("Zofia");
            log.database().write(handle -> handle.execute("DELETE FROM names"));
            assertThat(record(log).summary().seq()).isEqualTo(3);
            assertThat(log.audit().verify().problem()).isNull();
        } finally {
            logger.removeHandler(logged);
        }
    }

    @Test
    void goesOnOnceAFullDiskHasRoom() {
        try (Logs log = Logs.open(data)) {
            // The limit belongs to the connection, which a failure replaces.
            log.database()
                    .write(handle -> handle.select("PRAGMA max_page_count = 1")
                            .mapTo(Long.class)
                            .one());

            assertRefused("storage-unavailable", () -> record(log));

            assertThat(record(log).summary().seq()).isEqualTo(3);
            assertThat(log.audit().verify().problem()).isNull();
        }
    }

    @ParameterizedTest
    @EnumSource(Store.class)
    void afterAFailedWriteItIsNotUpUntilItHasRoomAgain(Store store) {
        String full = store == Store.SQLITE
                ? "CREATE TRIGGER no_room BEFORE INSERT ON names BEGIN SELECT RAISE(FAIL, 'full'); END"
                : "ALTER TABLE names ADD CONSTRAINT no_room CHECK (false)";
        String freed = store == Store.SQLITE ? "DROP TRIGGER no_room" : "ALTER TABLE names DROP CONSTRAINT no_room";
        try (Logs log = store.open(data)) {
            log.database().write(handle -> handle.execute(full));
            assertRefused("storage-unavailable", () -> record(log, new Filing("payroll", null, null, "k")));
            assertThat(log.database().isUp()).isFalse();

            log.database().write(handle -> handle.execute(freed));

            assertThat(log.database().isUp()).isTrue();
            assertThat(log.audit().verify().problem()).isNull();
        }
    }

    @Test
    void aHeadThatWentBackIsNotTrustedBeforeAnythingIsRecorded() {
        try (Logs log = Logs.open(data)) {
            Head first = log.chain().head();
            record(log);
            assertThat(log.chain().isHeadTrusted()).isTrue();

            log.database()
                    .write(handle -> handle.execute(
                            "UPDATE head SET seq = ?, hash = ?, signature = ?",
                            first.seq(),
                            first.hash(),
                            first.signature()));

            assertThat(log.chain().isHeadTrusted()).isFalse();
        }
    }

    @Test
    void anOutageIsCountedFromZeroAlsoUnderAnIdempotencyKey() {
        try (Logs log = Logs.open(data)) {
            log.database().write(handle -> handle.execute("DROP TABLE decisions"));

            assertRefused("storage-unavailable", () -> record(log, new Filing("payroll", null, null, "k")));

            assertThat(log.metrics()
                            .get("allot.refusals")
                            .tag("code", "storage-unavailable")
                            .counters())
                    .extracting(Counter::count)
                    .containsExactlyInAnyOrder(0.0, 1.0);
        }
    }

    @Test
    void refusesADatabaseThatALaterReleaseHasMigrated() {
        try (Database database = Database.sqlite(data)) {
            database.write(handle -> handle.execute("""
                    INSERT INTO flyway_schema_history
                        (installed_rank, version, description, type, script, installed_by, execution_time, success)
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, 1)
                    """));
        }

        assertThatThrownBy(() -> Database.sqlite(data))
                .isInstanceOf(CannotOpen.class)
                .hasMessageContaining("999");
    }

    @Test
    void takesTheUrlThatHostingServicesHandOut() {
        String url = Postgres.start()
                .newDatabase()
                .replace("jdbc:postgresql://", "postgres://%61llot:p%40ss@")
                .replace("?user=allot", "");

        try (Database database = Database.postgresql(url)) {
            assertThat(database.isUp()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://u:secret@127.0.0.1/allot",
                "postgres://u:secret word@127.0.0.1/allot",
                "postgres://127.0.0.1:secret/x@127.0.0.1/allot",
                "postgres://127.0.0.1:1#secret@127.0.0.1/allot",
                "postgres://127.0.0.1:1?secret@127.0.0.1/allot",
                "postgres://127.0.0.1:secret?a=b@127.0.0.1/allot",
                "secret"
            })
    void aWrongUrlIsExplainedAndNotQuoted(String url) {
        assertThatThrownBy(() -> Database.postgresql(url))
                .isInstanceOf(CannotOpen.class)
                .hasMessageContaining("ALLOT_DATABASE_URL")
                .hasMessageNotContaining("secret");
    }

    private static final class Lines extends Handler {
        private final List<String> lines = new ArrayList<>();

        @Override
        public void publish(LogRecord record) {
            lines.add(new SimpleFormatter().format(record) + Arrays.toString(record.getParameters()));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
