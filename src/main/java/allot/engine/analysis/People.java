package allot.engine.analysis;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.decision.Decision;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The people whom a decision is about. */
public final class People {
    /** The fact that lists the people of an allocation. */
    public static final String LIST = "participants";

    private People() {}

    /** A participant's own facts; a missing node where the facts list no such person. */
    public static JsonNode factsOf(JsonNode facts, String participant) {
        return facts.path(LIST)
                .valueStream()
                .filter(person -> person.path("id").asText().equals(participant))
                .findFirst()
                .orElse(Json.object().missingNode());
    }

    /** The people of the earlier facts whom the later ones do not list. */
    public static List<JsonNode> leftOut(JsonNode earlier, JsonNode later) {
        Set<JsonNode> kept =
                later.path(LIST).valueStream().map(person -> person.path("id")).collect(Collectors.toSet());
        return earlier.path(LIST)
                .valueStream()
                .filter(person -> !kept.contains(person.path("id")))
                .toList();
    }

    /** By id, of those whose name is given and not erased. */
    public static Map<String, String> names(JsonNode facts) {
        return facts.path(LIST)
                .valueStream()
                .filter(person -> person.path("name").isTextual())
                .collect(Collectors.toMap(
                        person -> person.path("id").asText(),
                        person -> person.path("name").asText(),
                        (first, second) -> first));
    }

    /** Refuses an id that neither the facts nor the result of a decision name. */
    public static void require(JsonNode facts, JsonNode decision, String participant) {
        boolean named = facts.findValuesAsText("participant").contains(participant)
                || new Decision(decision).result().names(participant);
        if (!named && factsOf(facts, participant).isMissingNode()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-participant",
                    Bilingual.of(
                            "This decision has no participant \"%s\".",
                            "W tej decyzji nie ma uczestnika „%s”.", Spelling.shortened(participant)));
        }
    }
}
