package allot.log;

import static allot.testing.Cases.record;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.decisions.DecisionSummary;
import allot.decisions.Recorder;
import allot.decisions.search.SearchQuery;
import allot.log.keys.SigningKey;
import allot.storage.Database;
import allot.testing.Cases;
import allot.testing.Logs;
import allot.testing.Store;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClockTest {
    private static final Duration FAR = Duration.ofDays(400);

    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource(Store.class)
    void oneEntryFromTheFutureMisdatesNoOther(Store store) {
        try (Logs log = store.open(data)) {
            DecisionSummary before = record(log).summary();
            DecisionSummary misdated = recordAhead(log, FAR);
            DecisionSummary after = record(log).summary();

            assertThat(after.recordedAt()).isBetween(before.recordedAt(), Instant.now());
            assertThat(log.chain().entries(Entry.CLOCK_WENT_BACK))
                    .extracting(note -> note.detail("from"))
                    .containsExactly(misdated.recordedAt().toString());
            assertThat(found(log, before, after)).containsExactly(after, before);
            assertThat(found(log, misdated, misdated)).containsExactly(misdated);
            assertThat(found(log, before, misdated)).containsExactly(after, misdated, before);
            assertThat(log.audit().verify().intact()).isTrue();
        }
    }

    @Test
    void aReplicaWhoseClockIsALittleAheadIsNotNoted() {
        try (Logs log = Logs.open(data)) {
            DecisionSummary early = recordAhead(log, Duration.ofSeconds(4));

            assertThat(record(log).summary().recordedAt()).isAfterOrEqualTo(early.recordedAt());
            assertThat(log.chain().entries(Entry.CLOCK_WENT_BACK)).isEmpty();
        }
    }

    @Test
    void aKeyHandedOverJustAfterTheJumpIsStillTheOldOnesSuccessor() throws Exception {
        String oldKey;
        try (Logs log = Logs.open(data)) {
            recordAhead(log, FAR);
            oldKey = log.chain().key().fingerprint();
        }
        KeyRotation rotation = new KeyRotation(data.resolve("new.pem"), data.resolve("signing-key.pem"), null);
        try (Logs log = Logs.open(Database.sqlite(data), rotation)) {
            byte[] export = String.join("\n", Cases.export(log)).getBytes(StandardCharsets.UTF_8);

            assertThat(log.chain().entries(Entry.CLOCK_WENT_BACK)).hasSize(1);
            assertThat(Export.verify(new ByteArrayInputStream(export), oldKey, null)
                            .intact())
                    .isTrue();
        }
    }

    private DecisionSummary recordAhead(Logs log, Duration ahead) {
        Chain chain = new Chain(
                log.database(), SigningKey.at(data.resolve("signing-key.pem")), Clock.offset(Clock.systemUTC(), ahead));
        try (Recorder recorder = new Recorder(log.database(), chain, log.revisions(), log.projections())) {
            return recorder.record(log.decisions().decide(Cases.question(Cases.facts("1", "l"))), Cases.PLAIN)
                    .join()
                    .orElseThrow();
        }
    }

    private static List<DecisionSummary> found(Logs log, DecisionSummary from, DecisionSummary to) {
        return log.search()
                .find(new SearchQuery(Map.of(), day(from), day(to), Long.MAX_VALUE, 50), ReadScope.ALL)
                .items();
    }

    private static LocalDate day(DecisionSummary decision) {
        return LocalDate.ofInstant(decision.recordedAt(), ZoneOffset.UTC);
    }
}
