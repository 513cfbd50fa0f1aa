package allot.web.form;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.testing.Cohorts;
import allot.testing.OwnPlans;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class MeaningsTest {

    @ParameterizedTest
    @EnumSource
    void everyFactOfEveryShippedKindSaysWhatItMeans(Language language) {
        for (String id : Cohorts.PLANS) {
            Plan plan = Rules.plan(id).plan();
            for (Kind kind : plan.kinds().values()) {
                assertThat(controls(FactsForm.blank(new Wording(plan, language), kind)
                                .root()))
                        .isNotEmpty()
                        .allSatisfy(control -> assertThat(control.meaning())
                                .as("%s %s %s", id, kind.id(), control.pointer())
                                .endsWith("."));
            }
        }
    }

    @Test
    void noFactThatAScenarioIsRefusedForLackingIsCalledOptional() {
        Set<String> lacking = new TreeSet<>();
        Set<String> optional = new TreeSet<>();
        for (String id : Cohorts.PLANS) {
            Plan plan = Rules.plan(id).plan();
            for (Scenario.Suite suite : plan.scenarios().values()) {
                String where = id + " " + suite.kind() + " ";
                controls(FactsForm.blank(new Wording(plan, Language.EN), plan.kind(suite.kind()))
                                .root())
                        .filter(control -> control.need() == Need.NEVER)
                        .forEach(control -> optional.add(where + control.pointer()));
                suite.scenarios()
                        .forEach(scenario -> Stream.ofNullable(scenario.invalid())
                                .flatMap(List::stream)
                                .filter(pointer ->
                                        suite.factsOf(scenario).at(pointer).isMissingNode())
                                .forEach(pointer -> lacking.add(where + pointer.replaceAll("/[0-9]+/", "/"))));
            }
        }
        assertThat(lacking).isNotEmpty().doesNotContainAnyElementsOf(optional);
    }

    @ParameterizedTest
    @CsvSource({
        "sfinks-2018, subscription, /asOf, Statement filed on, ''",
        "sfinks-2018, acceptance, /units, Warrants accepted, ''",
        "artifex-mundi-2021, subscription, /units, Shares offered by the resolution, ''",
        "aplisens-2011, allocation, /audited, Statements audited, 'yes, if empty'",
        "aplisens-2011, allocation, /results/catchUp, Catch-up resolved, '0, if empty'"
    })
    void aFieldIsNamedForItsKindAndShowsItsDefault(String id, String kind, String pointer, String label, String hint) {
        Plan plan = Rules.plan(id).plan();
        assertThat(controls(FactsForm.blank(new Wording(plan, Language.EN), plan.kind(kind))
                        .root()))
                .filteredOn(control -> control.pointer().equals(pointer))
                .singleElement()
                .satisfies(control -> {
                    assertThat(control.label()).isEqualTo(label);
                    assertThat(control.hint()).contains(hint);
                });
    }

    @Test
    void anOwnPlanAsksWhichFactsOutlastThePeriod() {
        Plan plan = OwnPlans.book(OwnPlans.pattern("warrants-by-results")).plan();
        Kind kind = plan.kind("allocation");
        Wording wording = new Wording(plan, Language.EN);
        JsonNode facts = OwnPlans.cases("warrants-by-results").get(0).path("facts");
        FactsForm form = FactsForm.filled(wording, kind, facts);
        assertThat(form.use(read -> read)).isPresent();

        form.fill(
                "/period",
                new TextNode(plan.manifest().periods().stream()
                        .filter(period -> !period.equals(facts.path("period").asText()))
                        .findFirst()
                        .orElseThrow()));
        assertThat(form.use(read -> read)).isEmpty();
        List<String> asked = Objects.requireNonNull(form.periodQuestion()).facts().stream()
                .map(PeriodQuestion.Fact::column)
                .toList();
        assertThat(asked)
                .contains("/asOf")
                .anyMatch(column -> column.startsWith("/participants/"))
                .doesNotContain("/participants/id", "/participants/name")
                .noneMatch(column -> column.startsWith("/years/"));

        form.edit("settle-period");
        assertThat(asked)
                .allMatch(column -> form.typed(column.replace("/participants/", "/participants/0/"))
                        .isEmpty());
        assertThat(form.typed("/participants/0/id"))
                .isEqualTo(facts.at("/participants/0/id").asText());
    }

    private static Stream<Control> controls(Control group) {
        return (group.shape().equals("rows") ? group.columns() : group.parts())
                .stream().flatMap(control -> Stream.concat(Stream.of(control), controls(control)));
    }
}
