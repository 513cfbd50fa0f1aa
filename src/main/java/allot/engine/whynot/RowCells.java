package allot.engine.whynot;

import allot.base.Json;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tests the cells of a row one by one, since the engine reports only the rows that match. */
record RowCells(Plan plan, Table table) {
    /** The cells that fail, among those whose values are all in {@code values}. */
    List<FailedCell> failed(Table.Row row, JsonNode values) {
        List<FailedCell> failed = new ArrayList<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            String column = table.inputs().get(i).name();
            Condition cell = row.conditions().get(i);
            if (values.has(column) && cell.names().allMatch(values::has)) {
                Condition filled = filled(cell, values);
                if (!filled.holds(typed(column, values), Map.of())) {
                    failed.add(FailedCell.of(plan, column, values.path(column), filled));
                }
            }
        }
        return failed;
    }

    /** The cells that ask something of one of these facts, which were not given. */
    List<FailedCell> asking(Table.Row row, Set<String> absent) {
        List<FailedCell> failed = new ArrayList<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            String column = table.inputs().get(i).name();
            Condition cell = row.conditions().get(i);
            if (absent.contains(column) && !cell.isAny()) {
                failed.add(FailedCell.of(plan, column, Json.object().missingNode(), cell));
            }
        }
        return failed;
    }

    private Condition filled(Condition cell, JsonNode values) {
        return new Condition(
                cell.ranges().stream()
                        .map(range -> new Range(filled(range.from(), values), filled(range.to(), values)))
                        .toList(),
                cell.negated());
    }

    private @Nullable Bound filled(@Nullable Bound bound, JsonNode values) {
        return bound != null && bound.value() instanceof Formula.Name name
                ? new Bound(new Formula.Literal(typed(name.name(), values)), bound.included())
                : bound;
    }

    private Object typed(String name, JsonNode values) {
        JsonNode value = values.path(name);
        return switch (plan.vocabulary().format(name)) {
            case MONEY, PERCENT, NUMBER, COUNT, YEAR -> new BigDecimal(value.asText());
            case DAY -> LocalDate.parse(value.asText());
            case FLAG -> value.asBoolean();
            case CHOICE, TEXT -> value.asText();
        };
    }
}
