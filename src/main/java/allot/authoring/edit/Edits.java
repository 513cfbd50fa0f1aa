package allot.authoring.edit;

import allot.access.Caller;
import allot.access.ReadScope;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftStore;
import allot.authoring.RulesArchive;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.engine.Engine;
import allot.engine.Rulebook;
import allot.files.plans.PlanWorkbookReader;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.DmnFile;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.files.tables.WorkbookReader;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Every way to change a draft. An edit applies to the draft as it stands, so edits of different parts never collide;
 * one that gives the {@link Versions version} it started from is refused if that part has changed since.
 */
@Singleton
public final class Edits {
    private static final int MOST_CHARACTERS = RulesArchive.MOST_UNPACKED_BYTES;

    private final DraftStore store;
    private final Engine engine;
    private final Decisions decisions;

    public Edits(DraftStore store, Engine engine, Decisions decisions) {
        this.store = store;
        this.engine = engine;
        this.decisions = decisions;
    }

    /** The whole table as typed: rows are added, removed and moved by what the list holds. */
    public Draft rows(String id, String table, List<TypedRow> rows, @Nullable String version, Caller caller) {
        return edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            return TableEdits.replaced(plan, List.of(TypedTable.read(plan, seen(plan, table, version), rows)));
        });
    }

    /** One table from DMN or from a workbook, told apart by the bytes. */
    public Draft file(String id, String table, byte[] bytes, @Nullable String version, Caller caller) {
        return edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            Table before = seen(plan, table, version);
            if (DmnFile.isXml(bytes)) {
                return TableEdits.replaced(plan, List.of(DmnFile.read(plan, before, bytes)));
            }
            WorkbookReader.Uploaded sheet = WorkbookReader.one(plan, before, bytes);
            if (version == null) {
                requireFresh(draft, plan, sheet, caller);
            }
            return TableEdits.replaced(plan, List.of(sheet.table()));
        });
    }

    /** A whole own plan, or every table that has a sheet. One that is as it was downloaded leaves other people's later edits alone. */
    public Draft workbook(String id, byte[] bytes, Caller caller) {
        return edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            Spreadsheet file = plan.own() == null ? null : Spreadsheet.read(bytes);
            if (file != null && PlanWorkbookReader.holdsPlan(file)) {
                return WholePlanEdits.replaced(draft, plan, new PlanWorkbookReader(file), caller);
            }
            List<WorkbookReader.Uploaded> sheets = WorkbookReader.all(plan, bytes).stream()
                    .filter(sheet -> !Versions.of(plan, sheet.table()).equals(sheet.origin())
                            || isFresh(draft, plan, sheet, caller))
                    .toList();
            sheets.forEach(sheet -> requireFresh(draft, plan, sheet, caller));
            return TableEdits.replaced(
                    plan, sheets.stream().map(WorkbookReader.Uploaded::table).toList());
        });
    }

    /** {@code was} is the reading that the caller saw. */
    public Draft reading(String id, String openPoint, String choice, @Nullable String was, Caller caller) {
        return edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            Table switched = TableEdits.switched(plan, openPoint, choice);
            Versions.require(
                    was, TableEdits.reading(plan, openPoint), plan.vocabulary().label(openPoint));
            return TableEdits.replaced(plan, List.of(switched));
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
        return edit(id, caller, (draft, book) -> {
            Clause before = book.plan().clauses().get(clause);
            Versions.require(version, before == null ? "" : Versions.of(before), new Bilingual(clause, clause));
            return RegulationEdits.clause(book.plan(), clause, summary, wording);
        });
    }

    /** Adds a text of the regulation, or corrects the one of the same id. */
    public Draft text(String id, Manifest.RegulationText text, Caller caller) {
        return edit(id, caller, (draft, book) -> RegulationEdits.text(book.plan(), text));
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

    /** Starts again when somebody else saves first. An edit that changes nothing makes nobody an editor. */
    private Draft edit(String id, Caller caller, BiFunction<Draft, Rulebook, Revision> change) {
        while (true) {
            DraftStore.State state = store.state(id);
            Draft draft = DraftStore.requireOpen(state.draft());
            Rulebook book = engine.load(state.content());
            Revision changed = change.apply(draft, book);
            if (changed.equals(state.content())) {
                return draft;
            }
            requireRoom(changed);
            Optional<Draft> saved = store.save(
                    draft,
                    store.base(draft),
                    changed,
                    edits(book.plan(), engine.load(changed).plan(), caller));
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

    private static Table seen(Plan plan, String id, @Nullable String version) {
        Table table = plan.table(id);
        Versions.require(version, Versions.of(plan, table), plan.vocabulary().title(id));
        return table;
    }

    private void requireFresh(Draft draft, Plan plan, WorkbookReader.Uploaded sheet, Caller caller) {
        if (!isFresh(draft, plan, sheet, caller)) {
            throw new Refusal(
                    Refusal.Reason.STALE,
                    "edited-meanwhile",
                    Bilingual.of(
                            "Somebody has changed \"%s\" since this workbook was downloaded, so nothing was saved. Download it again and repeat your change.",
                            "Od pobrania tego skoroszytu ktoś zmienił tabelę „%s”, więc niczego nie zapisano. Pobierz go ponownie i powtórz zmianę.",
                            plan.vocabulary().title(sheet.table().id())));
        }
    }

    /** A lawyer may upload the same workbook again and again, but not over what somebody else has done since. */
    private boolean isFresh(Draft draft, Plan plan, WorkbookReader.Uploaded sheet, Caller caller) {
        Table present = plan.table(sheet.table().id());
        if (sheet.origin() == null
                || sheet.origin().equals(Versions.of(plan, present))
                || sheet.table().equals(present)) {
            return true;
        }
        List<DraftStore.Edit> edits = store.edits(draft, present.id());
        int since = edits.stream().map(DraftStore.Edit::replaced).toList().lastIndexOf(sheet.origin());
        return since >= 0
                && edits.stream().skip(since).allMatch(edit -> edit.editor().equals(caller.name()));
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
