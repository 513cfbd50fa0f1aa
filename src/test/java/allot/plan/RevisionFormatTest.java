package allot.plan;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevisionFormatTest {
    private static final String MANIFEST = Rules.FOURTH_PLAN + "/plan.yaml";

    @Test
    void aRevisionThatStatesNoFormatIsOfTheFirst() {
        assertThat(Plan.of(Rules.fourthPlan()).manifest().format()).isEqualTo(1);
        assertThat(Plan.of(with("format: 1")).manifest().format()).isEqualTo(1);
    }

    @Test
    void aNewerFormatIsRefusedAsSuchAndNotForItsUnknownKeys() {
        int newer = RevisionFormat.NEWEST + 1;
        assertRefused(
                "invalid-plan", "is in format " + newer, () -> Plan.of(with("format: " + newer + "\nnovelty: true")));
        assertRefused("invalid-plan", "Upgrade Allot", () -> Plan.of(with("format: 4294967297")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "\"1\"", "one", "[1]", "null"})
    void aFormatIsAPositiveWholeNumber(String format) {
        assertRefused("invalid-plan", "/format must be a whole number", () -> Plan.of(with("format: " + format)));
    }

    private static Revision with(String lines) {
        Revision revision = Rules.fourthPlan();
        return revision.with(MANIFEST, revision.file(MANIFEST) + "\n" + lines + "\n");
    }
}
