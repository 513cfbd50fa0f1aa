package allot.api;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import allot.base.Json;
import allot.base.Limits;
import allot.http.Problems;
import allot.testing.Cohorts;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Facts in, and a decision or a problem out. */
@QuarkusTest
class DecidingTest {
    private static final String ALLOCATION = "/api/v1/plans/aplisens-2011/decisions/allocation?record=false";
    private static final String FACTS = """
            {"period": "2011", "asOf": "2012-06-20", "namedListOn": "2012-04-20",
             "results": [{"year": 2011, "plannedEbitda": "20000000", "actualEbitda": 16666650.00}],
             "participants": [
               {"id": "a", "role": "staff", "since": "2008-01-01", "points": 88},
               {"id": "b", "role": "staff", "since": "2009-01-01", "points": 12,
                "exitGround": "company-notice", "noticeOn": "2011-06-20", "exitOn": "2011-09-30"}]}
            """;

    @Test
    void anAwardHasItsClausesAReasonAndATrace() {
        decide(FACTS)
                .statusCode(200)
                .body("text", equalTo("2010"))
                .body("result.awards.units", contains(88_000, 9_000))
                .body("result.awards[1].clauses", containsInAnyOrder("10", "11"))
                .body("result.awards[1].reason", containsString("30 September 2011"))
                .body("result.pools[0].unallocatedBy.lost", equalTo(3_000))
                .body("trace.find { it.rule == 'pool-size/slope' }.clause", equalTo("10.b"))
                .body("trace.find { it.rule == 'pool-size/slope' }.outputs.size", equalTo(100_000))
                .body("trace.source", hasItems("dmn", "drl"));
    }

    @Test
    void polishChangesOnlyTheSentences() {
        JsonNode polish = Json.read(admin().header("Accept-Language", "pl-PL,en;q=0.5")
                .body(FACTS)
                .post(ALLOCATION)
                .asByteArray());
        JsonNode english = Json.read(decide(FACTS).extract().asByteArray());
        assertThat(polish.at("/result/awards/1/reason").asText()).contains("30 września 2011");
        for (JsonNode decision : new JsonNode[] {polish, english}) {
            decision.findParents("message").forEach(worded -> ((ObjectNode) worded).remove("message"));
            decision.findParents("reason").forEach(worded -> ((ObjectNode) worded).remove("reason"));
        }
        assertThat(polish).isEqualTo(english);
    }

    @Test
    void alternativesSayWhoWouldGetWhatUnderTheOtherReading() {
        String other = "alternatives.find { it.id == 'companyEndsContract' }";
        admin().body(FACTS)
                .post(ALLOCATION + "&alternatives=true")
                .then()
                .body("readings.id", contains("companyEndsContract"))
                .body(other + ".otherReading", equalTo("loses-the-year"))
                .body(other + ".awards.participant", contains("a", "b"))
                .body(other + ".awards.difference", contains(12_000, -9_000));
    }

    @Test
    void aByteOrderMarkIsFine() {
        decide("\uFEFF" + FACTS).statusCode(200).body("result.earned", equalTo(100_000));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("2011-09-30", "2023-02-30", "/participants/1/exitOn", "no 2023-02-30"),
                arguments("2011-09-30", "2011-09-30+02:00", "/participants/1/exitOn", "no time or zone"),
                arguments("2012-06-20", "2012-06-20T00:00:00Z", "/asOf", "no time or zone"),
                arguments("\"20000000\"", "\"25.000.000\"", "/results/0/plannedEbitda", "\"25000000\""),
                arguments("\"20000000\"", "\"1 250,50 zł\"", "/results/0/plannedEbitda", "\"1250.50\""),
                arguments("\"20000000\"", "1e999999999", "/results/0/plannedEbitda", "at most 13 digits"),
                arguments("\"20000000\"", "null", "/results/0/plannedEbitda", "Leave the field out"),
                arguments("plannedEbitda", "planedEBITDA", "/results/0/planedEBITDA", "\"plannedEbitda\""),
                arguments("\"points\": 88", "\"points\": 88, \"points\": 1", "/participants/0/points", "twice"),
                arguments("\"points\": 88", "\"points\": -1", "/participants/0/points", "at least 0"),
                arguments("\"id\": \"b\"", "\"id\": \"a\"", "/participants/1/id", "a"),
                arguments("\"year\": 2011", "\"year\": 2010", "/results", "2011"),
                arguments("\"period\": \"2011\"", "\"period\": 2011", "/period", "\"2011\""),
                arguments("company-notice", "fired", "/participants/1/exitGround", "own-notice"),
                arguments("2011-06-20", "2011-10-01", "/participants/1/noticeOn", "exitOn"),
                arguments("2009-01-01", "2011-10-01", "/participants/1/exitOn", "since"),
                arguments("2012-04-20", "2012-06-21", "/namedListOn", "asOf"),
                arguments("namedListOn", "deliveredOn", "/namedListOn", "deliveredOn"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void anInvalidFactIsPointedAtWithWhatWouldBeRight(String right, String wrong, String pointer, String advice) {
        assertThat(FACTS).contains(right);
        decide(FACTS.replace(right, wrong))
                .statusCode(422)
                .contentType(Problems.MEDIA_TYPE)
                .body("code", equalTo("invalid-facts"))
                .body("errors.findAll { it.pointer == '" + pointer + "' }.message", hasItem(containsString(advice)));
    }

    @Test
    void allFaultsAreListedAtOnce() {
        decide(FACTS.replace("2011-09-30", "30.09.2011")
                        .replace("88", "\"many\"")
                        .replace("\"asOf\"", "\"asof\""))
                .body(
                        "errors.pointer",
                        containsInAnyOrder("/asof", "/asOf", "/participants/0/points", "/participants/1/exitOn"));
    }

    @Test
    void factsThatBreakTheRegulationAreRefusedUnderItsClause() {
        decide(FACTS.replace("\"20000000\"", "0"))
                .statusCode(422)
                .body("code", equalTo("target-not-positive"))
                .body("clause", equalTo("9"))
                .body("result", nullValue());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aplisens-2011/decisions/allocation|{\"period\": |400|not-json",
                "aplisens-2011/decisions/allocation|{} {}|400|not-json",
                "aplisens-2011/decisions/allocation|''|400|not-json",
                "aplisens-2011/decisions/allocation|[]|422|invalid-facts",
                "aplisens-2011/decisions/allocation|null|422|invalid-facts",
                "aplisens-2011/decisions/allocation?recrod=false|{}|400|unknown-parameter",
                "aplisens-2011/decisions/allocation?record=no|{}|400|invalid-parameter",
                "aplisens-2011/decisions/allocation?revision=0|{}|409|revision-not-current",
                "aplisens-2011/decisions/bonus|{}|404|unknown-kind",
                "acme/decisions/allocation|{}|404|unknown-plan"
            })
    void eachWrongRequestHasItsCode(String path, String body, int status, String code) {
        admin().body(body)
                .post("/api/v1/plans/" + path)
                .then()
                .statusCode(status)
                .contentType(Problems.MEDIA_TYPE)
                .body("status", equalTo(status))
                .body("code", equalTo(code));
    }

    @Test
    void pastALimitTheRequestIsTooLarge() {
        Stream.of(
                        FACTS + " ".repeat(Limits.BODY_BYTES),
                        "[".repeat(Limits.NESTING + 1),
                        FACTS.replace("88", "8".repeat(2000)),
                        FACTS.replace("\"participants\": [", "\"participants\": [" + "{},".repeat(Limits.LIST_ITEMS)))
                .forEach(body -> decide(body).statusCode(413).body("code", equalTo("too-large")));
    }

    @Test
    void asManyPeopleAsTheLimitAllowsAreDecided() {
        byte[] answer = decide(Cohorts.allocation(Cohorts.APLISENS, 1, Limits.LIST_ITEMS)
                        .toString())
                .statusCode(200)
                .extract()
                .asByteArray();
        assertThat(Json.read(answer).at("/result/awards")).hasSize(Limits.LIST_ITEMS);
    }

    @Test
    void everyPlansExamplesAreDecided() {
        assertThat(admin().get("/api/v1/plans").jsonPath().getList("id")).containsAll(Cohorts.PLANS);
        for (String plan : Cohorts.PLANS) {
            JsonNode examples = Json.read(admin().get("/api/v1/plans/" + plan).asByteArray())
                    .path("examples");
            assertThat(examples.has("allocation")).isTrue();
            examples.forEachEntry((kind, facts) -> admin().body(Json.bytes(facts))
                    .post("/api/v1/plans/{plan}/decisions/{kind}?record=false", plan, kind)
                    .then()
                    .statusCode(200)
                    .body("trace", not(empty())));
        }
    }

    @Test
    void eachClauseShowsItsRulesAndScenarios() {
        admin().get("/api/v1/plans/aplisens-2011/clauses")
                .then()
                .body("find { it.id == '10.b' }.rules", contains("pool-size/slope"))
                .body("scenarios", everyItem(greaterThan(0)));
    }

    private static ValidatableResponse decide(String facts) {
        return admin().body(facts.getBytes(StandardCharsets.UTF_8))
                .post(ALLOCATION)
                .then();
    }
}
