package allot.engine.steps;

import allot.base.Json;
import allot.base.Spelling;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.engine.drl.Lot;
import allot.engine.drl.Moved;
import allot.engine.movements.HoldingState;
import allot.engine.movements.Split;
import allot.engine.recall.CarriedRows;
import allot.engine.recall.Occasion;
import allot.engine.recall.Recollection;
import allot.engine.recall.StandingDecision;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.formula.values.Fraction;
import allot.plan.own.Glossary;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnSchemas;
import allot.plan.own.Term;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to an own plan's facts the balances that it asks for, and the values that it takes from the allocation. */
public record StepRecall(OwnPlan own, StepChain chain, Occasion occasion, Recollection facts) {

    public void recall() {
        if (chain.isAllocation()) {
            JsonNode people = facts.sent().path(Glossary.PARTICIPANTS);
            for (int i = 0; i < people.size(); i++) {
                String id = people.path(i).path(Glossary.ID).textValue();
                if (id != null && Spelling.isPrintable(id)) {
                    balances("/" + Glossary.PARTICIPANTS + "/" + i, id);
                }
            }
            yearlyRows();
        } else {
            Optional.ofNullable(occasion.participant()).ifPresent(id -> balances("", id));
            Optional.ofNullable(occasion.period())
                    .flatMap(occasion.register()::allocationOf)
                    .ifPresent(this::borrow);
        }
        chain.slot(Glossary.RELEASED_BEFORE).ifPresent(this::releasedBefore);
        chain.slot(Glossary.SPLIT_FACTOR).ifPresent(this::splitFactor);
    }

    private void balances(String at, String participant) {
        List<Lot> lots = null;
        for (HoldingState state : HoldingState.OF_A_PERSON) {
            for (boolean allPeriods : List.of(false, true)) {
                Slot slot =
                        chain.slot(Glossary.balanceKey(state.key(), allPeriods)).orElse(null);
                if (slot != null) {
                    lots = lots != null ? lots : occasion.register().lotsOf(participant, occasion.asOf());
                    List<Lot> counted = allPeriods ? lots : ofPeriod(lots);
                    long units = counted.stream()
                            .mapToLong(lot -> lot.units(state.key()))
                            .sum();
                    facts.know(at + pointer(slot.term().field()), Json.value(units), source(counted), false);
                }
            }
        }
    }

    /** Rows are not added, since a step over the list would then count years that the caller did not mean. */
    private void yearlyRows() {
        for (ItemList list : chain.lists()) {
            Term key = chain.slots().get(list.key()).term();
            List<String> choices = chain.names().choices(key.key());
            boolean amongYears = !choices.isEmpty() && choices.stream().allMatch(choice -> choice.matches("\\d{4}"));
            if (list.ofFacts() && (key.format() == Format.YEAR || amongYears)) {
                new CarriedRows(occasion, facts, list.term().field(), key.field()).agree();
            }
        }
    }

    private void borrow(StandingDecision allocation) {
        List<Slot> borrowed = LentValues.borrowed(chain);
        JsonNode lent = borrowed.isEmpty()
                ? Json.object()
                : LentValues.of(occasion.register(), allocation, chain, occasion.participant());
        borrowed.stream()
                .map(slot -> slot.lists().isEmpty()
                        ? slot.term()
                        : chain.lists().get(slot.lists().get(0)).term())
                .map(Term::field)
                .distinct()
                .forEach(field -> facts.know(pointer(field), lent.path(field), allocation.getId(), true));
        String participant = occasion.participant();
        if (participant != null && OwnSchemas.takesPoolBalances(own, chain)) {
            List<Lot> lots = ofPeriod(occasion.register().lotsOf(participant, occasion.asOf()));
            ArrayNode rows = Json.array();
            for (Award award : new Result(allocation.resultJson()).awardsOf(participant)) {
                ObjectNode row = rows.addObject().put(Award.POOL, award.pool());
                lots.stream()
                        .filter(lot -> lot.pool().equals(award.pool()))
                        .forEach(lot -> HoldingState.OF_A_PERSON.forEach(
                                state -> row.set(state.key(), Json.value(lot.units(state.key())))));
            }
            facts.know(pointer(OwnSchemas.POOL_BALANCES), rows, source(lots), false);
        }
    }

    private void releasedBefore(Slot slot) {
        List<StandingDecision> earlier = occasion.register().decisions(Keyword.ALLOCATION.en(), null, null).stream()
                .filter(occasion::comesAfter)
                .toList();
        long units = earlier.stream()
                .mapToLong(each -> new Result(each.resultJson()).earned().orElse(0L))
                .sum();
        String source =
                earlier.isEmpty() ? null : earlier.get(earlier.size() - 1).getId();
        facts.know(pointer(slot.term().field()), Json.value(units), source, true);
    }

    /** Of the splits since the person's lots of the period first moved; without such a lot, of all. */
    private void splitFactor(Slot slot) {
        LocalDate since = Stream.ofNullable(occasion.participant())
                .flatMap(id -> ofPeriod(occasion.register().lotsOf(id, occasion.asOf())).stream())
                .flatMap(lot -> lot.movements().stream())
                .map(Moved::on)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        Fraction factor = Fraction.ONE;
        String source = null;
        for (Map.Entry<Split, String> each : occasion.register().splits().entrySet()) {
            Split split = each.getKey();
            if (split.on().isAfter(since) && !split.on().isAfter(occasion.asOf())) {
                factor = factor.times(Fraction.of(split.sharesAfter())).dividedBy(Fraction.of(split.sharesBefore()));
                source = each.getValue();
            }
        }
        facts.know(pointer(slot.term().field()), new ValueJson(chain).asFact(Format.NUMBER, factor), source, true);
    }

    private List<Lot> ofPeriod(List<Lot> lots) {
        return lots.stream()
                .filter(lot -> lot.period().equals(occasion.period()))
                .toList();
    }

    private static @Nullable String source(List<Lot> lots) {
        return lots.stream()
                .flatMap(lot -> lot.movements().stream())
                .reduce((one, other) -> one.on().isAfter(other.on()) ? one : other)
                .map(Moved::decision)
                .orElse(null);
    }

    private static String pointer(String field) {
        return JsonPointer.empty().appendProperty(field).toString();
    }
}
