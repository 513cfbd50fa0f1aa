package allot.web.register.entering;

import allot.base.Refusal;
import allot.decisions.Decided;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.decision.Warning;
import allot.plan.Format;
import allot.plan.Wording;
import allot.web.FactNames;
import allot.web.decisions.ValuesView;
import allot.web.register.LineView;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one row of a round comes to.
 *
 * @param amounts the money in its result, such as what the person pays
 * @param refusal why it cannot be entered; empty where it can
 * @param decision its id, once it has been entered
 */
record RoundRow(
        int number,
        String participant,
        boolean allowed,
        List<String> why,
        List<LineView> movements,
        List<ValuesView.Pair> amounts,
        String refusal,
        String decision) {

    static RoundRow of(int index, Decided decided, Wording wording, String decision) {
        Decision worded = new Decision(decided.worded(wording.language()));
        List<String> why = Stream.concat(
                        worded.result()
                                .json()
                                .path(Result.OBSTACLES)
                                .valueStream()
                                .map(obstacle ->
                                        obstacle.path(TraceStep.MESSAGE).asText()),
                        worded.warnings().stream().map(Warning::message))
                .toList();
        return new RoundRow(
                index + 1,
                decided.facts().path(Award.PARTICIPANT).asText(),
                worded.result().allowed().orElse(true),
                why,
                worded.moves().movements().stream()
                        .map(movement -> LineView.of(movement, wording))
                        .toList(),
                worded.withValuesSpread(wording.plan())
                        .result()
                        .json()
                        .propertyStream()
                        .filter(value -> wording.plan().vocabulary().format(value.getKey()) == Format.MONEY
                                && !value.getValue().isNull())
                        .map(value -> ValuesView.pair(wording, value.getKey(), value.getValue()))
                        .toList(),
                "",
                decision);
    }

    static RoundRow refused(int index, JsonNode facts, Refusal refusal, Wording wording) {
        String why = refusal.faults().isEmpty()
                ? refusal.detail().in(wording.language())
                : refusal.faults().stream()
                        .map(fault -> place(fault.pointer(), wording)
                                + fault.message().in(wording.language()))
                        .collect(Collectors.joining(" "));
        return new RoundRow(
                index + 1,
                facts.path(Award.PARTICIPANT).asText(),
                false,
                List.of(),
                List.of(),
                List.of(),
                FactNames.labelled(why, wording),
                "");
    }

    private static String place(String pointer, Wording wording) {
        return pointer.isEmpty()
                ? ""
                : wording.plan()
                                .vocabulary()
                                .label(pointer.substring(pointer.lastIndexOf('/') + 1))
                                .in(wording.language())
                        + ": ";
    }
}
