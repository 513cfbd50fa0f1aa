package allot.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allot.base.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfTest {
    private final Case wisla = Case.ofFourthPlan("6000000");

    @Test
    void answersWhySomeoneGotLess() {
        JsonNode before = wisla.facts().deepCopy();

        WhatIf stayed = wisla.whatIf("""
                {"changes": [{"pointer": "/participants/2/exitGround", "value": null},
                             {"pointer": "/participants/2/exitOn", "value": null}]}""");

        assertThat(stayed.difference().awards())
                .extracting("participant", "units", "otherUnits", "otherOutcome")
                .containsExactly(tuple("b", 9000L, 12000L, "granted"));
        assertThat(wisla.facts()).isEqualTo(before);
    }

    @Test
    void addsAndRemovesItemsInOrder() {
        WhatIf swapped = wisla.whatIf("""
                {"changes": [{"pointer": "/participants/1", "value": null},
                             {"pointer": "/participants/-", "value": {"id": "n", "role": "staff", "points": 30}},
                             {"pointer": "/participants/2/since", "value": "2020-01-01"}]}""");

        assertThat(swapped.difference().awards())
                .extracting("participant", "difference")
                .containsExactly(tuple("a", -18000L), tuple("n", 18000L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "asOf",
                "/results/7/netProfit",
                "/results/1",
                "/asOf/day",
                "/results/-1",
                "/results/99999999999"
            })
    void refusesAPointerThatLeadsNowhere(String pointer) {
        assertRefused(
                "{\"changes\": [{\"pointer\": \"" + pointer + "\", \"value\": 1}]}",
                "invalid-change",
                "/changes/0/pointer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                                                                | invalid-change | /changes
            {"changes": []}                                                   | invalid-change | /changes
            {"changes": [{"pointer": "/asOf"}]}                               | invalid-change | /changes/0
            {"changes": [{"pointer": 1, "value": 1}]}                         | invalid-change | /changes/0
            {"changes": [{"pointer": "/absent", "value": null}]}              | invalid-change | /changes/0/pointer
            {"changes": [{"pointer": "/results/0/netProfit", "value": "6m"}]} | invalid-facts  | /results/0/netProfit
            {"changes": [{"pointer": "/results/0/profit", "value": 1}]}       | invalid-facts  | /results/0/profit
            """)
    void refusesWithThePlaceOfTheFault(String changes, String code, String pointer) {
        assertRefused(changes, code, pointer);
    }

    private void assertRefused(String changes, String code, String pointer) {
        assertThatThrownBy(() -> wisla.whatIf(changes)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(code);
            assertThat(refusal.faults()).extracting(Refusal.Fault::pointer).containsExactly(pointer);
        });
    }
}
