package allot.plan.table;

import allot.base.Bilingual;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A decision table.
 *
 * @param collects whether every matching row applies (DMN's COLLECT), rather than exactly one (UNIQUE)
 */
public record Table(
        String id, boolean collects, List<Column> inputs, List<Column> outputs, List<Row> rows, HitPolicy policy) {
    /** What a row that raises nothing has in a {@code warning} or {@code refusal} column. */
    public static final String NO_FLAG = "none";

    public Table(String id, boolean collects, List<Column> inputs, List<Column> outputs, List<Row> rows) {
        this(id, collects, inputs, outputs, rows, HitPolicy.EXACTLY_ONE);
    }

    /** The vocabulary gives a column's label and type by its name. */
    public record Column(String name, Condition allowed) {}

    /** A row keeps its id when it moves. */
    public record Row(
            String id, List<Condition> conditions, List<Formula> results, String clause, Bilingual sentence) {}

    public String ruleId(Row row) {
        return id + "/" + row.id();
    }

    /** The place of the input column with that name; negative where there is none. */
    public int inputAt(String name) {
        return placeOf(inputs, name);
    }

    public int outputAt(String name) {
        return placeOf(outputs, name);
    }

    private static int placeOf(List<Column> columns, String name) {
        return columns.stream().map(Column::name).toList().indexOf(name);
    }

    /** Every value that the table reads: its input columns, then the names in its cells. */
    public Set<String> variables() {
        Set<String> names = new LinkedHashSet<>();
        inputs.forEach(column -> names.add(column.name()));
        for (Row row : rows) {
            row.conditions().forEach(condition -> condition.names().forEach(names::add));
            row.results().forEach(formula -> formula.names().forEach(names::add));
        }
        return names;
    }

    public Table withRows(List<Row> changed) {
        return new Table(id, collects, inputs, outputs, List.copyOf(changed), policy);
    }

    /** The same table with another name in place of each, in its headings and in its cells. */
    public Table renamed(UnaryOperator<String> names) {
        UnaryOperator<List<Column>> columns = all -> all.stream()
                .map(column -> new Column(names.apply(column.name()), column.allowed()))
                .toList();
        UnaryOperator<List<Formula>> formulas =
                all -> all.stream().map(formula -> formula.renamed(names)).toList();
        return new Table(
                id,
                collects,
                columns.apply(inputs),
                columns.apply(outputs),
                rows.stream()
                        .map(row -> new Row(
                                row.id(),
                                row.conditions().stream()
                                        .map(condition -> condition.renamed(names))
                                        .toList(),
                                formulas.apply(row.results()),
                                row.clause(),
                                row.sentence()))
                        .toList(),
                new HitPolicy(policy.hit(), formulas.apply(policy.defaults())));
    }

    /** All that the result column of that name can give, its default too; nothing where there is no such column. */
    public List<Formula> resultsFor(String name) {
        int column = outputs.stream().map(Column::name).toList().indexOf(name);
        return column < 0
                ? List.of()
                : Stream.concat(
                                rows.stream().map(Row::results),
                                Stream.of(policy.defaults()).filter(all -> !all.isEmpty()))
                        .map(results -> results.get(column))
                        .toList();
    }
}
