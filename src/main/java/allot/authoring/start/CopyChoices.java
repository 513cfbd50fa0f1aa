package allot.authoring.start;

import allot.files.plans.TypedSettings;
import allot.plan.Manifest;
import allot.plan.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What somebody says to copy a plan for another programme, as it is typed. The id may be empty.
 *
 * @param firstYear of the new programme; every year and day moves by as much. Empty where the periods name no year.
 * @param text the text of the regulation that the copy starts from; it may be empty where there is only one
 * @param series the new name of each series
 */
public record CopyChoices(
        String id,
        String title,
        String company,
        String inForce,
        String firstYear,
        String text,
        Map<String, String> series) {

    /** The first year that a plan's periods name, if they name one. */
    public static OptionalInt firstYearOf(Plan plan) {
        return plan.own() != null && plan.own().file().cameFromDmn()
                ? OptionalInt.empty()
                : plan.manifest().periods().stream()
                        .flatMapToInt(YearShift::yearsIn)
                        .min();
    }

    /** Refuses with {@code invalid-edit} and every fault, each at its component. */
    PlanCopy checked(Plan source, TypedFaults faults) {
        // The settings that a copy takes from its source get stand-ins, so that the others are read as in any plan.
        Optional<TypedSettings.Checked> settings = faults.of(new TypedSettings(
                NewPlans.idOr(id, title), title, company, inForce, "1", "unit", "EUR", "en", "none", "")::checked);
        OptionalInt first = firstYearOf(source);
        int years = 0;
        if (first.isPresent()) {
            Optional<Integer> year = faults.year("/firstYear", firstYear);
            year.ifPresent(given -> settings.ifPresent(checked -> faults.inForceBy(checked.inForce(), given)));
            years = year.orElse(first.getAsInt()) - first.getAsInt();
        } else if (!firstYear.isBlank()) {
            faults.add(
                    "/firstYear",
                    "This plan's periods name no year, so there is none to move.",
                    "Okresy tego planu nie wskazują roku, więc nie ma czego przesunąć.");
        }
        Map<String, String> names = PlanSeries.named(
                series,
                List.copyOf(PlanSeries.of(source).keySet()),
                source.vocabulary().choices().keySet(),
                faults);
        boolean renews = years != 0
                || names.entrySet().stream().anyMatch(name -> !name.getKey().equals(name.getValue()));
        PlanSeries.fixedInDrl(source)
                .filter(fixed -> renews)
                .ifPresent(fixed -> faults.add(
                        "/firstYear",
                        "This plan's deployed rules spell out \"%s\", so only a programmer can give it other years or series.",
                        "Wdrożone reguły tego planu wprost wymieniają „%s”, więc inne lata lub serie może mu nadać tylko programista.",
                        fixed));
        String kept = keptText(source, faults);
        faults.refuseIfAny();
        List<String> periods = source.manifest().periods();
        YearShift shift = YearShift.around(periods, years);
        Map<String, String> renamed = new LinkedHashMap<>();
        periods.forEach(period -> renamed.put(period, shift.period(period)));
        return new PlanCopy(
                source, settings.orElseThrow(), kept, new Renewal(shift, renamed, names, source.own() != null));
    }

    private String keptText(Plan source, TypedFaults faults) {
        List<String> texts = source.manifest().texts().stream()
                .map(Manifest.RegulationText::id)
                .toList();
        String kept = text.isBlank() && texts.size() == 1 ? texts.get(0) : text.strip();
        if (!texts.contains(kept)) {
            faults.add(
                    "/text",
                    "Choose the text that the copy starts from: %s.",
                    "Wybierz tekst, od którego zaczyna kopia: %s.",
                    String.join(", ", texts));
        }
        return kept;
    }
}
