package allot.storage;

import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterator;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Copies all that SQLite holds into an empty PostgreSQL, in one transaction. */
public final class DatabaseCopy {
    /** Each after those that it refers to. */
    private static final List<String> TABLES = List.of(
            "entries",
            "head",
            "last_verified",
            "names",
            "revisions",
            "decisions",
            "firings",
            "withdrawals",
            "register_entries",
            "register_holders",
            "register_usage",
            "callers",
            "tokens",
            "sessions",
            "sent_forms",
            "drafts",
            "draft_edits",
            "draft_origins",
            "draft_uploads");

    private static final int BATCH = 16;

    private DatabaseCopy() {}

    /** The source takes no write meanwhile. */
    public static void copy(Database sqlite, Database postgresql) {
        sqlite.write(from -> postgresql.write(to -> {
            if (!Database.hasNoLog(to)) {
                throw new CannotOpen(
                        "The PostgreSQL database has a log already. Nothing was moved: name an empty one.");
            }
            Database.allowLongStatements(to).execute("DELETE FROM head");
            to.execute("DELETE FROM callers");
            TABLES.forEach(table -> copy(from, to, table));
            from.select("SELECT doc AS seq, group_concat(term, ' ') AS terms FROM decision_term_list GROUP BY doc")
                    .mapToMap()
                    .forEach(row -> to.createUpdate(Dialect.POSTGRESQL.addTerms())
                            .bindMap(row)
                            .execute());
            return to;
        }));
    }

    private static void copy(Handle from, Handle to, String table) {
        try (ResultIterator<Map<String, Object>> rows = from.select("SELECT * FROM " + table)
                .mapToMap()
                .map(DatabaseCopy::withoutNul)
                .iterator()) {
            while (rows.hasNext()) {
                Map<String, Object> first = rows.next();
                try (PreparedBatch batch =
                        to.prepareBatch("INSERT INTO " + table + " (" + String.join(", ", first.keySet())
                                + ") VALUES (:" + String.join(", :", first.keySet()) + ")")) {
                    batch.add(first);
                    while (rows.hasNext() && batch.size() < BATCH) {
                        batch.add(rows.next());
                    }
                    batch.execute();
                }
            }
        }
    }

    /** SQLite takes a NUL in a draft's reason, and PostgreSQL does not. All that is hashed is JSON, which escapes it. */
    private static Map<String, Object> withoutNul(Map<String, Object> row) {
        row.replaceAll((column, value) -> value instanceof String text ? text.replace('\0', '\uFFFD') : value);
        return row;
    }
}
