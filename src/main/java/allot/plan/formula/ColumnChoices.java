package allot.plan.formula;

import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.own.OwnPlan;
import allot.plan.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** The values that a column offers to choose from. */
final class ColumnChoices {
    /** The column that holds the text of the regulation. */
    static final String TEXT = "text";

    private ColumnChoices() {}

    /** None for numbers and days. A column with no allowed values offers those that its rows hold. */
    static List<Object> of(Plan plan, Table table, Table.Column column) {
        Format format = plan.vocabulary().format(column.name());
        if (format == Format.FLAG) {
            return List.of(true, false);
        }
        if (!format.typeRef().equals("string")) {
            return List.of();
        }
        if (column.name().equals(TEXT)) {
            return plan.manifest().texts().stream()
                    .<Object>map(Manifest.RegulationText::id)
                    .toList();
        }
        OwnPlan own = plan.own();
        if (own != null && !table.id().equals(Plan.READINGS)) {
            return List.copyOf(own.glossary().ofTable(table.id()).choices(column.name()));
        }
        if (!column.allowed().isAny()) {
            return column.allowed().listed();
        }
        int input = table.inputs().indexOf(column);
        int output = table.outputs().indexOf(column);
        Stream<Object> held = table.rows().stream()
                .flatMap(row -> Stream.concat(
                        input < 0 ? Stream.empty() : row.conditions().get(input).bounds(),
                        output < 0 ? Stream.empty() : Stream.of(row.results().get(output))))
                .filter(Formula.Literal.class::isInstance)
                .map(literal -> ((Formula.Literal) literal).value());
        Stream<String> readings = plan.openPoints().entrySet().stream()
                .filter(point ->
                        point.getKey().equals(column.name()) || (table.id().equals(Plan.READINGS) && output >= 0))
                .flatMap(point -> point.getValue().choices().stream());
        return Stream.concat(held, readings).distinct().toList();
    }
}
