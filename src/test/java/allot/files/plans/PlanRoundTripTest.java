package allot.files.plans;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.plan.Plan;
import allot.plan.formula.steps.StepCells;
import allot.plan.table.Table;
import allot.testing.LibreOffice;
import allot.testing.OwnPlans;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An own plan downloads as its workbook, and that uploads as the same revision. */
class PlanRoundTripTest {
    private static List<Plan> plans() {
        return Stream.concat(
                        Stream.concat(OwnPlans.PATTERNS.stream(), Stream.of("aplisens-po-polsku"))
                                .map(OwnPlans::pattern),
                        Stream.of(Language.values()).map(PlanRoundTripTest::starter))
                .map(markdown -> OwnPlans.book(markdown).plan())
                .toList();
    }

    private static String starter(Language language) {
        return OwnPlans.resource("/starter-plan/" + language.tag() + ".md");
    }

    @Test
    void aDownloadUploadsUnchangedHereOrInAnotherInstallation() {
        for (Plan plan : plans()) {
            byte[] workbook = PlanWorkbookWriter.write(plan);
            assertThat(OwnPlans.book(workbook, plan).plan().revision().files())
                    .isEqualTo(plan.revision().files());
            assertThat(OwnPlans.book(workbook, null).plan().revision().files())
                    .isEqualTo(plan.revision().files());
        }
    }

    @Test
    void soItDoesThroughLibreOffice(@TempDir Path folder) throws Exception {
        List<Plan> plans = plans();
        List<byte[]> saved = LibreOffice.savedAgain(
                plans.stream().map(PlanWorkbookWriter::write).toList(), folder);
        for (int i = 0; i < plans.size(); i++) {
            assertThat(OwnPlans.book(saved.get(i), plans.get(i))
                            .plan()
                            .revision()
                            .files())
                    .isEqualTo(plans.get(i).revision().files());
            assertThat(new PlanWorkbookReader(Spreadsheet.read(saved.get(i))).origin())
                    .contains(plans.get(i).revision().id());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theStarterCanBePublishedAsItIs(Language language) {
        PlanCheck check = PlanCheck.of(OwnPlans.book(StarterWorkbook.in(language, OwnPlans.common()), null));
        assertThat(check.allFindings()).isEmpty();
        assertThat(check.scenarios()).hasSize(2);
        assertThat(PlanCheck.of(OwnPlans.book(starter(language).replaceFirst("12.500", "12501")))
                        .allFindings())
                .extracting(PlanFinding::code)
                .containsExactly("scenario-fails");
    }

    @Test
    void aRenamedFactKeepsItsFieldAndAMovedRowItsId() throws IOException {
        Plan before = OwnPlans.book(OwnPlans.pattern("performance-shares")).plan();
        Plan renamed = OwnPlans.book(
                        edited(
                                before,
                                cell -> cell.setCellValue(
                                        cell.getStringCellValue().replace("Base EPS", "Opening EPS"))),
                        before)
                .plan();
        assertThat(renamed.kind("allocation").facts().fields()).containsKey("baseEps");
        assertThat(renamed.vocabulary().label("baseEps").en()).isEqualTo("Opening EPS");

        String moved = OwnPlans.pattern("performance-shares")
                .replace("| below 50% | 0% | 3 |\n", "")
                .replace("| above 75% | 100% | 3 |", "| above 75% | 100% | 3 |\n| below 50% | 5% | 3 |");
        assertThat(OwnPlans.book(OwnPlans.workbook(moved), before)
                        .plan()
                        .table("tsr-scale")
                        .rows())
                .extracting(Table.Row::id)
                .containsExactly("row-2", "row-3", "row-1");
    }

    @Test
    void aNumberThatTheSpreadsheetHoldsIsReadAsThatNumberInAPolishPlan() throws IOException {
        Plan plan = OwnPlans.book(
                        OwnPlans.plan("", "A||number|7|shown", "").replace("| Language | en |", "| Language | pl |"))
                .plan();
        Rulebook book = OwnPlans.book(
                edited(plan, cell -> {
                    if (cell.getStringCellValue().equals("7")) {
                        cell.setCellValue(1);
                        cell.getCTCell().setV("1.255");
                    }
                }),
                plan);
        assertThat(book.decide("allocation", OwnPlans.facts(""))
                        .at("/result/values/a")
                        .asText())
                .isEqualTo("1.255");
    }

    @ParameterizedTest
    @CsvSource({"en, '20,000', 20000", "en, 1.250, 1.25", "pl, '20,000', 20", "pl, 1.250, 1250", "pl, 0.250, 0.25"})
    void thePlansLanguageSettlesANumber(String language, String typed, String read) {
        Rulebook book = OwnPlans.book(OwnPlans.plan("", "A||number|" + typed + "|shown", "")
                .replace("| Language | en |", "| Language | " + language + " |"));
        assertThat(book.decide("allocation", OwnPlans.facts(""))
                        .at("/result/values/a")
                        .asText())
                .isEqualTo(read);
    }

    @Test
    void everyCellIsOfferedForEditingInWordsThatReadBackInEitherLanguage() {
        for (Plan plan : plans()) {
            for (Table table : plan.tables().values()) {
                for (Language language : Language.values()) {
                    List<TypedRow> rows = TypedTable.rows(plan, table, language);
                    assertThat(rows).flatMap(TypedRow::cells).noneMatch(cell -> cell.startsWith(StepCells.FEEL));
                    assertThat(TypedTable.read(plan, table, rows)).isEqualTo(table);
                }
            }
        }
    }

    private static byte[] edited(Plan plan, Consumer<XSSFCell> edit) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(PlanWorkbookWriter.write(plan)));
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> edit.accept((XSSFCell) cell))));
            book.write(bytes);
            return bytes.toByteArray();
        }
    }
}
