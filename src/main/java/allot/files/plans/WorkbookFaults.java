package allot.files.plans;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** All that is wrong with a plan's workbook, each at its sheet and cell. */
final class WorkbookFaults {
    private static final int MOST = 300;

    private final Map<String, Bilingual> faults = new LinkedHashMap<>();

    void add(String cell, String en, String pl, Object... arguments) {
        if (faults.size() < MOST) {
            faults.putIfAbsent(cell, Bilingual.of(en, pl, arguments));
        }
    }

    /** Empty where the reading was refused, which is then a fault at that cell. */
    <T> Optional<T> at(String cell, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal refusal) {
            add(cell, "%s", "%s", refusal.detail());
            return Optional.empty();
        }
    }

    void refuseIfAny() {
        if (!faults.isEmpty()) {
            throw Refusal.invalid(
                    "invalid-plan",
                    faults.entrySet().stream()
                            .map(fault -> new Fault(fault.getKey(), fault.getValue()))
                            .toList());
        }
    }
}
