package allot.files.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Language;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.table.Table;
import allot.testing.LibreOffice;
import allot.testing.Workbooks;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final Plan PLAN = Sample.PLAN;
    private static final Table POOL = PLAN.table("pool-size");
    private static final int FIRST = 5;

    @Test
    void aRoundTripChangesNoTableOfAnyPlan() {
        Sample.plans().forEach(plan -> {
            for (Language language : Language.values()) {
                assertUnchanged(plan, WorkbookWriter.write(plan, plan.tables().values(), language));
            }
        });
    }

    @Test
    void aRoundTripThroughLibreOfficeChangesNoTableOfAnyPlan(@TempDir Path folder) throws Exception {

        List<Plan> plans = Sample.plans().toList();
        List<byte[]> saved = LibreOffice.savedAgain(
                plans.stream()
                        .map(plan -> WorkbookWriter.write(plan, plan.tables().values(), Language.PL))
                        .toList(),
                folder);
        for (int i = 0; i < plans.size(); i++) {
            assertUnchanged(plans.get(i), saved.get(i));
        }
    }

    @Test
    void readsFormulasMergedCellsAndTypography() {
        Table table = read(sheet -> {
            sheet.getRow(FIRST).getCell(0).setCellValue("poniżej 6\u00a0000\u00a0000,50 zł");
            sheet.getRow(FIRST).getCell(1).setCellValue("„B”");
            sheet.getRow(FIRST + 1).getCell(1).setBlank();
            sheet.addMergedRegion(new CellRangeAddress(FIRST, FIRST + 1, 1, 1));
            sheet.getRow(FIRST).getCell(2).setCellFormula("2*600");
        });

        assertThat(table.rows().get(0).conditions().get(0).feel()).isEqualTo("< 6000000.5");
        assertThat(table.rows()).extracting(row -> row.results().get(0).feel()).containsExactly("\"B\"", "\"B\"");
        assertThat(table.rows().get(0).results().get(1).feel()).isEqualTo("1200");
    }

    @Test
    void readsPercentAndDateCellsOfASheetMadeByHand() {
        Table blank = new Table(
                "sample",
                false,
                List.of(Sample.column("reached")),
                List.of(Sample.column("exitOn"), Sample.column("netProfit")),
                List.of());
        List<List<?>> rows = List.of(
                List.of(
                        "Realizacja celu",
                        "Ostatni dzień",
                        "Zysk netto",
                        "Postanowienie",
                        "Zdanie po angielsku",
                        "Zdanie po polsku",
                        "Identyfikator wiersza"),
                List.of(new Workbooks.Shown(0.075, "0.0%"), LocalDate.of(2021, 4, 30), 66.667, 2, "a", "b"));

        for (Workbooks format : Workbooks.values()) {
            Table.Row row = WorkbookReader.one(PLAN, blank, format.of(rows))
                    .table()
                    .rows()
                    .get(0);

            assertThat(row.conditions().get(0).feel()).isEqualTo("7.5");
            assertThat(row.results())
                    .extracting(result -> result.feel())
                    .containsExactly("date(\"2021-04-30\")", "66.667");
            assertThat(row.clause()).isEqualTo("2");
        }
    }

    @Test
    void aCopiedRowGetsAnIdOfItsOwn() {
        Table table = read(sheet -> {
            var copy = sheet.createRow(FIRST + 2);
            List<String> cells = List.of("below 0", "A", "0", "2", "A loss.", "Strata.", "low");
            cells.forEach(
                    text -> copy.createCell(copy.getPhysicalNumberOfCells()).setCellValue(text));
        });

        assertThat(table.rows())
                .extracting(Table.Row::id)
                .startsWith("low", "enough")
                .doesNotHaveDuplicates()
                .hasSize(3);
    }

    @Test
    void everyFaultNamesItsSheetAndCell() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> read(sheet -> {
                    sheet.getRow(FIRST).getCell(2).setCellValue("66.667");
                    sheet.getRow(FIRST + 1).getCell(2).setCellFormula("1/0");
                    sheet.getRow(FIRST + 1).getCell(3).setCellValue("99");
                }));

        String sheet = PLAN.vocabulary().title("pool-size").en();
        assertThat(refusal.faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactlyInAnyOrder(sheet + "!C6", sheet + "!C7", sheet + "!D7");
    }

    @Test
    void aColumnOfTheLawyersOwnIsNotPassedOver() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> read(sheet -> sheet.getRow(FIRST).createCell(9).setCellValue("board only")));

        assertThat(refusal.getMessage()).contains("!J6", "outside the table's columns");
    }

    @Test
    void choicesAndClausesHaveDropDownLists() {
        List<Integer> columns = new ArrayList<>();
        read(sheet -> sheet.getDataValidations()
                .forEach(list ->
                        columns.add(list.getRegions().getCellRangeAddress(0).getFirstColumn())));

        assertThat(columns).containsExactly(1, 3);
    }

    private static Table read(Consumer<Sheet> edit) {
        byte[] downloaded = WorkbookWriter.write(PLAN, List.of(POOL), Language.EN);
        return WorkbookReader.one(PLAN, POOL, Workbooks.edited(downloaded, book -> edit.accept(book.getSheetAt(0))))
                .table();
    }

    private static void assertUnchanged(Plan plan, byte[] workbook) {
        assertThat(WorkbookReader.all(plan, workbook))
                .extracting(WorkbookReader.Uploaded::table)
                .containsExactlyElementsOf(plan.tables().values());
    }
}
