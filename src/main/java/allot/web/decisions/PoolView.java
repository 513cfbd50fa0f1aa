package allot.web.decisions;

import allot.base.Json;
import allot.engine.decision.Pool;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where one pool went, as the parts of a bar. */
record PoolView(String title, String size, List<Part> parts, List<ValuesView.Pair> others) {
    private static final Set<String> DRAWN =
            Set.of(Pool.ID, Pool.SIZE, Pool.ALLOCATED, Pool.HELD, Pool.UNALLOCATED, Pool.UNALLOCATED_BY);

    /** A part is drawn at least this wide, in percent, so that three warrants lost to rounding can still be seen. */
    private static final BigDecimal THINNEST = new BigDecimal("0.5");

    /** {@code start} and {@code width} are percentages of the bar. */
    record Part(String key, String label, String count, BigDecimal start, BigDecimal width) {}

    static PoolView of(ShownDecision decided, Pool pool) {
        Wording wording = decided.wording();
        Map<String, JsonNode> counts = new LinkedHashMap<>();
        counts.put(Pool.ALLOCATED, Json.value(pool.allocated()));
        counts.put(Pool.HELD, Json.value(pool.held()));
        pool.unallocatedBy()
                .propertyStream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(cause -> counts.put(cause.getKey(), cause.getValue()));
        counts.values().removeIf(count -> count.asLong() == 0);
        BigDecimal shared = BigDecimal.valueOf(100).subtract(THINNEST.multiply(BigDecimal.valueOf(counts.size())));
        List<Part> parts = new ArrayList<>();
        BigDecimal start = BigDecimal.ZERO;
        for (Map.Entry<String, JsonNode> count : counts.entrySet()) {
            BigDecimal width = shared.multiply(count.getValue().decimalValue())
                    .divide(BigDecimal.valueOf(Math.max(pool.size(), 1)), 2, RoundingMode.HALF_UP)
                    .add(THINNEST);
            ValuesView.Pair words = ValuesView.pair(wording, count.getKey(), count.getValue());
            parts.add(new Part(count.getKey(), words.label(), words.value(), start, width));
            start = start.add(width);
        }
        return new PoolView(
                decided.poolTitle(pool.id()),
                wording.counted(Pool.SIZE, Json.value(pool.size())),
                parts,
                ValuesView.of(wording, pool.json(), DRAWN).pairs().stream()
                        .filter(pair -> !pair.value().equals("0"))
                        .toList());
    }
}
