package allot.plan.formula.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of several steps as one, which is what a standard DMN table with several outputs gives. */
public record Several(List<String> keys, List<@Nullable Object> values) {
    /** One output of each row that applies, under a hit policy that gives a list. */
    public record Column(String table, List<@Nullable Object> values) {}

    /** Null where none is given. The columns of one table become one list, with an item for each row. */
    static @Nullable Object of(List<String> keys, List<@Nullable Object> values) {
        if (values.stream().allMatch(Objects::isNull)) {
            return null;
        }
        List<Column> columns = values.stream()
                .filter(Column.class::isInstance)
                .map(Column.class::cast)
                .toList();
        if (columns.size() < values.size()
                || columns.stream().map(Column::table).distinct().count() > 1) {
            return new Several(keys, values);
        }
        List<@Nullable Object> rows = new ArrayList<>();
        for (int row = 0; row < columns.get(0).values().size(); row++) {
            List<@Nullable Object> cells = new ArrayList<>();
            for (Column column : columns) {
                cells.add(column.values().get(row));
            }
            rows.add(new Several(keys, cells));
        }
        return new Column("", rows);
    }
}
