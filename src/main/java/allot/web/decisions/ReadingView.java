package allot.web.decisions;

import allot.base.Json;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A reading that a decision relied on, with what each other reading would give. */
record ReadingView(String question, String clause, String reading, List<Other> others) {

    /** Another reading. It has no changes where the result stays the same. */
    record Other(String reading, List<Change> changes, String refusedUnder, boolean refused) {}

    /** With a participant, only that person's awards count as changes. */
    static List<ReadingView> of(Case decided, Optional<String> participant) {
        ArrayNode alternatives = decided.book().alternatives(decided.decision(), decided.facts());
        List<ReadingView> readings = new ArrayList<>();
        for (JsonNode reading : decided.decision().path("readings")) {
            readings.add(new ReadingView(
                    decided.say(
                            decided.plan().vocabulary().label(reading.path("id").asText())),
                    reading.path("clause").asText(),
                    decided.choice(reading.path("reading").asText()),
                    alternatives
                            .valueStream()
                            .filter(other -> other.path("id").equals(reading.path("id")))
                            .map(other -> other(decided, other, participant))
                            .toList()));
        }
        return readings;
    }

    public boolean matters() {
        return others.stream()
                .anyMatch(other -> other.refused() || !other.changes().isEmpty());
    }

    private static Other other(Case decided, JsonNode alternative, Optional<String> participant) {
        Wording wording = decided.wording();
        List<Change> changes = new ArrayList<>();
        if (participant.isEmpty()) {
            for (JsonNode change : alternative.path("values")) {
                String name = change.path("name").asText();
                changes.addAll(Change.between(
                        wording,
                        Json.object().set(name, change.path("value")),
                        Json.object().set(name, change.path("otherValue"))));
            }
        }
        for (JsonNode award : alternative.path("awards")) {
            String who = award.path("participant").asText();
            if (participant.orElse(who).equals(who)) {
                changes.add(new Change(
                        decided.nameOf(who) + ", "
                                + decided.choice(award.path("pool").asText()),
                        award(decided, award.path("units"), award.path("outcome")),
                        award(decided, award.path("otherUnits"), award.path("otherOutcome"))));
            }
        }
        return new Other(
                decided.choice(alternative.path("otherReading").asText()),
                changes,
                alternative.path("refused").path("clause").asText(""),
                alternative.has("refused"));
    }

    private static String award(Case decided, JsonNode units, JsonNode outcome) {
        return outcome.asText().isEmpty()
                ? Change.ABSENT
                : decided.wording().value("units", units) + " (" + decided.choice(outcome.asText()) + ")";
    }
}
