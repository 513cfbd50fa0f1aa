package allot.bench;

import static io.restassured.RestAssured.given;

import allot.base.Json;
import allot.plan.Revision;
import allot.testing.Http;
import allot.testing.OwnPlans;
import allot.testing.PatternCohorts;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Performance shares for 35 people over HTTP, with the trace: Allot beside ZEN behind a plain server. */
final class WholeDecision {
    private static final int CASES = 300;
    private static final Duration WARM_UP = Duration.ofSeconds(45);
    private static final Duration MEASURED = Duration.ofSeconds(15);

    private WholeDecision() {}

    static void run(PrintStream out) throws Exception {
        Revision plan =
                OwnPlans.book(OwnPlans.pattern("performance-shares")).plan().revision();
        String route = "/api/v1/plans/" + plan.plan() + "/decisions/allocation";
        String unrecorded = route + "?record=false";
        List<byte[]> cases = IntStream.range(0, CASES)
                .mapToObj(seed -> Json.bytes(PatternCohorts.performanceShares(seed, 35)))
                .toList();
        try (Server allot = Server.launch(
                                Server.JAR, Server.emptyData(), Map.of("ALLOT_RULES", folderOf(plan)), Server.OPTIONS)
                        .ready();
                Server zen = Server.node(PoolTable.PEERS.resolve("zen-server.mjs"))
                        .until(Connection.request("POST", route, cases.get(0)), 200)) {
            for (byte[] facts : cases) {
                requireSameAwards(answer(allot, unrecorded, facts), answer(zen, route, facts));
            }
            out.printf(
                    "  An answer has %,d bytes from Allot, and %,d from ZEN%n",
                    answer(allot, unrecorded, cases.get(0)).length, answer(zen, route, cases.get(0)).length);
            Load.on(List.of(allot), requests(unrecorded, cases), 200, WARM_UP);
            long own = rate(out, "Allot", allot, requests(unrecorded, cases), 200);
            long peer = rate(out, "ZEN", zen, requests(route, cases), 200);
            long recorded = rate(out, "Allot, recording each", allot, requests(route, cases), 201);
            out.printf(
                    "  Allot has %s times ZEN's rate, or %s times while recording%n",
                    Timings.ratio(own, peer), Timings.ratio(recorded, peer));
        }
    }

    private static long rate(PrintStream out, String name, Server server, List<byte[]> requests, int status)
            throws Exception {
        Load.on(List.of(server), requests, status, MEASURED);
        Timings timings = Load.on(List.of(server), requests, status, MEASURED);
        Serving.report(out, name, timings);
        return timings.perSecond();
    }

    /** ZEN's decimals have 28 digits, so rounding down may cost a share that an exact fraction keeps. */
    private static void requireSameAwards(byte[] allot, byte[] zen) {
        JsonNode peer = Json.read(zen);
        Map<String, JsonNode> theirs = peer.at("/result/awards")
                .valueStream()
                .collect(Collectors.toMap(award -> award.path("participant").asText(), award -> award));
        for (JsonNode award : Json.read(allot).at("/result/awards")) {
            JsonNode other = theirs.remove(award.path("participant").asText());
            if (other == null
                    || Math.abs(award.path("units").asLong()
                                    - other.path("units").asLong())
                            > 1) {
                throw new IllegalStateException("Allot gives " + award + ", and ZEN " + other);
            }
        }
        if (!theirs.isEmpty() || peer.path("trace").isEmpty()) {
            throw new IllegalStateException("ZEN gave further awards, or no trace");
        }
    }

    private static byte[] answer(Server server, String route, byte[] facts) {
        return given().baseUri("http://127.0.0.1")
                .port(server.port())
                .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                .contentType("application/json")
                .body(facts)
                .post(route)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static List<byte[]> requests(String route, List<byte[]> cases) {
        return cases.stream()
                .map(facts -> Connection.request("POST", route, facts))
                .toList();
    }

    private static String folderOf(Revision plan) throws IOException {
        Path folder = Server.emptyData();
        for (Map.Entry<String, String> file : plan.files().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return folder.toString();
    }
}
