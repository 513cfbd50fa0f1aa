package allot.authoring.merge;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.edit.Versions;
import allot.base.Language;
import allot.files.tables.DmnFile;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.own.StepsFile;
import allot.testing.LibreOffice;
import allot.testing.Rules;
import allot.testing.Workbooks;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FileMergeTest extends WithMerges {
    private static final String POOL = "pool-size";
    private static final String SHEET = "Size of the pool";

    @Test
    void aWorkbookUploadedAgainAfterAnUpdateLeavesAColleaguesPublishedCell() {
        Draft draft = office.start();
        byte[] edited = with(workbook(draft), SHEET, "low", 2, "10");
        office.edits().workbook(draft.id(), edited, AUTHOR);
        office.publish(type(office.start(), POOL, 1, 2, "70", AUTHOR));
        Draft updated = office.drafts().update(draft.id(), ConflictChoices.NONE, AUTHOR);

        assertThat(office.edits().workbook(draft.id(), edited, AUTHOR)).isEqualTo(updated);
        office.edits().workbook(draft.id(), with(edited, SHEET, "low", 2, "20"), AUTHOR);
        assertThat(List.of(cell(draft, POOL, 0, 2), cell(draft, POOL, 1, 2))).containsExactly("20", "70");
    }

    @Test
    void aWorkbookSavedByLibreOfficeLeavesWhatItsAuthorTypedInTheBrowserSince() throws Exception {
        publishOwnPlan();
        Draft draft = office.start();
        Draft own = start(OWN);
        List<byte[]> saved = LibreOffice.savedAgain(
                List.of(with(workbook(draft), SHEET, "low", 2, "10"), with(workbook(own), "Steps", "Bonus", 4, "7")),
                data);
        type(draft, "leavers", 1, 3, "24", AUTHOR);
        type(draft, POOL, 1, 2, "70", AUTHOR);
        type(own, "scale", 1, 1, "60", AUTHOR);

        office.edits().workbook(draft.id(), saved.get(0), AUTHOR);
        office.edits().workbook(own.id(), saved.get(1), AUTHOR);

        assertThat(List.of(
                        cell(draft, POOL, 0, 2),
                        cell(draft, POOL, 1, 2),
                        cell(draft, "leavers", 1, 3),
                        cell(own, "scale", 1, 1)))
                .containsExactly("10", "70", "24", "60");
        assertThat(office.plan(own).own().file().steps().get(1).formula()).isEqualTo("7");
    }

    @Test
    void twoDownloadsOfOneStateDoNotUndoEachOther() {
        Draft draft = office.start();
        byte[] first = with(workbook(draft), SHEET, "low", 2, "10");
        byte[] second = with(workbook(draft), SHEET, "enough", 2, "70");

        office.edits().workbook(draft.id(), first, AUTHOR);
        office.edits().workbook(draft.id(), second, AUTHOR);

        assertThat(List.of(cell(draft, POOL, 0, 2), cell(draft, POOL, 1, 2))).containsExactly("10", "70");
    }

    @Test
    void aRowAddedInASheetIsOneRowHoweverOftenItIsUploadedAndEdited() {
        Draft draft = office.start();
        byte[] added = withRow(workbook(draft), SHEET, "7", "A", "1", "2", "Seven.", "Siedem.");
        office.edits().workbook(draft.id(), added, AUTHOR);
        type(draft, POOL, 2, 1, "B", COLLEAGUE);

        office.edits().workbook(draft.id(), with(added, SHEET, "Seven.", 2, "2"), AUTHOR);

        assertThat(office.plan(draft).table(POOL).rows()).hasSize(3);
        assertThat(List.of(cell(draft, POOL, 2, 1), cell(draft, POOL, 2, 2))).containsExactly("B", "2");
    }

    @Test
    void aDmnFileIsMergedWithAColleaguesEditAndItsAuthorMayTakeItBack() {
        Draft draft = office.start();
        Plan plan = office.plan(draft);
        String dmn = new String(DmnFile.write(plan, plan.table(POOL)), UTF_8);
        type(draft, POOL, 1, 2, "70", COLLEAGUE);

        office.edits().file(draft.id(), POOL, dmn.replace(">0<", ">10<").getBytes(UTF_8), null, AUTHOR);
        assertThat(List.of(cell(draft, POOL, 0, 2), cell(draft, POOL, 1, 2))).containsExactly("10", "70");
        office.edits().file(draft.id(), POOL, dmn.getBytes(UTF_8), null, AUTHOR);
        assertThat(List.of(cell(draft, POOL, 0, 2), cell(draft, POOL, 1, 2))).containsExactly("0", "70");
    }

    @Test
    void aFileThatNamesNoOriginReplacesItsTableAndSaysWhoseEditsThatTouched() {
        Draft before = type(office.start(), POOL, 1, 2, "70", COLLEAGUE);
        byte[] bare = Rules.fourthPlan()
                .file(PLAN + "/tables/pool-size.dmn")
                .replace(">0<", ">10<")
                .getBytes(UTF_8);

        Draft after = office.edits().file(before.id(), POOL, bare, null, AUTHOR);

        assertThat(office.reviews().of(after).changes()).hasSize(1);
        assertThat(office.edits().warnings(before, after, bare, AUTHOR))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en()).contains(COLLEAGUE.name()));
        assertThat(office.edits().warnings(before, after, workbook(before), AUTHOR))
                .isEmpty();
    }

    @Test
    void aWorkbookOfAnEarlierPublicationWithTheOlderMarkUndoesNoLaterOne() {
        byte[] old = Workbooks.edited(workbook(office.start()), book -> {
            var mark = book.getSheet(SHEET).getRow(2).getCell(0);
            mark.setCellValue(mark.getStringCellValue().replaceFirst(":[0-9a-f]{16}$", ""));
        });
        restart(Rules.edited(
                Rules.fourthPlan(), PLAN + "/tables/pool-size.dmn", "min(100000, floor(netProfit / 100))", "70"));
        Draft draft = office.start();

        office.edits().workbook(draft.id(), with(old, SHEET, "low", 2, "10"), AUTHOR);

        assertThat(List.of(cell(draft, POOL, 0, 2), cell(draft, POOL, 1, 2))).containsExactly("10", "70");
    }

    @Test
    void aSheetFromBeforeATextGotItsOwnRowsChangesThoseToo() {
        Draft draft = office.start();
        byte[] edited = with(workbook(draft), SHEET, "low", 2, "10");
        office.edits()
                .text(draft.id(), new RegulationText("Aneks nr 1", "2026-06-01", "1", List.of("2025")), COLLEAGUE);
        office.edits().varyByText(draft.id(), POOL, "Aneks nr 1", COLLEAGUE);
        type(draft, POOL, 3, 3, "70", COLLEAGUE);

        office.edits().workbook(draft.id(), edited, AUTHOR);

        assertThat(List.of(
                        cell(draft, POOL, 0, 3),
                        cell(draft, POOL, 2, 0),
                        cell(draft, POOL, 2, 3),
                        cell(draft, POOL, 3, 3)))
                .containsExactly("10", "Aneks nr 1", "10", "70");
    }

    @Test
    void conflictsAreWordedAndSettledOneByOneAndAChoiceHoldsOnlyForWhatWasSeen() {
        Draft draft = office.start();
        byte[] edited = with(with(workbook(draft), SHEET, "low", 2, "10"), SHEET, "enough", 2, "60");
        type(draft, POOL, 0, 2, "11", COLLEAGUE);
        type(draft, POOL, 1, 2, "61", COLLEAGUE);

        List<Conflict> seen = conflicts(() -> office.edits().workbook(draft.id(), edited, AUTHOR));
        assertThat(words(seen.get(0))).isEqualTo("Size of the pool, Row 1: Size of the pool | 0 | 10 | 11");
        ConflictChoices choices = keeping(seen, ConflictSide.DRAFT, ConflictSide.CURRENT);
        type(draft, POOL, 0, 2, "12", COLLEAGUE);
        List<Conflict> again = conflicts(() -> office.edits().settling(choices).workbook(draft.id(), edited, AUTHOR));
        assertThat(again).extracting(Conflict::kept).containsExactly(null, ConflictSide.CURRENT);
        office.edits()
                .settling(keeping(again, ConflictSide.DRAFT, ConflictSide.CURRENT))
                .workbook(draft.id(), edited, AUTHOR);

        assertThat(List.of(cell(draft, POOL, 0, 2), cell(draft, POOL, 1, 2))).containsExactly("10", "61");
    }

    @Test
    void aRemovedRowThatAColleagueChangedAndTwoDifferentOrdersAreConflicts() {
        Draft draft = office.start();
        Plan plan = office.plan(draft);
        String version = Versions.of(plan, plan.table("leavers"));
        List<TypedRow> rows = typed(plan, "leavers", 2, 3, "24");
        List<TypedRow> unchanged = TypedTable.rows(plan, plan.table("leavers"), Language.EN);
        office.edits().rows(draft.id(), "leavers", List.of(rows.get(1), rows.get(0), rows.get(2)), version, COLLEAGUE);

        assertThat(conflicts(
                        () -> office.edits().rows(draft.id(), "leavers", unchanged.subList(0, 2), version, AUTHOR)))
                .singleElement()
                .satisfies(
                        conflict -> assertThat(conflict.mine()).isNull(),
                        conflict ->
                                assertThat(conflict.theirs().en()).contains("Whole period: 24", "{Way of leaving}"));
        assertThat(conflicts(() -> office.edits()
                        .rows(
                                draft.id(),
                                "leavers",
                                List.of(unchanged.get(2), unchanged.get(0), unchanged.get(1)),
                                version,
                                AUTHOR)))
                .extracting(conflict -> conflict.spot().place().en())
                .containsExactly("Order");
    }

    @Test
    void twoWorkbooksOfAnOwnPlanMergeEntryByEntry() {
        publishOwnPlan();
        Draft draft = start(OWN);
        byte[] mine = with(workbook(draft), "Steps", "Bonus", 4, "7");
        mine = withRow(mine, "Facts", "Grade", "", "participants", "count", "", "yes");
        mine = withRow(mine, "Clauses", "§ 3", "Mine.");
        mine = withRow(mine, "Scale", "7", "1", "1", "Seven.");
        mine = withRow(mine, "Steps", "Twice", "", "", "count", "[Bonus] × 2", "shown", "1");
        byte[] theirs = with(workbook(draft), "Steps", "Bonus", 7, "Their reason.");
        theirs = withRow(theirs, "Facts", "Sales", "", "", "money", "", "yes");
        theirs = withRow(theirs, "Clauses", "§ 4", "Theirs.");
        theirs = withRow(theirs, "Scale", "8", "2", "1", "Eight.");
        theirs = withRow(theirs, "Steps", "Thrice", "", "", "count", "[Bonus] × 3", "shown", "1");
        theirs = with(theirs, "Examples", "Shares", 5, "10");

        office.edits().workbook(draft.id(), theirs, COLLEAGUE);
        office.edits().workbook(draft.id(), mine, AUTHOR);

        Plan plan = office.plan(draft).whole();
        StepsFile file = plan.own().file();
        assertThat(file.steps())
                .extracting(StepsFile.StepEntry::name)
                .containsExactly("Pool", "Bonus", "Shares", "Thrice", "Twice");
        assertThat(file.steps().get(1))
                .extracting(StepsFile.StepEntry::formula, StepsFile.StepEntry::sentence)
                .containsExactly("7", "Their reason.");
        assertThat(file.allFacts())
                .extracting(StepsFile.FactEntry::name)
                .containsExactly("Profit", "Points", "Sales", "Grade");
        assertThat(plan.clauses()).containsOnlyKeys("1", "2", "§ 3", "§ 4");
        assertThat(plan.table("scale").rows()).hasSize(4);
        assertThat(office.reviews().of(draft).scenarios()).isEmpty();
    }

    @Test
    void anOwnPlansWorkbookFromBeforeAnAnnexCorrectsItsRowsTooAndOneFromAfterChangesNothing() {
        publishOwnPlan();
        Draft draft = start(OWN);
        byte[] earlier = with(workbook(draft), "Scale", "Too low.", 1, "1");
        office.edits()
                .text(draft.id(), new RegulationText("Aneks nr 1", "2027-01-01", "1", List.of("2027")), COLLEAGUE);
        type(office.edits().varyByText(draft.id(), "scale", "Aneks nr 1", COLLEAGUE), "scale", 3, 2, "70", COLLEAGUE);

        Draft merged = office.edits().workbook(draft.id(), earlier, AUTHOR);

        assertThat(IntStream.range(0, 4).mapToObj(row -> cell(draft, "scale", row, 2)))
                .containsExactly("1", "50", "1", "70");
        assertThat(office.edits().workbook(draft.id(), workbook(draft), AUTHOR)).isEqualTo(merged);
    }

    @Test
    void anOwnPlansConflictsAreInItsWorkbooksWords() {
        publishOwnPlan();
        Draft draft = start(OWN);
        byte[] mine = with(with(workbook(draft), "Steps", "Bonus", 4, "7"), "Examples", "Shares", 5, "10");
        office.edits()
                .workbook(
                        draft.id(),
                        with(with(workbook(draft), "Steps", "Bonus", 4, "9"), "Examples", "Shares", 5, "12"),
                        COLLEAGUE);

        assertThat(conflicts(() -> office.edits().workbook(draft.id(), mine, AUTHOR)))
                .map(WithMerges::words)
                .satisfiesExactlyInAnyOrder(
                        step -> assertThat(step).isEqualTo("Steps, Bonus: Formula | 5 | 7 | 9"),
                        example -> assertThat(example)
                                .startsWith("Examples, One person")
                                .contains("Profit: 2,000", "Points: 3", "10", "12")
                                .doesNotContain("asOf", "participants:"));
    }

    @Test
    void whatNoDraftHasHadForAYearIsForgottenAndItsWorkbookStillUndoesNothing() {
        publishOwnPlan();
        Draft draft = type(start(OWN), "scale", 0, 1, "1", AUTHOR);
        byte[] old = with(workbook(draft), "Steps", "Bonus", 4, "7");
        byte[] present = with(workbook(type(draft, "scale", 0, 1, "2", AUTHOR)), "Steps", "Bonus", 4, "8");
        office.logs().database().write(handle -> handle.execute("UPDATE draft_origins SET used_on = used_on - 367"));
        office.publish(type(start(OWN), "scale", 1, 1, "60", AUTHOR));
        type(draft, "scale", 0, 1, "3", AUTHOR);

        assertThat(refusal(() -> office.edits().workbook(draft.id(), old, AUTHOR))
                        .code())
                .isEqualTo("edited-meanwhile");
        office.edits().workbook(draft.id(), present, AUTHOR);
        assertThat(cell(draft, "scale", 0, 1)).isEqualTo("3");
        Draft again = office.drafts().upload(old, "Again", AUTHOR);
        assertThat(List.of(cell(again, "scale", 0, 1), cell(again, "scale", 1, 1)))
                .containsExactly("1", "60");
    }

    @Test
    void aWorkbookFromADraftUndoesNoPublicationWhenItStartsAnother() {
        publishOwnPlan();
        byte[] downloaded = workbook(type(start(OWN), "scale", 0, 1, "1", AUTHOR));
        office.publish(type(start(OWN), "scale", 1, 1, "60", AUTHOR));

        Draft draft = office.drafts().upload(downloaded, "Again", AUTHOR);

        assertThat(List.of(cell(draft, "scale", 0, 1), cell(draft, "scale", 1, 1)))
                .containsExactly("1", "60");
    }
}
