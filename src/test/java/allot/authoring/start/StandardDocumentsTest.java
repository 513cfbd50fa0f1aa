package allot.authoring.start;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.documents.DocumentCheck;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.files.documents.Placeholders;
import allot.files.documents.PlanDocuments;
import allot.plan.Kind;
import allot.testing.Papers;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StandardDocumentsTest {
    @Test
    void everyPlanAndPatternFillsItsOwnNamedListAndOfferInBothLanguages() {
        for (Rulebook book : books(Language.EN, Language.PL)) {
            JsonNode facts = book.plan().kind("allocation").example().deepCopy();
            facts.path("participants").forEach(person -> ((ObjectNode) person).put("name", "Żaneta Łoś"));
            Decision decision = new Decision(book.decide("allocation", facts));
            long most = decision.result().awards().stream()
                    .mapToLong(Award::units)
                    .max()
                    .orElseThrow();
            Map<String, DocumentTemplate> own = DocumentTemplate.in(book.plan().revision());
            own.values().removeIf(template -> !template.kind().equals("allocation"));

            assertThat(own).containsOnlyKeys(PlanDocuments.STANDARD_NAMES);
            own.forEach((name, template) -> {
                template.check(book);
                for (Language language : Language.values()) {
                    Paperwork papers = new Paperwork(
                            template, book, new Paperwork.Source(book, facts, decision, Papers.RECORDED), language);

                    assertThat(papers.isPersonal()).isEqualTo(name.equals("offer"));
                    assertThat(Papers.text(papers.sample().bytes()))
                            .contains("Żaneta Łoś", language.number(most).replace('\u00a0', ' '))
                            .doesNotContain("{", "[not given", "[brak");
                }
            });
        }
    }

    @Test
    void aPatternsPapersFitOtherAnswersToItsQuestions() {
        for (PlanPattern pattern : PlanPattern.all()) {
            List<Map<String, String>> all = PatternPlans.answers(pattern);
            for (int each : List.of(all.size() / 2, all.size() - 1)) {
                Rulebook book =
                        PatternPlans.book(pattern, PatternPlans.choices(2026, 2026, Language.EN, all.get(each)));

                assertThat(DocumentCheck.of(book)).isEmpty();
            }
        }
    }

    @Test
    void anOfferOfOptionsHasARowForEachInstalment() {
        Rulebook book = PatternPlans.book(
                PlanPattern.named("options"),
                PatternPlans.choices(
                        2026, 2026, Language.PL, Map.of("stay", "vesting-day", "time", "years", "control", "nothing")));
        JsonNode facts = book.plan().kind("allocation").example();
        Paperwork.Source source = Papers.allocation(book, facts);

        assertThat(Papers.text(new Paperwork(PlanDocuments.named(book.plan(), "offer"), book, source, Language.EN)
                        .sample()
                        .bytes()))
                .contains(
                        "1.25 zł",
                        "until 15 March 2036. The regulation shortens this time for a leaver. 4.1",
                        "1 15 March 2027 1,200 2 15 March 2028 1,200 3 15 March 2029 1,200 4 15 March 2030 1,200");
    }

    @Test
    void anOfferOfPhantomSharesTellsTheDeferredNumberFromWhatIsLeftOfIt() {
        Rulebook book = withFirstAnswers("phantom-shares");
        ObjectNode facts = book.plan().kind("allocation").example().deepCopy();
        ((ObjectNode) facts.put("asOf", "2028-09-01").path("participants").path(0))
                .put("malusOn", "2028-09-01")
                .put("malus", 50);
        Paperwork.Source source = Papers.allocation(book, facts);

        assertThat(Papers.text(new Paperwork(PlanDocuments.named(book.plan(), "offer"), book, source, Language.EN)
                        .sample()
                        .bytes()))
                .contains("whose number is 1,600.", "offers you 1,066 ");
    }

    @Test
    void aPatternsShortReasonsAreSentencesWithNoFormula() {
        DocumentTemplate letter = Papers.uploaded("letter", "allocation", Papers.template("{Short reason}"));
        for (PlanPattern pattern : PlanPattern.all()) {
            List<Map<String, String>> all = PatternPlans.answers(pattern);
            for (Language language : Language.values()) {
                for (Map<String, String> answers : List.of(all.get(0), all.get(all.size() - 1))) {
                    Rulebook book = PatternPlans.book(pattern, PatternPlans.choices(2026, 2026, language, answers));
                    JsonNode facts = book.plan().kind("allocation").example();
                    Decision decision = new Decision(book.decide("allocation", facts));
                    Paperwork papers = new Paperwork(
                            letter, book, new Paperwork.Source(book, facts, decision, Papers.RECORDED), language);

                    assertThat(decision.result().awards())
                            .isNotEmpty()
                            .allSatisfy(award -> assertThat(Papers.text(
                                            papers.of(award.participant()).bytes()))
                                    .doesNotContain("[", "{", "not given", "nie podano"));
                }
            }
        }
    }

    @Test
    void aStepWithNoValueStillHasItsClause() {
        Rulebook book = withFirstAnswers("performance-shares");
        ObjectNode facts = book.plan().kind("allocation").example().deepCopy();
        facts.remove("foundOn");
        Paperwork.Source source = Papers.allocation(book, facts);
        DocumentTemplate paper =
                Papers.uploaded("day", "allocation", Papers.template("{Vesting day}, by {Vesting day clause}."));

        assertThat(Papers.text(
                        new Paperwork(paper, book, source, Language.EN).sample().bytes()))
                .endsWith("[not given: Vesting day], by 2.");
    }

    @Test
    void everyListedPlaceholderOfEveryKindIsAcceptedAndFilled() {
        for (Rulebook book : books(Language.PL)) {
            for (Kind kind : book.plan().kinds().values()) {
                Decision decision = book.attempt(kind.id(), kind.example(), Map.of())
                        .decided()
                        .orElseThrow();
                for (Language language : Language.values()) {
                    String[] names = Placeholders.of(book, kind.id()).listed(language).stream()
                            .flatMap(each -> Stream.concat(Stream.of(each.name()), each.others().stream()))
                            .toArray(String[]::new);
                    DocumentTemplate all = Papers.uploaded("all", kind.id(), Papers.template(names));
                    all.check(book);
                    Paperwork.Source source = new Paperwork.Source(book, kind.example(), decision, null);

                    assertThat(names).doesNotHaveDuplicates();
                    assertThat(Papers.text(new Paperwork(all, book, source, language)
                                    .sample()
                                    .bytes()))
                            .contains(book.plan().manifest().company())
                            .doesNotContain("{");
                }
            }
        }
    }

    private static List<Rulebook> books(Language... languages) {
        List<Rulebook> books = new ArrayList<>(Rules.all());
        for (PlanPattern pattern : PlanPattern.all()) {
            Map<String, String> answers = PatternPlans.answers(pattern).get(0);
            Stream.of(languages)
                    .forEach(language ->
                            books.add(PatternPlans.book(pattern, PatternPlans.choices(2026, 2028, language, answers))));
        }
        return books;
    }

    private static Rulebook withFirstAnswers(String name) {
        PlanPattern pattern = PlanPattern.named(name);
        return PatternPlans.book(
                pattern,
                PatternPlans.choices(
                        2026, 2026, Language.EN, PatternPlans.answers(pattern).get(0)));
    }
}
