package allot.web.decisions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** An award in words. Its {@code state} is the key of its outcome, which the stylesheet colours. */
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
        String reason) {

    static List<AwardView> all(ShownDecision decided) {
        return decided.result()
                .path("awards")
                .valueStream()
                .map(award -> of(decided, award))
                .toList();
    }

    public static List<AwardView> of(ShownDecision decided, String participant) {
        return decided.awardsOf(participant).stream()
                .map(award -> of(decided, award))
                .toList();
    }

    public static AwardView of(ShownDecision decided, JsonNode award) {
        String participant = award.path("participant").asText();
        String outcome = award.path("outcome").asText();
        return new AwardView(
                participant,
                decided.nameOf(participant),
                decided.storyOf(participant),
                decided.choice(award.path("pool").asText()),
                decided.poolTitle(award.path("pool").asText()),
                outcome,
                decided.choice(outcome),
                decided.wording().value("units", award.path("units")),
                decided.wording().counted("units", award.path("units")),
                award.path("clauses").valueStream().map(JsonNode::asText).toList(),
                award.path("reason").asText());
    }
}
