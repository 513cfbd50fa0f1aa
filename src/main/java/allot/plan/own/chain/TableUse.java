package allot.plan.own.chain;

import allot.plan.formula.steps.CompiledCondition;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.Frame;
import allot.plan.table.Table;
import java.util.List;

/**
 * A table as the steps for one pair of lists consult it. They share the choice of the row, and one place on the trace.
 *
 * @param conditions by row and column
 * @param uses what the conditions mention
 * @param slots the steps that it gives, in their order
 * @param work how much it costs to test every row
 */
public record TableUse(
        int index,
        Table table,
        List<Integer> lists,
        List<List<CompiledCondition>> conditions,
        List<FormulaCompiler.Use> uses,
        List<Slot> slots,
        int work) {
    public boolean matches(int row, Frame frame) {
        for (CompiledCondition condition : conditions.get(row)) {
            if (!condition.holds(frame)) {
                return false;
            }
        }
        return true;
    }
}
