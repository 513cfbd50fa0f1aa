package allot.plan;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Decision;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plans' sentences go into letters. */
class SentencesTest {
    private static final List<Plan> PLANS =
            RulesFolder.read(Path.of("rules")).stream().map(Plan::of).toList();

    @Test
    void noSentenceCallsAFactByItsNameInJson() {
        assertThat(PLANS.stream()
                        .flatMap(plan -> plan.sentences().values().stream())
                        .flatMap(SentencesTest::inBothLanguages))
                .isNotEmpty()
                .filteredOn(sentence -> sentence.replaceAll("\\{[^}]*}", "").matches(".*[a-z][A-Z].*"))
                .isEmpty();
    }

    @Test
    void noChoiceBringsQuotationMarksThatASentenceWouldDouble() {
        assertThat(PLANS.stream()
                        .flatMap(plan -> plan.vocabulary().choices().values().stream())
                        .flatMap(choice -> inBothLanguages(choice.label())))
                .isNotEmpty()
                .filteredOn(words -> words.matches("[„“\"].*"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PL | 24.850894632206759443339961 | stanowi ok. 24,85%, czyli
            EN | 24.850894632206759443339961 | is about 24.85%, less
            PL | 24.999666666666666666666666 | stanowi ok. 24,9997%, czyli
            PL | 24.8                        | stanowi 24,8%, czyli
            """)
    void aQuotientIsRoundedButNeverOntoAWholeThreshold(Language language, String part, String words) {
        Wording wording = new Wording(Rules.plan(Cohorts.ARTIFEX).plan(), language);
        assertThat(wording.sentence("active-work/met", name -> Json.value(name.equals("absentPart") ? part : "25")))
                .contains(words);
    }

    @Test
    void aPolishDayHasItsAbbreviationAndOneFullStop() {
        Wording wording = new Wording(Rules.plan(Cohorts.ARTIFEX).plan(), Language.PL);
        assertThat(wording.sentence("deadline-status/late", name -> Json.value("2018-07-01")))
                .isEqualTo("Czynności dokonano 1 lipca 2018 r., po terminie, który upłynął 1 lipca 2018 r.");
    }

    @Test
    void aPersonIsCalledByNameWhereItIsKnown() {
        JsonNode facts = Json.read("""
                {"period": "2021-2022", "asOf": "2023-07-25", "targetResolvedOn": "2023-07-03", "resolvedOn": "2023-07-10",
                 "results": [{"year": 2021, "netProfit": 12000000}, {"year": 2022, "netProfit": 12000000}],
                 "participants": [{"id": "p1", "name": "Zofia Próbna", "role": "staff", "shares": 1, "subscribedOn": "2023-07-18"},
                                  {"id": "p2", "role": "staff", "shares": 1, "subscribedOn": "2023-07-18"}]}""");
        Rulebook book = Rules.plan(Cohorts.ARTIFEX);
        JsonNode worded = new Decision(book.decide("allocation", facts))
                .worded(new Wording(book.plan(), Language.EN), People.names(facts));
        assertThat(worded.path("warnings").findValuesAsText("message"))
                .satisfiesExactlyInAnyOrder(
                        named -> assertThat(named).startsWith("Participant Zofia Próbna has"),
                        unnamed -> assertThat(unnamed).startsWith("Participant p2 has"));
    }

    private static Stream<String> inBothLanguages(Bilingual text) {
        return Stream.of(text.en(), text.pl());
    }
}
