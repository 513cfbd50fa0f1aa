package allot.authoring.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Language;
import allot.base.Refusal;
import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the patterns' files were worked out from their clauses, not taken from what Allot answers. */
class PlanPatternTest {
    static Stream<PlanPattern> patterns() {
        return PlanPattern.all().stream();
    }

    static Stream<Arguments> everyAnswer() {
        return patterns()
                .flatMap(pattern -> PatternPlans.answers(pattern).stream()
                        .flatMap(answers -> Stream.of(Language.values())
                                .map(language -> Arguments.of(pattern.id(), answers, language))));
    }

    @ParameterizedTest
    @MethodSource("everyAnswer")
    void passesItsChecksAndExamplesWhichReachEveryRow(String id, Map<String, String> answers, Language language) {
        PlanCheck check = PlanCheck.of(
                PatternPlans.book(PlanPattern.named(id), PatternPlans.choices(2026, 2028, language, answers)));
        assertThat(check.allFindings().stream().map(finding -> finding.message().en()))
                .isEmpty();
        assertThat(check.scenarios()).hasSizeGreaterThan(4);
        Set<String> tables = Objects.requireNonNull(check.book().plan().own())
                .glossary()
                .tableTitles()
                .keySet();
        Set<String> ofYears = check.book().plan().tables().values().stream()
                .flatMap(table -> table.rows().stream()
                        .filter(row -> row.conditions().get(0).listed().equals(List.of("2028")))
                        .map(table::ruleId))
                .collect(Collectors.toSet());
        assertThat(check.unfired().stream().map(RuleInfo::id))
                .filteredOn(rule -> tables.contains(rule.split("/", -1)[0]) && !ofYears.contains(rule))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void itsExamplesHoldInAnyYearAndForOneYearAlone(PlanPattern pattern) {
        for (Map<String, String> answers : PatternPlans.answers(pattern)) {
            for (int year = 2027; year <= 2029; year++) {
                Rulebook book = PatternPlans.book(pattern, PatternPlans.choices(year, year, Language.EN, answers));
                assertThat(ScenarioRun.all(book))
                        .as("%s in %s", answers, year)
                        .allSatisfy(run -> assertThat(run.mismatches()).isEmpty());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void everyAnswerChangesWhatTheExamplesExpect(PlanPattern pattern) {
        List<Map<String, String>> all = PatternPlans.answers(pattern);
        assertThat(all.stream()
                        .map(answers -> PatternPlans.book(
                                        pattern, PatternPlans.choices(2026, 2028, Language.EN, answers))
                                .plan()
                                .scenarios()))
                .doesNotHaveDuplicates();
    }

    @Test
    void noQuestionHasADefaultAndEveryFaultIsListed() {
        PatternChoices choices = new PatternChoices(
                "Mój plan",
                "T",
                "",
                "1.1.2026",
                "2026",
                "25",
                "PLN",
                "pl",
                "",
                "",
                Map.of("stay", "forever", "x", "y"));
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> PatternPlans.book(PlanPattern.named("warrants"), choices));
        assertThat(refusal.faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactlyInAnyOrder(
                        "/id",
                        "/company",
                        "/lastYear",
                        "/calendar",
                        "/answers",
                        "/answers/stay",
                        "/answers/time",
                        "/answers/part");
    }

    @Test
    void aTitleStaysText() {
        PlanPattern pattern = PlanPattern.named("options");
        String title = "=A | B ${year} ## Steps";
        PatternChoices choices = new PatternChoices(
                "",
                title,
                "#REF S.A.",
                "2026-01-01",
                "2026",
                "2026",
                "zł",
                "pl",
                "none",
                "1 000 000",
                PatternPlans.answers(pattern).get(0));
        Plan plan = PatternPlans.book(pattern, choices).plan();
        assertThat(plan.manifest().title().pl()).isEqualTo(title);
        assertThat(plan.id()).isEqualTo("a-b-year-steps");
        assertThat(Objects.requireNonNull(plan.own()).file().limit()).isEqualTo(1_000_000);
    }
}
