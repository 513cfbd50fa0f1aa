package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Refusal;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.engine.movements.Moves;
import allot.engine.movements.PoolLimit;
import allot.engine.movements.Split;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.formula.values.Fraction;
import allot.plan.formula.values.Incomputable;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnSchemas;
import allot.plan.own.chain.MovementRule;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What an own plan's movements make of one decision's values. */
final class StepMovements {
    private static final int PEOPLE = 0;
    private static final int PRICE_PLACES = 12;

    private final OwnPlan own;
    private final StepValues values;
    private final StepTrace trace;
    private final StepChain chain;
    private final JsonNode facts;
    private final Result result;
    private final List<Movement> movements = new ArrayList<>();
    private final List<Split> splits = new ArrayList<>();

    /** For each person, their pools in order, and what each has in every state so far. */
    private final Map<String, Map<String, long[]>> pools = new HashMap<>();

    StepMovements(OwnPlan own, StepValues values, StepTrace trace, JsonNode facts, Result result) {
        this.own = own;
        this.values = values;
        this.trace = trace;
        this.chain = values.chain;
        this.facts = facts;
        this.result = result;
    }

    Moves moves() {
        if (!result.allowed().orElse(true)) {
            return Moves.NONE;
        }
        result.awards()
                .forEach(award ->
                        balances(award.participant(), award.pool())[HoldingState.POOL.index()] = award.units());
        for (JsonNode row : facts.path(OwnSchemas.POOL_BALANCES)) {
            long[] balances = balances(
                    facts.path(Award.PARTICIPANT).asText(), row.path(Award.POOL).asText());
            HoldingState.OF_A_PERSON.forEach(
                    state -> balances[state.index()] = row.path(state.key()).asLong());
        }
        for (MovementRule rule : chain.movements()) {
            for (int offset = 0; offset < values.count(rule.lists()); offset++) {
                values.standAt(rule.lists(), offset);
                try {
                    make(rule);
                } catch (Incomputable failure) {
                    throw undecidable(rule, failure.why());
                }
            }
        }
        return new Moves(movements, splits, limits());
    }

    private void make(MovementRule rule) {
        if (!(values.of(rule.on(), rule.work()) instanceof LocalDate on)) {
            return;
        }
        if (rule.entry().isSplit()) {
            split(rule, number(rule), on);
            return;
        }
        long units = rule.units() == null
                ? Movement.THE_REST
                : StepValues.checked(Format.COUNT, number(rule)).longValue();
        if (units == 0) {
            return;
        }
        HoldingState from = HoldingState.of(rule.entry().from());
        HoldingState to = HoldingState.of(rule.entry().to());
        BigDecimal price = rule.price() != null && values.of(rule.price(), rule.work()) instanceof Fraction given
                ? given.ending(PRICE_PLACES).orElseGet(() -> given.decimal(PRICE_PLACES, RoundingMode.DOWN))
                : null;
        String who = who(rule);
        shares(rule, who, units, from).forEach((pool, part) -> {
            long[] balances = balances(who, pool);
            long moved = part == Movement.THE_REST ? 0 : part;
            balances[from.index()] -= moved;
            balances[to.index()] += moved;
            LotId lot = new LotId(who, facts.path(Decision.PERIOD).asText(), pool);
            movements.add(new Movement(lot, part, from, to, on, rule.entry().clause(), price, null));
        });
        if (movements.size() > Moves.MOST) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "One decision may make at most %s movements.",
                            "Jedna decyzja może dać najwyżej %s ruchów.", Moves.MOST));
        }
    }

    private Fraction number(MovementRule rule) {
        if (values.of(Objects.requireNonNull(rule.units()), rule.work()) instanceof Fraction number) {
            return number;
        }
        throw new Incomputable("its day is given, but not its units", "podano dzień, ale nie liczbę");
    }

    private void split(MovementRule rule, Fraction factor, LocalDate on) {
        BigInteger most = BigInteger.valueOf(Split.MOST_SHARES);
        if (factor.signum() <= 0
                || factor.top().compareTo(most) > 0
                || factor.bottom().compareTo(most) > 0) {
            throw new Incomputable(
                    "a split turns 1 to %s shares into 1 to as many",
                    "podział zamienia od 1 do %s akcji na liczbę z tego samego zakresu", Split.MOST_SHARES);
        }
        splits.add(new Split(
                on,
                factor.bottom().longValueExact(),
                factor.top().longValueExact(),
                false,
                rule.entry().clause()));
    }

    /** Without a list of pools to say which, units come from the person's pools in their order. */
    private Map<String, Long> shares(MovementRule rule, String who, long units, HoldingState from) {
        Optional<String> named =
                rule.lists().stream().filter(this::isPools).findFirst().map(trace::name);
        Map<String, long[]> theirs = pools.getOrDefault(who, Map.of());
        if (named.isPresent() || theirs.size() < 2) {
            return Map.of(named.or(() -> theirs.keySet().stream().findFirst()).orElse(StepChain.ONLY_POOL), units);
        }
        Map<String, Long> shares = new LinkedHashMap<>();
        long left = units;
        for (Map.Entry<String, long[]> pool : theirs.entrySet()) {
            long part = units == Movement.THE_REST ? units : Math.min(left, Math.max(0, pool.getValue()[from.index()]));
            left -= units == Movement.THE_REST ? 0 : part;
            shares.put(pool.getKey(), part);
        }
        if (left > 0 && from == HoldingState.POOL) {
            throw new Incomputable(
                    "the person has several pools, so it must be for each of them",
                    "osoba ma kilka pul, więc ruch trzeba zapisać dla każdej z nich");
        }
        // The register then refuses the entry, and says what is short.
        shares.merge(theirs.keySet().iterator().next(), Math.max(0, left), Long::sum);
        shares.values().removeIf(part -> part == 0);
        return shares;
    }

    private boolean isPools(int list) {
        return Optional.ofNullable(own.chains().get(Keyword.ALLOCATION.en()))
                .flatMap(StepChain::pools)
                .filter(found ->
                        found.term().key().equals(chain.lists().get(list).term().key()))
                .isPresent();
    }

    private String who(MovementRule rule) {
        if (chain.isAllocation() && !rule.lists().isEmpty()) {
            return trace.name(PEOPLE);
        }
        if (!facts.has(Award.PARTICIPANT)) {
            throw new Incomputable("it needs a participant", "potrzebny jest uczestnik");
        }
        return facts.path(Award.PARTICIPANT).asText();
    }

    private long[] balances(String who, String pool) {
        return pools.computeIfAbsent(who, key -> new LinkedHashMap<>())
                .computeIfAbsent(pool, key -> new long[HoldingState.COUNT]);
    }

    /** A pool with no size of its own is as large as its awards, which limits nothing. */
    private List<PoolLimit> limits() {
        LocalDate first = movements.stream()
                .map(Movement::on)
                .min(Comparator.naturalOrder())
                .orElseGet(() -> IsoDay.parse(facts.path(Decision.AS_OF).asText()));
        return chain.giving(Gives.POOL_SIZE).isEmpty()
                ? List.of()
                : result.pools().stream()
                        .map(pool -> new PoolLimit(pool.id(), pool.size(), first))
                        .toList();
    }

    private Refusal undecidable(MovementRule rule, Bilingual why) {
        Bilingual who = chain.isAllocation() && !rule.lists().isEmpty()
                ? Bilingual.of(", participant %s", ", uczestnik %s", trace.name(PEOPLE))
                : new Bilingual("", "");
        return new Refusal(
                Refusal.Reason.INVALID,
                "undecidable",
                Bilingual.of(
                        "The rules cannot decide this case. Movement %s%s: %s.",
                        "Reguły nie rozstrzygają tej sprawy. Ruch %s%s: %s.", rule.row() + 1, who, why),
                rule.entry().clause(),
                List.of());
    }
}
