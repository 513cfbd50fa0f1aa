package allot.authoring;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.log.RevisionStore;
import allot.plan.CopyOrigin;
import allot.plan.Revision;
import allot.storage.Database;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The rows of drafts. */
@Singleton
public final class DraftStore {
    private static final String SELECT = """
            SELECT d.id, plan, reason, origin, status, base, revision, author, created_at, updated_at, closed_by, editor
            FROM drafts d LEFT JOIN draft_edits e ON e.draft = d.id WHERE %s ORDER BY created_at DESC, d.id, number
            """;

    private final Database database;
    private final RevisionStore revisions;
    private final Cache<String, Revision> contents =
            Caffeine.newBuilder().maximumSize(16).executor(Runnable::run).build();

    /** Why a draft begins, and the revision that a deployment brought for it. */
    public record Start(
            String reason,
            Draft.Origin origin,
            String author,
            @Nullable String deployed) {}

    /** The table and the version that it replaced are empty for an edit of anything else. */
    public record Edit(String editor, String table, String replaced) {}

    /** A draft with the content that it had at the same moment. */
    public record State(Draft draft, Revision content) {}

    public DraftStore(Database database, RevisionStore revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    public Draft get(Handle handle, String id) {
        List<Draft> found = id.matches("[0-9a-f-]{36}") ? select(handle, "d.id = ?", id) : List.of();
        return found.stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN,
                        "unknown-draft",
                        Bilingual.of("There is no draft \"%s\".", "Nie ma projektu „%s”.", Spelling.shortened(id))));
    }

    Draft open(Handle handle, String id) {
        return requireOpen(get(handle, id));
    }

    public static Draft requireOpen(Draft draft) {
        if (!draft.isOpen()) {
            throw DraftFaults.conflict(
                    "draft-closed",
                    new Bilingual(
                            "This draft has been published or discarded. Start a new one.",
                            "Ten projekt już opublikowano albo odrzucono. Utwórz nowy."));
        }
        return draft;
    }

    /** Newest first. */
    public List<Draft> all(Handle handle) {
        return select(handle, "1 = 1");
    }

    public List<Draft> bringing(Handle handle, String deployed) {
        return select(handle, "deployed = ?", deployed);
    }

    @Nullable
    public String deployed(Handle handle, Draft draft) {
        return handle.select("SELECT deployed FROM drafts WHERE id = ?", draft.id())
                .mapTo(String.class)
                .findOne()
                .orElse(null);
    }

    /** As this draft saw it if that is still known, and else as it stands now. */
    public State state(Draft seen) {
        Revision known = contents.getIfPresent(seen.revision());
        if (known != null) {
            return new State(seen, known);
        }
        Optional<String> files = database.read(handle -> handle.select(
                        "SELECT files FROM drafts WHERE id = ? AND revision = ? AND coalesce(base, '') = ?",
                        seen.id(),
                        seen.revision(),
                        Objects.toString(seen.base(), ""))
                .mapTo(String.class)
                .findOne());
        if (files.isEmpty()) {
            return state(seen.id());
        }
        Revision base = base(seen);
        Map<String, String> all = new HashMap<>(base == null ? Map.of() : base.files());
        Json.read(files.get()).forEachEntry((path, content) -> all.compute(path, (key, old) -> content.textValue()));
        Revision content = new Revision(seen.plan(), all);
        if (!content.id().equals(seen.revision())) {
            throw DraftFaults.conflict(
                    "draft-damaged",
                    new Bilingual(
                            "The stored draft is not as it was saved. Discard it.",
                            "Zapisany projekt jest inny niż w chwili zapisu. Odrzuć go."));
        }
        contents.put(content.id(), content);
        return new State(seen, content);
    }

    public State state(String id) {
        return state(database.<Draft>read(handle -> get(handle, id)));
    }

    @Nullable
    public Revision base(Draft draft) {
        return draft.base() == null ? null : revisions.find(draft.base()).orElseThrow();
    }

    /** What a review compares a draft with: its base, or for the copy of a plan with DRL, the original under the copy's id. */
    @Nullable
    public Revision comparedWith(State state) {
        return state.draft().base() != null
                ? base(state.draft())
                : CopyOrigin.of(state.content())
                        .flatMap(origin -> revisions.find(origin.revision()))
                        .map(original -> original.ofPlan(state.content().plan()))
                        .orElse(null);
    }

    /** Oldest first. */
    public List<Edit> edits(Draft draft, String table) {
        return database.read(handle -> handle.select(
                        "SELECT editor, replaced FROM draft_edits WHERE draft = ? AND table_id = ? ORDER BY number",
                        draft.id(),
                        table)
                .map((row, context) -> new Edit(row.getString(1), table, row.getString(2)))
                .list());
    }

    public Draft add(Handle handle, Start start, @Nullable Revision base, Revision content) {
        String id = UUID.randomUUID().toString();
        long now = System.currentTimeMillis();
        handle.createUpdate("""
                        INSERT INTO drafts
                        (id, plan, reason, origin, status, base, revision, deployed, author, created_at, updated_at, files)
                        VALUES (:id, :plan, :reason, :origin, 'OPEN', :base, :revision, :deployed, :author, :now, :now, :files)
                        """)
                .bind("id", id)
                .bind("plan", content.plan())
                .bind("reason", start.reason())
                .bind("origin", start.origin().name())
                .bind("base", base == null ? null : base.id())
                .bind("revision", content.id())
                .bind("deployed", start.deployed())
                .bind("author", start.author())
                .bind("now", now)
                .bind("files", files(base, content))
                .execute();
        return get(handle, id);
    }

    /** Empty, and nothing is saved, where the draft is no longer as it was seen. {@code with} runs in the same transaction. */
    public Optional<Draft> save(
            Draft seen, @Nullable Revision base, Revision content, List<Edit> edits, Consumer<Handle> with) {
        String files = files(base, content);
        contents.put(content.id(), content);
        return database.write(handle -> {
            Draft now = open(handle, seen.id());
            if (!now.revision().equals(seen.revision()) || !Objects.equals(now.base(), seen.base())) {
                return Optional.empty();
            }
            handle.createUpdate(
                            "UPDATE drafts SET base = :base, revision = :revision, files = :files, updated_at = :now WHERE id = :id")
                    .bind("base", base == null ? null : base.id())
                    .bind("revision", content.id())
                    .bind("files", files)
                    .bind("now", System.currentTimeMillis())
                    .bind("id", seen.id())
                    .execute();
            edits.forEach(edit -> handle.execute(
                    "INSERT INTO draft_edits SELECT ?, count(*), ?, ?, ? FROM draft_edits WHERE draft = ?",
                    seen.id(),
                    edit.editor(),
                    edit.table(),
                    edit.replaced(),
                    seen.id()));
            with.accept(handle);
            return Optional.of(get(handle, seen.id()));
        });
    }

    public Draft close(Handle handle, Draft draft, Draft.Status status, String by) {
        handle.execute(
                "UPDATE drafts SET status = ?, closed_by = ?, updated_at = ? WHERE id = ?",
                status.name(),
                by,
                System.currentTimeMillis(),
                draft.id());
        return get(handle, draft.id());
    }

    private static String files(@Nullable Revision base, Revision content) {
        Map<String, String> before = base == null ? Map.of() : base.files();
        ObjectNode files = Json.object();
        before.keySet().stream()
                .filter(path -> !content.files().containsKey(path))
                .forEach(files::putNull);
        content.files().forEach((path, text) -> {
            if (!text.equals(before.get(path))) {
                files.put(path, text);
            }
        });
        return files.toString();
    }

    private static List<Draft> select(Handle handle, String where, Object... values) {
        Map<String, Set<String>> editors = new HashMap<>();
        Map<String, Draft> drafts = new LinkedHashMap<>();
        handle.select(SELECT.formatted(where), values)
                .map((row, context) -> {
                    Set<String> own = editors.computeIfAbsent(row.getString("id"), id -> new LinkedHashSet<>());
                    own.add(row.getString("author"));
                    Optional.ofNullable(row.getString("editor")).ifPresent(own::add);
                    return new Draft(
                            row.getString("id"),
                            row.getString("plan"),
                            row.getString("reason"),
                            Draft.Origin.valueOf(row.getString("origin")),
                            Draft.Status.valueOf(row.getString("status")),
                            row.getString("base"),
                            row.getString("revision"),
                            row.getString("author"),
                            Collections.unmodifiableSet(own),
                            Instant.ofEpochMilli(row.getLong("created_at")),
                            Instant.ofEpochMilli(row.getLong("updated_at")),
                            row.getString("closed_by"));
                })
                .forEach(draft -> drafts.putIfAbsent(draft.id(), draft));
        return List.copyOf(drafts.values());
    }
}
