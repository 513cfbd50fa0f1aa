package allot.authoring.merge;

import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives three states of a table the same columns, so that their cells can be compared. */
final class ColumnAlignment {
    /** Stands in a result column that a side lacks. No cell can hold it. */
    static final Formula NO_RESULT = new Formula.Literal("\0");

    private ColumnAlignment() {}

    /** A condition that a side lacks is "any" there. Empty where one side removed a column in which the other has worked. */
    static Optional<Sides<Table>> of(Sides<Table> tables) {
        Sides<List<String>> inputs = tables.map(table -> names(table.inputs()));
        Sides<List<String>> outputs = tables.map(table -> names(table.outputs()));
        List<String> keptInputs = ListMerge.members(inputs);
        List<String> keptOutputs = ListMerge.members(outputs);
        List<String> goneInputs = ListMerge.all(inputs).stream()
                .filter(name -> !keptInputs.contains(name))
                .toList();
        List<String> goneOutputs = ListMerge.all(outputs).stream()
                .filter(name -> !keptOutputs.contains(name))
                .toList();
        Table was = Objects.requireNonNull(tables.was());
        boolean losesWork = tables.present().stream()
                .anyMatch(side -> goneInputs.stream()
                                .anyMatch(
                                        name -> side.inputAt(name) >= 0 && differs(was, side, List.of(name), List.of()))
                        || goneOutputs.stream()
                                .anyMatch(name ->
                                        side.outputAt(name) >= 0 && differs(was, side, List.of(), List.of(name))));
        boolean hasDefaults = tables.present().stream()
                .anyMatch(side ->
                        side.policy().isStandard() && !names(side.outputs()).equals(keptOutputs));
        return losesWork || hasDefaults || keptOutputs.isEmpty()
                ? Optional.empty()
                : Optional.of(tables.map(table -> projected(table, keptInputs, keptOutputs)));
    }

    private static boolean differs(Table was, Table side, List<String> inputs, List<String> outputs) {
        Function<Table, Set<List<Object>>> cells = table -> projected(table, inputs, outputs).rows().stream()
                .map(row -> List.<Object>of(row.id(), row.conditions(), row.results()))
                .collect(Collectors.toSet());
        return !cells.apply(was).containsAll(cells.apply(side));
    }

    private static Table projected(Table table, List<String> inputs, List<String> outputs) {
        List<Integer> conditions = inputs.stream().map(table::inputAt).toList();
        List<Integer> results = outputs.stream().map(table::outputAt).toList();
        return new Table(
                table.id(),
                table.collects(),
                columns(table.inputs(), inputs),
                columns(table.outputs(), outputs),
                table.rows().stream()
                        .map(row -> new Table.Row(
                                row.id(),
                                conditions.stream()
                                        .map(at -> at < 0
                                                ? Condition.ANY
                                                : row.conditions().get(at))
                                        .toList(),
                                results.stream()
                                        .map(at -> at < 0
                                                ? NO_RESULT
                                                : row.results().get(at))
                                        .toList(),
                                row.clause(),
                                row.sentence()))
                        .toList(),
                table.policy());
    }

    private static List<Table.Column> columns(List<Table.Column> own, List<String> names) {
        return names.stream()
                .map(name -> own.stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElse(new Table.Column(name, Condition.ANY)))
                .toList();
    }

    private static List<String> names(List<Table.Column> columns) {
        return columns.stream().map(Table.Column::name).toList();
    }
}
