package allot.plan.table;

import allot.base.Bilingual;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A decision table.
 *
 * @param collects whether every matching row applies (DMN's COLLECT), rather than exactly one (UNIQUE)
 */
public record Table(String id, boolean collects, List<Column> inputs, List<Column> outputs, List<Row> rows) {

    /** The vocabulary gives a column's label and type by its name. */
    public record Column(String name, Condition allowed) {}

    /** A row keeps its id when it moves. */
    public record Row(
            String id, List<Condition> conditions, List<Formula> results, String clause, Bilingual sentence) {}

    public String ruleId(Row row) {
        return id + "/" + row.id();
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
        return new Table(id, collects, inputs, outputs, List.copyOf(changed));
    }
}
