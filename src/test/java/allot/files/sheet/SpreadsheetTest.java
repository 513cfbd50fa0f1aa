package allot.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Refusal;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
    private static final List<List<String>> PEOPLE =
            List.of(List.of("Nr", "Imię", "Punkty"), List.of("p1", "Śląska Źrebię", "87,5"));

    @ParameterizedTest
    @EnumSource
    void typesEachCellAsItsAuthorSeesIt(Workbooks format) {
        byte[] file = format.of(List.of(List.of(
                " Żółć ",
                "=0.1+0.2",
                new Shown(0.125, "0.0%"),
                LocalDate.of(2011, 9, 30),
                true,
                "=1/0",
                new Shown(7, "000"),
                new Shown(5, "0\" %\""),
                "=\"a\"&\"b\"")));

        assertThat(Spreadsheet.read(file).sheets().get(0).rows().get(0).cells())
                .extracting(cell -> cell.type() + " " + cell.text())
                .containsExactly(
                        "TEXT Żółć",
                        "NUMBER 0.3",
                        "PERCENT 12.5%",
                        "DAY 2011-09-30",
                        "FLAG true",
                        "ERROR #DIV/0!",
                        "NUMBER 007",
                        "NUMBER 5",
                        "TEXT ab");
    }

    @ParameterizedTest
    @EnumSource
    void keepsNamesMergesAndWhatIsHidden(Workbooks format) {
        List<Sheet> sheets = Spreadsheet.read(format.made(workbook -> {
                    var first = Workbooks.sheet(workbook, "Progi", List.of(List.of(), List.of("a", 1), List.of("", 2)));
                    first.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
                    first.getRow(2).setZeroHeight(true);
                    Workbooks.sheet(workbook, "Listy", List.of(List.of("x")));
                    workbook.setSheetHidden(1, true);
                }))
                .sheets();

        assertThat(sheets)
                .extracting(sheet -> sheet.name() + sheet.hidden())
                .containsExactly("Progifalse", "Listytrue");
        Sheet.Row last = sheets.get(0).rows().get(1);
        assertThat(last.address(1)).isEqualTo("B3");
        assertThat(last.hidden()).isTrue();
        assertThat(last.cell(0)).isEqualTo(new Cell(Cell.Type.TEXT, "a", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1250", "ISO-8859-2", "IBM852"})
    void readsEveryEncoding(String encoding) {
        assertThat(texts("Nr;Imię;Punkty\np1;Śląska Źrebię;87,5\n".getBytes(Charset.forName(encoding))))
                .isEqualTo(PEOPLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffNr,Imię,Punkty\r\np1,Śląska Źrebię,\"87,5\"",
                "Nr\tImię\tPunkty\rp1\tŚląska Źrebię\t87,5\r",
                "sep=|\nNr|Imię|Punkty\n\n p1 |Śląska Źrebię|87,5\n||\n\u001a",
                "Nr;Imię;Punkty\n=\"p1\";\"Śląska Źrebię\";87,5"
            })
    void readsEverySeparatorAndLineEnd(String csv) {
        assertThat(texts(csv.getBytes(UTF_8))).isEqualTo(PEOPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b\n1;\"x\n2;y\n3;z", "a;b\n1;\"x\n2;y\n3;z\"\n4;w"})
    void aStrayQuotationMarkSwallowsNoRows(String csv) {
        assertThat(refusal(csv.getBytes(UTF_8))).hasMessageContaining("opens in row 2");
    }

    @Test
    void namesAFormatThatIsNoSpreadsheet() {
        assertThat(refusal("%PDF-1.7 and so on".getBytes(UTF_8))).hasMessageContaining("PDF");
        assertThat(refusal("<!DOCTYPE html><p>".getBytes(UTF_8))).hasMessageContaining("HTML");
        assertThat(refusal("[{\"id\": 1}]".getBytes(UTF_8))).hasMessageContaining("JSON");
    }

    @ParameterizedTest
    @EnumSource
    void refusesAWorkbookThatIsCutShort(Workbooks format) {
        byte[] whole = format.of(List.of(List.of("a")));

        assertThat(refusal(Arrays.copyOf(whole, whole.length / 2)).code()).isEqualTo("unreadable-file");
    }

    @Test
    void refusesADocumentTypeDeclaration() throws IOException {
        byte[] file = withSheet(xml -> xml.replace("<worksheet", "<!DOCTYPE w [<!ENTITY a \"b\">]><worksheet"));

        assertThat(refusal(file).code()).isEqualTo("unreadable-file");
    }

    @Test
    void refusesPastEachLimit() throws IOException {
        assertThat(refusal(withSheet(xml -> xml + " ".repeat(Spreadsheet.MOST_UNPACKED_BYTES))))
                .hasMessageContaining("when unpacked");
        assertThat(refusal(new byte[Spreadsheet.MOST_BYTES + 1])).hasMessageContaining("bytes");
        assertThat(refusal("a\n".repeat(Spreadsheet.MOST_ROWS + 1).getBytes(UTF_8)))
                .hasMessageContaining("rows");
        assertThat(refusal(";".repeat(Spreadsheet.MOST_CELLS + 1).getBytes(UTF_8)))
                .hasMessageContaining("cells");
        assertThat(refusal("a".repeat(Spreadsheet.LONGEST_CELL + 1).getBytes(UTF_8))
                        .reason())
                .isEqualTo(Refusal.Reason.TOO_LARGE);
    }

    private static byte[] withSheet(UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(Workbooks.XLSX.of(List.of(List.of(1)))));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith("sheet1.xml") ? change.apply(xml) : xml).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static Refusal refusal(byte[] file) {
        return catchThrowableOfType(Refusal.class, () -> Spreadsheet.read(file));
    }

    private static List<List<String>> texts(byte[] file) {
        return Spreadsheet.read(file).sheets().get(0).rows().stream()
                .map(row -> row.cells().stream().map(Cell::text).toList())
                .toList();
    }
}
