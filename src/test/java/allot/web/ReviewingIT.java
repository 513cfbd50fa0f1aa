package allot.web;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import allot.base.Language;
import allot.testing.Chromium;
import allot.testing.Http;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The work of an operator and of a compliance officer, in Chromium and in both languages. */
class ReviewingIT {

    @RegisterExtension
    static final Site SITE = new Site();

    @TempDir
    Path folder;

    private Chromium browser;
    private Language language;

    @AfterEach
    void theConsoleIsClean() {
        if (browser != null) {
            try (Chromium closing = browser) {
                assertThat(closing.consoleErrors()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOperatorTriesRecordsAndCorrectsACase(Language chosen) {
        signIn(chosen, "operator");
        long before = SITE.entries();
        browser.open(Site.PLAN + "/decide/allocation").follow("#example");
        assertThat(browser.value("#fact-asOf")).isEqualTo(say("2026-05-04", "04.05.2026"));

        browser.type("#fact-results-0-netProfit", say("7,000,000.50", "7 000 000,50"))
                .type("#fact-participants-1-points", "many")
                .type("#fact-participants-2-exitOn", "31.09.2025")
                .follow("#try");
        assertThat(browser.text("#fact-participants-1-points-error")).contains(say("not a number", "nie jest liczbą"));
        assertThat(browser.text("#fact-participants-2-exitOn-error")).contains(say("no day", "nie ma dnia"));
        assertThat(browser.value("#fact-participants-1-points")).isEqualTo("many");
        assertThat(browser.barriers()).isEmpty();

        browser.type("#fact-participants-1-points", "30")
                .type("#fact-participants-2-exitOn", "30.09.2025")
                .enter("#fact-asOf");
        assertThat(browser.text("#result")).contains(say("70,000 warrants", "70 000 warrantów"));
        assertThat(SITE.entries()).isEqualTo(before);

        String first = browser.type("#reference", "RN 4/2026").follow("#record").path();
        assertThat(SITE.entries()).isEqualTo(before + 1);
        assertThat(browser.text("#recorded")).contains("RN 4/2026", "operator " + chosen);

        browser.follow("#correct").follow("[value='remove:/participants/0']").follow("#try");
        String second = browser.follow("#record").path();
        assertThat(browser.texts("#award-list .person")).containsExactly("Łukasz Próbny", "b");
        assertThat(browser.open(first).follow("#superseded a").path()).isEqualTo(second);
    }

    @ParameterizedTest
    @EnumSource
    void complianceLearnsWhySheGotNineThousandAndNotTwelve(Language chosen) throws IOException {
        String name = "Zofia Żółć-" + chosen;
        String decision = SITE.record(Http.ADMIN_TOKEN, Site.facts("z-" + chosen, name));
        signIn(chosen, "compliance");
        long before = SITE.entries();

        browser.type("#person", "zolc-" + chosen + " zofia").enter("#person").follow("a.person");
        assertThat(browser.text("h1")).isEqualTo(name);
        assertThat(browser.text("#answer")).contains(say("9,000 warrants", "9 000 warrantów"), say("12,000", "12 000"));
        assertThat(browser.text("#given")).contains(say("30 September 2025", "30 września 2025"));
        assertThat(browser.texts("tr.fired")).singleElement().asString().contains(say("pro rata", "proporcjonalnie"));
        assertThat(browser.texts("td.failed small"))
                .hasSize(2)
                .allMatch(seen -> seen.contains(say("notice by the company", "wypowiedzenie przez Spółkę")));
        assertThat(browser.texts("#why-not .clause")).contains("4");
        assertThat(browser.text("main")).doesNotContain("Żaneta", "Łukasz", "{", "floor(");
        assertThat(pdf(browser.download("#person-pdf"))).contains(name).doesNotContain("Żaneta");

        browser.follow("#what-if").choose("#fact-participants-2-exitGround", "");
        browser.type("#fact-participants-2-exitOn", "").follow("#compare");
        assertThat(browser.texts("#award-changes tbody tr"))
                .singleElement()
                .asString()
                .contains(name, say("12,000", "12 000"), say("+3,000", "+3 000"));
        assertThat(browser.barriers()).isEmpty();

        browser.open(decision).follow("#what-if");
        assertThat(browser.text("#nearness")).contains(say("1,000,000.01 zł less", "niższej o 1 000 000,01 zł"));
        browser.follow("#nearness [value$='=4999999.99']");
        assertThat(browser.text(".card.other .figures dd")).isEqualTo("0");

        assertThat(pdf(browser.open(decision).download("#pdf")))
                .contains(name, "Żaneta", say("Allocation", "Przydział"));
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(browser.download("#workbook")))) {
            assertThat(new XSSFExcelExtractor(workbook).getText()).contains(name);
        }
        assertThat(browser.follow("#replay").has("#replayed.good")).isTrue();
        assertThat(browser.follow("#verify").await("#verification").has("#verification.good"))
                .isTrue();
        assertThat(browser.has("#correct")).isFalse();
        assertThat(browser.follow(".masthead [href^='/log']").has("#verification"))
                .isFalse();
        assertThat(browser.has("#head")).isTrue();
        assertThat(browser.follow("#verify").await("#verification").has("#verification.good"))
                .isTrue();
        assertThat(browser.follow(".masthead [href^='/log']").has("#last-verified"))
                .isTrue();
        assertThat(browser.follow("#verify-since").await("#verification").text("#verification.good"))
                .contains(say("Earlier ones were not read again", "Wcześniejszych nie czytano ponownie"));

        browser.open("/decisions").type("#participant", "z-" + chosen).choose("#outcome", "pro-rata");
        assertThat(browser.follow("#search").texts("a.person")).containsExactly(name);
        assertThat(browser.choose("#outcome", "granted").follow("#search").texts("a.person"))
                .isEmpty();
        assertThat(SITE.entries()).isEqualTo(before);
    }

    @Test
    void nothingTypedIsLostToTheLanguageSwitchOrTheBackButton() {
        signIn(Language.EN, "legal");
        browser.open(Site.PLAN + "/decide/allocation?example=true").type("#fact-participants-0-name", "Óla <b>");
        browser.follow("#language").follow("[value='add:/participants']");
        assertThat(browser.text("#try")).isEqualTo("Przelicz");
        assertThat(browser.value("#fact-participants-0-name")).isEqualTo("Óla <b>");

        browser.type("#fact-participants-0-name", "Ola").follow("#try").follow("#language");
        assertThat(browser.text("#award-list")).contains("Ola", "15,000");
        assertThat(browser.has("#record")).isFalse();
        assertThat(browser.follow("#change").value("#fact-participants-0-name")).isEqualTo("Ola");

        browser.open(Site.PLAN + "/decide/allocation?example=true").type("#fact-participants-0-name", "Ula");
        browser.follow("#try").driver().navigate().back();
        assertThat(browser.value("#fact-participants-0-name")).isEqualTo("Ula");
    }

    @Test
    void markupInANameOrAnIdStaysText() {
        String name = "=1+1 <img src=x> \"{page}\" & %s";
        String decision = SITE.record(Http.ADMIN_TOKEN, Site.facts("<i>a/b?c=d&e#f", name));
        signIn(Language.EN, "admin");
        browser.open(decision).followWords(name);
        assertThat(browser.text("h1")).isEqualTo(name);
        assertThat(browser.has("main img, main i")).isFalse();
        assertThat(browser.follow("#what-if").value("#fact-participants-2-name"))
                .isEqualTo(name);

        browser.open(decision).follow("#reuse").follow("#try").followWords(name);
        assertThat(browser.text("h1")).isEqualTo(name);
        browser.open("/").type("#person", name).enter("#person");
        assertThat(browser.texts("a.person")).containsExactly(name);
        assertThat(browser.value("#participant")).isEqualTo(name);
    }

    @Test
    void aDecisionOn149PeopleCanBeReadAndChangedOnAPhone() {
        ObjectNode facts = Site.facts("leaver", "Grzegorz Brzęczyszczykiewicz");
        for (int i = 4; i <= 149; i++) {
            facts.withArray("participants")
                    .addObject()
                    .put("id", "e" + i)
                    .put("name", "Osoba " + i)
                    .put("role", "staff")
                    .put("since", "2020-01-01")
                    .put("points", 1);
        }
        String decision = SITE.record(Http.ADMIN_TOKEN, facts);
        signIn(Language.PL, "compliance");
        browser.width(360).open(decision);
        assertThat(browser.texts("#award-list .person")).hasSize(149);
        assertThat(browser.barriers()).isEmpty();
        assertThat(browser.type("#awards [data-filter]", "brzeczy").texts("#award-list .person"))
                .containsExactly("Grzegorz Brzęczyszczykiewicz");

        browser.followWords("Brzęczy").follow("#what-if");
        assertThat(browser.texts("#fact-participants-table tbody th")).containsExactly("3");
        browser.type("#fact-participants-2-points", "120").follow("#compare");
        assertThat(browser.texts("#award-changes tbody tr")).hasSize(149);
        assertThat(browser.barriers()).isEmpty();
    }

    @Test
    void anAdminAddsAndRemovesAPerson() {
        browser = SITE.browser(Language.EN, folder).open("/access");
        browser.type("#token", "not-a-token").follow("#sign-in");
        assertThat(browser.has("#failed")).isTrue();
        assertThat(browser.barriers()).isEmpty();
        assertThat(browser.type("#token", Http.ADMIN_TOKEN).follow("#sign-in").path())
                .isEqualTo("/access");

        browser.type("#name", "Zenon Późny").click("[value=operator]").follow("#issue");
        assertThat(browser.barriers()).isEmpty();
        String token = browser.value("#secret");
        browser.driver().get(browser.value("#link"));
        assertThat(browser.path()).isEqualTo("/");
        assertThat(browser.text(".who")).isEqualTo("Zenon Późny");
        assertThat(browser.open("/access").text("h1")).isEqualTo("Not allowed");
        assertThat(browser.follow("#sign-out").open("/decisions").path()).startsWith("/sign-in");

        browser.signIn(Http.ADMIN_TOKEN)
                .open("/access")
                .click("#tokens summary")
                .follow("#tokens button");
        assertThat(browser.text("#revoked")).contains("Zenon Późny");
        SITE.service().as(token).get("/").then().statusCode(401);
    }

    private void signIn(Language chosen, String role) {
        language = chosen;
        browser = SITE.browser(chosen, folder).signIn(SITE.token(role + " " + chosen, role));
    }

    private String say(String en, String pl) {
        return new Bilingual(en, pl).in(language);
    }

    private static String pdf(byte[] file) throws IOException {
        try (PdfReader reader = new PdfReader(file)) {
            return new PdfTextExtractor(reader).getTextFromPage(1).replaceAll("\\s+", " ");
        }
    }
}
