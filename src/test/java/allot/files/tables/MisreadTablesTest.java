package allot.files.tables;

import static allot.files.imports.roster.Rosters.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.base.Sha256;
import allot.files.imports.Misread;
import allot.files.imports.Notes;
import allot.files.plans.PlanWorkbookReader;
import allot.files.plans.StarterWorkbook;
import allot.files.sheet.Cell;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import allot.testing.Rules;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadTablesTest {
    private static final Plan APLISENS = Rules.plan("aplisens-2011").plan();
    private static final Plan ARTIFEX = Rules.plan("artifex-mundi-2021").plan();

    @ParameterizedTest
    @CsvSource({"table-struck-row.xlsx, struck out", "table-dash-result.xlsx, a dash"})
    void refusesACellAndNamesTheCause(String file, String cause) {
        assertThat(refusal(() -> WorkbookReader.all(APLISENS, Misread.file(file)))
                        .faults())
                .isNotEmpty()
                .allSatisfy(fault -> {
                    assertThat(fault.pointer()).matches(".*![A-J][0-9]");
                    assertThat(fault.message().en()).contains(cause);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            0" tys. zł"    ~ true
            0.00" EUR"     ~ true
            0" h"          ~ true
            0,"tys. zł"    ~ false
            0.00" zł"      ~ false
            """)
    void aFormatMayNotSayMoreThanTheValue(String format, boolean refused) {
        Cell cell = Spreadsheet.read(Workbooks.XLSX.of(List.of(List.of(new Shown(5000, format)))))
                .sheets()
                .get(0)
                .rows()
                .get(0)
                .cell(0);

        assertThat(RuleCell.flaw(cell, "PLN").isPresent()).isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({
        "dmn-annotations-reordered.dmn, targets",
        "dmn-single-output-no-name.dmn, pool-size",
        "dmn-empty-default-output.dmn, pool-size",
        "dmn-first-disjoint.dmn, pool-size"
    })
    void aModellersWayOfSavingChangesNothing(String file, String id) {
        Plan plan = id.equals("targets") ? ARTIFEX : APLISENS;
        String saved = text(file);
        String own = saved.replace("FIRST", "UNIQUE")
                .replace("<defaultOutputEntry><text/></defaultOutputEntry>", "")
                .replace("of the pool\"/>", "of the pool\" name=\"size\"/>");
        Table byOrder = plan.readTable(file, id, own);

        Table table = upload(plan, id, saved);

        assertThat(table.outputs()).isEqualTo(byOrder.outputs());
        assertThat(table.rows())
                .extracting(Table.Row::results)
                .isEqualTo(byOrder.rows().stream().map(Table.Row::results).toList());
        assertThat(table.rows().get(0).sentence().en())
                .isEqualTo(
                        id.equals("targets")
                                ? byOrder.rows().get(0).sentence().pl()
                                : byOrder.rows().get(0).sentence().en());
    }

    @Test
    void takesAClauseTypedInDmnJsAndTellsOfOtherWords() {
        String saved = text("dmn-clause-typed-in-dmn-js.dmn");
        String remark = saved.replace(">4.4<", ">ask the board<");

        assertThat(upload(ARTIFEX, "targets", saved).rows())
                .extracting(Table.Row::clause)
                .containsExactly("4.4", "4.3.2");
        assertThat(UnreadInRules.in(saved.getBytes(UTF_8), ARTIFEX)).isEmpty();
        assertThat(upload(ARTIFEX, "targets", remark).rows().get(0).clause()).isEqualTo("4.3.1");
        assertThat(UnreadInRules.in(remark.getBytes(UTF_8), ARTIFEX))
                .extracting(Notes.Warning::code)
                .containsExactly(UnreadInRules.REMARKS);
        assertThat(refusal(() -> upload(ARTIFEX, "targets", saved.replace(">4.3.1<", ">4.3.2<")))
                        .faults()
                        .get(0)
                        .message()
                        .en())
                .contains("Keep one");
    }

    @Test
    void namesWhatADmnTableCannotHold() {
        String overlapping =
                text("dmn-first-disjoint.dmn").replaceFirst("<inputEntry><text>[^<]*", "<inputEntry><text>-");

        assertThat(refusal(() -> upload(APLISENS, "pool-size", overlapping))
                        .faults()
                        .get(0)
                        .message()
                        .en())
                .contains("overlap");
        assertThat(refusal(() -> upload(ARTIFEX, "fixed-deadlines", text("dmn-date-and-time.dmn")))
                        .faults()
                        .get(0)
                        .message()
                        .en())
                .contains("without a time");
    }

    /** The digest is that of the dotted form, which workbooks and callers already hold. */
    @Test
    void idsHaveNoDotsAndDigestsStayAsTheyWere() {
        String dotted = text("dmn-annotations-reordered.dmn");
        Table table = ARTIFEX.readTable("", "targets", dotted);
        String written = DmnWriter.write(table, ARTIFEX.vocabulary());

        assertThat(List.of(written, DmnWriter.forModellers(dotted)))
                .allSatisfy(xml ->
                        assertThat(xml).contains("id=\"_in_period\"").doesNotContainPattern("(id|href)=\"[^\"]*\\."));
        assertThat(WorkbookReader.digest(ARTIFEX, table))
                .isEqualTo(Sha256.of(written.replaceAll("_(in|out|data|needs)_", "_$1.")));
    }

    @Test
    void warnsOfAHiddenRowButNotOfItsOwnMark() {
        byte[] downloaded = WorkbookWriter.write(APLISENS, List.of(APLISENS.table("pool-terms")), Language.EN);
        byte[] edited = Workbooks.edited(
                downloaded, book -> book.getSheetAt(0).getRow(6).setZeroHeight(true));

        assertThat(UnreadInRules.in(downloaded, APLISENS)).isEmpty();
        assertThat(UnreadInRules.in(edited, APLISENS))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en()).endsWith("like the rest: 7."));
    }

    @ParameterizedTest
    @CsvSource({"Plan, 9, 1, B10", "Clauses, 1, 1, B2", "Steps, 0, 3, D1", "Years, 1, 2, C2"})
    void aWholePlansWorkbookMayHaveNothingStruckOut(String sheet, int row, int column, String cell) {
        byte[] file = Workbooks.edited(starter(), book -> {
            Font struck = book.createFont();
            struck.setStrikeout(true);
            CellStyle style = book.createCellStyle();
            style.setFont(struck);
            book.getSheet(sheet).getRow(row).getCell(column).setCellStyle(style);
        });

        assertThat(wholePlanFaults(file))
                .singleElement()
                .asString()
                .startsWith(sheet + "!" + cell)
                .contains("struck out");
    }

    @Test
    void norAFormulaThatAwaitsCalculation() {
        byte[] file = Workbooks.edited(starter(), book -> {
            book.getSheet("Years").getRow(1).createCell(2).setCellFormula("2*50000");
            book.setForceFormulaRecalculation(true);
        });

        assertThat(wholePlanFaults(file))
                .singleElement()
                .asString()
                .startsWith("Years!C2")
                .contains("out of date");
    }

    private static byte[] starter() {
        return StarterWorkbook.in(Language.EN, Misread.commonFiles());
    }

    private static List<String> wholePlanFaults(byte[] file) {
        return refusal(() -> new PlanWorkbookReader(Spreadsheet.read(file)).read(Misread.commonFiles(), null))
                .faults()
                .stream()
                .map(fault -> fault.pointer() + " " + fault.message().en())
                .toList();
    }

    private static String text(String file) {
        return new String(Misread.file(file), UTF_8);
    }

    private static Table upload(Plan plan, String id, String xml) {
        return DmnFile.read(plan, plan.table(id), xml.getBytes(UTF_8));
    }
}
