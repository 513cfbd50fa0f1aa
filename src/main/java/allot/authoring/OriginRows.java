package allot.authoring;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The rows of {@code draft_origins}: a part of a plan, a file, or the list of a whole plan's files, each by its hash. */
final class OriginRows {
    static final String BASE = "base";
    static final String FILES = "files";

    private static final String OF_WHOLE_PLAN = "{\"" + BASE + "\"";

    private OriginRows() {}

    static Optional<String> content(Handle handle, String version) {
        return handle.select("SELECT content FROM draft_origins WHERE version = ?", version)
                .mapTo(String.class)
                .findOne();
    }

    static boolean isOfWholePlan(String content) {
        return content.startsWith(OF_WHOLE_PLAN);
    }

    /** Most of a plan's files come again with every save, and each is written at most once a day. */
    static void keep(Handle handle, String version, String content, LocalDate today) {
        long day = today.toEpochDay();
        if (handle.select("SELECT 1 FROM draft_origins WHERE version = ? AND used_on = ?", version, day)
                .mapTo(Integer.class)
                .findOne()
                .isEmpty()) {
            // A whole plan keeps the base that it first had, unless its files were pruned.
            String kept = content(handle, version)
                    .filter(known -> !isOfWholePlan(known) || Json.read(known).has(FILES))
                    .orElse(content);
            handle.execute("""
                    INSERT INTO draft_origins (version, content, used_on) VALUES (?, ?, ?)
                    ON CONFLICT (version) DO UPDATE SET content = excluded.content, used_on = excluded.used_on
                    """, version, kept, day);
        }
    }

    /**
     * Forgets what no draft has had for a year. A whole plan still names the publication that it grew from, so that its
     * workbook cannot undo a later one.
     */
    static void prune(Handle handle, LocalDate today) {
        long oldest = today.minusYears(1).toEpochDay();
        handle.execute("UPDATE draft_origins SET used_on = ? WHERE used_on IS NULL", today.toEpochDay());
        handle.execute(
                "DELETE FROM draft_origins WHERE used_on < ? AND content NOT LIKE ?", oldest, OF_WHOLE_PLAN + "%");
        handle.select(
                        "SELECT version FROM draft_origins WHERE used_on < ? AND content LIKE ?",
                        oldest,
                        "%\"" + FILES + "\"%")
                .mapTo(String.class)
                .list()
                .forEach(version -> {
                    ObjectNode state =
                            (ObjectNode) Json.read(content(handle, version).orElseThrow());
                    handle.execute(
                            "UPDATE draft_origins SET content = ? WHERE version = ?",
                            state.retain(BASE).toString(),
                            version);
                });
    }
}
