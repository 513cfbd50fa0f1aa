package allot.log;

import static allot.testing.Cases.PLAIN;
import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.base.Sha256;
import allot.decisions.Decided;
import allot.engine.Rulebook;
import allot.log.projection.SearchTerms;
import allot.testing.Cohorts;
import allot.testing.Logs;
import allot.testing.Rules;
import allot.testing.Store;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The log has its opening, a revision, and decisions as entries 3 to 5. Somebody then gets at the database. */
@ParameterizedClass
@EnumSource(Store.class)
class TamperingTest {
    @Parameter
    Store store;

    @TempDir
    Path data;

    private Logs log;
    private List<String> ids;

    @BeforeEach
    void recordThree() {
        log = store.open(data);
        ids = Stream.generate(() -> record(log).summary().id()).limit(3).toList();
        assertThat(log.audit().verify()).isEqualTo(Verification.of(log.chain().head()));
    }

    @AfterEach
    void close() {
        if (log != null) {
            log.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4 | changed      | UPDATE entries SET header = replace(header, 'payroll', 'ewa') WHERE seq = 4
            4 | changed      | UPDATE entries SET content = NULL WHERE seq = 4
            2 | changed      | UPDATE entries SET type = 'decision' WHERE seq = 2
            4 | missing      | DELETE FROM entries WHERE seq = 4
            5 | cut short    | DELETE FROM entries WHERE seq = 5
            3 | out of order | UPDATE entries SET seq = 17 - seq WHERE seq IN (3, 4); UPDATE entries SET seq = seq - 10 WHERE seq > 10
            5 | signed head  | UPDATE head SET signature = 'AAAA'
            1 | signed head  | DELETE FROM head
            4 | decisions    | DELETE FROM decisions WHERE seq = 4
            4 | decisions    | UPDATE decisions SET supersedes = (SELECT id FROM decisions WHERE seq = 3) WHERE seq = 4
            4 | decisions    | UPDATE decisions SET recorded_at = 0 WHERE seq = 4
            5 | decisions    | INSERT INTO decisions SELECT 9, 'x', 0, NULL, id FROM decisions WHERE seq = 3
            4 | names        | UPDATE names SET names = replace(names, 'Zofia', 'Zenon') WHERE seq = 4
            4 | names        | UPDATE names SET names = '[null,null]' WHERE seq = 4
            4 | names        | DELETE FROM names WHERE seq = 4
            2 | revisions    | UPDATE revisions SET seq = 1
            5 | firings      | UPDATE firings SET decisions = 1
            """)
    void findsAndNamesTheEntry(long seq, String words, String statements) {
        Stream.of(statements.split(";")).forEach(this::execute);

        assertBrokenAt(seq, words);
    }

    @Test
    void aChangedNumberIsFoundAndNeverShown() {
        StoredEntry row = log.database().read(handle -> StoredEntry.at(handle, 4));
        String changed = new String(row.bytes(), UTF_8).replace("36000", "46000");
        execute("UPDATE entries SET content = ? WHERE seq = 4", (Object) Content.pack(changed.getBytes(UTF_8)));

        assertBrokenAt(4, "changed");
        assertRefused("entry-damaged", () -> log.decisions().get(ids.get(1), ReadScope.ALL));
        assertThat(log.decisions().replay(ids.get(2), ReadScope.ALL).identical())
                .isTrue();
    }

    @Test
    void aSwappedNameIsNeverShown() {
        execute("UPDATE names SET names = replace(names, 'Zofia', 'Zenon')");

        assertRefused("entry-damaged", () -> log.decisions().get(ids.get(0), ReadScope.ALL));
    }

    @Test
    void aChangeWithAFreshHashBreaksTheNextLink() {
        rehash(4);

        assertBrokenAt(4, "rewritten");
    }

    @Test
    void aRewrittenTailIsNotSignedOver() {
        execute("UPDATE head SET hash = ?", rehash(5));

        assertRefused("head-not-trusted", () -> record(log));
        try (Logs restarted = Logs.open(log.database(), data)) {
            assertRefused("head-not-trusted", () -> record(restarted));
            assertThat(restarted.audit().verify().brokenAt()).isEqualTo(5);
        }
    }

    @Test
    void aRunningServiceNoticesThatTheLogHasGoneBack() {
        Head earlier = log.chain().head();
        record(log);
        execute("DELETE FROM entries WHERE seq = 6");
        execute("UPDATE head SET seq = 5, hash = ?, signature = ?", earlier.hash(), earlier.signature());

        assertBrokenAt(6, "cut short");
        assertRefused("head-not-trusted", () -> record(log));
    }

    @Test
    void aDecisionHiddenFromSearchIsFound() {
        execute(
                store == Store.SQLITE
                        ? "INSERT INTO decision_terms (decision_terms, rowid, terms) VALUES ('delete', 4, CAST(? AS TEXT))"
                        : "UPDATE decision_terms SET terms = array_remove(terms, ?) WHERE seq = 4",
                SearchTerms.of("participant", "z"));

        assertBrokenAt(4, "decision_terms");
    }

    @Test
    void theFirstDamageIsNamedAmongManyEntriesAndLargeOnes() {
        Rulebook book = Rules.plan(Cohorts.APLISENS);
        ObjectNode facts = Cohorts.allocation(Cohorts.APLISENS, 1, 400);
        Decided large = new Decided(book, facts, book.decide("allocation", facts));
        long seq = log.recorder().record(large, PLAIN).join().orElseThrow().seq();
        Decided small = log.decisions().get(ids.get(0), ReadScope.ALL).decided();
        Stream.generate(() -> log.recorder().record(small, PLAIN))
                .limit(300)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(log.audit().verify().entries()).isEqualTo(seq + 300);

        execute("UPDATE entries SET content = NULL WHERE seq > 200");
        assertBrokenAt(201, "changed");
        execute("DELETE FROM decisions WHERE seq = ?", seq);
        assertBrokenAt(seq, "decisions");
    }

    @Test
    void contentThatIsCutShortOrEmptyIsFound() {
        byte[] packed = log.database().read(handle -> StoredEntry.at(handle, 4)).packed();
        for (int length : List.of(packed.length - 1, packed.length / 2, 0)) {
            execute("UPDATE entries SET content = ? WHERE seq = 4", (Object) Arrays.copyOf(packed, length));

            assertBrokenAt(4, "changed");
        }
    }

    private String rehash(long seq) {
        String header = log.database()
                .read(handle -> StoredEntry.at(handle, seq))
                .header()
                .replace("payroll", "ewa");
        execute("UPDATE entries SET header = ?, hash = ? WHERE seq = ?", header, Sha256.of(header), seq);
        return Sha256.of(header);
    }

    private void execute(String sql, Object... arguments) {
        log.database().write(handle -> handle.execute(sql, arguments));
    }

    private void assertBrokenAt(long seq, String words) {
        Verification found = log.audit().verify();
        assertThat(found.intact()).isFalse();
        assertThat(found.problem().en()).startsWith("Entry " + seq + ":").contains(words);
        assertThat(found.brokenAt()).isEqualTo(seq);
    }
}
