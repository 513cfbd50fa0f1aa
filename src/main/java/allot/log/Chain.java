package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.log.keys.SigningKey;
import allot.log.keys.VerifyingKey;
import allot.log.projection.Projections;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Types;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The append-only log. Each entry holds the hash of the one before, and each write signs the new head. */
public final class Chain {
    /** The actor of what the service does by itself. */
    public static final String SERVICE = "allot";

    private static final Logger LOG = Logger.getLogger(Chain.class);

    /** Replicas' clocks differ a little. Within this, an entry takes the time of the one before it. */
    private static final Duration SKEW = Duration.ofSeconds(5);

    private final Database database;
    private final SigningKey key;
    private final Clock clock;

    /** The last head that this process committed, which needs no second check and which the log cannot fall behind. */
    private volatile Tip written = new Tip(Head.NONE, Instant.EPOCH);

    /** An entry that has no place in the chain yet. */
    public record NewEntry(
            String type,
            String actor,
            JsonNode details,
            @Nullable Content content) {}

    private record Tip(Head head, Instant at) {}

    /** Opens the log with its first entry, if it has none. */
    public Chain(Database database, SigningKey key) {
        this(database, key, Clock.systemUTC());
    }

    Chain(Database database, SigningKey key, Clock clock) {
        this.clock = clock;
        this.database = database;
        this.key = key;
        database.write(handle -> {
            if (isBlank(handle)) {
                ObjectNode details = Json.object()
                        .put("publicKey", key.verifying().base64())
                        .set("versions", Projections.ofNewLog());
                link(
                        handle,
                        new Tip(Head.NONE, Instant.EPOCH),
                        List.of(new NewEntry(Entry.LOG_OPENED, SERVICE, details, null)));
            }
            return handle;
        });
    }

    /** Adds an entry within a {@link Database#write}, so that it and the change that it records stand or fall together. */
    public Entry append(Handle handle, String type, String actor, ObjectNode details) {
        return append(handle, List.of(new NewEntry(type, actor, details, null))).get(0);
    }

    /** The entries of a type other than decisions, oldest first. */
    public List<Entry> entries(String type) {
        return database.read(handle -> handle.select(
                        "SELECT seq, hash, header FROM entries WHERE type = ? AND type <> 'decision' ORDER BY seq",
                        type)
                .map((row, context) -> Entry.read(row.getLong(1), row.getString(2), row.getString(3)))
                .list());
    }

    /** The number of the newest entry of a type other than decisions, or 0: a cheap way to notice a new one. */
    public long latest(String type) {
        return database.read(handle -> handle.select(
                        "SELECT coalesce(max(seq), 0) FROM entries WHERE type = ? AND type <> 'decision'", type)
                .mapTo(Long.class)
                .one());
    }

    public Head head() {
        return database.read(Head::stored);
    }

    public VerifyingKey key() {
        return key.verifying();
    }

    /** For a statement that is kept beside the chain. Its first word must say what it is, so that it passes for no other. */
    public String sign(String statement) {
        return key.sign(statement);
    }

    Head lastWritten() {
        return written.head();
    }

    public List<Entry> append(Handle handle, List<NewEntry> added) {
        return append(handle, key.verifying(), added);
    }

    /** Signing on top of a head that somebody else made would vouch for their rewriting, so the head is checked first. */
    List<Entry> append(Handle handle, VerifyingKey signer, List<NewEntry> added) {
        Tip known = written;
        Head head = Head.stored(handle);
        if (head.seq() > 0 && head.equals(known.head())) {
            return link(handle, known, added);
        }
        if (!follows(head, known, signer)) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    "head-not-trusted",
                    Bilingual.of(
                            "Nothing can be recorded: the head of the log is not signed by this service's key, or has"
                                    + " gone back. An administrator should verify the log.",
                            "Nie można niczego zapisać: czoło dziennika nie jest podpisane kluczem tej usługi albo się"
                                    + " cofnęło. Administrator powinien zweryfikować dziennik."));
        }
        return link(handle, new Tip(head, timeOf(handle, head)), added);
    }

    /** Whether an entry could be added on top of the head as it is stored now. */
    public boolean isHeadTrusted() {
        Tip known = written;
        Head head = head();
        return head.equals(known.head()) || follows(head, known, key.verifying());
    }

    private static boolean follows(Head head, Tip known, VerifyingKey signer) {
        return head.key().equals(signer) && head.seq() > known.head().seq() && head.isSigned();
    }

    /** Damage to the newest entry is for verification to name, and does not stop recording. */
    private static Instant timeOf(Handle handle, Head head) {
        try {
            return handle.select("SELECT header FROM entries WHERE seq = ?", head.seq())
                    .mapTo(String.class)
                    .findOne()
                    .map(header -> Entry.read(head.seq(), head.hash(), header).at())
                    .orElse(Instant.EPOCH);
        } catch (Damage unreadable) {
            return Instant.EPOCH;
        }
    }

    static boolean isBlank(Handle handle) {
        return Head.stored(handle).seq() == 0
                && handle.select("SELECT seq FROM entries LIMIT 1")
                        .mapTo(Long.class)
                        .findOne()
                        .isEmpty();
    }

    /** A search by day relies on times that go back only at an entry which says so. */
    private List<Entry> link(Handle handle, Tip tip, List<NewEntry> added) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        if (!now.plus(SKEW).isBefore(tip.at())) {
            return link(handle, tip, now.isBefore(tip.at()) ? tip.at() : now, added);
        }
        LOG.warnf(
                "The clock has gone back: entry %d was made at %s, and it is now %s.",
                tip.head().seq(), tip.at(), now);
        // A handover of the key is signed for the place right after the head.
        int place = added.get(0).type().equals(Entry.KEY_ROTATED) ? 1 : 0;
        List<NewEntry> noted = new ArrayList<>(added);
        noted.add(
                place,
                new NewEntry(
                        Entry.CLOCK_WENT_BACK,
                        SERVICE,
                        Json.object().put("from", tip.at().toString()),
                        null));
        List<Entry> entries = link(handle, tip, now, noted);
        entries.remove(place);
        return entries;
    }

    private List<Entry> link(Handle handle, Tip tip, Instant at, List<NewEntry> added) {
        long seq = tip.head().seq();
        String hash = tip.head().hash();
        List<Entry> entries = new ArrayList<>();
        PreparedBatch rows =
                handle.prepareBatch("INSERT INTO entries (seq, type, hash, header, content) VALUES (?, ?, ?, ?, ?)");
        for (NewEntry next : added) {
            Content content = next.content();
            String contentHash = content == null ? null : content.hash();
            Entry entry =
                    new Entry(++seq, "", hash, at, next.type(), next.actor(), next.details(), contentHash).hashed();
            hash = entry.hash();
            entries.add(entry);
            rows.bind(0, seq).bind(1, entry.type()).bind(2, hash).bind(3, entry.header());
            (content == null ? rows.bindNull(4, Types.BINARY) : rows.bind(4, content.packed())).add();
        }
        rows.execute();
        Head head = Head.signed(seq, hash, key);
        handle.execute(
                "UPDATE head SET seq = ?, hash = ?, public_key = ?, signature = ?",
                seq,
                hash,
                head.key().base64(),
                head.signature());
        handle.afterCommit(() -> written = new Tip(head, at));
        return entries;
    }
}
