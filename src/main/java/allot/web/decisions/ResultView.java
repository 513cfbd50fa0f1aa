package allot.web.decisions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;

/**
 * A result of any kind: its figures, its pools and its other lists. Awards are drawn apart.
 *
 * @param bars where the answer is no, the steps that said so
 */
record ResultView(ValuesView values, List<PoolView> pools, List<Bar> bars) {

    record Bar(String message, String clause) {}

    public boolean empty() {
        return pools.isEmpty() && values.pairs().isEmpty() && values.lists().isEmpty();
    }

    static ResultView of(ShownDecision decided) {
        ObjectNode shown = decided.result().deepCopy();
        shown.remove(List.of("pools", "awards", "provisional"));
        return new ResultView(
                ValuesView.of(
                        decided.wording(), ValuesView.inOrder(decided.plan().vocabulary(), shown), Set.of()),
                decided.result()
                        .path("pools")
                        .valueStream()
                        .map(pool -> PoolView.of(decided, pool))
                        .toList(),
                decided.decision()
                        .path("trace")
                        .valueStream()
                        .filter(step -> saysNo(decided.result()) && saysNo(step.path("outputs")))
                        .map(step -> new Bar(
                                step.path("message").asText(),
                                step.path("clause").asText()))
                        .toList());
    }

    private static boolean saysNo(JsonNode values) {
        return !values.path("allowed").asBoolean(true);
    }
}
