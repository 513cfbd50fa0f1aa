package allot.log;

import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.base.Language;
import allot.decisions.Filing;
import allot.decisions.Recorded;
import allot.testing.Cases;
import allot.testing.Logs;
import allot.testing.Rules;
import allot.testing.Store;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErasureTest {
    @TempDir
    Path data;

    @Test
    void whileALongReadKeepsACopyTheAnswerSaysSoAndARepeatRemovesIt() throws IOException {
        try (Logs log = Logs.open(data)) {
            record(log);

            log.database().snapshot(verifying -> {
                Head.stored(verifying);
                CompletableFuture.runAsync(() -> assertRefused(
                                "erasure-unfinished", () -> log.erasures().erase(null, "z", "ewa")))
                        .join();
                return verifying;
            });
            log.erasures().erase(null, "z", "ewa");

            for (String file : List.of("allot.db", "allot.db-wal")) {
                assertThat(Files.readString(data.resolve(file), StandardCharsets.ISO_8859_1))
                        .doesNotContain("Zofia");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Store.class)
    void anErasedNameIsGoneAndAllElseStillHolds(Store store) throws IOException {
        try (Logs log = store.open(data)) {
            Filing keyed = new Filing("payroll", null, null, "k1");
            String id = record(log, keyed).summary().id();
            for (int i = 0; i < 55; i++) {
                record(log);
            }

            assertThat(log.erasures().erase(Rules.FOURTH_PLAN, "z", "ewa")).isEqualTo(56);

            Recorded read = log.decisions().get(id, ReadScope.ALL);
            assertThat(read.toJson(Language.EN).toString())
                    .doesNotContain("Zofia")
                    .contains("Ścibor");
            assertThat(read.decided().facts().at("/participants/0").has("name")).isFalse();
            assertThat(log.decisions().replay(id, ReadScope.ALL).identical()).isTrue();
            assertThat(record(log, keyed).summary().id()).isEqualTo(id);
            assertThat(log.audit().verify().problem()).isNull();
            assertThat(log.chain().entries(Entry.NAME_ERASED))
                    .extracting(Entry::actor)
                    .containsExactly("ewa");
            assertThat(String.join("", Cases.export(log))).doesNotContain("Zofia", "Ścibor");
            assertThat(log.erasures().erase(null, "z", "ewa")).isZero();
            assertRefused("unknown-participant", () -> log.erasures().erase("other", "z", "ewa"));
        }
    }

    @Test
    void noTraceOfItStaysInTheDataFolder() throws IOException {
        try (Logs log = Logs.open(data)) {
            for (int i = 0; i < 40; i++) {
                record(log);
            }
            assertThat(files()).contains("Zofia");

            log.erasures().erase(null, "z", "ewa");

            assertThat(files().contains("Zofia")).isFalse();
        }
    }

    @Test
    void anErasureExcusesNoLaterLoss() {
        try (Logs log = Logs.open(data)) {
            record(log);
            log.erasures().erase(null, "z", "ewa");
            log.erasures().erase(null, "l", "ewa");
            long later = record(log).summary().seq();

            log.database().write(handle -> handle.execute("UPDATE names SET names = '[null,null]'"));

            assertThat(log.audit().verify().brokenAt()).isEqualTo(later);
        }
    }

    private String files() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> listed = Files.list(data)) {
            List<Path> files = listed.toList();
            for (Path file : files) {
                all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return all.toString();
    }
}
