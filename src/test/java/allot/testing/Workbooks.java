package allot.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks in both of Excel's formats. */
public enum Workbooks {
    XLSX,
    XLS;

    /** A number that is shown in a format. */
    public record Shown(Number value, String format) {}

    /** One sheet of rows, where a cell is text, a number, a day, a flag, a {@link Shown} or a formula after "=". */
    public byte[] of(List<List<?>> rows) {
        return made(workbook -> sheet(workbook, "Arkusz1", rows));
    }

    public byte[] made(Consumer<Workbook> filling) {
        try (Workbook workbook = this == XLSX ? new XSSFWorkbook() : new HSSFWorkbook()) {
            return saved(workbook, filling);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A workbook that somebody opened, changed and saved. */
    public static byte[] edited(byte[] saved, Consumer<Workbook> edit) {
        try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(saved))) {
            return saved(workbook, edit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Sheet sheet(Workbook workbook, String name, List<List<?>> rows) {
        Sheet sheet = workbook.createSheet(name);
        for (List<?> values : rows) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (int column = 0; column < values.size(); column++) {
                set(row.createCell(column), values.get(column));
            }
        }
        return sheet;
    }

    private static byte[] saved(Workbook workbook, Consumer<Workbook> edit) throws IOException {
        edit.accept(workbook);
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    private static void set(Cell cell, Object value) {
        if (value instanceof Shown shown) {
            cell.setCellValue(shown.value().doubleValue());
            format(cell, shown.format());
        } else if (value instanceof LocalDate day) {
            cell.setCellValue(day);
            format(cell, "dd\\.mm\\.yyyy");
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            cell.setCellValue(flag);
        } else if (value.toString().startsWith("=")) {
            cell.setCellFormula(value.toString().substring(1));
        } else {
            cell.setCellValue(value.toString());
        }
    }

    private static void format(Cell cell, String format) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
    }
}
