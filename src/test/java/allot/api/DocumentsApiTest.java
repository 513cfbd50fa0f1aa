package allot.api;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.files.documents.DocumentTemplate;
import allot.files.report.Download;
import allot.testing.OwnPlans;
import allot.testing.Papers;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DocumentsApiTest {
    private static final String PLAN = "/api/v1/plans/aplisens-2011";
    private static final String PERSON = "addressee-of-papers";

    private final ObjectNode facts =
            Rules.plan("aplisens-2011").plan().kind("allocation").example().deepCopy();

    @Test
    void aPaperFollowsWhatBecomesOfItsDecision() {
        ((ObjectNode) facts.path("participants").path(0)).put("id", PERSON).put("name", "Żaneta Łoś");
        facts.remove("namedListOn");
        String first = record("");
        assertThat(offer(first))
                .contains("Adresat: Żaneta Łoś", "Decyzja wstępna")
                .doesNotContain("zastąpiona");
        assertThat(admin().get("/decisions/" + first).asString()).contains(first + "/documents/named-list");
        assertThat(admin().get("/api/v1/decisions/" + first + "/documents/offer")
                        .contentType())
                .isEqualTo("application/zip");
        admin().get("/api/v1/decisions/" + first + "/documents/offer?participant=")
                .then()
                .statusCode(404);

        String leaver = "/api/v1/decisions/" + first + "/documents/offer?participant=p5";
        assertThat(admin().get(leaver).jsonPath().getString("code")).isEqualTo("not-a-recipient");
        assertThat(admin().get("/decisions/" + first + "/story?participant=p5").asString())
                .contains("documents/named-list")
                .doesNotContain("documents/offer");

        String second = record("?supersedes=" + first);
        admin().body(Map.of("reason", "A mistake")).post("/api/v1/decisions/" + second + "/withdrawal");
        admin().body(Map.of("participant", PERSON))
                .post("/api/v1/log/erasures")
                .then()
                .statusCode(200);

        assertThat(offer(first))
                .contains("Decyzja zastąpiona", second, "Adresat: [brak: Imię i nazwisko]")
                .doesNotContain("Łoś");
        assertThat(offer(second)).contains("Decyzja wycofana");
    }

    @Test
    void aDraftTakesATemplateByTheApiAndOnItsPage() {
        String draft = "/drafts/"
                + admin().body(Map.of("reason", "Papers"))
                        .post(PLAN + "/drafts")
                        .path("id");
        byte[] docx = Papers.template("For {Period}");

        admin().contentType(DocumentTemplate.MEDIA_TYPE)
                .body(docx)
                .put("/api/v1" + draft + "/documents/notice?kind=allocation")
                .then()
                .statusCode(200);
        Response refused = admin().contentType("multipart/form-data")
                .multiPart("title", "Resolution")
                .multiPart("kind", "allocation")
                .multiPart("file", "resolution.docx", Papers.template("{Perod}"))
                .post(draft + "/documents");

        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.asString()).contains("Did you mean {Period}?", "value=\"Resolution\"");
        assertThat(admin().get("/api/v1" + draft + "/documents/notice").asByteArray())
                .isEqualTo(docx);
        assertThat(admin().get(draft + "/review").asString()).contains("For {Period}", draft + "/documents/notice");
        assertThat(Papers.text(admin().get("/api/v1" + draft + "/documents/notice/preview?example=")
                        .asByteArray()))
                .endsWith("For " + facts.path("period").asText());
        admin().delete("/api/v1" + draft + "/documents/notice").then().statusCode(200);
        admin().get("/api/v1" + draft + "/documents/notice").then().statusCode(404);
        admin().delete("/api/v1" + draft);
    }

    @Test
    void theReviewOfANewPlanShowsItsTemplatesOutsideAnyFold() {
        String draft = "/drafts/"
                + admin().contentType(Download.WORKBOOK)
                        .body(OwnPlans.workbook(OwnPlans.pattern("options")))
                        .post("/api/v1/drafts?reason=Papers")
                        .path("id");
        admin().contentType(DocumentTemplate.MEDIA_TYPE)
                .body(Papers.template("For <b>{Period}"))
                .put("/api/v1" + draft + "/documents/notice?kind=allocation&title=Notice")
                .then()
                .statusCode(200);

        String page = admin().get(draft + "/review").asString();
        String card = StringUtils.substringBetween(page, "id=\"new-templates\"", "</section>");

        assertThat(StringUtils.substringBefore(card, "<details"))
                .contains("Notice (", draft + "/documents/notice/preview");
        assertThat(card).contains("For &lt;b&gt;{Period}");
        assertThat(page).doesNotContain("Scenarios");
        admin().delete("/api/v1" + draft);
    }

    private String record(String query) {
        return admin().body(Json.bytes(facts))
                .post(PLAN + "/decisions/allocation" + query)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    private static String offer(String decision) {
        return Papers.text(admin().header("Accept-Language", "pl")
                .get("/api/v1/decisions/" + decision + "/documents/offer?participant=" + PERSON)
                .asByteArray());
    }
}
