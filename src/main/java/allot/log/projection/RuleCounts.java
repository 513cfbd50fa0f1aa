package allot.log.projection;

import allot.log.Damage;
import allot.log.OpenedEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** For each rule of each plan, the number of recorded decisions in which it fired. */
public record RuleCounts(int version) implements Projection {
    public static final String TABLE = "firings";
    static final int VERSION = 1;

    private record PlanRule(String plan, String rule) {}

    @Override
    public String name() {
        return TABLE;
    }

    @Override
    public void clear(Handle handle) {
        handle.execute("DELETE FROM firings");
    }

    @Override
    public void add(Handle handle, List<OpenedEntry> entries) {
        Map<PlanRule, Long> counts = new HashMap<>();
        entries.forEach(entry -> count(fired(entry), counts));
        PreparedBatch rows = handle.prepareBatch("""
                INSERT INTO firings (plan, rule, decisions) VALUES (?, ?, ?)
                ON CONFLICT (plan, rule) DO UPDATE SET decisions = firings.decisions + excluded.decisions
                """);
        counts.forEach((key, count) ->
                rows.bind(0, key.plan()).bind(1, key.rule()).bind(2, count).add());
        rows.execute();
    }

    @Override
    public TableCheck check() {
        Map<PlanRule, Long> expected = new HashMap<>();
        return new TableCheck() {
            @Override
            public Runnable expect(OpenedEntry entry) {
                List<PlanRule> fired = fired(entry);
                return () -> count(fired, expected);
            }

            @Override
            public void compare(Handle handle, long last) {
                Map<PlanRule, Long> stored = handle.select("SELECT plan, rule, decisions FROM firings")
                        .map((row, context) ->
                                Map.entry(new PlanRule(row.getString(1), row.getString(2)), row.getLong(3)))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
                if (!stored.equals(expected)) {
                    throw Damage.inTable(last, TABLE);
                }
            }
        };
    }

    private static List<PlanRule> fired(OpenedEntry opened) {
        if (!opened.isDecision()) {
            return List.of();
        }
        String plan = opened.entry().detail("plan");
        return SearchTerms.rules(opened.decision()).stream()
                .map(rule -> new PlanRule(plan, rule))
                .toList();
    }

    private static void count(List<PlanRule> fired, Map<PlanRule, Long> counts) {
        fired.forEach(rule -> counts.merge(rule, 1L, Long::sum));
    }
}
