package allot.files.imports.prices;

import static allot.files.imports.prices.QuoteColumn.AVERAGE;
import static allot.files.imports.prices.QuoteColumn.CLOSE;
import static allot.files.imports.prices.QuoteColumn.DAY;
import static allot.files.imports.prices.QuoteColumn.INTERVAL;
import static allot.files.imports.prices.QuoteColumn.ISIN;
import static allot.files.imports.prices.QuoteColumn.NAME;
import static allot.files.imports.prices.QuoteColumn.TICKER;
import static allot.files.imports.prices.QuoteColumn.TURNOVER;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.base.notation.Dates;
import allot.base.notation.Words;
import allot.files.imports.Lexicon;
import allot.files.imports.Notation;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Sheet.Row;
import allot.files.sheet.Spreadsheet;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The daily rows of one instrument in one sheet of quotes.
 *
 * @param instrument its name in the file; empty where the file does not say
 */
record QuoteTable(
        SheetTable listing, String instrument, List<Session> sessions, List<LocalDate> splits, Bilingual dayNotation) {
    private static final Lexicon HEADERS = QuoteColumn.headers();
    private static final List<QuoteColumn> NAMES = List.of(NAME, TICKER, ISIN);
    private static final Pattern DAY_AS_NUMBER = Pattern.compile("(19|20)([\\h.,]?)([0-9]{3})\\2([0-9]{3})(?:[.,]0+)?");
    private static final Set<String> DAILY = Set.of("", "d", "1d", "daily", "dzienny");

    /** The MetaStock order, which a broker's file of one session has without a header. */
    private static final Row METASTOCK = new Row(
            0,
            false,
            Stream.of("TICKER", "DATE", "OPEN", "HIGH", "LOW", "CLOSE", "VOL", "OPENINT")
                    .map(Cell::of)
                    .toList());

    record Session(LocalDate day, Row row) {}

    /** Every visible sheet that holds quotes. */
    static List<SheetTable> in(Spreadsheet file, @Nullable String instrument, Remarks remarks) {
        List<Sheet> sheets = file.sheets().stream()
                .filter(sheet -> !sheet.rows().isEmpty() && !sheet.hidden())
                .toList();
        List<SheetTable> listings = new ArrayList<>();
        for (Sheet sheet : sheets) {
            SheetTable.find(file, StackedHeader.flattened(sheet, instrument), HEADERS)
                    .or(() -> headerless(file, sheet))
                    .filter(listing -> listing.has(DAY.key())
                            && Stream.of(CLOSE, AVERAGE, TURNOVER).anyMatch(price -> listing.has(price.key())))
                    .ifPresentOrElse(
                            listings::add,
                            () -> remarks.warn(
                                    "sheet-not-read",
                                    Bilingual.of(
                                            "The sheet \"%s\" holds no quotes and was not read.",
                                            "Arkusz „%s” nie zawiera notowań i go nie wczytano.", sheet.name())));
        }
        if (listings.isEmpty()) {
            throw notQuotes(sheets);
        }
        return listings;
    }

    static QuoteTable of(SheetTable listing, @Nullable String wanted, Remarks remarks) {
        List<Row> rows = new ArrayList<>();
        List<Row> splitRows = new ArrayList<>();
        for (Row row : listing.body(remarks)) {
            Optional<CorporateAction> action =
                    CorporateAction.of(listing, row).filter(any -> isDay(listing.cell(row, DAY.key())));
            if (action.isPresent()) {
                remarks.skip(
                        row,
                        new Bilingual(
                                "a dividend or a split, not a session", "dywidenda lub podział akcji, a nie sesja"));
                action.filter(CorporateAction.SPLIT::equals).ifPresent(split -> splitRows.add(row));
            } else if (SheetTable.filled(row).anyMatch(SheetTable::saysTotal) && !isDay(listing.cell(row, DAY.key()))) {
                remarks.skip(row, new Bilingual("a total", "podsumowanie"));
            } else if (isNote(row)) {
                remarks.skipWithWarning(row, new Bilingual("it is a note", "to uwaga"));
            } else if (!listing.refuseIfShifted(remarks, row)) {
                rows.add(row);
            }
        }
        List<Row> own = ofInstrument(listing, rows, wanted);
        List<Cell> cells = own.stream().map(row -> listing.cell(row, DAY.key())).toList();
        Dates.Order order = Notation.order(cells);
        List<Session> sessions = new ArrayList<>();
        own.forEach(row -> listing.read(remarks, row, listing.column(DAY.key()), cell -> day(cell, order))
                .ifPresent(day -> sessions.add(new Session(day, row))));
        List<LocalDate> splits = new ArrayList<>();
        splitRows.stream()
                .filter(row -> wanted == null || name(listing, row).isEmpty() || isOf(listing, row, wanted))
                .forEach(row -> listing.read(remarks, row, listing.column(DAY.key()), cell -> day(cell, order))
                        .ifPresent(splits::add));
        sessions.sort(Comparator.comparing(Session::day));
        QuoteTable table = new QuoteTable(
                listing,
                own.isEmpty() ? "" : name(listing, own.get(0)),
                sessions,
                splits,
                Notation.ofDays(cells, order));
        table.refuseUnlessDaily();
        return table;
    }

    static Refusal severalInstruments(Set<String> names) {
        return Remarks.refusal(
                "several-instruments",
                Bilingual.of(
                        "These are quotes of several instruments: %s. Name the instrument to read.",
                        "To notowania kilku instrumentów: %s. Podaj nazwę instrumentu do wczytania.",
                        Remarks.listed(names)));
    }

    static Refusal unknownInstrument(String wanted, Set<String> names) {
        return Remarks.refusal(
                "unknown-instrument",
                Bilingual.of(
                        "There are no quotes of \"%s\". %s",
                        "Nie ma notowań „%s”. %s",
                        Spelling.shortened(wanted),
                        new Suggestion(wanted, names)
                                .sentence("The nearest name is \"%s\".", "Najbliższa nazwa to „%s”.")));
    }

    static boolean isCalled(String name, String wanted) {
        return !name.isEmpty() && Words.key(Spelling.shortened(name)).equals(Words.key(Spelling.shortened(wanted)));
    }

    private static boolean isOf(SheetTable listing, Row row, String wanted) {
        return NAMES.stream()
                .anyMatch(column -> isCalled(listing.cell(row, column.key()).text(), wanted));
    }

    /** Words alone, such as a row of units, or one cell that does not begin as a day does. */
    private static boolean isNote(Row row) {
        boolean alone = SheetTable.filled(row).count() == 1;
        return SheetTable.filled(row)
                .noneMatch(cell ->
                        cell.text().chars().limit(alone ? 1 : Long.MAX_VALUE).anyMatch(Character::isDigit));
    }

    /** A spreadsheet takes 20200701 for a number, and may save it as one: 20 200 701, or 20200701.0. */
    private static LocalDate day(Cell cell, Dates.Order order) {
        Matcher number = DAY_AS_NUMBER.matcher(cell.text());
        return Notation.day(number.matches() ? Cell.of(number.replaceFirst("$1$3$4")) : cell, order);
    }

    private static boolean isDay(Cell cell) {
        try {
            day(cell, Dates.Order.DAY_FIRST);
            return true;
        } catch (Refusal noDay) {
            return false;
        }
    }

    private static List<Row> ofInstrument(SheetTable listing, List<Row> rows, @Nullable String wanted) {
        Set<String> names = rows.stream()
                .map(row -> name(listing, row))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
        if (wanted == null && names.size() > 1) {
            throw severalInstruments(names);
        }
        if (wanted == null || names.isEmpty()) {
            return rows;
        }
        List<Row> own = rows.stream().filter(row -> isOf(listing, row, wanted)).toList();
        if (own.isEmpty()) {
            throw unknownInstrument(wanted, names);
        }
        // A file may name its one instrument in the first row only.
        return names.size() == 1 ? rows : own;
    }

    private static String name(SheetTable listing, Row row) {
        return NAMES.stream()
                .map(column -> listing.cell(row, column.key()))
                .filter(cell -> !cell.isEmpty())
                .map(Remarks::quoted)
                .findFirst()
                .orElse("");
    }

    /** Holidays move the day that stands for a week or a month, so most of the steps must fit, not all. */
    private void refuseUnlessDaily() {
        List<Long> steps = IntStream.range(1, sessions.size())
                .mapToObj(i -> ChronoUnit.DAYS.between(
                        sessions.get(i - 1).day(), sessions.get(i).day()))
                .toList();
        Set<String> stated = sessions.stream()
                .map(session -> Words.key(Remarks.quoted(listing.cell(session.row(), INTERVAL.key()))))
                .filter(interval -> !DAILY.contains(interval))
                .collect(Collectors.toCollection(TreeSet::new));
        Bilingual rows;
        if (stated.contains("w") || mostly(steps, 5, 9)) {
            rows = new Bilingual("weekly", "tygodniowe");
        } else if (stated.contains("m") || mostly(steps, 26, 35)) {
            rows = new Bilingual("monthly", "miesięczne");
        } else if (!stated.isEmpty()) {
            rows = Bilingual.of("of the interval \"%s\"", "o interwale „%s”", Remarks.listed(stated));
        } else {
            return;
        }
        throw Remarks.refusal(
                "not-daily",
                Bilingual.of(
                        "The rows are %s, not daily. Download daily quotes.",
                        "To notowania %s, a nie dzienne. Pobierz notowania dzienne.", rows));
    }

    private static boolean mostly(List<Long> steps, int least, int most) {
        return steps.size() >= 2
                && steps.stream().filter(step -> step >= least && step <= most).count() * 4 >= steps.size() * 3L;
    }

    private static Optional<SheetTable> headerless(Spreadsheet file, Sheet sheet) {
        Row first = sheet.rows().get(0);
        boolean fits = (first.cells().size() == 7 || first.cells().size() == 8)
                && first.cell(1).text().matches("(19|20)[0-9]{2}[01][0-9][0-3][0-9]")
                && !first.cell(2).text().matches("[0-9]{6}");
        return fits ? Optional.of(new SheetTable(file, sheet, METASTOCK, HEADERS)) : Optional.empty();
    }

    private static Refusal notQuotes(List<Sheet> sheets) {
        if (sheets.isEmpty()) {
            return Remarks.refusal("not-quotes", new Bilingual("The file is empty.", "Plik jest pusty."));
        }
        List<Row> rows = sheets.get(0).rows();
        Bilingual why = rows.size() == 1 && rows.get(0).cells().size() <= 2
                ? Bilingual.of(
                        "The file holds no quotes, only what looks like the site's error message: \"%s\". Download it again.",
                        "Plik nie zawiera notowań, tylko zapewne komunikat błędu serwisu: „%s”. Pobierz go ponownie.",
                        Remarks.quoted(rows.get(0)))
                : Bilingual.of(
                        "The file begins \"%s\". Quotes need a header with Date, and with Turnover and Volume, VWAP or Close.",
                        "Plik zaczyna się od „%s”. Notowania muszą mieć nagłówek z kolumną Data oraz Obrót i Wolumen, Kurs średni albo Zamknięcie.",
                        Remarks.quoted(rows.get(0)));
        return Remarks.refusal("not-quotes", why);
    }
}
