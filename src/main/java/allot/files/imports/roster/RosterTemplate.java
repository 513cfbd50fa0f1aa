package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Limits;
import allot.files.report.Download;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Plan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An empty list of participants for one plan. It has no example row, since one left in would be given an award. */
public final class RosterTemplate {
    private static final Bilingual GUIDE = new Bilingual("Guide", "Objaśnienia");
    private static final Bilingual LIST = new Bilingual("Participants", "Uczestnicy");
    private static final List<Bilingual> GUIDE_HEADER = List.of(
            new Bilingual("Column", "Kolumna"),
            new Bilingual("Required", "Wymagana"),
            new Bilingual("What to enter", "Co wpisać"),
            new Bilingual("Values", "Wartości"));
    private static final int CHARACTER = 256;

    private final String plan;
    private final RosterSchema schema;
    private final Language language;

    public RosterTemplate(Plan plan, Language language) {
        this.plan = plan.id();
        this.schema = RosterSchema.of(plan);
        this.language = language;
    }

    /** With a byte-order mark and the separator that Excel expects in the language. */
    public Download csv() {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(language == Language.PL ? ';' : ',')
                .get();
        Object[] headers = schema.fields().stream()
                .map(field -> label(field).replaceFirst("^[-=+@\\s]+", ""))
                .toArray();
        String text = "\ufeff" + format.format(headers) + "\r\n";
        return named("csv", "text/csv; charset=UTF-8", text.getBytes(StandardCharsets.UTF_8));
    }

    public Download xlsx() {
        try (Workbook workbook = new XSSFWorkbook()) {
            Sheet list = workbook.createSheet(LIST.in(language));
            Sheet guide = workbook.createSheet(GUIDE.in(language));
            header(list, schema.fields().stream().map(this::label).toList());
            header(guide, GUIDE_HEADER.stream().map(text -> text.in(language)).toList());
            for (int column = 0; column < schema.fields().size(); column++) {
                Field field = schema.fields().get(column);
                CellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(format(field)));
                list.setDefaultColumnStyle(column, style);
                list.setColumnWidth(column, (field.element().choices().isEmpty() ? 22 : 36) * CHARACTER);
                explain(field, guide, list, column);
            }
            for (int column = 0; column < GUIDE_HEADER.size(); column++) {
                guide.setColumnWidth(column, (column == 1 ? 12 : 52) * CHARACTER);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return named("xlsx", Download.WORKBOOK, bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isGuide(String sheet) {
        return sheet.equals(GUIDE.en()) || sheet.equals(GUIDE.pl());
    }

    /** The guide lists a column's choices one under another, and the list's drop-down offers those cells. */
    private void explain(Field field, Sheet guide, Sheet list, int column) {
        int first = guide.getLastRowNum() + 1;
        Row row = guide.createRow(first);
        row.createCell(0).setCellValue(label(field));
        row.createCell(1)
                .setCellValue(
                        (field.required() ? new Bilingual("yes", "tak") : new Bilingual("no", "nie")).in(language));
        row.createCell(2).setCellValue(hint(field).in(language));
        List<String> choices = field.element().choices();
        for (int i = 0; i < choices.size(); i++) {
            (i == 0 ? row : guide.createRow(first + i))
                    .createCell(3)
                    .setCellValue(schema.vocabulary().choice(choices.get(i)).in(language));
        }
        if (!field.choices().isEmpty()) {
            DataValidationHelper helper = list.getDataValidationHelper();
            DataValidation dropDown = helper.createValidation(
                    helper.createFormulaListConstraint(new CellRangeAddress(first, guide.getLastRowNum(), 3, 3)
                            .formatAsString(guide.getSheetName(), true)),
                    new CellRangeAddressList(1, Limits.LIST_ITEMS, column, column));
            dropDown.setShowErrorBox(true);
            list.addValidationData(dropDown);
        }
    }

    private Bilingual hint(Field field) {
        if (field.name().equals(schema.key())) {
            return new Bilingual("Any text, different for each person", "Dowolny tekst, inny dla każdej osoby");
        }
        if (schema.vocabulary().format(field.name()) == Format.PERCENT) {
            return new Bilingual("A percentage: 12.5 or 12.5%", "Procent: 12,5 albo 12,5%");
        }
        return switch (field.type()) {
            case DAY -> new Bilingual("A day, such as 2011-09-30", "Data, na przykład 30.09.2011");
            case DECIMAL -> new Bilingual("A number, such as 87.5", "Liczba, na przykład 87,5");
            case COUNT -> new Bilingual("A whole number", "Liczba całkowita");
            case FLAG -> new Bilingual("Yes or no", "Tak albo nie");
            case LIST ->
                new Bilingual("Any number of values, between semicolons", "Dowolne wartości, rozdzielone średnikami");
            case TEXT, OBJECT ->
                field.choices().isEmpty()
                        ? new Bilingual("Text", "Tekst")
                        : new Bilingual("One of the values", "Jedna z wartości");
        };
    }

    /** Text cells keep an id such as 007 or 1-2 from becoming a number or a day. */
    private String format(Field field) {
        return switch (field.type()) {
            case DAY -> language == Language.PL ? "dd\\.mm\\.yyyy" : "yyyy\\-mm\\-dd";
            case DECIMAL, COUNT -> "General";
            default -> "@";
        };
    }

    private static void header(Sheet sheet, List<String> titles) {
        Font bold = sheet.getWorkbook().createFont();
        bold.setBold(true);
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setFont(bold);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        Row row = sheet.createRow(0);
        for (int column = 0; column < titles.size(); column++) {
            Cell cell = row.createCell(column);
            cell.setCellValue(titles.get(column));
            cell.setCellStyle(style);
        }
        sheet.createFreezePane(0, 1);
    }

    private String label(Field field) {
        return schema.vocabulary().label(field.name()).in(language);
    }

    private Download named(String ending, String mediaType, byte[] bytes) {
        return Download.named(plan + " " + LIST.in(language), ending, mediaType, bytes);
    }
}
