package allot.authoring.edit;

import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftOrigins;
import allot.authoring.DraftStore;
import allot.authoring.merge.RevisionMerge;
import allot.authoring.merge.TableMerge;
import allot.authoring.merge.ThreeWayMerge;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.files.plans.PlanWorkbookReader;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.DmnFile;
import allot.files.tables.DownloadStamp;
import allot.files.tables.WorkbookReader;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges one uploaded file into a draft, against what the file started from. A file that does not say so replaces what it holds. */
record FileEdits(
        Draft draft,
        Plan plan,
        String editor,
        ThreeWayMerge merge,
        DraftOrigins.Memo memo,
        DraftOrigins origins,
        DraftStore store,
        Engine engine) {

    /** One table from DMN or from a workbook, told apart by the bytes. A {@code version} counts instead of the file's own. */
    Revision table(String id, byte[] bytes, @Nullable String version) {
        Table present = plan.table(id);
        Table stated = version == null
                ? null
                : origins.table(plan, id, version)
                        .orElseThrow(() -> Versions.stale(plan.vocabulary().title(id)));
        WorkbookReader.StartingPoints starts =
                (table, stamp) -> stated == null ? start(table, stamp).orElse(table) : stated;
        Table before = Objects.requireNonNullElse(stated, present);
        WorkbookReader.Uploaded file;
        if (DmnFile.isXml(bytes)) {
            DownloadStamp stamp = DmnFile.stamp(id, bytes)
                    .filter(said -> start(present, said).isPresent())
                    .orElse(null);
            file = new WorkbookReader.Uploaded(
                    DmnFile.read(plan, stamp == null ? before : starts.of(present, stamp), bytes), stamp);
        } else {
            file = WorkbookReader.one(plan, present, bytes, starts);
        }
        remember(file);
        return TableEdits.replaced(
                plan, List.of(stated == null ? merged(file) : TableMerge.of(merge, plan, stated, file.table())));
    }

    /** A whole own plan, or every table that has a sheet. */
    Revision workbook(byte[] bytes) {
        Spreadsheet file = plan.own() == null ? null : Spreadsheet.read(bytes);
        if (file != null && PlanWorkbookReader.holdsPlan(file)) {
            return wholePlan(new PlanWorkbookReader(file));
        }
        List<WorkbookReader.Uploaded> sheets = WorkbookReader.all(
                plan, bytes, (table, stamp) -> start(table, stamp).orElse(table));
        sheets.forEach(this::remember);
        return TableEdits.replaced(plan, sheets.stream().map(this::merged).toList());
    }

    private Optional<Table> start(Table table, DownloadStamp stamp) {
        return origins.table(plan, table.id(), origins.startOf(draft, editor, stamp));
    }

    /** A sheet that is still as it was downloaded needs no note. */
    private void remember(WorkbookReader.Uploaded file) {
        DownloadStamp stamp = file.stamp();
        if (stamp != null && !origins.startOf(draft, editor, stamp).equals(Versions.of(plan, file.table()))) {
            memo.uploaded(stamp, plan, file.table());
        }
    }

    private Table merged(WorkbookReader.Uploaded file) {
        Table mine = file.table();
        DownloadStamp stamp = file.stamp();
        if (stamp == null) {
            return mine;
        }
        return start(mine, stamp)
                .map(was -> TableMerge.of(merge, plan, was, mine))
                .orElseGet(() -> ofUnknownStart(mine, stamp));
    }

    /** From another installation, or from before origins were kept. It may replace its author's own edits and nobody else's. */
    private Table ofUnknownStart(Table mine, DownloadStamp stamp) {
        Table present = plan.table(mine.id());
        List<DraftStore.Edit> edits = store.edits(draft, mine.id());
        int since = edits.stream().map(DraftStore.Edit::replaced).toList().lastIndexOf(stamp.version());
        if (mine.equals(present)
                || (since >= 0
                        && edits.stream()
                                .skip(since)
                                .allMatch(edit -> edit.editor().equals(editor)))) {
            return mine;
        }
        if (Versions.of(plan, mine).equals(stamp.version())) {
            return present;
        }
        throw unknownStart(plan.vocabulary().title(mine.id()));
    }

    private Revision wholePlan(PlanWorkbookReader workbook) {
        DownloadStamp stamp = workbook.stamp().orElse(null);
        String start = stamp == null ? plan.revision().id() : origins.startOf(draft, editor, stamp);
        Optional<Plan> known = start.equals(plan.revision().id()) ? Optional.of(plan) : origins.plan(plan.id(), start);
        Plan was = known.orElse(plan);
        Map<String, String> common = new HashMap<>(was.revision().files());
        common.keySet().removeIf(path -> !path.startsWith(Revision.COMMON + "/"));
        Revision uploaded = workbook.read(common, was);
        if (!uploaded.plan().equals(plan.id())) {
            throw DraftFaults.at(
                    "Plan",
                    "This workbook is of the plan %s, and the draft of %s. Upload it as a new plan.",
                    "Ten skoroszyt dotyczy planu %s, a projekt planu %s. Prześlij go jako nowy plan.",
                    uploaded.plan(),
                    plan.id());
        }
        boolean mayReplace = draft.editors().equals(Set.of(editor)) && !origins.isForgotten(start);
        if (known.isEmpty() && !mayReplace && !uploaded.equals(plan.revision())) {
            throw unknownStart(plan.manifest().title());
        }
        Plan mine = engine.load(uploaded).plan();
        if (stamp != null) {
            memo.uploaded(stamp, mine, draft.base());
        }
        Revision merged = RevisionMerge.of(merge, was, mine, plan);
        merge.requireSettled();
        return RevisionMerge.requireReadable(engine, merged).revision();
    }

    private static Refusal unknownStart(Bilingual part) {
        return new Refusal(
                Refusal.Reason.STALE,
                "edited-meanwhile",
                Bilingual.of(
                        "This workbook was downloaded from a state of \"%s\" that is not known here, so it cannot be merged and nothing was saved. Download it again and repeat your change.",
                        "Ten skoroszyt pobrano z nieznanego tu stanu części „%s”, więc nie można go scalić i niczego nie zapisano. Pobierz go ponownie i powtórz zmianę.",
                        part));
    }
}
