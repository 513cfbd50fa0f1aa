package allot.api;

import static allot.testing.Http.admin;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import allot.authoring.PlanUpload;
import allot.base.Json;
import allot.base.Language;
import allot.files.imports.Misread;
import allot.files.plans.StarterWorkbook;
import allot.files.sheet.Spreadsheet;
import allot.testing.Http;
import allot.testing.Rules;
import allot.testing.Workbooks;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportRoutesTest {
    private static final String PARTICIPANTS = "/api/v1/plans/aplisens-2011/imports/participants";
    private static final String PRICES = "/api/v1/imports/prices?from=2020-07-06&to=2020-07-07";
    private static final String HEADER = "Data;Zamknięcie;Wolumen;Obrót\n";
    private static final String MONDAY = "2020-07-06;2,1;1000;2\n";
    private static final String TUESDAY = "2020-07-07;3,1;9000;27\n";

    @ParameterizedTest
    @ValueSource(strings = {"application/octet-stream", "application/vnd.ms-excel", "text/csv; charset=UTF-8"})
    void tellsTheFormatFromTheBytesWhateverTheMediaType(String type) throws IOException {
        admin().contentType(type)
                .body(Files.readAllBytes(Path.of("src/test/resources/rosters/polish-excel.csv")))
                .post(PARTICIPANTS)
                .then()
                .statusCode(200)
                .body("participants.points", contains("120", "87.5", "1250.25", "40"))
                .body("participants[3].name", equalTo("Paweł Źródłowy"))
                .body("warnings", empty());
    }

    @Test
    void listsEveryFaultyCellInTheCallersLanguage() {
        post(PARTICIPANTS, "id;role;since;points\na;staff;2012-02-30;1.250".getBytes(UTF_8))
                .statusCode(422)
                .body("code", equalTo("invalid-cells"))
                .body("errors.pointer", contains("C2", "D2"))
                .body("errors[0].message", startsWith("Wiersz 2, kolumna C"));
    }

    @Test
    void refusesTooLargeAFileAFormAndAnUnknownPlan() {
        post(PARTICIPANTS, new byte[Spreadsheet.MOST_BYTES + 1]).statusCode(413);
        post(PARTICIPANTS.replace("aplisens", "nobody"), new byte[1]).statusCode(404);
        admin().contentType("multipart/form-data")
                .multiPart("file", "list.csv", new byte[1])
                .post(PARTICIPANTS)
                .then()
                .statusCode(415);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void aTemplateIsUnderstoodAndHoldsNobody(String ending) {
        byte[] template = admin().get(PARTICIPANTS + "/template." + ending)
                .then()
                .statusCode(200)
                .header("Content-Disposition", containsString("aplisens-2011-Participants." + ending))
                .extract()
                .asByteArray();

        post(PARTICIPANTS, template).statusCode(422).body("code", equalTo("no-rows"));
    }

    @Test
    void averagesOneFileOrSeveral() {
        post(PRICES + "&basis=close", (HEADER + MONDAY + TUESDAY).getBytes(UTF_8))
                .statusCode(200)
                .body("basis", equalTo("close"), "days", equalTo(2), "average", equalTo("2.600000000000"))
                .body("warnings.code", contains("closing-prices"));
        parts(HEADER + MONDAY, HEADER + TUESDAY)
                .statusCode(200)
                .body("basis", equalTo("volume-weighted"), "average", equalTo("2.500000000000"));
    }

    @Test
    void namesTheFileAtFaultAndAMissingParameter() {
        parts(HEADER + MONDAY, HEADER + "2020-07-07;3,1;wiele;27")
                .statusCode(422)
                .body("errors.pointer", contains("b.csv!C2"));
        post("/api/v1/imports/prices?from=2020-07-06", new byte[1])
                .statusCode(400)
                .body("code", equalTo("invalid-parameter"));
    }

    @Test
    void aFileNeedsNoMediaTypeButABrokenOneIsRefused() throws IOException, InterruptedException {
        assertThat(statusWith(null)).isEqualTo(200);
        assertThat(statusWith("application/x-www-form-urlencoded")).isEqualTo(200);
        assertThat(statusWith("nonsense")).isEqualTo(400);
        assertThat(statusWith("multipart/form-data; boundary=x")).isEqualTo(400);
    }

    @Test
    void anImportsWarningsGoWithTheFactsIntoADecisionThatReplays() {
        JsonNode imported = Json.read(post(
                        "/api/v1/imports/prices?from=2020-07-06&to=2020-07-10&basis=close",
                        Misread.file("prices-100x.csv"))
                .extract()
                .asByteArray());
        ObjectNode facts =
                Rules.plan("sfinks-2018").plan().kind("allocation").example().deepCopy();
        facts.set("importWarnings", imported.get("importWarnings"));

        String id = decide(facts)
                .statusCode(201)
                .body(
                        "warnings.find { it.code == 'price-jump' }.message",
                        startsWith("Import kursów od 2020-07-06 do 2020-07-10: Kurs skacze"))
                .extract()
                .path("id");

        admin().get("/api/v1/decisions/" + id)
                .then()
                .body("warnings.find { it.source }.message", containsString("2020-07-08 (12.75 – 1225.00)"));
        admin().post("/api/v1/decisions/" + id + "/replay").then().body("identical", equalTo(true));
        assertThat(admin().get("/decisions/" + id).asString()).contains("2020-07-08 (12.75");
        assertThat(Spreadsheet.read(admin().get("/api/v1/decisions/" + id + "/awards.xlsx")
                                .asByteArray())
                        .toString())
                .contains("2020-07-08 (12.75");
        admin().get("/api/v1/decisions/" + id + "/report.pdf").then().statusCode(200);
        facts.putArray("importWarnings").addObject().put("code", "price-jump");
        decide(facts).statusCode(422).body("errors.pointer", contains("/importWarnings/0"));
    }

    @Test
    void aWorkbookOfRulesThatHidesARowIsTakenWithAWarning() {
        byte[] plain = StarterWorkbook.in(Language.EN, Misread.commonFiles());
        byte[] hiding =
                Workbooks.edited(plain, book -> book.getSheet("Years").getRow(1).setZeroHeight(true));
        assertThat(PlanUpload.warnings(plain)).isEmpty();

        String draft = "/drafts/"
                + post("/api/v1/drafts?reason=test", hiding)
                        .statusCode(201)
                        .body("warnings.code", contains("hidden-cells"))
                        .extract()
                        .path("id");

        admin().contentType("application/octet-stream")
                .body(hiding)
                .put("/api/v1" + draft + "/tables")
                .then()
                .statusCode(200)
                .body("warnings.message", contains(containsString("Years")));
        assertThat(admin().get(draft + "?unread=hidden-cells").asString()).contains("The file has hidden rows");
        assertThat(admin().get(draft).asString()).doesNotContain("The file has hidden rows");
        admin().delete("/api/v1" + draft);
    }

    private static ValidatableResponse decide(JsonNode facts) {
        return admin().contentType("application/json")
                .header("Accept-Language", "pl")
                .body(facts.toString())
                .post("/api/v1/plans/sfinks-2018/decisions/allocation")
                .then();
    }

    /** REST Assured would put a media type right. */
    private static int statusWith(String type) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + RestAssured.port + PRICES))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + Http.ADMIN_TOKEN)
                .POST(HttpRequest.BodyPublishers.ofString(HEADER + MONDAY + TUESDAY));
        if (type != null) {
            request.header("Content-Type", type);
        }
        return HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private static ValidatableResponse post(String path, byte[] file) {
        return admin().contentType("application/octet-stream")
                .header("Accept-Language", "pl")
                .body(file)
                .post(path)
                .then();
    }

    private static ValidatableResponse parts(String first, String second) {
        return admin().contentType("multipart/form-data")
                .multiPart("file", "a.csv", first.getBytes(UTF_8))
                .multiPart("file", "b.csv", second.getBytes(UTF_8))
                .post(PRICES)
                .then();
    }
}
