package allot.web.form;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.facts.FactsValidator;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class FactsFormTest {

    private static final Plan PLAN = Plan.of(Rules.fourthPlan());
    private static final Kind KIND = PLAN.kind("allocation");

    @ParameterizedTest
    @EnumSource
    void theFactsOfEveryScenarioComeOutOfTheFormAsTheyWentIn(Language language) {
        int tried = 0;
        for (Rulebook book : Rules.all()) {
            for (Scenario.Suite suite : book.plan().scenarios().values()) {
                Kind kind = book.plan().kind(suite.kind());
                FactsValidator validator = new FactsValidator(kind);
                for (Scenario scenario : suite.scenarios()) {
                    if (scenario.invalid() == null) {
                        JsonNode facts = suite.factsOf(scenario);
                        FactsForm form = FactsForm.filled(new Wording(book.plan(), language), kind, facts);
                        assertThat(form.use(read -> leaves(validator.validated(read))))
                                .as("%s: %s", scenario.name().en(), form.mistakes())
                                .contains(leaves(validator.validated(facts)));
                        tried++;
                    }
                }
            }
        }
        assertThat(tried).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "EN, 1.25, 1.25",
        "EN, 1.125, 1.1250",
        "EN, 1250, 1250",
        "EN, 1250.5, '1,250.5'",
        "PL, 1.125, '1,1250'",
        "PL, 1250, 1 250",
        "PL, -1234567.89, '-1 234 567,89'"
    })
    void aNumberIsWrittenSoThatItCanBeReadOnlyOneWay(Language language, String fact, String written) {
        FactsForm form = form(language, "/results/0/netProfit", fact);
        assertThat(form.typed("/results/0/netProfit")).isEqualTo(written);
        assertThat(form.use(facts -> facts.at("/results/0/netProfit").asText())).contains(fact);
    }

    @ParameterizedTest
    @CsvSource({
        "/results/0/netProfit, '1,250', ambiguous",
        "/results/0/netProfit, 12%, not in that unit",
        "/results/0/year, '2025,5', whole number",
        "/asOf, 03/04/2026, ambiguous",
        "/asOf, '', required",
        "/participants/2/exitOn, 2019-01-01, “In service since” (1 January 2020)",
        "/participants/1/id, m, '“Participants, row 1” has this “Id” already'"
    })
    void aMistakeStandsByItsFieldInTheWordsOfTheForm(String pointer, String typed, String message) {
        FactsForm form = form(Language.EN, pointer, typed);
        assertThat(form.use(new FactsValidator(KIND)::validated)).isEmpty();
        assertThat(form.mistakes()).singleElement().satisfies(mistake -> {
            assertThat(mistake.id()).isEqualTo(Control.idOf(pointer));
            assertThat(mistake.message()).contains(message);
        });
        assertThat(form.typed(pointer)).isEqualTo(typed);
    }

    @Test
    void aRefusalNamesAFactByItsLabel() {
        FactsForm form = form(Language.PL, "/asOf", "2026-05-04");
        form.use(facts -> {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "any",
                    new Bilingual("Give netProfit, iPhone.", "Podaj netProfit, iPhone."));
        });
        assertThat(form.refusalWords()).isEqualTo("Podaj „Zysk netto”, iPhone.");
    }

    @Test
    void aRefusalNamesAPlaceThatTheFormDoesNotShow() {
        FactsForm form = form(Language.PL, "/asOf", "2026-05-04");
        form.use(facts -> {
            throw new Refusal(Refusal.Reason.INVALID, "any", new Bilingual("No.", "/results/0/netProfit: Za mało."));
        });
        assertThat(form.refusalWords()).doesNotContain("/").endsWith("wiersz 1, Zysk netto: Za mało.");
    }

    @Test
    void aRowLeftEmptyIsNoFact() {
        FactsForm form = form(Language.EN, "/asOf", "2026-05-04");
        assertThat(form.edit("add:/participants")).isTrue();
        assertThat(form.edit("remove:/participants/0")).isTrue();
        assertThat(form.use(facts -> facts.path("participants").findValuesAsText("id")))
                .contains(List.of("a", "b"));
    }

    private static FactsForm form(Language language, String pointer, String value) {
        FactsForm form = FactsForm.filled(new Wording(PLAN, language), KIND, KIND.example());
        form.fill(pointer, new TextNode(value));
        return form;
    }

    /** Each plain value by its pointer, with numbers in one notation. */
    private static Map<String, String> leaves(JsonNode facts) {
        Map<String, String> leaves = new TreeMap<>();
        if (facts.isValueNode()) {
            String text = facts.asText();
            boolean number = facts.isNumber() || text.matches("-?[0-9]+(\\.[0-9]+)?");
            leaves.put("", number ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text);
        }
        BiConsumer<Object, JsonNode> add =
                (key, part) -> leaves(part).forEach((at, value) -> leaves.put("/" + key + at, value));
        facts.forEachEntry(add::accept);
        IntStream.range(0, facts.isArray() ? facts.size() : 0).forEach(i -> add.accept(i, facts.get(i)));
        return leaves;
    }
}
