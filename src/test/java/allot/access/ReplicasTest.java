package allot.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allot.log.Entry;
import allot.storage.Database;
import allot.testing.Logs;
import allot.testing.Postgres;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens and sessions as two processes on one database see them. */
class ReplicasTest {
    private static final Caller OLGA = new Caller("Olga", Set.of(Roles.ADMIN));

    @TempDir
    Path data;

    private record Replica(Logs logs, Tokens tokens, Sessions sessions) implements AutoCloseable {
        @Override
        public void close() {
            logs.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SQLite", "PostgreSQL"})
    void whatOneIssuesOrRevokesHoldsOnTheOtherAndIsInTheLog(String kind) throws InterruptedException {
        Supplier<Database> database = database(kind);
        try (Replica one = replica(database);
                Replica other = replica(database)) {
            Tokens.Issued issued = one.tokens().issue("Żaneta", Roles.LEGAL, null, AdminToken.CALLER);
            String session = one.sessions().open(issued.secret());
            assertThat(other.tokens().list()).containsExactly(issued.token());
            assertThat(other.tokens().holder(issued.secret()))
                    .contains(issued.token().holder());
            assertThat(other.sessions().caller(session)).contains(issued.token().holder());

            one.tokens().revoke(issued.token().id(), OLGA);
            one.tokens().revoke(issued.token().id(), OLGA);
            Thread.sleep(CallerCache.FRESH.toMillis() + 1);

            assertThat(List.of(
                            other.tokens().remembered(issued.secret()),
                            other.tokens().holder(issued.secret()),
                            other.sessions().remembered(session),
                            other.sessions().caller(session)))
                    .containsOnly(Optional.empty());
            assertThat(Stream.of("token-issued", "token-revoked")
                            .flatMap(type -> other.logs().chain().entries(type).stream()))
                    .extracting(
                            Entry::actor, entry -> entry.details().path("name").asText())
                    .containsExactly(tuple("admin", "Żaneta"), tuple("Olga", "Żaneta"));
            assertThat(other.logs().audit().verify().intact()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SQLite", "PostgreSQL"})
    void twoThatStartTogetherMakeOneFirstAdmin(String kind) {
        Supplier<Database> database = database(kind);
        try (Replica one = replica(database);
                Replica other = replica(database)) {
            var first = CompletableFuture.supplyAsync(one.tokens()::issueFirstAdmin);

            assertThat(List.of(other.tokens().issueFirstAdmin(), first.join()))
                    .filteredOn(Optional::isPresent)
                    .hasSize(1);
        }
    }

    @Test
    void withoutItsDatabaseAReplicaTrustsOnlyTheTokensThatItHadConfirmed() {
        Replica replica = replica(database("SQLite"));
        String seen =
                replica.tokens().issue("Monitoring", Roles.SYSTEM, null, OLGA).secret();
        String unseen =
                replica.tokens().issue("Payroll", Roles.SYSTEM, null, OLGA).secret();
        Caller monitoring = replica.tokens().holder(seen).orElseThrow();

        replica.close();

        assertThat(replica.tokens().holder(seen)).contains(monitoring);
        assertThatThrownBy(() -> replica.tokens().holder(unseen))
                .hasFieldOrPropertyWithValue("code", "storage-unavailable");
    }

    private Supplier<Database> database(String kind) {
        if (kind.equals("SQLite")) {
            return () -> Database.sqlite(data);
        }
        String url = Postgres.start().newDatabase();
        return () -> Database.postgresql(url);
    }

    private Replica replica(Supplier<Database> database) {
        Logs logs = Logs.open(database.get(), data);
        CallerCache known = new CallerCache(logs.database());
        return new Replica(
                logs,
                new Tokens(logs.database(), logs.chain(), known, logs.plans()),
                new Sessions(logs.database(), known, new AdminToken(Optional.empty()), Duration.ofHours(1)));
    }
}
