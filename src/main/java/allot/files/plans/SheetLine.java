package allot.files.plans;

import allot.base.Language;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.plan.formula.Keyword;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of a sheet, whose cells are found by their headings. */
record SheetLine(Sheet sheet, Sheet.Row row, Map<Keyword, Integer> columns) {
    /** On one line; empty where the sheet has no such column. */
    String text(Keyword column) {
        return Words.line(cell(column).text());
    }

    @Nullable
    String optional(Keyword column) {
        return text(column).isEmpty() ? null : text(column);
    }

    Cell cell(Keyword column) {
        return columns.containsKey(column) ? row.cell(columns.get(column)) : Cell.EMPTY;
    }

    String formula(Keyword column, Language language) {
        return formula(cell(column), language);
    }

    /** A number that the spreadsheet holds as one is written as a plan in that language would type it. */
    static String formula(Cell cell, Language language) {
        return cell.isNumber() && language == Language.PL ? cell.text().replace('.', ',') : Words.line(cell.text());
    }

    /** Such as {@code Steps!E7}; the row's first cell where the sheet has no such column. */
    String address(Keyword column) {
        return address(columns.getOrDefault(column, 0));
    }

    String address(int column) {
        return sheet.name() + "!" + row.address(column);
    }
}
