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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits of a plan's tables, each from a plan to its next revision. */
final class TableEdits {
    private static final String TEXT = "text";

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
    static String reading(Plan plan, String openPoint) {
        return plan.table(Plan.READINGS).rows().stream()
                .filter(row -> row.conditions().get(0).listed().equals(List.of(openPoint)))
                .map(row -> row.results().get(0) instanceof Formula.Literal literal
                        ? literal.value().toString()
                        : "")
                .findFirst()
                .orElse("");
    }

    static Table switched(Plan plan, String openPoint, String choice) {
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
        Table table = plan.table(Plan.READINGS);
        return table.withRows(table.rows().stream()
                .map(row -> row.conditions().get(0).listed().equals(List.of(openPoint))
                        ? new Table.Row(
                                row.id(),
                                row.conditions(),
                                List.of(new Formula.Literal(choice)),
                                row.clause(),
                                row.sentence())
                        : row)
                .toList());
    }

    /** The table in which a new text has the rows of an earlier one. */
    static Table extended(Table table, String earlier, String added) {
        int column = textColumn(table);
        if (column < 0) {
            return table;
        }
        List<Table.Column> inputs = new ArrayList<>(table.inputs());
        inputs.set(column, new Table.Column(TEXT, alike(inputs.get(column).allowed(), earlier, added)));
        return new Table(
                table.id(),
                table.collects(),
                List.copyOf(inputs),
                table.outputs(),
                table.rows().stream()
                        .map(row -> with(
                                row, row.id(), column, alike(row.conditions().get(column), earlier, added)))
                        .toList(),
                table.policy());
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
        Table table = textColumn(before) < 0 ? withTextColumn(before) : before;
        int column = textColumn(table);
        Set<String> ids = table.rows().stream().map(Table.Row::id).collect(Collectors.toSet());
        List<Table.Row> rows = new ArrayList<>();
        List<Table.Row> own = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            Condition cell = row.conditions().get(column);
            List<String> covered =
                    texts.stream().filter(each -> cell.holds(each, Map.of())).toList();
            if (covered.contains(text) && covered.size() > 1) {
                rows.add(with(row, row.id(), column, listing(covered.stream().filter(each -> !each.equals(text)))));
                Table.Row copy = with(row, row.id(), column, listing(Stream.of(text)));
                String id = TypedTable.newId(copy, ids);
                ids.add(id);
                own.add(with(copy, id, column, listing(Stream.of(text))));
            } else {
                rows.add(row);
            }
        }
        rows.addAll(own);
        return own.isEmpty() ? before : table.withRows(rows);
    }

    private static Table withTextColumn(Table table) {
        return new Table(
                table.id(),
                table.collects(),
                Stream.concat(Stream.of(new Table.Column(TEXT, Condition.ANY)), table.inputs().stream())
                        .toList(),
                table.outputs(),
                table.rows().stream()
                        .map(row -> new Table.Row(
                                row.id(),
                                Stream.concat(Stream.of(Condition.ANY), row.conditions().stream())
                                        .toList(),
                                row.results(),
                                row.clause(),
                                row.sentence()))
                        .toList(),
                table.policy());
    }

    private static int textColumn(Table table) {
        return table.inputAt(TEXT);
    }

    /** A list that names the earlier text, to take it in or to leave it out, names the added one too. */
    private static Condition alike(Condition cell, String earlier, String added) {
        return cell.ranges().contains(exactly(earlier))
                ? new Condition(
                        Stream.concat(cell.ranges().stream(), Stream.of(exactly(added)))
                                .distinct()
                                .toList(),
                        cell.negated())
                : cell;
    }

    private static Condition listing(Stream<String> texts) {
        return new Condition(texts.map(TableEdits::exactly).toList(), false);
    }

    private static Condition.Range exactly(String text) {
        return Condition.Range.exactly(new Formula.Literal(text));
    }

    private static Table.Row with(Table.Row row, String id, int column, Condition cell) {
        List<Condition> conditions = new ArrayList<>(row.conditions());
        conditions.set(column, cell);
        return new Table.Row(id, List.copyOf(conditions), row.results(), row.clause(), row.sentence());
    }
}
