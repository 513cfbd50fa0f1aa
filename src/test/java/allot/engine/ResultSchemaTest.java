package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.decisions.Decided;
import allot.plan.Scenario;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultSchemaTest {
    @ParameterizedTest
    @MethodSource("allot.testing.Rules#all")
    void everyScenariosResultFitsIt(Rulebook book) {
        assertThat(book.plan().scenarios()).isNotEmpty();
        for (Scenario.Suite suite : book.plan().scenarios().values()) {
            Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(book.resultSchema(book.plan().kind(suite.kind())));
            for (Scenario scenario : suite.scenarios()) {
                JsonNode facts = suite.factsOf(scenario);
                var decision = book.attempt(suite.kind(), facts, Map.of()).decision();
                if (decision != null) {
                    JsonNode answer = new Decided(book, facts, decision).worded(Language.EN);
                    assertThat(schema.validate(answer.path("result")))
                            .as(scenario.name().en())
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void anAwardHasRequiredMembersAndOneOfFourOutcomes() {
        Rulebook book = Rules.plan("aplisens-2011");
        JsonNode award = book.resultSchema(book.plan().kind("allocation")).at("/properties/awards/items");

        assertThat(award.path("required"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder("participant", "pool", "outcome", "units", "clauses", "reason");
        assertThat(award.at("/properties/outcome/enum"))
                .map(JsonNode::asText)
                .containsExactly("granted", "pro-rata", "denied", "suspended");
    }
}
