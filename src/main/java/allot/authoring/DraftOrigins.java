package allot.authoring;

import allot.authoring.edit.Versions;
import allot.authoring.publish.Publication;
import allot.authoring.publish.Publications;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.engine.Engine;
import allot.files.tables.DownloadStamp;
import allot.plan.Clause;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.own.OwnPlanReader;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import allot.storage.Database;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Keeps what an edit may have started from, by the {@link Versions version} that its form or file carries. */
@Singleton
public final class DraftOrigins {
    private final Database database;
    private final Publications publications;
    private final Engine engine;

    /**
     * What is to be kept together with a save.
     *
     * @param contents by version
     * @param uploads the version that was uploaded, by the stamp of its file
     * @param reached the versions that the draft now has
     */
    public record Memo(Map<String, String> contents, Map<String, String> uploads, Set<String> reached) {
        public Memo() {
            this(new HashMap<>(), new HashMap<>(), new HashSet<>());
        }

        /** Both states of each part that differs. */
        public void changed(Draft draft, Plan before, Plan after, @Nullable String base) {
            Map<String, String> old = parts(before, after);
            Map<String, String> now = parts(after, before);
            reached.addAll(now.keySet());
            reached.removeAll(old.keySet());
            reached.add(after.revision().id());
            contents.putAll(old);
            contents.putAll(now);
            whole(before, draft.base());
            whole(after, base);
        }

        public void uploaded(DownloadStamp stamp, Plan plan, Table table) {
            String version = Versions.of(plan, table);
            contents.put(version, DmnWriter.write(table, plan.vocabulary()));
            uploads.put(stamp.toString(), version);
        }

        public void uploaded(DownloadStamp stamp, Plan plan, @Nullable String base) {
            whole(plan, base);
            uploads.put(stamp.toString(), plan.revision().id());
        }

        /** Only an own plan is edited whole. Its files are kept by their hashes, so that each is stored once. */
        void whole(Plan plan, @Nullable String base) {
            if (plan.own() != null) {
                ObjectNode state = Json.object().put(OriginRows.BASE, base);
                plan.revision().files().forEach((path, text) -> {
                    contents.put(Sha256.of(text), text);
                    state.withObjectProperty(OriginRows.FILES).put(path, Sha256.of(text));
                });
                contents.put(plan.revision().id(), state.toString());
            }
        }

        private static JsonNode stored(Clause clause) {
            return ((ObjectNode) Json.tree(clause))
                    .retain(Stream.of(Clause.class.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList());
        }

        /** Those that the other plan does not have as they are. A table's version also follows its labels. */
        private static Map<String, String> parts(Plan plan, Plan other) {
            Map<String, String> parts = new HashMap<>();
            boolean sameWords = plan.vocabulary().equals(other.vocabulary());
            plan.tables().values().stream()
                    .filter(table -> !sameWords || !table.equals(other.tables().get(table.id())))
                    .forEach(table -> parts.put(Versions.of(plan, table), DmnWriter.write(table, plan.vocabulary())));
            plan.clauses().values().stream()
                    .filter(clause -> !clause.equals(other.clauses().get(clause.id())))
                    .forEach(clause -> parts.put(Versions.of(clause), PlanFiles.yaml(stored(clause))));
            plan.manifest().texts().stream()
                    .filter(text -> !other.manifest().texts().contains(text))
                    .forEach(text -> parts.put(Versions.of(text), PlanFiles.yaml(Json.tree(text))));
            return parts;
        }
    }

    public DraftOrigins(Database database, Publications publications, Engine engine) {
        this.database = database;
        this.publications = publications;
        this.engine = engine;
    }

    /** Within a write. */
    public void keep(Handle handle, Draft draft, String editor, Memo memo) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        memo.contents().forEach((version, content) -> OriginRows.keep(handle, version, content, today));
        // A file that names no download of its own, and a version that the draft has again, may be a fresh one.
        memo.reached()
                .forEach(version ->
                        handle.execute("DELETE FROM draft_uploads WHERE draft = ? AND stamp = ?", draft.id(), version));
        memo.uploads().forEach((stamp, version) -> handle.execute("""
        INSERT INTO draft_uploads (draft, editor, stamp, version) VALUES (?, ?, ?, ?)
        ON CONFLICT (draft, editor, stamp) DO UPDATE SET version = excluded.version
        """, draft.id(), editor, stamp, version));
    }

    /** Within a write. Drops the origins that are a year old, and the uploads of closed drafts. */
    void prune(Handle handle) {
        OriginRows.prune(handle, LocalDate.now(ZoneOffset.UTC));
        handle.execute(
                "DELETE FROM draft_uploads WHERE draft IN (SELECT id FROM drafts WHERE status <> ?)",
                Draft.Status.OPEN.name());
    }

    /** For an upload that changes nothing, which is still what the next one starts from. */
    public void keep(Draft draft, String editor, Memo memo) {
        if (!memo.uploads().isEmpty()) {
            database.write(handle -> {
                keep(handle, draft, editor, memo);
                return draft;
            });
        }
    }

    /** The version that a file started from: what this person last uploaded of it, or else what they downloaded. */
    public String startOf(Draft draft, String editor, DownloadStamp stamp) {
        return database.read(handle -> handle.select(
                                "SELECT version FROM draft_uploads WHERE draft = ? AND editor = ? AND stamp = ?",
                                draft.id(),
                                editor,
                                stamp.toString())
                        .mapTo(String.class)
                        .findOne())
                .orElse(stamp.version());
    }

    /** A table of the plan as it stands, has stood in any draft, or was published. */
    public Optional<Table> table(Plan plan, String id, String version) {
        Table present = plan.table(id);
        if (Versions.of(plan, present).equals(version)) {
            return Optional.of(present);
        }
        String path = plan.pathOf(present);
        Optional<String> kept = content(version);
        if (kept.isPresent()) {
            return kept.filter(dmn -> dmn.contains("namespace=\"urn:allot:" + id + "\""))
                    .flatMap(dmn -> read(plan, path, dmn));
        }
        Set<String> tried = new HashSet<>();
        for (Publication publication :
                version.matches("[0-9a-f]{64}") ? publications.of(plan.id()) : List.<Publication>of()) {
            Revision revision = publications.stored(publication.revision());
            String dmn = revision.files().get(path);
            if (dmn != null && tried.add(dmn)) {
                Plan published = engine.load(revision).plan();
                if (Versions.of(published, published.table(id)).equals(version)) {
                    return read(plan, path, dmn);
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Clause> clause(Plan plan, String id, String version) {
        return Optional.ofNullable(plan.clauses().get(id))
                .filter(clause -> Versions.of(clause).equals(version))
                .or(() -> part(version, new TypeReference<Clause>() {})
                        .filter(clause -> clause.id().equals(id)));
    }

    public Optional<RegulationText> text(Plan plan, String id, String version) {
        return plan.manifest()
                .findText(id)
                .filter(text -> Versions.of(text).equals(version))
                .or(() -> part(version, new TypeReference<RegulationText>() {}))
                .filter(text -> text.id().equals(id));
    }

    /** The whole plan at a revision: a published one, or for an own plan also one that stood in a draft. */
    public Optional<Plan> plan(String plan, String revision) {
        return isPublished(plan, revision)
                ? Optional.of(engine.load(publications.stored(revision)).plan())
                : state(revision)
                        .map(state -> new Revision(plan, files(state)))
                        .filter(found -> found.id().equals(revision) && OwnPlanReader.isOwn(found))
                        .map(found -> engine.load(found).plan());
    }

    /** Whether a whole plan stood at this revision in a draft, too long ago for its files to be kept. */
    public boolean isForgotten(String revision) {
        return state(revision).filter(state -> !state.has(OriginRows.FILES)).isPresent();
    }

    /** The published revision that this one is, or that its draft grew from. */
    Optional<String> publishedAt(String plan, String revision) {
        return isPublished(plan, revision)
                ? Optional.of(revision)
                : state(revision)
                        .map(state -> state.path(OriginRows.BASE).textValue())
                        .filter(base -> isPublished(plan, base));
    }

    private boolean isPublished(String plan, String revision) {
        return publications.of(plan).stream().anyMatch(each -> each.revision().equals(revision));
    }

    private Optional<JsonNode> state(String revision) {
        return content(revision).filter(OriginRows::isOfWholePlan).map(Json::read);
    }

    private Map<String, String> files(JsonNode state) {
        Map<String, String> files = new HashMap<>();
        state.path(OriginRows.FILES)
                .forEachEntry(
                        (path, hash) -> files.put(path, content(hash.asText()).orElse("")));
        return files;
    }

    /** Empty where the version is of some other sort of part. */
    private <T> Optional<T> part(String version, TypeReference<T> type) {
        try {
            return content(version).map(yaml -> PlanFiles.read(new Revision("", Map.of("", yaml)), "", type));
        } catch (Refusal ofAnotherSort) {
            return Optional.empty();
        }
    }

    /** Empty where the plan no longer has a value that the table read. */
    private static Optional<Table> read(Plan plan, String path, String dmn) {
        try {
            return Optional.of(plan.readTable(path, PlanFiles.stem(path), dmn));
        } catch (Refusal outgrown) {
            return Optional.empty();
        }
    }

    private Optional<String> content(String version) {
        return !version.matches("[0-9a-f]{64}")
                ? Optional.empty()
                : database.read(handle -> OriginRows.content(handle, version));
    }
}
