package allot.bench;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The Aplisens pool table with its trace, beside the same table in two other engines, which must give the same sizes. */
final class PoolTable {
    static final Path PEERS = Path.of("target/bench/peers");
    private static final int SECONDS = 10;

    private PoolTable() {}

    static void run(PrintStream out) throws IOException, InterruptedException {
        Rulebook book = Rules.plan(Cohorts.APLISENS);
        List<Map<String, Object>> cases =
                IntStream.range(0, 1000).mapToObj(PoolTable::inputs).toList();
        ArrayNode json = Json.array();
        for (Map<String, Object> inputs : cases) {
            json.addObject()
                    .putPOJO("inputs", inputs)
                    .set("size", book.consult("pool-size", inputs).at("/0/outputs/size"));
        }
        Files.write(PEERS.resolve("cases.json"), Json.bytes(json));

        long allot = 0;
        for (int pass = 0; pass < 2; pass++) {
            allot = Timings.during(
                            Duration.ofSeconds(SECONDS),
                            round -> book.consult("pool-size", cases.get(round % cases.size())))
                    .perSecond();
        }
        long zen = peer("node", "zen.mjs", "cases.json", "" + SECONDS);
        long operaton = peer(
                "java",
                Server.OPTIONS,
                "-cp",
                Files.readString(PEERS.resolve("classpath")),
                "Operaton.java",
                "cases.json",
                "" + 2 * SECONDS,
                Path.of("rules", Cohorts.APLISENS, "tables/pool-size.dmn")
                        .toAbsolutePath()
                        .toString());
        out.printf("  Allot     %,d a second%n", allot);
        out.printf("  ZEN       %,d a second: Allot is %s times that%n", zen, Timings.ratio(allot, zen));
        out.printf("  Operaton  %,d a second: Allot is %s times that%n", operaton, Timings.ratio(allot, operaton));
    }

    /** Achievements from 60% to 110%. */
    private static Map<String, Object> inputs(int index) {
        BigDecimal achievement = BigDecimal.valueOf(6000 + index * 5L, 2);
        return Map.of(
                "achievement",
                achievement,
                "achievedEbitda",
                achievement.multiply(BigDecimal.valueOf(200_000)),
                "targetEbitda",
                BigDecimal.valueOf(20_000_000),
                "lowerThreshold",
                BigDecimal.valueOf(75),
                "upperThreshold",
                BigDecimal.valueOf(100),
                "minimumPool",
                66_667L,
                "perPoint",
                4_000L,
                "maximumPool",
                166_667L);
    }

    static long peer(String... command) throws IOException, InterruptedException {
        Path errors = PEERS.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(PEERS.toFile())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(Files.readString(errors));
        }
        return Long.parseLong(printed.strip());
    }
}
