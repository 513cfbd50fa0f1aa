package allot.engine.choices;

import allot.engine.source.DrlFile;
import allot.engine.source.JavaBlock;
import allot.plan.Plan;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** What the columns can hold in the tables that a kind's DRL names. */
final class TableChoices {
    private final Plan plan;
    private final List<Table> tables;

    TableChoices(Plan plan, List<DrlFile> files) {
        this.plan = plan;
        Stream<String> ofSteps = Stream.ofNullable(plan.manifest().steps()).flatMap(steps -> steps.values().stream());
        Stream<String> named = files.stream().flatMap(DrlFile::blocks).flatMap(JavaBlock::strings);
        this.tables = plan.own() != null
                ? List.of()
                : among(Stream.concat(ofSteps, named)).toList();
    }

    /** A row may have come from any of the tables, but one of its inputs is read only where its table is named. */
    Choices ofRow(String column, JavaBlock reader) {
        Choices inputs = Choices.anyOf(among(reader.strings())
                .filter(table -> table.inputAt(column) >= 0 && table.outputAt(column) < 0)
                .map(table -> Choices.limitedTo(listed(table.inputs().get(table.inputAt(column))))));
        Choices found = results(column).or(inputs);
        return Choices.limitedTo(found.texts());
    }

    Choices results(String column) {
        return Choices.anyOf(
                tables.stream().filter(table -> table.outputAt(column) >= 0).map(table -> results(table, column)));
    }

    /** The values that the column allows come first: they stay the same when a cell is edited. */
    private static Choices results(Table table, String column) {
        List<String> allowed = listed(table.outputs().get(table.outputAt(column)));
        return !allowed.isEmpty()
                ? Choices.of(allowed)
                : Choices.anyOf(table.resultsFor(column).stream()
                        .map(cell -> cell instanceof Formula.Literal literal
                                ? Choices.of(List.of(literal.value().toString()))
                                : Choices.ANY));
    }

    private static List<String> listed(Table.Column column) {
        return column.allowed().listed().stream().map(Object::toString).toList();
    }

    private Stream<Table> among(Stream<String> strings) {
        return strings.distinct().flatMap(id -> Stream.ofNullable(plan.tables().get(id)));
    }
}
