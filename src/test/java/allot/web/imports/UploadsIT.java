package allot.web.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.files.sheet.Spreadsheet;
import allot.testing.Chromium;
import allot.testing.Http;
import allot.testing.Rules;
import allot.testing.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both uploads of the form, in a real browser. */
class UploadsIT {
    private static final Path POLISH_LIST = Path.of("src/test/resources/rosters/polish-excel.csv");

    private static Service service;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data, @TempDir Path rules) throws IOException {
        Chromium.requireInstalled();
        Rules.write(Rules.fourthPlan(), rules);
        Rules.write(Rules.plan("sfinks-2018").plan().revision(), rules);
        service = Service.start(data, Map.of("ALLOT_RULES", rules.toString()));
    }

    @AfterAll
    static void stop() throws IOException {
        if (service != null) {
            service.close();
        }
    }

    @Test
    void whatBelongsToOnePeriodDoesNotTravelToTheNext() {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            String recorded = browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/sfinks-2018/decide/allocation?example=true")
                    .follow("#try")
                    .follow("#record")
                    .path();

            browser.follow("#reuse")
                    .type("#fact-participants-0-sickOrUnpaidDays", "3")
                    .follow("[value='add:/participants']")
                    .choose("#fact-period", "2018")
                    .follow("#try");
            assertThat(browser.text("#fact-participants-2-sickOrUnpaidDays-error"))
                    .contains("24 was given for 2019");
            assertThat(browser.value("#fact-participants-2-sickOrUnpaidDays")).isEmpty();
            assertThat(browser.value("#fact-participants-0-sickOrUnpaidDays")).isEqualTo("3");
            assertThat(browser.texts("#period-question .check"))
                    .singleElement()
                    .asString()
                    .startsWith("As of");
            assertThat(browser.barriers()).isEmpty();
            assertThat(browser.click("#period-question input")
                            .follow("#settle-period")
                            .value("#fact-asOf"))
                    .isNotEmpty();
            assertThat(browser.type("#fact-participants-2-sickOrUnpaidDays", "24")
                            .follow("#try")
                            .has("#fact-participants-2-sickOrUnpaidDays-error"))
                    .isFalse();

            browser.open(recorded)
                    .follow("#correct")
                    .choose("#fact-period", "2018")
                    .follow("#try");
            assertThat(browser.value("#fact-participants-2-sickOrUnpaidDays")).isEqualTo("24");
            assertThat(browser.text("main")).contains("You are correcting a decision for 2019");
            assertThat(browser.has("#record")).isFalse();
        }
    }

    @Test
    void afterSigningOutBackShowsNoTrial() {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/sfinks-2018/decide/allocation?example=true")
                    .follow("#try");
            assertThat(browser.driver().getPageSource()).contains("Łukasz Próbny");

            browser.follow("#sign-out").driver().navigate().back();

            assertThat(browser.driver().getPageSource()).doesNotContain("Łukasz Próbny");
        }
    }

    @Test
    void aListFillsTheTableAndNothingTypedIsLost() throws IOException {
        try (Chromium browser = new Chromium(service.url(), Language.PL, folder)) {
            browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/" + Rules.FOURTH_PLAN + "/decide/allocation")
                    .type("#fact-asOf", "jeszcze nie wiem")
                    .type("#fact-participants-0-id", "z9");
            assertThat(Spreadsheet.read(browser.download("#roster-template"))
                            .sheets()
                            .get(0)
                            .name())
                    .isEqualTo("Uczestnicy");

            browser.upload("#roster-file", file("id;role;since;points\n<b>x</b>;<i>szef</i>;2012-02-30;1"))
                    .follow("#import-roster");
            assertThat(browser.texts(".preview.bad li")).hasSize(2);
            assertThat(browser.text(".preview.bad")).contains("Wiersz 2, kolumna B (role): „<i>szef</i>”");

            browser.upload("#roster-file", POLISH_LIST).follow("#try");
            assertThat(browser.text(".preview"))
                    .contains("polish-excel.csv: 4", "(1): z9", "liczby z przecinkiem dziesiętnym", "podsumowanie");
            assertThat(browser.value("#fact-asOf")).isEqualTo("jeszcze nie wiem");
            assertThat(browser.value("#fact-participants-3-points")).isEqualTo("1 250,25");
            assertThat(browser.barriers()).isEmpty();
            assertThat(browser.width(390).barriers()).isEmpty();

            browser.upload("#roster-file", file("id;role;since;points\np3;staff;2010-01-25;7"))
                    .follow("#import-roster");
            assertThat(browser.value("#fact-participants-3-points")).isEqualTo("7");
            assertThat(browser.value("#fact-participants-3-exitOn")).isEqualTo("30.09.2011");

            browser.upload("#roster-file", POLISH_LIST)
                    .click("#roster-replaces")
                    .follow("#import-roster");
            assertThat(browser.texts("#fact-participants-table tbody tr")).hasSize(4);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void closingPricesMustBeAcceptedAndTheDecisionWarnsOfThem() throws IOException {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/sfinks-2018/decide/allocation?example=true")
                    .type("#fact-results-2-averagePrice", "");

            browser.upload("#fact-results-quotes", quotes("Date;Close;Volume", ";4.75;100"))
                    .follow("#fact-results-import");
            assertThat(browser.text(".preview.warn")).contains("2019: 4.75 zł", "Not entered yet");
            assertThat(browser.value("#fact-results-2-averagePrice")).isEmpty();
            assertThat(browser.barriers()).isEmpty();

            browser.follow("#fact-results-accept");
            assertThat(browser.value("#fact-results-2-averagePrice")).isEqualTo("4.75");
            assertThat(browser.follow("#try").text("main")).containsIgnoringCase("closing prices");

            browser.followWords("Change")
                    .type("#fact-results-years", "2018, 2019")
                    .upload("#fact-results-quotes", quotes("Date;Close;Volume;Turnover", ";4.75;100;450"))
                    .follow("#fact-results-import");
            assertThat(browser.text(".preview.bad")).contains("2018: no price", "first day present is 1 July 2019");
            assertThat(browser.value("#fact-results-1-averagePrice")).isEqualTo("3.45");
            assertThat(browser.value("#fact-results-2-averagePrice")).isEqualTo("4.5");
            assertThat(browser.value("#fact-results-2-priceBasis")).isEqualTo("volume-weighted");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void theWarningsOfBothImportsReachTheDecisionAndSurviveAChange() throws IOException {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            Path jumping = file(Files.readString(quotes("Date;Close;Volume", ";4.75;100"))
                    .replace("2019-08-01;4.75", "2019-08-01;475"));
            browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/sfinks-2018/decide/allocation?example=true")
                    .type("#fact-results-years", "2019")
                    .upload("#fact-results-quotes", jumping)
                    .follow("#fact-results-import")
                    .follow("#fact-results-accept");
            assertThat(browser.text("#import-warnings")).contains("2019-08-01");
            assertThat(browser.barriers()).isEmpty();
            assertThat(browser.follow("#try").text("#warnings")).contains("Import of prices", "2019-08-01");

            browser.followWords("Change")
                    .upload(
                            "#roster-file",
                            file("id;role;since;programmePercent;exitOn\nz9;staff;2010-01-01;0;9999-12-31"))
                    .follow("#import-roster");
            assertThat(browser.follow("#try").text("#warnings")).contains("2019-08-01", "Import of participants", "E2");

            browser.followWords("Change").click("#import-warnings input");
            assertThat(browser.follow("#try").text("#warnings")).contains("E2").doesNotContain("2019-08-01");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void aPriceThatWasReadIsAcceptedOrDeclinedAndItsDoubtsReachTheDecision() throws IOException {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            Path foreign = file(Files.readString(quotes("Date;Close;Volume;Name", ";4.75;100;ODRA"))
                    .replaceAll("2019-09-1.*\n", ""));
            browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/sfinks-2018/decide/allocation?example=true")
                    .type("#fact-results-years", "2019")
                    .upload("#fact-results-quotes", foreign)
                    .follow("#fact-results-import")
                    .follow("#try");
            assertThat(browser.text(".preview.warn")).contains("are not in the table", "2019: 4.75");

            assertThat(browser.follow("#fact-results-accept").follow("#try").text("#warnings"))
                    .contains("are of ODRA", "2019-09-10");

            browser.open("/plans/sfinks-2018/decide/allocation?example=true")
                    .type("#fact-results-years", "2019")
                    .upload("#fact-results-quotes", foreign)
                    .follow("#try")
                    .follow("#fact-results-decline");
            assertThat(browser.follow("#try").text("main")).contains("Record").doesNotContain("ODRA", "4.75");
        }
    }

    @Test
    void aNumberedListGivesNobodyAnothersExit() throws IOException {
        try (Chromium browser = new Chromium(service.url(), Language.EN, folder)) {
            String header = "Lp.;name;role;since;points";
            browser.signIn(Http.ADMIN_TOKEN)
                    .open("/plans/" + Rules.FOURTH_PLAN + "/decide/allocation")
                    .upload(
                            "#roster-file",
                            file(header + ";exitGround;exitOn\n1;Anna Dawna;staff;2010-01-25;7;death;2025-03-31"))
                    .follow("#import-roster")
                    .upload(
                            "#roster-file",
                            file(header + "\n1;Anna Nowa;staff;2010-01-25;5\n2;Anna Dawna;staff;2010-01-25;7"))
                    .follow("#import-roster");
            assertThat(browser.text(".preview.bad")).contains("may stand for other people in the table: 1.");
            assertThat(browser.value("#fact-participants-0-name")).isEqualTo("Anna Dawna");

            browser.upload("#roster-file", file(header + "\n1;Dawna Anna;staff;2010-01-25;9"))
                    .follow("#import-roster");
            assertThat(browser.value("#fact-participants-0-points")).isEqualTo("9");
            assertThat(browser.value("#fact-participants-0-exitOn")).isEqualTo("2025-03-31");
        }
    }

    private Path quotes(String header, String figures) throws IOException {
        return file(LocalDate.of(2019, 7, 1)
                .datesUntil(LocalDate.of(2019, 12, 31))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(day -> day + figures)
                .collect(Collectors.joining("\n", header + "\n", "")));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "upload", ".csv"), text, UTF_8);
    }
}
