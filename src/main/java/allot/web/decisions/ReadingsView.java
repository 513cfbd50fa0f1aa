package allot.web.decisions;

import allot.base.Json;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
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
            return others.stream()
                    .anyMatch(other -> other.refused() || !other.changes().isEmpty());
        }
    }

    /** Another reading. It has no changes where the result stays the same. */
    record Other(String reading, List<ChangedValue> changes, String refusedUnder, boolean refused) {}

    static ReadingsView of(ShownDecision decided, String participant, @Nullable ArrayNode compared) {
        JsonNode readings = decided.decision().path("readings");
        ArrayNode alternatives = compared == null ? Json.array() : compared;
        return new ReadingsView(
                readings.valueStream()
                        .map(reading -> reading(decided, reading, alternatives, participant))
                        .filter(reading -> participant.isEmpty() || reading.matters())
                        .toList(),
                compared != null || readings.isEmpty(),
                participant);
    }

    private static Reading reading(
            ShownDecision decided, JsonNode reading, ArrayNode alternatives, String participant) {
        String id = reading.path("id").asText();
        String followed = reading.path("reading").asText();
        List<Other> others = new ArrayList<>();
        for (String choice :
                Objects.requireNonNull(decided.plan().openPoints().get(id), id).choices()) {
            if (!choice.equals(followed)) {
                JsonNode alternative = alternatives
                        .valueStream()
                        .filter(each -> each.path("id").asText().equals(id)
                                && each.path("otherReading").asText().equals(choice))
                        .findFirst()
                        .orElseGet(Json::object);
                others.add(new Other(
                        decided.choice(choice),
                        changes(decided, alternative, participant),
                        alternative.path("refused").path("clause").asText(""),
                        alternative.has("refused")));
            }
        }
        return new Reading(
                decided.say(decided.plan().vocabulary().label(id)),
                reading.path("clause").asText(),
                decided.choice(followed),
                others);
    }

    private static List<ChangedValue> changes(ShownDecision decided, JsonNode alternative, String participant) {
        Wording wording = decided.wording();
        List<ChangedValue> changes = new ArrayList<>();
        if (participant.isEmpty()) {
            for (JsonNode change : alternative.path("values")) {
                String name = change.path("name").asText();
                changes.addAll(ChangedValue.between(
                        wording,
                        Json.object().set(name, change.path("value")),
                        Json.object().set(name, change.path("otherValue"))));
            }
        }
        for (JsonNode award : alternative.path("awards")) {
            String who = award.path("participant").asText();
            if (participant.isEmpty() || participant.equals(who)) {
                changes.add(new ChangedValue(
                        decided.nameOf(who) + ", "
                                + decided.choice(award.path("pool").asText()),
                        award(decided, award.path("units"), award.path("outcome")),
                        award(decided, award.path("otherUnits"), award.path("otherOutcome"))));
            }
        }
        return changes;
    }

    private static String award(ShownDecision decided, JsonNode units, JsonNode outcome) {
        return outcome.asText().isEmpty()
                ? ChangedValue.ABSENT
                : decided.wording().value("units", units) + " (" + decided.choice(outcome.asText()) + ")";
    }
}
