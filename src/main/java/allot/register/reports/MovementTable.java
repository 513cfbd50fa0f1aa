package allot.register.reports;

import allot.base.Json;
import allot.engine.movements.HoldingState;
import allot.plan.formula.values.Fraction;
import allot.register.ledger.Balances;
import allot.register.ledger.BookedSplit;
import allot.register.ledger.LotHistory;
import allot.register.ledger.Posting;
import allot.register.tables.RegisterState;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What moved from the start of one day to the end of another.
 *
 * @param from null for the very beginning
 * @param byPerson by id, for those who had or got anything
 * @param lines those that were asked for, by day
 */
public record MovementTable(
        @Nullable LocalDate from,
        LocalDate to,
        Flows totals,
        SortedMap<String, Flows> byPerson,
        List<MovementLine> lines) {

    static MovementTable of(
            RegisterState state,
            RegisterQuery query,
            @Nullable LocalDate from,
            LocalDate to,
            Predicate<Posting> listed) {
        MovementTable table = new MovementTable(from, to, new Flows(), new TreeMap<>(), new ArrayList<>());
        List<BookedSplit> splits = state.splits();
        query.forEachHolder(state, (participant, lots) -> {
            Flows own = new Flows();
            lots.forEach(lot -> table.add(lot, own, splits, listed));
            if (!own.isEmpty()) {
                table.byPerson.put(participant, own);
            }
        });
        table.lines.sort(MovementLine.BY_DAY);
        return table;
    }

    private void add(LotHistory lot, Flows own, List<BookedSplit> splits, Predicate<Posting> listed) {
        if (from != null) {
            LocalDate eve = from.minusDays(1);
            count(
                    own,
                    Flows.Item.OPENING,
                    lot.on(eve).in(HoldingState::isOutstanding),
                    MovementLine.priceOn(lot.priced(), eve, splits));
        }
        for (Posting posting : lot.postings()) {
            if ((from == null || !posting.on().isBefore(from)) && !posting.on().isAfter(to)) {
                MovementLine line = MovementLine.of(lot, posting, splits);
                for (Flows.Item item : Flows.Item.values()) {
                    count(own, item, item.of(posting), line.price());
                }
                if (listed.test(posting)) {
                    MovementLine.addTo(lines, line);
                }
            }
        }
        Balances closing = lot.on(to);
        Fraction price = MovementLine.priceOn(lot.priced(), to, splits);
        count(own, Flows.Item.CLOSING, closing.in(HoldingState::isOutstanding), price);
        count(own, Flows.Item.EXERCISABLE, closing.in(HoldingState.HELD), price);
    }

    private void count(Flows own, Flows.Item item, long units, @Nullable Fraction price) {
        own.add(item, units, price);
        totals.add(item, units, price);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("from", Objects.toString(from, null))
                .put("to", to.toString())
                .setAll(totals.toJson());
        json.putArray("lines").addAll(lines.stream().map(MovementLine::toJson).toList());
        return json;
    }
}
