package allot.files.report;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AwardsWorkbookTest {
    private final Sample sample = Sample.ofFourthPlan();

    @Test
    void hasARowForEachAwardWithItsNumberAsANumber() throws IOException {
        try (XSSFWorkbook book = open(sample.reports(Language.PL))) {
            Sheet awards = book.getSheetAt(0);

            assertThat(book).extracting(Sheet::getSheetName).containsExactly("Przydziały", "Pule", "Decyzja");
            assertThat(texts(awards.getRow(0)))
                    .startsWith("Uczestnik", "Imię i nazwisko", "Pula", "Rozstrzygnięcie", "Liczba");
            assertThat(texts(awards.getRow(1))).startsWith("m", "Żaneta Przykładowa", "A", "przyznano");
            assertThat(awards.getRow(1).getCell(4).getNumericCellValue()).isEqualTo(15_000);
            assertThat(awards.getLastRowNum()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=SUM(A1:A9)", "+48 600", "@Anna", "-1", "007", "<b>Anna</b> & co", "_x0041_nna"})
    void aNameStaysText(String name) throws IOException {
        sample.person(0).put("name", name);

        try (XSSFWorkbook book = open(sample.reports(Language.EN))) {
            Cell cell = book.getSheetAt(0).getRow(1).getCell(1);

            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(name);
            assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue();
        }
    }

    @Test
    void eachRowSaysWhenItMustNotBeReliedOn() throws IOException {
        sample.facts().put("asOf", "2025-11-03");

        try (XSSFWorkbook book = open(sample.reports(Language.EN, "later-one"))) {
            assertThat(texts(book.getSheetAt(0).getRow(3))).contains("Superseded, Provisional");
            assertThat(texts(book.getSheet("Warnings").getRow(1))).startsWith("period-not-over", "1");
        }
    }

    static XSSFWorkbook open(Reports reports) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(reports.workbook().bytes()));
    }

    @Test
    void wrapsItsReasonsAndPrintsOnePageAcross() throws IOException {
        try (XSSFWorkbook book = open(sample.reports(Language.EN))) {
            Sheet awards = book.getSheetAt(0);

            assertThat(awards.getRow(1)
                            .getCell(awards.getRow(1).getLastCellNum() - 1)
                            .getCellStyle()
                            .getWrapText())
                    .isTrue();
            assertThat(awards.getRepeatingRows().formatAsString()).isEqualTo("1:1");
            assertThat(book)
                    .allMatch(sheet ->
                            sheet.getFitToPage() && sheet.getPrintSetup().getFitHeight() == 0);
        }
    }

    private static List<String> texts(Row row) {
        return StreamSupport.stream(row.spliterator(), false)
                .map(Cell::toString)
                .toList();
    }
}
