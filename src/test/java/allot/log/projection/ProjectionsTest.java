package allot.log.projection;

import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.access.ReadScope;
import allot.base.Json;
import allot.decisions.DecisionSummary;
import allot.decisions.search.SearchQuery;
import allot.log.KeyRotation;
import allot.log.OpenedEntry;
import allot.storage.CannotOpen;
import allot.storage.Database;
import allot.testing.Logs;
import allot.testing.Postgres;
import allot.testing.Store;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The first release's database meets a later release, which can also search by the text of the regulation. */
@ParameterizedClass
@EnumSource(Store.class)
class ProjectionsTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/31c2d42");
    private static final String PLAN = "aplisens-2011";

    @Parameter
    Store store;

    @TempDir
    Path data;

    private Database database;
    private KeyRotation keys;
    private Logs today;

    @BeforeEach
    void openTheFrozenDatabase() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RELEASE.resolve("allot.db.gz")))) {
            Files.copy(in, data.resolve("allot.db"));
        }
        database = store == Store.SQLITE ? Database.sqlite(data) : copiedToPostgresql();
        // No private key is kept with a release.
        String lost = Json.read(Files.readAllBytes(RELEASE.resolve("head.json")))
                .path("fingerprint")
                .asText();
        keys = new KeyRotation(data.resolve("key.pem"), null, lost);
        today = Logs.open(database, keys);
    }

    @AfterEach
    void close() {
        if (today != null) {
            today.close();
        }
    }

    @Test
    void aNewVersionIsRebuiltOnceAndVerifies() {
        assertThat(today.audit().verify().problem()).isNull();
        List<DecisionSummary> found = find(today, "plan", PLAN);
        Map<String, Long> counted = today.search().firings(PLAN);
        String text = today.decisions()
                .get(found.get(0).id(), ReadScope.ALL)
                .decided()
                .view()
                .text();
        assertThat(find(today, "text", text)).isEmpty();
        int rebuilds = rebuilds();

        later(1, 1);
        Logs later = later(1, 1);

        assertThat(rebuilds()).isEqualTo(rebuilds + 1);
        assertThat(find(later, "text", text)).contains(found.get(0));
        assertThat(find(later, "plan", PLAN)).isEqualTo(found);
        assertThat(later.search().firings(PLAN)).isNotEmpty().isEqualTo(counted);
        record(later);
        assertThat(later.audit().verify().problem()).isNull();
    }

    @Test
    void newTermsUnderTheOldVersionDoNotVerify() {
        assertBroken(later(0, 0), SearchIndex.TABLE);
    }

    @Test
    void tamperingIsFoundAfterAnUpgradeAndOutlastsARestart() {
        Logs later = later(1, 1);
        execute(database.dialect().clearTerms());

        assertBroken(later, SearchIndex.TABLE);
        assertBroken(later(1, 1), SearchIndex.TABLE);
    }

    @Test
    void anUpgradeLeavesOtherProjectionsAloneAndARebuildMendsThemOnTheRecord() {
        execute("UPDATE firings SET decisions = decisions + 1");
        Logs later = later(1, 0);
        assertBroken(later, RuleCounts.TABLE);
        int rebuilds = rebuilds();

        later.projections().rebuild();

        assertThat(later.audit().verify().problem()).isNull();
        assertThat(rebuilds()).isEqualTo(rebuilds + 1);
    }

    @Test
    void aVersionCannotBeForged() {
        Logs later = later(1, 1);
        execute("UPDATE entries SET header = replace(header, '\"firings\":', '\"firings\":9') WHERE type = '"
                + Projections.REBUILT + "'");

        assertBroken(later, "changed");
    }

    @Test
    void aDamagedEntryIsLeftOutOfARebuildAndStillNamed() {
        List<DecisionSummary> found = find(today, "plan", PLAN);
        long seq = found.get(0).seq();
        execute("UPDATE entries SET content = NULL WHERE seq = " + seq);

        Logs later = later(1, 1);

        assertThat(find(later, "plan", PLAN)).isNotEmpty().isEqualTo(found.subList(1, found.size()));
        assertThat(later.audit().verify().brokenAt()).isEqualTo(seq);
    }

    @Test
    void anEarlierReleaseNeitherWritesToNewerProjectionsNorTrustsThem() {
        Logs later = later(1, 1);

        assertRefused("other-projection-version", () -> record(today));
        assertRefused("other-projection-version", () -> find(today, "plan", PLAN));
        assertRefused("other-projection-version", () -> today.erasures().erase(null, "p1", "admin"));
        assertRefused("other-projection-version", () -> today.audit().verify());
        assertThatThrownBy(() -> Logs.open(database, keys))
                .isInstanceOf(CannotOpen.class)
                .hasMessageContaining("ALLOT_REBUILD_PROJECTIONS");
        assertThat(later.audit().verify().problem()).isNull();

        today.projections().rebuild();
        record(today);
        assertThat(today.audit().verify().problem()).isNull();
    }

    /** Starts the later release, with each projection so many versions on from today's. */
    private Logs later(int terms, int counts) {
        List<Projection> projections = List.of(
                new SearchIndex(database.dialect(), SearchTerms.VERSION + terms, ProjectionsTest::withText),
                new RuleCounts(RuleCounts.VERSION + counts));
        return Logs.open(database, keys, (opened, chain) -> new Projections(opened, chain, projections));
    }

    private static Set<Long> withText(OpenedEntry entry) {
        Set<Long> terms = new HashSet<>(SearchTerms.of(entry));
        terms.add(SearchTerms.of("text", entry.decision().text()));
        return terms;
    }

    private static List<DecisionSummary> find(Logs log, String field, String value) {
        return log.search()
                .find(new SearchQuery(Map.of(field, value), null, null, Long.MAX_VALUE, 500), ReadScope.ALL)
                .items();
    }

    private static void assertBroken(Logs log, String words) {
        assertThat(log.audit().verify().problem())
                .isNotNull()
                .satisfies(problem -> assertThat(problem.en()).contains(words));
    }

    private int rebuilds() {
        return today.chain().entries(Projections.REBUILT).size();
    }

    private void execute(String sql) {
        database.write(handle -> handle.execute(sql));
    }

    /** The log's tables, row by row, with the terms that the release gave. */
    private Database copiedToPostgresql() {
        Database copy = Database.postgresql(Postgres.start().newDatabase());
        try (Database frozen = Database.sqlite(data)) {
            return copy.write(handle -> {
                handle.execute("DELETE FROM head");
                for (String table : List.of("entries", "head", "names", "revisions", "decisions", "firings")) {
                    for (Map<String, Object> row : rows(frozen, "SELECT * FROM " + table)) {
                        String marks = String.join(", ", Collections.nCopies(row.size(), "?"));
                        handle.execute(
                                "INSERT INTO " + table + " VALUES (" + marks + ")",
                                row.values().toArray());
                    }
                }
                rows(frozen, "SELECT doc AS seq, group_concat(term, ' ') AS terms FROM decision_term_list GROUP BY doc")
                        .forEach(row -> handle.createUpdate(copy.dialect().addTerms())
                                .bindMap(row)
                                .execute());
                return copy;
            });
        }
    }

    private static List<Map<String, Object>> rows(Database database, String query) {
        return database.read(handle -> handle.select(query).mapToMap().list());
    }
}
