package allot.log;

import allot.base.Json;
import allot.capacity.Weight;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A row of the chain as the database has it, not yet checked. */
@SuppressWarnings("ArrayRecordComponent")
public record StoredEntry(long seq, String type, String hash, String header, byte @Nullable [] packed) {
    static final String COLUMNS = "e.seq, e.type, e.hash, e.header, e.content";

    static StoredEntry of(ResultSet row) throws SQLException {
        return new StoredEntry(row.getLong(1), row.getString(2), row.getString(3), row.getString(4), row.getBytes(5));
    }

    public static StoredEntry at(Handle handle, long seq) {
        return handle.select("SELECT " + COLUMNS + " FROM entries e WHERE seq = ?", seq)
                .map((row, context) -> of(row))
                .findOne()
                .orElseThrow(() -> Damage.missing(seq));
    }

    /** The first rows after one number and up to another, oldest first. */
    public static List<StoredEntry> between(Handle handle, long after, long last, int most) {
        return handle.select(
                        "SELECT " + COLUMNS + " FROM entries e WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT ?",
                        after,
                        last,
                        most)
                .map((row, context) -> of(row))
                .list();
    }

    /** Throws {@link Damage} unless the header and the content match their hashes. */
    public OpenedEntry opened() {
        return opened(entry(), bytes());
    }

    /** Empty if its content has more than so many bytes. */
    Optional<OpenedEntry> openedWithin(int mostBytes) {
        Entry entry = entry();
        byte[] bytes = packed == null ? null : Content.unpack(seq, packed, mostBytes + 1);
        return bytes != null && bytes.length > mostBytes ? Optional.empty() : Optional.of(opened(entry, bytes));
    }

    private static OpenedEntry opened(Entry entry, byte @Nullable [] bytes) {
        entry.check(bytes);
        return new OpenedEntry(entry, bytes == null ? Json.object() : Json.read(bytes));
    }

    /** What it would take to open it. */
    public Weight weight() {
        return Weight.ofStored(packed == null ? 0 : Content.unpackedSize(seq, packed));
    }

    public Entry entry() {
        Entry entry = Entry.read(seq, hash, header);
        if (!entry.type().equals(type)) {
            throw Damage.changed(seq);
        }
        return entry;
    }

    byte @Nullable [] bytes() {
        return packed == null ? null : Content.unpack(seq, packed);
    }
}
