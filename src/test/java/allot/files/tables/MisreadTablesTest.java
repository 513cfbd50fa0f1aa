package allot.files.tables;

import static allot.files.imports.roster.Rosters.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import allot.files.imports.Misread;
import allot.files.sheet.Cell;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import allot.testing.Rules;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadTablesTest {
    private static final Plan APLISENS = Rules.plan("aplisens-2011").plan();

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
}
