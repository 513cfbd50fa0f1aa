package allot.web.decisions;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.decision.Alternative;
import allot.engine.decision.Award;
import allot.engine.decision.Difference;
import allot.engine.decision.UsedReading;
import allot.plan.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The readings that a decision relied on.
 *
 * @param compared whether the case has been decided under each other reading, which takes an evaluation apiece
 * @param participant empty, or the one person whose awards count as changes; only readings that bear on them are kept
 */
record ReadingsView(List<Reading> items, boolean compared, String participant) {

    record Reading(String question, String clause, String reading, List<Other> others) {

        boolean matters() {
            return others.stream().anyMatch(other -> !other.changes().isEmpty());
        }
    }

    /** Another reading. It has no changes where the result stays the same. */
    record Other(String reading, List<ChangedValue> changes, String refusedUnder, boolean refused) {}

    static ReadingsView of(ShownDecision decided, String participant, @Nullable List<Alternative> compared) {
        List<UsedReading> readings = decided.decision().readings();
        List<Alternative> alternatives = compared == null ? List.of() : compared;
        return new ReadingsView(
                readings.stream()
                        .map(reading -> reading(decided, reading, alternatives, participant))
                        .filter(reading -> participant.isEmpty() || reading.matters())
                        .toList(),
                compared != null || readings.isEmpty(),
                participant);
    }

    private static Reading reading(
            ShownDecision decided, UsedReading reading, List<Alternative> alternatives, String participant) {
        String id = reading.id();
        String followed = reading.reading();
        List<Other> others = new ArrayList<>();
        for (String choice :
                Objects.requireNonNull(decided.plan().openPoints().get(id), id).choices()) {
            if (!choice.equals(followed)) {
                Difference difference = alternatives.stream()
                        .filter(each -> each.followed().id().equals(id)
                                && each.otherReading().equals(choice))
                        .map(Alternative::difference)
                        .findFirst()
                        .orElse(new Difference(List.of(), List.of(), null));
                // It may be a colleague whose case the other reading cannot decide.
                Refusal refusal = participant.isEmpty() ? difference.refusal() : null;
                others.add(new Other(
                        decided.choice(choice),
                        changes(decided, difference, participant),
                        refusal == null ? "" : Objects.toString(refusal.clause(), ""),
                        refusal != null));
            }
        }
        return new Reading(
                decided.say(decided.plan().vocabulary().label(id)), reading.clause(), decided.choice(followed), others);
    }

    private static List<ChangedValue> changes(ShownDecision decided, Difference difference, String participant) {
        Wording wording = decided.wording();
        List<ChangedValue> changes = new ArrayList<>();
        if (participant.isEmpty()) {
            difference.values().forEach(change -> changes.addAll(ChangedValue.of(wording, change)));
        }
        for (Difference.AwardChange award : difference.awards()) {
            String who = award.participant();
            if (participant.isEmpty() || participant.equals(who)) {
                changes.add(new ChangedValue(
                        decided.nameOf(who) + ", " + decided.choice(award.pool()),
                        award(decided, award.units(), award.outcome()),
                        award(decided, award.otherUnits(), award.otherOutcome())));
                award.values().forEach(change -> changes.addAll(ChangedValue.of(wording, change)));
            }
        }
        return changes;
    }

    private static String award(ShownDecision decided, long units, String outcome) {
        return outcome.isEmpty()
                ? ChangedValue.ABSENT
                : decided.wording().value(Award.UNITS, Json.value(units)) + " (" + decided.choice(outcome) + ")";
    }
}
