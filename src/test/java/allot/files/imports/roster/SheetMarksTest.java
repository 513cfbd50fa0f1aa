package allot.files.imports.roster;

import static allot.files.imports.roster.Rosters.codes;
import static allot.files.imports.roster.Rosters.read;
import static allot.files.imports.roster.Rosters.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Refusal;
import allot.files.imports.Misread;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a person sees in a sheet bears on the value or raises a message. */
class SheetMarksTest {
    private static final LocalDate DAY = LocalDate.of(2010, 1, 25);

    @ParameterizedTest
    @EnumSource
    void warnsOfEachThingThatItDoesNotRead(Workbooks format) {
        assertEveryMark(read(marked(format)));
    }

    @Test
    void doesSoInOpenDocumentToo() {
        assertEveryMark(read(Misread.file("roster-marks.ods")));
    }

    @ParameterizedTest
    @EnumSource
    void plainAndStripedListsRaiseNothing(Workbooks format) {
        assertThat(read(list(format, sheet -> {})).notes().warnings()).isEmpty();
        assertThat(read(list(
                                format,
                                sheet -> List.of(1, 3)
                                        .forEach(row -> sheet.getRow(row).forEach(SheetMarksTest::fill))))
                        .notes()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void refusesAStruckPartAStruckHeaderAndAFootnotesMark(Workbooks format) {
        byte[] file = list(format, sheet -> {
            Font struck = sheet.getWorkbook().createFont();
            struck.setStrikeout(true);
            Font raised = sheet.getWorkbook().createFont();
            raised.setTypeOffset(Font.SS_SUPER);
            style(sheet.getRow(0).getCell(2), style -> style.setFont(struck));
            part(sheet.getRow(1).getCell(3), "120 150", 4, struck);
            part(sheet.getRow(2).getCell(3), "1201", 3, raised);
            style(sheet.getRow(3).getCell(3), style -> style.setFont(struck));
        });

        assertThat(refusal(() -> read(file)).faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("C1", "D2", "D3", "D4");
    }

    @ParameterizedTest
    @EnumSource
    void aFormulaThatAwaitsCalculationIsRefusedAtZeroAndDoubtedOtherwise(Workbooks format) {
        assertThat(refusal(() -> read(awaiting(format, "1-1"))).faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("D2");
        assertThat(codes(read(awaiting(format, "1+1")).notes())).containsExactly("stale-formulas");
        assertThat(read(list(format, sheet -> sheet.getRow(1).getCell(3).setCellFormula("1-1")))
                        .participants()
                        .at("/0/points")
                        .asText())
                .isEqualTo("0");
    }

    @ParameterizedTest
    @EnumSource
    void refusesAnIdThatBecameADayOrLostDigits(Workbooks format) {
        byte[] file = format.of(List.of(
                List.of("id", "role", "since", "points"),
                List.of(DAY, "staff", DAY, 1),
                List.of(1234567890123456789L, "staff", DAY, 1)));

        assertThat(refusal(() -> read(file)).faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("A2", "A3");
    }

    static byte[] marked(Workbooks format) {
        return list(format, sheet -> {
            sheet.setColumnHidden(1, true);
            sheet.getRow(1).setZeroHeight(true);
            fill(sheet.getRow(2).getCell(0));
            style(
                    sheet.getRow(3).getCell(0),
                    style -> style.setDataFormat(
                            sheet.getWorkbook().createDataFormat().getFormat(";;;")));
            sheet.getRow(2).getCell(3).setCellValue(12.46);
            sheet.getRow(4).getCell(3).setBlank();
            sheet.addMergedRegion(CellRangeAddress.valueOf("D4:D5"));
            ClientAnchor anchor = sheet.getWorkbook().getCreationHelper().createClientAnchor();
            anchor.setCol2(2);
            anchor.setRow2(2);
            var drawing = sheet.createDrawingPatriarch();
            var comment = drawing.createCellComment(anchor);
            comment.setString(sheet.getWorkbook().getCreationHelper().createRichTextString("ma być 15"));
            sheet.getRow(2).getCell(3).setCellComment(comment);
            if (drawing instanceof XSSFDrawing shapes) {
                shapes.createTextbox(new XSSFClientAnchor(0, 0, 0, 0, 5, 1, 7, 3))
                        .setText("Projekt");
            } else {
                ((HSSFPatriarch) drawing).createTextbox(new HSSFClientAnchor());
            }
        });
    }

    @Test
    void warnsOfAConditionThatStrikesOut() {
        byte[] file = list(Workbooks.XLSX, sheet -> {
            ConditionalFormattingRule rule =
                    sheet.getSheetConditionalFormatting().createConditionalFormattingRule("$D2>2");
            rule.createFontFormatting();
            ((XSSFWorkbook) sheet.getWorkbook())
                    .getStylesSource()
                    .getDxfAt(0)
                    .getFont()
                    .addNewStrike();
            sheet.getSheetConditionalFormatting()
                    .addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf("A2:D5")}, rule);
        });

        assertThat(codes(read(file).notes())).containsExactly("conditional-strike");
    }

    private static void assertEveryMark(Roster roster) {
        assertThat(roster.participants().findValuesAsText("points")).containsExactly("1", "12.46", "3", "3");
        assertThat(roster.notes().warnings())
                .extracting(warning -> warning.code() + warning.message().en().replaceFirst("[^:]*(: F3.)?", ""))
                .containsExactlyInAnyOrder(
                        "hidden-rows: 2.",
                        "hidden-columns: B.",
                        "hidden-cells: A4.",
                        "highlighted-cells: A3.",
                        "comments-not-read: D3.",
                        "drawings-not-read",
                        "shown-rounded: D3.",
                        "merged-numbers: D5.");
    }

    private static byte[] awaiting(Workbooks format, String formula) {
        return list(format, sheet -> {
            sheet.getRow(1).getCell(3).setCellFormula(formula);
            sheet.setForceFormulaRecalculation(true);
        });
    }

    private static byte[] list(Workbooks format, Consumer<Sheet> edit) {
        return format.made(workbook -> edit.accept(Workbooks.sheet(
                workbook,
                "Lista",
                List.of(
                        List.of("id", "role", "since", "points"),
                        List.of("a", "staff", DAY, 1),
                        List.of("b", "staff", DAY, new Shown(2, "0")),
                        List.of("c", "staff", DAY, 3),
                        List.of("d", "staff", DAY, 4)))));
    }

    private static void part(Cell cell, String text, int from, Font font) {
        RichTextString rich = cell.getSheet().getWorkbook().getCreationHelper().createRichTextString(text);
        rich.applyFont(from, text.length(), font);
        cell.setCellValue(rich);
    }

    private static void fill(Cell cell) {
        style(cell, style -> {
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setFillForegroundColor(IndexedColors.YELLOW.getIndex());
        });
    }

    private static void style(Cell cell, Consumer<CellStyle> change) {
        CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
        style.cloneStyleFrom(cell.getCellStyle());
        change.accept(style);
        cell.setCellStyle(style);
    }
}
