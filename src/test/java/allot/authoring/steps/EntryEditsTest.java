package allot.authoring.steps;

import static allot.authoring.steps.Building.fields;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.check.ScenarioRun;
import allot.plan.own.chain.StepChain;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryEditsTest {
    private final Building building = Building.blank()
            .fact("Sales", "money", "")
            .fact("Target", "money", "")
            .fact("Year", "year", "years")
            .fact("Points", "count", "participants")
            .fact("Role", "choice", "participants", "choices", "board, staff")
            .fact("Left on", "day", "participants", "optional", "yes");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    [Sales] / [Target]                                     | number  |
            [Sales] * 2%                                           | money   |
    round down ([Points] / 3)                              | count   | participants
    [Points] * 50%                                         | number  | participants
    sum over participants ([Points])                       | count   |
    count over participants ([Points] > own ([Points]))    | count   | participants
    [Left on] is given                                     | flag    | participants
    date ([Year]; 12; 31)                                  | day     | years
    [Points] * [Year]                                      | count   | participants; years
    [Role]                                                 | choice  | participants
    1 to 12                                                | list    |
    """)
    void aStepTakesItsTypeAndListsFromItsFormula(String formula, String type, String lists) {
        building.step("New", formula);

        assertThat(building.faults()).isEmpty();
        assertThat(building.seen("New"))
                .containsEntry("type", type)
                .containsEntry("forEach", lists == null ? "" : lists);
    }

    @Test
    void aFaultyFormulaIsKeptAndMendedByAddingWhatItNames() {
        building.step("Units", "[Points]*[Factor]", "gives", "award");
        assertThat(building.seen("Units")).containsEntry("formula", "[Points]*[Factor]");
        assertThat(building.faults()).singleElement().asString().contains("no fact or step is named \"Factor\"");

        building.step("Factor", "3");
        assertThat(building.faults()).singleElement().asString().contains("is a later step");

        building.edit(outline -> new EntryEdits(outline).move("step-factor", "step-units", true));
        assertThat(building.result(facts()).at("/awards/0/units").asInt()).isEqualTo(30);
    }

    @Test
    void aStepThatNamedSomethingUnknownTakesItsTypeAndListsOnceThatIsAdded() {
        building.step("Due", "[Joined on] + 1 year").fact("Joined on", "day", "participants");

        assertThat(building.faults()).isEmpty();
        assertThat(building.seen("Due")).containsEntry("type", "day").containsEntry("forEach", "participants");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    =SUM([Points])              | use sum over participants
    ZAOKR.DÓŁ([Points]; 0)      | use round down
    TODAY()                     | use [As of]
    =DATE(Period,12,31)         | square brackets: [Period]
    if ([Role] = board; 1; 0)   | quotation marks: "board"
    """)
    void aHabitFromExcelIsAnsweredWithWhatToWrite(String formula, String advice) {
        assertThat(building.step("New", formula).faults())
                .singleElement()
                .asString()
                .contains(advice);
    }

    @Test
    void aScalesPercentageWithoutItsSignIsRefusedAtItsField() {
        assertRefused(
                "invalid-edit",
                "/atUpper: ",
                () -> building.edit(outline -> new NewTables(outline)
                        .scale(
                                fields("name", "Part", "type", "percent", "clause", "1"),
                                "",
                                new NewTables.Scale("Sales", "80", "120", "0%", "50%", "150", "150%"))));
    }

    @Test
    void aTableStartsWithARowForEachChoiceAndKeepsACellThatCannotBeRead() {
        building.edit(outline -> new NewTables(outline)
                .table(
                        fields("name", "Units", "type", "count", "forEach", "auto", "gives", "award", "clause", "1"),
                        "",
                        List.of("Role")));
        assertThat(building.rows("units")).containsExactly("board|", "staff|");

        building.cell("units", 0, "ownUnits", "[Points] × [Factor] \\ \"")
                .cell("units", 1, "ownUnits", "[Bonus] + 1")
                .cell("units", 1, "role", "stuff");
        assertThat(building.rows("units")).containsExactly("board|[Points] × [Factor] \\ \"", "stuff|[Bonus] + 1");
        assertThat(building.faults()).hasSize(3).anyMatch(fault -> fault.contains("the nearest is \"staff\""));

        building.fact("Bonus", "count", "", "optional", "yes")
                .cell("units", 0, "ownUnits", "[Points] * 2")
                .cell("units", 1, "role", "staff");
        assertThat(building.faults()).isEmpty();
        assertThat(building.result(facts()).at("/awards/0/units").asInt()).isEqualTo(20);
    }

    @Test
    void aScaleIsATableOfThreeRows() {
        building.step("Achievement", "[Sales] / [Target]", "type", "percent")
                .edit(outline -> new NewTables(outline)
                        .scale(
                                fields(
                                        "name", "Part", "type", "percent", "forEach", "auto", "gives", "shown",
                                        "clause", "1"),
                                "",
                                new NewTables.Scale("Achievement", "80%", "120%", "0%", "50%", "150%", "150%")));

        assertThat(building.rows("part"))
                .containsExactly(
                        "below 80%|0%",
                        "at least 80% and at most 120%|straight line from 50% to 150%", "above 120%|150%");
        assertThat(building.result(facts()).at("/values/part").asText()).isEqualTo("75");
    }

    @Test
    void columnsAndRowsComeMoveAndGo() {
        building.edit(outline -> new NewTables(outline)
                        .table(
                                fields("name", "Rate", "type", "percent", "forEach", "auto", "clause", "1"),
                                "",
                                List.of("Period")))
                .cell("rate", 0, "rate", "10%")
                .cell("rate", 1, "rate", "20%");

        building.edit(outline -> {
            GridEdits grid = new GridEdits(outline, "rate");
            grid.addCondition("role");
            grid.moveColumn("Role", -1);
            grid.addResult("Cap", "count", "");
            grid.moveRow(grid.addRow("", true), -1);
            grid.widen();
        });
        assertThat(building.rows("rate")).containsExactly("any|2026|10%|", "any|2027|20%|", "any|2027|20%|");
        assertThat(building.seen("Cap")).containsEntry("forEach", "participants");
        assertRefused("invalid-edit", "Remove the column first", () -> building.remove("Role"));

        building.remove("Rate")
                .edit(outline -> new GridEdits(outline, "rate").removeColumn("Role"))
                .remove("Role");
        assertThat(building.rows("rate")).containsExactly("2026|", "2027|", "2027|");
        assertThat(building.remove("Cap").plan().tables()).isEmpty();
    }

    @Test
    void twoLawyersChangesToOneStepAreJoinedUnlessTheyAreOfOneField() {
        building.step("Pool", "100");
        Map<String, String> seen = building.seen("Pool");

        building.change("step-pool", seen, "name", "Size", "formula", "100")
                .change("step-pool", seen, "name", "Pool", "formula", "200");

        assertThat(building.seen("Size")).containsEntry("formula", "200");
        assertRefused(
                "edited-meanwhile", "which change to keep", () -> building.change("step-pool", seen, "formula", "300"));
        assertRefused(
                "edited-meanwhile",
                "which change to keep",
                () -> building.edit(
                        outline -> new EntryEdits(outline).remove("step-pool", new FormMerge(seen, Map.of()))));
    }

    @Test
    void aRemovedFactLeavesTheExamples() {
        Building starter = new Building(OwnPlans.resource("/starter-plan/en.md"))
                .remove("Accept by")
                .remove("Resolved on");

        assertThat(ScenarioRun.all(OwnPlans.load(starter.plan().revision())))
                .isNotEmpty()
                .allMatch(ScenarioRun::passed);
    }

    @Test
    void settingsChangeTogetherOrNotAtAll() {
        Map<String, String> seen = new SettingEdits(building.outline()).fields();
        assertRefused(
                "invalid-edit",
                "ISO code",
                () -> building.edit(outline -> new SettingEdits(outline)
                        .change(new FormMerge(seen, fields("company", "Other", "currency", "dollars")))));

        building.edit(outline -> new SettingEdits(outline)
                .change(new FormMerge(
                        seen,
                        fields(
                                "periods",
                                "2027; 2028",
                                "limit",
                                "1,000",
                                "holidays",
                                "2 May 2027",
                                "titleTranslated",
                                "Pusty"))));

        assertThat(new SettingEdits(building.outline()).fields())
                .containsAllEntriesOf(fields(
                        "periods",
                        "2027; 2028",
                        "limit",
                        "1,000",
                        "holidays",
                        "2027-05-02",
                        "titleTranslated",
                        "Pusty",
                        "company",
                        "Example Inc."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    round ([Sales] / [Target]; 2)                   | percent | true
    the least of (100%; round ([Sales] / [Target])) | percent | true
    [Points] * round down (12.345% + 1%; 2)          | number  | true
    round ([Sales] / [Target]; 4)                   | percent | false
    round ([Sales] * 2%; 2)                         | money   | false
    round down ([Points] * 50%)                     | count   | false
    round down ([Points] / 3) / 12                  | percent | false
    """)
    void roundingAPercentageCoarselyIsNoticed(String formula, String type, boolean noticed) {
        StepChain chain =
                building.step("New", formula, "type", type).plan().own().chain("allocation");

        assertThat(new FormulaInsight(chain)
                        .roundsAPercentage(chain.steps().get(0).results().get(0).formula(), type.equals("percent")))
                .isEqualTo(noticed);
    }

    private static JsonNode facts() {
        return OwnPlans.facts(
                "'sales':90,'target':100,'years':[{'year':2026}],'participants':[{'id':'a','points':10,'role':'board'}]");
    }

    @Test
    void mendingAFormulaGivesTheStepsAfterItTheirTypesAndLists() {
        building.step("Vests on", "EDATE([Left on]; 12)")
                .step("Expires on", "[Vests on] + 3 years")
                .step("Late", "[Expires on] > [As of]")
                .change(
                        "Vests on",
                        "formula",
                        "[Left on] + 12 months",
                        "type",
                        EntryEdits.AUTOMATIC,
                        "forEach",
                        EntryEdits.AUTOMATIC);

        assertThat(building.faults()).isEmpty();
        assertThat(building.seen("Expires on")).containsEntry("type", "day").containsEntry("forEach", "participants");
        assertThat(building.seen("Late")).containsEntry("type", "flag").containsEntry("forEach", "participants");
    }

    @Test
    void aTypeThatWorksStaysWhenAnEarlierFormulaIsMended() {
        building.step("Base", "10")
                .step("Twice", "[Base] * 2", "type", "number")
                .change("Base", "formula", "10 +")
                .change("Base", "formula", "10 + 1");

        assertThat(building.seen("Twice")).containsEntry("type", "number");
    }

    @Test
    void anotherKindsStepsWaitForAFactOfTheAllocationToo() {
        building.step("Units", "[Points]", "gives", "award")
                .step("Opens on", "[Granted on] + 1 year", "decision", "exercise")
                .step("Early", "[As of] < [Opens on]", "decision", "exercise", "gives", "obstacle")
                .fact("Granted on", "day", "");

        assertThat(building.faults()).isEmpty();
    }

    @Test
    void aClauseMayBeCitedAsTheRegulationPrintsIt() {
        Building plan = new Building(OwnPlans.resource("/starter-plan/en.md")).step("New", "1", "clause", "§ 5 ust. 2");
        String row = plan.plan().table("scale").rows().get(0).id();
        plan.edit(outline -> {
            GridEdits grid = new GridEdits(outline, "scale");
            grid.fill(new FormMerge(grid.fields(), Map.of(GridEdits.clauseField(row), "§ 5(1)")));
        });

        assertThat(plan.seen("New")).containsEntry("clause", "5.2");
        assertThat(plan.plan().table("scale").rows().get(0).clause()).isEqualTo("5.1");
        assertThat(plan.step("Other", "1", "clause", "§ 5 ust. 3").faults())
                .singleElement()
                .asString()
                .contains("§ 5 ust. 3");
    }
}
