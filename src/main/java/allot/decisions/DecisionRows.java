package allot.decisions;

import allot.log.Damage;
import allot.log.Entry;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Looks decisions up in the table beside the chain. */
public final class DecisionRows {
    private static final String SUMMARIES = """
            SELECT e.seq, e.hash, e.header, d.id, later.id, we.seq, we.hash, we.header
            FROM decisions d JOIN entries e ON e.seq = d.seq LEFT JOIN decisions later ON later.supersedes = d.id
            LEFT JOIN withdrawals w ON w.decision = d.id LEFT JOIN entries we ON we.seq = w.seq
            """;

    private DecisionRows() {}

    static Optional<DecisionSummary> byId(Handle handle, String id) {
        return id.matches("[0-9a-f-]{36}")
                ? read(handle.select(SUMMARIES + "WHERE d.id = ?", id)).stream().findFirst()
                : Optional.empty();
    }

    static Optional<DecisionSummary> byRetryKey(Handle handle, String key) {
        return read(handle.select(SUMMARIES + "WHERE d.retry_key = ?", key)).stream()
                .findFirst();
    }

    /** Newest first. */
    public static List<DecisionSummary> summaries(Handle handle, List<Long> seqs) {
        return seqs.isEmpty()
                ? List.of()
                : read(handle.select(SUMMARIES + "WHERE d.seq IN (<seqs>) ORDER BY d.seq DESC")
                        .bindList("seqs", seqs));
    }

    private static List<DecisionSummary> read(org.jdbi.v3.core.statement.Query query) {
        return query.map((row, context) -> {
                    Entry entry = Entry.read(row.getLong(1), row.getString(2), row.getString(3));
                    if (!entry.detail("id").equals(row.getString(4))) {
                        throw Damage.inTable(entry.seq(), "decisions");
                    }
                    String withdrawn = row.getString(8);
                    return DecisionSummary.of(
                            entry,
                            row.getString(5),
                            withdrawn == null
                                    ? null
                                    : Withdrawal.of(Entry.read(row.getLong(6), row.getString(7), withdrawn)));
                })
                .list();
    }
}
