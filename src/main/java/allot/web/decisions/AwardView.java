package allot.web.decisions;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.web.messages.Messages;
import java.util.List;
import java.util.Set;

/** An award in words. Its {@code state} is the key of its outcome, or {@code none}, which the stylesheet colours. */
public record AwardView(
        String participant,
        String name,
        String story,
        String pool,
        String poolTitle,
        String state,
        String outcome,
        String units,
        String counted,
        List<String> clauses,
        String reason,
        List<ValuesView.Pair> values) {

    static List<AwardView> all(ShownDecision decided) {
        return decided.result().awards().stream()
                .map(award -> of(decided, award))
                .toList();
    }

    public static List<AwardView> of(ShownDecision decided, String participant) {
        return decided.result().awardsOf(participant).stream()
                .map(award -> of(decided, award))
                .toList();
    }

    public static AwardView of(ShownDecision decided, Award award) {
        String participant = award.participant();
        String outcome = award.outcome().key();
        // The outcome is the person's standing, which a missed target leaves as it is. Shown so, it would read as a
        // grant.
        boolean none = award.units() == 0
                && Set.of(AwardOutcome.GRANTED, AwardOutcome.PRO_RATA).contains(award.outcome());
        return new AwardView(
                participant,
                decided.nameOf(participant),
                decided.storyOf(participant),
                decided.choice(award.pool()),
                decided.poolTitle(award.pool()),
                none ? "none" : outcome,
                none ? Messages.decision(decided.wording().language()).awardsNoneDue() : decided.choice(outcome),
                decided.wording().value(Award.UNITS, Json.value(award.units())),
                decided.wording().counted(Award.UNITS, Json.value(award.units())),
                award.clauses(),
                award.reason(),
                award.values()
                        .propertyStream()
                        .map(value -> ValuesView.pair(
                                decided.wording(), decided.plan().termOfValue(value.getKey()), value.getValue()))
                        .toList());
    }
}
