package allot.files.imports.prices;

import static allot.base.notation.Money.ZLOTY;
import static allot.files.imports.prices.QuoteColumn.TURNOVER;
import static allot.files.imports.prices.QuoteColumn.VOLUME;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Cell;
import allot.files.sheet.Measure;
import allot.files.sheet.Sheet.Row;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The currencies and scales that a table of quotes states: in its headers, in a row of units under them, and in its number formats. */
final class QuoteUnits {

    private final SheetTable listing;
    private final Map<QuoteColumn, Measure> headers = new EnumMap<>(QuoteColumn.class);
    private final Map<String, Measure> formats = new HashMap<>();

    QuoteUnits(SheetTable listing) {
        this.listing = listing;
        List<Row> heading = Stream.concat(
                        Stream.of(listing.header()),
                        listing.sheet().rows().stream()
                                .dropWhile(
                                        row -> row.number() <= listing.header().number())
                                .limit(1)
                                .filter(row -> SheetTable.filled(row)
                                        .noneMatch(cell -> cell.text().matches("(?s).*[1-9].*"))))
                .toList();
        for (QuoteColumn column : QuoteColumn.values()) {
            headers.put(
                    column,
                    Measure.of(heading.stream()
                            .map(row -> listing.cell(row, column.key()).text())
                            .collect(Collectors.joining(" "))));
        }
    }

    /** A currency by one column of prices is that of the others, unless they name their own. */
    void checkHeader(QuoteColumn source, Remarks remarks) {
        Stream<QuoteColumn> deciding =
                header(source).currencies().isEmpty() ? QuoteColumn.PRICES.stream() : Stream.of(source);
        deciding.filter(column -> header(column).isForeignTo(ZLOTY))
                .findFirst()
                .ifPresent(column -> listing.fault(
                        remarks, listing.header(), listing.column(column.key()), foreign(header(column))));
        if (header(source).has(Measure.Sort.PERCENT)) {
            listing.fault(
                    remarks,
                    listing.header(),
                    listing.column(source.key()),
                    new Bilingual("A percentage is not a price.", "Procent nie jest kursem."));
        }
    }

    /** In złoty or in shares; but turnover stays in the thousands or millions of {@link #ofTurnover}. */
    BigDecimal converted(BigDecimal number, Cell cell, QuoteColumn column) {
        Measure own = format(cell);
        if (own.isForeignTo(ZLOTY) || (column != VOLUME && header(column).isForeignTo(ZLOTY))) {
            throw refusal(foreign(own.isForeignTo(ZLOTY) ? own : header(column)));
        }
        int zeros = header(column)
                .zerosOf(cell, own)
                .orElseThrow(() -> refusal(Bilingual.of(
                        "The header says \"%s\", and the cell's format \"%s\". Keep one of them.",
                        "Nagłówek podaje „%s”, a format komórki „%s”. Zostaw jedno z nich.",
                        header(column).words(),
                        own.words())));
        int later = column == TURNOVER
                ? TurnoverUnit.stated(header(column)).map(TurnoverUnit::zeros).orElse(0)
                : 0;
        return zeros == later ? number : number.scaleByPowerOfTen(zeros - later).stripTrailingZeros();
    }

    /** Where a format states the unit, {@link #converted} has applied it. */
    Optional<TurnoverUnit> ofTurnover(Cell first) {
        return TurnoverUnit.stated(header(TURNOVER))
                .or(() -> TurnoverUnit.stated(format(first)).map(applied -> TurnoverUnit.ZLOTY));
    }

    Bilingual explained(Bilingual reading, QuoteColumn column) {
        return header(column).zeros() == 0
                ? reading
                : Bilingual.of("%s, converted as the header says", "%s, przeliczone według nagłówka", reading);
    }

    private Measure header(QuoteColumn column) {
        return headers.getOrDefault(column, Measure.NONE);
    }

    private Measure format(Cell cell) {
        return formats.computeIfAbsent(cell.appearance().pattern().words(), Measure::of);
    }

    private static Bilingual foreign(Measure stated) {
        return Bilingual.of(
                "Prices must be in złoty, and these are marked \"%s\".",
                "Kursy muszą być w złotych, a te oznaczono „%s”.", stated.words());
    }

    private static Refusal refusal(Bilingual why) {
        return new Refusal(Refusal.Reason.INVALID, "invalid-cells", why);
    }
}
