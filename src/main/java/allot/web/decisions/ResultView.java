package allot.web.decisions;

import allot.engine.decision.Result;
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
        boolean refused = !decided.result().allowed().orElse(true);
        ObjectNode shown = decided.decision()
                .withValuesSpread(decided.plan())
                .result()
                .withDeadlinesByDay()
                .json()
                .deepCopy();
        shown.remove(List.of(Result.POOLS, Result.AWARDS, Result.OBSTACLES, Result.PROVISIONAL));
        return new ResultView(
                ValuesView.of(
                        decided.wording(), ValuesView.inOrder(decided.plan().vocabulary(), shown), Set.of()),
                decided.result().pools().stream()
                        .map(pool -> PoolView.of(decided, pool))
                        .toList(),
                decided.decision().trace().stream()
                        .filter(step -> refused && step.disallows())
                        .map(step -> new Bar(step.message(), step.clause()))
                        .toList());
    }
}
