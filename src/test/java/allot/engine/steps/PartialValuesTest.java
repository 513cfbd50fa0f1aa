package allot.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.steps.Building;
import allot.engine.Rulebook;
import allot.plan.own.Gives;
import allot.plan.own.chain.Step;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialValuesTest {
    private final Building building = Building.blank()
            .fact("Pool", "count", "")
            .fact("Points", "count", "participants")
            .fact("Months", "count", "participants");

    @Test
    void aFaultHoldsBackOnlyTheStepsThatUseIt() {
        building.step("Broken", "[Pool] × [Nothing]")
                .step("Later", "[Broken] + 1")
                .step("Double", "[Points] × 2", "clause", "");

        assertThat(values(
                        "'pool':9,'participants':[{'id':'a','points':1,'months':1},{'id':'b','points':4,'months':1}]"))
                .containsEntry("Broken", "waits for Broken")
                .containsEntry("Later", "waits for Broken")
                .containsEntry("Double", "2, 8");
    }

    @Test
    void aFactThatIsAbsentOrInvalidIsNeverTakenForAnother() {
        building.fact("Left", "flag", "")
                .step("Half", "[Pool] ÷ 2")
                .step("Gone", "not [Left]")
                .step("Total", "sum over participants ([Points])")
                .step("Heads", "count over participants ([Months] > 0)");

        assertThat(
                        values(
                                "'left':'perhaps','other':1,'participants':[{'id':'a','points':1,'months':1},{'id':'b','months':2}]"))
                .containsEntry("Half", "waits for Pool")
                .containsEntry("Gone", "waits for Left")
                .containsEntry("Total", "waits for Points")
                .containsEntry("Heads", "2");
    }

    @Test
    void onePersonsFailureLeavesTheOthersTheirValues() {
        building.step("Rate", "[Points] ÷ [Months]")
                .step("Units", "[Rate] × 12")
                .step("Total", "sum over participants ([Units])");

        Map<String, String> values =
                values("'pool':1,'participants':[{'id':'a','points':1,'months':0},{'id':'b','points':4,'months':2}]");

        assertThat(values.get("Rate")).matches("own: .*zero.*, 2");
        assertThat(values)
                .containsEntry("Units", "waits for \"Rate\", 24")
                .containsEntry("Total", "waits for \"Units\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"options", "performance-shares", "warrants-by-results"})
    void theAwardsAreThoseOfTheDecision(String pattern) {
        Rulebook book = OwnPlans.book(OwnPlans.pattern(pattern));
        int award = book.plan()
                .own()
                .chain("allocation")
                .giving(Gives.AWARD)
                .orElseThrow()
                .slot()
                .index();
        List<JsonNode> decided = OwnPlans.cases(pattern).stream()
                .map(each -> each.path("facts"))
                .filter(facts -> book.attempt("allocation", facts, Map.of()).refusal() == null)
                .toList();

        assertThat(decided)
                .isNotEmpty()
                .allSatisfy(facts -> assertThat(
                                PartialValues.of(book.plan(), "allocation", facts, Map.of())
                                        .values()
                                        .get(award)
                                        .stream()
                                        .flatMap(value -> value.value().isArray()
                                                ? value.value().valueStream()
                                                : Stream.of(value.value()))
                                        .map(JsonNode::asLong)
                                        .toList())
                        .containsExactlyInAnyOrderElementsOf(book.decide("allocation", facts)
                                .at("/result/awards")
                                .valueStream()
                                .map(each -> each.path("units").asLong())
                                .toList()));
    }

    private Map<String, String> values(String facts) {
        PartialValues found = PartialValues.of(building.plan(), "allocation", OwnPlans.facts(facts), Map.of());
        return building.plan().own().chain("allocation").steps().stream()
                .map(Step::slot)
                .collect(Collectors.toMap(
                        slot -> slot.term().label().en(),
                        slot -> found.waiting().containsKey(slot.index())
                                ? "waits for "
                                        + found.waiting()
                                                .get(slot.index())
                                                .term()
                                                .label()
                                                .en()
                                : found.values().get(slot.index()).stream()
                                        .map(value -> value.failure() == null
                                                ? value.value().asText()
                                                : (value.isOwnFailure() ? "own: " : "")
                                                        + value.failure().en())
                                        .collect(Collectors.joining(", "))));
    }
}
