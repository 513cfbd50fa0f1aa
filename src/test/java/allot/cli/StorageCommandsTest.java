package allot.cli;

import static allot.testing.Cases.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.access.ReadScope;
import allot.storage.CannotOpen;
import allot.storage.Database;
import allot.storage.DatabaseCopy;
import allot.testing.Logs;
import allot.testing.Postgres;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageCommandsTest {
    @TempDir
    Path data;

    @TempDir
    Path restored;

    @Test
    void aBackupUnderLoadHoldsEveryDecisionAnsweredBeforeIt() throws IOException {
        AtomicBoolean ended = new AtomicBoolean();
        String before;
        try (Logs log = Logs.open(data)) {
            before = IntStream.range(0, 30)
                    .mapToObj(i -> record(log).summary().id())
                    .toList()
                    .get(29);
            CompletableFuture<Void> load = CompletableFuture.runAsync(() -> {
                while (!ended.get()) {
                    record(log);
                }
            });
            try {
                assertThat(run("backup", restored.resolve("allot.db").toString()))
                        .isEqualTo("0 ");
            } finally {
                ended.set(true);
                load.join();
            }
        }
        Files.copy(data.resolve("signing-key.pem"), restored.resolve("signing-key.pem"));
        try (Logs log = Logs.open(restored)) {
            assertThat(log.audit().verify().problem()).isNull();
            assertThat(log.decisions().replay(before, ReadScope.ALL).identical())
                    .isTrue();
        }
    }

    @Test
    void aBackupReplacesNoFileAndInventsNoDatabase() throws IOException {
        Path kept = Files.writeString(restored.resolve("kept"), "yesterday");
        assertThat(run("backup", restored.resolve("new").toString())).startsWith("1 There is no database at");
        Logs.open(data).close();

        assertThat(run("backup", kept.toString())).startsWith("1 ").contains("must be a new file");
        assertThat(kept).hasContent("yesterday");
    }

    @Test
    void aUsedInstallationMovesToPostgresqlOnce() {
        String url = Postgres.start().newDatabase();
        String id;
        try (Logs log = Logs.open(data)) {
            id = IntStream.range(0, 70)
                    .mapToObj(i -> record(log).summary().id())
                    .toList()
                    .get(0);
            log.erasures().erase(null, "z", "ewa");
        }
        assertThatThrownBy(() -> Database.postgresql(url, data))
                .isInstanceOf(CannotOpen.class)
                .hasMessageContaining("move-to-postgresql");

        assertThat(run("move-to-postgresql", "--to", url)).startsWith("0 Moved and verified 73 entries.");

        try (Logs log = Logs.open(Database.postgresql(url, data), data)) {
            record(log);
            assertThat(log.decisions().replay(id, ReadScope.ALL).identical()).isTrue();
            assertThat(log.audit().verify().problem()).isNull();
        }
        assertThat(run("move-to-postgresql", "--to", url)).startsWith("1 ").contains("has a log already");
    }

    @Test
    void everyRowOfEveryTableIsCopied() throws IOException {
        try (InputStream frozen =
                new GZIPInputStream(Files.newInputStream(Path.of("src/test/resources/releases/31c2d42/allot.db.gz")))) {
            Files.copy(frozen, data.resolve("allot.db"));
        }
        try (Database from = Database.sqlite(data);
                Database to = Database.postgresql(Postgres.start().newDatabase())) {
            DatabaseCopy.copy(from, to);

            assertThat(to.<List<String>>read(
                            handle -> handle.select("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
                                    .mapTo(String.class)
                                    .list()))
                    .filteredOn(table -> !table.matches("flyway.*|decision_terms"))
                    .contains("drafts", "tokens")
                    .allSatisfy(table -> assertThat(rows(to, table))
                            .as(table)
                            .containsExactlyInAnyOrderElementsOf(rows(from, table)));
        }
    }

    @Test
    void aDamagedLogIsNotMoved() {
        String url = Postgres.start().newDatabase();
        try (Logs log = Logs.open(data)) {
            record(log);
            log.database().write(handle -> handle.execute("UPDATE entries SET header = header || ' ' WHERE seq = 2"));
        }

        assertThat(run("move-to-postgresql", "--to", url)).startsWith("1 Nothing was moved");
        try (Database target = Database.postgresql(url)) {
            assertThat(rows(target, "entries")).isEmpty();
        }
    }

    private static List<String> rows(Database database, String table) {
        return database.read(handle -> handle.select("SELECT * FROM " + table)
                .mapToMap()
                .map(row -> Arrays.deepToString(row.values().toArray()))
                .list());
    }

    private String run(String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed, true);
        return Main.run(
                        out,
                        out,
                        Stream.concat(Stream.of(arguments), Stream.of("--data", data.toString()))
                                .toArray(String[]::new))
                + " " + printed;
    }
}
