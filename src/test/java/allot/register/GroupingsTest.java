package allot.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Refusal;
import allot.plan.Field;
import allot.testing.OwnPlans;
import allot.testing.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingsTest {
    private static Groupings withRatingAnd(String fact) {
        String facts = "Rating|participants|choice|good; poor|\n" + fact;
        return new Groupings(OwnPlans.book(OwnPlans.plan(facts, "Units|participants|count|1|award", ""))
                .plan());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Role|participants|choice|senior; junior|, role
            Position|participants|choice|senior; junior|yes, position
            Group|participants|choice|staff; Management board|, group
            Grupa|participants|choice|kadra; członek zarządu|, grupa
            Office|participants|choice|north; south|, none
            Opinion|participants|choice|above board expectations; below|, none
            """)
    void unlessAskedPeopleAreGroupedByRoleOrNotAtAll(String fact, String by) {
        assertThat(withRatingAnd(fact).chosen(null).map(Field::name).orElse(Groupings.NONE))
                .isEqualTo(by);
    }

    @ParameterizedTest
    @ValueSource(strings = {"aplisens-2011", "artifex-mundi-2021", "sfinks-2018"})
    void theShippedPlansGoByRole(String plan) {
        assertThat(new Groupings(Rules.plan(plan).plan()).chosen(""))
                .map(Field::name)
                .contains("role");
    }

    @Test
    void theReaderChoosesAnotherOrNone() {
        Groupings groupings = withRatingAnd("Role|participants|choice|board; staff|");

        assertThat(groupings.chosen("rating")).map(Field::name).contains("rating");
        assertThat(groupings.chosen("none")).isEmpty();
        assertThatThrownBy(() -> groupings.chosen("age"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.detail().en()).contains("rating, role, none"));
    }
}
