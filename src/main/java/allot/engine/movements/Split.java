package allot.engine.movements;

import allot.base.IsoDay;
import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;

/**
 * So many shares became so many, at the start of a day.
 *
 * @param keepsPrices whether a unit costs afterwards what it did before
 */
public record Split(LocalDate on, long sharesBefore, long sharesAfter, boolean keepsPrices, String clause) {
    /** With the limit on a count, it keeps every balance within a long. */
    public static final long MOST_SHARES = 10_000;

    public Split {
        if (Math.min(sharesBefore, sharesAfter) < 1 || Math.max(sharesBefore, sharesAfter) > MOST_SHARES) {
            throw new IllegalArgumentException("A split is of 1 to " + MOST_SHARES + " shares");
        }
    }

    public static Split of(JsonNode json) {
        return new Split(
                IsoDay.parse(json.path("on").asText()),
                json.path("sharesBefore").asLong(),
                json.path("sharesAfter").asLong(),
                json.path("keepsPrices").asBoolean(),
                json.path("clause").asText());
    }

    /** Rounded down. */
    public long times(long units) {
        return Math.floorDiv(Math.multiplyExact(units, sharesAfter), sharesBefore);
    }

    /** Several decisions may tell of one split. */
    public boolean isSameAs(Split other) {
        return on.equals(other.on) && sharesBefore * other.sharesAfter == other.sharesBefore * sharesAfter;
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("on", on.toString())
                .put("sharesBefore", (int) sharesBefore)
                .put("sharesAfter", (int) sharesAfter)
                .put("keepsPrices", keepsPrices)
                .put("clause", clause);
    }
}
