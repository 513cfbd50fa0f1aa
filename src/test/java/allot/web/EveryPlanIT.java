package allot.web;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Language;
import allot.plan.Plan;
import allot.testing.Chromium;
import allot.testing.Cohorts;
import allot.testing.Http;
import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages know no plan, so each plan that is shipped must be tried on them. */
class EveryPlanIT {

    private static Service service;

    /** A name of a fact, a place in a sentence or a function of FEEL that has not been put into words. */
    private static final Pattern CODE =
            Pattern.compile("\\b[a-z]{2,}[A-Z][a-z]+|[{}]|\\b(floor|min|max)\\(|\\bnull\\b");

    @BeforeAll
    static void start(@TempDir Path data) {
        Chromium.requireInstalled();
        service = Service.start(data, Map.of());
    }

    @AfterAll
    static void stop() throws IOException {
        if (service != null) {
            service.close();
        }
    }

    /** Each language is seen at one width, which halves the time. Polish words are the longer. */
    @ParameterizedTest
    @CsvSource({"EN, 1280", "PL, 360"})
    void everyPageIsInWordsAndAccessible(Language language, int width, @TempDir Path folder) {
        try (Chromium browser = new Chromium(service.url(), language, folder)) {
            SoftAssertions all = new SoftAssertions();
            Consumer<Chromium> check = page -> {
                all.assertThat(page.has("#problem, #errors")).as(page.path()).isFalse();
                all.assertThat(CODE.matcher(page.text("main")).results().map(MatchResult::group))
                        .as(page.path())
                        .isEmpty();
                all.assertThat(page.barriers()).isEmpty();
            };
            browser.width(width).signIn(Http.ADMIN_TOKEN);
            Stream.of("/", "/decisions", "/log", "/access").map(browser::open).forEach(check);
            Rules.all().forEach(book -> visit(browser, book.plan(), check));
            all.assertThat(browser.consoleErrors()).isEmpty();
            all.assertAll();
        }
    }

    @Test
    void anAnswerOfNoIsGivenWithItsReason(@TempDir Path folder) {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            browser.signIn(Http.ADMIN_TOKEN).open(Links.decide("aplisens-2011", "subscription") + "?example=true");
            browser.type("#fact-asOf", "2019-01-02").follow("#try");
            assertThat(browser.text("#result .down")).isEqualTo("no");
            assertThat(browser.text("#result .because")).contains("too late");
        }
    }

    @Test
    void aRecordedDecisionOpensFirstAndTriesTheOtherReadingsAfterwards(@TempDir Path folder) {
        ObjectNode facts = Cohorts.allocation(Cohorts.APLISENS, 1, 35);
        // A person's page has only the readings on which their own steps rest.
        facts.withObject("/participants/0")
                .put("exitGround", "company-notice")
                .put("exitOn", facts.path("period").asText() + "-09-30");
        String decision = Links.decision(service.admin()
                .body(Json.bytes(facts))
                .post("/api/v1/plans/aplisens-2011/decisions/allocation")
                .path("id"));
        String verdict = "would change the result";
        assertThat(service.admin().get(decision).asString())
                .contains("followed", decision + "?alternatives=true")
                .doesNotContain(verdict, "same result");
        assertThat(service.admin().get(decision + "?alternatives=true").asString())
                .contains(verdict);
        service.admin().get(decision + "/readings?participant=nobody").then().statusCode(404);

        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            browser.width(360).signIn(Http.ADMIN_TOKEN).open(decision).await("#readings .badge.warn");
            assertThat(browser.text("#readings")).contains(verdict);

            browser.open(decision + "/story?participant=p0").await("#readings .badge.warn");
            assertThat(browser.texts("#readings tbody th"))
                    .isNotEmpty()
                    .allMatch(who -> who.contains("Przykładowa 0,"));
            assertThat(browser.click("[data-unfold]").barriers()).isEmpty();
            assertThat(browser.driver().executeScript("""
                            return [...document.querySelectorAll('.story .scroll')]
                                .map(table => table.scrollWidth > table.clientWidth)
                            """))
                    .asInstanceOf(InstanceOfAssertFactories.LIST)
                    .containsOnly(false);
        }
    }

    private static void visit(Chromium browser, Plan plan, Consumer<Chromium> check) {
        for (String page : List.of("/clauses", "/tables", "/readings", "/scenarios", "/usage", "")) {
            check.accept(browser.open(Links.plan(plan.id()) + page));
        }
        assertThat(browser.has(".chart .curve")).as("a curve of " + plan.id()).isTrue();
        for (String kind : plan.kinds().keySet()) {
            check.accept(browser.open(Links.decide(plan.id(), kind) + "?example=true"));
            check.accept(browser.follow("#try"));
            if (browser.has("#award-list")) {
                check.accept(browser.follow("#award-list .person"));
                check.accept(browser.follow("#what-if"));
            }
        }
    }
}
