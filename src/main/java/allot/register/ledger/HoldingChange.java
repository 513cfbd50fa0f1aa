package allot.register.ledger;

import allot.base.Json;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How an entry, a withdrawal or other rules would change one lot.
 *
 * @param from the first day at whose end it differs
 * @param before what the lot comes to once everything booked has happened, and {@code after} the same with the change
 */
public record HoldingChange(LotId lot, LocalDate from, Balances before, Balances after) {

    public static List<HoldingChange> between(List<LotHistory> before, List<LotHistory> after) {
        Map<LotId, List<Posting>> differences = new LinkedHashMap<>();
        after.forEach(lot -> differences.put(lot.id(), new ArrayList<>(lot.postings())));
        before.forEach(lot -> lot.postings()
                .forEach(each -> differences
                        .computeIfAbsent(lot.id(), id -> new ArrayList<>())
                        .add(new Posting(each.on(), each.to(), each.from(), each.units(), "", "", null))));
        List<HoldingChange> changes = new ArrayList<>();
        differences.forEach((lot, postings) -> firstDifference(postings)
                .ifPresent(
                        day -> changes.add(new HoldingChange(lot, day, inTheEnd(before, lot), inTheEnd(after, lot)))));
        return changes;
    }

    /** How many more units the person keeps, which is all but the forfeited. */
    public long gain() {
        return after.used() - before.used();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("participant", lot.participant())
                .put("period", lot.period())
                .put("pool", lot.pool())
                .put("from", from.toString())
                .put("gain", gain());
        json.set("before", before.toJson());
        return json.set("after", after.toJson());
    }

    private static Optional<LocalDate> firstDifference(List<Posting> postings) {
        Map<LocalDate, Balances> byDay = new TreeMap<>();
        postings.forEach(posting ->
                byDay.computeIfAbsent(posting.on(), day -> new Balances()).post(posting));
        return byDay.entrySet().stream()
                .filter(day -> HoldingState.OF_A_PERSON.stream()
                        .anyMatch(state -> day.getValue().in(state) != 0))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Balances inTheEnd(List<LotHistory> lots, LotId id) {
        return lots.stream()
                .filter(lot -> lot.id().equals(id))
                .findFirst()
                .map(lot -> lot.on(LocalDate.MAX))
                .orElseGet(Balances::new);
    }
}
