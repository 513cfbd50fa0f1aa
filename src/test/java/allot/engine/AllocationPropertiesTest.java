package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Language;
import allot.engine.decision.Decision;
import allot.plan.Wording;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every allocation, on seeded facts. A failure names its seed. */
@ParameterizedClass
@ValueSource(strings = {Cohorts.APLISENS, Cohorts.ARTIFEX, Cohorts.SFINKS})
class AllocationPropertiesTest {
    private static final int SEEDS = 150;

    private final String plan;
    private final Rulebook book;

    AllocationPropertiesTest(String plan) {
        this.plan = plan;
        this.book = Rules.plan(plan);
    }

    @Test
    void everyUnitOfAPoolIsAccountedForUnderEveryReading() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Map<String, String> readings = new TreeMap<>();
            book.plan()
                    .openPoints()
                    .forEach((id, point) -> readings.put(
                            id,
                            point.choices().get(random.nextInt(point.choices().size()))));
            JsonNode result = book.attempt("allocation", facts(seed), readings)
                    .decisionOrRefusal()
                    .path("result");
            assertThat(result.path("pools")).isNotEmpty();
            for (JsonNode pool : result.path("pools")) {
                accountedFor(pool, result.path("awards"), "seed " + seed + " " + readings + " " + pool);
            }
        }
    }

    private static void accountedFor(JsonNode pool, JsonNode awards, String which) {
        long allocated = 0;
        long held = 0;
        for (JsonNode award : awards) {
            long units = award.path("pool").equals(pool.path("id"))
                    ? award.path("units").asLong()
                    : 0;
            String outcome = award.path("outcome").asText();
            assertThat(units)
                    .as(which)
                    .isBetween(
                            0L, outcome.equals("denied") ? 0 : pool.path("size").asLong());
            held += outcome.equals("suspended") ? units : 0;
            allocated += outcome.equals("suspended") ? 0 : units;
        }
        long unallocated = pool.path("size").asLong() - allocated - held;
        List<Long> causes =
                pool.path("unallocatedBy").valueStream().map(JsonNode::asLong).toList();
        assertThat(pool.path("allocated").asLong()).as(which).isEqualTo(allocated);
        assertThat(pool.path("held").asLong()).as(which).isEqualTo(held);
        assertThat(pool.path("unallocated").asLong()).as(which).isEqualTo(unallocated);
        assertThat(causes).as(which).allMatch(units -> units >= 0);
        assertThat(causes.stream().mapToLong(Long::longValue).sum()).as(which).isEqualTo(unallocated);
    }

    @Test
    void theOrderOfParticipantsChangesNoAward() {
        for (int seed = 0; seed < SEEDS; seed++) {
            ObjectNode shuffled = facts(seed);
            for (String list : List.of("participants", "results")) {
                List<JsonNode> items =
                        new ArrayList<>(shuffled.path(list).valueStream().toList());
                Collections.shuffle(items, new Random(seed));
                shuffled.putArray(list).addAll(items);
            }
            assertThat(awards(shuffled)).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(awards(facts(seed)));
        }
    }

    @Test
    void aBetterResultNeverShrinksThePool() {
        int grew = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            ObjectNode better = facts(seed);
            ObjectNode last = (ObjectNode)
                    better.path("results").path(better.path("results").size() - 1);
            BigDecimal factor = BigDecimal.valueOf(100 + new Random(seed).nextInt(30), 2);
            for (String measure : List.of("actualEbitda", "netProfit", "ebitda", "averagePrice")) {
                if (last.has(measure)) {
                    last.put(measure, new BigDecimal(last.get(measure).asText()).multiply(factor));
                }
            }
            long gain = earned(better) - earned(facts(seed));
            assertThat(gain).as("seed %d", seed).isNotNegative();
            grew += gain > 0 ? 1 : 0;
        }
        assertThat(grew).as("cases in which the pool grew").isPositive();
    }

    @Test
    void theSameFactsGiveTheSameBytesOnAnotherEngineAndFromManyThreads() throws Exception {
        Rulebook fresh = new Engine().load(book.plan().revision());
        List<Callable<byte[]>> decisions = IntStream.range(0, SEEDS)
                .<Callable<byte[]>>mapToObj(seed -> () -> Json.bytes(fresh.decide("allocation", facts(seed))))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<byte[]>> answers = threads.invokeAll(decisions);
            for (int seed = 0; seed < SEEDS; seed++) {
                assertThat(answers.get(seed).get())
                        .as("seed %d", seed)
                        .isEqualTo(Json.bytes(book.decide("allocation", facts(seed))));
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void everyStepAndAwardIsPutIntoWordsInBothLanguages() {
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Language language : Language.values()) {
                JsonNode worded =
                        new Decision(book.decide("allocation", facts(seed))).worded(new Wording(book.plan(), language));
                List<String> sentences = new ArrayList<>();
                worded.path("trace")
                        .forEach(step -> sentences.add(step.path("message").asText()));
                worded.at("/result/awards")
                        .forEach(award -> sentences.add(award.path("reason").asText()));
                assertThat(sentences)
                        .as("seed %d", seed)
                        .allMatch(sentence -> sentence.endsWith(".") && !sentence.contains("{"));
            }
        }
    }

    private ObjectNode facts(int seed) {
        return Cohorts.allocation(plan, seed, 1 + seed % 24);
    }

    private long earned(JsonNode facts) {
        return book.decide("allocation", facts).at("/result/earned").asLong();
    }

    private List<JsonNode> awards(JsonNode facts) {
        return book.decide("allocation", facts)
                .at("/result/awards")
                .valueStream()
                .<JsonNode>map(award -> ((ObjectNode) award).without("reasonSteps"))
                .toList();
    }
}
