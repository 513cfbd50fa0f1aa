package allot.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.files.report.Download;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An own plan from its workbook to a recorded decision, its pages and its next revision, on the packaged jar. */
class OwnPlanIT {
    private static final String PLAN = "/api/v1/plans/my-plan-2026";

    @Test
    void aLawyerPublishesAPlanAndAnAdministratorRunsIt(@TempDir Path data) throws IOException {
        try (Service service = Service.start(data, Map.of())) {
            String author = token(service, "author");
            byte[] starter = service.as(author).get("/drafts/upload/starter").asByteArray();
            publish(service, upload(service, author, starter));

            JsonNode plan = Json.read(service.admin().get(PLAN).asByteArray());
            Response recorded = service.admin()
                    .body(Json.bytes(plan.at("/examples/allocation")))
                    .post(PLAN + "/decisions/allocation");
            assertThat(recorded.statusCode()).isEqualTo(201);
            String decision = "/decisions/" + recorded.path("id");
            assertThat(service.admin().post("/api/v1" + decision + "/replay").<Boolean>path("identical"))
                    .isTrue();
            assertThat(service.admin()
                            .get("/api/v1/decisions?clause=5.2&rule=leavers/row-3")
                            .<List<String>>path("items.id"))
                    .containsExactly(recorded.<String>path("id"));
            assertThat(service.admin().get("/api/v1" + decision + "/nearness").<List<String>>path("amounts.label"))
                    .contains("EBITDA, 2026");
            assertThat(service.admin().get(decision).asString()).contains("Accept by", "4 May 2027");
            assertThat(service.admin().get("/api/v1/log/verification").<Boolean>path("intact"))
                    .isTrue();
            for (String page : List.of(
                    decision + "/story?participant=jan",
                    decision + "/what-if",
                    "/api/v1" + decision + "/report.pdf?participant=jan",
                    "/api/v1" + decision + "/awards.xlsx",
                    "/plans/my-plan-2026",
                    "/plans/my-plan-2026/steps",
                    "/plans/my-plan-2026/tables",
                    "/plans/my-plan-2026/clauses",
                    "/plans/my-plan-2026/scenarios",
                    "/plans/my-plan-2026/usage")) {
                assertThat(service.admin()
                                .noContentType()
                                .header("Accept-Language", "pl")
                                .get(page)
                                .statusCode())
                        .as(page)
                        .isEqualTo(200);
            }

            byte[] downloaded = service.as(author)
                    .accept(Download.WORKBOOK)
                    .get(PLAN + "/tables")
                    .asByteArray();
            assertThat(review(service, upload(service, author, downloaded)).path("revision"))
                    .isEqualTo(plan.path("revision"));
            aStaleWorkbookUndoesNobodysPublication(service, author, downloaded);
        }
    }

    private static void aStaleWorkbookUndoesNobodysPublication(Service service, String author, byte[] downloaded)
            throws IOException {
        String lower = upload(service, author, replaced(downloaded, "the least of (20,000;", "the least of (15,000;"));
        assertThat(review(service, lower).at("/impact/unitsLost").asLong()).isEqualTo(5000);
        assertThat(review(service, lower).path("changes"))
                .extracting(change -> change.path("place").asText())
                .contains("Warrants");
        publish(service, lower);

        String later = upload(service, author, replaced(downloaded, "+ 30 days", "+ 60 days"));
        assertThat(service.as(author).get("/drafts/" + later + "/steps").asString())
                .contains("15,000", "60 days");
    }

    private static String token(Service service, String name) {
        return service.admin()
                .body(Map.of("name", name, "role", "legal"))
                .post("/api/v1/tokens")
                .path("token");
    }

    private static String upload(Service service, String token, byte[] workbook) {
        Response draft =
                service.as(token).contentType(Download.WORKBOOK).body(workbook).post("/api/v1/drafts?reason=Our plan");
        assertThat(draft.statusCode()).as(draft.asString()).isEqualTo(201);
        return draft.path("id");
    }

    private static JsonNode review(Service service, String draft) {
        return Json.read(
                service.admin().get("/api/v1/drafts/" + draft + "/review").asByteArray());
    }

    private static void publish(Service service, String draft) {
        Response approval = service.admin()
                .body(Map.of(
                        "revision", review(service, draft).path("revision").asText(), "acceptScenarioChanges", true))
                .post("/api/v1/drafts/" + draft + "/approval");
        assertThat(approval.statusCode()).as(approval.asString()).isEqualTo(200);
    }

    private static byte[] replaced(byte[] workbook, String text, String replacement) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook));
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            book.getSheet("Steps")
                    .forEach(row -> row.forEach(
                            cell -> cell.setCellValue(cell.getStringCellValue().replace(text, replacement))));
            book.write(bytes);
            return bytes.toByteArray();
        }
    }
}
