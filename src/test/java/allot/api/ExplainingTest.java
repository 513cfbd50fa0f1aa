package allot.api;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.startsWith;

import allot.base.Json;
import allot.files.report.Download;
import allot.files.report.Reports;
import allot.testing.Http;
import allot.testing.Pdfs;
import allot.testing.Rules;
import biweekly.Biweekly;
import biweekly.component.VEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ExplainingTest {
    private static final String PLAN = "/api/v1/plans/aplisens-2011";
    private static final String FACTS = """
            {"period": "2011", "asOf": "2012-05-20",
             "results": [{"year": 2011, "plannedEbitda": 20000000, "actualEbitda": 18000000}],
             "participants": [
              {"id": "z", "name": "Zofia Źdźbło", "role": "staff", "since": "2008-01-01", "points": 1},
              {"id": "l", "name": "Łukasz Wąs", "role": "staff", "since": "2008-01-01", "points": 1}]}
            """;
    private static final String CHANGE = """
            {"changes": [{"pointer": "/results/0/actualEbitda", "value": 15000000}]}""";

    private String decision;

    @BeforeEach
    void record() {
        decision = recorded("allocation", FACTS);
    }

    @Test
    void onePersonsReportNamesNobodyElse() throws IOException {
        assertThat(text(admin().get(decision + "/report.pdf"))).contains("Zofia Źdźbło", "Łukasz Wąs", "126,667");
        assertThat(text(admin().header("Accept-Language", "pl").get(decision + "/report.pdf?participant=l")))
                .contains("Łukasz Wąs", "Wyciąg")
                .doesNotContain("Zofia");
    }

    @Test
    void theAwardsDownloadAsAWorkbook() {
        admin().get(decision + "/awards.xlsx")
                .then()
                .statusCode(200)
                .contentType(Download.WORKBOOK)
                .header("Content-Disposition", startsWith("attachment; filename=\"aplisens-2011-allocation-2011-"));
    }

    @Test
    void aTimetableIsACalendarWhetherRecordedOrNot() {
        String facts =
                Rules.plan("aplisens-2011").plan().kind("timetable").example().toString();

        List.of(
                        admin().body(facts).post(PLAN + "/timetable.ics"),
                        admin().get(recorded("timetable", facts) + "/timetable.ics"))
                .forEach(answer -> answer.then()
                        .statusCode(200)
                        .contentType("text/calendar")
                        .body(containsString("DTSTART;VALUE=DATE:20110331")));
    }

    @Test
    void whyNotNamesTheCellThatFailed() {
        JsonNode trace = Json.read(admin().get(decision).asByteArray()).path("trace");
        int step = trace.valueStream()
                .map(each -> each.path("rule").asText())
                .toList()
                .indexOf("pool-size/slope");

        admin().get(decision + "/why-not?step=" + step)
                .then()
                .body("rows.findAll { it.matches }.clause", equalTo(List.of("10.b")))
                .body("rows.find { it.clause == '10.c' }.failed[0].needs", equalTo("above 100%"));
        admin().get(decision + "/why-not?participant=z").then().body("notApplied.clause", hasItem("11.b"));
    }

    @Test
    void whatIfAndNearnessRecordNothing() {
        String head = admin().get("/api/v1/log/head").asString();

        admin().body(CHANGE)
                .post(decision + "/what-if")
                .then()
                .body("decision.result.earned", equalTo(126667))
                .body("otherDecision.result.earned", equalTo(66667))
                .body("difference.awards.difference", equalTo(List.of(-30000, -30000)));
        admin().get(decision + "/nearness")
                .then()
                .body(
                        "amounts.thresholds.flatten().find { it.value == '20000000.01' && it.clauses }.released",
                        equalTo(166667));
        assertThat(admin().get("/api/v1/log/head").asString()).isEqualTo(head);
    }

    @ParameterizedTest
    @CsvSource({
        "report.pdf?participant=nobody, 404, unknown-participant",
        "report.pdf?participant=, 404, unknown-participant",
        "report.pdf?person=z, 400, unknown-parameter",
        "timetable.ics, 404, not-a-timetable",
        "why-not, 400, invalid-parameter",
        "why-not?step=1&participant=z, 400, invalid-parameter",
        "why-not?step=-1, 400, invalid-parameter",
        "why-not?step=99999999999, 400, invalid-parameter",
        "why-not?participant=nobody, 404, unknown-participant"
    })
    void refusesWithACode(String route, int status, String code) {
        admin().get(decision + "/" + route).then().statusCode(status).body("code", equalTo(code));
    }

    @Test
    void aSystemReachesOnlyItsOwnDecisions() {
        String token = Http.token("another payroll", "system");

        for (String route : List.of("report.pdf", "awards.xlsx", "timetable.ics", "why-not?step=0", "nearness")) {
            Http.as(token).get(decision + "/" + route).then().body("code", equalTo("unknown-decision"));
        }
        Http.as(token).body(CHANGE).post(decision + "/what-if").then().body("code", equalTo("unknown-decision"));
    }

    @Test
    void eachHolderHasEventsOfTheirOwnWhichACorrectionMoves() {
        String route = "/api/v1/plans/sfinks-2018/decisions/timetable";
        ObjectNode facts =
                Rules.plan("sfinks-2018").plan().kind("timetable").example().deepCopy();
        Function<String, String> record =
                query -> admin().body(Json.bytes(facts)).post(route + query).path("id");
        String first = record.apply("");
        Map<String, Integer> anna = events(first);
        facts.put("marketReceivedOn", "2020-01-21");
        Map<String, Integer> bartek = events(record.apply(""));
        facts.put(
                "asOf",
                LocalDate.parse(facts.path("asOf").asText()).minusDays(1).toString());
        Map<String, Integer> corrected = events(record.apply("?supersedes=" + first));

        assertThat(anna.keySet())
                .filteredOn(bartek::containsKey)
                .contains("sfinks-2018.2019.market-offers@allot")
                .noneMatch(uid -> uid.contains("acceptance") || uid.contains("transfer") || uid.contains("exercise"));
        assertThat(corrected)
                .containsOnlyKeys(anna.keySet())
                .allSatisfy((uid, sequence) -> assertThat(sequence).isGreaterThan(anna.get(uid)));
    }

    /** The sequence of each event, by its UID. Polish letters take two octets, so its lines try the folding. */
    private static Map<String, Integer> events(String id) {
        byte[] file = admin().header("Accept-Language", "pl")
                .get("/api/v1/decisions/" + id + "/timetable.ics")
                .asByteArray();
        assertThat(new String(file, StandardCharsets.ISO_8859_1).split("\r\n")).allMatch(line -> line.length() <= 75);
        List<VEvent> events =
                Biweekly.parse(new String(file, StandardCharsets.UTF_8)).first().getEvents();
        assertThat(events).allMatch(event -> event.getDescription().getValue().contains("Kto ma działać"));
        return events.stream()
                .collect(Collectors.toMap(
                        event -> event.getUid().getValue(),
                        event -> event.getSequence().getValue()));
    }

    private static String recorded(String kind, String facts) {
        return "/api/v1/decisions/"
                + admin().body(facts)
                        .post(PLAN + "/decisions/" + kind)
                        .then()
                        .statusCode(201)
                        .extract()
                        .path("id");
    }

    private static String text(Response answer) throws IOException {
        answer.then().statusCode(200).contentType(Reports.PDF);
        return Pdfs.text(answer.asByteArray());
    }
}
