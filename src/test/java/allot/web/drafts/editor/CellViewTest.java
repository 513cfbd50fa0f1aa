package allot.web.drafts.editor;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.testing.Rules;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CellViewTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            targets     | 1 | 66.667 | Thousands: 66,667 zł | A fraction: 66.667 zł
            targets     | 1 | 21.000 | Thousands: 21,000 zł | A fraction: 21 zł
            group-parts | 2 | 0,75   | 75%                  | 0.75%
            """)
    void onlyAMarkThatMayGroupThousandsIsSaidToDoSo(String table, int column, String typed, String one, String other) {
        Plan plan = Rules.plan("artifex-mundi-2021").plan();

        CellView view =
                CellView.of(new TypedCells(plan, plan.table(table)), 0, column, typed, Optional.empty(), Language.EN);

        assertThat(view.ways()).map(way -> way.words().replace('\u00a0', ' ')).containsExactly(one, other);
    }
}
