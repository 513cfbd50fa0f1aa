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
import java.util.stream.LongStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Which decision has which of the {@link SearchTerms}. */
public record SearchIndex(Dialect dialect, int version, Function<OpenedEntry, Set<Long>> terms) implements Projection {
    public static final String TABLE = "decision_terms";

    private static final int FETCH = 1000;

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
        public Runnable expect(OpenedEntry opened) {
            int seq = Math.toIntExact(opened.entry().seq());
            long sum = opened.isDecision()
                    ? terms.apply(opened).stream().mapToLong(this::scrambled).sum()
                    : 0;
            return () -> {
                if (seq >= sums.length) {
                    sums = Arrays.copyOf(sums, seq * 2);
                }
                sums[seq] = sum;
            };
        }

        @Override
        public void compare(Handle handle, long last) {
            handle.select(dialect.listTerms()).setFetchSize(FETCH).scanResultSet((results, context) -> {
                try (context;
                        ResultSet row = results.get()) {
                    while (row.next()) {
                        subtract(row.getString(1), row.getString(2), last);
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

        /** Both are numbers with commas between them: each of these entries has each of these terms. */
        private void subtract(String entries, String ofEach, long last) {
            long sum = LongStream.of(numbers(ofEach, last)).map(this::scrambled).sum();
            for (long seq : numbers(entries, last)) {
                if (seq < 1 || seq > last) {
                    throw Damage.inTable(last, TABLE);
                }
                sums[(int) seq] -= sum;
            }
        }

        /** A term with a zero in front would add up to the same, and no search would find it. */
        private static long[] numbers(String list, long last) {
            LongStream.Builder numbers = LongStream.builder();
            int start = 0;
            while (start < list.length()) {
                int comma = list.indexOf(',', start);
                int end = comma < 0 ? list.length() : comma;
                if (end - start > 1 && list.charAt(start) == '0') {
                    throw Damage.inTable(last, TABLE);
                }
                try {
                    numbers.add(Long.parseLong(list, start, end, 10));
                } catch (NumberFormatException forged) {
                    throw Damage.inTable(last, TABLE);
                }
                start = end + 1;
            }
            return numbers.build().toArray();
        }

        private long scrambled(long term) {
            return new SplittableRandom(term ^ secret).nextLong();
        }
    }
}
