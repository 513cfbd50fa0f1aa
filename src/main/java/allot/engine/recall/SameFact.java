package allot.engine.recall;

import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether two values mean the same to the rules, however they are spelt and whichever defaults they leave out. */
final class SameFact {
    private SameFact() {}

    static boolean holds(Field field, JsonNode one, JsonNode other) {
        JsonNode first = orDefault(field, one);
        JsonNode second = orDefault(field, other);
        if (first.equals(second)) {
            return true;
        }
        return switch (field.type()) {
            case DECIMAL, COUNT -> sameNumber(JsonDocument.decimal(first), JsonDocument.decimal(second));
            case OBJECT ->
                first.isObject()
                        && second.isObject()
                        && field.fields().values().stream()
                                .allMatch(
                                        member -> holds(member, first.path(member.name()), second.path(member.name())));
            case LIST ->
                first.isArray() && second.isArray() && sameItems(field, sorted(field, first), sorted(field, second));
            case TEXT, DAY, FLAG -> false;
        };
    }

    private static boolean sameNumber(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.compareTo(other) == 0;
    }

    private static boolean sameItems(Field list, List<JsonNode> one, List<JsonNode> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> holds(list.element(), one.get(i), other.get(i)));
    }

    /** Rows that have a key may come in any order. */
    private static List<JsonNode> sorted(Field list, JsonNode items) {
        String key = list.schema().path("x-uniqueBy").asText();
        return items.valueStream()
                .sorted(Comparator.comparing(item -> item.path(key).asText()))
                .toList();
    }

    static JsonNode orDefault(Field field, JsonNode value) {
        return value.isMissingNode() ? Objects.requireNonNullElse(field.fallback(), value) : value;
    }
}
