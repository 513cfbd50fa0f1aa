package allot.authoring;

import allot.access.Caller;
import allot.authoring.merge.ConflictSide;
import allot.authoring.merge.Conflicts;
import allot.authoring.merge.RevisionMerge;
import allot.authoring.publish.Publications;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.files.plans.StarterWorkbook;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts drafts, finds them, brings them up to date and discards them. */
@Singleton
public final class Drafts {
    private static final int LONGEST_REASON = 2000;

    private final Database database;
    private final DraftStore store;
    private final Publications publications;
    private final Plans plans;
    private final Engine engine;

    public Drafts(Database database, DraftStore store, Publications publications, Plans plans, Engine engine) {
        this.database = database;
        this.store = store;
        this.publications = publications;
        this.plans = plans;
        this.engine = engine;
    }

    public Draft start(String plan, String reason, Caller caller) {
        Revision current = current(plan);
        return add(reason, Draft.Origin.EDIT, caller, current, current);
    }

    /** Undoes later publications: the draft holds a revision that the plan had before. */
    public Draft startFrom(String plan, String revision, String reason, Caller caller) {
        Revision current = current(plan);
        return add(reason, Draft.Origin.ROLLBACK, caller, current, publications.published(plan, revision));
    }

    /**
     * A whole plan without DRL, which may replace another such plan of the same id. A workbook that was downloaded before
     * the last publication is joined with it, so that it undoes nobody's work; where the two collide, the draft is out of date.
     */
    public Draft upload(byte[] file, String reason, Caller caller) {
        publications.follow();
        PlanUpload upload = PlanUpload.read(
                file,
                publications.common(),
                (plan, origin) -> startedFrom(plan, origin).map(this::plan).orElse(null));
        Revision uploaded = upload.revision();
        plan(uploaded).whole().scenarios();
        String id = publications.current(uploaded.plan());
        Revision current = id == null ? null : publications.stored(id);
        if (current != null && !current.paths(current.plan(), ".drl").isEmpty()) {
            throw DraftFaults.conflict(
                    "plan-exists",
                    Bilingual.of(
                            "The plan %s has DRL of its own, so an upload cannot replace it. Give the new plan another id.",
                            "Plan %s ma własny kod DRL, więc nie można go zastąpić przesłanym plikiem. Nadaj nowemu planowi inny identyfikator.",
                            current.plan()));
        }
        Revision base = startedFrom(uploaded.plan(), upload.origin()).orElse(null);
        if (base != null && current != null && !base.equals(current)) {
            RevisionMerge.Outcome joined =
                    RevisionMerge.of(plan(base), plan(uploaded), plan(current), ConflictSide.DRAFT);
            if (joined.conflicts().isEmpty() && reads(joined.revision())) {
                return add(reason, Draft.Origin.UPLOAD, caller, current, joined.revision());
            }
        }
        return add(reason, Draft.Origin.UPLOAD, caller, base, uploaded);
    }

    /** An invented plan to start from. */
    public byte[] starterWorkbook(Language language) {
        return StarterWorkbook.in(language, publications.common());
    }

    /** The published revision that a file names, or else the current one. */
    private Optional<Revision> startedFrom(String plan, Optional<String> origin) {
        return origin.filter(id -> publications.of(plan).stream()
                        .anyMatch(each -> each.revision().equals(id)))
                .or(() -> Optional.ofNullable(publications.current(plan)))
                .map(publications::stored);
    }

    /** One side may have removed a step that the other began to use. */
    private boolean reads(Revision revision) {
        try {
            plan(revision).whole();
            return true;
        } catch (Refusal broken) {
            return false;
        }
    }

    public Draft get(String id) {
        return database.read(handle -> store.get(handle, id));
    }

    /** Newest first. */
    public List<Draft> list(@Nullable String plan, Draft.@Nullable Status status) {
        return database.read(store::all).stream()
                .filter(draft ->
                        (plan == null || plan.equals(draft.plan())) && (status == null || status == draft.status()))
                .toList();
    }

    /** The open drafts that change something, and in which the caller had no hand. */
    public List<Draft> awaiting(Caller caller) {
        return list(null, Draft.Status.OPEN).stream()
                .filter(draft -> !draft.editedBy(caller.name()))
                .filter(draft -> !draft.revision().equals(draft.base()) || draft.origin() == Draft.Origin.DEPLOYMENT)
                .toList();
    }

    /** To show the draft, and to try it on facts. */
    public Rulebook book(Draft draft) {
        return engine.load(store.state(draft).content());
    }

    public boolean isOutOfDate(Draft draft) {
        return draft.isOpen() && !Objects.equals(draft.base(), publications.current(draft.plan()));
    }

    /** Takes in what was published since the draft began. Whoever settles a conflict becomes one of its editors. */
    public Draft update(String id, @Nullable ConflictSide keep, Caller caller) {
        DraftStore.State state = store.state(id);
        Draft draft = DraftStore.requireOpen(state.draft());
        if (!isOutOfDate(draft)) {
            return draft;
        }
        Revision current = current(draft.plan());
        RevisionMerge.Outcome merged = merged(store.base(draft), state.content(), current, keep);
        plan(merged.revision());
        List<DraftStore.Edit> edits =
                merged.conflicts().isEmpty() ? List.of() : List.of(new DraftStore.Edit(caller.name(), "", ""));
        return store.save(draft, current, merged.revision(), edits).orElseGet(() -> update(id, keep, caller));
    }

    public Draft discard(String id, Caller caller) {
        return database.write(
                handle -> store.close(handle, store.open(handle, id), Draft.Status.DISCARDED, caller.name()));
    }

    /** Refuses where the sides collide and nobody has said which to keep. */
    private RevisionMerge.Outcome merged(
            @Nullable Revision base, Revision draft, Revision current, @Nullable ConflictSide keep) {
        if (base == null) {
            if (keep == null) {
                throw Conflicts.unrelated(draft.plan());
            }
            return new RevisionMerge.Outcome(keep == ConflictSide.CURRENT ? current : draft, List.of(draft.plan()));
        }
        Function<ConflictSide, RevisionMerge.Outcome> keeping =
                side -> RevisionMerge.of(plan(base), plan(draft), plan(current), side);
        RevisionMerge.Outcome merged = keeping.apply(Objects.requireNonNullElse(keep, ConflictSide.DRAFT));
        if (keep == null && !merged.conflicts().isEmpty()) {
            throw Conflicts.between(merged, keeping.apply(ConflictSide.CURRENT).revision());
        }
        return merged;
    }

    private Draft add(String reason, Draft.Origin origin, Caller caller, @Nullable Revision base, Revision content) {
        DraftStore.Start start =
                new DraftStore.Start(DraftFaults.line("/reason", reason, LONGEST_REASON), origin, caller.name(), null);
        return database.write(handle -> store.add(handle, start, base, content));
    }

    private Revision current(String plan) {
        publications.follow();
        return plans.current(plan).plan().revision();
    }

    private Plan plan(Revision revision) {
        return engine.load(revision).plan();
    }
}
