package allot.authoring.start;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers what is wrong with a form's fields, so that all is said at once. */
final class TypedFaults {
    private static final String CODE = "invalid-edit";

    private final List<Fault> faults = new ArrayList<>();

    void add(String pointer, String en, String pl, Object... arguments) {
        faults.add(new Fault(pointer, Bilingual.of(en, pl, arguments)));
    }

    /** For a reader whose refusal points at its own fields. */
    <T> Optional<T> of(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Refusal refusal) {
            if (!refusal.code().equals(CODE)) {
                throw refusal;
            }
            faults.addAll(refusal.faults());
            return Optional.empty();
        }
    }

    Optional<Integer> year(String pointer, String typed) {
        if (!typed.strip().matches("(19|20)\\d\\d")) {
            add(pointer, "Write a year, such as 2027.", "Wpisz rok, np. 2027.");
            return Optional.empty();
        }
        return Optional.of(Integer.valueOf(typed.strip()));
    }

    /** The plan starts with examples of its first year, and no text would be in force for them. */
    void inForceBy(LocalDate inForce, int firstYear) {
        if (inForce.getYear() > firstYear) {
            add(
                    "/inForce",
                    "The plan must be in force by the end of its first year, %s.",
                    "Plan musi obowiązywać najpóźniej od końca pierwszego roku: %s.",
                    String.valueOf(firstYear));
        }
    }

    void onlyAmong(String pointer, Collection<String> given, List<String> known) {
        given.stream()
                .filter(key -> !known.contains(key))
                .findFirst()
                .ifPresent(key -> add(
                        pointer,
                        "\"%s\" is not asked for. What is: %s.",
                        "O „%s” się nie pyta. Pytania dotyczą: %s.",
                        Spelling.shortened(key),
                        known.isEmpty() ? "–" : String.join(", ", known)));
    }

    void refuseIfAny() {
        if (!faults.isEmpty()) {
            throw Refusal.invalid(CODE, List.copyOf(faults));
        }
    }
}
