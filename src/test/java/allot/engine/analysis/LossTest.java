package allot.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Decision;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossTest {

    @ParameterizedTest
    @ValueSource(strings = {Cohorts.APLISENS, Cohorts.ARTIFEX, Cohorts.SFINKS})
    void everyAwardThatIsNotGrantedIsFoundUnderOneOfItsClauses(String plan) {
        Rulebook book = Rules.plan(plan);
        for (long seed = 0; seed < 5; seed++) {
            Decision decision = new Decision(book.decide("allocation", Cohorts.allocation(plan, seed, 60)));
            List<Award> found = decision.clauses().stream()
                    .flatMap(clause -> Loss.under(book, decision, clause::equals).stream())
                    .map(Loss::award)
                    .toList();

            assertThat(decision.result().awards())
                    .filteredOn(award -> award.outcome() != AwardOutcome.GRANTED)
                    .isNotEmpty()
                    .isSubsetOf(found);
        }
    }

    @Test
    void aCutAndAHoldOfOneAwardEachHaveTheirOwnNumber() {
        Rulebook book = Rules.plan(Cohorts.SFINKS);
        ObjectNode facts = book.plan().kind("allocation").example().deepCopy();
        facts.withObject("/participants/1").put("proceedingsOn", "2020-01-10");
        Decision decision = new Decision(book.decide("allocation", facts));
        Function<String, List<Long>> lost = clause -> Loss.under(book, decision, clause::equals).stream()
                .filter(loss -> loss.award().participant().equals("p2"))
                .map(loss -> loss.units().orElseThrow())
                .toList();

        assertThat(lost.apply("4.4.2")).containsExactly(25_891L, 12_945L);
        assertThat(lost.apply("4.4.1")).containsExactly(30_026L, 15_013L);
    }
}
