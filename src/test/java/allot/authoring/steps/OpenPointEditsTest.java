package allot.authoring.steps;

import static allot.authoring.steps.Building.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Refusal;
import allot.engine.decision.Decision;
import allot.engine.decision.UsedReading;
import allot.files.plans.PlanWorkbookWriter;
import allot.plan.Plan;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenPointEditsTest {
    private static final JsonNode FACTS = OwnPlans.facts("'participants':[{'id':'a','share':2.5}]");

    private final Building building = new Building(
            OwnPlans.plan("Share|participants|number||", "Units|participants|count|round down ([Share])|award", ""));

    @BeforeEach
    void addOne() {
        save("", "name", "Rounding", "question", "Which way?", "choices", "down; up", "reading", "down", "clause", "2");
        building.change("Units", "formula", "if ([Rounding] = \"up\"; round up ([Share]); round down ([Share]))");
    }

    @Test
    void aDecisionFollowsTheReadingAndNamesIt() {
        assertThat(units()).isEqualTo(2);
        save("ownRounding", "reading", "up");

        assertThat(units()).isEqualTo(3);
        assertThat(new Decision(OwnPlans.load(building.plan().revision()).decide("allocation", FACTS)).readings())
                .extracting(UsedReading::clause)
                .containsExactly("2");
    }

    @Test
    void aNewNameAndANewChoiceCarryThrough() {
        save("ownRounding", "reading", "up");
        save("ownRounding", "name", "Fractions", "choices", "down; upwards");

        assertThat(building.seen("Units").get("formula")).startsWith("if ([Fractions] = \"upwards\"");
        assertThat(units()).isEqualTo(3);
    }

    @Test
    void itGoesThroughTheWorkbookUnchanged() {
        save("ownRounding", "questionTranslated", "W którą stronę?");
        Plan plan = building.plan();

        assertThat(OwnPlans.book(PlanWorkbookWriter.write(plan), plan)
                        .plan()
                        .revision()
                        .files())
                .isEqualTo(plan.revision().files());
    }

    @Test
    void removingTheLastLeavesItsUsersWithAnUnknownName() {
        building.edit(outline -> {
            OpenPointEdits points = new OpenPointEdits(outline);
            points.remove("ownRounding", new FormMerge(points.fields("ownRounding"), Map.of()));
        });

        assertThat(building.plan().openPoints()).isEmpty();
        assertThat(building.plan().revision().files()).doesNotContainKey("small/readings.dmn");
        assertThat(building.faults()).singleElement().asString().contains("Rounding");
    }

    @ParameterizedTest
    @CsvSource({"name, Share", "name, rounding", "name, a;b", "choices, one", "reading, third", "clause, 9"})
    void aFaultPointsAtItsField(String field, String typed) {
        assertThatThrownBy(() ->
                        save("", "name", "Other", "choices", "one; two", "reading", "one", "clause", "1", field, typed))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Refusal.Fault::pointer)
                                .containsExactly("/" + field));
    }

    private void save(String id, String... pairs) {
        building.edit(outline -> {
            OpenPointEdits points = new OpenPointEdits(outline);
            points.save(id, new FormMerge(points.fields(id), fields(pairs)));
        });
    }

    private int units() {
        return building.result(FACTS).at("/awards/0/units").asInt();
    }
}
