package allot.authoring.edit;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.authoring.review.ScenarioChange;
import allot.base.Bilingual;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.files.tables.WorkbookWriter;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.testing.Workbooks;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditsTest extends WithDrafts {
    private static final Bilingual NAME = new Bilingual("Last May: a case", "Sprawa z maja");

    @Test
    void anUploadWithNoEditChangesNothingAndMakesNobodyAnEditor() {
        Draft draft = office.start();
        Plan plan = office.plan(draft);

        assertThat(office.edits()
                        .workbook(
                                draft.id(),
                                WorkbookWriter.write(plan, plan.tables().values(), Language.PL),
                                COLLEAGUE))
                .isEqualTo(draft);
    }

    @Test
    void editsOfDifferentPartsAtOnceAreAllKept() {
        Draft draft = office.start();

        IntStream.range(10, 22)
                .parallel()
                .forEach(i -> office.edits().clause(draft.id(), String.valueOf(i), NAME, null, "", AUTHOR));

        assertThat(office.plan(draft).clauses().values())
                .filteredOn(clause -> clause.summary().equals(NAME))
                .hasSize(12);
    }

    @Test
    void aWorkbookMayBeUploadedAgainButNotOverSomebodyElsesEdit() {
        Draft draft = office.start();
        Plan plan = office.plan(draft);
        byte[] downloaded = WorkbookWriter.write(plan, plan.tables().values(), Language.EN);

        office.edits().workbook(draft.id(), withLowPool(downloaded, 10), COLLEAGUE);
        office.edit(draft, "board-cap", "A board", "One board");
        office.edits().workbook(draft.id(), withLowPool(downloaded, 20), COLLEAGUE);

        assertThat(refusal(() -> office.edits().workbook(draft.id(), withLowPool(downloaded, 30), AUTHOR))
                        .code())
                .isEqualTo("edited-meanwhile");
        assertThat(office.plan(draft)
                        .table("pool-size")
                        .rows()
                        .get(0)
                        .results()
                        .get(1)
                        .feel())
                .isEqualTo("20");
        assertThat(office.plan(draft).table("board-cap")).isNotEqualTo(plan.table("board-cap"));
    }

    @Test
    void aClauseKeepsItsOfficialWordingAsTyped() {
        String wording = "§ 2. „Pula”: 1% zysku; #1 {a}\n\nyes: - [b]";
        Draft draft =
                office.edits().clause(office.start().id(), "2", NAME, wording.replace("\n", "\r\n"), null, AUTHOR);

        assertThat(office.plan(draft).clauses().get("2").wording()).isEqualTo(wording);
        assertThat(office.reviews().of(draft).changes())
                .extracting(change -> change.place().en())
                .containsExactly("2: summary in English", "2: summary in Polish", "2: official wording");
    }

    @Test
    void aNewTextDecidesFromItsDayAndLeavesEarlierCasesAlone() {
        String id = office.start().id();
        office.edits().text(id, new RegulationText("2026", "1.06.2026", "1", List.of("2025")), AUTHOR);
        Draft draft = office.edits().varyByText(id, "pool-size", "2026", AUTHOR);
        Plan plan = office.plan(draft);
        List<TypedRow> rows = new ArrayList<>(TypedTable.rows(plan, plan.table("pool-size"), Language.EN));
        TypedRow own = rows.remove(3);
        rows.add(new TypedRow(
                own.id(), List.of("2026", "co najmniej 5 mln", "A", "70 000"), own.clause(), own.sentence()));

        office.publish(office.edits().rows(id, "pool-size", rows, null, AUTHOR));

        Rulebook book = office.logs().plans().current(PLAN);
        assertThat(earned(6_000_000)).isEqualTo(60_000);
        assertThat(book.decide("allocation", ((ObjectNode) facts(6_000_000)).put("asOf", "2026-06-01"))
                        .at("/result/earned")
                        .asLong())
                .isEqualTo(70_000);

        Draft third = office.edits()
                .text(office.start().id(), new RegulationText("2027", "2027-01-01", "1", List.of("2025")), AUTHOR);
        assertThat(office.drafts()
                        .book(third)
                        .decide("allocation", ((ObjectNode) facts(6_000_000)).put("asOf", "2027-01-01"))
                        .at("/result/earned")
                        .asLong())
                .isEqualTo(70_000);
    }

    @Test
    void aTextNeedsADayAClauseAndPeriodsOfThePlan() {
        String id = office.start().id();

        assertThat(List.of(
                        new RegulationText("a\"b", "2026-06-01", "1", List.of("2025")),
                        new RegulationText("2026", "31.06.2026", "1", List.of("2025")),
                        new RegulationText("2026", "2024-12-01", "1", List.of("2025")),
                        new RegulationText("2026", "2026-06-01", "9", List.of("2025")),
                        new RegulationText("2026", "2026-06-01", "1", List.of("2030"))))
                .map(text -> refusal(() -> office.edits().text(id, text, AUTHOR))
                        .faults()
                        .get(0)
                        .pointer())
                .containsExactly("/id", "/from", "/from", "/clause", "/periods");
    }

    @Test
    void aKeptDecisionHasNoNameOrIdAndGuardsItsResult() {
        Draft draft = office.edits()
                .keepDecision(office.start().id(), record(5_200_000).summary().id(), NAME, AUTHOR);
        String path = PLAN + "/scenarios/added-allocation.yaml";

        assertThat(office.plan(draft).revision().file(path))
                .doesNotContainIgnoringCase("kowal")
                .doesNotContainIgnoringCase("baran")
                .contains("person-2");
        assertThat(office.reviews().of(draft).publishable()).isTrue();
        assertThat(office.reviews()
                        .of(office.edit(draft, "pool-size", " 5000000<", " 5500000<"))
                        .scenarios())
                .extracting(ScenarioChange::name)
                .containsExactly(NAME);

        assertThat(refusal(() -> office.edits().removeScenario(draft.id(), path, 1, NAME, AUTHOR))
                        .code())
                .isEqualTo("edited-meanwhile");
        assertThat(office.plan(office.edits().removeScenario(draft.id(), path, 0, NAME, AUTHOR))
                        .scenarios())
                .doesNotContainKey(path);
    }

    @Test
    void aScenarioNeedsValidFacts() {
        ObjectNode facts = ((ObjectNode) facts(1)).put("asOf", "soon");

        assertThat(refusal(() -> office.edits().scenario(office.start().id(), "allocation", NAME, facts, AUTHOR))
                        .faults()
                        .get(0)
                        .pointer())
                .isEqualTo("/asOf");
    }

    private static byte[] withLowPool(byte[] workbook, int size) {
        return Workbooks.edited(
                workbook,
                book -> book.getSheet("Size of the pool").getRow(5).getCell(2).setCellValue(size));
    }
}
