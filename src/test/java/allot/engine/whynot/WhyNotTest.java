package allot.engine.whynot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allot.base.Refusal;
import allot.engine.analysis.Case;
import java.util.List;
import org.junit.jupiter.api.Test;

class WhyNotTest {
    private final Case wisla = Case.ofFourthPlan("6000000");

    @Test
    void namesTheCellThatFailedAndTheValueItSaw() {
        List<RowVerdict> rows = WhyNot.rows(wisla.book().plan(), wisla.step("pool-size/enough"));

        assertThat(rows)
                .extracting(RowVerdict::rule, RowVerdict::matches)
                .containsExactly(tuple("pool-size/low", false), tuple("pool-size/enough", true));
        assertThat(rows.get(0).reason().en())
                .isEqualTo("Net profit: 6,000,000\u00a0zł (the row needs: below 5,000,000\u00a0zł).");
        assertThat(rows.get(0).reason().pl())
                .startsWith("Zysk netto: 6\u00a0000\u00a0000\u00a0zł (wiersz wymaga: poniżej");
    }

    @Test
    void aDrlStepHasNoRows() {
        assertThat(WhyNot.rows(wisla.book().plan(), wisla.step("split/share"))).isEmpty();
    }

    @Test
    void listsOnlyTheForfeituresThatLeftAPersonAlone() {
        assertThat(wisla.forfeitures("a"))
                .extracting(Forfeiture::rule)
                .containsExactly("leavers/company", "leavers/other");
        assertThat(wisla.forfeitures("b")).singleElement().satisfies(other -> {
            assertThat(other.rule()).isEqualTo("leavers/other");
            assertThat(other.reason().en()).startsWith("Way of leaving: notice by the company");
        });
    }

    @Test
    void refusesAPersonWhoIsNotInTheDecision() {
        assertThatThrownBy(() -> wisla.forfeitures("nobody"))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo("unknown-participant"));
    }
}
