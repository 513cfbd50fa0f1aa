package allot.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Rulebook;
import allot.plan.Revision;
import allot.testing.Rules;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurvesTest {
    @Test
    void drawsAJumpAsTwoPointsAGroszApart() {
        Rulebook book = Rules.ENGINE.load(Rules.fourthPlan());

        assertThat(Curves.of(book)).singleElement().satisfies(curve -> {
            assertThat(curve.released()).isEqualTo(60000);
            assertThat(curve.breakpoints())
                    .containsExactly(new Curve.Breakpoint(new BigDecimal("5000000"), List.of("2")));
            assertThat(curve.points())
                    .map(point -> point.value().stripTrailingZeros().toPlainString() + " -> " + point.released())
                    .containsSequence("4999999.99 -> 0", "5000000 -> 50000");
        });
    }

    @Test
    void anotherRevisionHasItsOwnCurve() {
        Revision edited = Rules.edited(Rules.fourthPlan(), "wisla-2025/tables/pool-size.dmn", "5000000", "4000000");
        Curves.of(Rules.ENGINE.load(Rules.fourthPlan()));

        assertThat(Curves.of(Rules.ENGINE.load(edited))
                        .get(0)
                        .breakpoints()
                        .get(0)
                        .value())
                .isEqualByComparingTo("4000000");
    }
}
