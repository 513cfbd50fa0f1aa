package allot.register.reports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.capacity.Weight;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.log.Chain;
import allot.register.Register;
import allot.register.ledger.Posting;
import allot.register.tables.RegisterState;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a plan's register. */
@Singleton
public final class RegisterReports {
    /** What a line takes of the heap, with the answer, page or workbook that is made of it. */
    private static final int BYTES_A_LINE = 1000;

    /** Of the stored bookings, for each line that they may give. */
    private static final int STORED_BYTES_A_LINE = 34;

    private final Register register;
    private final Plans plans;
    private final Chain chain;

    public RegisterReports(Register register, Plans plans, Chain chain) {
        this.register = register;
        this.plans = plans;
        this.chain = chain;
    }

    public Holdings holdings(RegisterQuery query, LocalDate on) {
        Rulebook current = plans.current(query.plan());
        Long entry = query.entry();
        Optional<Long> limit = Optional.ofNullable(entry)
                .flatMap(register.of(query.plan()).tables()::revisionAt)
                .map(register::rulebook)
                .orElse(current)
                .register()
                .limit();
        return read(query, state -> Holdings.of(state, query, on, limit));
    }

    /** {@code listed} picks the lines, and changes no total. */
    public MovementTable movements(
            RegisterQuery query, @Nullable LocalDate from, LocalDate to, Predicate<Posting> listed) {
        requireOrder(from, to);
        return read(query, state -> MovementTable.of(state, query, from, to, listed));
    }

    public DueList due(RegisterQuery query, LocalDate from, @Nullable LocalDate to) {
        requireOrder(from, to);
        return read(query, state -> DueList.of(state, query, from, to));
    }

    public Outlook outlook(RegisterQuery query, LocalDate after) {
        return read(query, state -> Outlook.of(state, query, after));
    }

    private <T> T read(RegisterQuery query, Function<RegisterState, T> reading) {
        plans.current(query.plan());
        Long entry = query.entry();
        if (entry != null && entry > chain.head().seq()) {
            throw invalid(Bilingual.of(
                    "entry: the log has no entry %s yet.", "entry: w dzienniku nie ma jeszcze wpisu %s.", entry));
        }
        long lines = query.participant() != null
                ? 0
                : Math.min(MovementLine.MOST, register.of(query.plan()).tables().storedBytes() / STORED_BYTES_A_LINE);
        return register.read(query.plan(), entry, new Weight(lines * BYTES_A_LINE), reading);
    }

    private static void requireOrder(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from != null && to != null && from.isAfter(to)) {
            throw invalid(
                    new Bilingual("The first day is after the last.", "Pierwszy dzień jest późniejszy niż ostatni."));
        }
    }

    private static Refusal invalid(Bilingual why) {
        return new Refusal(Refusal.Reason.MALFORMED, "invalid-parameter", why);
    }
}
