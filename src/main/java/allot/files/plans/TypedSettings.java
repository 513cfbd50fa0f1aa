package allot.files.plans;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.notation.Dates;
import allot.base.notation.Words;
import allot.plan.Manifest;
import allot.plan.Revision;
import allot.plan.formula.Keyword;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.StepsFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the Plan sheet holds, as it is typed in a form. Only the limit may be empty. */
public record TypedSettings(
        String id,
        String title,
        String company,
        String inForce,
        String periods,
        String unit,
        String currency,
        String language,
        String calendar,
        String limit) {
    /** The settings as they are stored. */
    public record Checked(
            String id,
            String title,
            String company,
            LocalDate inForce,
            List<String> periods,
            String unit,
            String currency,
            String language,
            String calendar,
            @Nullable Long limit) {}

    /** Refuses with {@code invalid-edit} and every fault, each at its component's name, such as {@code /inForce}. */
    public Checked checked() {
        List<Fault> faults = new ArrayList<>();
        String tag = read("/language", language, typed -> PlanSettings.oneOf(Keyword.LANGUAGES, typed), faults)
                .orElse("");
        Language notation = tag.equals(Language.PL.tag()) ? Language.PL : Language.EN;
        Checked checked = new Checked(
                read("/id", id, PlanSettings::planId, faults).orElse(""),
                read("/title", title, PlanSettings::words, faults).orElse(""),
                read("/company", company, PlanSettings::words, faults).orElse(""),
                read("/inForce", inForce, Dates::read, faults).orElse(LocalDate.EPOCH),
                read("/periods", periods, PlanSettings::periods, faults).orElse(List.of()),
                read("/unit", unit, typed -> PlanSettings.oneOf(Keyword.UNITS, typed), faults)
                        .orElse(""),
                read("/currency", currency, PlanSettings::currency, faults).orElse(""),
                tag,
                read("/calendar", calendar, typed -> PlanSettings.oneOf(Keyword.CALENDARS, typed), faults)
                        .orElse(""),
                limit.isBlank()
                        ? null
                        : read("/limit", limit, typed -> PlanSettings.count(typed, notation), faults)
                                .orElse(null));
        if (!faults.isEmpty()) {
            throw Refusal.invalid("invalid-edit", faults);
        }
        return checked;
    }

    /** A plan with these settings, and as yet no clause, fact or step. Refuses as {@link #checked} does. */
    public Revision blankPlan(Map<String, String> common) {
        Checked settings = checked();
        StepsFile file = new StepsFile(
                settings.language(),
                settings.unit(),
                settings.currency(),
                settings.calendar(),
                null,
                settings.limit(),
                null,
                null,
                null,
                List.of(),
                null,
                null);
        Manifest manifest = OwnRevision.manifest(
                new Bilingual(settings.title(), settings.title()),
                settings.company(),
                List.of(RegulationSheets.firstText(settings.inForce(), List.of(), settings.periods())),
                Map.of());
        return new OwnRevision(settings.id(), common, null)
                .plan(manifest, OwnPlanReader.glossary(file, manifest), file, List.of(), List.of())
                .revision();
    }

    private static <T> Optional<T> read(String pointer, String typed, Function<String, T> reader, List<Fault> faults) {
        try {
            return Optional.of(reader.apply(Words.line(typed)));
        } catch (Refusal refusal) {
            faults.add(new Fault(pointer, refusal.detail()));
            return Optional.empty();
        }
    }
}
