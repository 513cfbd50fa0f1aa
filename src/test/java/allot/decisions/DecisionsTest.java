package allot.decisions;

import static allot.testing.Cases.facts;
import static allot.testing.Cases.question;
import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.decisions.search.SearchQuery;
import allot.plan.Revision;
import allot.testing.Cases;
import allot.testing.Logs;
import allot.testing.Rules;
import allot.testing.Store;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Store.class)
class DecisionsTest {
    @Parameter
    Store store;

    @TempDir
    Path data;

    private Logs log;

    @BeforeEach
    void open() {
        log = store.open(data);
    }

    @AfterEach
    void leavesTheLogIntact() {
        try (Logs opened = log) {
            assertThat(opened == null ? null : opened.audit().verify().problem())
                    .isNull();
        }
    }

    @Test
    void readsBackWhatItAnsweredWithTheFactsToTheLastDigit() {
        String facts = facts("4999999.99999999999999990", "l");
        Recorded first = record(log, facts);

        Recorded read = log.decisions().get(first.summary().id(), ReadScope.ALL);

        assertThat(read.answer(Language.PL))
                .hasToString(first.answer(Language.PL).toString());
        assertThat(read.decided().facts()).hasToString(Json.read(facts).toString());
        assertThat(read.summary().headline().path("earned").asInt(-1)).isZero();
        assertThat(log.decisions().replay(first.summary().id(), ReadScope.ALL).identical())
                .isTrue();
    }

    @Test
    void recordsNeitherATrialNorARefusal() {
        log.decisions().decide(question(facts("1", "l")));
        assertRefused("invalid-facts", () -> record(log, facts("1", "z")));

        assertThat(log.chain().head().seq()).isEqualTo(1);
    }

    @Test
    void replaysOnTheDecisionsOwnRevisionAfterTheRulesChange() {
        Recorded before = record(log);
        log.plans().use(largerPool());
        Recorded after = record(log);

        assertThat(before.summary().headline().path("earned").asInt()).isEqualTo(60000);
        assertThat(after.summary().headline().path("earned").asInt()).isEqualTo(75000);
        assertThat(log.decisions().replay(before.summary().id(), ReadScope.ALL).identical())
                .isTrue();
        assertThat(log.revisions().find(before.summary().revision())).contains(Rules.fourthPlan());
    }

    @Test
    void aReplayThatDiffersSaysHow() {
        Decided decided = log.decisions().decide(question(facts("6000000", "l")));
        ((ObjectNode) decided.decision().at("/result/awards/0")).put("units", 35000);
        String id =
                log.recorder().record(decided, Cases.PLAIN).join().orElseThrow().id();

        ObjectNode replay = log.decisions().replay(id, ReadScope.ALL).toJson();

        assertThat(replay.path("identical").asBoolean(true)).isFalse();
        assertThat(replay.path("engineChanged").asBoolean(true)).isFalse();
        assertThat(replay.at("/difference/awards/0/difference").asInt()).isEqualTo(1000);
    }

    @Test
    void aQuotedKeyIsTheBareOne() {
        Filing bare = new Filing("payroll", null, null, "a\"b\\c");
        Filing quoted = new Filing("payroll", null, null, "\"a\\\"b\\\\c\"");

        assertThat(record(log, quoted).summary()).isEqualTo(record(log, bare).summary());
        assertThat(record(log, bare.ofLine(2, null, null)).summary())
                .isEqualTo(record(log, quoted.ofLine(2, null, null)).summary())
                .isNotEqualTo(record(log, bare).summary());
    }

    @Test
    void aKeyThatWasStoredWithItsQuotesIsFoundByEitherSpelling() {
        // Only the outer quotes come off, so this is stored as the first release stored "k".
        String id = record(log, new Filing("payroll", null, null, "\"\\\"k\\\"\""))
                .summary()
                .id();

        assertThat(List.of("k", "\"k\""))
                .allSatisfy(key -> assertThat(record(log, new Filing("payroll", null, null, key))
                                .summary()
                                .id())
                        .isEqualTo(id));
    }

    @Test
    void aRetryGetsTheFirstDecisionThoughTheRulesHaveChanged() {
        Filing keyed = new Filing("payroll", "case 1", null, "k1");
        Recorded first = record(log, keyed);
        log.plans().use(largerPool());

        Question respelt = new Question(
                Rules.FOURTH_PLAN,
                "allocation",
                Json.read(facts("6000000.00", "l")),
                first.summary().revision());

        assertThat(log.decisions().record(respelt, keyed, ReadScope.ALL).answer(Language.EN))
                .hasToString(first.answer(Language.EN).toString());
    }

    @Test
    void aKeyServesOneRequestOfOneCaller() {
        Filing keyed = new Filing("payroll", null, null, "k1");
        String first = record(log, keyed).summary().id();

        for (String other : List.of(facts("6000001", "l"), facts("6000000", "l").replace("Zofia", "Zenon"))) {
            assertRefused(
                    "idempotency-key-reused", () -> log.decisions().record(question(other), keyed, ReadScope.ALL));
        }
        assertRefused("idempotency-key-reused", () -> record(log, new Filing("payroll", "new", null, "k1")));
        assertThat(record(log, new Filing("registry", null, null, "k1"))
                        .summary()
                        .id())
                .isNotEqualTo(first);
    }

    @Test
    void simultaneousRetriesMakeOneDecision() {
        List<String> ids = atOnce(() ->
                record(log, new Filing("payroll", null, null, "k1")).summary().id());

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(log.search().find(SearchQuery.of(Map.of()), ReadScope.ALL).items())
                .hasSize(1);
    }

    @Test
    void ofSimultaneousCorrectionsOneStandsAndEachSideShowsTheOther() {
        String first = record(log).summary().id();

        List<String> outcomes = atOnce(() -> {
            try {
                return record(log, new Filing("payroll", null, first, null))
                        .summary()
                        .id();
            } catch (Refusal refusal) {
                return refusal.code();
            }
        });

        String correction = log.decisions().get(first, ReadScope.ALL).summary().supersededBy();
        assertThat(outcomes).containsOnlyOnce(correction).containsOnly(correction, "already-superseded");
        assertThat(log.decisions().get(correction, ReadScope.ALL).summary().supersedes())
                .isEqualTo(first);
    }

    @Test
    void anothersDecisionDoesNotExistForASystem() {
        String id = record(log).summary().id();
        ReadScope other = new ReadScope("registry", Set.of());

        assertRefused("unknown-decision", () -> log.decisions().get(id, other));
        assertRefused("unknown-decision", () -> log.decisions().replay(id, other));
        assertRefused(
                "unknown-decision",
                () -> log.decisions().record(question(facts("1", "l")), new Filing("registry", null, id, null), other));
        assertRefused("unknown-decision", () -> log.decisions().get("\0", ReadScope.ALL));
        assertThat(log.search()
                        .find(SearchQuery.of(Map.of("caller", "payroll")), other)
                        .items())
                .isEmpty();
        assertThat(log.decisions()
                        .get(id, new ReadScope("payroll", Set.of()))
                        .summary()
                        .id())
                .isEqualTo(id);
    }

    @Test
    void anEntryFallsWithTheWriteThatItIsPartOf() {
        assertRefused(
                "storage-unavailable",
                () -> log.database().write(handle -> {
                    log.revisions().store(handle, Rules.fourthPlan(), "ewa");
                    log.chain().append(handle, "note", "ewa", Json.object().put("kept", false));
                    return handle.execute("DELETE FROM no_such_table");
                }));
        log.database()
                .write(handle ->
                        log.chain().append(handle, "note", "ewa", Json.object().put("kept", true)));
        record(log);

        assertThat(log.chain().entries("note")).singleElement().satisfies(entry -> {
            assertThat(entry.seq()).isEqualTo(2);
            assertThat(entry.details()).hasToString("{\"kept\":true}");
        });
    }

    private static Revision largerPool() {
        return Rules.edited(
                Rules.fourthPlan(), Rules.FOURTH_PLAN + "/tables/pool-size.dmn", "netProfit / 100", "netProfit / 80");
    }

    private static <T> List<T> atOnce(Supplier<T> task) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(task, run -> new Thread(run).start()))
                .limit(8)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
