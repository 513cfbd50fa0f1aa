package allot.files.imports.prices;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.imports.prices.PriceQuery.Basis;
import allot.files.imports.prices.QuoteTable.Session;
import allot.files.sheet.Spreadsheet;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Averages share prices over any number of files. Each is let go once it is read, so many cost no more memory than one. */
public final class PriceImport {
    public static final String NO_TURNOVER = "no-turnover";
    public static final int MOST_FILES = 400;
    public static final int MOST_UNPACKED_BYTES = 64 * 1024 * 1024;

    private static final int DECIMALS = 12;

    /** A split of 3 for 2 takes a third off the price, and a consolidation at least doubles it. Few sessions come near. */
    private static final BigDecimal FALL = new BigDecimal("0.72");

    private static final BigDecimal RISE = new BigDecimal("1.6");

    private final PriceQuery query;
    private final Remarks remarks = new Remarks();
    private final NavigableSet<LocalDate> days = new TreeSet<>();
    private final NavigableMap<LocalDate, Quote> quotes = new TreeMap<>();
    private final NavigableSet<LocalDate> repeated = new TreeSet<>();
    private final NavigableSet<LocalDate> unquoted = new TreeSet<>();
    private final NavigableSet<LocalDate> splits = new TreeSet<>();
    private final NavigableSet<String> instruments = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private List<Notes.Column> columns = List.of();
    private @Nullable Refusal wrongBasis;
    private boolean fileADay = true;
    private int files;
    private long unpacked;

    public PriceImport(PriceQuery query) {
        this.query = query;
    }

    /** Reads one file. Its name, unless empty, goes into any refusal. */
    public void add(String name, byte[] bytes) {
        limit(++files > MOST_FILES);
        try {
            Spreadsheet file = Spreadsheet.read(bytes);
            unpacked += file.unpackedBytes();
            limit(unpacked > MOST_UNPACKED_BYTES);
            for (SheetTable listing : QuoteTable.in(file, query.instrument(), remarks)) {
                add(name, QuoteTable.of(listing, query.instrument(), remarks));
                remarks.refuseIfFaulty();
            }
        } catch (Refusal refusal) {
            throw named(name, refusal);
        }
    }

    /** Days that are missing are told before a missing column, since another basis would not bring them back. */
    public MeanPrice mean() {
        if (files == 0) {
            throw Remarks.refusal("not-quotes", new Bilingual("No file was given.", "Nie wskazano żadnego pliku."));
        }
        if (query.instrument() == null && instruments.size() > 1) {
            throw QuoteTable.severalInstruments(instruments);
        }
        Completeness completeness = new Completeness(query, days);
        completeness.refuseIfCutShort();
        if (wrongBasis != null) {
            throw wrongBasis;
        }
        List<LocalDate> traded = daysWhere(quote -> quote.price() != null);
        if (traded.isEmpty()) {
            throw Remarks.refusal(
                    "no-trades",
                    Bilingual.of(
                            "No shares were traded from %s to %s, so there is no price.",
                            "Od %s do %s nie było transakcji, więc nie ma kursu.", query.from(), query.to()));
        }
        warn(traded);
        completeness.warnOfGaps(fileADay, remarks);
        BigDecimal sum = quotes.values().stream()
                .map(Quote::price)
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new MeanPrice(
                query,
                traded.size(),
                sum.divide(BigDecimal.valueOf(traded.size()), DECIMALS, RoundingMode.HALF_UP),
                String.join(", ", instruments),
                traded.get(0),
                traded.get(traded.size() - 1),
                remarks.notes(columns));
    }

    private void add(String name, QuoteTable table) {
        table.sessions().forEach(session -> days.add(session.day()));
        table.splits().stream().filter(query::covers).forEach(splits::add);
        fileADay &= table.sessions().size() <= 1;
        if (!table.instrument().isEmpty()) {
            instruments.add(table.instrument());
        }
        List<Session> wanted = table.sessions().stream()
                .filter(session -> query.covers(session.day()))
                .toList();
        SheetTable listing = table.listing();
        Optional<QuoteColumn> source = QuoteReader.source(listing, query.basis());
        if (wanted.isEmpty()) {
            return;
        }
        if (source.isEmpty()) {
            wrongBasis = named(name, wrongBasis());
            return;
        }
        QuoteReader reader = new QuoteReader(table, source.get(), wanted, remarks);
        columns = columns.isEmpty() ? reader.columns() : columns;
        for (Session session : wanted) {
            Quote quote = reader.read(session.row());
            if (reader.isUnquoted(session.row())) {
                unquoted.add(session.day());
                continue;
            }
            if (reader.tellsOfSplit(session.row())) {
                splits.add(session.day());
            }
            Quote earlier = quotes.putIfAbsent(session.day(), quote);
            if (earlier != null && earlier.hasPriceOf(quote)) {
                repeated.add(session.day());
            } else if (earlier != null) {
                listing.fault(
                        remarks,
                        session.row(),
                        listing.column(QuoteColumn.DAY.key()),
                        Bilingual.of(
                                "%s is given twice, with different prices. There must be one row a day.",
                                "Dzień %s podano dwa razy, z różnymi kursami. Na dzień musi przypadać jeden wiersz.",
                                session.day()));
            }
        }
    }

    private void warn(List<LocalDate> traded) {
        if (query.basis() == Basis.CLOSE) {
            remarks.warn(
                    Notes.CLOSING_PRICES,
                    new Bilingual(
                            "This is the mean of closing prices, which only approximates the mean of volume-weighted prices.",
                            "To średnia kursów zamknięcia, która tylko przybliża średnią kursów ważonych wolumenem."));
        }
        warnOf(
                "adjusted-prices",
                daysWhere(Quote::isAdjusted),
                new Bilingual(
                        "Volumes are fractional, so the site has adjusted past prices for dividends or splits. Download them unadjusted",
                        "Wolumeny są ułamkowe, więc serwis skorygował dawne kursy o dywidendy lub podziały akcji. Pobierz je bez korekt"));
        warnOf(
                "price-out-of-range",
                quotes.entrySet().stream()
                        .filter(quote -> quote.getValue().isOutOfRange())
                        .map(quote -> quote.getKey() + " (" + shown(quote.getValue()) + ")")
                        .toList(),
                new Bilingual(
                        "The day's price lies outside its low and high, as happens when turnover is rounded. It was used as it is",
                        "Kurs dnia wychodzi poza jego minimum i maksimum, co zdarza się przy zaokrąglonym obrocie. Użyto go bez zmian"));
        warnOf(
                "price-jump",
                jumps(),
                new Bilingual(
                        "The price jumps from the session before, as after a split or in a wrong unit. It was used as it is",
                        "Kurs skacze wobec poprzedniej sesji, jak po podziale akcji albo przy złej jednostce. Użyto go bez zmian"));
        warnOf(
                "split-in-period",
                List.copyOf(splits),
                new Bilingual(
                        "The file tells of a split, and prices before and after it were averaged as they are",
                        "Plik podaje podział lub scalenie akcji, a kursy sprzed i po nim uśredniono bez zmian"));
        warnOf(
                "days-without-price",
                unquoted.stream().filter(day -> !quotes.containsKey(day)).toList(),
                new Bilingual(
                        "Days whose rows have no figures were left out",
                        "Pominięto dni, których wiersze nie mają danych"));
        warnOf(
                "repeated-days",
                List.copyOf(repeated),
                new Bilingual("Days given more than once were counted once", "Dni podane kilka razy policzono raz"));
        warnOf(
                "weekend-rows",
                traded.stream().filter(Completeness::isWeekend).toList(),
                new Bilingual(
                        "Rows dated on a Saturday or Sunday were counted as sessions",
                        "Wiersze z sobót i niedziel policzono jako sesje"));
    }

    private List<String> jumps() {
        List<String> jumps = new ArrayList<>();
        BigDecimal before = null;
        for (Map.Entry<LocalDate, Quote> session : quotes.entrySet()) {
            BigDecimal price = session.getValue().price();
            if (price != null
                    && before != null
                    && (price.compareTo(before.multiply(FALL)) <= 0 || price.compareTo(before.multiply(RISE)) >= 0)) {
                jumps.add(session.getKey() + " (" + shown(before) + " – " + shown(price) + ")");
            }
            before = price == null ? before : price;
        }
        return jumps;
    }

    private static String shown(BigDecimal price) {
        return price.setScale(Math.max(2, Math.min(price.scale(), 4)), RoundingMode.HALF_UP)
                .toPlainString();
    }

    private void warnOf(String code, List<?> places, Bilingual what) {
        if (!places.isEmpty()) {
            remarks.warn(code, Bilingual.of("%s: %s.", "%s: %s.", what, Remarks.listed(places)));
        }
    }

    private static String shown(Quote quote) {
        BigDecimal price = Objects.requireNonNull(quote.price());
        boolean above = quote.high() != null && price.compareTo(quote.high()) > 0;
        BigDecimal bound = Objects.requireNonNull(above ? quote.high() : quote.low());
        return shown(price)
                + (above ? " > " : " < ")
                + bound.setScale(Math.max(2, bound.scale()), RoundingMode.UNNECESSARY)
                        .toPlainString();
    }

    private List<LocalDate> daysWhere(Predicate<Quote> test) {
        return quotes.entrySet().stream()
                .filter(quote -> test.test(quote.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Refusal wrongBasis() {
        return query.basis() == Basis.CLOSE
                ? Remarks.refusal(
                        "no-closing-prices",
                        new Bilingual(
                                "The file has no column of closing prices.", "Plik nie ma kolumny kursów zamknięcia."))
                : Remarks.refusal(
                        NO_TURNOVER,
                        new Bilingual(
                                "The file has neither turnover with volume nor daily averages, so it gives no volume-weighted price. "
                                        + "Use the exchange's own export, or ask for closing prices (basis=close) as an approximation.",
                                "Plik nie ma ani obrotu z wolumenem, ani średnich dziennych, więc nie daje kursu ważonego wolumenem. "
                                        + "Użyj danych z giełdy albo wybierz kursy zamknięcia (basis=close) jako przybliżenie."));
    }

    private static void limit(boolean passed) {
        if (passed) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "One import takes at most %s files, of %s MiB in all when unpacked.",
                            "Jeden import przyjmuje najwyżej %s plików, łącznie %s MiB po rozpakowaniu.",
                            MOST_FILES,
                            MOST_UNPACKED_BYTES / 1024 / 1024));
        }
    }

    private static Refusal named(String file, Refusal refusal) {
        if (file.isEmpty()) {
            return refusal;
        }
        String name = Spelling.shortened(file);
        return new Refusal(
                refusal.reason(),
                refusal.code(),
                Bilingual.of("%s: %s", "%s: %s", name, refusal.detail()),
                null,
                refusal.faults().stream()
                        .map(fault -> new Fault(
                                fault.pointer().isEmpty() ? name : name + "!" + fault.pointer(),
                                Bilingual.of("%s: %s", "%s: %s", name, fault.message())))
                        .toList());
    }
}
