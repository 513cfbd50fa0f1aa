package allot.engine.personal;

import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.plan.Plan;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An own plan's award has all the person's steps as its reason. A page tells only what decided it, a sentence to a line: the
 * outcome, the units, and the tables on the way to them, the nearest first. The other steps are in the person's story.
 */
public final class BriefReasons {
    private BriefReasons() {}

    /** Changes the awards of a worded decision, which are its own copies. */
    public static Decision of(Plan plan, Decision worded) {
        List<String> deciding = deciding(plan, worded);
        for (Award award :
                deciding.isEmpty() ? List.<Award>of() : worded.result().awards()) {
            String brief = steps(deciding, worded, award)
                    .map(TraceStep::message)
                    .distinct()
                    .collect(Collectors.joining("\n"));
            ((ObjectNode) award.json()).put(Award.REASON, brief.isEmpty() ? award.reason() : brief);
        }
        return worded;
    }

    /** The steps that the brief reason tells; none where it is the whole reason. */
    public static List<TraceStep> stepsOf(Plan plan, Decision decision, Award award) {
        return steps(deciding(plan, decision), decision, award).toList();
    }

    private static Stream<TraceStep> steps(List<String> deciding, Decision decision, Award award) {
        List<TraceStep> steps = award.reasonSteps().stream().map(decision::step).toList();
        return deciding.stream()
                .flatMap(key -> steps.stream().filter(step -> step.outputs().has(key)));
    }

    private static List<String> deciding(Plan plan, Decision decision) {
        OwnPlan own = plan.own();
        return own == null ? List.of() : deciding(own.chain(decision.kind()));
    }

    /** The keys of the steps' values, in the order in which they are told. */
    private static List<String> deciding(StepChain chain) {
        List<Step> told = Stream.of(Gives.OUTCOME, Gives.AWARD)
                .flatMap(gives -> chain.giving(gives).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Integer> used =
                told.stream().map(step -> step.slot().index()).collect(Collectors.toCollection(HashSet::new));
        for (int i = chain.steps().size() - 1; i >= 0; i--) {
            Step step = chain.steps().get(i);
            if (used.contains(step.slot().index())) {
                step.uses().forEach(use -> used.add(use.value().slot()));
                if (step.table() != null) {
                    told.add(step);
                }
            }
        }
        return told.stream().map(step -> step.slot().key()).distinct().toList();
    }
}
