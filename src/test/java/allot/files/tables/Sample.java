package allot.files.tables;

import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import allot.testing.Rules;
import java.util.List;
import java.util.stream.Stream;

/** An invented table with a column of each sort, and the plans whose real tables are tried. */
final class Sample {
    static final Plan PLAN = Plan.of(Rules.edited(
            Rules.fourthPlan(),
            Rules.FOURTH_PLAN + "/vocabulary.yaml",
            "names: {}",
            "names: {reached: {en: Share of the target, pl: Realizacja celu, as: percent}}"));

    private static final List<Table.Column> COLUMNS = Stream.of(
                    "reached", "netProfit", "size", "exitOn", "exitGround", "provisional")
            .map(name -> new Table.Column(name, Condition.ANY))
            .toList();
    static final TypedCells CELLS = new TypedCells(PLAN, new Table("sample", false, COLUMNS, COLUMNS, List.of()));

    private Sample() {}

    static Table.Column column(String name) {
        return new Table.Column(name, Condition.ANY);
    }

    static Stream<Plan> plans() {
        return Stream.concat(
                Stream.of(Plan.of(Rules.fourthPlan())), Rules.all().stream().map(book -> book.plan()));
    }
}
