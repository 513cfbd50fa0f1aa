package allot.log.projection;

import allot.log.Damage;
import allot.log.Entry;
import allot.log.OpenedEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Which decisions have been withdrawn, and by which entry. */
public final class Withdrawals implements Projection {
    /** The type of the entry. */
    public static final String TYPE = "decision-withdrawn";

    /** The detail that names the decision. */
    public static final String DECISION = "decision";

    private static final String TABLE = "withdrawals";

    @Override
    public String name() {
        return TABLE;
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public boolean startsEmpty() {
        return true;
    }

    @Override
    public void clear(Handle handle) {
        handle.execute("DELETE FROM withdrawals");
    }

    @Override
    public void add(Handle handle, List<OpenedEntry> entries) {
        entries.stream()
                .map(OpenedEntry::entry)
                .filter(entry -> entry.type().equals(TYPE))
                .forEach(entry -> handle.execute(
                        "INSERT INTO withdrawals (decision, seq) VALUES (?, ?)", entry.detail(DECISION), entry.seq()));
    }

    @Override
    public TableCheck check() {
        Map<String, Long> expected = new HashMap<>();
        return new TableCheck() {
            @Override
            public Runnable expect(OpenedEntry opened) {
                Entry entry = opened.entry();
                return () -> {
                    if (entry.type().equals(TYPE)) {
                        expected.put(entry.detail(DECISION), entry.seq());
                    }
                };
            }

            @Override
            public void compare(Handle handle, long last) {
                Map<String, Long> stored = handle.select("SELECT decision, seq FROM withdrawals")
                        .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
                if (!stored.equals(expected)) {
                    throw Damage.inTable(last, TABLE);
                }
            }
        };
    }
}
