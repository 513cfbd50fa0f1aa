package allot.log.verification;

import static allot.testing.Cases.record;
import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Logs;
import allot.testing.Store;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The log has its opening, a revision and decisions as entries 3 and 4, all verified, and then decisions 5 and 6. */
@ParameterizedClass
@EnumSource(Store.class)
class VerificationsTest {
    private static final Duration LONG_ENOUGH = Duration.ofMinutes(1);

    @Parameter
    Store store;

    @TempDir
    Path data;

    private Logs log;
    private Verifications verifications;

    @BeforeEach
    void verifyAndRecordMore() {
        log = store.open(data);
        verifications = new Verifications(log.database(), log.chain(), log.audit());
        record(log);
        record(log);
        assertThat(verifications.complete(Extent.SINCE_LAST_VERIFIED).isWhole()).isTrue();
        record(log);
        record(log);
    }

    @AfterEach
    void close() {
        if (log != null) {
            log.close();
        }
    }

    @Test
    void readsOnlyTheNewEntriesAndMovesTheHeadOn() {
        LastVerified before = verifications.last().orElseThrow();

        Progress check = verifications.complete(Extent.SINCE_LAST_VERIFIED);

        assertThat(List.of(check.since(), check.checked(), check.total())).containsExactly(4L, 2L, 2L);
        assertThat(check.found().head()).isEqualTo(log.chain().head());
        LastVerified after = verifications.last().orElseThrow();
        assertThat(after.head()).isEqualTo(log.chain().head());
        assertThat(after.wholeAt()).isEqualTo(before.wholeAt());
        Progress nothingNew = verifications.complete(Extent.SINCE_LAST_VERIFIED);
        assertThat(nothingNew.found().intact()).isTrue();
        assertThat(nothingNew.checked()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5 | UPDATE entries SET content = NULL WHERE seq = 5
            5 | DELETE FROM entries WHERE seq = 5
            6 | DELETE FROM entries WHERE seq = 6
            4 | UPDATE entries SET header = replace(header, 'payroll', 'ewa') WHERE seq = 4
            4 | DELETE FROM entries WHERE seq >= 4
            6 | UPDATE names SET names = '[null,null]' WHERE seq = 6
            5 | DELETE FROM decisions WHERE seq = 5
            6 | UPDATE head SET signature = 'AAAA'
            """)
    void findsDamageFromTheVerifiedHeadOn(long seq, String statement) {
        execute(statement);

        assertThat(verifications.complete(Extent.SINCE_LAST_VERIFIED).found().brokenAt())
                .isEqualTo(seq);
    }

    @Test
    void onceDamageIsKnownNoShorterCheckPassesOverIt() {
        execute("UPDATE entries SET content = NULL WHERE seq = 3");
        assertThat(verifications.complete(Extent.WHOLE).found().brokenAt()).isEqualTo(3);

        assertThat(verifications.last()).isEmpty();
        assertThat(verifications.complete(Extent.SINCE_LAST_VERIFIED).found().brokenAt())
                .isEqualTo(3);
    }

    @Test
    void aHeadThatSomebodyMovedPastTheirChangeIsIgnored() {
        String verified = verifications.last().orElseThrow().head().toJson().toString();
        String newest = log.chain().head().toJson().toString();
        execute("UPDATE entries SET content = NULL WHERE seq = 5");
        execute("UPDATE last_verified SET statement = replace(statement, '" + verified + "', '" + newest + "')");

        Progress check = verifications.complete(Extent.SINCE_LAST_VERIFIED);

        assertThat(check.isWhole()).isTrue();
        assertThat(check.found().brokenAt()).isEqualTo(5);
    }

    @Test
    void aPageFollowsOneCheckAndALaterQuestionGetsAnother() {
        Instant asked = Instant.now();
        // A check ends with a write, so none can end while this one lasts.
        Progress underWay = log.database().write(handle -> verifications.follow(Extent.WHOLE, asked, 0, Duration.ZERO));
        Progress ended = verifications.follow(Extent.WHOLE, asked, 0, LONG_ENOUGH);
        execute("UPDATE entries SET content = NULL WHERE seq = 3");

        assertThat(underWay.found()).isNull();
        assertThat(underWay.total()).isEqualTo(6);
        assertThat(ended.began()).isEqualTo(underWay.began());
        assertThat(ended.checked()).isEqualTo(6);
        assertThat(verifications.follow(Extent.WHOLE, asked, 0, LONG_ENOUGH)).isEqualTo(ended);
        assertThat(verifications
                        .follow(Extent.WHOLE, Instant.now(), 0, LONG_ENOUGH)
                        .found()
                        .brokenAt())
                .isEqualTo(3);
    }

    private void execute(String statement) {
        log.database().write(handle -> handle.execute(statement));
    }
}
