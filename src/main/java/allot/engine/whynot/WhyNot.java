package allot.engine.whynot;

import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Decision;
import allot.plan.Plan;
import allot.plan.own.OwnPlan;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Why a row or a forfeiture rule did not fire. */
public final class WhyNot {
    private WhyNot() {}

    /** Every row of the table that a trace step consulted, in the table's order; none for a step of a DRL rule. */
    public static List<RowVerdict> rows(Plan plan, JsonNode step) {
        if (!step.path("source").asText().equals("dmn")) {
            return List.of();
        }
        Table table = plan.table(tableOf(step));
        RowCells cells = new RowCells(plan, table);
        OwnPlan own = plan.own();
        List<RowVerdict> verdicts = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<FailedCell> failed = own == null || table.id().equals(Plan.READINGS)
                    ? cells.failed(row, step.path("inputs"))
                    : new OwnRows(plan, own).failed(table, verdicts.size(), step.path("inputs"));
            verdicts.add(new RowVerdict(table.ruleId(row), row.clause(), failed.isEmpty(), failed));
        }
        return verdicts;
    }

    /**
     * The rules and rows that can deny, cut or hold an award and did not apply to this person, in firing order.
     *
     * @throws Refusal where the decision is not about this person
     */
    public static List<Forfeiture> forfeitures(Rulebook book, JsonNode facts, JsonNode decision, String participant) {
        People.require(facts, decision, participant);
        OwnPlan own = book.plan().own();
        return own == null
                ? new Forfeitures(book, facts, decision, participant).notApplied()
                : new OwnRows(book.plan(), own).forfeitures(new Decision(decision), participant);
    }

    /** The id of the table that a step's row belongs to. */
    public static String tableOf(JsonNode step) {
        String rule = step.path("rule").asText();
        return rule.substring(0, rule.indexOf('/'));
    }
}
