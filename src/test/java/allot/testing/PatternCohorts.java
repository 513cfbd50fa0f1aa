package allot.testing;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded facts for the invented own plans, with about one leaver in five. */
public final class PatternCohorts {
    public static final LocalDate FIRST_DAY = LocalDate.of(2023, 4, 1);

    private PatternCohorts() {}

    public static ObjectNode performanceShares(long seed, int people) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        ObjectNode facts = Json.object()
                .put("period", "2023-2026")
                .put("asOf", "2026-06-10")
                .put("foundOn", "2026-06-01")
                .put("ourTsr", 10 + random.nextInt(35))
                .put("baseEps", "1.20")
                .put("finalEps", BigDecimal.valueOf(130 + random.nextInt(35), 2).toPlainString());
        ArrayNode peers = facts.putArray("peers");
        IntStream.range(0, 8)
                .forEach(i -> peers.addObject().put("peer", "Peer " + i).put("peerTsr", 6 * i));
        ArrayNode participants = facts.putArray("participants");
        for (int i = 0; i < people; i++) {
            ObjectNode person = participants
                    .addObject()
                    .put("id", "p" + i)
                    .put("role", random.nextInt(10) == 0 ? "director" : "staff")
                    .put("granted", 100 + random.nextInt(20_000));
            if (random.nextInt(5) == 0) {
                person.put("exitOn", FIRST_DAY.plusDays(random.nextInt(1200)).toString())
                        .put("exitGround", random.nextBoolean() ? "retirement" : "resignation");
            }
        }
        return facts;
    }

    public static ObjectNode options(long seed, int people) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        ObjectNode facts = Json.object().put("period", "2024").put("asOf", "2026-09-01");
        ArrayNode participants = facts.putArray("participants");
        for (int i = 0; i < people; i++) {
            LocalDate granted = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(365));
            ObjectNode person = participants
                    .addObject()
                    .put("id", "p" + i)
                    .put("granted", 100 + random.nextInt(4000))
                    .put("grantDay", granted.toString())
                    .put("exercisePrice", "1.25");
            if (random.nextInt(5) == 0) {
                person.put("exitOn", granted.plusDays(random.nextInt(1500)).toString())
                        .put("exitGround", random.nextBoolean() ? "death" : "resignation");
            }
        }
        return facts;
    }
}
