package allot.log;

import allot.log.projection.Projection;
import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Holds the tables beside the chain against the chain, so that none of them can hide or misdescribe a decision. */
final class TablesCheck {
    static final String COLUMNS = "d.id, d.recorded_at, d.retry_key, d.supersedes, n.names";
    static final String JOINS = "LEFT JOIN decisions d ON d.seq = e.seq LEFT JOIN names n ON n.seq = e.seq";

    private final Handle handle;
    private final List<Projection.TableCheck> projected;

    /** By plan and participant, the first decision that lacks a name which no erasure has yet accounted for. */
    private final Map<List<String>, Long> unexplained = new HashMap<>();

    private long last;

    /** What the tables hold for one entry. */
    record JoinedRow(
            @Nullable String id,
            long recordedAt,
            @Nullable String retryKey,
            @Nullable String supersedes,
            @Nullable String names) {

        static JoinedRow of(ResultSet row) throws SQLException {
            return new JoinedRow(
                    row.getString("id"),
                    row.getLong("recorded_at"),
                    row.getString("retry_key"),
                    row.getString("supersedes"),
                    row.getString("names"));
        }
    }

    /** @param after the entry before the first that it is given */
    TablesCheck(Handle handle, List<Projection.TableCheck> projected, long after) {
        this.handle = handle;
        this.projected = projected;
        this.last = after;
    }

    /** Reads an entry on any thread. What it gives is to be run in the order of the log, and holds no content. */
    Runnable expect(OpenedEntry opened, JoinedRow joined) {
        Entry entry = opened.entry();
        List<String> erased = opened.isDecision() ? decision(entry, opened.content(), joined) : List.of();
        List<Runnable> notes =
                projected.stream().map(check -> check.expect(opened)).toList();
        return () -> {
            notes.forEach(Runnable::run);
            add(entry, joined, erased);
        };
    }

    private void add(Entry entry, JoinedRow joined, List<String> erased) {
        last = entry.seq();
        JsonNode details = entry.details();
        if (entry.type().equals(Entry.DECISION)) {
            erased.forEach(participant -> unexplained.putIfAbsent(List.of(entry.detail("plan"), participant), last));
        } else if (joined.id() != null) {
            throw Damage.inTable(last, "decisions");
        } else if (entry.type().equals(Entry.NAME_ERASED)) {
            unexplained
                    .keySet()
                    .removeIf(name -> name.get(1).equals(entry.detail("participant"))
                            && (!details.has("plan") || name.get(0).equals(entry.detail("plan"))));
        } else if (entry.type().equals(Entry.REVISION_STORED)
                && !RevisionStore.seqOf(handle, entry.detail("revision")).equals(Optional.of(last))) {
            throw Damage.inTable(last, "revisions");
        }
    }

    void end() {
        Optional<Long> lost = unexplained.values().stream().min(Long::compare);
        if (lost.isPresent()) {
            throw Damage.inTable(lost.get(), "names");
        }
        if (handle.select("SELECT count(*) FROM decisions WHERE seq < 1 OR seq > ?", last)
                        .mapTo(Long.class)
                        .one()
                > 0) {
            throw Damage.inTable(last, "decisions");
        }
        projected.forEach(check -> check.compare(handle, last));
    }

    /** Gives the participants of whom it has lost a name. */
    private static List<String> decision(Entry entry, JsonNode content, JoinedRow joined) {
        JsonNode details = entry.details();
        if (!entry.detail("id").equals(joined.id())
                || entry.at().toEpochMilli() != joined.recordedAt()
                || !Objects.equals(details.path("retryKey").textValue(), joined.retryKey())
                || !Objects.equals(details.path("supersedes").textValue(), joined.supersedes())) {
            throw Damage.inTable(entry.seq(), "decisions");
        }
        return SealedNames.stored(entry.seq(), joined.names(), content).erased();
    }
}
