package allot.authoring.steps;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Attempt;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.own.StepsFile;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RenamesTest {
    static List<String> plans() {
        return Stream.concat(
                        OwnPlans.PATTERNS.stream().map(name -> "/patterns/" + name + ".md"),
                        Stream.of("/starter-plan/en.md", "/starter-plan/pl.md"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void anEditThatChangesNothingKeepsTheRevision(String file) {
        Building building = new Building(OwnPlans.resource(file));
        Revision before = building.plan().revision();

        assertThat(building.edit(outline -> {}).plan().revision().files()).isEqualTo(before.files());
    }

    @ParameterizedTest
    @MethodSource("plans")
    void withEveryNameChangedThePlanTakesAndGivesTheSameJson(String file) {
        Building building = new Building(OwnPlans.resource(file));
        Plan before = building.plan();
        JsonNode facts = before.kind("allocation").example();
        List<JsonNode> cases = file.contains("starter")
                ? List.of(facts)
                : OwnPlans.cases(PlanFiles.stem(file)).stream()
                        .filter(each -> each.path("kind").asText("allocation").equals("allocation"))
                        .map(each -> each.path("facts"))
                        .toList();
        List<String> names = building.outline()
                .all()
                .map(EntryText::name)
                .filter(name -> !name.isEmpty())
                .toList();

        names.forEach(name -> building.change(name, "name", "Żółty (nr " + names.indexOf(name) + ") + $1"));

        assertThat(building.faults()).isEmpty();
        String steps = building.plan().revision().file(before.id() + "/" + StepsFile.NAME);
        names.forEach(name -> assertThat(steps).doesNotContain("[" + name + "]", "{" + name + "}"));
        assertThat(cases).isNotEmpty().anyMatch(each -> outcome(before, each).contains("awards"));
        cases.forEach(each -> assertThat(outcome(building.plan(), each)).isEqualTo(outcome(before, each)));
        assertThat(ScenarioRun.all(OwnPlans.load(building.plan().revision()))).allMatch(ScenarioRun::passed);
    }

    @Test
    void aRenameReachesSentencesTranslationsAndFaultyFormulasButNoQuotedText() {
        Building building = Building.blank()
                .fact("Sales", "money", "", "nameTranslated", "Sprzedaż")
                .fact("Note", "text", "")
                .step(
                        "High",
                        "[sales] > 5 and [Note] = \"[Sales]\"",
                        "sentence",
                        "Sales were {Sales}.",
                        "sentenceTranslated",
                        "Było {Sales}.")
                .step("Broken", "[Sales] + [Unknown] +");

        building.change("Sales", "name", "Revenue");

        assertThat(building.seen("Revenue"))
                .containsEntry("field", "sales")
                .containsEntry("nameTranslated", "Sprzedaż");
        assertThat(building.seen("High"))
                .containsEntry("formula", "[Revenue] > 5 and [Note] = \"[Sales]\"")
                .containsEntry("sentence", "Sales were {Revenue}.")
                .containsEntry("sentenceTranslated", "Było {Revenue}.");
        assertThat(building.seen("Broken")).containsEntry("formula", "[Revenue] + [Unknown] +");
        assertThat(building.plan().own().file().allTranslations()).containsOnlyKeys("Revenue", "Sales were {Revenue}.");
    }

    @Test
    void aNameThatIsTakenIsRefusedAndOneThatIsFreedGetsAnotherField() {
        Building building = Building.blank().fact("Sales", "money", "").fact("Costs", "money", "");

        assertRefused("invalid-edit", "is taken", () -> building.change("Costs", "name", "SALES"));
        assertRefused("invalid-edit", "is taken", () -> building.step("Period", "1"));
        building.change("Sales", "name", "Revenue").fact("Sales", "count", "");
        assertThat(building.seen("Sales")).containsEntry("field", "sales2");
    }

    @Test
    void aChoiceAListATableAndAFieldAreRenamedInTheExamplesToo() {
        Building building = new Building(OwnPlans.resource("/starter-plan/en.md"))
                .change("Group", "choices", "directors; staff")
                .change("Exit ground", "choices", "resignation; disciplinary; company-notice; agreement; death")
                .change("Points", "field", "weight")
                .edit(outline -> new Renames(outline).list("years", "annual results"))
                .edit(outline -> new Renames(outline).table("leavers", "Those who leave"));

        assertThat(building.faults()).isEmpty();
        assertThat(building.seen("Pool")).containsEntry("formula", "directors; staff");
        assertThat(building.rows("those-who-leave").get(1)).isEqualTo("yes|resignation; disciplinary|0%|denied");
        assertThat(building.plan().kind("allocation").example().toString())
                .contains("annualResults", "weight", "directors");
        assertThat(ScenarioRun.all(OwnPlans.load(building.plan().revision())))
                .isNotEmpty()
                .allMatch(ScenarioRun::passed);
    }

    @Test
    void aKindIsRenamedAndRemovedWithWhatBelongsToIt() {
        Building building = Building.blank()
                .step("Units", "5", "gives", "award")
                .step("Late", "[Asked on] > [As of]", "decision", "sale", "type", "flag", "gives", "obstacle")
                .fact("Asked on", "day", "", "decision", "sale");

        building.edit(outline -> new Renames(outline).kind("sale", "Early sale"));
        assertThat(building.faults()).isEmpty();
        assertThat(building.plan().kinds()).containsOnlyKeys("allocation", "early-sale");

        building.edit(outline -> new EntryEdits(outline).removeKind("early-sale"));
        assertThat(building.outline().all().map(EntryText::name)).containsExactly("Units");
    }

    private static String outcome(Plan plan, JsonNode facts) {
        Attempt attempt = OwnPlans.load(plan.revision()).attempt("allocation", facts, Map.of());
        return attempt.decided()
                .map(decision -> decision.result().json().toString())
                .orElseGet(() -> attempt.refusal().code());
    }
}
