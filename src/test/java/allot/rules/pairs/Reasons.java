package allot.rules.pairs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds the steps of each reason against their award. A sentence shows only its step's values. */
final class Reasons {
    /** A cut may precede a suspension or a loss, and a loss a cancellation. */
    private static final Map<String, Set<String>> EFFECTS_BY_OUTCOME = Map.of(
            "granted", Set.of("keeps"),
            "pro-rata", Set.of("keeps", "pro-rata"),
            "suspended", Set.of("keeps", "pro-rata", "suspended"),
            "denied", Set.of("keeps", "pro-rata", "denied", "cancelled"));

    private Reasons() {}

    static List<String> misstatements(JsonNode decision) {
        List<String> found = new ArrayList<>();
        for (JsonNode award : decision.at("/result/awards")) {
            List<JsonNode> steps = award.path("reasonSteps")
                    .valueStream()
                    .map(index -> decision.path("trace").path(index.asInt()))
                    .toList();
            String outcome = award.path("outcome").asText();
            long stated = 0;
            boolean cancelled = false;
            for (JsonNode step : steps) {
                String rule = step.path("rule").asText();
                String effect = step.at("/outputs/effect").asText("keeps");
                stated = step.at("/outputs/units").asLong(stated);
                cancelled |= effect.equals("cancelled");
                if (!EFFECTS_BY_OUTCOME.getOrDefault(outcome, Set.of()).contains(effect) && !isNewcomers(step, steps)) {
                    found.add("%s says %s of an award that is %s".formatted(rule, effect, outcome));
                }
                if (cancelled && rule.equals("forfeits/lost")) {
                    found.add("a share is both cancelled and lost");
                }
            }
            if (stated != award.path("units").asLong()) {
                found.add("the last number of a reason is not that of its %s award".formatted(outcome));
            }
        }
        return found;
    }

    /** Sfinks 6.12: a newcomer is denied a share of their own, and granted what a resolution gives. */
    private static boolean isNewcomers(JsonNode step, List<JsonNode> steps) {
        return step.path("rule").asText().startsWith("joiners/")
                && steps.stream().anyMatch(other -> other.path("rule").asText().equals("reallocation/newcomer"));
    }
}
