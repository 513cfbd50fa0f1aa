package allot.files.report;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A list of a result or of the facts, as columns and rows. Nested objects become columns of their own.
 *
 * @param columns names of the vocabulary, in the order in which the items first have them
 */
record ReportTable(String name, List<String> columns, List<ObjectNode> rows) {
    /** What an {@code id} stands for in the lists of the common rules, and so how it is worded. */
    private static final Map<String, String> IDS =
            Map.of(Result.POOLS, Award.POOL, Result.DEADLINES, "deadline", "waiting", "deadline");

    /** What a reader looks for first. */
    private static final List<String> LEADING = List.of(Result.POOLS, Result.AWARDS, Result.DEADLINES);

    /** The lists of objects among the members of an object. */
    static List<ReportTable> in(JsonNode object) {
        return object.propertyStream()
                .filter(member -> isListing(member.getValue()))
                .map(member -> of(member.getKey(), member.getValue()))
                .sorted(Comparator.comparingInt(
                        list -> LEADING.contains(list.name()) ? LEADING.indexOf(list.name()) : LEADING.size()))
                .toList();
    }

    /** The other members, which each make one line. */
    static List<Map.Entry<String, JsonNode>> single(JsonNode object) {
        return object.propertyStream()
                .filter(member -> !isListing(member.getValue())
                        && !(member.getValue().isContainerNode()
                                && member.getValue().isEmpty()))
                .toList();
    }

    static ReportTable of(String name, JsonNode list) {
        Set<String> columns = new LinkedHashSet<>();
        List<ObjectNode> rows = new ArrayList<>();
        for (JsonNode item : list) {
            ObjectNode row = Json.object();
            item.forEachEntry((key, value) -> {
                if (value instanceof ObjectNode nested) {
                    row.setAll(nested);
                } else if (!key.equals(Award.REASON_STEPS)) {
                    row.set(key.equals("id") ? IDS.getOrDefault(name, key) : key, value);
                }
            });
            row.fieldNames().forEachRemaining(columns::add);
            rows.add(row);
        }
        return new ReportTable(name, List.copyOf(columns), rows);
    }

    private static boolean isListing(JsonNode value) {
        return value.path(0).isObject();
    }
}
