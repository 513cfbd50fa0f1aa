package allot.web.newplan;

import static allot.testing.Chromium.usable;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.testing.Chromium;
import allot.testing.Service;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An installation without the shipped plans, whose author works in Polish and whose approver in English. */
class NewPlanIT {
    private static final String PLAN = "/plans/program-zubr-2027";

    @TempDir
    static Path folder;

    private static Service service;

    @BeforeAll
    static void start() {
        service = Service.start(folder.resolve("data"), Map.of("ALLOT_SHIPPED_PLANS", "false"));
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    @Test
    void aPlanGoesFromAPatternToItsRetirement() {
        Chromium.requireInstalled();
        try (Chromium author = person("Anna Nowak", "legal", Language.PL);
                Chromium approver = person("Piotr Lis", "admin", Language.EN)) {
            assertThat(usable(author.open("/")).has("#no-plan")).isTrue();
            usable(author.follow("#new-plan")).follow("#pattern-warrants");
            assertThat(author.has("input:checked")).isFalse();
            author.click("#stay-year-end")
                    .click("#time-months")
                    .click("#part-passes")
                    .type("#title", "Program <Żubr> 2027")
                    .type("#company", "Żubr S.A.")
                    .type("#inForce", "1.01.2027")
                    .type("#firstYear", "2027")
                    .type("#lastYear", "28")
                    .type("#currency", "zł")
                    .choose("#calendar", "Poland")
                    .follow("#create");
            assertThat(usable(author).text("#lastYear-error")).contains("Wpisz rok");
            author.type("#lastYear", "2028").follow("#create");
            assertThat(usable(author).text("#next")).contains("zmyślone", "100 000");
            assertThat(author.follow("#review").has("#approve")).isFalse();
            assertThat(approver.open(author.path()).has("#approval a[href='#new-templates']"))
                    .isTrue();
            approver.follow("#approve");

            approver.open(PLAN + "/decide/allocation?example=true")
                    .follow("#try")
                    .follow("#record");
            String decision = approver.path();
            assertThat(decision).startsWith("/decisions/");
            assertThat(approver.text("main")).contains("Program <Żubr> 2027", "4,583", "20,416");

            usable(author.open(PLAN)).follow("#add-period");
            assertThat(usable(author).value("#period")).isEqualTo("2029");
            author.type("#reason", "Uchwała 2").follow("#create");
            assertThat(usable(author).text("#table-transze")).contains("2029");
            approver.open(author.follow("#review").path()).follow("#approve");
            assertThat(approver.open(PLAN).text("main")).contains("2027, 2028, 2029");

            usable(author.open(PLAN).follow("#amend")).type("#reason", "Aneks").follow("#create");
            assertThat(author.has("#text-form")).isTrue();

            usable(author.open(PLAN).follow("#copy"))
                    .type("#title", "Program 2030")
                    .type("#inForce", "1.01.2030")
                    .type("#firstYear", "2030")
                    .follow("#create");
            assertThat(author.text("#table-transze")).contains("2032").doesNotContain("2029");

            usable(author.open(PLAN).follow("#retire"))
                    .type("#reason", "Koniec")
                    .follow("#create");
            assertThat(approver.open(author.path()).text("#changes")).contains("retired");
            approver.follow("#approve");
            assertThat(usable(author.open(PLAN)).text("#retired")).contains("wycofany");
            assertThat(author.open(decision).text("main")).contains("20 416");

            usable(author.open("/new-plan").follow("#blank"))
                    .type("#title", "Od zera")
                    .type("#company", "Żubr S.A.")
                    .type("#inForce", "1.01.2027")
                    .type("#periods", "2027")
                    .choose("#unit", "share")
                    .type("#currency", "PLN")
                    .choose("#calendar", "none")
                    .follow("#create");
            assertThat(author.path()).endsWith("/clauses");
        }
    }

    @Test
    void aProgramMustAnswerEveryQuestion() {
        assertThat(service.admin().get("/api/v1/patterns").jsonPath().getList("items.id"))
                .containsExactly("warrants", "options", "performance-shares", "phantom-shares");
        String body = """
                {"title": "Options", "company": "Example Inc.", "inForce": "2027-01-01", "firstYear": 2027, "lastYear": 2029,
                 "currency": "USD", "language": "en", "calendar": "none", "limit": 500000, "answers": {%s}}""";
        String route = "/api/v1/patterns/options/drafts";
        Response refused =
                service.admin().body(body.formatted("\"time\": \"years\"")).post(route);
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.jsonPath().getList("errors.pointer")).containsExactly("/answers/stay", "/answers/control");

        String draft = service.admin()
                .body(body.formatted("\"time\": \"years\", \"stay\": \"vesting-day\", \"control\": \"nothing\""))
                .post(route)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        assertThat(service.admin().get("/api/v1/drafts/" + draft + "/review").<Boolean>path("publishable"))
                .isTrue();
    }

    private static Chromium person(String name, String role, Language language) {
        String token = service.admin()
                .body(Map.of("name", name, "role", role))
                .post("/api/v1/tokens")
                .path("token");
        return new Chromium(service.url(), language, folder.resolve(language.tag())).signIn(token);
    }
}
