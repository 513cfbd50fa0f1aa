package allot.log;

import allot.storage.Dialect;
import com.fasterxml.jackson.databind.JsonNode;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Holds the tables beside the chain against the chain, so that none of them can hide or misdescribe a decision. */
final class TablesCheck {
    static final String COLUMNS = "d.id, d.recorded_at, d.retry_key, d.supersedes, n.names";
    static final String JOINS = "LEFT JOIN decisions d ON d.seq = e.seq LEFT JOIN names n ON n.seq = e.seq";
    private static final int FETCH = 10_000;

    private final Handle handle;
    private final Dialect dialect;
    private final Map<List<String>, Long> firings = new HashMap<>();

    /** By plan and participant, the first decision that lacks a name which no erasure has yet accounted for. */
    private final Map<List<String>, Long> unexplained = new HashMap<>();

    /** Unknown to whoever altered the index, so that they cannot make its sums come out right. */
    private final long secret = new SecureRandom().nextLong();

    private long[] termSums = new long[1024];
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

    TablesCheck(Handle handle, Dialect dialect) {
        this.handle = handle;
        this.dialect = dialect;
    }

    void add(Entry entry, JsonNode content, JoinedRow joined) {
        last = entry.seq();
        if (last >= termSums.length) {
            termSums = Arrays.copyOf(termSums, termSums.length * 2);
        }
        JsonNode details = entry.details();
        if (entry.type().equals(Entry.DECISION)) {
            decision(entry, content, joined);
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
        checkTerms();
        Map<List<String>, Long> counted = handle.select("SELECT plan, rule, decisions FROM firings")
                .map((row, context) -> Map.entry(List.of(row.getString(1), row.getString(2)), row.getLong(3)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        if (!counted.equals(firings)) {
            throw Damage.inTable(last, "firings");
        }
    }

    private void decision(Entry entry, JsonNode content, JoinedRow joined) {
        JsonNode details = entry.details();
        if (!entry.detail("id").equals(joined.id())
                || entry.at().toEpochMilli() != joined.recordedAt()
                || !Objects.equals(details.path("retryKey").textValue(), joined.retryKey())
                || !Objects.equals(details.path("supersedes").textValue(), joined.supersedes())) {
            throw Damage.inTable(last, "decisions");
        }
        String plan = entry.detail("plan");
        SealedNames.stored(last, joined.names(), content)
                .erased()
                .forEach(participant -> unexplained.putIfAbsent(List.of(plan, participant), last));
        SearchTerms.rules(content.path("decision")).forEach(rule -> firings.merge(List.of(plan, rule), 1L, Long::sum));
        for (long term : SearchTerms.of(entry.actor(), details, content)) {
            termSums[(int) last] += scrambled(term);
        }
    }

    /** SQLite gives its index only term by term, so each decision's terms are compared as a sum. */
    private void checkTerms() {
        handle.select(dialect.listTerms()).setFetchSize(FETCH).scanResultSet((results, context) -> {
            try (context;
                    ResultSet row = results.get()) {
                while (row.next()) {
                    long seq = row.getLong(1);
                    if (seq < 1 || seq > last) {
                        throw Damage.inTable(last, "decision_terms");
                    }
                    termSums[(int) seq] -= scrambled(row.getLong(2));
                }
            }
            return termSums;
        });
        for (int seq = 1; seq <= last; seq++) {
            if (termSums[seq] != 0) {
                throw Damage.inTable(seq, "decision_terms");
            }
        }
    }

    private long scrambled(long term) {
        return new SplittableRandom(term ^ secret).nextLong();
    }
}
