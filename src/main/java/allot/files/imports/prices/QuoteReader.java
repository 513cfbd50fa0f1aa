package allot.files.imports.prices;

import static allot.files.imports.prices.QuoteColumn.AVERAGE;
import static allot.files.imports.prices.QuoteColumn.CLOSE;
import static allot.files.imports.prices.QuoteColumn.CURRENCY;
import static allot.files.imports.prices.QuoteColumn.DAY;
import static allot.files.imports.prices.QuoteColumn.HIGH;
import static allot.files.imports.prices.QuoteColumn.LOW;
import static allot.files.imports.prices.QuoteColumn.OPEN;
import static allot.files.imports.prices.QuoteColumn.TURNOVER;
import static allot.files.imports.prices.QuoteColumn.VOLUME;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Money;
import allot.base.notation.Numbers;
import allot.base.notation.Numbers.Mark;
import allot.base.notation.Words;
import allot.files.imports.Notation;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.imports.UnreadMarks;
import allot.files.imports.prices.PriceQuery.Basis;
import allot.files.imports.prices.QuoteTable.Session;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Sheet.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the price of each session of a table, on one basis. */
final class QuoteReader {
    private static final int SAMPLE = 2000;
    private static final Set<String> ZLOTY = Set.of("", "pln", "zl");
    private static final Pattern ABBREVIATED = Pattern.compile("[0-9][0-9.,]{0,20} ?[KMB]");

    private final QuoteTable table;
    private final SheetTable listing;
    private final Remarks remarks;
    private final QuoteColumn source;
    private final Mark mark;
    private final Mark volumeMark;
    private final QuoteUnits units;
    private final TurnoverUnit unit;

    QuoteReader(QuoteTable table, QuoteColumn source, List<Session> wanted, Remarks remarks) {
        this.table = table;
        this.listing = table.listing();
        this.source = source;
        this.remarks = remarks;
        List<Row> sample = Stream.concat(
                        wanted.stream().map(Session::row).limit(SAMPLE),
                        listing.sheet().rows().stream().limit(SAMPLE))
                .toList();
        Mark ofPrices = Notation.mark(cells(sample, OPEN, HIGH, LOW, CLOSE, AVERAGE, TURNOVER, VOLUME));
        mark = ofPrices == Mark.UNKNOWN ? markBeside(sample) : ofPrices;
        units = new QuoteUnits(listing);
        units.checkHeader(source, remarks);
        listing.refuseIfStruck(
                remarks, listing.header(), column -> listing.nameOf(column).isPresent());
        volumeMark = Notation.marksThousands(cells(sample, VOLUME), mark) ? Mark.NEITHER : mark;
        listing.refuseRepeats(remarks, List.of(DAY.key(), source.key(), VOLUME.key()));
        unit = source == TURNOVER ? turnoverUnit(wanted) : TurnoverUnit.ZLOTY;
        List<Integer> read = Stream.of(DAY, source, VOLUME)
                .filter(column -> listing.has(column.key()))
                .map(column -> listing.column(column.key()))
                .toList();
        UnreadMarks marks =
                new UnreadMarks(listing, wanted.stream().map(Session::row).toList(), read, remarks);
        marks.warn();
        marks.warnOfTitles(title -> title.zeros() < 0 || title.isForeignTo(Money.ZLOTY));
    }

    /** Where every price has three decimals, a volume of 14,02K or a change of 0,50% still shows the mark. */
    private static Mark markBeside(List<Row> rows) {
        return Notation.mark(rows.stream()
                .flatMap(SheetTable::filled)
                .filter(cell -> cell.type() == Cell.Type.TEXT
                        && (cell.text().endsWith("%")
                                || ABBREVIATED.matcher(cell.text()).matches()))
                .map(cell -> Cell.of(cell.text().substring(0, cell.text().length() - 1)))
                .toList());
    }

    /** The column that gives the price on a basis, if the table has one. */
    static Optional<QuoteColumn> source(SheetTable listing, Basis basis) {
        return (basis == Basis.CLOSE ? Stream.of(CLOSE) : Stream.of(TURNOVER, AVERAGE))
                .filter(column -> listing.has(column.key()) && (column != TURNOVER || listing.has(VOLUME.key())))
                .findFirst();
    }

    Quote read(Row row) {
        listing.refuseIfStruck(remarks, row, column -> true);
        if (!ZLOTY.contains(Words.key(cell(row, CURRENCY).text()))) {
            fault(row, CURRENCY, new Bilingual("Prices must be in złoty.", "Kursy muszą być w złotych."));
        }
        BigDecimal volume = volume(row);
        if (volume != null && volume.signum() == 0) {
            return new Quote(null, volume, null, null);
        }
        BigDecimal value = number(row, source, mark);
        if (value == null || value.signum() == 0) {
            boolean noTrades = volume == null && (value != null || source != CLOSE || isUnquoted(row));
            if (!noTrades) {
                fault(
                        row,
                        source,
                        new Bilingual(
                                "A session with trades needs a number above 0 here.",
                                "Sesja z transakcjami wymaga tu liczby większej od 0."));
            }
            return new Quote(null, volume, null, null);
        }
        if (source == TURNOVER && volume == null) {
            fault(
                    row,
                    VOLUME,
                    new Bilingual("A session with turnover needs its volume.", "Sesja z obrotem wymaga wolumenu."));
            return new Quote(null, null, null, null);
        }
        BigDecimal price = source == TURNOVER && volume != null ? Quote.quotient(unit.inZloty(value), volume) : value;
        return new Quote(price, volume, bound(row, LOW), bound(row, HIGH));
    }

    /** Whether the row has a day and no figures, as sites write a holiday or a gap in their data. */
    boolean isUnquoted(Row row) {
        return Stream.concat(QuoteColumn.PRICES.stream(), Stream.of(VOLUME))
                .allMatch(column -> Notation.isBlank(cell(row, column)));
    }

    boolean tellsOfSplit(Row row) {
        return cell(row, QuoteColumn.SPLIT).text().matches("(?s)(?!1([.,]0*)?$).*[1-9].*");
    }

    List<Notes.Column> columns() {
        List<Notes.Column> columns = new ArrayList<>();
        for (int index = 0; index < listing.header().cells().size(); index++) {
            QuoteColumn column = listing.nameOf(index)
                    .map(key -> QuoteColumn.valueOf(key.toUpperCase(Locale.ROOT)))
                    .orElse(null);
            Bilingual how = column == null ? null : reading(column);
            columns.add(new Notes.Column(
                    Sheet.letter(index),
                    Remarks.quoted(listing.header().cell(index)),
                    column == null || how == null ? null : column.key(),
                    column == null || how == null
                            ? new Bilingual("not needed", "niepotrzebna")
                            : Bilingual.of("%s: %s", "%s: %s", column.label(), how)));
        }
        return columns;
    }

    private @Nullable Bilingual reading(QuoteColumn column) {
        return switch (column) {
            case DAY -> table.dayNotation();
            case TICKER, NAME, ISIN -> new Bilingual("whose quotes these are", "czyje to notowania");
            case CURRENCY, INTERVAL, SPLIT -> new Bilingual("checked", "sprawdzono");
            case HIGH, LOW -> new Bilingual("to check each day's price", "do sprawdzenia kursu z każdego dnia");
            case VOLUME -> new Bilingual("shares; 0 is a day without trades", "akcje; 0 to dzień bez transakcji");
            case TURNOVER -> column == source ? unit.words() : null;
            case CLOSE, AVERAGE -> column == source ? units.explained(Notation.ofNumbers(mark), column) : null;
            case OPEN -> null;
        };
    }

    /** Where the header names no unit, the one that makes turnover over volume a price like the day's others. */
    private TurnoverUnit turnoverUnit(List<Session> sessions) {
        List<BigDecimal> factors = new ArrayList<>();
        for (Session session : sessions.subList(0, Math.min(sessions.size(), SAMPLE))) {
            Row row = session.row();
            BigDecimal turnover = bound(row, TURNOVER);
            BigDecimal volume = volume(row);
            Stream.of(CLOSE, AVERAGE, HIGH, LOW, OPEN)
                    .flatMap(column -> Stream.ofNullable(bound(row, column)))
                    .findFirst()
                    .ifPresent(price -> {
                        if (turnover != null && volume != null && volume.signum() > 0) {
                            factors.add(Quote.quotient(price.multiply(volume), turnover));
                        }
                    });
        }
        Optional<TurnoverUnit> stated = units.ofTurnover(cell(sessions.get(0).row(), TURNOVER));
        Optional<TurnoverUnit> shown = TurnoverUnit.fitting(factors);
        if (stated.isPresent() && shown.isPresent() && !stated.equals(shown)) {
            fault(
                    listing.header(),
                    TURNOVER,
                    Bilingual.of(
                            "The header says that this is %s, but the prices show it to be %s.",
                            "Według nagłówka to kwoty %s, a według kursów %s.",
                            stated.get().words(),
                            shown.get().words()));
        }
        if (stated.isEmpty() && shown.isEmpty() && sessions.stream().anyMatch(s -> bound(s.row(), TURNOVER) != null)) {
            remarks.warn(
                    "turnover-unit-assumed",
                    new Bilingual(
                            "Neither the header nor any price shows the unit of turnover. It was read in złoty, not in thousands.",
                            "Ani nagłówek, ani kursy nie wskazują jednostki obrotu. Odczytano go w złotych, a nie w tysiącach."));
        }
        return stated.or(() -> shown).orElse(TurnoverUnit.ZLOTY);
    }

    /** Some sites round a volume to 49.4K, which says only that there were trades. */
    private @Nullable BigDecimal volume(Row row) {
        return source != TURNOVER
                        && ABBREVIATED.matcher(cell(row, VOLUME).text()).matches()
                ? BigDecimal.ONE
                : number(row, VOLUME, volumeMark);
    }

    private @Nullable BigDecimal number(Row row, QuoteColumn column, Mark notation) {
        if (Notation.isBlank(cell(row, column))) {
            return null;
        }
        Numbers.Reading number = listing.read(
                        remarks, row, listing.column(column.key()), cell -> converted(cell, column, notation))
                .orElse(null);
        if (number != null && (number.value().signum() < 0 || number.unit() == Numbers.Unit.PERCENT)) {
            fault(
                    row,
                    column,
                    new Bilingual(
                            "This cannot be negative or a percentage.", "To nie może być liczba ujemna ani procent."));
            return null;
        }
        return number == null ? null : number.value();
    }

    private Numbers.Reading converted(Cell cell, QuoteColumn column, Mark notation) {
        Numbers.Reading number = cell.number(notation);
        return new Numbers.Reading(units.converted(number.value(), cell, column), number.unit());
    }

    /** A figure that serves only to check another, so that one which cannot be read is no fault. */
    private @Nullable BigDecimal bound(Row row, QuoteColumn column) {
        try {
            Cell cell = cell(row, column);
            BigDecimal value = cell.isEmpty()
                    ? BigDecimal.ZERO
                    : converted(cell, column, mark).value();
            return value.signum() > 0 ? value : null;
        } catch (Refusal unreadable) {
            return null;
        }
    }

    private List<Cell> cells(List<Row> rows, QuoteColumn... columns) {
        return rows.stream()
                .flatMap(row -> Stream.of(columns).map(column -> cell(row, column)))
                .toList();
    }

    private Cell cell(Row row, QuoteColumn column) {
        return listing.cell(row, column.key());
    }

    private void fault(Row row, QuoteColumn column, Bilingual cause) {
        listing.fault(remarks, row, listing.column(column.key()), cause);
    }
}
