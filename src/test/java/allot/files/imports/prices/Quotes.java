package allot.files.imports.prices;

import static java.nio.charset.StandardCharsets.UTF_8;

import allot.testing.Workbooks;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Invented quotes in the layouts of real downloads. */
public final class Quotes {
    static final String STOOQ = "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>,<OPENINT>";
    static final String POLISH = "Data;Otwarcie;Najwyzszy;Najnizszy;Zamkniecie;Wolumen";

    private Quotes() {}

    /** A row for each weekday, both ends included. */
    static String daily(String header, String first, String last, Function<LocalDate, String> row) {
        return LocalDate.parse(first)
                .datesUntil(LocalDate.parse(last).plusDays(1))
                .filter(day -> !Completeness.isWeekend(day))
                .map(row)
                .collect(Collectors.joining("\r\n", header + "\r\n", "\r\n"));
    }

    /** Closes at 0.415 in July and at 0.5 in any other month. */
    public static String stooq(String first, String last) {
        return daily(
                STOOQ, first, last, day -> "WSL,D," + compact(day) + ",000000,0.4,0.6,0.3," + close(day) + ",900,0");
    }

    static String close(LocalDate day) {
        return day.getMonthValue() == 7 ? "0.415" : "0.5";
    }

    static String compact(LocalDate day) {
        return day.toString().replace("-", "");
    }

    /** The exchange's export of one session: all shares, with turnover in thousands. */
    public static byte[] exchange(String day, int volume, Number turnover) {
        return Workbooks.XLS.of(List.of(
                List.of(
                        "Data",
                        "Nazwa",
                        "ISIN",
                        "Waluta",
                        "Kurs otwarcia",
                        "Kurs max",
                        "Kurs min",
                        "Kurs zamknięcia",
                        "Zmiana",
                        "Wolumen",
                        "Liczba Transakcji",
                        "Obrót",
                        "Wartość otwartych pozycji"),
                List.of(day, "ODRA", "PLODRA000011", "PLN", 17, 17, 17, 17, -1.5, 4, 4, 0.07, 0),
                List.of(day, "WISLA", "PLWISLA00012", "PLN", 2.125, 3, 2, 2.955, 0, volume, 9, turnover, 0)));
    }

    static MeanPrice mean(String from, String to, String basis, String file) {
        PriceImport prices = new PriceImport(PriceQuery.of(from, to, basis, null));
        prices.add("", file.getBytes(UTF_8));
        return prices.mean();
    }
}
