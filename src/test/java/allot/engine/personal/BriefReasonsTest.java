package allot.engine.personal;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.files.documents.Paperwork;
import allot.testing.OwnPlans;
import allot.testing.Papers;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class BriefReasonsTest {
    private static final Rulebook BOOK = OwnPlans.book(OwnPlans.plan(
            "Granted|participants|count||\nLeft|participants|flag||",
            """
            Doubled|participants|count|[Granted] × 2|
            Kept|participants|percent|table: Leavers|
            Units|participants|count|round down ([Doubled] × [Kept])|award
            Label|participants|count|table: Labels|shown""",
            "## Leavers\n|Left|Kept|Clause|\n|yes|50%|2|\n|no|100%|1|\n## Labels\n|Left|Label|Clause|\n|any|7|1|\n"));
    private static final JsonNode FACTS = OwnPlans.facts("'participants':[{'id':'a','granted':10,'left':true}]");

    @Test
    void theUnitsComeFirstAndThenOnlyTheTablesThatLedToThem() {
        Decision worded = OwnPlans.worded(BOOK, "allocation", FACTS, Language.EN);
        assertThat(worded.result().awards().get(0).reason())
                .startsWith("Doubled: 20")
                .contains("Label: 7");

        assertThat(BriefReasons.of(BOOK.plan(), worded)
                        .result()
                        .awards()
                        .get(0)
                        .reason()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Units: 10"),
                        line -> assertThat(line).startsWith("Left: yes, so Kept: 50%"));
    }

    @Test
    void theOnlyPoolHasAPolishName() {
        assertThat(OwnPlans.worded(BOOK, "allocation", FACTS, Language.PL).trace())
                .extracting(TraceStep::message)
                .anyMatch(message -> message.startsWith("Pula „główna”"))
                .noneMatch(message -> message.contains("main"));
    }

    @Test
    void aPaperCanGiveTheShortReasonAndKeepsTheWholeOne() {
        Decision worded = OwnPlans.worded(BOOK, "allocation", FACTS, Language.EN);
        String whole = worded.result().awards().get(0).reason();
        String brief = BriefReasons.of(BOOK.plan(), worded)
                .result()
                .awards()
                .get(0)
                .reason()
                .replace('\n', ' ');

        assertThat(paper(BOOK, FACTS, "{Krótkie uzasadnienie}"))
                .isEqualTo(brief)
                .doesNotContain("Label");
        assertThat(paper(BOOK, FACTS, "{Reason}")).isEqualTo(whole);
    }

    @Test
    void aFactThatIsCalledShortReasonKeepsItsPlaceholder() {
        Rulebook book = OwnPlans.book(
                OwnPlans.plan("Short reason|participants|text||", "Units|participants|count|1|award", ""));

        assertThat(paper(book, OwnPlans.facts("'participants':[{'id':'a','shortReason':'Merit'}]"), "{Short reason}"))
                .isEqualTo("Merit");
    }

    private static String paper(Rulebook book, JsonNode facts, String text) {
        Paperwork.Source source = Papers.allocation(book, facts);
        return Papers.text(
                new Paperwork(Papers.uploaded("letter", "allocation", Papers.template(text)), book, source, Language.EN)
                        .of("a")
                        .bytes());
    }
}
