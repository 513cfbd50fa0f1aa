package allot.engine.check;

import allot.plan.Plan;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import java.util.List;

/** The gaps and overlaps of an own plan's tables, also while other parts of the plan have faults. */
public final class TableCoverage {
    private TableCoverage() {}

    /** Nothing while the table's own conditions have a fault. */
    public static List<PlanFinding> of(Plan plan, OwnPlan own, StepChain chain, TableUse use) {
        Table table = use.table();
        boolean readable = own.faults().keySet().stream()
                .noneMatch(place -> place.sheet().equals(table.id()) && table.inputAt(place.column()) >= 0);
        return readable ? new OwnTableChecks(plan, chain, use).findings() : List.of();
    }
}
