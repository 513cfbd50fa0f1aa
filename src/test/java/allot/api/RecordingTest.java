package allot.api;

import static allot.testing.Http.admin;
import static allot.testing.Http.as;
import static allot.testing.Http.token;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import allot.base.Json;
import allot.base.Limits;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.engine.Plans;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RecordingTest {
    private static final String PLAN = "aplisens-2011";
    private static final String DECIDE = "/api/v1/plans/" + PLAN + "/decisions/allocation";

    private final String unique = UUID.randomUUID().toString();

    @Inject
    Plans plans;

    @Inject
    Capacity capacity;

    @Test
    void aDecisionIsAtItsLocationAsFirstAnsweredWithItsFacts() {
        Response answer = decide(admin().queryParam("reference", "żółć & <b>"));
        answer.then().statusCode(201).body("reference", equalTo("żółć & <b>"));

        ObjectNode kept = json(admin().get(answer.header("Location")));

        assertThat(kept.remove("facts")).hasToString(facts().toString());
        assertThat(kept).isEqualTo(json(answer));
        admin().post(answer.header("Location") + "/replay")
                .then()
                .statusCode(200)
                .body("identical", equalTo(true));
        assertThat(json(admin().header("Accept-Language", "pl").get(answer.header("Location")))
                        .at("/trace/0/message"))
                .isNotEqualTo(kept.at("/trace/0/message"));
    }

    @Test
    void aRetryIsAnsweredAlikeAndOtherFactsAreRefused() {
        Response first = decide(admin().header("Idempotency-Key", unique));
        Response again = decide(admin().header("Idempotency-Key", unique));

        again.then().statusCode(201).header("Location", first.header("Location"));
        assertThat(again.asString()).isEqualTo(first.asString());
        assertThat(first.header("Idempotent-Replayed")).isNull();
        assertThat(again.header("Idempotent-Replayed")).isEqualTo("true");
        admin().header("Idempotency-Key", unique)
                .body(Json.bytes(facts().put("asOf", "2013-01-01")))
                .post(DECIDE)
                .then()
                .statusCode(422)
                .body("code", equalTo("idempotency-key-reused"));
    }

    @Test
    void aCorrectionAndWhatItCorrectsShowEachOther() {
        String first = decide(admin()).path("id");

        String second = decide(admin().queryParam("supersedes", first))
                .then()
                .body("supersedes", equalTo(first))
                .extract()
                .path("id");

        admin().get("/api/v1/decisions/" + first).then().body("supersededBy", equalTo(second));
        decide(admin().queryParam("supersedes", first)).then().statusCode(409);
        admin().queryParam("supersedes", second)
                .body(Json.bytes(plans.current(PLAN).plan().kind("timetable").example()))
                .post(DECIDE.replace("allocation", "timetable"))
                .then()
                .statusCode(422)
                .body("code", equalTo("supersedes-other-kind"));
    }

    @Test
    void aTrialOrARefusalRecordsNothing() {
        decide(filed().queryParam("record", "false")).then().statusCode(200).body("$", not(hasKey("id")));
        decide(filed().queryParam("revision", "old")).then().statusCode(409);
        decide(filed().queryParam("recrod", "false")).then().statusCode(400);
        decide(filed().queryParam("record", "")).then().statusCode(400);
        decide(filed().queryParam("alternatives", "yes")).then().statusCode(400);
        decide(filed().queryParam("supersedes", "none")).then().statusCode(422);
        decide(filed().queryParam("supersedes", "")).then().statusCode(400);
        decide(filed().header("Idempotency-Key", "")).then().statusCode(400);
        decide(filed().header("Idempotency-Key", "one", "other")).then().statusCode(400);
        decide(filed().header("Content-Encoding", "gzip")).then().statusCode(415);
        decide(filed().header("Idempotency-Key", "k".repeat(256))).then().statusCode(400);

        filed().get("/api/v1/decisions").then().body("items", empty());
    }

    @Test
    void aSystemReadsOnlyItsOwnAndReviewersOnlyTry() {
        String owner = token("payroll " + unique, "system");
        String other = token("registry " + unique, "system");
        String reviewer = token("reviewer " + unique, "compliance");
        Response answer = decide(as(owner));

        as(owner).get("/api/v1/decisions").then().body("items.id", contains(answer.<String>path("id")));
        as(other).get("/api/v1/decisions").then().body("items", empty());
        as(other).get(answer.header("Location")).then().statusCode(404);
        as(reviewer).get(answer.header("Location")).then().statusCode(200);
        decide(as(reviewer)).then().statusCode(403);
        as(reviewer).body(Json.bytes(facts())).post(DECIDE + "/batch").then().statusCode(403);
        decide(as(reviewer).queryParam("record", "false")).then().statusCode(200);
    }

    @Test
    void aSearchForStandingDecisionsFillsItsPagesPastTheOthers() {
        String oldest = decide(filed()).path("id");
        String corrected = decide(filed()).path("id");
        String withdrawn = decide(filed().queryParam("supersedes", corrected)).path("id");
        admin().body(Map.of("reason", "A mistake"))
                .post("/api/v1/decisions/" + withdrawn + "/withdrawal")
                .then()
                .statusCode(201);
        String newest = decide(filed()).path("id");

        filed().get("/api/v1/decisions?standing=true&limit=2")
                .then()
                .body("items.id", contains(newest, oldest), "next", nullValue());
    }

    @Test
    void aSearchWarnsOfAFilterThatNamesNothing() {
        admin().get("/api/v1/decisions?plan=aplisens&kind=alocation&outcome=refused")
                .then()
                .statusCode(200)
                .body("warnings.code", contains("unknown-plan", "unknown-kind", "unknown-outcome"));
        admin().get("/api/v1/decisions?plan=" + PLAN + "&kind=disposal")
                .then()
                .body("warnings.code", contains("unknown-kind"));
        admin().get("/api/v1/decisions?kind=disposal&outcome=not-allowed")
                .then()
                .body("$", not(hasKey("warnings")));
    }

    @Test
    void nextLeadsToTheFollowingPage() {
        String reference = unique + " &ż+{x}";
        String older = decide(admin().queryParam("reference", reference)).path("id");
        String newer = decide(admin().queryParam("reference", reference)).path("id");

        Response first = admin().queryParam("reference", reference).get("/api/v1/decisions?limit=1");

        first.then().body("items.id", contains(newer));
        admin().urlEncodingEnabled(false)
                .get(first.<String>path("next"))
                .then()
                .body("items.id", contains(older), "next", nullValue());
    }

    @Test
    void aBadLineOfABatchFailsAloneAndARetryRecordsNothingTwice() {
        String lines = String.join(
                "\r\n",
                "\uFEFF" + facts(),
                "{not json",
                "",
                facts().put("asOf", "never").toString(),
                "{\"facts\": " + facts() + ", \"referense\": \"x\"}",
                "\"" + "x".repeat(Limits.BODY_BYTES) + "\"",
                "{\"facts\": " + facts() + ", \"reference\": \"own\"}");

        List<JsonNode> answers = batch(lines);

        assertThat(answers)
                .extracting(answer -> answer.path("line") + " " + answer.path("status"))
                .containsExactly("1 201", "2 400", "4 422", "5 422", "6 413", "7 201");
        assertThat(answers.get(2).at("/problem/errors/0/pointer").asText()).isEqualTo("/asOf");
        assertThat(answers.get(5).at("/decision/reference").asText()).isEqualTo("own");
        assertThat(batch(lines)).isEqualTo(answers);
        filed().get("/api/v1/decisions")
                .then()
                .body("items.id", contains(answers.get(0).at("/decision/id").asText()));
    }

    @Test
    void aLineThatIsFiledWronglyIsPointedAt() {
        String lines = Stream.of("\"referense\": \"x\"", "\"idempotencyKey\": null", "\"supersedes\": 1")
                .map(member -> "{\"facts\": " + facts() + ", " + member + "}")
                .collect(Collectors.joining("\n"));

        assertThat(batch(lines))
                .extracting(answer -> answer.at("/problem/code").asText()
                        + answer.at("/problem/errors/0/pointer").asText())
                .containsExactly(
                        "invalid-request/referense", "invalid-request/idempotencyKey", "invalid-request/supersedes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void aBatchMayBeInUtf16(Charset charset) {
        String line = "{\"facts\": " + facts() + ", \"reference\": \"żółć\"}\r\n";

        assertThat(batch(("\uFEFF" + line + line).getBytes(charset)))
                .extracting(answer -> answer.at("/decision/reference").asText())
                .containsExactly("żółć", "żółć");
    }

    @Test
    void pastItsCapacityItSaysWhenToComeBack() {
        List<Capacity.Permit> all = Stream.generate(capacity::permit).limit(160).toList();
        try {
            all.forEach(permit -> permit.growTo(new Weight(1)));

            decide(admin()).then().statusCode(503).header("Retry-After", "1").body("code", equalTo("busy"));
        } finally {
            all.forEach(Capacity.Permit::close);
        }
        decide(admin()).then().statusCode(201);
    }

    @Test
    void anAdminErasesANameAndTheLogStaysIntact() {
        ObjectNode facts = facts();
        ((ObjectNode) facts.at("/participants/0")).put("id", unique).put("name", "Zofia Źdźbło");
        String location = admin().body(Json.bytes(facts)).post(DECIDE).header("Location");

        Map.of(
                        "/plam", Json.object().put("participant", unique).put("plam", PLAN),
                        "/plan", Json.object().put("participant", unique).putNull("plan"),
                        "/participant", Json.object().put("plan", PLAN))
                .forEach((pointer, request) -> admin().body(Json.bytes(request))
                        .post("/api/v1/log/erasures")
                        .then()
                        .statusCode(422)
                        .body("code", equalTo("invalid-request"), "errors[0].pointer", equalTo(pointer)));
        assertThat(admin().get(location).asString()).contains("Źdźbło");
        admin().body(Map.of("participant", unique))
                .post("/api/v1/log/erasures")
                .then()
                .body("decisions", equalTo(1));

        assertThat(admin().get(location).asString()).contains(unique).doesNotContain("Źdźbło");
        admin().get("/api/v1/log/verification").then().body("intact", equalTo(true));
    }

    private List<JsonNode> batch(String lines) {
        return batch(lines.getBytes(StandardCharsets.UTF_8));
    }

    private List<JsonNode> batch(byte[] lines) {
        byte[] answer = filed().header("Idempotency-Key", unique)
                .body(lines)
                .post(DECIDE + "/batch")
                .asByteArray();
        return new String(answer, StandardCharsets.UTF_8)
                .lines()
                .map(Json::read)
                .toList();
    }

    private RequestSpecification filed() {
        return admin().queryParam("reference", unique);
    }

    private Response decide(RequestSpecification request) {
        return request.body(Json.bytes(facts())).post(DECIDE);
    }

    private ObjectNode facts() {
        return plans.current(PLAN).plan().kind("allocation").example().deepCopy();
    }

    private static ObjectNode json(Response response) {
        return (ObjectNode) Json.read(response.asByteArray());
    }
}
