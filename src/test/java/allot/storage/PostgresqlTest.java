package allot.storage;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.testing.Authoring;
import allot.testing.Logs;
import allot.testing.Postgres;
import allot.testing.Rules;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresqlTest {
    @TempDir
    Path data;

    @Test
    void aDatabaseInAnotherEncodingIsRefusedAtStart() {
        String url = Postgres.start().newDatabase("LATIN2");

        assertThatThrownBy(() -> Database.postgresql(url))
                .isInstanceOf(CannotOpen.class)
                .hasMessageContainingAll("LATIN2", "UTF8");
    }

    @Test
    void aNulInAReasonIsTheCallersFaultAndNoOutage() {
        Database database = Database.postgresql(Postgres.start().newDatabase());
        try (Authoring office = Authoring.open(Logs.open(database, data), false, List.of())) {
            assertRefused(
                    "invalid-character", () -> office.drafts().start(Rules.FOURTH_PLAN, "a\0b", Authoring.AUTHOR));
        }
    }

    @Test
    void aNulThatSqliteTookDoesNotStopTheMove() {
        try (Authoring office = Authoring.open(data);
                Database target = Database.postgresql(Postgres.start().newDatabase())) {
            office.drafts().start(Rules.FOURTH_PLAN, "a\0b", Authoring.AUTHOR);

            DatabaseCopy.copy(office.logs().database(), target);

            assertThat(target.<String>read(handle -> handle.select("SELECT reason FROM drafts")
                            .mapTo(String.class)
                            .one()))
                    .isEqualTo("a\uFFFDb");
        }
    }

    @Test
    void aServerThatTakesNoWritesIsNeitherUpNorChosen() {
        String url = Postgres.start().newDatabase();
        try (Database database = Database.postgresql(url);
                Handle admin = Jdbi.open(url)) {
            String name = admin.select("SELECT current_database()")
                    .mapTo(String.class)
                    .one();
            admin.execute("ALTER DATABASE " + name + " SET default_transaction_read_only = on");
            admin.execute(
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = ? AND pid <> pg_backend_pid()",
                    name);

            assertThat(List.of(database.isUp(), database.isUp())).containsOnly(false);
            assertThatThrownBy(() -> Connections.postgresql(url + "&target_session_attrs=read-write")
                            .getConnection())
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("primary");
        }
    }

    @Test
    void aServerThatFallsSilentIsGivenUpOnExceptWhereALongStatementIsExpected() {
        try (Database database = Database.postgresql(Postgres.start().newDatabase())) {
            String silence = "SELECT 1 FROM pg_sleep(4.5)";

            assertThat(database.<Integer>snapshot(handle ->
                            handle.select(silence).mapTo(Integer.class).one()))
                    .isOne();
            assertRefused("storage-unavailable", () -> database.read(handle -> handle.execute(silence)));
        }
    }
}
