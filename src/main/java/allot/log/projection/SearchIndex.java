package allot.log.projection;

import allot.log.Damage;
import allot.log.OpenedEntry;
import allot.storage.Dialect;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Which decision has which of the {@link SearchTerms}. */
public record SearchIndex(Dialect dialect, int version, Function<OpenedEntry, Set<Long>> terms) implements Projection {
    public static final String TABLE = "decision_terms";

    private static final int FETCH = 10_000;

    @Override
    public String name() {
        return TABLE;
    }

    @Override
    public void clear(Handle handle) {
        handle.execute(dialect.clearTerms());
    }

    @Override
    public void add(Handle handle, List<OpenedEntry> entries) {
        PreparedBatch rows = handle.prepareBatch(dialect.addTerms());
        entries.stream()
                .filter(OpenedEntry::isDecision)
                .forEach(decision -> rows.bind("seq", decision.entry().seq())
                        .bind("terms", SearchTerms.joined(terms.apply(decision)))
                        .add());
        rows.execute();
    }

    @Override
    public TableCheck check() {
        return new TermSums();
    }

    /** SQLite gives its index only term by term, so each decision's terms are compared as a sum. */
    private final class TermSums implements TableCheck {
        /** Unknown to whoever altered the index, so that they cannot make its sums come out right. */
        private final long secret = new SecureRandom().nextLong();

        private long[] sums = new long[1024];

        @Override
        public void expect(OpenedEntry opened) {
            int seq = Math.toIntExact(opened.entry().seq());
            if (seq >= sums.length) {
                sums = Arrays.copyOf(sums, seq * 2);
            }
            if (opened.isDecision()) {
                terms.apply(opened).forEach(term -> sums[seq] += scrambled(term));
            }
        }

        @Override
        public void compare(Handle handle, long last) {
            handle.select(dialect.listTerms()).setFetchSize(FETCH).scanResultSet((results, context) -> {
                try (context;
                        ResultSet row = results.get()) {
                    while (row.next()) {
                        long seq = row.getLong(1);
                        if (seq < 1 || seq > last) {
                            throw Damage.inTable(last, TABLE);
                        }
                        sums[(int) seq] -= scrambled(row.getLong(2));
                    }
                }
                return sums;
            });
            for (int seq = 1; seq <= last; seq++) {
                if (sums[seq] != 0) {
                    throw Damage.inTable(seq, TABLE);
                }
            }
        }

        private long scrambled(long term) {
            return new SplittableRandom(term ^ secret).nextLong();
        }
    }
}
