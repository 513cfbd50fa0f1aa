package allot.engine.movements;

import allot.base.IsoDay;
import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Units that pass from one state to another on a day.
 *
 * @param units {@link #THE_REST} takes what is left in the state after the day's other movements
 * @param countedOn see {@link allot.engine.drl.Move#countedOn}
 */
public record Movement(
        LotId lot,
        long units,
        HoldingState from,
        HoldingState to,
        LocalDate on,
        String clause,
        @Nullable BigDecimal price,
        @Nullable LocalDate countedOn) {
    public static final long THE_REST = -1;

    static Movement of(JsonNode json) {
        return new Movement(
                new LotId(
                        json.path("participant").asText(),
                        json.path("period").asText(),
                        json.path("pool").asText()),
                json.path("rest").asBoolean() ? THE_REST : json.path("units").asLong(),
                HoldingState.of(json.path("from").asText()),
                HoldingState.of(json.path("to").asText()),
                IsoDay.parse(json.path("on").asText()),
                json.path("clause").asText(),
                json.has("price") ? new BigDecimal(json.path("price").asText()) : null,
                json.has("countedOn") ? IsoDay.parse(json.path("countedOn").asText()) : null);
    }

    public boolean isRest() {
        return units == THE_REST;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("participant", lot.participant())
                .put("period", lot.period())
                .put("pool", lot.pool());
        if (isRest()) {
            json.putNull("units").put("rest", true);
        } else {
            json.set("units", Json.value(units));
        }
        json.put("from", from.key())
                .put("to", to.key())
                .put("on", on.toString())
                .put("clause", clause);
        if (price != null) {
            json.set("price", priceJson(price));
        }
        return countedOn == null ? json : json.put("countedOn", countedOn.toString());
    }

    /** With two decimals at least, and never rounded. */
    public static JsonNode priceJson(BigDecimal price) {
        BigDecimal bare = price.stripTrailingZeros();
        return Json.value(bare.setScale(Math.max(2, bare.scale()), RoundingMode.UNNECESSARY));
    }
}
