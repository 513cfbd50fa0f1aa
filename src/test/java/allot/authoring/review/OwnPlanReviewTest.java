package allot.authoring.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.base.Bilingual;
import allot.engine.check.PlanFinding;
import allot.plan.Plan;
import allot.plan.own.StepsFile;
import allot.testing.OwnPlans;
import allot.testing.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnPlanReviewTest {
    private static final String FACTS = """
            Price||money||
            Bonus||count||yes
            Role|participants|choice|board; staff|""";
    private static final String STEPS = """
            Double||money|[Price] × 2|shown
            Half||money|[Price] ÷ 2|
            Spare||count|first given ([Bonus]; 0)|
            Units|participants|count|round down ([Double] + [Half])|award""";

    private static final Plan BEFORE = plan(FACTS, STEPS);

    private static Plan plan(String facts, String steps) {
        return OwnPlans.book(OwnPlans.plan(facts, steps, "")).plan();
    }

    private static List<String> changes(Plan after) {
        return Changes.between(BEFORE, after).stream()
                .map(change -> change.type() + " " + change.place().en() + ": " + words(change.before()) + " > "
                        + words(change.after()))
                .toList();
    }

    private static String words(Bilingual text) {
        return text == null ? "" : text.en();
    }

    private static List<String> breaks(String facts, String steps) {
        return CallerCheck.of(BEFORE, plan(facts, steps)).stream()
                .map(finding -> finding.message().en().replaceFirst(".*? to change: ", ""))
                .toList();
    }

    @Test
    void aChangedStepShowsOnlyWhatChanged() {
        assertThat(changes(plan(FACTS.replace("yes", ""), STEPS.replace("× 2", "× 3"))))
                .containsExactly(
                        "CHANGED Bonus: Optional: yes > Optional: no",
                        "CHANGED Double: Formula: [Price] × 2 > Formula: [Price] × 3");
    }

    @Test
    void aRenameIsOneChangeAndBreaksNoCaller() {
        String path = "small/" + StepsFile.NAME;
        Plan renamed = Plan.of(
                BEFORE.revision().with(path, BEFORE.revision().file(path).replace("Price", "Share price")));

        assertThat(changes(renamed)).containsExactly("CHANGED Share price: Name: Price > Name: Share price");
        assertThat(CallerCheck.of(BEFORE, renamed)).isEmpty();
    }

    @Test
    void aMovedStepSaysWhereItStands() {
        List<String> lines = STEPS.lines().toList();

        assertThat(changes(plan(FACTS, String.join("\n", lines.get(2), lines.get(0), lines.get(1), lines.get(3)))))
                .containsExactly("MOVED Spare: after Half > first");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Bonus||count||yes @ Bonus||count|| @ "Bonus" (bonus) is now required
            board; staff @ board @ "Role" (participants.role) no longer takes: staff.
            Role|participants|choice|board; staff| @ Role|participants|flag|| @ "Role" (participants.role) was of the type choice and is now of the type flag
            Bonus||count @ Bonus||percent @ "Bonus" (bonus) was of the type count and is now of the type percent
            × 2|shown @ × 2| @ the answer no longer shows "Double" (values.double).
            Double||money @ Double||number @ the answer showed "Double" (values.double) as the type money
            """)
    void aChangeThatWouldBreakACallerIsWarnedOf(String old, String changed, String warning) {
        assertThat(breaks(FACTS.replace(old, changed), STEPS.replace(old, changed)))
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void aNewFieldOrKindLeavesTheOldOneMissing() {
        assertThat(breaks(FACTS.replace("Price", "Cost"), STEPS.replace("Price", "Cost")))
                .extracting(warning -> warning.replaceFirst(",.*", ""))
                .containsExactly("\"Price\" (price) is no longer a fact", "\"Cost\" (cost) is now required");
        assertThat(CallerCheck.of(plan(FACTS, STEPS + "\nLate||flag|no|obstacle||exercise"), BEFORE))
                .extracting(PlanFinding::code, PlanFinding::where, PlanFinding::blocks)
                .containsExactly(tuple("breaks-caller", "exercise", false));
    }

    @Test
    void whatOnlyTakesMoreBreaksNobody() {
        String wider =
                FACTS.replace("staff", "staff; guest").replace("Bonus||count", "Bonus||number") + "\nNote||text||yes";

        assertThat(breaks(wider, STEPS.replace("÷ 2|", "÷ 2|shown"))).isEmpty();
    }

    @Test
    void aKindThatNoExampleTriesIsWarnedOf() {
        String steps = "Units|participants|count|1|award\nLate||flag|no|obstacle||exercise";
        String example = """
                ## Examples
                | Example | Decision | For | Name | Given | Expected |
                | One each | | | Period | 2026 | |
                | | | | As of | 2027-01-01 | |
                | | | a | Points | 1 | |
                | | | a | Units | | 1 |
                """;
        String facts = "Points|participants|count||";

        assertThat(findings(OwnPlans.plan(facts, steps, example)))
                .noneMatch(PlanFinding::blocks)
                .filteredOn(finding -> finding.code().equals("kind-not-tried"))
                .extracting(PlanFinding::where)
                .containsExactly("exercise");
        assertThat(findings(OwnPlans.plan(facts, steps, "")))
                .extracting(PlanFinding::code)
                .contains("no-scenario")
                .doesNotContain("kind-not-tried");
    }

    private static List<PlanFinding> findings(String markdown) {
        return Assessment.of(Rules.ENGINE, null, OwnPlans.book(markdown).plan().revision())
                .findings();
    }
}
