package allot.register.ledger;

import allot.base.Json;
import allot.engine.movements.HoldingState;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Predicate;

/** Units by state. */
public final class Balances {
    private final long[] units = new long[HoldingState.COUNT];

    public long in(HoldingState state) {
        return units[state.index()];
    }

    public long in(Predicate<HoldingState> states) {
        long sum = 0;
        for (HoldingState state : HoldingState.OF_A_PERSON) {
            sum = Math.addExact(sum, states.test(state) ? in(state) : 0);
        }
        return sum;
    }

    /** For a template, which cannot tell the two others apart. */
    public long of(HoldingState state) {
        return in(state);
    }

    public long used() {
        return in(HoldingState::isUsed);
    }

    public Balances add(Balances other) {
        for (int i = 0; i < units.length; i++) {
            units[i] = Math.addExact(units[i], other.units[i]);
        }
        return this;
    }

    void post(Posting posting) {
        units[posting.from().index()] = Math.subtractExact(in(posting.from()), posting.units());
        units[posting.to().index()] = Math.addExact(in(posting.to()), posting.units());
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        HoldingState.OF_A_PERSON.forEach(state -> json.put(state.key(), in(state)));
        return json;
    }
}
