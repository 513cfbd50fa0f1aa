package allot.files.imports.prices;

import static allot.files.imports.prices.Quotes.POLISH;
import static allot.files.imports.prices.Quotes.close;
import static allot.files.imports.prices.Quotes.compact;
import static allot.files.imports.prices.Quotes.daily;
import static allot.files.imports.prices.Quotes.exchange;
import static allot.files.imports.prices.Quotes.mean;
import static allot.files.imports.prices.Quotes.stooq;
import static allot.files.imports.roster.Rosters.codes;
import static allot.files.imports.roster.Rosters.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Refusal;
import allot.files.imports.Notes;
import allot.plan.Field;
import allot.testing.Rules;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceImportTest {
    private static final String FROM = "2020-07-01";
    private static final String TO = "2020-12-31";
    private static final String MONDAY = "2020-07-06";
    private static final String TUESDAY = "2020-07-07";

    /** 23 weekdays of July at 0.415 and 108 later ones at 0.5, up to 30 December: 63.545 / 131. */
    @Test
    void averagesClosingPricesInEveryLayout() {
        String last = "2020-12-30";
        String bossa = daily(
                "<TICKER>,<DTYYYYMMDD>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>",
                FROM,
                last,
                day -> "WISLA," + compact(day) + ",0.40,0.60,0.30," + close(day) + ",7");
        String polish = daily(POLISH, "2020-01-02", last, day -> day + ";0.4;0.6;0.3;" + close(day) + ";900");
        String headerless = bossa.substring(bossa.indexOf('\n') + 1);

        for (String file : List.of(stooq("2020-06-01", last), bossa, headerless, polish, polish.replace('.', ','))) {
            MeanPrice mean = mean(FROM, TO, "close", file);

            assertThat(mean.days()).isEqualTo(131);
            assertThat(mean.average()).hasToString("0.485076335878");
            assertThat(codes(mean.notes())).containsExactly("closing-prices");
        }
    }

    /** The days cost 2 and 3. Weighting the whole period by volume would give 2.9. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Data;Zamknięcie;Wolumen;Obrót           ~ 2,2;1 000;2 000,00 ~ 3,1;9 000;27 000,00
            Data;Zamknięcie;Wolumen;Obrót           ~ 2,2;1.000;2        ~ 3,1;9.000;27
            Data;Wolumen;Wartość obrotu (w tys. zł) ~ 1000;2             ~ 9000;27
            Date;Volume;Turnover PLN                ~ 1000;2000          ~ 9000;27000
            Data;Kurs średni;Zamknięcie             ~ 2,00;2,2           ~ 3,00;3,1
            """)
    void eachDayCountsOnceWhateverItsVolume(String header, String monday, String tuesday) {
        MeanPrice mean = mean(MONDAY, TUESDAY, null, header + "\n07.07.2020;" + tuesday + "\n06.07.2020;" + monday);

        assertThat(mean.average()).hasToString("2.500000000000");
        assertThat(mean.basis().key()).isEqualTo("volume-weighted");
        assertThat(mean.notes().warnings()).isEmpty();
    }

    @Test
    void joinsTheExchangesFilesAndLeavesOutADayWithoutTrades() {
        PriceImport prices = new PriceImport(PriceQuery.of(MONDAY, "2020-07-09", null, "plwisla00012"));
        prices.add("a.xls", exchange(MONDAY, 3000, 7));
        prices.add("b.xls", exchange(TUESDAY, 0, 0));
        prices.add("c.xls", exchange("2020-07-09", 3000, 8));
        prices.add("c (1).xls", exchange("2020-07-09", 3000, 8));
        MeanPrice mean = prices.mean();

        assertThat(mean.days()).isEqualTo(2);
        assertThat(mean.average()).hasToString("2.500000000000");
        assertThat(codes(mean.notes())).containsExactly("repeated-days", "days-missing");
        assertThat(mean.notes().warnings().get(1).message().en()).contains("2020-07-08");
        assertThat(mean.notes().columns().get(11).reading().en()).isEqualTo("Turnover: in thousands of złoty");
    }

    @Test
    void warnsWhenRoundedTurnoverImpliesAnImpossiblePrice() {
        PriceImport prices = new PriceImport(PriceQuery.of(MONDAY, MONDAY, null, "Odra"));
        prices.add("", exchange(MONDAY, 3000, 7));

        assertThat(prices.mean().notes().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en()).contains("17.50 > 17.00"));
    }

    @ParameterizedTest
    @CsvSource({",several-instruments,'ODRA, WISLA'", "wisa,unknown-instrument,WISLA"})
    void needsToKnowWhichInstrumentIsMeant(String instrument, String code, String hint) {
        PriceImport prices = new PriceImport(PriceQuery.of(MONDAY, MONDAY, null, instrument));
        Refusal refusal = refusal(() -> prices.add("day.xls", exchange(MONDAY, 3000, 7)));

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.detail().en()).startsWith("day.xls: ").contains(hint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20200706.0", "20\u00a0200\u00a0706", "20.200.706", "44018"})
    void readsADownloadThatASpreadsheetHasSavedAgain(String day) {
        MeanPrice mean =
                mean(MONDAY, MONDAY, "close", "Ticker;Date;Close\n;-;PLN\nTOTAL;" + day + ";2,5\nSuma;40401412;2,5");

        assertThat(mean.average()).isEqualByComparingTo("2.5");
        assertThat(mean.notes().skippedRows()).extracting(Notes.SkippedRow::row).containsExactly(2, 4);
    }

    @Test
    void aPlansSchemaSaysWhichFactIsAPriceAndOverWhichDays() {
        Map<String, Field> facts =
                Rules.plan("sfinks-2018").plan().kind("allocation").facts().fields();
        PriceFact price = PriceFact.in(facts.get("results")).orElseThrow();

        assertThat(price.names()).containsExactly("year", "averagePrice", "priceBasis");
        assertThat(price.query(2020, PriceQuery.Basis.CLOSE, null)).isEqualTo(PriceQuery.of(FROM, TO, "close", null));
        assertThat(PriceFact.in(facts.get("participants"))).isEmpty();
    }

    @Test
    void doesNotMixTheFilesOfTwoCompanies() {
        PriceImport prices = new PriceImport(PriceQuery.of(MONDAY, TUESDAY, "close", null));
        prices.add("a", stooq(MONDAY, MONDAY).getBytes(UTF_8));
        prices.add("b", stooq(TUESDAY, TUESDAY).replace("WSL", "ODR").getBytes(UTF_8));

        assertThat(refusal(prices::mean).code()).isEqualTo("several-instruments");
    }

    @Test
    void refusesAFileWithoutTurnoverAndOffersClosingPrices() {
        Refusal refusal = refusal(() -> mean(FROM, TO, null, stooq(FROM, TO)));

        assertThat(refusal.code()).isEqualTo("no-turnover");
        assertThat(refusal.detail().en()).contains("basis=close");
    }

    @ParameterizedTest
    @CsvSource({
        "2020-01-02, 2020-10-09, last day present is 9 October 2020",
        "2020-01-02, 2020-12-23, last day present is 23 December 2020",
        "2019-01-02, 2019-12-30, last day present is 30 December 2019",
        "2020-07-06, 2021-01-29, first day present is 6 July 2020"
    })
    void refusesAFileThatDoesNotCoverThePeriod(String first, String last, String cause) {
        assertThat(refusal(() -> mean(FROM, TO, null, stooq(first, last)))
                        .detail()
                        .en())
                .contains(cause);
    }

    @Test
    void warnsOfAGapAndOfAdjustedPrices() {
        String file = stooq(FROM, TO).replaceAll("WSL,D,202009.*\r\n", "").replace(",900,", ",902.67096,");
        Notes notes = mean(FROM, TO, "close", file).notes();

        assertThat(codes(notes)).containsExactly("closing-prices", "adjusted-prices", "days-missing");
        assertThat(notes.warnings().get(2).message().en()).contains("2020-09-01 – 2020-09-30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Przekroczony limit pobran                                        ~ not-quotes        ~ Przekroczony limit
            id;role|a;staff                                                  ~ not-quotes        ~ id | role
            Date;Close                                                       ~ no-rows           ~ no quotes
            Date;Close|2020-06-28;1|2020-07-05;1|2020-07-12;1                ~ not-daily         ~ weekly
            Date;Close|2020-05-29;1|2020-06-30;1|2020-07-31;1                ~ not-daily         ~ monthly
            Date;Per;Close|2020-07-06;5;1                                    ~ not-daily         ~ "5"
            Date;VWAP|2020-07-06;1                                           ~ no-closing-prices ~ closing
            Date;Close;Volume|2020-07-06;1;0                                 ~ no-trades         ~ No shares
            Date;Close|2020-07-06;1|2020-07-06;2                             ~ invalid-cells     ~ given twice
            Date;Close|2020-07-06;2.955                                      ~ invalid-cells     ~ ambiguous
            Date;Close|2020-07-06;-2                                         ~ invalid-cells     ~ negative
            Date;Close;Volume|2020-07-06;;5                                  ~ invalid-cells     ~ above 0
            Date;Close|2020-07-06;1|2020-02-30;1                             ~ invalid-cells     ~ Row 3, column A
            Date;Close;Currency|2020-07-06;1;EUR                             ~ invalid-cells     ~ in złoty
            Date,Close|2020-07-06,2,68                                       ~ invalid-cells     ~ more cells
            """)
    void refusesWhatIsNotDailyQuotesInZloty(String rows, String code, String cause) {
        Refusal refusal = refusal(() -> mean(MONDAY, MONDAY, "close", rows.replace('|', '\n')));

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.detail().en()).contains(cause);
    }

    @Test
    void neverGuessesTheUnitOfTurnoverSilently() {
        assertThat(codes(mean(MONDAY, MONDAY, null, "Data;Wolumen;Obrót\n2020-07-06;10;20")
                        .notes()))
                .containsExactly("turnover-unit-assumed");
        assertThat(refusal(() -> mean(MONDAY, MONDAY, null, "Data;Kurs;Wolumen;Obrót (zł)\n2020-07-06;2;1000;2"))
                        .detail()
                        .en())
                .contains("the prices show it to be in thousands");
    }

    @ParameterizedTest
    @CsvSource({",2020-12-31,", "2020-07-01,2020-02-30,", "2020-07-01,2020-06-30,", "2020-07-01,2020-12-31,open"})
    void refusesAQuestionThatMakesNoSense(String from, String to, String basis) {
        assertThat(refusal(() -> PriceQuery.of(from, to, basis, null)).code()).isEqualTo("invalid-parameter");
    }

    @Test
    void takesALimitedNumberOfFiles() {
        PriceImport prices = new PriceImport(PriceQuery.of(MONDAY, MONDAY, "close", null));
        byte[] file = stooq(MONDAY, MONDAY).getBytes(UTF_8);
        for (int i = 0; i < PriceImport.MOST_FILES; i++) {
            prices.add("", file);
        }

        assertThat(refusal(() -> prices.add("", file)).reason()).isEqualTo(Refusal.Reason.TOO_LARGE);
    }
}
