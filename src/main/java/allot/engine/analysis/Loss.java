package allot.engine.analysis;

import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.plan.Plan;
import allot.plan.own.Gives;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/**
 * An award that one clause denied, cut or held, as the decision's own steps tell it.
 *
 * @param units how many it took; empty where the rules never worked out what the person would have had
 */
public record Loss(Award award, OptionalLong units) {

    /** {@code cited} says whether a clause's id is that of the clause in question. */
    public static List<Loss> under(Plan plan, Decision decision, Predicate<String> cited) {
        Optional<String> outcome = Optional.ofNullable(plan.own())
                .flatMap(own -> own.chain(decision.kind()).giving(Gives.OUTCOME))
                .map(step -> step.slot().key());
        List<Loss> losses = new ArrayList<>();
        for (Award award : decision.result().awards()) {
            List<TraceStep> reason =
                    award.reasonSteps().stream().map(decision::step).toList();
            List<TraceStep> citing = reason.stream()
                    .filter(step -> step.clauses().anyMatch(cited))
                    .toList();
            boolean decides = citing.stream()
                    .anyMatch(step -> step.takesAway()
                            || outcome.filter(step.outputs()::has).isPresent());
            if (decides && award.outcome() != AwardOutcome.GRANTED) {
                losses.add(new Loss(award, taken(award, reason)));
            } else {
                OptionalLong capped = difference(citing, "uncapped");
                capped.ifPresent(units -> losses.add(new Loss(award, capped)));
            }
        }
        return losses;
    }

    private static OptionalLong taken(Award award, List<TraceStep> reason) {
        return switch (award.outcome()) {
            case DENIED -> difference(reason, "forfeited");
            case PRO_RATA -> difference(reason, "share");
            case SUSPENDED -> OptionalLong.of(award.units());
            case GRANTED -> OptionalLong.empty();
        };
    }

    /** Between the units that the common rules give in a step, and the value of that name from which they started. */
    private static OptionalLong difference(List<TraceStep> steps, String before) {
        return steps.stream()
                .filter(step -> step.source().equals("drl") && step.outputs().has(Award.UNITS))
                .filter(step -> !step.value(before).isMissingNode())
                .mapToLong(step -> new BigDecimal(step.value(before).asText()).longValue()
                        - step.outputs().path(Award.UNITS).asLong())
                .max();
    }
}
