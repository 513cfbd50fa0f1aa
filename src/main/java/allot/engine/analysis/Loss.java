package allot.engine.analysis;

import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Decision;
import allot.engine.decision.Effect;
import allot.engine.decision.TraceStep;
import allot.engine.source.DrlSource;
import allot.plan.own.Gives;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An award that one clause denied, cut or held, as the decision's own steps tell it.
 *
 * @param units how many it took; empty where the rules never worked out what the person would have had
 */
public record Loss(Award award, OptionalLong units) {

    /** {@code cited} says whether a clause's id is that of the clause in question. */
    public static List<Loss> under(Rulebook book, Decision decision, Predicate<String> cited) {
        Map<String, Set<Effect>> ofRules = effectsOfRules(book, decision);
        Optional<String> outcome = Optional.ofNullable(book.plan().own())
                .flatMap(own -> own.chain(decision.kind()).giving(Gives.OUTCOME))
                .map(step -> step.slot().key());
        List<Loss> losses = new ArrayList<>();
        for (Award award : decision.result().awards()) {
            List<TraceStep> reason =
                    award.reasonSteps().stream().map(decision::step).toList();
            List<TraceStep> citing = reason.stream()
                    .filter(step -> step.clauses().stream().anyMatch(cited))
                    .toList();
            Set<Effect> effects = EnumSet.noneOf(Effect.class);
            for (TraceStep step : citing) {
                step.effect().ifPresent(effects::add);
                effects.addAll(ofRules.getOrDefault(step.rule(), Set.of()));
                outcome.filter(step.outputs()::has)
                        .flatMap(key -> Effect.of(award.outcome().key()))
                        .ifPresent(effects::add);
            }
            of(award, effects, reason, difference(citing, "uncapped", "limit")).ifPresent(losses::add);
        }
        return losses;
    }

    /** A denial takes all, so another clause's cut or hold then takes nothing. */
    private static Optional<Loss> of(Award award, Set<Effect> effects, List<TraceStep> reason, OptionalLong capped) {
        if (award.outcome() == AwardOutcome.DENIED) {
            return effects.contains(Effect.DENIED) || effects.contains(Effect.CANCELLED)
                    ? Optional.of(new Loss(award, difference(reason, "forfeited", "forfeited")))
                    : Optional.empty();
        }
        if (award.outcome() == AwardOutcome.SUSPENDED && effects.contains(Effect.SUSPENDED)) {
            return Optional.of(new Loss(award, OptionalLong.of(award.units())));
        }
        if (award.outcome() != AwardOutcome.GRANTED && effects.contains(Effect.PRO_RATA)) {
            return Optional.of(new Loss(award, difference(reason, "share", "served")));
        }
        return capped.isPresent() ? Optional.of(new Loss(award, capped)) : Optional.empty();
    }

    /** A row states its effect on the trace. A DRL rule may state it only in the finding that it makes. */
    private static Map<String, Set<Effect>> effectsOfRules(Rulebook book, Decision decision) {
        return DrlSource.of(book, book.plan().kind(decision.kind())).rules().stream()
                .collect(Collectors.toMap(
                        rule -> rule.info().id(),
                        rule -> Stream.of(Effect.values())
                                .filter(effect -> rule.making("Finding").stream()
                                        .anyMatch(call -> rule.passes(call, effect.key())))
                                .collect(Collectors.toSet())));
    }

    /** Between a value and the units that a common rule makes of it. The rule is known by one of its inputs. */
    private static OptionalLong difference(List<TraceStep> steps, String before, String input) {
        return steps.stream()
                .filter(step -> step.source().equals("drl") && step.inputs().has(input))
                .filter(step ->
                        step.outputs().has(Award.UNITS) && !step.value(before).isMissingNode())
                .mapToLong(step -> new BigDecimal(step.value(before).asText()).longValue()
                        - step.outputs().path(Award.UNITS).asLong())
                .max();
    }
}
