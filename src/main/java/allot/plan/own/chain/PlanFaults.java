package allot.plan.own.chain;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.plan.own.Place;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers all that is wrong with a plan, one fault for a cell, so that its author hears of everything at once. */
public final class PlanFaults {
    private final Map<Place, Bilingual> faults = new LinkedHashMap<>();

    public void add(Place place, String en, String pl, Object... arguments) {
        faults.putIfAbsent(place, Bilingual.of(en, pl, arguments));
    }

    /** Empty where the reading was refused, which is then a fault at that place. */
    public <T> Optional<T> at(Place place, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal refusal) {
            faults.putIfAbsent(place, refusal.detail());
            return Optional.empty();
        }
    }

    public Map<Place, Bilingual> all() {
        return faults;
    }
}
