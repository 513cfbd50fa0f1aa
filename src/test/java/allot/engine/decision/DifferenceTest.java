package allot.engine.decision;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.analysis.WhatIf;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static final Rulebook APLISENS = Rules.plan("aplisens-2011");
    private static final JsonNode CAUGHT_UP = Json.read("""
            {"period": "2013", "asOf": "2014-06-20",
             "participants": [{"id": "a", "role": "staff", "since": "2008-01-01", "points": 1}],
             "results": [{"year": 2011, "plannedEbitda": 20000000, "actualEbitda": 15000000},
                         {"year": 2012, "plannedEbitda": 20000000, "actualEbitda": 23000000, "catchUp": 50000},
                         {"year": 2013, "plannedEbitda": 20000000, "actualEbitda": 23000000}]}""");
    private static final String CEILING_ALONE = """
            {"differs": true, "awards": [],
             "values": [{"name": "ceiling", "value": 50000, "otherValue": 0, "pool": "F"}]}""";

    @Test
    void anotherReadingDiffersWhereOnlyACeilingDoes() {
        Decision decision = new Decision(APLISENS.decide("allocation", CAUGHT_UP));

        assertThat(APLISENS.alternatives(decision, CAUGHT_UP))
                .filteredOn(alternative -> alternative.otherReading().equals("whole-programme"))
                .<JsonNode>map(alternative -> alternative.difference().toJson())
                .containsExactly(Json.read(CEILING_ALONE));
    }

    @Test
    void otherFactsDifferWhereOnlyACeilingDoes() {
        WhatIf lower = WhatIf.of(
                APLISENS,
                CAUGHT_UP,
                APLISENS.decide("allocation", CAUGHT_UP),
                List.of(new WhatIf.Change("/results/2/actualEbitda", Json.value(22_000_000))));

        assertThat(lower.difference().toJson()).isEqualTo(Json.read(CEILING_ALONE));
    }

    @Test
    void poolsAndAwardsAreMatchedByNameAndNotByPlace() {
        Difference difference = between(
                "{'pools': [{'id': 'A', 'size': 1}, {'id': 'B', 'size': 2}], 'awards': [%s, %s]}"
                        .formatted(award("A", "'units': 1"), award("B", "'units': 2")),
                "{'pools': [{'id': 'B', 'size': 2}], 'awards': [%s]}".formatted(award("B", "'units': 2")));

        assertThat(Json.read(Json.bytes(difference.toJson()))).isEqualTo(json("""
                {'differs': true,
                 'awards': [{'participant': 'a', 'pool': 'A', 'units': 1, 'otherUnits': 0, 'difference': -1,
                             'outcome': 'granted', 'otherOutcome': ''}],
                 'values': [{'name': 'size', 'value': 1, 'otherValue': null, 'pool': 'A'}]}"""));
    }

    @Test
    void membersOfAPlansOwnCountWhateverTheirNames() {
        String result = "{'values': {'step': %1$s}, 'awards': [" + award("A", "'values': {'reason': %1$s}") + "]}";

        Difference difference = between(result.formatted(1), result.formatted(2));

        assertThat(difference.values()).extracting("otherValue").containsExactly(json("{'step': 2}"));
        assertThat(difference.awards())
                .flatMap(Difference.AwardChange::values)
                .extracting("otherValue")
                .containsExactly(json("{'reason': 2}"));
    }

    @Test
    void anotherObstacleDiffersButAnotherTellingDoesNot() {
        String result =
                "{'allowed': false, 'obstacles': [{'clause': '%1$s', 'step': %2$s, 'message': '%2$s'}], 'awards': ["
                        + award("A", "'clauses': ['%2$s'], 'reasonSteps': [%2$s], 'reason': '%2$s'") + "]}";

        assertThat(between(result.formatted("7", 1), result.formatted("7", 2)).isNone())
                .isTrue();
        assertThat(between(result.formatted("7", 1), result.formatted("8", 1)).values())
                .extracting("name")
                .containsExactly("obstacles");
    }

    @Test
    void rowsThatDoNotNameThemselvesApartAreNumbered() {
        assertThat(RowKey.index(json("[{'participant': 'a', 'pool': 'A'}, {'id': 'x', 'pool': 'A'}, {'year': 2011}]"))
                        .keySet())
                .map(RowKey::toString)
                .containsExactly("a@A", "x", "2011");
        assertThat(RowKey.index(json("[{'participant': 'a', 'units': 1}, {'participant': 'a', 'units': 2}]"))
                        .keySet())
                .map(RowKey::toString)
                .containsExactly("1", "2");
    }

    private static String award(String pool, String members) {
        return "{'participant': 'a', 'pool': '" + pool + "', 'outcome': 'granted', " + members + "}";
    }

    private static Difference between(String result, String other) {
        return Difference.between(new Result(json(result)), new Result(json(other)));
    }

    private static JsonNode json(String singleQuoted) {
        return Json.read(singleQuoted.replace('\'', '"'));
    }
}
