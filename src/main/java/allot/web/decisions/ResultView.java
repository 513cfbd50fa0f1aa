package allot.web.decisions;

import java.util.List;
import java.util.Set;

/** A result of any kind: its figures, its pools and its other lists. Awards are drawn apart. */
record ResultView(Values values, List<PoolView> pools) {

    public boolean empty() {
        return pools.isEmpty() && values.pairs().isEmpty() && values.lists().isEmpty();
    }

    static ResultView of(Case decided) {
        return new ResultView(
                Values.of(decided.wording(), decided.result(), Set.of("pools", "awards", "provisional")),
                decided.result()
                        .path("pools")
                        .valueStream()
                        .map(pool -> PoolView.of(decided, pool))
                        .toList());
    }
}
