package allot.engine.movements;

import allot.engine.drl.Move;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what DRL rules move. A mistake in a rule is thrown while that rule fires, so that the refusal names it. */
public final class RuleMoves {
    /** The type of the fact that moving rules ask for. */
    public static final String ENTERING = "Entering";

    private final Set<String> clauses;
    private final @Nullable String period;
    private final List<PendingMove> moves = new ArrayList<>();
    private final List<Function<String, Split>> newSplits = new ArrayList<>();
    private final List<Movement> movements = new ArrayList<>();
    private final List<Split> splits = new ArrayList<>();
    private final List<PoolLimit> limits = new ArrayList<>();

    /** {@code clauses} are all that the plan has, and {@code period} is the decision's. */
    public RuleMoves(Set<String> clauses, @Nullable String period) {
        this.clauses = clauses;
        this.period = period;
    }

    public Move move(String who, String pool, long units, String from, String to, @Nullable LocalDate on) {
        require(units >= 0, "A movement cannot be of " + units + " units");
        return add(new PendingMove(who, pool, units, HoldingState.of(from), HoldingState.of(to), on));
    }

    public Move moveRest(String who, String pool, String from, String to, @Nullable LocalDate on) {
        require(HoldingState.of(from) != HoldingState.POOL, "The rest cannot come from the pool");
        return add(new PendingMove(who, pool, Movement.THE_REST, HoldingState.of(from), HoldingState.of(to), on));
    }

    public void split(LocalDate on, long sharesBefore, long sharesAfter, boolean keepsPrices) {
        newSplits.add(clause -> new Split(on, sharesBefore, sharesAfter, keepsPrices, clause));
    }

    public void limitPool(String pool, long units, LocalDate countedOn) {
        limits.add(new PoolLimit(pool, units, countedOn));
    }

    /** Ends a firing, whose last step cited this clause. */
    public void settle(String clause) {
        moves.forEach(move -> move.made(clause).ifPresent(movements::add));
        newSplits.forEach(split -> splits.add(split.apply(clause)));
        moves.clear();
        newSplits.clear();
    }

    public Moves moves() {
        return new Moves(movements, splits, limits);
    }

    private Move add(PendingMove move) {
        require(
                move.to != HoldingState.POOL && move.to != move.from,
                "Nothing moves to " + move.to.key() + " from there");
        moves.add(move);
        return move;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private final class PendingMove implements Move {
        private final String who;
        private final String pool;
        private final long units;
        private final HoldingState from;
        private final HoldingState to;
        private final @Nullable LocalDate on;
        private @Nullable String lotPeriod = period;
        private @Nullable String clause;
        private @Nullable BigDecimal price;
        private @Nullable LocalDate countedOn;

        PendingMove(String who, String pool, long units, HoldingState from, HoldingState to, @Nullable LocalDate on) {
            this.who = Objects.requireNonNull(who, "A movement needs its participant");
            this.pool = Objects.requireNonNull(pool, "A movement needs its pool");
            this.units = units;
            this.from = from;
            this.to = to;
            this.on = on;
        }

        @Override
        public Move at(@Nullable BigDecimal given) {
            price = given;
            return this;
        }

        @Override
        public Move ofPeriod(String given) {
            lotPeriod = given;
            return this;
        }

        @Override
        public Move under(String given) {
            require(clauses.contains(given), "The plan has no clause " + given);
            clause = given;
            return this;
        }

        @Override
        public Move countedOn(LocalDate day) {
            countedOn = day;
            return this;
        }

        Optional<Movement> made(String ofRule) {
            if (units == 0 || on == null) {
                return Optional.empty();
            }
            LotId lot = new LotId(who, Objects.requireNonNull(lotPeriod, "A movement needs its period"), pool);
            return Optional.of(new Movement(
                    lot, units, from, to, on, Objects.requireNonNullElse(clause, ofRule), price, countedOn));
        }
    }
}
