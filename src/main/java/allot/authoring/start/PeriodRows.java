package allot.authoring.start;

import allot.files.tables.TypedTable;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.own.Glossary;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a plan's tables that name one period, its year or one of its series. */
public final class PeriodRows {
    private final Plan plan;
    private final Set<String> names = new HashSet<>();

    public PeriodRows(Plan plan, String period) {
        this.plan = plan;
        names.add(period);
        names.addAll(PlanSeries.ofPeriod(plan, period));
    }

    /** Without the readings and the common ones. */
    public static Stream<Table> ownTables(Plan plan) {
        return plan.tables().values().stream()
                .filter(table -> plan.pathOf(table).startsWith(plan.id() + "/tables/"));
    }

    /** The tables that have such a row. */
    public List<Table> tables() {
        return ownTables(plan)
                .filter(table -> table.rows().stream().anyMatch(row -> isAbout(table, row)))
                .toList();
    }

    private boolean isAbout(Table table, Table.Row row) {
        return IntStream.range(0, table.inputs().size())
                .anyMatch(
                        at -> row.conditions().get(at).ranges().stream().anyMatch(range -> isAbout(table, at, range)));
    }

    /** A row about the last period alone is copied for the next. One that it shares with others takes the next one in. */
    Table longer(Table table, Renewal renewal) {
        Set<String> ids = table.rows().stream().map(Table.Row::id).collect(Collectors.toSet());
        List<Table.Row> rows = new ArrayList<>();
        List<Table.Row> added = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<Condition> wider = new ArrayList<>();
            List<Condition> moved = new ArrayList<>(row.conditions());
            for (int at = 0; at < table.inputs().size(); at++) {
                Condition cell = row.conditions().get(at);
                List<Range> more = following(table, at, cell, renewal);
                wider.add(with(cell, more));
                if (!cell.negated()
                        && !more.isEmpty()
                        && more.size() == cell.ranges().size()) {
                    moved.set(at, new Condition(more, false));
                }
            }
            boolean shared = moved.equals(row.conditions());
            rows.add(shared ? new Table.Row(row.id(), wider, row.results(), row.clause(), row.sentence()) : row);
            if (!shared) {
                Table.Row copy = new Table.Row("", moved, results(table, row, renewal), row.clause(), row.sentence());
                String id = TypedTable.newId(copy, ids);
                ids.add(id);
                added.add(new Table.Row(id, moved, copy.results(), row.clause(), renewal.words(row.sentence())));
            }
        }
        rows.addAll(added);
        List<Table.Column> inputs = IntStream.range(0, table.inputs().size())
                .mapToObj(at -> {
                    Table.Column column = table.inputs().get(at);
                    return new Table.Column(
                            column.name(), with(column.allowed(), following(table, at, column.allowed(), renewal)));
                })
                .toList();
        List<Table.Column> outputs = table.outputs().stream()
                .map(column -> new Table.Column(
                        column.name(),
                        with(
                                column.allowed(),
                                column.allowed().listed().stream()
                                        .filter(renewal::names)
                                        .map(value -> Range.exactly(
                                                renewal.formula(new Formula.Literal(value), Format.CHOICE)))
                                        .toList())))
                .toList();
        return new Table(table.id(), table.collects(), inputs, outputs, List.copyOf(rows), table.policy());
    }

    /** A result that every period has, such as the programme's first year, stays. */
    private List<Formula> results(Table table, Table.Row row, Renewal renewal) {
        return IntStream.range(0, table.outputs().size())
                .mapToObj(at -> {
                    Formula result = row.results().get(at);
                    boolean common = table.rows().size() > 1
                            && table.rows().stream()
                                    .allMatch(other -> other.results().get(at).equals(result));
                    return common
                            ? result
                            : renewal.formula(
                                    result,
                                    plan.vocabulary()
                                            .format(table.outputs().get(at).name()));
                })
                .toList();
    }

    /** What stands to the next period as the cell's values stand to the last. */
    private List<Range> following(Table table, int column, Condition cell, Renewal renewal) {
        Format format = plan.vocabulary().format(table.inputs().get(column).name());
        return cell.ranges().stream()
                .filter(range -> isAbout(table, column, range))
                .map(range -> renewal.range(range, format))
                .filter(range -> !cell.ranges().contains(range))
                .toList();
    }

    private boolean isAbout(Table table, int column, Range range) {
        String name = table.inputs().get(column).name();
        return !name.equals(Glossary.TEXT)
                && Set.of(Format.CHOICE, Format.TEXT, Format.YEAR)
                        .contains(plan.vocabulary().format(name))
                && range.single().orElse(null) instanceof Formula.Literal literal
                && names.contains(literal.value().toString());
    }

    private static Condition with(Condition cell, List<Range> more) {
        return new Condition(
                Stream.concat(cell.ranges().stream(), more.stream()).toList(), cell.negated());
    }
}
