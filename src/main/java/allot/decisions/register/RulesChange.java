package allot.decisions.register;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.decision.Difference;
import allot.engine.movements.Moves;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * What a correction owes to other rules than those of the decision that it corrects. Each difference is from the earlier
 * rules to the correction's.
 *
 * @param onOldFacts has a refusal where the correction's rules refuse the old facts
 * @param onNewFacts has a refusal where the earlier rules refuse the new facts
 */
public record RulesChange(String earlierRevision, Difference onOldFacts, Difference onNewFacts) {

    /** New facts that only the new rules accept are no surprise to whoever gave them. */
    public boolean matters() {
        return !onOldFacts.isNone() || (onNewFacts.refusal() == null && !onNewFacts.isNone());
    }

    public Bilingual words() {
        if (onOldFacts.refusal() != null) {
            return new Bilingual(
                    "The rules have changed since the corrected decision, and a correction follows the newer ones. Their part in the result could not be told from that of your facts: see rulesChanged.",
                    "Od korygowanej decyzji zmieniły się reguły, a korekta stosuje nowsze. Ich wpływu na wynik nie udało się oddzielić od wpływu Twoich danych: zob. rulesChanged.");
        }
        return new Bilingual(
                "The rules have changed since the corrected decision, and a correction follows the newer ones. They change the result by themselves: see rulesChanged.",
                "Od korygowanej decyzji zmieniły się reguły, a korekta stosuje nowsze. Już one same zmieniają wynik: zob. rulesChanged.");
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("earlierRevision", earlierRevision);
        json.set("onOldFacts", brief(onOldFacts));
        return json.set("onNewFacts", brief(onNewFacts));
    }

    /** Movements are only named, since four more copies of them could be larger than the decision. */
    private static ObjectNode brief(Difference difference) {
        ObjectNode json = difference.toJson();
        for (JsonNode change : json.path("values")) {
            if (Moves.MEMBERS.contains(change.path("name").asText())) {
                ((ObjectNode) change).retain("name");
            }
        }
        return json;
    }
}
