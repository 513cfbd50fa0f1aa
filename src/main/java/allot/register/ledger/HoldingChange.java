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
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.ObjectUtils;

/**
 * How an entry, a withdrawal or other rules would change one lot. In the end every lot is exercised or lost, so the two
 * sides are compared on the day on which most is at stake.
 *
 * @param from the first day at whose end it differs
 * @param on the day of {@code before} and {@code after}: the first on which the units kept differ most, and none before the decision's own
 */
public record HoldingChange(LotId lot, LocalDate from, LocalDate on, Balances before, Balances after) {

    public static List<HoldingChange> between(List<LotHistory> before, List<LotHistory> after, LocalDate asOf) {
        Map<LotId, NavigableMap<LocalDate, Balances>> differences = new LinkedHashMap<>();
        BiConsumer<LotId, Posting> add = (lot, posting) -> differences
                .computeIfAbsent(lot, id -> new TreeMap<>())
                .computeIfAbsent(posting.on(), day -> new Balances())
                .post(posting);
        after.forEach(lot -> lot.postings().forEach(posting -> add.accept(lot.id(), posting)));
        before.forEach(lot -> lot.postings().forEach(posting -> add.accept(lot.id(), posting.reversed())));
        List<HoldingChange> changes = new ArrayList<>();
        differences.forEach((lot, byDay) -> {
            byDay.values().removeIf(units -> HoldingState.OF_A_PERSON.stream().allMatch(state -> units.in(state) == 0));
            if (!byDay.isEmpty()) {
                LocalDate day = mostAtStake(byDay, ObjectUtils.max(asOf, byDay.firstKey()));
                changes.add(new HoldingChange(lot, byDay.firstKey(), day, on(before, lot, day), on(after, lot, day)));
            }
        });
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
                .put("on", on.toString())
                .put("gain", gain());
        json.set("before", before.toJson());
        return json.set("after", after.toJson());
    }

    private static LocalDate mostAtStake(NavigableMap<LocalDate, Balances> differences, LocalDate earliest) {
        long gain = differences.headMap(earliest, true).values().stream()
                .mapToLong(Balances::used)
                .sum();
        long most = Math.abs(gain);
        LocalDate found = earliest;
        for (Map.Entry<LocalDate, Balances> day :
                differences.tailMap(earliest, false).entrySet()) {
            gain += day.getValue().used();
            if (Math.abs(gain) > most) {
                most = Math.abs(gain);
                found = day.getKey();
            }
        }
        return found;
    }

    private static Balances on(List<LotHistory> lots, LotId id, LocalDate day) {
        return lots.stream()
                .filter(lot -> lot.id().equals(id))
                .findFirst()
                .map(lot -> lot.on(day))
                .orElseGet(Balances::new);
    }
}
