package allot.plan.table;

import allot.plan.Manifest.RegulationText;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The column by which a table tells the texts of the regulation apart. */
public final class TextColumn {
    public static final String NAME = "text";

    private TextColumn() {}

    /** The text that a new one takes over from: the latest before it that governs one of its periods. */
    public static Optional<String> followed(Collection<RegulationText> texts, RegulationText added) {
        return texts.stream()
                .filter(other -> !other.id().equals(added.id()))
                .max(Comparator.<RegulationText, Boolean>comparing(
                                other -> other.takesEffect().isBefore(added.takesEffect()))
                        .thenComparing(other -> !Collections.disjoint(other.periods(), added.periods()))
                        .thenComparing(RegulationText::takesEffect))
                .map(RegulationText::id);
    }

    /** The text that it takes over from in the cases that have no period. */
    public static Optional<String> latestBefore(Collection<RegulationText> texts, RegulationText added) {
        return followed(texts, new RegulationText(added.id(), added.from(), added.clause(), List.of()));
    }

    /** Whether a table has the same rows under two texts. */
    public static boolean saysAlike(Table table, String one, String other) {
        Function<String, Set<Table.Row>> rows = text -> table.rows().stream()
                .filter(row -> !covered(table, row, List.of(text)).isEmpty())
                .map(row -> with(table, row, "", Condition.ANY))
                .collect(Collectors.toSet());
        return rows.apply(one).equals(rows.apply(other));
    }

    /** The table in which a new text has the rows of an earlier one. */
    public static Table extended(Table table, String earlier, String added) {
        return withCells(
                table,
                cell -> cell.ranges().contains(exactly(earlier))
                        ? new Condition(
                                Stream.concat(cell.ranges().stream(), Stream.of(exactly(added)))
                                        .distinct()
                                        .toList(),
                                cell.negated())
                        : cell);
    }

    /** The table that no longer names a text, and has no row that was for that text alone. */
    public static Table without(Table table, String text) {
        int column = table.inputAt(NAME);
        if (column < 0) {
            return table;
        }
        Table others = table.withRows(table.rows().stream()
                .filter(row -> !row.conditions().get(column).listed().equals(List.of(text)))
                .toList());
        return withCells(others, cell -> {
            List<Condition.Range> left = cell.ranges().stream()
                    .filter(range -> !range.equals(exactly(text)))
                    .toList();
            return left.isEmpty() ? Condition.ANY : new Condition(left, cell.negated());
        });
    }

    /** Those of the texts to which a row applies. */
    public static List<String> covered(Table table, Table.Row row, List<String> texts) {
        int column = table.inputAt(NAME);
        return column < 0 ? texts : covered(row.conditions().get(column), texts);
    }

    public static List<String> covered(Condition cell, List<String> texts) {
        return cell.names().findAny().isPresent()
                ? List.of()
                : texts.stream().filter(text -> cell.holds(text, Map.of())).toList();
    }

    public static boolean mentions(Table table, String text) {
        int column = table.inputAt(NAME);
        return column >= 0
                && table.rows().stream()
                        .anyMatch(row -> row.conditions().get(column).ranges().contains(exactly(text)));
    }

    /** The table with the column, in which every row applies to any text. */
    public static Table added(Table table) {
        return withInputs(
                table,
                Stream.concat(Stream.of(new Table.Column(NAME, Condition.ANY)), table.inputs().stream())
                        .toList(),
                cells -> Stream.concat(Stream.of(Condition.ANY), cells.stream()).toList());
    }

    public static Table dropped(Table table) {
        int column = table.inputAt(NAME);
        return withInputs(table, allBut(table.inputs(), column), cells -> allBut(cells, column));
    }

    public static Condition listing(List<String> texts) {
        return new Condition(texts.stream().map(TextColumn::exactly).toList(), false);
    }

    /** The row under that id, with another cell in this column. */
    public static Table.Row with(Table table, Table.Row row, String id, Condition cell) {
        return new Table.Row(
                id,
                changed(row.conditions(), table.inputAt(NAME), old -> cell),
                row.results(),
                row.clause(),
                row.sentence());
    }

    /** The allowed values are changed as a cell is. */
    private static Table withCells(Table table, UnaryOperator<Condition> change) {
        int column = table.inputAt(NAME);
        return column < 0
                ? table
                : withInputs(
                        table,
                        changed(table.inputs(), column, old -> new Table.Column(NAME, change.apply(old.allowed()))),
                        cells -> changed(cells, column, change));
    }

    private static Table withInputs(Table table, List<Table.Column> inputs, UnaryOperator<List<Condition>> cells) {
        return new Table(
                table.id(),
                table.collects(),
                inputs,
                table.outputs(),
                table.rows().stream()
                        .map(row -> new Table.Row(
                                row.id(), cells.apply(row.conditions()), row.results(), row.clause(), row.sentence()))
                        .toList(),
                table.policy());
    }

    private static <T> List<T> changed(List<T> items, int place, UnaryOperator<T> change) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> i == place ? change.apply(items.get(i)) : items.get(i))
                .toList();
    }

    private static <T> List<T> allBut(List<T> items, int place) {
        return IntStream.range(0, items.size())
                .filter(i -> i != place)
                .mapToObj(items::get)
                .toList();
    }

    private static Condition.Range exactly(String text) {
        return Condition.Range.exactly(new Formula.Literal(text));
    }
}
