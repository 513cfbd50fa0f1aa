package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.Engine;
import allot.engine.Rulebook;
import allot.plan.Revision;
import allot.storage.DamagedData;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Handle;

/** Every revision that has decided or been published. Its files are in the chain, so an export carries them too. */
@Singleton
public final class RevisionStore {
    private final Database database;
    private final Chain chain;
    private final Engine engine;
    private final Set<String> stored = ConcurrentHashMap.newKeySet();
    private final Cache<String, Revision> loaded =
            Caffeine.newBuilder().maximumSize(16).executor(Runnable::run).build();

    public RevisionStore(Database database, Chain chain, Engine engine) {
        this.database = database;
        this.chain = chain;
        this.engine = engine;
    }

    /** Within a {@link Database#write}. Does nothing if the revision is stored already. */
    public void store(Handle handle, Revision revision, String actor) {
        if (stored.contains(revision.id())) {
            return;
        }
        if (seqOf(handle, revision.id()).isEmpty()) {
            ObjectNode details = Json.object().put("plan", revision.plan()).put("revision", revision.id());
            Content files = new Content(Json.object().set("files", Json.tree(revision.files())));
            Entry entry = chain.append(
                            handle, List.of(new Chain.NewEntry(Entry.REVISION_STORED, actor, details, files)))
                    .get(0);
            handle.execute("INSERT INTO revisions (id, seq) VALUES (?, ?)", revision.id(), entry.seq());
        }
        handle.afterCommit(() -> stored.add(revision.id()));
    }

    public Optional<Revision> find(String id) {
        Revision known = engine.loaded(id)
                .filter(book -> stored.contains(id))
                .map(book -> book.plan().revision())
                .orElseGet(() -> loaded.getIfPresent(id));
        if (known != null || !id.matches("[0-9a-f]{64}")) {
            return Optional.ofNullable(known);
        }
        Optional<Revision> found = database.read(handle -> seqOf(handle, id).map(seq -> StoredEntry.at(handle, seq)))
                .map(row -> DamagedData.refusing(() -> load(row, id)));
        found.ifPresent(revision -> {
            loaded.put(id, revision);
            stored.add(id);
        });
        return found;
    }

    /** Of every plan, oldest first. */
    public List<String> ids() {
        return database.read(handle -> handle.select("SELECT id FROM revisions ORDER BY seq")
                .mapTo(String.class)
                .list());
    }

    public Rulebook rulebook(String id) {
        return engine.load(find(id).orElseThrow(() -> new Refusal(
                Refusal.Reason.UNKNOWN,
                "unknown-revision",
                Bilingual.of("There is no revision \"%s\".", "Nie ma wersji reguł „%s”.", Spelling.shortened(id)))));
    }

    /** The revision that an entry stores, which must be the one that it names. */
    static Revision in(Entry entry, JsonNode content) {
        Map<String, String> files = new HashMap<>();
        content.path("files").forEachEntry((path, text) -> files.put(path, text.asText()));
        Revision revision = new Revision(entry.detail("plan"), files);
        if (!revision.id().equals(entry.detail("revision"))) {
            throw Damage.changed(entry.seq());
        }
        return revision;
    }

    static Optional<Long> seqOf(Handle handle, String id) {
        return handle.select("SELECT seq FROM revisions WHERE id = ?", id)
                .mapTo(Long.class)
                .findOne();
    }

    private static Revision load(StoredEntry row, String id) {
        Entry entry = row.entry();
        if (!entry.detail("revision").equals(id)) {
            throw Damage.inTable(row.seq(), "revisions");
        }
        return in(entry, row.opened().content());
    }
}
