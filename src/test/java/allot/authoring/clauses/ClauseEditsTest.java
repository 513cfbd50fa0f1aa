package allot.authoring.clauses;

import static allot.testing.Authoring.AUTHOR;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.base.Language;
import allot.base.Refusal;
import allot.files.plans.PlanWorkbookWriter;
import allot.files.regulation.ClauseSplitter;
import allot.files.regulation.Passage;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.Revision;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClauseEditsTest extends WithDrafts {
    private ClauseEdits clauses;
    private String id;

    @BeforeEach
    void upload() {
        clauses = new ClauseEdits(office.edits());
        id = office.drafts()
                .upload(office.drafts().starterWorkbook(Language.EN), "Ours", AUTHOR)
                .id();
    }

    private Plan plan() {
        return office.plan(office.drafts().get(id));
    }

    private void enter(String text) {
        clauses.enter(id, ClauseSplitter.split(text, 9), false, AUTHOR);
    }

    private List<String> unaccounted() {
        return Citations.in(plan()).unaccounted().stream().map(Clause::id).toList();
    }

    @Test
    void aRegulationFallsInAmongTheClausesAndKeepsTheirSummaries() {
        enter(
                "§ 5 Leavers\n1. Notice forfeits.\n2. Others keep a part.\n3. Heirs inherit. They must say so.\n§ 10 Polish law applies.");

        assertThat(plan().clauses().keySet())
                .containsExactly("1", "2", "3", "4", "5", "5.1", "5.2", "5.3", "6", "7", "10");
        assertThat(plan().clauses().get("5.1").wording()).isEqualTo("Notice forfeits.");
        assertThat(plan().clauses().get("5.1").en()).startsWith("Someone who leaves");
        assertThat(plan().clauses().get("5.3").pl()).isEqualTo("Heirs inherit.");
        assertThat(unaccounted()).containsExactly("5.3", "10");
        assertThat(Citations.in(plan()).of("5.1"))
                .extracting(each -> each.name().en() + each.rows())
                .containsExactly("Left in the year[]", "Leavers[2, 4]", "Share[1]");
    }

    @Test
    void everyFaultIsNamedAndNothingIsSaved() {
        Revision before = plan().revision();
        List<Passage> passages = Stream.of("8|a", "8|b", "|c", "9| ")
                .map(each -> new Passage(each.split("\\|")[0], "", each.split("\\|")[1], false, false))
                .toList();

        assertThat(refusal(() -> clauses.enter(id, passages, false, AUTHOR)).faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("/1", "/2", "/3");
        assertThat(plan().revision()).isEqualTo(before);
    }

    @Test
    void aNoteAccountsForAClauseAndOutlivesTheWorkbook() {
        enter("§ 8 Polish law applies.");
        String noted =
                clauses.note(id, List.of("8"), "It decides nothing.", AUTHOR).revision();

        assertThat(unaccounted()).isEmpty();
        assertThat(office.edits()
                        .workbook(id, PlanWorkbookWriter.write(plan()), AUTHOR)
                        .revision())
                .isEqualTo(noted);
        clauses.note(id, List.of("8"), "", AUTHOR);
        assertThat(unaccounted()).containsExactly("8");
    }

    @Test
    void onlyAClauseThatNothingCitesIsRemoved() {
        enter("§ 8 Polish law applies.");

        assertThat(refusal(() -> clauses.remove(id, List.of("8", "6"), AUTHOR))
                        .faults()
                        .get(0)
                        .message()
                        .en())
                .startsWith("The plan cites 6.");
        clauses.remove(id, List.of("8"), AUTHOR);
        assertThat(plan().clauses()).containsKey("6").doesNotContainKey("8");
    }

    @Test
    void citationsAndExamplesFollowARenumberedClause() {
        List<Citations.Citation> cited = Citations.in(plan()).of("1");

        clauses.renumber(id, "1", "§ 12a", AUTHOR);
        Draft draft = clauses.renumber(id, "5.2", "5.1", AUTHOR);

        assertThat(plan().clauses().keySet()).containsExactly("2", "3", "4", "5.1", "6", "7", "12a");
        assertThat(Citations.in(plan()).of("12a")).isNotEmpty().isEqualTo(cited);
        assertThat(office.reviews().of(draft).publishable()).isTrue();
    }
}
