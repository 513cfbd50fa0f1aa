package allot.base;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Rulebook;
import allot.testing.Refusals;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionTest {
    private static final List<String> KNOWN =
            List.of("year", "netProfit", "Name", "Units in words", "Wpłata", "5.1", "Separate price");

    @ParameterizedTest
    @CsvSource(textBlock = """
            yaer, year
            years, year
            net_profit, netProfit
            netProft, netProfit
            profit, netProfit
            netProfitPln, netProfit
            WPLATA, Wpłata
            separ, Separate price
            price separate, Separate price
            ebitda,
            rate,
            Name of the bank,
            Bonus in words,
            7.1,
            x,
            '',
            """)
    void onlyASlipOrAPlainPartIsSuggested(String typed, String meant) {
        assertThat(new Suggestion(typed, KNOWN).near().orElse(null)).isEqualTo(meant);
    }

    @Test
    void otherwiseTheNamesAreListedAndTheNearestIsAmongThem() {
        List<String> many = IntStream.rangeClosed(1, 40)
                .mapToObj(n -> n == 40 ? "ebxxxx" : "column" + n)
                .toList();

        assertThat(new Suggestion("ebitda", List.of("year", "netProfit")).sentence("%s?", "%s?"))
                .isEqualTo(new Bilingual(
                        "The known ones are: \"year\", \"netProfit\".", "Do wyboru są: „year”, „netProfit”."));
        assertThat(new Suggestion("ebitda", many).clause("%s?", "%s?").en()).endsWith("\"ebxxxx\" and 28 more");
        assertThat(new Suggestion("ebitda", List.of()).clause("%s?", "%s?").en())
                .isEqualTo("there are none to choose from");
    }

    @Test
    void aSlipIsFoundInEitherLanguageAndAListIsInTheReaders() {
        List<Bilingual> grounds = List.of(new Bilingual("death", "śmierć"));

        assertThat(Suggestion.clauseAmong("smierd", grounds, "%s?", "%s?").en()).isEqualTo("śmierć?");
        assertThat(Suggestion.clauseAmong("holiday", grounds, "%s?", "%s?"))
                .isEqualTo(new Bilingual("the known ones are: \"death\"", "do wyboru są: „śmierć”"));
    }

    @Test
    void anUnknownFieldIsNotTakenForAnUnrelatedOne() {
        Rulebook book = Rules.plan("artifex-mundi-2021");
        JsonNode facts = book.plan().kind("allocation").example().deepCopy();
        ((ObjectNode) facts.path("results").path(0)).put("ebitda", 1);

        Refusals.assertRefused(
                "invalid-facts",
                "There is no such field. The known ones are: \"year\", \"netProfit\"",
                () -> book.decide("allocation", facts));
    }
}
