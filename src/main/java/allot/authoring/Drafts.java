package allot.authoring;

import allot.access.Caller;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.ConflictSide;
import allot.authoring.merge.RevisionMerge;
import allot.authoring.merge.ThreeWayMerge;
import allot.authoring.publish.Publications;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.files.documents.DocumentTemplate;
import allot.files.plans.StarterWorkbook;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
    private final DraftOrigins origins;

    public Drafts(
            Database database,
            DraftStore store,
            Publications publications,
            Plans plans,
            Engine engine,
            DraftOrigins origins) {
        this.origins = origins;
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
                (plan, origin) -> origin.flatMap(revision -> origins.plan(plan, revision))
                        .or(() -> startedFrom(plan, origin).map(this::plan))
                        .orElse(null));
        Revision base = startedFrom(upload.revision().plan(), upload.origin()).orElse(null);
        Revision uploaded = upload.replacing(base);
        plan(uploaded).whole().scenarios();
        DocumentTemplate.in(uploaded).values().forEach(DocumentTemplate::requireSafe);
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
        DraftOrigins.Memo memo = new DraftOrigins.Memo();
        upload.stamp().ifPresent(stamp -> memo.uploaded(stamp, plan(uploaded), base == null ? null : base.id()));
        if (base != null && current != null && !base.equals(current)) {
            RevisionMerge.Outcome joined =
                    RevisionMerge.of(plan(base), plan(uploaded), plan(current), ConflictSide.DRAFT);
            if (joined.conflicts().isEmpty() && reads(joined.revision())) {
                return add(reason, Draft.Origin.UPLOAD, caller, current, joined.revision(), memo);
            }
        }
        return add(reason, Draft.Origin.UPLOAD, caller, base, uploaded, memo);
    }

    /** An invented plan to start from. */
    public byte[] starterWorkbook(Language language) {
        return StarterWorkbook.in(language, publications.common());
    }

    /** The published revision that a file grew from, or else the current one. */
    private Optional<Revision> startedFrom(String plan, Optional<String> origin) {
        return origin.flatMap(id -> origins.publishedAt(plan, id))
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
    public Draft update(String id, ConflictChoices choices, Caller caller) {
        DraftStore.State state = store.state(id);
        Draft draft = DraftStore.requireOpen(state.draft());
        if (!isOutOfDate(draft)) {
            return draft;
        }
        Revision current = current(draft.plan());
        Revision base = store.base(draft);
        Plan before = plan(state.content());
        ThreeWayMerge merge = new ThreeWayMerge(choices);
        Revision merged = base == null
                ? RevisionMerge.ofUnrelated(merge, before, plan(current))
                : RevisionMerge.of(merge, plan(base), before, plan(current));
        merge.requireUpdateSettled();
        DraftOrigins.Memo memo = new DraftOrigins.Memo();
        memo.changed(draft, before, RevisionMerge.requireReadable(engine, merged), current.id());
        List<DraftStore.Edit> edits =
                merge.conflicts().isEmpty() ? List.of() : List.of(new DraftStore.Edit(caller.name(), "", ""));
        return store.save(draft, current, merged, edits, handle -> origins.keep(handle, draft, caller.name(), memo))
                .orElseGet(() -> update(id, choices, caller));
    }

    public Draft discard(String id, Caller caller) {
        return database.write(
                handle -> store.close(handle, store.open(handle, id), Draft.Status.DISCARDED, caller.name()));
    }

    private Draft add(String reason, Draft.Origin origin, Caller caller, @Nullable Revision base, Revision content) {
        return add(reason, origin, caller, base, content, new DraftOrigins.Memo());
    }

    private Draft add(
            String reason,
            Draft.Origin origin,
            Caller caller,
            @Nullable Revision base,
            Revision content,
            DraftOrigins.Memo memo) {
        DraftStore.Start start =
                new DraftStore.Start(DraftFaults.line("/reason", reason, LONGEST_REASON), origin, caller.name(), null);
        memo.whole(plan(content), base == null ? null : base.id());
        return database.write(handle -> {
            Draft draft = store.add(handle, start, base, content);
            origins.keep(handle, draft, caller.name(), memo);
            origins.prune(handle);
            return draft;
        });
    }

    private Revision current(String plan) {
        publications.follow();
        return plans.current(plan).plan().revision();
    }

    private Plan plan(Revision revision) {
        return engine.load(revision).plan();
    }
}
