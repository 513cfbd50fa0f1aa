package allot.storage;

import java.util.HexFormat;
import java.util.Random;
import org.jdbi.v3.core.Handle;

/** Finds out whether a database takes writes, and leaves nothing in it. */
final class WriteProbe {
    /** As much as several decisions, since a full disk may still have room for a small change. */
    private static final int BALLAST_BYTES = 128 * 1024;

    private WriteProbe() {}

    /** Whether PostgreSQL is a standby, or has been set read-only, as hosting services do when its disk fills. */
    static boolean isReadOnly(Handle handle) {
        return handle.select("SELECT CAST(current_setting('transaction_read_only') AS BOOLEAN)")
                .mapTo(Boolean.class)
                .one();
    }

    /** Within a write. No entry has the number 0, and random bytes cannot be compressed away. */
    static int writeBallast(Handle handle) {
        byte[] ballast = new byte[BALLAST_BYTES];
        new Random().nextBytes(ballast);
        handle.execute(
                "INSERT INTO names (seq, names) VALUES (0, ?)", HexFormat.of().formatHex(ballast));
        return handle.execute("DELETE FROM names WHERE seq = 0");
    }
}
