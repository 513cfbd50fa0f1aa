package allot.files.tables;

import allot.base.Bilingual;
import allot.base.Language;
import allot.files.plans.PlanWorkbookWriter;
import allot.files.sheet.DropDowns;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes tables as a workbook, one sheet each after a list of them, with drop-down lists and with numbers and days as Excel's own. */
public final class WorkbookWriter {

    private static final int HEADER_ROW = 4;
    private static final int SPARE_ROWS = 100;
    private static final int EXCEL_DIGITS = 15;
    private static final int LONGEST_NAME = 31;
    private static final int CHARACTER = 256;
    private static final List<Integer> CONTENTS_WIDTHS = List.of(50, 25, 100);
    private static final String AS_TEXT = "@";
    private static final Bilingual HINT = new Bilingual(
            "Type cells in words, such as \"above 75% and at most 100%\". Add, remove or move whole rows; keep the headings.",
            "Komórki wpisuj słowami, np. „powyżej 75% do 100%”. Dodawaj, usuwaj i przenoś całe wiersze; nie zmieniaj nagłówków.");

    private final XSSFWorkbook book;
    private final Plan plan;
    private final Language language;
    private final Map<String, CellStyle> styles = new HashMap<>();
    private final DropDowns dropDowns;
    private final String listsName;
    private final String download = DownloadStamp.newDownload();

    private WorkbookWriter(XSSFWorkbook book, Plan plan, Language language) {
        this.book = book;
        this.plan = plan;
        this.language = language;
        this.listsName = new Bilingual("Lists", "Listy").in(language);
        this.dropDowns = new DropDowns(listsName, List.of());
    }

    public static byte[] write(Plan plan, Collection<Table> tables, Language language) {
        try (XSSFWorkbook book = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            WorkbookWriter writer = new WorkbookWriter(book, plan, language);
            if (tables.size() == 1) {
                tables.forEach(writer::sheet);
            } else {
                XSSFSheet contents = writer.contents();
                tables.forEach(table -> writer.list(contents, table, writer.sheet(table)));
            }
            writer.listsSheet();
            book.getProperties().getCoreProperties().setCreator("Allot");
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All of a plan: an own plan whole, and of any other its tables. */
    public static byte[] write(Plan plan, Language language) {
        return PlanWorkbookWriter.holdsWhole(plan)
                ? PlanWorkbookWriter.write(plan)
                : write(plan, TableOrder.of(plan), language);
    }

    private XSSFSheet contents() {
        XSSFSheet sheet = book.createSheet(SheetLayout.CONTENTS.in(language));
        put(
                sheet.createRow(0),
                0,
                SheetLayout.CONTENTS.in(language) + ": "
                        + plan.manifest().title().in(language),
                heading(IndexedColors.AUTOMATIC));
        XSSFRow header = sheet.createRow(2);
        List<Bilingual> headings = List.of(
                new Bilingual("Table", "Tabela"),
                new Bilingual("Clauses", "Postanowienia"),
                new Bilingual("What the first of them provides", "Co stanowi pierwsze z nich"));
        for (int column = 0; column < headings.size(); column++) {
            put(header, column, headings.get(column).in(language), heading(IndexedColors.GREY_25_PERCENT));
            sheet.setColumnWidth(column, CHARACTER * CONTENTS_WIDTHS.get(column));
        }
        sheet.createFreezePane(0, 3);
        fitAcross(sheet);
        return sheet;
    }

    /** With a link to the table's sheet. */
    private void list(XSSFSheet contents, Table table, XSSFSheet sheet) {
        XSSFRow row = contents.createRow(contents.getLastRowNum() + 1);
        List<String> clauses = TableOrder.clauses(plan, table);
        put(row, 0, plan.vocabulary().title(table.id()).in(language), link());
        put(row, 1, String.join(", ", clauses), body(AS_TEXT));
        put(
                row,
                2,
                clauses.stream()
                        .findFirst()
                        .map(plan.clauses()::get)
                        .map(clause -> clause.summary().in(language))
                        .orElse(""),
                body(AS_TEXT));
        XSSFHyperlink link = book.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress(new CellReference(sheet.getSheetName(), 0, 0, false, false).formatAsString());
        row.getCell(0).setHyperlink(link);
    }

    private XSSFSheet sheet(Table table) {
        TypedCells cells = new TypedCells(plan, table);
        String title = plan.vocabulary().title(table.id()).in(language);
        XSSFSheet sheet = book.createSheet(sheetName(title));
        put(sheet.createRow(0), 0, title, heading(IndexedColors.AUTOMATIC));
        sheet.createRow(1).createCell(0).setCellValue(HINT.in(language));
        sheet.createRow(2).createCell(0).setCellValue(SheetLayout.mark(plan, table, download));
        sheet.getRow(2).setZeroHeight(true);
        List<Bilingual> headers = SheetLayout.headers(cells);
        int width = cells.columns().size();
        XSSFRow sides = sheet.createRow(HEADER_ROW - 1);
        put(sides, 0, new Bilingual("If", "Jeżeli").in(language), heading(IndexedColors.AUTOMATIC));
        put(sides, table.inputs().size(), new Bilingual("Then", "To").in(language), heading(IndexedColors.AUTOMATIC));
        XSSFRow header = sheet.createRow(HEADER_ROW);
        for (int column = 0; column < headers.size(); column++) {
            IndexedColors colour = cells.isCondition(column)
                    ? IndexedColors.PALE_BLUE
                    : column < width ? IndexedColors.LIGHT_GREEN : IndexedColors.GREY_25_PERCENT;
            put(header, column, headers.get(column).in(language), heading(colour));
            sheet.setDefaultColumnStyle(column, body(column < width ? numberFormat(cells, column) : AS_TEXT));
            sheet.setColumnWidth(
                    column, CHARACTER * (column < width ? widthOf(cells, column) : column == width ? 15 : 50));
        }
        table.rows().forEach(row -> row(sheet.createRow(sheet.getLastRowNum() + 1), cells, row));
        for (int column = 0; column < width; column++) {
            List<String> choices = new ArrayList<>(cells.choices(column, language));
            if (!choices.isEmpty() && cells.isCondition(column)) {
                choices.add(0, new Bilingual("any", "dowolnie").in(language));
            }
            dropDown(sheet, column, choices);
        }
        dropDown(sheet, width, List.copyOf(plan.clauses().keySet()));
        sheet.createFreezePane(0, HEADER_ROW + 1);
        fitAcross(sheet);
        return sheet;
    }

    private static void fitAcross(XSSFSheet sheet) {
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
    }

    private void row(XSSFRow line, TypedCells cells, Table.Row row) {
        int width = cells.columns().size();
        for (int column = 0; column < width; column++) {
            XSSFCell cell = line.createCell(column);
            cell.setCellStyle(body(numberFormat(cells, column)));
            Object value = literal(cells, row, column).orElse("");
            // An own plan reads a number by its language, so its numbers stay text.
            if (value instanceof BigDecimal number && number.precision() <= EXCEL_DIGITS && plan.own() == null) {
                // The digits go into the file as they are, and never through binary floating point.
                boolean percent = format(cells, column) == Format.PERCENT;
                cell.getCTCell().setV(number.movePointLeft(percent ? 2 : 0).toPlainString());
            } else if (value instanceof LocalDate day && day.getYear() > 1900 && day.getYear() < 2200) {
                cell.setCellValue(day);
            } else {
                cell.setCellValue(cells.text(row, column, language));
            }
        }
        List<String> notes =
                List.of(row.clause(), row.sentence().en(), row.sentence().pl(), row.id());
        for (int i = 0; i < notes.size(); i++) {
            put(line, width + i, notes.get(i), body(AS_TEXT));
        }
    }

    private static Optional<Object> literal(TypedCells cells, Table.Row row, int column) {
        if (cells.isCondition(column)) {
            Condition cell = row.conditions().get(column);
            return cell.listed().size() == 1 ? Optional.of(cell.listed().get(0)) : Optional.empty();
        }
        return cells.resultIn(row, column) instanceof Formula.Literal literal
                ? Optional.of(literal.value())
                : Optional.empty();
    }

    private void dropDown(XSSFSheet sheet, int column, List<String> choices) {
        dropDowns.offer(
                sheet,
                new CellRangeAddressList(HEADER_ROW + 1, sheet.getLastRowNum() + SPARE_ROWS, column, column),
                choices);
    }

    private void listsSheet() {
        XSSFSheet sheet = book.createSheet(listsName);
        List<List<String>> lists = dropDowns.columns();
        for (int column = 0; column < lists.size(); column++) {
            List<String> list = lists.get(column);
            for (int i = 0; i < list.size(); i++) {
                put(sheet.getRow(i) == null ? sheet.createRow(i) : sheet.getRow(i), column, list.get(i), body(AS_TEXT));
            }
        }
        book.setSheetHidden(book.getSheetIndex(sheet), true);
    }

    private String sheetName(String title) {
        String name = WorkbookUtil.createSafeSheetName(title).strip();
        for (int copy = 2; name.isEmpty() || name.equalsIgnoreCase(listsName) || book.getSheet(name) != null; copy++) {
            name = name.substring(0, Math.min(name.length(), LONGEST_NAME - 4)).replaceFirst(" \\d+$", "") + " " + copy;
        }
        return name;
    }

    private int widthOf(TypedCells cells, int column) {
        int longest = cells.table().rows().stream()
                .mapToInt(row -> cells.words(row, column).in(language).length())
                .max()
                .orElse(0);
        return Math.max(18, Math.min(45, longest + 5));
    }

    private Format format(TypedCells cells, int column) {
        return plan.vocabulary().format(cells.columns().get(column).name());
    }

    private String numberFormat(TypedCells cells, int column) {
        return switch (plan.own() == null || format(cells, column) == Format.DAY
                ? format(cells, column)
                : Format.TEXT) {
            case MONEY -> "#,##0.00####\\ \"" + plan.vocabulary().currencySign() + "\"";
            case PERCENT -> "0.00####%";
            case COUNT -> "#,##0";
            case NUMBER, YEAR -> "General";
            case DAY -> "dd\\.mm\\.yyyy";
            case CHOICE, TEXT, FLAG -> AS_TEXT;
        };
    }

    private static void put(XSSFRow row, int column, String text, CellStyle style) {
        XSSFCell cell = row.createCell(column);
        cell.setCellValue(text);
        cell.setCellStyle(style);
    }

    private CellStyle body(String numberFormat) {
        return styles.computeIfAbsent(numberFormat, key -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(numberFormat));
            style.setWrapText(true);
            style.setAlignment(HorizontalAlignment.LEFT);
            style.setVerticalAlignment(VerticalAlignment.TOP);
            return style;
        });
    }

    private CellStyle link() {
        CellStyle plain = body(AS_TEXT);
        return styles.computeIfAbsent("link", key -> {
            Font underlined = book.createFont();
            underlined.setUnderline(Font.U_SINGLE);
            underlined.setColor(IndexedColors.BLUE.getIndex());
            CellStyle style = book.createCellStyle();
            style.cloneStyleFrom(plain);
            style.setFont(underlined);
            return style;
        });
    }

    private CellStyle heading(IndexedColors colour) {
        return styles.computeIfAbsent(colour.name(), key -> {
            Font bold = book.createFont();
            bold.setBold(true);
            CellStyle style = book.createCellStyle();
            style.setFont(bold);
            if (colour != IndexedColors.AUTOMATIC) {
                style.setFillForegroundColor(colour.getIndex());
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
                style.setBorderBottom(BorderStyle.THIN);
                style.setWrapText(true);
                style.setVerticalAlignment(VerticalAlignment.TOP);
            }
            return style;
        });
    }
}
