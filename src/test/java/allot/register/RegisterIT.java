package allot.register;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.testing.Chromium;
import allot.testing.OwnPlans;
import allot.testing.Rules;
import allot.testing.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The register on the packaged jar. One server serves every story, and each has a plan and a class of its own. */
class RegisterIT {
    @TempDir
    static Path folder;

    private static RegisterServer server;

    @BeforeAll
    static void start() throws IOException {
        Path rules = folder.resolve("rules");
        Rules.write(Rules.plan("sfinks-2018").plan().revision(), rules);
        Rules.write(OwnPlans.book(OwnPlans.pattern("options")).plan().revision(), rules);
        Rules.write(PagesAfterASplit.plan(), rules);
        Rules.write(CorrectionsUnderNewRules.plan(), rules);
        server = new RegisterServer(Service.start(folder.resolve("data"), Map.of("ALLOT_RULES", rules.toString())));
    }

    @AfterAll
    static void stop() throws IOException {
        server.service().close();
    }

    @Test
    void anAdministratorRunsProgrammesInTheBrowser() throws IOException {
        try (Chromium browser = new Chromium(server.service().url(), Language.EN, folder)) {
            browser.signIn(server.token(Map.of("name", "Olga", "role", "operator")));
            new SfinksInTheBrowser(server, browser, folder).goThrough();
            new PagesAfterASplit(server, browser).goThrough();
        }
    }

    @Test
    void aSystemEntersDecisionsAndFollowsTheRegister() {
        new OptionsByApi(server).goThrough();
    }

    @Test
    void whoeverPublishesOrCorrectsIsToldWhatNewRulesChange() {
        new CorrectionsUnderNewRules(server).goThrough();
    }

    @Test
    void theApiCanBeTriedInTheBrowser() {
        try (Chromium browser = new Chromium(server.service().url(), Language.EN, folder)) {
            assertThat(browser.open("/q/swagger-ui").path()).startsWith("/sign-in");
            browser.signIn(server.token(Map.of("name", "Iga", "role", "operator")))
                    .open("/q/swagger-ui");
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
}
