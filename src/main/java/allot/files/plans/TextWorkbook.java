package allot.files.plans;

import allot.files.sheet.DropDowns;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook in which every cell is text, so that no spreadsheet turns a clause 5.10 into a number or a day. */
final class TextWorkbook {
    private static final int CHARACTER = 256;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 60;
    private static final int SPARE_ROWS = 200;
    private static final String LISTS = "_lists";

    private final XSSFWorkbook book;
    private final CellStyle body;
    private final Map<IndexedColors, CellStyle> headings = new EnumMap<>(IndexedColors.class);
    private final DropDowns dropDowns;

    /** A heading, and the values that the column's drop-down list offers. */
    record Column(String heading, IndexedColors colour, List<String> offered) {}

    /** The {@code stamp} goes into the first cell of a hidden sheet, which also holds the lists. */
    TextWorkbook(XSSFWorkbook book, String stamp) {
        this.book = book;
        this.body = book.createCellStyle();
        body.setDataFormat(book.createDataFormat().getFormat("@"));
        body.setWrapText(true);
        body.setVerticalAlignment(VerticalAlignment.TOP);
        dropDowns = new DropDowns(LISTS, List.of(List.of(stamp)));
    }

    boolean has(String sheet) {
        return book.getSheet(PlanSheets.sheetName(sheet)) != null;
    }

    void sheet(String title, List<Column> columns, List<List<String>> rows) {
        XSSFSheet sheet = book.createSheet(PlanSheets.sheetName(title));
        for (int at = 0; at < columns.size(); at++) {
            int index = at;
            Column column = columns.get(at);
            put(sheet, 0, at, column.heading(), heading(column.colour()));
            for (int row = 0; row < rows.size(); row++) {
                put(sheet, row + 1, at, rows.get(row).get(at), body);
            }
            int longest = Stream.concat(
                            Stream.of(column.heading()), rows.stream().map(row -> row.get(index)))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            sheet.setColumnWidth(at, CHARACTER * Math.max(NARROWEST, Math.min(WIDEST, longest + 3)));
            sheet.setDefaultColumnStyle(at, body);
            dropDowns.offer(sheet, new CellRangeAddressList(1, rows.size() + SPARE_ROWS, at, at), column.offered());
        }
        sheet.addIgnoredErrors(
                new CellRangeAddress(0, rows.size() + SPARE_ROWS, 0, columns.size() - 1),
                IgnoredErrorType.NUMBER_STORED_AS_TEXT);
        sheet.createFreezePane(0, 1);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
    }

    /** For one cell of the sheet that was added last. */
    void offer(int row, int column, List<String> offered) {
        dropDowns.offer(
                book.getSheetAt(book.getNumberOfSheets() - 1),
                new CellRangeAddressList(row, row, column, column),
                offered);
    }

    void finish() {
        XSSFSheet sheet = book.createSheet(LISTS);
        List<List<String>> lists = dropDowns.columns();
        for (int column = 0; column < lists.size(); column++) {
            for (int row = 0; row < lists.get(column).size(); row++) {
                put(sheet, row, column, lists.get(column).get(row), body);
            }
        }
        book.setSheetHidden(book.getSheetIndex(sheet), true);
        book.getProperties().getCoreProperties().setCreator("Allot");
    }

    private static void put(XSSFSheet sheet, int row, int column, String text, CellStyle style) {
        XSSFCell cell = (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
        if (!text.isEmpty()) {
            // A spreadsheet would read _x0041_ as the letter A.
            cell.setCellValue(text.replaceAll("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_"));
        }
        cell.setCellStyle(style);
    }

    private CellStyle heading(IndexedColors colour) {
        return headings.computeIfAbsent(colour, key -> {
            Font bold = book.createFont();
            bold.setBold(true);
            CellStyle style = book.createCellStyle();
            style.cloneStyleFrom(body);
            style.setFont(bold);
            style.setFillForegroundColor(colour.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            return style;
        });
    }
}
