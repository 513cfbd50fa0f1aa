package allot.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.lessThan;

import allot.base.Json;
import allot.base.Language;
import allot.files.documents.DocumentTemplate;
import allot.files.report.Download;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.testing.Chromium;
import allot.testing.OwnPlans;
import allot.testing.Papers;
import allot.testing.Pdfs;
import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The register on the packaged jar: the Sfinks programme in a browser, and an own plan by API. */
class RegisterIT {
    private static final String SFINKS = "/plans/sfinks-2018";
    private static final String OPTIONS = "/api/v1/plans/options-example";
    private static final String MARKUP = "Darek <b>Sowa</b>";

    @TempDir
    static Path folder;

    private static Service service;

    @BeforeAll
    static void start() throws IOException {
        Path rules = folder.resolve("rules");
        Rules.write(Rules.plan("sfinks-2018").plan().revision(), rules);
        Rules.write(OwnPlans.book(OwnPlans.pattern("options")).plan().revision(), rules);
        Rules.write(PagesAfterASplit.plan(), rules);
        service = Service.start(folder.resolve("data"), Map.of("ALLOT_RULES", rules.toString()));
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    @Test
    void anAdministratorGoesFromAnAllocationToTheYearsTable() throws IOException {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            browser.signIn(token(Map.of("name", "Olga", "role", "operator")));
            enterAnEarlierAllocation(browser);
            acceptInOneRound(browser);
            String exercise = exercise(browser);
            anExerciseStandsInTheWayOfAnExit(browser, exercise);

            browser.open(SFINKS + "/register?on=2019-12-31");
            assertThat(browser.text("#used")).isEqualTo("224,000");
            assertThat(browser.barriers()).isEmpty();
            browser.followWords("2019");
            assertThat(browser.texts("#flows tbody tr"))
                    .map(row -> row.replaceAll("[\\s\\u00a0]+", " "))
                    .contains(
                            "Outstanding at the start 335,500 3.70 zł",
                            "Exercised 30,000 3.70 zł",
                            "Forfeited 111,500 3.70 zł");
            assertThat(browser.texts("#by-person .subtotal th")).containsExactly("Board member", "Staff");
            assertThat(browser.barriers()).isEmpty();
            assertThat(Spreadsheet.read(browser.download("#workbook")).sheets())
                    .extracting(Sheet::name)
                    .containsExactly("Summary", "By person", "Movements", "About");
            browser.follow(".flow-exercised a");
            assertThat(browser.text("#sum")).isEqualTo("30,000");
            browser.followWords("Subscription");
            assertThat(browser.path()).isEqualTo(exercise);

            browser.follow("#withdraw");
            assertThat(browser.text("#prospect")).contains("Celina Wróbel", "exercised: 27,958");
            browser.type("#reason", "Filed by mistake").follow("#withdraw");
            assertThat(browser.text("#withdrawn")).contains("Olga", "Filed by mistake");
            assertThat(browser.has("#correct")).isFalse();

            service.admin()
                    .body(Map.of("participant", "celina"))
                    .post("/api/v1/log/erasures")
                    .then()
                    .statusCode(lessThan(300));
            browser.open(SFINKS + "/register?on=2019-12-31");
            assertThat(browser.text("#holders")).contains("celina", MARKUP).doesNotContain("Wróbel");

            new PagesAfterASplit(service, browser).goThrough();
        }
    }

    private static void enterAnEarlierAllocation(Chromium browser) {
        String person =
                "{'id':'%s','name':'%s','role':'%s','since':'2010-01-01','marketPercent':%s,'nonMarketPercent':%4$s}";
        post(
                "/api/v1" + SFINKS + "/decisions/allocation",
                """
                {'period':'2018','asOf':'2019-05-10','participants':[%s,%s,%s],
                 'results':[{'year':2017,'averagePrice':3},{'year':2018,'averagePrice':4.5,'ebitda':26000000}]}""".formatted(
                                person.formatted("anna", "Anna Lis", "board-member", 100),
                                person.formatted("celina", "Celina Wróbel", "staff", 50),
                                person.formatted("darek", MARKUP, "staff", 30)),
                201);
        browser.open(SFINKS + "/register");
        assertThat(browser.has("#empty")).isTrue();
        browser.followWords("Enter it").follow("#try").follow("#record");
        assertThat(browser.text("#moves")).contains("Movements: 12");
        String entered = browser.path();
        browser.follow("#correct").follow("[value='remove:/participants/1']").follow("#try");
        assertThat(browser.text("#left-out")).contains("leaves out: Celina Wróbel");
        assertThat(browser.follow("#keep").has("#left-out")).isFalse();
        assertThat(browser.text("#prospect")).contains("Nobody's holdings change");
        browser.open(entered).follow("#register");
        assertThat(browser.has("#outside")).isFalse();
    }

    private static void acceptInOneRound(Chromium browser) throws IOException {
        browser.follow("#round-acceptance").follow("#fill-2018");
        assertThat(browser.texts("table.grid tbody tr")).hasSize(6);
        Path list = Files.writeString(folder.resolve("acceptances.csv"), """
                Participant,Pool,Warrants accepted
                anna,Market A,
                anna,Non-market A,37611
                celina,Market B,
                celina,Non-market B,
                darek,Market B,0
                nobody,Market B,
                """);
        browser.choose("[name='/period']", "2018")
                .type("[name='/asOf']", "2019-06-07")
                .type("[name='/receivedOn']", "2019-06-03");
        browser.upload("#file", list).follow("#import").follow("#try");
        assertThat(browser.text("#tried")).contains("There is no participant \"nobody\"");
        assertThat(browser.has("#enter")).isFalse();
        assertThat(browser.barriers()).isEmpty();
        Path doubtful = Files.writeString(folder.resolve("doubtful.csv"), """
                Participant,Name,Pool
                anna,LIS Anna,Market A
                anna,,Market A
                celina,Anna Lis,Market B
                """);
        browser.upload("#file", doubtful).follow("#import").follow("#try");
        assertThat(browser.texts("#tried tbody tr"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("allowed"),
                        row -> assertThat(row).contains("Together with the rows above"),
                        row -> assertThat(row).contains("celina is Celina Wróbel"));
        browser.upload("#file", list).follow("#import");
        browser.follow("[value='remove:/participants/5']").follow("#try").follow("#enter");
        assertThat(browser.texts("#entered tbody a"))
                .containsExactly("Anna Lis", "Anna Lis", "Celina Wróbel", "Celina Wróbel", MARKUP);
        post(
                "/api/v1" + SFINKS + "/decisions/acceptance?register=true",
                "{'participant':'darek','period':'2018','pool':'non-market-b','asOf':'2019-06-07','receivedOn':'2019-06-03','units':0}",
                201);
    }

    private static String exercise(Chromium browser) throws IOException {
        browser.open(SFINKS + "/decide/subscription")
                .choose("#key-participant", "celina")
                .follow("#go-on");
        assertThat(browser.text("#known")).contains("93,194");
        browser.type("[name='/asOf']", "2019-06-10")
                .type("[name='/units']", "30000")
                .type("[name='/paid']", "111000")
                .follow("#try");
        assertThat(browser.barriers()).isEmpty();
        browser.follow("#record");
        String exercise = browser.path();
        assertThat(noticeOf(exercise)).contains("Celina Wróbel subscribes for thirty thousand");
        assertThat(browser.text("h1")).contains("Celina Wróbel");
        browser.follow("#register");
        assertThat(browser.text("#history")).contains("27,958 held → exercised", "63,194 held → expired");
        assertThat(browser.barriers()).isEmpty();
        assertThat(Pdfs.text(browser.download("#statement")))
                .contains("Celina Wróbel", "27,958")
                .doesNotContain("Anna", "anna", "Sowa");
        return exercise;
    }

    private static String noticeOf(String decision) {
        String author = token(Map.of("name", "Lena", "role", "legal"));
        String draft = "/api/v1/drafts/"
                + service.as(author)
                        .body(Map.of("reason", "A notice"))
                        .post("/api/v1" + SFINKS + "/drafts")
                        .path("id");
        service.as(author)
                .contentType(DocumentTemplate.MEDIA_TYPE)
                .body(Papers.template("{Name} subscribes for {Shares in words}"))
                .put(draft + "/documents/notice?kind=subscription")
                .then()
                .statusCode(200);
        String revision = service.as(author).get(draft + "/review").path("revision");
        service.as(token(Map.of("name", "Marek", "role", "legal")))
                .body(Map.of("revision", revision))
                .post(draft + "/approval")
                .then()
                .statusCode(200);
        return Papers.text(service.as(author)
                .get("/api/v1" + decision + "/documents/notice")
                .asByteArray());
    }

    private static void anExerciseStandsInTheWayOfAnExit(Chromium browser, String exercise) {
        browser.followWords("Record an exit or another change: 2018");
        browser.type("[name='/asOf']", "2019-08-01")
                .choose("[name='/exitGround']", "disciplinary")
                .follow("#try");
        assertThat(browser.text("#errors")).contains("Last day served");
        browser.type("[name='/exitOn']", "2018-05-20").follow("#try");
        assertThat(browser.text("#conflicts")).contains("Subscription, Celina Wróbel, 10 June 2019");
        assertThat(browser.has("#conflicts a[href='" + exercise + "']")).isTrue();
        assertThat(browser.has("#record")).isFalse();
    }

    @Test
    void theApiCanBeTriedInTheBrowser() {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            assertThat(browser.open("/q/swagger-ui").path()).startsWith("/sign-in");
            browser.signIn(token(Map.of("name", "Iga", "role", "operator"))).open("/q/swagger-ui");
            for (String control : List.of(
                    "#operations-tag-sfinks-2018",
                    "[id$=decideSfinks2018Timetable] .opblock-summary-control",
                    ".try-out__btn",
                    ".execute")) {
                browser.await(control).click(control);
            }
            assertThat(browser.await(".live-responses-table").text(".live-responses-table"))
                    .contains("201", "\"caller\": \"Iga\"");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void aSystemEntersDecisionsAndFollowsTheRegister() {
        String allocation = post(OPTIONS + "/decisions/allocation?register=true", OwnPlanRegisterTest.GRANT, 201)
                .path("id")
                .asText();
        JsonNode tried = post(
                OPTIONS + "/decisions/exercise?register=true&record=false",
                OwnPlanRegisterTest.exercising("2025-03-20", 1000),
                200);
        assertThat(tried.at("/movements/0").toString())
                .contains("\"units\":1000", "\"to\":\"exercised\"", "\"clause\":\"6\"");
        assertThat(tried.at("/holdings/0/after/held").asLong()).isEqualTo(400);

        String reader = token(Map.of("name", "HR", "role", "system", "reads", "options-example"));
        String stranger = token(Map.of("name", "Payroll", "role", "system"));
        List<String> retried = Stream.of(1, 2)
                .map(attempt -> service.as(stranger)
                        .header("Idempotency-Key", "k")
                        .body(OwnPlanRegisterTest.exercising("2025-03-20", 1000).replace('\'', '"'))
                        .post(OPTIONS + "/decisions/exercise?register=true")
                        .<String>path("id"))
                .toList();
        String exercise = retried.get(0);
        assertThat(retried).containsOnly(exercise).doesNotContainNull();
        assertThat(post(OPTIONS + "/decisions/allocation?supersedes=" + allocation, OwnPlanRegisterTest.GRANT, 409)
                        .path("code")
                        .asText())
                .isEqualTo("correction-not-entered");
        assertThat(post("/api/v1/decisions/" + allocation + "/withdrawal", "{'reason':'No'}", 409)
                        .at("/conflicts/0/decisions/0")
                        .asText())
                .isEqualTo(exercise);

        service.as(reader)
                .get(OPTIONS + "/register?on=2025-03-20&participant=ada")
                .then()
                .body("holders.held", contains(400), "used", equalTo(4800));
        service.as(reader)
                .get(OPTIONS + "/register/due?from=2034-01-01")
                .then()
                .body("items.what", contains("expires", "expires"), "items.units", contains(3800, 960));
        assertThat(service.as(reader)
                        .get(OPTIONS + "/register/due.ics?from=2034-01-01")
                        .asString())
                .contains("DTSTART;VALUE=DATE:20340116", "Ada Example");
        service.as(reader)
                .get("/api/v1/decisions?participant=ada")
                .then()
                .body("items.id", contains(exercise, allocation));
        service.as(reader).get("/api/v1" + SFINKS + "/register").then().statusCode(403);
        service.as(stranger).get(OPTIONS + "/register").then().statusCode(403);
        for (String query : List.of(
                "?on=2025-02-30", "?participant=", "?entry=99999", "/movements?from=2026-01-01&to=2025-01-01")) {
            service.as(reader).get(OPTIONS + "/register" + query).then().statusCode(400);
        }

        post("/api/v1/decisions/" + exercise + "/withdrawal", "{'reason':' '}", 422);
        post("/api/v1/decisions/" + exercise + "/withdrawal", "{'reason':'Twice'}", 201);
        String correcting = OPTIONS + "/decisions/allocation?register=true&supersedes=" + allocation;
        String standing =
                post(correcting, OwnPlanRegisterTest.GRANT, 201).path("id").asText();
        service.as(reader)
                .get("/api/v1/changes")
                .then()
                .body("items.type", contains("recorded", "recorded", "withdrawn", "recorded", "superseded"));
        service.as(stranger).get("/api/v1/changes").then().body("items.decision", contains(exercise, exercise));
        assertThat(service.as(reader).get("/api/v1/decisions/" + exercise).<String>path("withdrawal.reason"))
                .isEqualTo("Twice");
        aDraftSaysWhichHoldingsWouldChange();
        aCorrectionSaysWhatNewRulesChangeByThemselves(standing);
    }

    private static void aCorrectionSaysWhatNewRulesChangeByThemselves(String standing) {
        String options = OwnPlans.pattern("options") + """

                ## Examples
                | Example | For | Name | Given | Expected |
                | A grant | | Period | 2024 | |
                | | | As of | 2024-01-15 | |
                | | ada | Granted | 48 | |
                | | ada | Grant day | 2024-01-15 | |
                | | ada | Exercise price | 1 | |
                | | ada | Options | | 48 |
                """;
        assertThat(correctionUnder(options.replace("| Title | ", "| Title | Renamed "), standing))
                .contains("What this correction changes")
                .doesNotContain("new-rules");
        assertThat(correctionUnder(options.replace("+ 10 years", "+ 7 years"), standing))
                .contains("The rules have changed since")
                .doesNotContain("change these awards");
        assertThat(correctionUnder(
                        options.replace("| sum over Month ([Vesting]) | award", "| round down ([Granted] ÷ 2) | award"),
                        standing))
                .contains("change these awards: Ada Example 4,800 → 2,400; bo 960 → 480");
    }

    /** Publishes the plan, and tries the grant again as a correction. */
    private static String correctionUnder(String plan, String standing) {
        String draft = "/api/v1/drafts/"
                + service.admin()
                        .contentType(Download.WORKBOOK)
                        .body(OwnPlans.workbook(plan))
                        .post("/api/v1/drafts?reason=Changed")
                        .path("id");
        String revision = service.admin().get(draft + "/review").path("revision");
        service.as(token(Map.of("name", "Marek", "role", "legal")))
                .body(Map.of("revision", revision, "acceptScenarioChanges", true))
                .post(draft + "/approval")
                .then()
                .statusCode(200);
        return service.admin()
                .contentType("multipart/form-data")
                .multiPart("facts", OwnPlanRegisterTest.GRANT.replace('\'', '"'))
                .multiPart("supersedes", standing)
                .post("/plans/options-example/trial/allocation")
                .asString();
    }

    private static void aDraftSaysWhichHoldingsWouldChange() {
        String draft = service.admin()
                .contentType(Download.WORKBOOK)
                .body(OwnPlans.workbook(OwnPlans.pattern("options").replace("+ 10 years", "+ 7 years")))
                .post("/api/v1/drafts?reason=Shorter")
                .path("id");
        service.admin()
                .get("/api/v1/drafts/" + draft + "/review")
                .then()
                .body(
                        "impact.holdings.participant",
                        contains("ada", "bo"),
                        "impact.holdings.from",
                        everyItem(equalTo("2031-01-16")));
        assertThat(service.admin().get("/drafts/" + draft + "/review").asString())
                .contains("Holdings that would change", "expired: 4,800");
    }

    private static String token(Map<String, String> request) {
        return service.admin()
                .body(request)
                .post("/api/v1/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }

    private static JsonNode post(String route, String body, int status) {
        Response answer = service.admin().body(body.replace('\'', '"')).post(route);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        return Json.read(answer.asByteArray());
    }
}
