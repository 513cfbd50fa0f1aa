package allot.authoring.edit;

import allot.access.Caller;
import allot.access.ReadScope;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftOrigins;
import allot.authoring.DraftStore;
import allot.authoring.RulesArchive;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.RegulationMerge;
import allot.authoring.merge.TableMerge;
import allot.authoring.merge.ThreeWayMerge;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.engine.Engine;
import allot.engine.Rulebook;
import allot.files.imports.Notes;
import allot.files.tables.DownloadStamp;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.files.tables.UnreadInRules;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Every way to change a draft. An edit gives the {@link Versions version} that it started from, and is merged with what
 * has been saved since. Where both changed the same thing it is refused with its {@link Conflicts}, until it is sent
 * again {@link #settling} them. Without a version, it applies to the draft as it stands.
 */
@Singleton
public final class Edits {
    private static final int MOST_CHARACTERS = RulesArchive.MOST_UNPACKED_BYTES;

    private final DraftStore store;
    private final Engine engine;
    private final Decisions decisions;
    private final DraftOrigins origins;
    private final ConflictChoices choices;

    /** {@code was} is the reading that the caller saw. */
    public record Switch(
            String openPoint, String choice, @Nullable String was) {}

    /** One try at an edit, on the draft as it stands. */
    private record Try(Draft draft, Rulebook book, ThreeWayMerge merge, DraftOrigins.Memo memo) {
        Plan plan() {
            return book.plan();
        }
    }

    @Inject
    public Edits(DraftStore store, Engine engine, Decisions decisions, DraftOrigins origins) {
        this(store, engine, decisions, origins, ConflictChoices.NONE);
    }

    private Edits(DraftStore store, Engine engine, Decisions decisions, DraftOrigins origins, ConflictChoices choices) {
        this.store = store;
        this.engine = engine;
        this.decisions = decisions;
        this.origins = origins;
        this.choices = choices;
    }

    /** The same edits, with their conflicts settled so. */
    public Edits settling(ConflictChoices chosen) {
        return new Edits(store, engine, decisions, origins, chosen);
    }

    /** The whole table as typed: rows are added, removed and moved by what the list holds. */
    public Draft rows(String id, String table, List<TypedRow> rows, @Nullable String version, Caller caller) {
        return merged(id, caller, edit -> {
            Plan plan = edit.plan();
            Table was = version == null
                    ? plan.table(table)
                    : origins.table(plan, table, version)
                            .orElseThrow(() -> Versions.stale(plan.vocabulary().title(table)));
            return TableEdits.replaced(
                    plan, List.of(TableMerge.of(edit.merge(), plan, was, TypedTable.read(plan, was, rows))));
        });
    }

    /** One table from DMN or from a workbook. Without a version, it started from the one that the file names. */
    public Draft file(String id, String table, byte[] bytes, @Nullable String version, Caller caller) {
        return merged(id, caller, edit -> files(edit, caller).table(table, bytes, version));
    }

    /** A whole own plan, or every table that has a sheet. */
    public Draft workbook(String id, byte[] bytes, Caller caller) {
        return workbook(id, bytes, null, caller);
    }

    /** Only if the draft is still at that revision, where one is given. */
    public Draft workbook(String id, byte[] bytes, @Nullable String onlyAt, Caller caller) {
        return merged(id, caller, edit -> {
            Versions.require(
                    onlyAt, edit.draft().revision(), edit.plan().manifest().title());
            return files(edit, caller).workbook(bytes);
        });
    }

    /** What an accepted upload did not read, or has overwritten because the file does not say what it started from. */
    public List<Notes.Warning> warnings(Draft before, Draft after, byte[] file, Caller caller) {
        Plan plan = engine.load(store.state(after).content()).plan();
        List<Notes.Warning> warnings = new ArrayList<>(UnreadInRules.in(file, plan));
        if (!before.revision().equals(after.revision())
                && !Set.of(caller.name()).containsAll(before.editors())
                && !DownloadStamp.isIn(file)) {
            Plan old = engine.load(store.state(before).content()).plan();
            List<String> others = edits(old, plan, caller).stream()
                    .flatMap(edit -> store.edits(after, edit.table()).stream())
                    .map(DraftStore.Edit::editor)
                    .filter(editor -> !editor.equals(caller.name()))
                    .distinct()
                    .toList();
            if (!others.isEmpty()) {
                warnings.add(new Notes.Warning(
                        "edits-replaced",
                        Bilingual.of(
                                "The file does not say what it was downloaded from, so it has replaced whole parts that others had edited: %s.",
                                "Plik nie wskazuje, z jakiego stanu go pobrano, więc zastąpił w całości części edytowane przez inne osoby: %s.",
                                String.join(", ", others))));
            }
        }
        return warnings;
    }

    /** {@code was} is the reading that the caller saw. */
    public Draft reading(String id, String openPoint, String choice, @Nullable String was, Caller caller) {
        return readings(id, List.of(new Switch(openPoint, choice, was)), caller);
    }

    /** All of them, or none. */
    public Draft readings(String id, List<Switch> switches, Caller caller) {
        return merged(id, caller, edit -> {
            Plan plan = edit.plan();
            Map<String, String> chosen = new HashMap<>();
            for (Switch each : switches) {
                TableEdits.requireChoice(plan, each.openPoint(), each.choice());
                String present = TableEdits.reading(plan, each.openPoint());
                chosen.put(
                        each.openPoint(),
                        new RegulationMerge(edit.merge(), plan)
                                .reading(
                                        each.openPoint(),
                                        Objects.requireNonNullElse(each.was(), present),
                                        each.choice(),
                                        present));
            }
            return chosen.isEmpty()
                    ? plan.revision()
                    : TableEdits.replaced(plan, List.of(TableEdits.switched(plan, chosen)));
        });
    }

    /** A new id adds a clause; its version is empty. */
    public Draft clause(
            String id,
            String clause,
            Bilingual summary,
            @Nullable String wording,
            @Nullable String version,
            Caller caller) {
        return merged(id, caller, edit -> {
            Plan plan = edit.plan();
            Clause was = version == null
                    ? plan.clauses().get(clause)
                    : version.isEmpty()
                            ? null
                            : origins.clause(plan, clause, version)
                                    .orElseThrow(() -> Versions.stale(new Bilingual(clause, clause)));
            return new RegulationMerge(edit.merge(), plan)
                    .clause(was, RegulationEdits.typed(clause, summary, wording))
                    .map(merged -> RegulationEdits.clause(plan, clause, merged.summary(), merged.wording()))
                    .orElse(plan.revision());
        });
    }

    /** Adds a text of the regulation, or corrects the one of the same id. */
    public Draft text(String id, Manifest.RegulationText text, Caller caller) {
        return text(id, text, null, caller);
    }

    /** The version of a text that is being added is empty. */
    public Draft text(String id, Manifest.RegulationText text, @Nullable String version, Caller caller) {
        return merged(
                id, caller, edit -> mergedText(edit, text.id().strip(), TextEdits.checked(edit.plan(), text), version));
    }

    /** With the rows that it has of its own. */
    public Draft removeText(String id, String text, @Nullable String version, Caller caller) {
        return merged(id, caller, edit -> mergedText(edit, text, null, version));
    }

    /** Gives a text rows of its own in a table, so that they can be changed without touching the other texts. */
    public Draft varyByText(String id, String table, String text, Caller caller) {
        return edit(
                id,
                caller,
                (draft, book) -> TableEdits.replaced(
                        book.plan(),
                        List.of(TableEdits.varied(book.plan(), book.plan().table(table), text))));
    }

    /** The scenario expects what the draft answers now. */
    public Draft scenario(String id, String kind, Bilingual name, JsonNode facts, Caller caller) {
        return edit(id, caller, (draft, book) -> ScenarioEdits.added(book, kind, name, facts));
    }

    /** A recorded decision's facts as a scenario, without its people's names and ids. */
    public Draft keepDecision(String id, String decision, Bilingual name, Caller caller) {
        Recorded recorded = decisions.get(decision, ReadScope.ALL);
        String kind = recorded.summary().kind();
        return edit(id, caller, (draft, book) -> {
            if (!recorded.summary().plan().equals(draft.plan())) {
                throw DraftFaults.at(
                        "/decision", "This decision is of another plan.", "Ta decyzja dotyczy innego planu.");
            }
            JsonNode facts = ScenarioEdits.anonymous(
                    recorded.decided().book().plan().kind(kind).facts(),
                    recorded.decided().facts());
            return ScenarioEdits.added(book, kind, name, facts);
        });
    }

    public Draft removeScenario(String id, String path, int index, Bilingual name, Caller caller) {
        return edit(id, caller, (draft, book) -> ScenarioEdits.removed(book.plan(), path, index, name));
    }

    private Revision mergedText(Try edit, String id, Manifest.@Nullable RegulationText mine, @Nullable String version) {
        Plan plan = edit.plan();
        Manifest.RegulationText was = version == null
                ? plan.manifest().findText(id).orElse(null)
                : version.isEmpty()
                        ? null
                        : origins.text(plan, id, version).orElseThrow(() -> Versions.stale(new Bilingual(id, id)));
        Optional<Manifest.RegulationText> merged = new RegulationMerge(edit.merge(), plan).text(id, was, mine);
        edit.merge().requireSettled();
        Revision base = store.base(edit.draft());
        return merged.map(text -> TextEdits.saved(edit.book(), text))
                .orElseGet(() -> TextEdits.removed(
                        plan, id, base == null ? plan : engine.load(base).plan()));
    }

    private FileEdits files(Try edit, Caller caller) {
        return new FileEdits(
                edit.draft(), edit.plan(), caller.name(), edit.merge(), edit.memo(), origins, store, engine);
    }

    /** For an edit that applies to the draft as it stands. */
    public Draft edit(String id, Caller caller, BiFunction<Draft, Rulebook, Revision> change) {
        return merged(id, caller, edit -> change.apply(edit.draft(), edit.book()));
    }

    /** Starts again when somebody else saves first. An edit that changes nothing makes nobody an editor. */
    private Draft merged(String id, Caller caller, Function<Try, Revision> change) {
        while (true) {
            DraftStore.State state = store.state(id);
            Draft draft = DraftStore.requireOpen(state.draft());
            Try edit =
                    new Try(draft, engine.load(state.content()), new ThreeWayMerge(choices), new DraftOrigins.Memo());
            Revision changed = change.apply(edit);
            edit.merge().requireSettled();
            if (changed.equals(state.content())) {
                origins.keep(draft, caller.name(), edit.memo());
                return draft;
            }
            requireRoom(changed);
            Plan after = engine.load(changed).plan();
            edit.memo().changed(draft, edit.plan(), after, draft.base());
            Optional<Draft> saved = store.save(
                    draft,
                    store.base(draft),
                    changed,
                    edits(edit.plan(), after, caller),
                    handle -> origins.keep(handle, draft, caller.name(), edit.memo()));
            if (saved.isPresent()) {
                return saved.get();
            }
        }
    }

    private static List<DraftStore.Edit> edits(Plan before, Plan after, Caller caller) {
        List<DraftStore.Edit> tables = before.tables().values().stream()
                .filter(table -> !table.equals(after.tables().get(table.id())))
                .map(table -> new DraftStore.Edit(caller.name(), table.id(), Versions.of(before, table)))
                .toList();
        return tables.isEmpty() ? List.of(new DraftStore.Edit(caller.name(), "", "")) : tables;
    }

    private static void requireRoom(Revision revision) {
        if (revision.files().values().stream().mapToLong(String::length).sum() > MOST_CHARACTERS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "A plan's files hold at most %s characters in all.",
                            "Pliki planu mają łącznie najwyżej %s znaków.", MOST_CHARACTERS));
        }
    }
}
