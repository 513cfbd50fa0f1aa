package allot.engine.recall;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fact that the register knew when a decision was entered.
 *
 * @param decision the id of the decision that it came from
 * @param added whether the caller had left it out
 * @param reliedOn see {@link allot.engine.drl.Recalling#reliesOn}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RecalledFact(String pointer, @Nullable String decision, boolean added, boolean reliedOn) {
    public static List<RecalledFact> all(JsonNode list) {
        return list.valueStream()
                .map(json -> new RecalledFact(
                        json.path("pointer").asText(),
                        json.path("decision").textValue(),
                        json.path("added").asBoolean(),
                        json.path("reliedOn").asBoolean()))
                .toList();
    }

    /** The facts as they were sent. */
    public static JsonNode takenOut(JsonNode facts, List<RecalledFact> recalled) {
        JsonNode sent = facts.deepCopy();
        for (int i = recalled.size() - 1; i >= 0; i--) {
            if (recalled.get(i).added) {
                put(sent, recalled.get(i).pointer, MissingNode.getInstance());
            }
        }
        return sent;
    }

    /** Sets a member or appends an item; a missing node takes it out. False where the facts have no place for it. */
    public static boolean put(JsonNode facts, String pointer, JsonNode value) {
        JsonPointer place = JsonPointer.compile(pointer);
        JsonNode parent = facts.at(place.head());
        if (parent instanceof ObjectNode object) {
            String name = place.last().getMatchingProperty();
            if (value.isMissingNode()) {
                object.remove(name);
            } else {
                object.set(name, value);
            }
        } else if (parent instanceof ArrayNode list) {
            int index = place.last().getMatchingIndex();
            list.remove(index);
            if (!value.isMissingNode()) {
                list.insert(index, value);
            }
        }
        return parent.isContainerNode();
    }
}
