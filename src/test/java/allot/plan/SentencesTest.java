package allot.plan;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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

    private static Stream<String> inBothLanguages(Bilingual text) {
        return Stream.of(text.en(), text.pl());
    }
}
