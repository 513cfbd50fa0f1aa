package allot.engine.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Rulebook;
import allot.engine.analysis.Case;
import allot.engine.analysis.People;
import allot.engine.source.DrlSource;
import allot.engine.source.RuleSource;
import allot.plan.Kind;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class PremisesTest {

    @Test
    void namesTheConditionThatFailedEvenInARuleThatAnotherWaitsFor() {
        Map<String, Forfeiture> spared = Case.of(Rules.plan(Cohorts.ARTIFEX), """
                {"period": "2021-2022", "asOf": "2023-07-25", "targetResolvedOn": "2023-07-03", "resolvedOn": "2023-07-03",
                 "results": [{"year": 2021, "netProfit": 12000000}, {"year": 2022, "netProfit": 12000000}],
                 "participants": [{"id": "a", "role": "staff", "agreementOn": "2021-05-20", "points": 1}]}
                """).forfeitures("a").stream()
                .collect(Collectors.toMap(Forfeiture::rule, each -> each));

        assertThat(spared.get("entitlement/supervisor").failed())
                .singleElement()
                .satisfies(failed -> assertThat(failed.value().asText()).isEqualTo("staff"));
        assertThat(spared.get("entitlement/no-agreement").reason().en())
                .endsWith("20 May 2021 (the rule applies only if this is not given).");
        assertThat(spared.get("entitlement/agreement-after-resolution").reason().pl())
                .endsWith("20 maja 2021 (warunek zastosowania reguły: później niż 3 lipca 2023).");
        assertThat(spared.get("entitlement/early-waiver-frees").failed())
                .extracting(FailedCell::column)
                .containsExactly("waivedOn");
        assertThat(spared.get("entitlement/target-missed").failed()).isEmpty();
    }

    /** The engine is the judge of what the text of a rule means. */
    @ParameterizedTest
    @FieldSource("allot.testing.Cohorts#PLANS")
    void neverBlamesAConditionOfARuleThatFired(String plan) {
        Rulebook book = Rules.plan(plan);
        Kind kind = book.plan().kind("allocation");
        DrlSource drl = DrlSource.of(book, kind);
        List<JsonNode> cases = new ArrayList<>(List.of(Cohorts.allocation(plan, 1, 35)));
        book.plan().scenarios().values().stream()
                .filter(suite -> suite.kind().equals(kind.id()))
                .forEach(suite -> suite.scenarios().forEach(scenario -> cases.add(suite.factsOf(scenario))));
        int judged = 0;
        for (JsonNode facts : cases) {
            JsonNode decision = book.attempt(kind.id(), facts, Map.of()).decision();
            for (JsonNode step : decision == null ? List.<JsonNode>of() : decision.path("trace")) {
                String id = step.path("via").asText(step.path("rule").asText());
                List<RuleSource> fired = drl.rules().stream()
                        .filter(rule -> rule.info().id().equals(id))
                        .toList();
                JsonNode person = People.factsOf(facts, step.path("participant").asText());
                if (!person.isMissingNode()) {
                    assertThat(new Premises(book.plan(), kind, drl, facts, person).failed(fired))
                            .as("%s", step)
                            .isEmpty();
                    judged += fired.size();
                }
            }
        }
        assertThat(judged).isGreaterThan(100);
    }
}
