package allot.files.imports.prices;

import allot.base.notation.Words;
import allot.files.imports.Notation;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet.Row;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What quote sites list among the sessions, in rows or columns of its own. */
enum CorporateAction {
    DIVIDEND("dividends?|dywidend\\w*|capital gains?"),
    SPLIT("splits?|resplit|podzial\\w*|scalenie|consolidation");

    private final Pattern words;

    CorporateAction(String words) {
        this.words = Pattern.compile("\\b(" + words + ")\\b");
    }

    /** The action that a row tells of in place of prices. A session with a remark beside its prices is none. */
    static Optional<CorporateAction> of(SheetTable listing, Row row) {
        boolean priceless = QuoteColumn.PRICES.stream()
                .map(column -> listing.cell(row, column.key()))
                .allMatch(Notation::isBlank);
        Stream<Cell> cells = priceless
                ? SheetTable.filled(row)
                : QuoteColumn.PRICES.stream().map(column -> listing.cell(row, column.key()));
        return cells.filter(cell -> cell.text().chars().anyMatch(Character::isLetter))
                .flatMap(cell -> Stream.of(values())
                        .filter(action -> action.words
                                .matcher(Words.plain(Remarks.quoted(cell)))
                                .find()))
                .findFirst();
    }
}
