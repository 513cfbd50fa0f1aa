package allot.web.drafts.editor;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.files.tables.WorkbookWriter;
import allot.plan.Plan;
import allot.testing.OwnPlans;
import allot.testing.Rules;
import allot.testing.Workbooks;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableListTest {
    private static final Plan PLAN = Rules.plan("artifex-mundi-2021").plan();

    @ParameterizedTest
    @ValueSource(
            strings = {"21 mln", "21 mln zł", "21 million", "21m", "21 000 tys.", "21,000,000", "21 000 000,00 zł"})
    void aNumberIsFoundHoweverItIsWritten(String find) {
        for (Language language : Language.values()) {
            assertThat(TableList.of(PLAN, Optional.empty(), find, language).entries())
                    .extracting(entry -> entry.table().id())
                    .containsExactly("targets");
        }
    }

    @Test
    void theListAndTheWorkbookFollowTheRegulation() {
        List<String> clauses = List.copyOf(PLAN.clauses().keySet());
        List<TableList.Entry> entries = TableList.of(PLAN, Optional.empty(), "", Language.EN).entries().stream()
                .filter(entry -> !entry.shared())
                .toList();

        assertThat(entries)
                .map(entry -> clauses.indexOf(entry.clauses().get(0)))
                .isSorted();
        Workbooks.edited(WorkbookWriter.write(PLAN, Language.EN), book -> {
            Sheet contents = book.getSheetAt(0);
            for (int i = 0; i < entries.size(); i++) {
                String title = entries.get(i).table().title();
                assertThat(contents.getRow(i + 3).getCell(0).getStringCellValue())
                        .isEqualTo(title);
                assertThat(contents.getRow(i + 3)
                                .getCell(0)
                                .getHyperlink()
                                .getAddress()
                                .replace("''", "'"))
                        .contains(book.getSheetName(i + 1));
                assertThat(book.getSheetAt(i + 1).getRow(0).getCell(0).getStringCellValue())
                        .isEqualTo(title);
            }
        });
    }

    @Test
    void aNumberInAnOwnPlansFormulaIsFound() {
        Plan own = OwnPlans.book(OwnPlans.resource("/starter-plan/en.md")).plan();

        assertThat(TableList.of(own, Optional.empty(), "20 tys.", Language.EN).formulas())
                .extracting(TableList.FoundFormula::id)
                .containsExactly("step-warrants");
        assertThat(TableList.of(own, Optional.empty(), "", Language.EN).formulas())
                .isEmpty();
    }
}
