package allot.register.reports;

import allot.base.Json;
import allot.engine.movements.LotId;
import allot.register.ledger.Balances;
import allot.register.ledger.BookedSplit;
import allot.register.tables.RegisterState;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who holds what at the end of a day.
 *
 * @param limit in that day's units
 * @param holders by id: everyone who has had units by then
 */
public record Holdings(LocalDate on, @Nullable Long limit, Balances totals, List<Holder> holders) {

    public record Holder(String participant, Balances units, List<LotBalances> lots) {}

    public record LotBalances(LotId lot, Balances units) {}

    static Holdings of(RegisterState state, RegisterQuery query, LocalDate on, Optional<Long> limit) {
        Balances totals = new Balances();
        List<Holder> holders = new ArrayList<>();
        query.forEachHolder(state, (participant, histories) -> {
            List<LotBalances> lots = histories.stream()
                    .filter(lot -> lot.hasBegunBy(on))
                    .map(lot -> new LotBalances(lot.id(), lot.on(on)))
                    .toList();
            Balances units = new Balances();
            lots.forEach(lot -> units.add(lot.units()));
            totals.add(units);
            if (!lots.isEmpty()) {
                holders.add(new Holder(participant, units, lots));
            }
        });
        holders.sort(Comparator.comparing(Holder::participant));
        return new Holdings(
                on,
                limit.map(units -> BookedSplit.carried(state.splits(), units, LocalDate.MIN, on))
                        .orElse(null),
                totals,
                holders);
    }

    /** Each holder's lots are given only where they are asked for. */
    public ObjectNode toJson(boolean withLots) {
        ObjectNode json =
                Json.object().put("on", on.toString()).put("limit", limit).put("used", totals.used());
        json.set("totals", totals.toJson());
        ArrayNode rows = json.putArray("holders");
        for (Holder holder : holders) {
            ObjectNode row = rows.addObject()
                    .put("participant", holder.participant())
                    .setAll(holder.units().toJson());
            for (LotBalances lot : withLots ? holder.lots() : List.<LotBalances>of()) {
                row.withArrayProperty("lots")
                        .addObject()
                        .put("period", lot.lot().period())
                        .put("pool", lot.lot().pool())
                        .setAll(lot.units().toJson());
            }
        }
        return json;
    }
}
