package allot.authoring.edit;

import allot.authoring.DraftFaults;
import allot.base.Spelling;
import allot.files.tables.TypedTable;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import allot.plan.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Edits of a plan's tables, each from a plan to its next revision. */
public final class TableEdits {

    private TableEdits() {}

    /** A table that reads as before keeps its file, so that a round trip makes no new revision. */
    static Revision replaced(Plan plan, List<Table> tables) {
        Revision revision = plan.revision();
        for (Table table : tables) {
            if (!table.equals(plan.table(table.id()))) {
                String path = plan.pathOf(table);
                String dmn = DmnWriter.write(table, plan.vocabulary());
                plan.readTable(path, table.id(), dmn);
                revision = revision.with(path, dmn);
            }
        }
        return revision;
    }

    /** How the readings table reads an open point; empty where it has no row for it. */
    public static String reading(Plan plan, String openPoint) {
        return plan.table(Plan.READINGS).rows().stream()
                .filter(row -> row.conditions().get(0).listed().equals(List.of(openPoint)))
                .map(row -> row.results().get(0) instanceof Formula.Literal literal
                        ? literal.value().toString()
                        : "")
                .findFirst()
                .orElse("");
    }

    static void requireChoice(Plan plan, String openPoint, String choice) {
        Manifest.OpenPoint point = plan.openPoints().get(openPoint);
        if (point == null || reading(plan, openPoint).isEmpty()) {
            throw DraftFaults.at(
                    "",
                    "The readings have no open point \"%s\". The plan has: %s.",
                    "Wykładnie nie obejmują kwestii „%s”. Dostępne: %s.",
                    Spelling.shortened(openPoint),
                    String.join(", ", plan.openPoints().keySet()));
        }
        if (!point.choices().contains(choice)) {
            throw DraftFaults.at(
                    "/reading",
                    "It must be one of: %s.",
                    "Dozwolone wartości: %s.",
                    String.join(", ", point.choices()));
        }
    }

    /** The readings table with these choices, by open point. */
    static Table switched(Plan plan, Map<String, String> choices) {
        Table table = plan.table(Plan.READINGS);
        return table.withRows(table.rows().stream()
                .map(row -> {
                    List<Object> points = row.conditions().get(0).listed();
                    String choice =
                            points.size() == 1 ? choices.get(points.get(0).toString()) : null;
                    return choice == null
                            ? row
                            : new Table.Row(
                                    row.id(),
                                    row.conditions(),
                                    List.of(new Formula.Literal(choice)),
                                    row.clause(),
                                    row.sentence());
                })
                .toList());
    }

    /** The table in which one text shares no row with another. It decides as before until those rows are edited. */
    static Table varied(Plan plan, Table before, String text) {
        List<String> texts = plan.manifest().texts().stream()
                .map(Manifest.RegulationText::id)
                .toList();
        if (!texts.contains(text)) {
            throw DraftFaults.at(
                    "/text", "It must be one of: %s.", "Dozwolone wartości: %s.", String.join(", ", texts));
        }
        if (before.id().equals(Plan.READINGS)) {
            throw DraftFaults.at("", "A reading holds for every text.", "Wykładnia obowiązuje dla każdego tekstu.");
        }

        Table table = before.inputAt(TextColumn.NAME) < 0 ? TextColumn.added(before) : before;
        Condition alone = TextColumn.listing(List.of(text));
        Set<String> ids = table.rows().stream().map(Table.Row::id).collect(Collectors.toSet());
        List<Table.Row> rows = new ArrayList<>();
        List<Table.Row> own = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<String> others = new ArrayList<>(TextColumn.covered(table, row, texts));
            if (others.remove(text) && !others.isEmpty()) {
                rows.add(TextColumn.with(table, row, row.id(), TextColumn.listing(others)));
                String id = TypedTable.newId(TextColumn.with(table, row, row.id(), alone), ids);
                ids.add(id);
                own.add(TextColumn.with(table, row, id, alone));
            } else {
                rows.add(row);
            }
        }
        rows.addAll(own);
        return own.isEmpty() ? before : table.withRows(rows);
    }
}
