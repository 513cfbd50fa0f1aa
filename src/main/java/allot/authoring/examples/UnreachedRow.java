package allot.authoring.examples;

import allot.base.Language;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row of one of a plan's own tables that applies in none of its scenarios. {@code index} is from 0. */
public record UnreachedRow(Table table, int index) {

    public static List<UnreachedRow> in(Plan plan, List<ScenarioRun> runs) {
        Set<String> fired =
                runs.stream().flatMap(run -> run.attempt().fired().stream()).collect(Collectors.toSet());
        return plan.tables().values().stream()
                .filter(table ->
                        !table.id().equals(Plan.READINGS) && plan.pathOf(table).startsWith(plan.id() + "/"))
                .flatMap(table ->
                        IntStream.range(0, table.rows().size()).mapToObj(index -> new UnreachedRow(table, index)))
                .filter(row -> !fired.contains(row.rule()))
                .toList();
    }

    public Table.Row row() {
        return table.rows().get(index);
    }

    public String rule() {
        return table.ruleId(row());
    }

    /** Its conditions, and not its results, which would give the answer away. */
    public String conditions(Plan plan, Language language) {
        TypedCells cells = new TypedCells(plan, table);
        return IntStream.range(0, table.inputs().size())
                .filter(column -> !row().conditions().get(column).isAny())
                .mapToObj(column -> cells.label(column).in(language) + ": "
                        + cells.words(row(), column).in(language))
                .collect(Collectors.joining(" · "));
    }
}
