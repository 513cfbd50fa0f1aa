package allot.web.examples;

import static allot.testing.WordFiles.paragraph;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.files.report.Download;
import allot.testing.Chromium;
import allot.testing.Rules;
import allot.testing.Service;
import allot.testing.WordFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lawyer enters a regulation and its example for the starter plan, answers a proposed case, and reads the review. */
class ProofPagesIT {
    private static Chromium usable(Chromium browser) {
        assertThat(browser.width(390).barriers()).isEmpty();
        assertThat(browser.width(1280).barriers()).isEmpty();
        return browser;
    }

    @Test
    void aPlanIsHeldToItsRegulation(@TempDir Path folder) throws IOException {
        Chromium.requireInstalled();
        Path rules = Rules.write(Rules.fourthPlan(), folder.resolve("rules"));
        try (Service service = Service.start(folder.resolve("data"), Map.of("ALLOT_RULES", rules.toString()))) {
            String token = service.admin()
                    .body(Map.of("name", "Anna", "role", "legal"))
                    .post("/api/v1/tokens")
                    .path("token");
            byte[] starter = service.admin()
                    .noContentType()
                    .get("/drafts/upload/starter")
                    .asByteArray();
            String id = service.as(token)
                    .contentType(Download.WORKBOOK)
                    .body(starter)
                    .post("/api/v1/drafts?reason=Ours")
                    .path("id");
            try (Chromium browser = new Chromium(service.url(), Language.EN, folder.resolve("browser")).signIn(token)) {
                clauses(browser.open("/drafts/" + id + "/clauses"), folder);
                example(browser.follow("#examples-tab"), folder);
                proposal(browser);

                usable(browser.follow("#review"));
                assertThat(browser.text("#new-plan")).contains("Example S.A.");
                assertThat(browser.text("#unreached"))
                        .contains("Leavers, row 2")
                        .doesNotContain("Scale, row 1");
                assertThat(browser.text("#uncited summary")).endsWith("1");
            }
        }
    }

    private static void clauses(Chromium browser, Path folder) throws IOException {
        String first = IntStream.rangeClosed(1, 7)
                .mapToObj(i -> paragraph(1, 0, "Provision " + i))
                .collect(Collectors.joining());
        Path file = Files.write(
                folder.resolve("regulation.docx"),
                WordFiles.docx(first
                        + paragraph(1, 0, "Final provisions")
                        + paragraph(1, 1, "Polish law applies. 2. Heirs &lt;b&gt;inherit.")
                        + paragraph(1, 0, "Signed")
                        + paragraph(1, 0, "For the board.")));
        usable(browser.follow("#enter")).upload("#file", file).follow("#read");
        assertThat(browser.value("#id-8")).isEqualTo("8.1");

        browser.driver().executeScript("document.getElementById('text-8').setSelectionRange(20, 20)");
        usable(browser.follow("#split-8"))
                .follow("#join-11")
                .type("#id-10", "8.2")
                .follow("#save");
        assertThat(browser.text("#errors")).contains("Two clauses have the number 8.2.");
        browser.click("#out-10").follow("#save");
        assertThat(browser.text("#clauses"))
                .contains("Heirs <b>inherit.", "Leavers, rows 2, 4")
                .doesNotContain("Signed");

        usable(browser.follow("#only-uncited").click("[name=clause][value='8.1']"))
                .type("#note", "It decides nothing.")
                .follow("#save-note");
        assertThat(browser.texts("#clauses tbody th")).containsExactly("8.2");
    }

    private static void example(Chromium browser, Path folder) throws IOException {
        Path people = Files.writeString(folder.resolve("people.csv"), "Id,Group,Points\nola,board,1\npiotr,staff,1\n");
        usable(browser)
                .follow("#add-allocation")
                .type("#name", "Annex 1")
                .choose("[name='/period']", "2026")
                .type("[name='/asOf']", "2027-06-01");
        browser.type("[name='/years/0/year']", "2026")
                .type("[name='/years/0/plannedEbitda']", "1000")
                .type("[name='/years/0/ebitda']", "800");
        browser.upload("#roster-file", people).follow("#import-roster");
        assertThat(browser.texts("#people-answers tbody th")).containsExactly("ola", "piotr");

        browser.type("#person-0-warrants", "many")
                .choose("#line-2-step", "partEarned")
                .type("#line-2-for", "2026")
                .type("#line-2", "50%")
                .follow("#save");
        assertThat(usable(browser).has("#person-0-warrants-error")).isTrue();
        browser.type("#person-0-warrants", "16,667").follow("#save");
        assertThat(usable(browser).text("#verdict .differs"))
                .contains("Warrants (ola)", "16,667", "16,666", "round down");

        browser.type("#person-0-warrants", "16 666").follow("#language").follow("#save");
        assertThat(browser.text("#verdict-title")).isEqualTo("Plan daje tę samą odpowiedź");
        assertThat(browser.text("#verdict")).contains("Part earned (2026)");
    }

    private static void proposal(Chromium browser) {
        usable(browser.follow("#proposals")).follow("#next");
        assertThat(browser.has("#verdict")).isFalse();
        assertThat(browser.value("#person-0-warrants")).isEmpty();
        assertThat(browser.value("[name='/years/0/ebitda']")).isEqualTo("23 999 999,99");

        usable(browser).type("#person-0-warrants", "0").follow("#save");
        assertThat(browser.has("#verdict.agrees")).isTrue();
        assertThat(browser.follow("#next").value("[name='/years/0/ebitda']")).isEqualTo("24 000 000");
        browser.follow("#language");
    }
}
