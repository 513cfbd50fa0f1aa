package allot.files.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.hssf.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes the cells of a workbook that is handed out: numbers exactly, and text as text. */
final class WorkbookCells {
    static final String COUNT = "#,##0";

    private static final String TEXT = "@";
    private static final int CHARACTER = 256;
    private static final int WIDEST = 60;

    /** A spreadsheet reads {@code _x0041_} as the letter A, unless its underscore is written in the same way. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final XSSFWorkbook book;
    private final Map<String, CellStyle> styles = new HashMap<>();
    private final CellStyle header;

    private WorkbookCells(XSSFWorkbook book) {
        this.book = book;
        Font bold = book.createFont();
        bold.setBold(true);
        header = book.createCellStyle();
        header.setFont(bold);
        header.setBorderBottom(BorderStyle.THIN);
        header.setWrapText(true);
    }

    static byte[] written(Consumer<WorkbookCells> filling) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Allot");
            filling.accept(new WorkbookCells(book));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It prints one page across, and as many down as it takes. */
    XSSFSheet sheet(String title, String footer) {
        XSSFSheet sheet = book.createSheet(WorkbookUtil.createSafeSheetName(title));
        sheet.setFitToPage(true);
        PrintSetup paper = sheet.getPrintSetup();
        paper.setPaperSize(PrintSetup.A4_PAPERSIZE);
        paper.setLandscape(true);
        paper.setFitHeight((short) 0);
        sheet.setPrintGridlines(true);
        // An ampersand would begin one of the footer's codes.
        sheet.getFooter()
                .setLeft(StringUtils.abbreviate(footer, WIDEST + WIDEST).replace("&", "&&"));
        sheet.getFooter().setRight(HeaderFooter.page() + " / " + HeaderFooter.numPages());
        return sheet;
    }

    /** The first row, which stays in sight and filters so many rows under it. */
    void header(XSSFSheet sheet, List<String> titles, int rows) {
        XSSFRow head = sheet.createRow(0);
        for (int column = 0; column < titles.size(); column++) {
            head.createCell(column).setCellValue(titles.get(column));
            head.getCell(column).setCellStyle(header);
        }
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, rows, 0, titles.size() - 1));
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
    }

    /** To fit so many characters, beyond which text wraps. */
    static void widen(XSSFSheet sheet, int column, int characters) {
        sheet.setColumnWidth(column, (Math.min(characters, WIDEST) + 4) * CHARACTER);
    }

    /** The digits go into the file as they are: POI's own setter would take them through binary floating point. */
    void number(XSSFCell cell, BigDecimal value, String format) {
        cell.getCTCell().setV(value.toPlainString());
        cell.setCellStyle(style(format));
    }

    void day(XSSFCell cell, LocalDate day) {
        cell.setCellValue(day);
        cell.setCellStyle(style("yyyy-mm-dd"));
    }

    void text(XSSFCell cell, String text) {
        cell.setCellValue(ESCAPE.matcher(text).replaceAll("_x005F_"));
        cell.setCellStyle(style(TEXT));
    }

    /** The quote prefix keeps text that looks like a formula as text, even after someone edits the cell. */
    private CellStyle style(String format) {
        return styles.computeIfAbsent(format, key -> {
            CellStyle style = book.createCellStyle();
            style.setVerticalAlignment(VerticalAlignment.TOP);
            style.setWrapText(format.equals(TEXT));
            style.setQuotePrefixed(format.equals(TEXT));
            style.setDataFormat(book.createDataFormat().getFormat(format.equals(TEXT) ? "General" : format));
            return style;
        });
    }
}
