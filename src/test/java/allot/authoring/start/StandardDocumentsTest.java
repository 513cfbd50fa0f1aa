package allot.authoring.start;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.files.documents.Placeholders;
import allot.files.documents.PlanDocuments;
import allot.files.report.Provenance;
import allot.plan.Kind;
import allot.testing.Papers;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StandardDocumentsTest {
    @Test
    void everyPlanAndPatternFillsItsNamedListAndOffer() {
        for (Language language : Language.values()) {
            for (Rulebook book : books(language)) {
                JsonNode facts = book.plan().kind("allocation").example().deepCopy();
                facts.path("participants").forEach(person -> ((ObjectNode) person).put("name", "Żaneta Łoś"));
                Decision decision = new Decision(book.decide("allocation", facts));
                long most = decision.result().awards().stream()
                        .mapToLong(Award::units)
                        .max()
                        .orElseThrow();
                Provenance recorded = new Provenance("d-1", Instant.EPOCH, "Anna", "", null, null, null, "d-1", false);
                for (String name : List.of("named-list", "offer")) {
                    DocumentTemplate template = PlanDocuments.named(book.plan(), name, language);
                    template.check(book);
                    Paperwork papers = new Paperwork(
                            template, book, new Paperwork.Source(book, facts, decision, recorded), language);

                    assertThat(papers.isPersonal()).isEqualTo(name.equals("offer"));
                    assertThat(Papers.text(papers.sample().bytes()))
                            .contains("Żaneta Łoś", language.number(most).replace('\u00a0', ' '))
                            .doesNotContain("{", "[not given", "[brak");
                }
            }
        }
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
                    DocumentTemplate all = DocumentTemplate.of("all", "All", kind.id(), Papers.template(names));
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

    private static List<Rulebook> books(Language language) {
        List<Rulebook> books = new ArrayList<>(Rules.all());
        PlanPattern.all()
                .forEach(pattern -> books.add(PatternPlans.book(
                        pattern,
                        PatternPlans.choices(
                                2026,
                                2028,
                                language,
                                PatternPlans.answers(pattern).get(0)))));
        return books;
    }
}
