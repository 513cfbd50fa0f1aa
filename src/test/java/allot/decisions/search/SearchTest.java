package allot.decisions.search;

import static allot.testing.Cases.facts;
import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Filing;
import allot.testing.Cases;
import allot.testing.Logs;
import allot.testing.Rules;
import allot.testing.Store;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
    private static final String ODD_ID = "a' OR * NEAR(%_ż";

    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource(Store.class)
    void findsExactlyWhatMatchesEveryCondition(Store store) {
        try (Logs log = store.open(data)) {
            DecisionSummary low = record(log, facts("1", ODD_ID)).summary();
            DecisionSummary denied = record(log, facts("6000000", "a").replace("company-notice", "agreement"))
                    .summary();
            DecisionSummary filed = record(log, new Filing("registry", "HR/2026 #1", null, null))
                    .summary();
            LocalDate first = LocalDate.ofInstant(low.recordedAt(), ZoneOffset.UTC);
            LocalDate last = LocalDate.ofInstant(filed.recordedAt(), ZoneOffset.UTC);

            assertThat(find(log)).containsExactly(filed, denied, low);
            assertThat(find(log, "plan", Rules.FOURTH_PLAN, "kind", "allocation", "period", "2025", "clause", "2"))
                    .containsExactly(filed, denied, low);
            assertThat(find(log, "asOf", "2026-05-04", "revision", low.revision(), "rule", " "))
                    .hasSize(3);
            assertThat(find(log, "participant", ODD_ID)).containsExactly(low);
            assertThat(find(log, "participant", "a")).containsExactly(denied);
            assertThat(find(log, "participant", "A")).isEmpty();
            assertThat(find(log, "participant", "\0")).isEmpty();
            assertThat(find(log, "rule", "pool-size/enough")).containsExactly(filed, denied);
            assertThat(find(log, "rule", "pool-size/enough", "outcome", "pro-rata"))
                    .containsExactly(filed);
            assertThat(find(log, "reference", "HR/2026 #1")).containsExactly(filed);
            assertThat(find(log, "caller", "payroll")).containsExactly(denied, low);
            assertThat(find(log, "period", "2026")).isEmpty();
            assertThat(find(log, "from", first.toString(), "to", last.toString()))
                    .hasSize(3);
            assertThat(find(log, "from", last.plusDays(1).toString(), "clause", "2"))
                    .isEmpty();
            assertThat(find(log, "to", first.minusDays(1).toString())).isEmpty();
            assertThat(log.search().firings(Rules.FOURTH_PLAN))
                    .containsEntry("pool-size/enough", 2L)
                    .containsEntry("pool-size/low", 1L);
            assertThat(log.search().count(Rules.FOURTH_PLAN)).isEqualTo(3);
            assertThat(log.search().count("other")).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(Store.class)
    void pagesNeitherSkipNorRepeatWhileDecisionsArrive(Store store) {
        try (Logs log = store.open(data)) {
            List<DecisionSummary> recorded = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                recorded.add(0, record(log).summary());
            }
            List<DecisionSummary> seen = new ArrayList<>();
            int pages = 0;
            for (String after = ""; after != null; pages++) {
                SearchResults page = log.search()
                        .find(SearchQuery.of(Map.of("participant", "z", "limit", "2", "after", after)), ReadScope.ALL);
                seen.addAll(page.items());
                after = page.next();
                record(log);
            }

            assertThat(seen).isEqualTo(recorded);
            assertThat(pages).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @EnumSource(Store.class)
    void aNameIsFoundHoweverOldUntilItIsErased(Store store) {
        try (Logs log = store.open(data)) {
            DecisionSummary oldest =
                    record(log, facts("1", "l").replace("Wąs", "Dawny")).summary();
            Decided decided = log.decisions().decide(Cases.question(facts("1", "m")));
            IntStream.range(0, 600)
                    .mapToObj(i -> log.recorder().record(decided, Cases.PLAIN))
                    .toList()
                    .forEach(CompletableFuture::join);
            SearchQuery all = SearchQuery.of(Map.of());
            Predicate<String> name = each -> each.endsWith("Dawny");

            assertThat(log.search().findByName(all, ReadScope.ALL, name))
                    .isEqualTo(new SearchResults(List.of(oldest), null));
            assertThat(log.search()
                            .findByName(all, new ReadScope("registry", Set.of()), name)
                            .items())
                    .isEmpty();
            assertThat(log.search().findByName(all, ReadScope.ALL, each -> each.startsWith("Zofia")))
                    .isEqualTo(log.search().find(all, ReadScope.ALL));

            SearchResults cutShort = log.search().findByName(all, ReadScope.ALL, name, 600);
            assertThat(cutShort.items()).isEmpty();
            assertThat(log.search()
                            .findByName(SearchQuery.of(Map.of("after", cutShort.next())), ReadScope.ALL, name, 1))
                    .isEqualTo(new SearchResults(List.of(oldest), null));

            log.erasures().erase(null, "l", "admin");
            assertThat(log.search().findByName(all, ReadScope.ALL, name).items())
                    .isEmpty();
        }
    }

    /** PostgreSQL looks among the newest thousand in one way, and beyond them in another. */
    @ParameterizedTest
    @EnumSource(Store.class)
    void findsOldDecisionsAsWellAsNew(Store store) {
        try (Logs log = store.open(data)) {
            Decided decided = log.decisions().decide(Cases.question(facts("1", "l")));
            List<DecisionSummary> all = IntStream.range(0, 1004)
                    .mapToObj(i -> log.recorder().record(decided, new Filing("payroll", "r" + i % 501, null, null)))
                    .toList()
                    .stream()
                    .map(outcome -> outcome.join().orElseThrow())
                    .toList();

            assertThat(find(log, "reference", "r1")).containsExactly(all.get(1003), all.get(502), all.get(1));
            assertThat(find(log, "reference", "r1", "limit", "2")).containsExactly(all.get(1003), all.get(502));
            assertThat(log.search().count(Rules.FOURTH_PLAN)).isEqualTo(1004);
            assertThat(log.audit().verify().entries()).isEqualTo(1006);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "limit,0",
        "limit,501",
        "limit,x",
        "after,99999999999999999999",
        "from,2026-02-30",
        "to,+12026-01-01",
        "asOf,4.5.2026"
    })
    void refusesAParameterThatItCannotRead(String name, String value) {
        assertRefused("invalid-parameter", () -> SearchQuery.of(Map.of(name, value)));
    }

    private static List<DecisionSummary> find(Logs log, String... namesAndValues) {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            parameters.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return log.search().find(SearchQuery.of(parameters), ReadScope.ALL).items();
    }
}
