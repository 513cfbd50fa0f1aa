package allot.authoring.merge;

import static allot.testing.Authoring.AUTHOR;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.authoring.edit.Versions;
import allot.base.Language;
import allot.base.Refusal;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.files.tables.WorkbookWriter;
import allot.plan.Plan;
import allot.testing.OwnPlans;
import allot.testing.Workbooks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the tests of merging share: an own plan, and ways to edit a file as a lawyer would. */
abstract class WithMerges extends WithDrafts {
    static final String OWN = "small";

    private static final String OWN_PLAN = OwnPlans.plan("""
        Profit||money||
        Points|participants|count||
        """, """
        Pool||count|table: Scale|||
        Bonus||count|5||Reason A.|
        Shares|participants|count|[Points] + [Bonus]|award|Reason B.|
        """, """
        ## Scale
        | Profit | Pool | Clause | Sentence |
        | below 1000 | 0 | 1 | Too low. |
        | at least 1000 | 50 | 2 | Enough. |
        ## Readings
        | Name | Question | Choices | Reading | Clause |
        | Fractions | How is it rounded? | down; up; nearest | down | 1 |
        | Notice | When does notice count? | sent; received; read | sent | 2 |
        ## Examples
        | Example | For | Name | Given | Expected |
        | One person | | Period | 2026 | |
        | | | As of | 2027-03-01 | |
        | | | Profit | 2000 | |
        | | ada | Points | 3 | |
        | | ada | Shares | | 8 |
        """);

    void publishOwnPlan() {
        office.publish(office.drafts().upload(OwnPlans.workbook(OWN_PLAN), "Adopted", AUTHOR));
    }

    Draft start(String plan) {
        return office.drafts().start(plan, "Resolution 7", AUTHOR);
    }

    byte[] workbook(Draft draft) {
        return WorkbookWriter.write(office.plan(draft), Language.EN);
    }

    /** A cell of a table as the editor shows it. */
    String cell(Draft draft, String table, int row, int column) {
        Plan plan = office.plan(draft);
        return TypedTable.rows(plan, plan.table(table), Language.EN)
                .get(row)
                .cells()
                .get(column)
                .replace('\u00a0', ' ');
    }

    /** Types into one cell in the editor, and saves at once. */
    Draft type(Draft draft, String table, int row, int column, String typed, Caller caller) {
        Plan plan = office.plan(draft);
        return office.edits()
                .rows(
                        draft.id(),
                        table,
                        typed(plan, table, row, column, typed),
                        Versions.of(plan, plan.table(table)),
                        caller);
    }

    static List<TypedRow> typed(Plan plan, String table, int row, int column, String typed) {
        List<TypedRow> rows = new ArrayList<>(TypedTable.rows(plan, plan.table(table), Language.EN));
        TypedRow old = rows.get(row);
        List<String> cells = new ArrayList<>(old.cells());
        cells.set(column, typed);
        rows.set(row, new TypedRow(old.id(), cells, old.clause(), old.sentence()));
        return rows;
    }

    /** Types into the row of a sheet that has a cell with this key: a row's id, or an entry's name. */
    static byte[] with(byte[] workbook, String sheet, String key, int column, String typed) {
        return Workbooks.edited(
                workbook,
                book -> row(book, sheet, key)
                        .getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK)
                        .setCellValue(typed));
    }

    static byte[] withRow(byte[] workbook, String name, String... cells) {
        return Workbooks.edited(workbook, book -> {
            Sheet sheet = book.getSheet(name);
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            IntStream.range(0, cells.length)
                    .forEach(column -> row.createCell(column).setCellValue(cells[column]));
        });
    }

    static Row row(Workbook book, String sheet, String key) {
        for (Row row : book.getSheet(sheet)) {
            for (Cell cell : row) {
                if (row.getRowNum() > 0
                        && cell.getCellType() == CellType.STRING
                        && cell.getStringCellValue().equals(key)) {
                    return row;
                }
            }
        }
        throw new AssertionError(sheet + " has no row with " + key);
    }

    static List<Conflict> conflicts(ThrowingCallable save) {
        Refusal refusal = refusal(save);
        return Conflicts.in(refusal).orElseThrow(() -> refusal).all();
    }

    static ConflictChoices keeping(List<Conflict> conflicts, ConflictSide... sides) {
        return new ConflictChoices(
                IntStream.range(0, sides.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> conflicts.get(i).id(), i -> sides[i])),
                null);
    }

    static String words(Conflict conflict) {
        return Stream.of(conflict.spot().words(), conflict.was(), conflict.mine(), conflict.theirs())
                .map(words -> words == null ? "-" : words.en().replace('\u00a0', ' '))
                .collect(Collectors.joining(" | "));
    }
}
