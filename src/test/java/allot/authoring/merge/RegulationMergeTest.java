package allot.authoring.merge;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.engine.Rulebook;
import allot.engine.check.PlanFinding;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.table.Table;
import allot.plan.table.TextColumn;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegulationMergeTest extends WithMerges {
    private static final String POOL = "pool-size";
    private static final RegulationText ANNEX = new RegulationText("Aneks nr 1", "2026-06-01", "1", List.of("2025"));

    @Test
    void aTextsOwnRowsTakeInAPublishedCorrectionWithoutAConflict() {
        Draft draft = amended(ANNEX, 3, "70");
        office.publish(type(office.start(), POOL, 0, 2, "10", AUTHOR));

        office.drafts().update(draft.id(), ConflictChoices.NONE, AUTHOR);

        assertThat(List.of(
                        earned(draft, 1, "2026-05-04"),
                        earned(draft, 6_000_000, "2026-05-04"),
                        earned(draft, 1, "2026-06-01"),
                        earned(draft, 6_000_000, "2026-06-01")))
                .containsExactly(10L, 60_000L, 10L, 70L);
    }

    @Test
    void soTheyDoWhereTheTableHadATextColumnAlready() {
        office.publish(amended(ANNEX, 3, "70"));
        Draft draft = amended(new RegulationText("2027", "2027-01-01", "1", List.of("2025")), 5, "80");
        office.publish(type(office.start(), POOL, 2, 3, "10", AUTHOR));

        office.drafts().update(draft.id(), ConflictChoices.NONE, AUTHOR);

        assertThat(List.of(
                        earned(draft, 1, "2026-05-04"),
                        earned(draft, 1, "2026-06-01"),
                        earned(draft, 1, "2027-01-01"),
                        earned(draft, 6_000_000, "2027-01-01")))
                .containsExactly(0L, 10L, 10L, 80L);
    }

    @Test
    void aLaterTextDoesNotCancelAnEarlierOneThatWasPublishedMeanwhile() {
        Draft draft = amended(new RegulationText("2027", "2027-01-01", "1", List.of("2025")), 3, "80");
        Draft plain = office.edits()
                .text(office.start().id(), new RegulationText("2028", "2028-01-01", "1", List.of("2025")), AUTHOR);
        office.publish(amended(ANNEX, 2, "10"));

        Draft updated = office.drafts().update(draft.id(), ConflictChoices.NONE, AUTHOR);
        office.drafts().update(plain.id(), ConflictChoices.NONE, AUTHOR);

        assertThat(List.of(
                        earned(draft, 1, "2026-05-04"),
                        earned(draft, 1, "2026-06-01"),
                        earned(draft, 1, "2027-01-01"),
                        earned(draft, 6_000_000, "2026-06-01"),
                        earned(draft, 6_000_000, "2027-01-01"),
                        earned(plain, 1, "2028-01-01")))
                .containsExactly(0L, 10L, 10L, 60_000L, 80L, 10L);
        assertThat(office.reviews().of(updated).publishableIfAccepted()).isTrue();
    }

    @Test
    void twoDraftsThatEachAddAKindsFirstScenarioKeepBoth() {
        Draft draft = office.edits()
                .scenario(office.start().id(), "allocation", new Bilingual("Mine", "Mój"), facts(1), AUTHOR);
        office.publish(office.edits()
                .scenario(office.start().id(), "allocation", new Bilingual("Theirs", "Ich"), facts(2), AUTHOR));

        Draft updated = office.drafts().update(draft.id(), ConflictChoices.NONE, AUTHOR);

        assertThat(office.plan(draft)
                        .scenarios()
                        .get(PLAN + "/scenarios/added-allocation.yaml")
                        .scenarios())
                .extracting(each -> each.name().en())
                .containsExactly("Theirs", "Mine");
        assertThat(office.reviews().of(updated).changes())
                .singleElement()
                .satisfies(change -> assertThat(change.after().pl().replace('\u00a0', ' '))
                        .contains("Zysk netto: 1 zł", "4 maja 2026", "Oczekiwane")
                        .doesNotContain("netProfit", "asOf"));
    }

    @Test
    void oneTextForPeriodsUnderDifferentTermsIsRefusedWithTheWayOut() {
        String plan = "aplisens-2011";
        restart(Rules.plan(plan).plan().revision());
        String id = start(plan).id();

        assertThat(refusal(() -> office.edits()
                                .text(
                                        id,
                                        new RegulationText("2015", "2015-01-01", "1", List.of("2012", "2013")),
                                        AUTHOR))
                        .detail()
                        .en())
                .contains("2012 → 2010; 2013 → 2014", "a text for each");
        office.edits().text(id, new RegulationText("2015", "2015-01-01", "1", List.of("2011", "2012")), AUTHOR);
        assertThat(refusal(() -> office.edits()
                                .text(id, new RegulationText("2015", "2015-01-01", "1", List.of("2013")), AUTHOR))
                        .faults()
                        .get(0)
                        .pointer())
                .isEqualTo("/periods");
        Plan both = office.plan(
                office.edits().text(id, new RegulationText("2015 bis", "2015-01-01", "1", List.of("2013")), AUTHOR));

        Table table = both.table("board-cap-terms");
        assertThat(table.rows())
                .map(row -> TextColumn.covered(table, row, List.of("2010", "2014", "2015", "2015 bis")))
                .isSubsetOf(
                        List.of("2010", "2015"),
                        List.of("2014", "2015 bis"),
                        List.of("2010", "2014", "2015", "2015 bis"));
    }

    @Test
    void aTextForOnePeriodCancelsNoAmendmentOfAKindThatHasNone() {
        String plan = "sfinks-2018";
        restart(Rules.plan(plan).plan().revision());
        String id = start(plan).id();
        office.edits().text(id, new RegulationText("2019", "2019-01-01", "12.1", List.of("2019")), AUTHOR);
        office.edits().varyByText(id, "issue-price", "2019", AUTHOR);
        type(office.edits().varyByText(id, "lock-up-period", "2019", AUTHOR), "lock-up-period", 1, 1, "9", AUTHOR);
        office.edits().varyByText(id, "basic-pool", "2019", AUTHOR);

        Plan later = office.plan(
                office.edits().text(id, new RegulationText("2020", "2020-01-01", "12.1", List.of("2020")), AUTHOR));

        assertThat(Stream.of("issue-price", "basic-pool")
                        .map(later::table)
                        .map(table -> TextColumn.covered(table, table.rows().get(1), List.of("2019", "2020"))))
                .containsExactly(List.of("2019", "2020"), List.of("2019"));
        assertThat(office.reviews().of(office.drafts().get(id)).findings())
                .filteredOn(finding -> finding.code().equals("amendment-undone"))
                .extracting(PlanFinding::where)
                .containsExactly("lock-up-period");
    }

    @Test
    void removingATextTakesItsRowsAlongButNeverTheLastOfAPeriod() {
        Draft draft = amended(ANNEX, 3, "70");

        Draft without = office.edits().removeText(draft.id(), ANNEX.id(), Versions.of(ANNEX), AUTHOR);

        assertThat(office.reviews().of(without).changes()).isEmpty();
        assertThat(refusal(() -> office.edits().removeText(draft.id(), "2024", null, AUTHOR))
                        .detail()
                        .en())
                .contains("No other text governs 2025");
    }

    @Test
    void correctionsOfATextAndOfAClauseMergeFieldByField() {
        String id = office.edits().text(office.start().id(), ANNEX, AUTHOR).id();
        String added = Versions.of(
                office.plan(office.edits().clause(id, "§ 10a", new Bilingual("One", "Raz"), null, "", AUTHOR))
                        .clauses()
                        .get("§ 10a"));
        office.edits()
                .text(
                        id,
                        new RegulationText(ANNEX.id(), "2026-07-01", "1", ANNEX.periods()),
                        Versions.of(ANNEX),
                        COLLEAGUE);
        office.edits().clause(id, "§ 10a", new Bilingual("Two", "Raz"), null, added, COLLEAGUE);

        office.edits()
                .text(
                        id,
                        new RegulationText(ANNEX.id(), ANNEX.from(), "§ 10a", ANNEX.periods()),
                        Versions.of(ANNEX),
                        AUTHOR);
        Plan plan = office.plan(office.edits().clause(id, "§ 10a", new Bilingual("One", "Dwa"), null, added, AUTHOR));

        assertThat(plan.manifest().findText(ANNEX.id()))
                .contains(new RegulationText(ANNEX.id(), "2026-07-01", "§ 10a", ANNEX.periods()));
        assertThat(plan.clauses().get("§ 10a").summary()).isEqualTo(new Bilingual("Two", "Dwa"));
    }

    @Test
    void addingUnderANameThatExistsAsks() {
        String id = office.edits().text(office.start().id(), ANNEX, COLLEAGUE).id();
        Bilingual words = new Bilingual("Mine", "Moje");

        assertThat(conflicts(() -> office.edits()
                        .text(id, new RegulationText(ANNEX.id(), "2026-07-01", "1", ANNEX.periods()), "", AUTHOR)))
                .map(WithMerges::words)
                .singleElement()
                .asString()
                .contains("1 July 2026", "1 June 2026");
        assertThat(conflicts(() -> office.edits().clause(id, "2", words, null, "", AUTHOR)))
                .singleElement()
                .extracting(Conflict::mine)
                .isEqualTo(words);
        assertThat(refusal(() -> office.edits().clause(id, "§ 2", words, null, "", AUTHOR))
                        .detail()
                        .en())
                .contains("already, as 2");
    }

    @Test
    void ofALongWordingAConflictShowsTheLinesThatDiffer() {
        String wording =
                IntStream.rangeClosed(1, 30).mapToObj(line -> line + ") point").collect(Collectors.joining("\n"));
        Bilingual summary = new Bilingual("Long", "Długie");
        Draft draft = office.edits().clause(office.start().id(), "9", summary, wording, "", AUTHOR);
        String seen = Versions.of(office.plan(draft).clauses().get("9"));
        office.edits().clause(draft.id(), "9", summary, wording.replace("20) point", "20) theirs"), seen, COLLEAGUE);

        assertThat(conflicts(() -> office.edits()
                        .clause(draft.id(), "9", summary, wording.replace("20) point", "20) mine"), seen, AUTHOR)))
                .extracting(conflict -> conflict.mine().en())
                .containsExactly("…\n20) mine\n…");
    }

    @Test
    void severalReadingsAreSavedTogetherOrNotAtAll() {
        publishOwnPlan();
        Draft draft = office.edits().reading(start(OWN).id(), "notice", "received", "sent", COLLEAGUE);
        List<Edits.Switch> both =
                List.of(new Edits.Switch("fractions", "up", "down"), new Edits.Switch("notice", "read", "sent"));

        List<Conflict> conflicts = conflicts(() -> office.edits().readings(draft.id(), both, AUTHOR));
        assertThat(office.drafts().get(draft.id())).isEqualTo(draft);
        Rulebook book = office.drafts()
                .book(office.edits()
                        .settling(keeping(conflicts, ConflictSide.CURRENT))
                        .readings(draft.id(), both, AUTHOR));

        assertThat(List.of(book.reading("fractions"), book.reading("notice"))).containsExactly("up", "received");
    }

    /** A draft with a new text, which has its own size of the pool in one row. */
    private Draft amended(RegulationText text, int row, String size) {
        String id = office.edits().text(office.start().id(), text, AUTHOR).id();
        return type(office.edits().varyByText(id, POOL, text.id(), AUTHOR), POOL, row, 3, size, AUTHOR);
    }

    private long earned(Draft draft, int netProfit, String asOf) {
        return office.drafts()
                .book(office.drafts().get(draft.id()))
                .decide("allocation", ((ObjectNode) facts(netProfit)).put("asOf", asOf))
                .at("/result/earned")
                .asLong();
    }
}
