package allot.web;

import allot.base.Language;
import allot.plan.Plan;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A decision table in words, for the template {@code parts/table}. */
public record TableView(
        String id, String title, boolean collects, List<String> inputs, List<String> outputs, List<Line> rows) {

    /**
     * A row.
     *
     * @param mark a class of the stylesheet: fired, added, removed or changed; or empty
     * @param note says the mark in words, for those who cannot see it
     */
    public record Line(String id, List<Cell> conditions, List<Cell> results, String clause, String mark, String note) {
        public Line marked(String newMark, String newNote) {
            return new Line(id, conditions, results, clause, newMark, newNote);
        }

        public Line withCells(List<Cell> newConditions, List<Cell> newResults) {
            return new Line(id, newConditions, newResults, clause, mark, note);
        }
    }

    /**
     * A cell.
     *
     * @param mark a class of the stylesheet: any, failed or changed; or empty
     * @param note a second line, such as the value that the cell saw
     */
    public record Cell(String words, String mark, String note) {
        public Cell marked(String newMark, String newNote) {
            return new Cell(words, newMark, newNote);
        }
    }

    public static TableView of(Plan plan, Table table, Language language) {
        CellWords words = new CellWords(plan, language);
        Function<Table.Column, String> label =
                column -> plan.vocabulary().label(column.name()).in(language);
        return new TableView(
                table.id(),
                plan.vocabulary().title(table.id()).in(language),
                table.collects(),
                table.inputs().stream().map(label).toList(),
                table.outputs().stream().map(label).toList(),
                table.rows().stream().map(row -> line(table, row, words)).toList());
    }

    public int columns() {
        return inputs.size() + outputs.size();
    }

    public TableView withRows(List<Line> newRows) {
        return new TableView(id, title, collects, inputs, outputs, newRows);
    }

    private static Line line(Table table, Table.Row row, CellWords words) {
        List<Cell> conditions = new ArrayList<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            Condition condition = row.conditions().get(i);
            conditions.add(new Cell(
                    words.condition(table.inputs().get(i).name(), condition), condition.isAny() ? "any" : "", ""));
        }
        List<Cell> results = IntStream.range(0, table.outputs().size())
                .mapToObj(i -> new Cell(
                        words.formula(
                                table.outputs().get(i).name(), row.results().get(i)),
                        "",
                        ""))
                .toList();
        return new Line(row.id(), conditions, results, row.clause(), "", "");
    }
}
