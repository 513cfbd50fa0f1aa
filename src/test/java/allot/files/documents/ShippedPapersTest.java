package allot.files.documents;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.testing.Papers;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShippedPapersTest {
    private static final String KIND = "allocation";
    private static final Rulebook APLISENS = Rules.plan("aplisens-2011");
    private static final Rulebook ARTIFEX = Rules.plan("artifex-mundi-2021");
    private static final Rulebook SFINKS = Rules.plan("sfinks-2018");

    @Test
    void anOfferStatesItsPlansTerms() {
        assertThat(offer(ARTIFEX, "p3", Language.EN))
                .contains("56,634 shares", "9.01 zł (in words: nine złotys and one grosz)", "within 7 days of")
                .contains("15,000 to 20,000 shares", "lowest 6 50% lowest 12 100% middle 6 38%");
        assertThat(offer(SFINKS, "p1", Language.PL))
                .contains("w ciągu 30 dni", "nie przed 15 stycznia 2020 r.", "trzy złote siedemdziesiąt groszy")
                .contains("po 15 grudnia 2022 r.", "przez 6 miesięcy", "7 czerwca 2019 14 czerwca 2019 6 grudnia");
    }

    @Test
    void theTermsAreThoseOfThePersonsPoolAndOfTheTextInForce() {
        ObjectNode lastYear = example(APLISENS).deepCopy();
        lastYear.put("period", "2013").put("asOf", "2014-06-20").put("namedListOn", "2014-04-20");
        for (int year = 2012; year <= 2013; year++) {
            ObjectNode result = lastYear.path("results").path(0).deepCopy();
            lastYear.withArrayProperty("results").add(result.put("year", year));
        }

        assertThat(offer(APLISENS, "p2", Language.EN))
                .contains("series D ", "within 7 days of", "here. Warrants delivered on: …………… 8");
        assertThat(offer(APLISENS, "p6", Language.EN))
                .contains("series DD ", "here. President's warrants issued on: …………… 16");
        assertThat(Papers.text(papers(offerOf(APLISENS), APLISENS, APLISENS, lastYear, Language.EN)
                        .of("p2")
                        .bytes()))
                .contains("series F ", "within 6 months of", "here. Statements approved by the General Meeting on")
                .contains("of the regulation: 10.", "Text of the regulation: 2014.");
    }

    @Test
    void anOfferStatesTheConditionsThatCanCostTheRight() {
        assertThat(offer(APLISENS, "p6", Language.EN))
                .contains("does not apply to the President's series", "name one representative");
        assertThat(offer(ARTIFEX, "p3", Language.EN)).contains("the other conditions of clause 4.5", "registered post");
        assertThat(offer(SFINKS, "p1", Language.EN))
                .contains(
                        "without proof of full payment", "ends the programme", "your own notice", "are then cancelled");
    }

    @Test
    void theSecondAllocationHasAListAndOffersWithTheRegistersNames() throws IOException {
        JsonNode facts = SFINKS.plan().kind("second-allocation").example().deepCopy();
        ((ObjectNode) facts.path("acquired").path(2)).put("standing", "suspended");
        Paperwork.Source source = new Paperwork.Source(
                SFINKS,
                facts,
                new Decision(SFINKS.decide("second-allocation", facts)),
                Papers.RECORDED,
                id -> "Holder " + id);

        for (Language language : Language.values()) {
            Paperwork list = new Paperwork(PlanDocuments.named(SFINKS.plan(), "second-list"), SFINKS, source, language);
            Paperwork offers =
                    new Paperwork(PlanDocuments.named(SFINKS.plan(), "second-offer"), SFINKS, source, language);

            assertThat(Papers.text(list.whole().bytes()))
                    .contains("Holder p3", "Holder p4", "Holder p6")
                    .doesNotContain("[");
            assertThat(Papers.unzipped(offers.whole().bytes()))
                    .containsOnlyKeys("1-second-offer-p3.docx", "2-second-offer-p4.docx");
            assertThat(Papers.text(offers.of("p3").bytes()))
                    .contains("Holder p3", language.number(2896).replace('\u00a0', ' '), "7.8")
                    .doesNotContain("[", "p4");
        }
    }

    @Test
    void anEditedTableChangesThePapersOfItsOwnDecisionsOnly() {
        Rulebook dearer = Rules.ENGINE.load(Rules.edited(
                ARTIFEX.plan().revision(), "artifex-mundi-2021/tables/issue-price.dmn", ">9.01<", ">12.5<"));

        assertThat(offer(dearer, "p3", Language.EN)).contains("12.50 zł").doesNotContain("9.01");
        assertThat(Papers.text(papers(offerOf(dearer), dearer, ARTIFEX, example(ARTIFEX), Language.EN)
                        .of("p3")
                        .bytes()))
                .contains("9.01 zł")
                .doesNotContain("12.50");
    }

    /** In the example p4 has lost one of two awards, and both of p5's are suspended. */
    @Test
    void nothingThatIsDeniedOrSuspendedIsOffered() throws IOException {
        Paperwork offers = papers(offerOf(SFINKS), SFINKS, SFINKS, example(SFINKS), Language.EN);

        assertThat(Papers.unzipped(offers.whole().bytes()))
                .containsOnlyKeys("1-offer-p1.docx", "2-offer-p2.docx", "3-offer-p3.docx", "4-offer-p4.docx");
        assertThat(offer(SFINKS, "p4", Language.EN)).contains("Market B 13,979").doesNotContain("Non-market B");
        assertRefused("not-a-recipient", () -> offers.of("p5"));
    }

    @Test
    void aNoticeGoesOnlyToThoseWhoGetNothing() throws IOException {
        DocumentTemplate notice = notice(KIND);

        assertThat(Papers.unzipped(papers(notice, ARTIFEX, ARTIFEX, example(ARTIFEX), Language.EN)
                        .whole()
                        .bytes()))
                .containsOnlyKeys("1-notice-p5.docx", "2-notice-p6.docx");
        assertRefused(
                "no-participants",
                () -> papers(notice, SFINKS, SFINKS, example(SFINKS), Language.EN)
                        .whole());
        assertRefused("no-awards", () -> notice("timetable").check(SFINKS));
    }

    @Test
    void listsOfDifferentLengthsAreNotPaired() {
        DocumentTemplate table = plain(
                "| 50 | 50\n| A | B\n| {Results: Year by row} | {Issue price: Issue price by row}\n\n{Results: Year by row}");

        assertThat(Papers.text(papers(table, ARTIFEX, ARTIFEX, example(ARTIFEX), Language.EN)
                        .whole()
                        .bytes()))
                .endsWith(
                        "A B 2021 [not given: Issue price: Issue price] 2022 [not given: Issue price: Issue price] 2021; 2022");
    }

    @Test
    void aTemplateInTextMayHaveWindowsLineEndsAndTrailingSpaces() {
        DocumentTemplate offer = offerOf(ARTIFEX);
        DocumentTemplate saved =
                DocumentTemplate.read("offer.template", offer.file().replace("\n", " \r\n"));

        assertThat(saved).usingRecursiveComparison().ignoringFields("body").isEqualTo(offer);
        assertThat(PlainTemplate.read(saved.body(), Language.PL))
                .isEqualTo(PlainTemplate.read(offer.body(), Language.PL));
    }

    @Test
    void aFaultyTemplateInTextIsRefused() {
        Map.of(
                        "| wide\n| A", "unreadable-file",
                        "| 50 | 50\n| A", "unreadable-file",
                        "| 50 | 50\n| {Per | iod}", "unknown-placeholder")
                .forEach((text, code) -> assertRefused(code, () -> plain(text).requireSafe()));
    }

    private static DocumentTemplate plain(String text) {
        return DocumentTemplate.read(
                "paper.template", "title: Paper\nkind: allocation\n\n[en]\n" + text + "\n[pl]\n" + text);
    }

    private static DocumentTemplate notice(String kind) {
        return DocumentTemplate.of(
                "notice", new Bilingual("Notice", "Notice"), kind, Recipients.NOT_AWARDED, Papers.template("{Name}"));
    }

    private static DocumentTemplate offerOf(Rulebook book) {
        return PlanDocuments.named(book.plan(), "offer");
    }

    private static JsonNode example(Rulebook book) {
        return book.plan().kind(KIND).example();
    }

    private static String offer(Rulebook book, String person, Language language) {
        return Papers.text(papers(offerOf(book), book, book, example(book), language)
                .of(person)
                .bytes());
    }

    private static Paperwork papers(
            DocumentTemplate template, Rulebook now, Rulebook then, JsonNode facts, Language language) {
        Decision decision = new Decision(then.decide(KIND, facts));
        return new Paperwork(template, now, new Paperwork.Source(then, facts, decision, null), language);
    }
}
