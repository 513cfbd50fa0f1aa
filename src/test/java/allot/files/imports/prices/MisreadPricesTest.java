package allot.files.imports.prices;

import static allot.files.imports.prices.Quotes.mean;
import static allot.files.imports.roster.Rosters.codes;
import static allot.files.imports.roster.Rosters.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.files.imports.Misread;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadPricesTest {
    private static final String MONDAY = "2020-07-06";
    private static final String TUESDAY = "2020-07-07";
    private static final String FRIDAY = "2020-07-10";

    @ParameterizedTest
    @CsvSource({
        "prices-yfinance.csv, 12.34, 5,",
        "prices-yfinance-history.csv, 12.34, 5,",
        "prices-investing-pl.csv, 12.34, 5,",
        "prices-closing-header.csv, 12.34, 5,",
        "prices-yahoo-null.csv, 12.3625, 4, days-without-price",
        "prices-100x.csv, 254.89, 5, price-jump"
    })
    void readsEachSitesDownload(String file, String average, int days, @Nullable String warning) {
        MeanPrice mean = read(Misread.file(file), FRIDAY, "close", null);

        assertThat(mean.average()).isEqualByComparingTo(average);
        assertThat(mean.days()).isEqualTo(days);
        assertThat(mean.importWarnings())
                .extracting(carried -> carried.code() + carried.message().en().contains(": 2020-07-08"))
                .isEqualTo(warning == null ? List.of() : List.of(warning + true));
    }

    @Test
    void refusesAnotherCurrencyWhereverItIsStated() {
        List<byte[]> files = List.of(
                Misread.file("prices-vwap-euro.csv"),
                "Date;VWAP $\n2020-07-06;2".getBytes(UTF_8),
                "Date;VWAP;Close (CZK)\n2020-07-06;2;2".getBytes(UTF_8),
                "Date;VWAP\n;EUR\n2020-07-06;2".getBytes(UTF_8),
                Workbooks.XLS.of(List.of(List.of("Date", "VWAP"), List.of(MONDAY, new Shown(2, "0.00\\ [$€-1]")))));

        assertThat(files)
                .allSatisfy(file -> assertThat(refusal(() -> read(file, MONDAY, null, null))
                                .detail()
                                .en())
                        .contains("must be in złoty"));
        assertThat(codes(mean(MONDAY, MONDAY, null, "Currency in USD\nDate;VWAP\n2020-07-06;2")
                        .notes()))
                .containsExactly("unit-in-title");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Kurs średni (gr);Kurs max (gr)    ~ 1234;1300
            Obrót (zł);Wolumen (tys. szt.)    ~ 24680;2
            Obrót (gr);Wolumen;Kurs           ~ 2468;2;12
            """)
    void convertsGroszeAndThousands(String header, String figures) {
        MeanPrice mean = mean(MONDAY, MONDAY, null, "Data;" + header + "\n" + MONDAY + ";" + figures);

        assertThat(mean.average()).isEqualByComparingTo("12.34");
        assertThat(mean.notes().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            0.00" tys. zł"   ~ 24.68
            #,##0,"tys. zł"  ~ 24680
            """)
    void aFormatMayStateTheScaleOrOnlyShowIt(String format, String turnover) {
        byte[] file = Workbooks.XLSX.of(List.of(
                List.of("Data", "Obrót", "Wolumen"),
                List.of(MONDAY, new Shown(new BigDecimal(turnover), format), 2000)));

        assertThat(read(file, MONDAY, null, null).average()).isEqualByComparingTo("12.34");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            2020-07-07;0.50 Dividend;;     ~ closing-prices
            2020-07-07;;0,50;Dywidenda     ~ closing-prices
            2020-07-07;2:1 Stock Splits;;  ~ closing-prices split-in-period
            """)
    void aDividendOrASplitIsNoSession(String row, String warnings) {
        String file = "Date;Open;Volume;Close\n2020-07-06;2;5;2\n" + row + "\n2020-07-07;2;5;2.5";
        MeanPrice mean = mean(MONDAY, TUESDAY, "close", file);

        assertThat(mean.average()).isEqualByComparingTo("2.25");
        assertThat(mean.notes().skippedRows()).hasSize(1);
        assertThat(String.join(" ", codes(mean.notes()))).isEqualTo(warnings);
    }

    @Test
    void takesOneTickerFromUnderAStackedHeader() {
        byte[] file =
                "Notowania\nTicker,A.WA,A.WA,B.WA,B.WA\nPrice,Close,Volume,Close,Volume\nDate,,,,\n2020-07-06,1.5,9,2.5,9"
                        .getBytes(UTF_8);

        assertThat(read(file, MONDAY, "close", "b.wa").average()).isEqualByComparingTo("2.5");
        assertThat(refusal(() -> read(file, MONDAY, "close", null)).code()).isEqualTo("several-instruments");
    }

    @Test
    void anHourInAnotherZoneIsNoCertainDay() {
        assertThat(refusal(() -> mean(MONDAY, MONDAY, "close", "Date;Close\n2020-07-05 22:00:00+00:00;2"))
                        .detail()
                        .en())
                .contains("zone");
    }

    private static MeanPrice read(byte[] file, String to, @Nullable String basis, @Nullable String instrument) {
        PriceImport prices = new PriceImport(PriceQuery.of(MONDAY, to, basis, instrument));
        prices.add("", file);
        return prices.mean();
    }
}
