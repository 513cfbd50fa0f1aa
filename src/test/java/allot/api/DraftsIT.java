package allot.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import allot.files.report.Download;
import allot.testing.Rules;
import allot.testing.Service;
import allot.testing.Workbooks;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Publishing changes the rules of a whole process, so these have a service of their own. */
class DraftsIT {
    private static final String PLAN = "/api/v1/plans/artifex-mundi-2021";
    private static final Map<String, String> WORDS = Map.of("en", "Words", "pl", "Słowa");

    private static Service service;
    private static String authorsToken;
    private static String colleaguesToken;

    private final String draft = start(Map.of("reason", "Resolution 7"));
    private final String targets = draft + "/tables/targets";

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        Path rules = Rules.write(Rules.plan("artifex-mundi-2021").plan().revision(), folder.resolve("rules"));
        service = Service.start(folder.resolve("data"), Map.of("ALLOT_RULES", rules.toString()));
        authorsToken = token("Anna");
        colleaguesToken = token("Bartek");
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    @Test
    void aMinimumRaisedInDmnIsReviewedPublishedAndUndone() {
        String first = author().get(PLAN).path("revision");
        String decision = service.admin()
                .body(example())
                .post(PLAN + "/decisions/allocation")
                .path("id");
        putDmn(author(), author().get(targets).asString().replace("21000000", "22000000"))
                .statusCode(200);

        JsonPath review = colleague()
                .get(draft + "/review")
                .then()
                .body("publishable", equalTo(false))
                .body("publishableIfAccepted", equalTo(true))
                .body("impact.changed", equalTo(1))
                .body(
                        "impact.decisions[0].values.find { it.name == 'earned' }",
                        equalTo(Map.of("name", "earned", "value", 179_793, "otherValue", 119_862)))
                .extract()
                .jsonPath();
        String revision = review.getString("revision");
        approve(author(), draft, revision, true).statusCode(403);
        approve(colleague(), draft, first, true).statusCode(409).body("code", equalTo("review-out-of-date"));
        approve(colleague(), draft, revision, false).statusCode(409).body("code", equalTo("scenarios-changed"));
        approve(colleague(), draft, revision, true).statusCode(200);

        author().body(example())
                .post(PLAN + "/decisions/allocation?record=false")
                .then()
                .body("revision", equalTo(revision))
                .body("result.earned", equalTo(119_862));
        service.admin().post("/api/v1/decisions/" + decision + "/replay").then().body("identical", equalTo(true));
        author().get(PLAN + "/revisions/" + revision + "/rules.zip")
                .then()
                .statusCode(200)
                .contentType("application/zip");

        approve(colleague(), start(Map.of("reason", "Annulled", "revision", first)), first, false)
                .statusCode(200);
        author().get(PLAN + "/revisions")
                .then()
                .body("revision", contains(first, revision, first))
                .body("[1].reason", equalTo("Resolution 7"));
        service.admin().get("/api/v1/log/verification").then().body("intact", equalTo(true));
    }

    @Test
    void theSameChangeInAWorkbookGivesTheSameTable() {
        byte[] downloaded = author().accept(Download.WORKBOOK).get(targets).asByteArray();
        String before = author().get(targets).asString();
        byte[] edited = Workbooks.edited(
                downloaded, book -> book.getSheetAt(0).getRow(5).getCell(1).setCellValue(22_000_000));

        author().contentType(Download.WORKBOOK).body(edited).put(targets).then().statusCode(200);

        String origin = "_from_[a-p]{64}";
        assertThat(author().get(targets).asString().replaceFirst(origin, ""))
                .isEqualTo(before.replace("21000000", "22000000").replaceFirst(origin, ""));
    }

    @Test
    void theWholePlanGoesOutAndComesBackUnchanged() {
        byte[] workbook =
                author().accept(Download.WORKBOOK).get(draft + "/tables").asByteArray();

        colleague()
                .contentType(Download.WORKBOOK)
                .body(workbook)
                .put(draft + "/tables")
                .then()
                .statusCode(200)
                .body("editors", contains("Anna"));
        author().get(draft + "/review?wait=0").then().body("findings.code", hasItem("no-change"));
    }

    @Test
    void typedRowsHonourIfMatch() {
        Response seen = author().accept("application/json")
                .header("Accept-Language", "pl")
                .get(targets);
        String rows = seen.asString().replace("21\u00a0000\u00a0000\u00a0zł", "21,5 mln");

        author().header("If-Match", seen.header("ETag"))
                .body(rows)
                .put(targets)
                .then()
                .statusCode(200)
                .header("ETag", not(seen.header("ETag")));
        colleague()
                .header("If-Match", seen.header("ETag"))
                .body(seen.asString())
                .put(targets)
                .then()
                .statusCode(412);
        author().body(rows.replace("21,5 mln", "66.667"))
                .put(targets)
                .then()
                .statusCode(422)
                .body("errors.pointer", contains("/rows/0/cells/1"));

        author().get(targets).then().body(containsString("21500000"));
    }

    @Test
    void refusesAFileThatIsUnsafeUnreadableOrTooLarge() {
        String dmn = author().get(targets).asString();

        for (String file :
                List.of(dmn.replace("21000000", "now().year"), dmn.substring(0, 500), "", "rule \"x\" when then end")) {
            putDmn(author(), file).statusCode(422);
        }
        putDmn(author(), dmn + " ".repeat(3_000_000)).statusCode(413);
        author().contentType("application/zip")
                .body(dmn.getBytes(UTF_8))
                .post("/api/v1/drafts?reason=x")
                .then()
                .body("code", equalTo("invalid-archive"));
    }

    @Test
    void readingsClausesTextsAndScenariosAreEdited() {
        Map<String, String> reading = Map.of("reading", "from-the-minimum", "was", "to-actual-result");
        author().body(reading).put(draft + "/readings/surplusCredited").then().statusCode(200);
        colleague()
                .body(reading)
                .put(draft + "/readings/surplusCredited")
                .then()
                .statusCode(412);
        String seen = author().get(draft + "/clauses/4.3.1").header("ETag");
        author().header("If-Match", seen)
                .body(Map.of("summary", WORDS, "wording", "§ 4"))
                .put(draft + "/clauses/4.3.1")
                .then()
                .statusCode(200);
        colleague()
                .header("If-Match", seen)
                .body(Map.of("summary", WORDS))
                .put(draft + "/clauses/4.3.1")
                .then()
                .statusCode(412);
        author().body(Map.of("from", "2023-07-01", "clause", "6.7", "periods", List.of("2021-2022")))
                .put(draft + "/texts/2023")
                .then()
                .statusCode(200);
        author().post(targets + "/texts/2023").then().statusCode(200);
        author().body(Map.of("name", WORDS, "kind", "allocation", "facts", example()))
                .post(draft + "/scenarios")
                .then()
                .statusCode(201);

        author().body(example()).post(draft + "/decisions/allocation").then().body("text", equalTo("2023"));
        author().get(draft + "/review")
                .then()
                .body("publishableIfAccepted", equalTo(true))
                .body("changes.place", hasItem("Words"));
        String scenario = author().get(draft + "/scenarios").path("find { it.name.en == 'Words' }.id");
        author().delete(draft + "/scenarios/" + scenario).then().statusCode(200);
        author().delete(draft + "/scenarios/" + scenario).then().statusCode(404);
    }

    @Test
    void aDraftAwaitsOthersUntilItIsDiscarded() {
        String id = author().body(Map.of("summary", WORDS))
                .put(draft + "/clauses/4.3.1")
                .path("id");
        colleague().get("/api/v1/drafts?awaiting=true").then().body("items.id", hasItem(id));

        author().delete(draft).then().body("status", equalTo("discarded"));

        colleague().get("/api/v1/drafts?awaiting=true").then().body("items.id", not(hasItem(id)));
        author().post(draft + "/update").then().statusCode(409).body("code", equalTo("draft-closed"));
    }

    @Test
    void aBadRequestNamesItsCause() {
        for (String body : List.of(
                "{}", "[]", "{\"reason\": 7}", "{\"reason\": \" \"}", "{\"reason\": \"x\", \"reson\": \"x\"}")) {
            author().body(body).post(PLAN + "/drafts").then().statusCode(422);
        }
        author().get("/api/v1/drafts/none/review").then().statusCode(404).body("code", equalTo("unknown-draft"));
        author().get(draft + "/tables/none").then().statusCode(404).body("code", equalTo("unknown-table"));
        author().get(draft + "/review?wait=long").then().statusCode(400);
        author().get("/api/v1/drafts?status=any").then().statusCode(400);
    }

    @Test
    void aStaleFileIsMergedAndItsConflictSettledById() {
        String dmn = author().get(targets).asString();
        putDmn(colleague(), dmn.replace("21000000", "23000000").replace(">25000000<", ">27000000<"))
                .statusCode(200);

        String conflict = putDmn(author(), dmn.replace("21000000", "22000000"))
                .statusCode(412)
                .body("code", equalTo("edited-meanwhile"))
                .body("conflicts.mine", contains("22,000,000\u00a0zł"))
                .body("conflicts.theirs", contains("23,000,000\u00a0zł"))
                .extract()
                .path("conflicts[0].id");
        putDmn(author().queryParam("mine", conflict).queryParam("theirs", conflict), dmn)
                .statusCode(400);
        putDmn(author().queryParam("mine", conflict), dmn.replace("21000000", "22000000"))
                .statusCode(200);

        assertThat(author().get(targets).asString()).contains("22000000", "27000000");
    }

    @Test
    void eachRepresentationHasItsOwnTagAndAFalsePreconditionIsRefusedEverywhere() {
        List<String> tags = Stream.of("application/xml", "application/json", Download.WORKBOOK)
                .map(type -> author().accept(type).get(targets).header("ETag"))
                .toList();
        String dmn = author().get(targets).asString();
        Response workbook = author().accept(Download.WORKBOOK).get(draft + "/tables");
        Map<String, Object> text =
                new HashMap<>(author().get(draft + "/texts/2021").<Map<String, Object>>path(""));
        String seen = author().get(draft + "/texts/2021").header("ETag");

        assertThat(tags).doesNotHaveDuplicates();
        tags.forEach(tag -> putDmn(author().header("If-Match", tag), dmn).statusCode(200));
        text.put("clause", "4.3.1");
        author().header("If-Match", "\"false\"")
                .body(text)
                .put(draft + "/texts/2021")
                .then()
                .statusCode(412);
        author().header("If-None-Match", "*")
                .body(text)
                .put(draft + "/texts/2021")
                .then()
                .statusCode(412);
        for (int status : List.of(200, 412)) {
            author().header("If-Match", workbook.header("ETag"))
                    .contentType(Download.WORKBOOK)
                    .body(workbook.asByteArray())
                    .put(draft + "/tables")
                    .then()
                    .statusCode(status);
            author().header("If-Match", seen)
                    .body(text)
                    .put(draft + "/texts/2021")
                    .then()
                    .statusCode(status);
        }
        text.putAll(Map.of("clause", "6.7", "from", "2021-04-22"));
        colleague()
                .queryParam("startedFrom", seen)
                .body(text)
                .put(draft + "/texts/2021")
                .then()
                .statusCode(200);
        author().get(draft + "/texts/2021").then().body("clause", equalTo("4.3.1"), "from", equalTo("2021-04-22"));
    }

    private ValidatableResponse putDmn(RequestSpecification caller, String dmn) {
        return caller.contentType("application/xml")
                .body(dmn.getBytes(UTF_8))
                .put(targets)
                .then();
    }

    private static ValidatableResponse approve(
            RequestSpecification caller, String draft, String revision, boolean accept) {
        return caller.body(Map.of("revision", revision, "acceptScenarioChanges", accept))
                .post(draft + "/approval")
                .then();
    }

    private static String start(Map<String, String> body) {
        return "/api/v1/drafts/"
                + author().body(body)
                        .post(PLAN + "/drafts")
                        .then()
                        .statusCode(201)
                        .extract()
                        .path("id");
    }

    private static Map<String, Object> example() {
        return author().get(PLAN).path("examples.allocation");
    }

    private static String token(String name) {
        return service.admin()
                .body(Map.of("name", name, "role", "legal"))
                .post("/api/v1/tokens")
                .path("token");
    }

    private static RequestSpecification author() {
        return service.as(authorsToken);
    }

    private static RequestSpecification colleague() {
        return service.as(colleaguesToken);
    }
}
