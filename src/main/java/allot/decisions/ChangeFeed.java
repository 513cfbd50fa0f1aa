package allot.decisions;

import allot.access.ReadScope;
import allot.base.Json;
import allot.log.Entry;
import allot.log.projection.Withdrawals;
import allot.storage.Database;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The decisions that were recorded, superseded and withdrawn, oldest first. Writes take turns, so none is ever skipped. */
@Singleton
public final class ChangeFeed {
    private static final int READ_AT_ONCE = 500;

    /** A reader who may see few decisions gets a short page sooner than a request that reads the whole log. */
    private static final int MOST_READ = 50_000;

    private final Database database;

    /**
     * One page.
     *
     * @param last the entry up to which the log has been read
     */
    public record Page(List<ObjectNode> items, long last) {}

    public ChangeFeed(Database database) {
        this.database = database;
    }

    /** A correction is two items of one entry, which are never parted, so a page may have one more than the limit. */
    public Page after(long seq, int limit, @Nullable String plan, ReadScope scope) {
        List<ObjectNode> items = new ArrayList<>();
        long last = seq;
        for (int read = 0; read < MOST_READ && items.size() < limit; read += READ_AT_ONCE) {
            List<Entry> entries = entriesAfter(last);
            for (Entry entry : entries) {
                if (items.size() < limit) {
                    last = entry.seq();
                    if (plan == null || plan.equals(entry.detail("plan"))) {
                        add(entry, scope, items);
                    }
                }
            }
            if (entries.size() < READ_AT_ONCE) {
                break;
            }
        }
        return new Page(items, last);
    }

    private List<Entry> entriesAfter(long seq) {
        return database.read(handle -> handle.select(
                        "SELECT seq, hash, header FROM entries WHERE seq > ? AND type || '' IN (?, ?) ORDER BY seq LIMIT ?",
                        seq,
                        Entry.DECISION,
                        Withdrawals.TYPE,
                        READ_AT_ONCE)
                .map((row, context) -> Entry.read(row.getLong(1), row.getString(2), row.getString(3)))
                .list());
    }

    private void add(Entry entry, ReadScope scope, List<ObjectNode> items) {
        if (entry.type().equals(Withdrawals.TYPE)) {
            readable(entry.detail(Withdrawals.DECISION), scope)
                    .ifPresent(decision -> items.add(item(entry, "withdrawn", decision)
                            .put(Withdrawal.REASON, entry.detail(Withdrawal.REASON))));
            return;
        }
        DecisionSummary recorded = DecisionSummary.of(entry, null, null);
        if (scope.covers(recorded.caller(), recorded.plan())) {
            items.add(item(entry, "recorded", recorded));
        }
        Optional.ofNullable(recorded.supersedes())
                .flatMap(id -> readable(id, scope))
                .ifPresent(decision ->
                        items.add(item(entry, "superseded", decision).put("supersededBy", recorded.id())));
    }

    private Optional<DecisionSummary> readable(String id, ReadScope scope) {
        return database.read(handle -> DecisionRows.byId(handle, id))
                .filter(decision -> scope.covers(decision.caller(), decision.plan()));
    }

    private static ObjectNode item(Entry entry, String type, DecisionSummary decision) {
        ObjectNode json = Json.object()
                .put("seq", entry.seq())
                .put("at", entry.at().toString())
                .put("type", type)
                .put("decision", decision.id())
                .put("plan", decision.plan())
                .put("kind", decision.kind())
                .put("period", decision.period())
                .put("participant", decision.participant())
                .put("reference", decision.reference())
                .put("supersedes", decision.supersedes())
                .put("entered", decision.entered());
        return json.removeNulls();
    }
}
