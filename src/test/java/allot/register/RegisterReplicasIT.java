package allot.register;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Http;
import allot.testing.OwnPlans;
import allot.testing.Postgres;
import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random acts at once on two replicas, one of which is killed among them, held to the naive model in the order of the log. */
class RegisterReplicasIT {
    private static final String PLAN = "/api/v1/plans/" + RandomActs.PLAN;
    private static final int CALLERS = 6;
    private static final int ACTS_EACH = 40;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, RandomActs.Act> standing = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, RandomActs.Act> entered = new ConcurrentHashMap<>();
    private final Set<String> withdrawn = ConcurrentHashMap.newKeySet();
    private final Set<String> refusals = ConcurrentHashMap.newKeySet();
    private final CountDownLatch halfWay = new CountDownLatch(CALLERS * ACTS_EACH / 2);

    @Test
    void whatWasEnteredIsWhatTheModelWouldHaveLetIn(@TempDir Path folder) throws Exception {
        Map<String, String> settings = Map.of(
                "ALLOT_DATABASE_URL", Postgres.start().newDatabase(),
                "ALLOT_SIGNING_KEY", folder.resolve("shared.pem").toString(),
                "ALLOT_RULES",
                        Rules.write(OwnPlans.book(RandomActs.plan()).plan().revision(), folder.resolve("rules"))
                                .toString());
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
        try (Service killed = Service.start(folder.resolve("killed"), settings);
                Service survivor = Service.start(folder.resolve("survivor"), settings)) {
            List<Future<Void>> done = IntStream.range(0, CALLERS)
                    .mapToObj(caller ->
                            callers.submit(() -> call(caller, caller % 2 == 0 ? killed : survivor, survivor)))
                    .toList();
            assertThat(halfWay.await(3, TimeUnit.MINUTES)).isTrue();
            killed.kill();
            for (Future<Void> each : done) {
                each.get();
            }
            NaiveRegister model = replayed(survivor);
            RandomActs days = new RandomActs(0);
            for (int i = 0; i < 30; i++) {
                LocalDate day = days.day();
                assertThat(RandomActs.holders(get(survivor, PLAN + "/register?on=" + day)))
                        .as("%s", day)
                        .isEqualTo(model.holders(day));
            }
            assertThat(refusals)
                    .contains("register-conflict")
                    .isSubsetOf(
                            "register-conflict",
                            "already-in-register",
                            "already-superseded",
                            "already-withdrawn",
                            "register-disagrees",
                            "not-in-register");
            assertThat(get(survivor, "/api/v1/log/verification").path("intact").asBoolean())
                    .isTrue();
        } finally {
            callers.shutdownNow();
        }
    }

    private NaiveRegister replayed(Service service) {
        NaiveRegister model = new NaiveRegister();
        Set<String> recorded = new HashSet<>();
        Set<String> ended = new HashSet<>();
        for (String next = "/api/v1/changes?limit=7"; next != null; ) {
            JsonNode page = get(service, next);
            for (JsonNode item : page.path("items")) {
                String id = item.path("decision").asText();
                if (item.path("type").asText().equals("recorded")) {
                    RandomActs.Act act = entered.get(id);
                    assertThat(act)
                            .as("every entry was answered to its caller, once")
                            .isNotNull();
                    boolean allowed = get(service, "/api/v1/decisions/" + id)
                            .at("/result/allowed")
                            .asBoolean(true);
                    assertThat(model.enter(id, act.kind(), act.facts(), act.ends()))
                            .as("%s", item)
                            .isEqualTo(allowed ? "entered" : "not allowed");
                    recorded.add(id);
                } else {
                    assertThat(ended.add(id)).as("it is ended once: %s", item).isTrue();
                }
                if (item.path("type").asText().equals("withdrawn")) {
                    assertThat(model.withdraw(id)).as("%s", item).isEqualTo("withdrawn");
                }
            }
            next = page.path("next").textValue();
        }
        assertThat(recorded).isEqualTo(entered.keySet()).hasSizeGreaterThan(CALLERS * ACTS_EACH / 5);
        assertThat(ended).containsAll(withdrawn);
        return model;
    }

    /** A request that the kill cuts off is sent again, with its key, to the other replica. */
    private Void call(int caller, Service first, Service second) throws IOException, InterruptedException {
        RandomActs acts = new RandomActs(caller + 1);
        for (int i = 0; i < ACTS_EACH; i++) {
            RandomActs.Act act = acts.next(snapshot());
            HttpResponse<String> answer;
            try {
                answer = send(first, act, caller + "-" + i);
            } catch (IOException killed) {
                answer = send(second, act, caller + "-" + i);
            }
            JsonNode body = Json.read(answer.body());
            if (answer.statusCode() != 201) {
                refusals.add(body.path("code").asText());
            } else if (act.facts() == null) {
                withdrawn.add(act.ends());
            } else {
                entered.put(body.path("id").asText(), act);
                standing.put(body.path("id").asText(), act);
            }
            if (answer.statusCode() == 201) {
                standing.remove(act.ends());
            }
            halfWay.countDown();
        }
        return null;
    }

    private Map<String, RandomActs.Act> snapshot() {
        synchronized (standing) {
            return new LinkedHashMap<>(standing);
        }
    }

    private HttpResponse<String> send(Service service, RandomActs.Act act, String key)
            throws IOException, InterruptedException {
        String route = act.facts() == null
                ? "/api/v1/decisions/" + act.ends() + "/withdrawal"
                : PLAN + "/decisions/" + act.kind() + "?register=true"
                        + (act.ends() == null ? "" : "&supersedes=" + act.ends());
        return client.send(
                HttpRequest.newBuilder(URI.create(service.url() + route))
                        .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                        .header("Idempotency-Key", key)
                        .POST(HttpRequest.BodyPublishers.ofString(
                                act.facts() == null
                                        ? "{\"reason\":\"A mistake\"}"
                                        : act.facts().toString()))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode get(Service service, String route) {
        return Json.read(
                service.admin().get(route).then().statusCode(200).extract().asByteArray());
    }
}
