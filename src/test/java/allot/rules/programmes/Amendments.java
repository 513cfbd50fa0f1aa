package allot.rules.programmes;

import allot.decisions.Recorded;
import allot.testing.Programme;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;

/** Changes to a decision's facts, each given as the members of a JSON object with single quotation marks. */
final class Amendments {
    private Amendments() {}

    static Consumer<ObjectNode> with(String members) {
        return facts -> facts.setAll(object(members));
    }

    static Consumer<ObjectNode> ofPerson(String id, String members) {
        return facts -> row(facts, "participants", "id", id).setAll(object(members));
    }

    static Consumer<ObjectNode> ofYear(int year, String members) {
        return facts -> row(facts, "results", "year", String.valueOf(year)).setAll(object(members));
    }

    static Recorded restate(Programme programme, Recorded decision, Consumer<ObjectNode> change) {
        ObjectNode facts = (ObjectNode) decision.factsAsSent();
        change.accept(facts);
        return programme.enter("allocation", facts, decision, "The accounts were restated");
    }

    static JsonNode result(Recorded decision) {
        return decision.decided().view().result().json();
    }

    /** The clauses that stand in the way of a subscription; none where it is allowed. */
    static List<String> obstacles(Recorded decision) {
        return result(decision).path("obstacles").findValuesAsText("clause");
    }

    static ObjectNode object(String members) {
        return (ObjectNode) Programme.json("{" + members + "}");
    }

    private static ObjectNode row(ObjectNode facts, String list, String key, String value) {
        return (ObjectNode) facts.path(list)
                .valueStream()
                .filter(row -> row.path(key).asText().equals(value))
                .findFirst()
                .orElseThrow();
    }
}
