package allot.engine.analysis;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.plan.Wording;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decision beside the one that its own revision gives on other facts. */
public record WhatIf(
        JsonNode facts, JsonNode decision, JsonNode otherFacts, JsonNode otherDecision, Difference difference) {
    private static final String CODE = "invalid-change";
    private static final int MOST_CHANGES = 1000;

    /** Sets the fact at a JSON pointer, or removes it where the value is null. {@code /list/-} adds an item. */
    public record Change(String pointer, @Nullable JsonNode value) {}

    /**
     * Makes the changes in order, and decides.
     *
     * @throws Refusal where a change has no place in the facts, or the changed facts are refused
     */
    public static WhatIf of(Rulebook book, JsonNode facts, JsonNode decision, List<Change> changes) {
        JsonNode otherFacts = facts.deepCopy();
        List<Refusal.Fault> faults = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            if (!make(changes.get(i), otherFacts)) {
                faults.add(new Refusal.Fault(
                        "/changes/" + i + "/pointer",
                        Bilingual.of(
                                "The facts have nothing to change at \"%s\". Write a JSON pointer, such as \"/asOf\".",
                                "W danych nie ma czego zmienić w miejscu „%s”. Podaj wskaźnik JSON, na przykład \"/asOf\".",
                                Spelling.shortened(changes.get(i).pointer()))));
            }
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid(CODE, faults);
        }
        Decision given = new Decision(decision);
        JsonNode other = book.decide(given.kind(), otherFacts);
        return new WhatIf(
                facts, decision, otherFacts, other, Difference.between(given.result(), new Decision(other).result()));
    }

    /** Reads {@code {"changes": [{"pointer": ..., "value": ...}]}}. */
    public static List<Change> changes(JsonNode request) {
        JsonNode list = request.path("changes");
        if (request.size() != 1 || !list.isArray() || list.isEmpty() || list.size() > MOST_CHANGES) {
            throw invalid(
                    "/changes",
                    Bilingual.of(
                            "Send an object with only \"changes\": a list of 1 to %s changes.",
                            "Wyślij obiekt z jednym polem \"changes\": listą od 1 do %s zmian.", MOST_CHANGES));
        }
        List<Change> changes = new ArrayList<>();
        for (JsonNode change : list) {
            if (change.size() != 2 || !change.path("pointer").isTextual() || !change.has("value")) {
                throw invalid(
                        "/changes/" + changes.size(),
                        Bilingual.of(
                                "A change has only a \"pointer\" and a \"value\"; null removes the fact.",
                                "Zmiana ma tylko pola \"pointer\" i \"value\"; null usuwa daną."));
            }
            JsonNode value = change.path("value");
            changes.add(new Change(change.path("pointer").asText(), value.isNull() ? null : value));
        }
        return changes;
    }

    public ObjectNode toJson(Wording wording) {
        ObjectNode json = Json.object();
        json.set("difference", difference.toJson());
        json.set("decision", new Decision(decision).worded(wording).set("facts", facts));
        return json.set(
                "otherDecision", new Decision(otherDecision).worded(wording).set("facts", otherFacts));
    }

    /** Whether the change had a place to be made. */
    static boolean make(Change change, JsonNode facts) {
        if (!change.pointer().startsWith("/")
                || change.pointer().chars().filter(c -> c == '/').count() > Limits.NESTING) {
            return false;
        }
        JsonPointer pointer = JsonPointer.compile(change.pointer());
        JsonNode parent = facts.at(pointer.head());
        String name = pointer.last().getMatchingProperty();
        int index = pointer.last().getMatchingIndex();
        JsonNode value = change.value() == null ? null : change.value().deepCopy();
        if (parent instanceof ObjectNode object) {
            return (value == null ? object.remove(name) : object.set(name, value)) != null;
        }
        if (parent instanceof ArrayNode list && list.has(index)) {
            return (value == null ? list.remove(index) : list.set(index, value)) != null;
        }
        if (parent instanceof ArrayNode list && name.equals("-") && value != null) {
            list.add(value);
            return true;
        }
        return false;
    }

    private static Refusal invalid(String pointer, Bilingual message) {
        return Refusal.invalid(CODE, List.of(new Refusal.Fault(pointer, message)));
    }
}
