package allot.web.builder;

import static allot.testing.Chromium.usable;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.testing.Chromium;
import allot.testing.Service;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A lawyer builds a plan from nothing, in Polish and on the pages alone. A colleague approves it, and it decides. */
class BuildingIT {
    private static final String REGULATION = """
    § 1. Pula liczy 10 000 akcji. Przy zysku netto 10 mln zł uruchamia się jej połowę, a przy 20 mln zł całość.
    § 2. Punkty członka zarządu liczą się podwójnie.
    § 3. Pulę dzieli się według punktów, zaokrąglając w dół.
    """;

    private static final String STAFF = """
    Id;Imię i nazwisko;Grupa;Punkty
    anna;Anna Żak;zarząd;10
    jan;Jan Kos;kadra;20
    ewa;Ewa Lis;kadra;10
    """;

    @TempDir
    Path folder;

    @Test
    void aPlanIsBuiltFromNothingApprovedAndDecides() throws IOException {
        Chromium.requireInstalled();
        Path staff = Files.writeString(folder.resolve("kadry.csv"), STAFF);
        try (Service service = Service.start(folder.resolve("data"), Map.of("ALLOT_SHIPPED_PLANS", "false"));
                Chromium author = lawyer(service, "Anna Nowak", Language.PL);
                Chromium approver = lawyer(service, "Piotr Lis", Language.EN)) {
            begin(author);
            facts(author, staff);
            pool(author);
            example(author, staff);
            weights(author);
            award(author);
            renameAndMove(author);
            author.follow("#to-example")
                    .type("#person-0-akcje", "3000")
                    .type("#person-2-akcje", "1500")
                    .follow("#save");

            approver.open(author.follow("#review").path()).follow("#approve");

            JsonPath decision = service.admin()
                    .body("""
    {"period": "2027", "asOf": "2028-05-04", "zyskNetto": "20000000", "participants": [
      {"id": "a", "grupa": "zarząd", "punkty": 1}, {"id": "b", "grupa": "kadra", "punkty": 1}]}""")
                    .post("/api/v1/plans/premia/decisions/allocation")
                    .then()
                    .statusCode(201)
                    .extract()
                    .jsonPath();
            assertThat(decision.getList("result.awards.units")).containsExactly(6666, 3333);
            assertThat(author.open("/decisions/" + decision.getString("id")).text("main"))
                    .contains("Premia w akcjach")
                    .containsPattern("6 ?666");
        }
    }

    private static void begin(Chromium author) {
        author.open("/new-plan")
                .follow("#blank")
                .type("#title", "Premia w akcjach")
                .type("#company", "Żubr S.A.")
                .type("#inForce", "1.01.2027")
                .type("#planId", "premia")
                .type("#periods", "2027")
                .choose("#unit", "share")
                .type("#currency", "PLN")
                .choose("#calendar", "Poland")
                .follow("#create");
        author.follow("#enter").type("#text", REGULATION).follow("#read").follow("#save");
        usable(author.follow("#settings-tab"))
                .type("#f-periods", "2027; 2028")
                .type("#f-limit", "20 000")
                .follow("#save");
        assertThat(author.has("#saved")).isTrue();
    }

    private static void facts(Chromium author, Path staff) {
        usable(author.follow("#facts-tab").upload("#file", staff).follow("#read-file"))
                .follow("#save");
        author.type("#f-name", "Punkty").choose("#f-type", "money").follow("#save");
        assertThat(usable(author).text("#f-name-notes")).contains("jest zajęta");
        author.type("#f-name", "Zysk netto").enter("#f-name");
        assertThat(usable(author).texts(".fact strong")).containsExactly("Zysk netto", "Grupa", "Punkty");
    }

    /** A scale, and then a formula that is typed with completions, by the keyboard alone. */
    private static void pool(Chromium author) {
        usable(author.follow("#steps-tab"))
                .follow("#add-scale")
                .type("#f-name", "Część puli")
                .type("#f-clause", "1")
                .choose("#f-type", "percent")
                .choose("#f-measure", "Zysk netto")
                .type("#f-lower", "10 mln")
                .type("#f-upper", "20 mln")
                .type("#f-below", "0%")
                .type("#f-atLower", "50%")
                .type("#f-atUpper", "100")
                .type("#f-above", "100%");
        assertThat(author.await("#f-atUpper-notes .error").text("#f-atUpper-notes"))
                .contains("dopisz znak");
        usable(author).type("#f-atUpper", "100%").follow("#save");

        author.follow("#add-formula").await("#f-name:focus");
        keys(author, "Pula", Keys.TAB, "1", Keys.TAB, "zaokraglij w d", Keys.ARROW_DOWN, Keys.ENTER, "10000 * [cze");
        assertThat(author.texts("#suggestions [aria-selected=true]")).containsExactly("Część puli procent");
        keys(author, Keys.ENTER);
        assertThat(author.value("#f-formula")).isEqualTo("zaokrąglij w dół (10000 * [Część puli])");
        author.choose("#f-gives", "pool size").enter("#f-formula");
    }

    /** Its answer comes later. Until then, it gives the steps their values. */
    private static void example(Chromium author, Path staff) {
        author.follow("#to-example")
                .upload("#roster-file", staff)
                .follow("#import-roster")
                .choose("[name='/period']", "2027")
                .type("[name='/asOf']", "4.05.2028")
                .type("[name='/zyskNetto']", "15 000 000")
                .choose("#line-0-step", "pula")
                .type("#line-0", "7500")
                .follow("#save");
        assertThat(author.follow("#steps-tab").text("#step-czescpuli .value dd"))
                .isEqualTo("75%");
    }

    private static void weights(Chromium author) {
        usable(author.follow("#add-table"))
                .type("#f-name", "Waga")
                .type("#f-clause", "2")
                .choose("#f-type", "count")
                .choose("#f-condition", "Grupa")
                .follow("#save");
        keys(author.await("#cells textarea:focus"), "[Punkty] * 2", Keys.ENTER, "[Pnukty]");
        assertThat(author.await("#cells .error").text("#cells .error")).contains("najbliższa nazwa to „Punkty”");

        usable(author).follow("#save");
        assertThat(author.text("#unfinished")).contains("Waga");
        assertThat(author.text("#step-waga")).contains("[Pnukty]");
        assertThat(author.text("#step-czescpuli .value dd")).isEqualTo("75%");

        author.follow("#step-waga .edit-table")
                .type("#cells tbody tr:last-child .then textarea", "[Punkty]")
                .follow("#save");
        assertThat(author.texts("#step-waga .value dd")).containsExactly("20", "20", "10");
    }

    private static void award(Chromium author) {
        author.follow("#add-formula")
                .type("#f-name", "Akcje")
                .type("#f-clause", "3")
                .choose("#f-gives", "award")
                .type("#f-formula", "[Pula] * [Waga] / suma po uczestnicy ([Waga])");
        assertThat(author.await("#editor-value:not(.stale) .total").texts("#editor-value dd"))
                .extracting(units -> units.replace(" ", ""))
                .containsExactly("3000", "3000", "1500", "7500");
        assertThat(usable(author).text("#f-formula-notes")).contains("może wyjść ułamek");
        author.type("#f-formula", "zaokrąglij w dół ([Pula] * [Waga] / suma po uczestnicy ([Waga]))")
                .follow("#save");

        usable(author.follow("#add-movement"))
                .choose("#f-from", "pool")
                .choose("#f-to", "awarded")
                .type("#f-units", "[Akcje]")
                .type("#f-on", "[Stan na dzień]")
                .type("#f-clause", "3")
                .follow("#save");
    }

    private static void renameAndMove(Chromium author) {
        author.follow("#step-waga .edit").type("#f-name", "Punkty ważone").follow("#save");
        assertThat(author.text("#step-akcje .formula"))
                .isEqualTo("zaokrąglij w dół ([Pula] × [Punkty ważone] ÷ suma po uczestnicy ([Punkty ważone]))");

        assertThat(author.follow("#step-akcje .up-button").text("#step-akcje .error"))
                .contains("późniejszy krok");
        assertThat(usable(author.follow("#step-akcje .down-button")).has("#unfinished"))
                .isFalse();
    }

    private static void keys(Chromium browser, CharSequence... keys) {
        Stream.of(keys)
                .forEach(key -> browser.driver().switchTo().activeElement().sendKeys(key));
    }

    private Chromium lawyer(Service service, String name, Language language) {
        String token = service.admin()
                .body(Map.of("name", name, "role", "legal"))
                .post("/api/v1/tokens")
                .path("token");
        return new Chromium(service.url(), language, folder.resolve(language.tag())).signIn(token);
    }
}
