package allot.api;

import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Postgres;
import allot.testing.Rules;
import allot.testing.Service;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplicaPublishingIT {
    private static final String PLAN = "/api/v1/plans/" + Rules.FOURTH_PLAN;
    private static final String FACTS = """
            {"period": "2025", "asOf": "2026-05-04", "results": [{"year": 2025, "netProfit": 5200000}],
             "participants": [{"id": "a", "role": "staff", "since": "2020-01-01", "points": 1}]}
            """;

    @Test
    void aDraftEditedOnOneReplicaAndApprovedOnTheOtherDecidesOnBoth(@TempDir Path folder) throws IOException {
        Map<String, String> settings = Map.of(
                "ALLOT_DATABASE_URL", Postgres.start().newDatabase(),
                "ALLOT_RULES",
                        Rules.write(Rules.fourthPlan(), folder.resolve("rules")).toString());
        try (Service one = Service.start(folder.resolve("data"), settings);
                Service two = Service.start(folder.resolve("data"), settings)) {
            String approver = one.admin()
                    .body(Map.of("name", "Bartek", "role", "legal"))
                    .post("/api/v1/tokens")
                    .path("token");
            String draft = "/api/v1/drafts/"
                    + one.admin()
                            .body(Map.of("reason", "Resolution 7"))
                            .post(PLAN + "/drafts")
                            .path("id");
            String dmn = two.admin().get(draft + "/tables/pool-size").asString();
            one.admin()
                    .contentType("application/xml")
                    .body(dmn.replace("5000000", "5500000").getBytes(StandardCharsets.UTF_8))
                    .put(draft + "/tables/pool-size")
                    .then()
                    .statusCode(200);
            one.admin().body(FACTS).post(PLAN + "/decisions/allocation").then().statusCode(201);
            JsonPath review = one.as(approver).get(draft + "/review").jsonPath();
            String revision = review.getString("revision");
            assertThat(review.getInt("impact.changed")).isOne();
            CompletableFuture<Set<List<Object>>> seen = CompletableFuture.supplyAsync(() -> decideUntil(one, revision));

            two.as(approver)
                    .body(Map.of("revision", revision))
                    .post(draft + "/approval")
                    .then()
                    .statusCode(200);

            assertThat(answer(two)).containsExactly(revision, 0);
            assertThat(seen.join())
                    .contains(List.of(revision, 0))
                    .isSubsetOf(Set.of(
                            List.of(revision, 0), List.of(Rules.fourthPlan().id(), 52_000)));
            assertThat(one.admin().get(PLAN + "/revisions").jsonPath().getList("approver"))
                    .containsExactly("Bartek", null);
            assertThat(one.admin().get("/api/v1/log/verification").jsonPath().getBoolean("intact"))
                    .isTrue();
        }
    }

    /** Every pair of revision and result that requests get while the publication goes by. */
    private static Set<List<Object>> decideUntil(Service replica, String revision) {
        Set<List<Object>> seen = new HashSet<>();
        Instant end = Instant.now().plus(Duration.ofMinutes(2));
        while (seen.stream().noneMatch(answer -> answer.contains(revision))
                && Instant.now().isBefore(end)) {
            seen.add(answer(replica));
        }
        return seen;
    }

    private static List<Object> answer(Service replica) {
        JsonPath decision = replica.admin()
                .body(FACTS)
                .post(PLAN + "/decisions/allocation?record=false")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        return List.of(decision.getString("revision"), decision.getInt("result.earned"));
    }
}
