package allot.authoring.merge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds each entry's counterparts in three states of a list: of clauses, texts, facts, steps, movements or scenarios. */
final class EntryAlignment {
    /** The members by which an entry is known, surest first. An entry that lacks the first of them is not known so. */
    private static final List<List<String>> IDENTITIES = List.of(
            List.of("id"),
            List.of("field", "decision", "forEach", "within"),
            List.of("name", "decision", "forEach", "within"),
            List.of("units", "from", "to", "decision", "forEach"));

    /** What is left of an entry that was renamed or moved to another decision. It never pairs two new entries. */
    private static final List<List<String>> TRACES =
            List.of(List.of("field"), List.of("name"), List.of("facts"), List.of("to", "from", "decision"));

    private final Map<Integer, Sides<JsonNode>> entries = new LinkedHashMap<>();
    private final Sides<List<Integer>> orders;

    EntryAlignment(List<JsonNode> was, List<JsonNode> mine, List<JsonNode> theirs) {
        Map<Integer, JsonNode> old = new LinkedHashMap<>();
        was.forEach(entry -> old.put(old.size(), entry));
        List<List<String>> all =
                Stream.concat(IDENTITIES.stream(), TRACES.stream()).toList();
        Map<Integer, Integer> theirKeys = new HashMap<>();
        match(theirs, theirKeys, old, all);
        Map<Integer, JsonNode> their = keyed(theirs, theirKeys, was.size());
        Map<Integer, JsonNode> theirNew = new LinkedHashMap<>(their);
        theirNew.keySet().removeAll(old.keySet());
        Map<Integer, Integer> myKeys = new HashMap<>();
        match(mine, myKeys, old, all);
        match(mine, myKeys, theirNew, IDENTITIES);
        Map<Integer, JsonNode> my = keyed(mine, myKeys, was.size() + theirs.size());
        Sides<Map<Integer, JsonNode>> sides = new Sides<>(old, my, their);
        orders = sides.map(side -> List.copyOf(side.keySet()));
        ListMerge.all(orders).forEach(key -> entries.put(key, sides.map(side -> side.get(key))));
    }

    Map<Integer, Sides<JsonNode>> entries() {
        return entries;
    }

    Sides<List<Integer>> orders() {
        return orders;
    }

    /** Gives each place of the list that has no key yet that of the known entry which it is, equal entries first. */
    private static void match(
            List<JsonNode> list, Map<Integer, Integer> keys, Map<Integer, JsonNode> known, List<List<String>> ways) {
        for (List<String> members :
                Stream.concat(Stream.of(List.<String>of()), ways.stream()).toList()) {
            Set<Integer> taken = new HashSet<>(keys.values());
            Map<List<JsonNode>, Deque<Integer>> free = new HashMap<>();
            known.forEach((key, entry) -> {
                if (!taken.contains(key) && (members.isEmpty() || entry.has(members.get(0)))) {
                    free.computeIfAbsent(identity(entry, members), same -> new ArrayDeque<>())
                            .add(key);
                }
            });
            for (int place = 0; place < list.size(); place++) {
                Deque<Integer> same = free.get(identity(list.get(place), members));
                if (!keys.containsKey(place) && same != null && !same.isEmpty()) {
                    keys.put(place, same.remove());
                }
            }
        }
    }

    private static List<JsonNode> identity(JsonNode entry, List<String> members) {
        return members.isEmpty()
                ? List.of(entry)
                : members.stream().map(entry::path).toList();
    }

    private static Map<Integer, JsonNode> keyed(List<JsonNode> list, Map<Integer, Integer> keys, int firstFree) {
        Map<Integer, JsonNode> keyed = new LinkedHashMap<>();
        for (int place = 0; place < list.size(); place++) {
            keyed.put(keys.getOrDefault(place, firstFree + place), list.get(place));
        }
        return keyed;
    }
}
