package allot.web.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Cohorts;
import allot.testing.Http;
import allot.testing.Pdfs;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages of a trial and of a decision tell someone who is about to rely on them. */
@QuarkusTest
class DecisionPagesTest {
    private static final String PLAN = "/plans/" + Cohorts.SFINKS;
    private static final String TRIAL = PLAN + "/trial/allocation";

    private final String unique = UUID.randomUUID().toString();

    /** A system reads only its own decisions, so those of other tests are not in the way. */
    private String token = "";

    private final ObjectNode facts = example("allocation");

    @BeforeEach
    void issueToken() {
        token = Http.token("Pages " + unique, "system");
    }

    @Test
    void aTrialSaysThatItsPeriodHasADecisionAndCanBecomeItsCorrection() {
        assertThat(trial(Map.of())).doesNotContain("already-decided");
        String first = record("?reference=RN-4").path("id");
        facts.withObject("/participants/0").put("programmePercent", 20);
        assertThat(trial(Map.of())).contains("This period already has a decision", first);

        String correction = trial(Map.of("do", "correct", "standing", first));

        assertThat(correction).doesNotContain("already-decided").contains("name=\"reference\" value=\"RN-4\"");
        assertThat(words(correction))
                .contains(
                        "What this correction changes",
                        "Percentage of the programme 25% 20%",
                        "93,195 granted 74,556 granted −18,639");
    }

    @Test
    void aDecisionRecordedMeanwhileIsShownBeforeAnotherIsRecorded() {
        Map<String, String> form = recordForm(trial(Map.of()));
        record("");

        Response answer = post(TRIAL + "/record", form);

        assertThat(answer.statusCode()).isEqualTo(409);
        assertThat(answer.asString()).contains("since you tried these facts", "already-decided");
        assertThat(post(TRIAL + "/record", recordForm(answer.asString())).statusCode())
                .isEqualTo(303);
    }

    @Test
    void theSameFactsTriedAgainAreRecordedOnceUnlessTheyAreAnotherCase() {
        String first = post(TRIAL + "/record", recordForm(trial(Map.of()))).header("Location");
        Map<String, String> again = recordForm(trial(Map.of()));
        assertThat(post(TRIAL + "/record", again).header("Location")).isEqualTo(first + "?repeated=true");

        again.put("reference", "another");
        String asked = post(TRIAL + "/record", again).asString();
        assertThat(asked).contains("only if this is another case");
        assertThat(post(TRIAL + "/record", recordForm(asked)).header("Location"))
                .startsWith("/decisions/")
                .doesNotStartWith(first);
    }

    @Test
    void aSupersededDecisionPointsToTheLatestCorrection() throws IOException {
        String first = record("").path("id");
        String second = record("?supersedes=" + first).path("id");
        String third = record("?supersedes=" + second).path("id");

        assertThat(page("/decisions/" + first)).contains(third).doesNotContain(second);
        assertThat(Pdfs.text(Http.as(token)
                        .get("/api/v1/decisions/" + first + "/report.pdf")
                        .asByteArray()))
                .contains("Decision " + third + " has replaced");
    }

    @Test
    void theApiRecordsACorrectionOfAnotherPeriodAndFlagsIt() {
        Response first = record("");
        assertThat(record("?supersedes=" + record("").path("id")).asString()).doesNotContain("supersedes-other-period");
        facts.put("period", "2018").withArray("results").remove(2);

        Response correction = record("?supersedes=" + first.path("id"));

        assertThat(List.of(correction, Http.as(token).get(correction.header("Location"))))
                .allSatisfy(answer ->
                        assertThat(answer.jsonPath().getList("warnings.code")).contains("supersedes-other-period"));
    }

    @Test
    void aCorrectionAsOfTooEarlyADayIsFlagged() {
        facts.put("asOf", "2020-09-01");
        String first = record("").path("id");
        Response sameDay = record("?supersedes=" + first);
        String standing = sameDay.path("id");
        Map<String, String> correcting = Map.of("do", "correct", "standing", standing);
        assertThat(sameDay.asString()).doesNotContain("supersedes-later-day");
        assertThat(trial(correcting)).contains("correction changes").doesNotContain("too-early");

        facts.put("asOf", "2020-08-03");
        facts.withObject("/participants/2")
                .put("noticeOn", "2020-07-01")
                .put("exitOn", "2020-08-04")
                .put("exitGround", "own-notice");

        assertThat(words(trial(correcting)))
                .contains("as of 3 August 2020, but the decision that it corrects is as of 1 September 2020")
                .containsOnlyOnce("after the day of this correction")
                .contains("is 4 August 2020, after");
        assertThat(record("?supersedes=" + standing).jsonPath().getList("warnings.code"))
                .contains("supersedes-later-day");
    }

    @Test
    void aMissedTargetIsNoGrantAndAPendingPoolIsOnThePersonsPage() {
        facts.withObject("/results/2").put("averagePrice", 2).remove("ebitda");
        String decision = "/decisions/" + record("").path("id");

        assertThat(page(decision))
                .doesNotContain("badge granted")
                .contains("none due", "class=\"why\"><td colspan=\"5\">The person has served");
        assertThat(page(decision + "/story?participant=p1"))
                .doesNotContain("badge granted")
                .containsPattern("(?s)id=\"warnings\".*non-market pools are pending.*id=\"given\"");
    }

    @Test
    void deadlinesAreShownByDay() {
        String id = Http.as(token)
                .body(Json.bytes(example("timetable")))
                .post("/api/v1" + PLAN + "/decisions/timetable")
                .path("id");

        assertThat(words(page("/decisions/" + id).replaceFirst("(?s)id=\"steps\".*", "")))
                .containsSubsequence(
                        "31 December 2019", "21 January 2020", "19 February 2020", "7 May 2020", "15 December 2022");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.6", "§ 4.6", "§4 ust. 6"})
    void aClauseFindsWhoLostHowManyUnderIt(String clause) {
        facts.withObject("/participants/0").put("sickOrUnpaidDays", 200);
        String id = record("").path("id");

        assertThat(words(Http.as(token)
                        .queryParam("clause", clause)
                        .get("/decisions")
                        .asString()))
                .contains("denied, cut or held: 1 · 139,792 warrants in all", "Market A denied 93,195 warrants 0")
                .doesNotContain("Próbny");
        for (String search : List.of("/decisions", "/api/v1/decisions")) {
            assertThat(Http.as(token)
                            .queryParams("clause", clause, "participant", "p1")
                            .get(search)
                            .asString())
                    .contains(id);
            assertThat(Http.as(token)
                            .queryParams("clause", clause, "participant", "p2")
                            .get(search)
                            .asString())
                    .doesNotContain(id);
        }
    }

    @Test
    void aProRataLosesWhatTheCutTook() {
        record("");

        assertThat(words(page("/decisions?clause=4.4.2"))).contains("Market A pro rata 25,891 warrants 30,026");
    }

    @Test
    void usageTellsRowsApartAndCountsNoRefusalAsNeverFired() {
        String[] parts = words(Http.admin().get(PLAN + "/usage").asString()).split("Rules that can only refuse", 2);

        assertThat(parts[0])
                .contains("holds 167,751 warrants, numbered from 559,171", "holds 391,419 warrants")
                .doesNotContain("[Pool]", "Test of the number of people, row 2");
        assertThat(parts[1]).contains("row");
    }

    private static ObjectNode example(String kind) {
        return Rules.plan(Cohorts.SFINKS).plan().kind(kind).example().deepCopy();
    }

    private Response record(String query) {
        Response answer =
                Http.as(token).body(Json.bytes(facts)).post("/api/v1" + PLAN + "/decisions/allocation" + query);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(201);
        return answer;
    }

    private String page(String address) {
        return Http.as(token).get(address).then().statusCode(200).extract().asString();
    }

    private String trial(Map<String, String> fields) {
        return post(TRIAL, fields).then().statusCode(200).extract().asString();
    }

    private Response post(String address, Map<String, String> fields) {
        RequestSpecification request = Http.as(token)
                .redirects()
                .follow(false)
                .contentType("multipart/form-data")
                .multiPart("facts", facts.toString().replaceAll("[^ -~]", ""));
        fields.forEach(request::multiPart);
        return request.post(address);
    }

    /** What the page's form for recording would send, besides the facts. */
    private static Map<String, String> recordForm(String page) {
        Map<String, String> fields = new HashMap<>();
        Pattern.compile("name=\"(key|revision|standing|reference)\" value=\"([^\"]*)\"")
                .matcher(page)
                .results()
                .forEach(field -> fields.put(field.group(1), field.group(2)));
        return fields;
    }

    private static String words(String page) {
        return page.replaceAll("<[^>]*>", " ").replaceAll("[\\s\u00a0]+", " ");
    }
}
