package allot.http;

import static org.assertj.core.api.Assertions.assertThat;

import allot.capacity.Weight;
import allot.testing.Cohorts;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class CapacityFilterTest {
    private static final String PART = "--b\r\nContent-Disposition: form-data; name=\"a\"%s\r\n\r\n%s\r\n--b--";

    @Test
    void factsWeighWhatTheirEvaluationWillAlsoInsideAForm() {
        JsonNode facts = Cohorts.allocation(Cohorts.APLISENS, 1, 1000);
        long evaluating = Weight.ofEvaluating(facts).bytes();

        assertThat(List.of(facts.toString(), PART.formatted("", facts)))
                .allSatisfy(
                        body -> assertThat(CapacityFilter.weight(body).bytes()).isBetween(evaluating, 2 * evaluating));
    }

    @Test
    void anOrdinaryAllocationIsSmall() {
        assertThat(Cohorts.PLANS)
                .allMatch(plan -> CapacityFilter.weight(
                                Cohorts.allocation(plan, 1, 35).toPrettyString())
                        .isSmall());
    }

    @Test
    void aFileWeighsFarMoreThanFieldsOfItsSize() {
        String rows = "p1;staff;30\n".repeat(5000);

        assertThat(CapacityFilter.weight(rows).isSmall()).isFalse();
        assertThat(CapacityFilter.weight(PART.formatted("; filename=\"people.csv\"", rows))
                        .isSmall())
                .isFalse();
        assertThat(CapacityFilter.weight(PART.formatted("; filename=\"\"", rows))
                        .isSmall())
                .isTrue();
        assertThat(CapacityFilter.weight("reason=" + rows).isSmall()).isTrue();
    }
}
