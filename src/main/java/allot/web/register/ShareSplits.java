package allot.web.register;

import allot.base.IsoDay;
import allot.base.Spelling;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.movements.LaterSplits;
import allot.engine.movements.Split;
import allot.engine.steps.LentValues;
import allot.engine.steps.ValueJson;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.values.Fraction;
import allot.plan.own.Glossary;
import allot.plan.own.OwnPlan;
import allot.plan.own.Term;
import allot.plan.own.chain.Slot;
import allot.register.Register;
import allot.register.ledger.LotHistory;
import allot.register.tables.RegisterState;
import allot.web.Pages;
import allot.web.decisions.ShownDecision;
import allot.web.decisions.ValuesView;
import allot.web.messages.Messages;
import allot.web.messages.RegisterMessages;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** A decision's numbers stay as they were decided, so every page that shows them says which share splits have overtaken them. */
@Singleton
public class ShareSplits {
    private final Register register;
    private final Pages pages;

    /**
     * The splits that a decision's numbers do not count.
     *
     * @param people those whose units they have multiplied
     * @param address of the register's page with the present numbers; empty for a reader who may not open it
     */
    public record SplitsSince(List<Split> splits, Set<String> people, String address) {
        public static final SplitsSince NONE = new SplitsSince(List.of(), Set.of(), "");

        public boolean concern(String participant) {
            return people.contains(participant);
        }
    }

    ShareSplits(Register register, Pages pages) {
        this.register = register;
        this.pages = pages;
    }

    public List<Split> of(String plan) {
        return register.splits(plan);
    }

    /** Those that an allocation's facts are given without. A plan with DRL takes splits among its facts, and counts them itself. */
    public List<Split> leftToRegister(Plan plan) {
        return plan.own() == null ? List.of() : of(plan.id());
    }

    /** Of one person's numbers, or of everybody's where the participant is empty. */
    public SplitsSince since(ShownDecision shown, String participant) {
        Decision decision = shown.decision();
        List<Split> all = shown.record() == null && !decision.hasMoves() ? List.of() : of(decision.plan());
        if (all.isEmpty()) {
            return SplitsSince.NONE;
        }
        LaterSplits later = LaterSplits.of(decision, all);
        Set<String> people = later.countedOn().keySet().stream()
                .filter(id -> (participant.isEmpty() || id.equals(participant))
                        && !later.after(id).isEmpty())
                .collect(Collectors.toSet());
        String person =
                participant.isEmpty() ? shown.facts().path(Award.PARTICIPANT).asText() : participant;
        RegisterLinks links = new RegisterLinks(decision.plan());
        String address = people.contains(person) ? links.person(person) : links.home();
        return new SplitsSince(
                later.after(participant.isEmpty() ? null : participant),
                people,
                pages.caller().scope().readsRegisterOf(decision.plan()) ? address : "");
    }

    /** Those of a decision. Outside the register, nothing says which of them are the award's. */
    public ValuesView facts(ShownDecision shown) {
        JsonNode facts = shown.kind().facts().shown(shown.facts());
        return shown.decision().hasMoves()
                ? facts(shown.wording(), shown.kind().id(), facts, shown.facts())
                : ValuesView.of(shown.wording(), facts, Set.of());
    }

    /**
     * Facts in words. An own plan lends the allocation's counts and amounts as they were awarded, so after a split each says
     * that, and the price also what the plan's split factor makes of it.
     *
     * @param ofCase has the participant, the period and the day
     */
    public ValuesView facts(Wording wording, String kind, JsonNode facts, JsonNode ofCase) {
        OwnPlan own = wording.plan().own();
        ValuesView plain = ValuesView.of(wording, facts, Set.of());
        if (own == null || own.chain(kind).isAllocation()) {
            return plain;
        }
        List<LotHistory> lots = splitLots(wording.plan().id(), ofCase);
        RegisterMessages words = Messages.register(wording.language());
        Optional<Fraction> factor = number(facts.path(Glossary.SPLIT_FACTOR));
        Map<ValuesView.Pair, String> told = new HashMap<>();
        for (Slot slot : lots.isEmpty() ? List.<Slot>of() : LentValues.borrowed(own.chain(kind))) {
            Term term = slot.term();
            number(facts.path(term.field()))
                    .filter(value -> term.format() == Format.MONEY || term.format() == Format.COUNT)
                    .ifPresent(value -> {
                        ValuesView.Pair pair = ValuesView.pair(wording, term.field(), facts.path(term.field()));
                        told.put(
                                pair,
                                factor.filter(by -> term.format() == Format.MONEY && isPrice(value, lots))
                                        .map(by -> wording.value(
                                                term.key(), ValueJson.inResult(Format.MONEY, value.dividedBy(by))))
                                        .map(now -> words.splitPriceNow(now, pair.value()))
                                        .orElseGet(() -> words.splitAsAwarded(pair.value())));
                    });
        }
        return new ValuesView(
                plain.pairs().stream()
                        .map(pair -> new ValuesView.Pair(
                                pair.label(), told.getOrDefault(pair, pair.value()), pair.mark(), pair.numeric()))
                        .toList(),
                plain.lists());
    }

    /** The person's lots of the period that were split by the day of the case. */
    private List<LotHistory> splitLots(String plan, JsonNode ofCase) {
        RegisterState state = register.of(plan);
        LocalDate day = IsoDay.parse(ofCase.path(Decision.AS_OF).asText());
        return Stream.of(ofCase.path(Award.PARTICIPANT).asText())
                .filter(id -> Spelling.isPrintable(id) && !state.splits().isEmpty())
                .flatMap(id -> state.lotsOf(id).stream())
                .filter(lot ->
                        lot.id().period().equals(ofCase.path(Decision.PERIOD).asText()))
                .filter(lot -> state.splits().stream()
                        .map(booked -> booked.split().on())
                        .anyMatch(on -> !on.isAfter(day) && lot.hasBegunBy(on.minusDays(1))))
                .toList();
    }

    private static boolean isPrice(Fraction amount, List<LotHistory> lots) {
        BigDecimal asMoved =
                new BigDecimal(ValueJson.inResult(Format.MONEY, amount).asText());
        return lots.stream()
                .flatMap(lot -> Stream.ofNullable(lot.priced()))
                .flatMap(priced -> Stream.ofNullable(priced.price()))
                .anyMatch(price -> price.compareTo(asMoved) == 0);
    }

    /** One that does not end is lent as a fraction, such as 1/3. */
    private static Optional<Fraction> number(JsonNode fact) {
        return Stream.of(fact.asText().split("/", 2))
                .filter(NumberUtils::isParsable)
                .map(part -> Fraction.of(new BigDecimal(part)))
                .reduce(Fraction::dividedBy);
    }
}
