package allot.log;

import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.plan.Field;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The personal facts of one decision, which are kept beside the chain. The entry has {@code null} in their places and
 * a salted digest of each, so that a name cannot be swapped for another, nor guessed once it and its salt are erased.
 */
public final class SealedNames {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SALT_BYTES = 15;

    /** For each seal of the entry in turn, a salt and a value; or null once erased. */
    private final ArrayNode kept;

    private final ObjectNode seals;
    private final JsonNode facts;

    private SealedNames(ArrayNode kept, ObjectNode seals, JsonNode facts) {
        this.kept = kept;
        this.seals = seals;
        this.facts = facts;
    }

    /** Takes the personal facts out of a copy of valid facts. */
    public static SealedNames takenFrom(JsonNode facts, Field schema) {
        SealedNames names = new SealedNames(Json.array(), Json.object(), facts.deepCopy());
        names.take(schema, names.facts, "");
        return names;
    }

    public static @Nullable String rowAt(Handle handle, long seq) {
        return handle.select("SELECT names FROM names WHERE seq = ?", seq)
                .mapTo(String.class)
                .findOne()
                .orElse(null);
    }

    /** Refuses a row that holds anything but the names that were sealed. */
    public static SealedNames stored(long seq, @Nullable String row, JsonNode content) {
        JsonNode kept;
        try {
            kept = row == null ? Json.array() : Json.read(row);
        } catch (Refusal unreadable) {
            throw Damage.inTable(seq, "names");
        }
        ObjectNode seals = content.path("personal") instanceof ObjectNode given ? given : Json.object();
        if (!(kept instanceof ArrayNode list) || list.size() != seals.size()) {
            throw Damage.inTable(seq, "names");
        }
        int index = 0;
        for (JsonNode seal : seals) {
            JsonNode name = list.get(index++);
            if (!name.isNull() && !seal(name).equals(seal.asText())) {
                throw Damage.inTable(seq, "names");
            }
        }
        return new SealedNames(list, seals, content.path("facts"));
    }

    /** The facts with null for each name. */
    public JsonNode facts() {
        return facts;
    }

    /** The members of an entry's content that stand for the facts. */
    public ObjectNode sealed() {
        return Json.object().<ObjectNode>set("facts", facts).set("personal", seals);
    }

    /** Null where the facts had nothing personal. */
    @Nullable
    public String row() {
        return kept.isEmpty() ? null : new String(Json.bytes(kept), StandardCharsets.UTF_8);
    }

    /** The facts as they were sent, less what has been erased. */
    public JsonNode restored() {
        JsonNode whole = facts.deepCopy();
        List<JsonPointer> places = places();
        for (int i = 0; i < places.size(); i++) {
            ObjectNode owner = (ObjectNode) whole.at(places.get(i).head());
            String field = places.get(i).last().getMatchingProperty();
            if (kept.get(i).isNull()) {
                owner.remove(field);
            } else {
                owner.set(field, kept.get(i).get(1));
            }
        }
        return whole;
    }

    /** A copy of other facts without whatever has been erased from these, so that the two can be compared. */
    public JsonNode erasedAlike(JsonNode other) {
        JsonNode copy = other.deepCopy();
        List<JsonPointer> places = places();
        for (int i = 0; i < places.size(); i++) {
            if (kept.get(i).isNull() && copy.at(places.get(i).head()) instanceof ObjectNode owner) {
                owner.remove(places.get(i).last().getMatchingProperty());
            }
        }
        return copy;
    }

    /** The numbers of this participant's names that have not been erased. */
    List<Integer> keptOf(String participant) {
        List<JsonPointer> places = places();
        return IntStream.range(0, places.size())
                .filter(i -> !kept.get(i).isNull() && owner(places.get(i)).equals(participant))
                .boxed()
                .toList();
    }

    /** Within a write. Gives 1 if the decision lost a name, and 0 if there was none left to lose. */
    static int erase(Handle handle, long seq, List<Integer> numbers) {
        if (numbers.isEmpty()) {
            return 0;
        }
        if (!(Json.read(String.valueOf(rowAt(handle, seq))) instanceof ArrayNode names)) {
            throw Damage.inTable(seq, "names");
        }
        numbers.forEach(names::setNull);
        return handle.execute(
                "UPDATE names SET names = ? WHERE seq = ?", new String(Json.bytes(names), StandardCharsets.UTF_8), seq);
    }

    /** The participants of whom something has been erased. */
    List<String> erased() {
        List<String> participants = new ArrayList<>();
        int index = 0;
        for (Map.Entry<String, JsonNode> seal : seals.properties()) {
            if (kept.get(index++).isNull()) {
                participants.add(owner(JsonPointer.compile(seal.getKey())));
            }
        }
        return participants;
    }

    private String owner(JsonPointer place) {
        JsonNode person = facts.at(place.head());
        return person.path(person.has("id") ? "id" : "participant").asText();
    }

    private List<JsonPointer> places() {
        return seals.propertyStream()
                .map(seal -> JsonPointer.compile(seal.getKey()))
                .toList();
    }

    private void take(Field field, JsonNode json, String at) {
        if (json instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                take(field.element(), list.get(i), at + "/" + i);
            }
            return;
        }
        for (Map.Entry<String, JsonNode> member : json.properties()) {
            Field known = field.fields().get(member.getKey());
            if (known != null && known.personal()) {
                byte[] salt = new byte[SALT_BYTES];
                RANDOM.nextBytes(salt);
                JsonNode name = kept.addArray()
                        .add(Base64.getEncoder().encodeToString(salt))
                        .add(member.getValue());
                seals.put(at + "/" + member.getKey(), seal(name));
                member.setValue(kept.nullNode());
            } else if (known != null && member.getValue().isContainerNode()) {
                take(known, member.getValue(), at + "/" + member.getKey());
            }
        }
    }

    /** Of the salt, a space and the value. No salt has a space, so no other pair gives the same text. */
    private static String seal(JsonNode name) {
        String salt = name.path(0).asText();
        JsonNode value = name.path(1);
        return salt.contains(" ")
                ? ""
                : Sha256.of(salt + " " + (value.isTextual() ? '"' + value.asText() + '"' : value));
    }
}
