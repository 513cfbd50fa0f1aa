package allot.authoring.start;

import static allot.testing.Authoring.AUTHOR;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.RulesArchive;
import allot.authoring.review.Change;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.check.ScenarioRun;
import allot.engine.drools.DrlCompiler;
import allot.plan.CopyOrigin;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlanCopyTest extends WithPreparedDrafts {
    private static final Map<String, String> SERIES =
            Map.of("D", "G", "E", "H", "F", "I", "DD", "GG", "EE", "HH", "FF", "II");

    @Test
    void theNextProgrammeDecidesWithItsOwnYearsSeriesAndNumbers() {
        deploy(APLISENS);
        Revision original = office.current(APLISENS);
        Draft draft = newPlans().copy(APLISENS, choices(2027, "2010", SERIES), "", AUTHOR);
        office.edit(draft, "pool-terms", ">66667<", ">10000<");
        office.edit(draft, "programme-terms", "<outputEntry><text>3<", "<outputEntry><text>7.5<");
        List<Change> changes =
                office.reviews().of(office.drafts().get(draft.id())).changes();
        assertThat(changes).noneMatch(change -> change.place().en().contains(".drl"));
        assertThat(changes)
                .filteredOn(change -> change.section().en().equals("Size and price of the programme"))
                .extracting(Change::type)
                .containsExactly(Change.Type.CHANGED);
        office.publish(draft);

        JsonNode allocation = decide("next", "allocation", """
                {'period': '2027', 'asOf': '2028-06-20', 'namedListOn': '2028-04-20',
                 'results': [{'year': 2027, 'plannedEbitda': 100, 'actualEbitda': 80}],
                 'participants': [{'id': 'a', 'role': 'staff', 'since': '2020-01-01', 'points': 1}]}""");
        assertThat(allocation.at("/result/awards/0/units").asInt()).isEqualTo(10_000 + 5 * 4_000);
        assertThat(allocation.at("/result/awards/0/pool").asText()).isEqualTo("G");
        JsonNode subscription = decide(
                "next",
                "subscription",
                "{'series': 'I', 'units': 10, 'deliveredOn': '2030-06-14', 'asOf': '2031-01-15'}");
        assertThat(subscription.at("/result/payment").asText()).isEqualTo("75.00");
        assertThat(subscription.at("/result/closesOn").asText()).isEqualTo("2031-02-14");
        assertThat(pointers(refusal(() -> decide(
                        "next",
                        "subscription",
                        "{'series': 'D', 'units': 10, 'deliveredOn': '2030-06-14', 'asOf': '2031-01-15'}"))))
                .containsExactly("/series");

        Plan copy = Plan.of(office.current("next"));
        assertThat(copy.manifest().texts())
                .containsExactly(
                        new Manifest.RegulationText("2026", "2026-01-01", "1", List.of("2027", "2028", "2029")));
        assertThat(copy.clauses()).doesNotContainKey("amendment-2014");
        assertThat(copy.clauses().get("4").en()).endsWith("G, H and I.");
        assertThat(office.current(APLISENS)).isEqualTo(original);

        restart(original);
        assertThat(office.current("next")).isEqualTo(copy.revision());
    }

    @Test
    void itMayStartFromTheAmendedText() {
        Plan copy = Plan.of(copy(Rules.plan(APLISENS).plan(), choices(2027, "2014", SERIES)));
        assertThat(copy.table("window-terms").rows())
                .extracting(row -> row.id())
                .contains("f-2014")
                .doesNotContain("f-2010");
    }

    /** Twenty-eight years on, weekdays and leap years repeat, so only Easter and changes in the law of holidays remain. */
    @ParameterizedTest
    @CsvSource({"aplisens-2011, 2039, 2010", "artifex-mundi-2021, 2049, ''", "sfinks-2018, 2046, ''"})
    void aShippedPlanKeepsItsCodeAndNearlyAllItsScenarios(String id, int year, String text) {
        Plan source = Rules.plan(id).plan();
        Map<String, String> series = id.equals(APLISENS) ? SERIES : Map.of();
        Rulebook copy = Rules.ENGINE.load(copy(
                source,
                new CopyChoices(id, "\"; end", "X", (year - 1) + "-01-01", String.valueOf(year), text, series)));
        PlanCheck check = PlanCheck.of(copy);
        assertThat(check.findings()).isEmpty();
        assertThat(check.scenarios().stream().filter(ScenarioRun::passed).count())
                .isGreaterThan(check.scenarios().size() * 9L / 10)
                .isGreaterThan(100);
        // Paths are part of the hash, so this copy has the id of its source.
        assertThat(compiled(copy.plan())).isEqualTo(compiled(source));
    }

    static Stream<PlanPattern> patterns() {
        return PlanPattern.all().stream();
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void anOwnPlansCopyIsWhatWouldBeWrittenForThoseYears(PlanPattern pattern) {
        Map<String, String> answers = PatternPlans.answers(pattern).get(1);
        for (Language language : Language.values()) {
            Plan source = PatternPlans.book(pattern, PatternPlans.choices(2026, 2028, language, answers))
                    .plan();
            Plan written = PatternPlans.book(pattern, PatternPlans.choices(2031, 2033, language, answers))
                    .plan();
            Rulebook copy = Rules.ENGINE.load(copy(source, choices(2031, "", Map.of())));
            assertThat(PlanCheck.of(copy).allFindings()).isEmpty();
            assertThat(copy.plan().own().file()).isEqualTo(written.own().file());
            assertThat(copy.plan().manifest().periods()).containsExactly("2031", "2032", "2033");
        }
    }

    @Test
    void aPlanFromADmnFileIsCopiedAsItIsAndTakesNoPeriod() {
        Plan source = office.plan(office.drafts().upload("""
                <definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" name="Bonus" namespace="urn:example">
                  <inputData id="in" name="year"><variable name="year" typeRef="number"/></inputData>
                  <decision id="out" name="late"><variable name="late" typeRef="boolean"/>
                    <informationRequirement><requiredInput href="#in"/></informationRequirement>
                    <literalExpression><text>year &gt; 2026</text></literalExpression>
                  </decision>
                </definitions>""".getBytes(StandardCharsets.UTF_8), "A model", AUTHOR));
        Plan copy = Plan.of(copy(source, new CopyChoices("", "Next", "X", "2027-01-01", "", "", Map.of())));
        assertThat(copy.own().file()).isEqualTo(source.own().file());
        assertThat(new NextPeriod(source).obstacle()).isPresent();
    }

    @Test
    void itMustBeInForceInItsFirstYear() {
        CopyChoices late = new CopyChoices("", "Next", "X", "2028-01-01", "2027", "2010", SERIES);
        assertThat(pointers(refusal(() -> copy(Rules.plan(APLISENS).plan(), late))))
                .containsExactly("/inForce");
    }

    @Test
    void yearsMoveInWordsButNotInNamesOrFarOff() {
        YearShift shift = YearShift.around(List.of("2026/27", "2027/28"), 3);
        assertThat(shift.period("2027/28")).isEqualTo("2030/31");
        assertThat(shift.words("[EBITDA 2026] in 2026 to 2028-02-29, 20260 shares, the Act of 2005"))
                .isEqualTo("[EBITDA 2026] in 2029 to 2031-02-28, 20260 shares, the Act of 2005");
    }

    @Test
    void everyFaultIsListedAndNoDraftIsLeft() {
        deploy(APLISENS);
        Map<String, String> series = new HashMap<>(SERIES);
        series.putAll(Map.of("D", "G\") end rule", "F", "H", "X", "Y"));
        assertThat(pointers(refusal(() ->
                        newPlans().copy(APLISENS, new CopyChoices(PLAN, "", "X", "soon", "", "", series), "", AUTHOR))))
                .containsExactlyInAnyOrder(
                        "/id", "/title", "/inForce", "/firstYear", "/text", "/series", "/series/D", "/series/F");
        assertThat(office.drafts().list(null, null)).isEmpty();
    }

    @Test
    void noUploadReplacesOrBringsItsCode() {
        deploy(APLISENS);
        Draft draft = newPlans().copy(APLISENS, choices(2039, "2010", SERIES), "", AUTHOR);
        Revision edited = office.plan(draft).revision().with("next/year.drl", "// changed");
        assertThat(pointers(refusal(() -> office.drafts().upload(RulesArchive.write(edited), "Code", AUTHOR))))
                .contains("next/year.drl", "next/" + CopyOrigin.FILE);
        assertThat(refusal(() -> newPlans().copy("next", choices(2050, "", Map.of()), "", AUTHOR))
                        .code())
                .isEqualTo("unknown-plan");
    }

    @Test
    void yearsThatTheCodeSpellsOutCannotMove() {
        Revision shipped = Rules.plan(APLISENS).plan().revision();
        Plan fixed = Plan.of(
                Rules.edited(shipped, APLISENS + "/year.drl", "$case : Case()", "$case : Case(period != \"2012\")"));
        assertThat(refusal(() -> copy(fixed, choices(2027, "2010", SERIES))).getMessage())
                .contains("spell out \"2012\"");
        assertThat(new NextPeriod(fixed).obstacle()).isPresent();
    }

    private static CopyChoices choices(int year, String text, Map<String, String> series) {
        return new CopyChoices("", "Next", "Example S.A.", (year - 1) + "-01-01", String.valueOf(year), text, series);
    }

    private static Revision copy(Plan source, CopyChoices choices) {
        return choices.checked(source, new TypedFaults()).revision(Rules.ENGINE);
    }

    /** The hash of all that reaches the rule compiler, for each kind. */
    private static List<String> compiled(Plan plan) {
        return plan.kinds().values().stream()
                .map(kind -> DrlCompiler.of(plan, kind).key())
                .toList();
    }
}
