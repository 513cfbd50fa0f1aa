package allot.engine.whynot;

import allot.base.Bilingual;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.engine.steps.TracedFrame;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Word;
import allot.plan.formula.steps.CompiledCondition;
import allot.plan.formula.steps.Frame;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.values.Incomputable;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Why the other rows of an own plan's tables did not apply. */
record OwnRows(Plan plan, OwnPlan own) {
    /** The cells of a row that fail on the values which a trace step recorded. */
    List<FailedCell> failed(Table table, int row, JsonNode inputs) {
        for (StepChain chain : own.chains().values()) {
            for (TableUse use : chain.tables()) {
                if (use.table().id().equals(table.id())) {
                    Frame frame = new TracedFrame(own, chain, inputs);
                    return IntStream.range(0, table.inputs().size())
                            .filter(column -> !holds(use.conditions().get(row).get(column), frame))
                            .mapToObj(column -> cell(
                                    table.inputs().get(column).name(),
                                    table.rows().get(row).conditions().get(column),
                                    inputs))
                            .toList();
                }
            }
        }
        return List.of();
    }

    /** The rows about one person that give no units, or another outcome than granted, and did not apply to this one. */
    List<Forfeiture> forfeitures(Decision decision, String participant) {
        StepChain chain = own.chain(decision.kind());
        List<TraceStep> steps = decision.trace().stream()
                .filter(step -> step.participant().equals(Optional.of(participant)))
                .toList();
        Set<String> fired =
                steps.stream().flatMap(step -> step.rules().stream()).collect(Collectors.toSet());
        Map<String, Forfeiture> found = new LinkedHashMap<>();
        for (Step step : chain.steps()) {
            Table table = step.table() == null || !chain.isPersonal(step.slot())
                    ? null
                    : step.table().table();
            for (int row = 0; table != null && row < table.rows().size(); row++) {
                String rule = table.ruleId(table.rows().get(row));
                if (takesAway(step, step.results().get(row).formula()) && !fired.contains(rule)) {
                    int index = row;
                    List<FailedCell> failed = steps.stream()
                            .filter(each -> each.table().equals(Optional.of(table.id())))
                            .findFirst()
                            .map(each -> failed(table, index, each.inputs()))
                            .orElse(List.of());
                    String clause = own.tellings(chain, step).each().get(row).clause();
                    found.putIfAbsent(
                            rule,
                            new Forfeiture(
                                    rule,
                                    "dmn",
                                    clause,
                                    Optional.ofNullable(plan.clauses().get(clause))
                                            .map(Clause::summary)
                                            .orElse(new Bilingual("", "")),
                                    failed.isEmpty() ? Forfeitures.UNMET : FailedCell.sentences(failed),
                                    failed));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean takesAway(Step step, Formula cell) {
        Object value = LiteralReader.valueOf(cell).orElse(null);
        return value instanceof BigDecimal number
                ? number.signum() == 0
                : value instanceof String outcome
                        && step.gives().contains(Gives.OUTCOME)
                        && !AwardOutcome.GRANTED.key().equals(Word.of(outcome).key());
    }

    /** A bound that cannot be worked out was never reached when the row was tested. */
    private static boolean holds(CompiledCondition condition, Frame frame) {
        try {
            return condition.holds(frame);
        } catch (Incomputable e) {
            return false;
        }
    }

    private FailedCell cell(String column, Condition condition, JsonNode inputs) {
        return FailedCell.of(
                plan,
                column,
                inputs.path(column),
                Bilingual.in(language -> new CellWords(plan, language).condition(column, condition)
                        + condition
                                .names()
                                .distinct()
                                .map(name ->
                                        ", " + plan.vocabulary().label(name).in(language) + ": "
                                                + FailedCell.inWords(plan, name, inputs.path(name))
                                                        .in(language))
                                .collect(Collectors.joining())));
    }
}
