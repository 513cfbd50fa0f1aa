package allot.web.resending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Refusal;
import allot.storage.Database;
import allot.testing.Postgres;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms as two replicas on one database see them. */
@QuarkusTest
class SentFormsTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    @ParameterizedTest
    @ValueSource(strings = {"SQLite", "PostgreSQL"})
    void aRepeatOnAnotherReplicaWaitsForTheFirstAnswer(String kind) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "sent-forms");
        String url = kind.equals("SQLite") ? "" : Postgres.start().newDatabase();
        Supplier<Database> open = () -> url.isEmpty() ? Database.sqlite(data) : Database.postgresql(url);
        try (Database first = open.get();
                Database second = open.get()) {
            SentForms one = new SentForms(first);
            SentForms other = new SentForms(second);

            assertThat(one.claim("saves", LONG)).isEmpty();
            assertThatThrownBy(() -> other.claim("saves", Duration.ZERO))
                    .isInstanceOfSatisfying(
                            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo("form-in-progress"));
            CompletableFuture<Optional<String>> repeat =
                    CompletableFuture.supplyAsync(() -> other.claim("saves", LONG));
            one.settle("saves", "/saved");
            assertThat(repeat.join()).contains("/saved");

            assertThat(one.claim("only shows", LONG)).isEmpty();
            repeat = CompletableFuture.supplyAsync(() -> other.claim("only shows", LONG));
            one.release("only shows");
            assertThat(repeat.join()).isEmpty();
        }
    }
}
