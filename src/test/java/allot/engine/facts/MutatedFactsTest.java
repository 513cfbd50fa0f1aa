package allot.engine.facts;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.check.ScenarioRun;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to valid facts, the answer is a decision or a refusal that names a field, a clause or a limit. */
@Timeout(600)
class MutatedFactsTest {
    private static final int SEEDS = 2500;
    private static final JsonNode ODD = Json.read("""
            [null, true, 0, 1, -1, 2, 100, 366, 0.001, 1000000000, 9999999999999, 1e400, 1e-400, "", " ", "0", "-0.01",
             "0.00000000000000000001", "9999999999999.99999999999", "25.000.000", "1,5", "NaN", "1900-01-01", "2199-12-31",
             "2023-02-30", "2012-06-20T00:00:00Z", "board-member", "staff", "death", "own-notice", "\\u0000", "{size}%s",
             [], {}, [[]], [{}], [null]]
            """);

    @ParameterizedTest
    @ValueSource(strings = {Cohorts.APLISENS, Cohorts.ARTIFEX, Cohorts.SFINKS})
    void mutatedFactsAreDecidedOrClearlyRefused(String plan) {
        Rulebook book = Rules.plan(plan);
        List<ScenarioRun> runs = ScenarioRun.all(book);
        Map<String, String> unclear = new TreeMap<>();
        int decided = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            ScenarioRun run = runs.get(random.nextInt(runs.size()));
            JsonNode facts = run.facts().deepCopy();
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                mutate(facts, random);
            }
            Refusal refusal = book.attempt(run.kind(), facts, Map.of()).refusal();
            if (refusal == null) {
                decided++;
            } else if (refusal.clause() == null
                    && refusal.faults().isEmpty()
                    && !refusal.getMessage().contains("too many digits")) {
                unclear.putIfAbsent(refusal.getMessage().replaceAll("[0-9]", ""), run.kind() + " " + facts);
            }
        }
        assertThat(unclear).isEmpty();
        assertThat(decided).as("mutations that stayed valid").isBetween(SEEDS / 20, SEEDS - SEEDS / 20);
    }

    @Test
    void damagedBytesAreReadOrRefused() {
        Rulebook book = Rules.plan(Cohorts.APLISENS);
        byte[] sound = Json.bytes(book.plan().kind("allocation").example());
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] bytes = sound.clone();
            bytes[random.nextInt(seed % 2 == 0 ? bytes.length : 4)] = (byte) random.nextInt(256);
            try {
                assertThat(book.decide("allocation", Json.read(bytes)).has("result"))
                        .isTrue();
            } catch (Refusal refusal) {
                assertThat(refusal.code()).as("seed %d", seed).isNotEqualTo("undecidable");
            }
        }
    }

    private static void mutate(JsonNode facts, Random random) {
        List<JsonNode> containers = new ArrayList<>();
        collect(facts, containers);
        JsonNode container = containers.get(random.nextInt(containers.size()));
        int index = random.nextInt(container.size());
        if (container instanceof ArrayNode array) {
            switch (random.nextInt(3)) {
                case 0 -> array.remove(index);
                case 1 -> array.add(array.get(index).<JsonNode>deepCopy());
                default -> array.set(index, odd(random));
            }
        } else if (container instanceof ObjectNode object) {
            Map.Entry<String, JsonNode> member =
                    List.copyOf(object.properties()).get(index);
            boolean day = member.getValue().asText().matches("20[0-9]{2}-[0-9]{2}-([01][0-9]|2[0-8])");
            if (day && random.nextBoolean()) {
                LocalDate moved = LocalDate.parse(member.getValue().asText()).plusDays(random.nextInt(1600) - 800L);
                object.put(member.getKey(), moved.toString());
            } else if (random.nextInt(4) == 0 && object.size() > 1) {
                object.remove(member.getKey());
            } else {
                object.set(member.getKey(), odd(random));
            }
        }
    }

    private static JsonNode odd(Random random) {
        return ODD.get(random.nextInt(ODD.size())).deepCopy();
    }

    private static void collect(JsonNode node, List<JsonNode> containers) {
        if (!node.isEmpty()) {
            containers.add(node);
            node.forEach(child -> collect(child, containers));
        }
    }
}
