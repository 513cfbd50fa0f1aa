package allot.web.decisions;

import allot.engine.decision.TraceStep;
import allot.engine.whynot.FailedCell;
import allot.engine.whynot.RowVerdict;
import allot.engine.whynot.WhyNot;
import allot.plan.Plan;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import allot.web.FactNames;
import allot.web.TableView;
import allot.web.TableView.Cell;
import allot.web.TableView.Line;
import allot.web.messages.DecisionMessages;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A step of a decision. Its table shows the row that fired, and in each other row the cells that failed.
 *
 * @param summary of its clause, the first time that the clause comes up
 * @param own whether it is about one person
 * @param unfolded whether its table is shown without being asked for
 */
record StepView(
        String message,
        String clause,
        String summary,
        boolean own,
        boolean unfolded,
        @Nullable TableView table) {

    /** The steps that concern everyone. The tables that compute a number from a tier are unfolded. */
    static List<StepView> common(ShownDecision decided) {
        return of(decided, step -> step.participant().isEmpty(), step -> true, step -> isTier(decided.plan(), step));
    }

    /** The steps of one person's part. The tables that cost them something are unfolded. */
    static List<StepView> personal(ShownDecision part) {
        Predicate<TraceStep> own = step -> step.participant().isPresent();
        return of(part, step -> true, own, own.and(TraceStep::takesAway));
    }

    private static List<StepView> of(
            ShownDecision decided,
            Predicate<TraceStep> shown,
            Predicate<TraceStep> cited,
            Predicate<TraceStep> telling) {
        List<StepView> steps = new ArrayList<>();
        Set<String> summarised = new HashSet<>();
        Set<String> unfolded = new HashSet<>();
        for (TraceStep step : decided.decision().trace()) {
            if (shown.test(step)) {
                String clause = step.clause();
                TableView table = table(decided, step);
                steps.add(new StepView(
                        FactNames.labelled(step.message(), decided.wording()),
                        clause,
                        cited.test(step) && summarised.add(clause) ? decided.summaryOf(clause) : "",
                        step.participant().isPresent(),
                        table != null && telling.test(step) && unfolded.add(table.id()),
                        table));
            }
        }
        return steps;
    }

    private static boolean isTier(Plan plan, TraceStep step) {
        Table table = plan.table(step.table().orElseThrow());
        boolean ranges = table.rows().stream()
                .flatMap(row -> row.conditions().stream())
                .flatMap(condition -> condition.ranges().stream())
                .anyMatch(range -> range.single().isEmpty());
        boolean computes = table.rows().stream()
                .flatMap(row -> row.results().stream())
                .anyMatch(result -> !(result instanceof Formula.Literal));
        return ranges && computes && !table.collects();
    }

    private static @Nullable TableView table(ShownDecision decided, TraceStep step) {
        List<RowVerdict> verdicts = WhyNot.rows(decided.plan(), step.json());
        if (verdicts.isEmpty()) {
            return null;
        }
        Table table = decided.plan().table(step.table().orElseThrow());
        TableView drawn = TableView.of(decided.plan(), table, decided.wording().language());
        List<Line> lines = new ArrayList<>();
        for (RowVerdict verdict : verdicts) {
            Line line = drawn.rows().get(lines.size());
            boolean own = verdict.rule().equals(step.rule());
            Line marked = own ? fired(decided, table, line, step) : failed(decided, table, line, verdict);
            lines.add(
                    verdict.matches()
                            ? marked.marked(
                                    "fired",
                                    Messages.decision(decided.wording().language())
                                            .stepsFired())
                            : marked);
        }
        return drawn.withRows(lines);
    }

    private static Line fired(ShownDecision decided, Table table, Line line, TraceStep step) {
        return line.withCells(
                withValues(
                        decided,
                        line.conditions(),
                        table.inputs(),
                        step.inputs(),
                        Messages.decision(decided.wording().language())::stepsSeen),
                withValues(decided, line.results(), table.outputs(), step.outputs(), value -> "= " + value));
    }

    /** Each cell with the value that it saw or gave, unless the cell says as much already. */
    private static List<Cell> withValues(
            ShownDecision decided,
            List<Cell> cells,
            List<Table.Column> columns,
            JsonNode values,
            UnaryOperator<String> note) {
        List<Cell> noted = new ArrayList<>();
        for (Table.Column column : columns) {
            Cell cell = cells.get(noted.size());
            String value = decided.wording().value(column.name(), values.path(column.name()));
            boolean plain = !cell.mark().isEmpty() || cell.words().equals(value);
            noted.add(plain ? cell : cell.marked("", note.apply(value)));
        }
        return noted;
    }

    private static Line failed(ShownDecision decided, Table table, Line line, RowVerdict verdict) {
        DecisionMessages words = Messages.decision(decided.wording().language());
        List<String> columns = table.inputs().stream().map(Table.Column::name).toList();
        List<Cell> cells = new ArrayList<>(line.conditions());
        for (FailedCell failed : verdict.failed()) {
            int at = columns.indexOf(failed.column());
            Cell cell = cells.get(at);
            String note = decided.say(failed.needs()).equals(cell.words())
                    ? words.stepsSeen(decided.say(failed.seen()))
                    : words.stepsSeenAndNeeded(decided.say(failed.seen()), decided.say(failed.needs()));
            cells.set(at, cell.marked("failed", note));
        }
        return line.withCells(cells, line.results());
    }
}
