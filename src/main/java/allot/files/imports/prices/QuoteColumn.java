package allot.files.imports.prices;

import allot.base.Bilingual;
import allot.files.imports.Lexicon;
import java.util.List;
import java.util.Locale;

/** The columns of a file of quotes, with the headers that the exchange, brokers and quote sites give them. */
enum QuoteColumn {
    DAY("Day", "Dzień", "date, data, dtyyyymmdd, data sesji, sesja, data notowania, session date, trade date"),
    TICKER("Ticker", "Skrót", "symbol, kod"),
    NAME("Instrument", "Instrument", "name, nazwa, walor, spółka, company, nazwa instrumentu"),
    ISIN("ISIN", "ISIN", "kod isin, isin code"),
    CURRENCY("Currency", "Waluta", "waluta notowania"),
    INTERVAL("Interval", "Interwał", "per"),
    OPEN("Opening price", "Kurs otwarcia", "open, opening, open price, otwarcie, cena otwarcia"),
    HIGH(
            "Highest price",
            "Kurs najwyższy",
            "high, highest, high price, max, najwyższy, kurs max, kurs maksymalny, maks, maksimum, maximum price"),
    LOW(
            "Lowest price",
            "Kurs najniższy",
            "low, lowest, low price, min, najniższy, kurs min, kurs minimalny, minimum, minimum price"),
    CLOSE(
            "Closing price",
            "Kurs zamknięcia",
            "close, closing, close price, close/last, last price, zamknięcie, zamkn, kurs zamkn, ostatni kurs, cena zamknięcia, last, ostatnio, price, kurs"),
    SPLIT("Stock splits", "Podział akcji", "splits, split, stock split, split ratio"),
    VOLUME("Volume", "Wolumen", "vol, wol, wolumen obrotu, wolumen obrotów, trade volume"),
    TURNOVER(
            "Turnover",
            "Obrót",
            "obroty, wartość obrotu, wartość obrotów, turnover value, value traded, value, wartość"),
    AVERAGE(
            "Volume-weighted price",
            "Kurs średni ważony",
            "vwap, average, avg, average price, daily average, weighted average price, volume-weighted average price, "
                    + "średnia, średni kurs, kurs średni, cena średnia, średnia cena, średnia ważona, średnia dzienna, "
                    + "średni kurs ważony, średnia cena ważona, kurs średni ważony wolumenem, "
                    + "średni kurs ważony wolumenem, średnia cena ważona wolumenem, średnia ważona wolumenem");

    /** Those that hold amounts of money. */
    static final List<QuoteColumn> PRICES = List.of(CLOSE, AVERAGE, TURNOVER, OPEN, HIGH, LOW);

    private static final List<String> VAGUE =
            List.of("price", "kurs", "value", "wartość", "last", "ostatnio", "last price", "ostatni kurs");
    private static final List<String> MONEY_UNITS =
            List.of("zł", "pln", "tys", "tys zł", "tys pln", "mln", "mln zł", "mln pln", "thousands", "pln thousands");

    private final String en;
    private final String pl;
    private final String aliases;

    QuoteColumn(String en, String pl, String aliases) {
        this.en = en;
        this.pl = pl;
        this.aliases = aliases;
    }

    static Lexicon headers() {
        Lexicon headers = new Lexicon();
        for (QuoteColumn column : values()) {
            headers.add(column.key(), 0, List.of(column.en, column.pl));
            for (String alias : column.aliases.split(", ", -1)) {
                headers.add(column.key(), VAGUE.contains(alias) ? 1 : 0, List.of(alias));
            }
        }
        for (String turnover : List.of("obrót", "obroty", "wartość obrotu", "turnover")) {
            MONEY_UNITS.forEach(unit -> headers.add(
                    TURNOVER.key(), 0, List.of(turnover + unit, turnover + "w" + unit, turnover + "in" + unit)));
        }
        return headers;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Bilingual label() {
        return new Bilingual(en, pl);
    }
}
