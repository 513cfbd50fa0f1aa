package allot.authoring.start;

import allot.base.Language;
import allot.files.plans.PlanWorkbookReader;
import allot.files.plans.TypedSettings;
import allot.plan.Revision;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What somebody says to make a plan of a pattern, as it is typed. Only the id and the limit may be empty.
 *
 * @param answers by question; none has a default
 */
public record PatternChoices(
        String id,
        String title,
        String company,
        String inForce,
        String firstYear,
        String lastYear,
        String currency,
        String language,
        String calendar,
        String limit,
        Map<String, String> answers) {
    private static final int MOST_YEARS = 30;

    /** Refuses with {@code invalid-edit} and every fault, each at its component, such as {@code /answers/stay}. */
    Revision plan(PlanPattern pattern, Map<String, String> common, TypedFaults faults) {
        List<String> years = years(faults);
        TypedSettings typed = new TypedSettings(
                NewPlans.idOr(id, title),
                title,
                company,
                inForce,
                String.join("; ", years.isEmpty() ? List.of("?") : years),
                pattern.in(Language.EN).about("unit"),
                currency,
                language,
                calendar,
                limit);
        Optional<TypedSettings.Checked> checked = faults.of(typed::checked);
        if (!years.isEmpty()) {
            checked.ifPresent(settings -> faults.inForceBy(settings.inForce(), Integer.parseInt(years.get(0))));
        }
        requireAnswers(pattern, faults);
        faults.refuseIfAny();
        TypedSettings.Checked settings = checked.orElseThrow();
        Language written = settings.language().equals(Language.PL.tag()) ? Language.PL : Language.EN;
        return pattern.withPapers(
                new PlanWorkbookReader(pattern.in(written).workbook(settings, answers)).read(common, null), written);
    }

    /** None where either end is at fault. */
    private List<String> years(TypedFaults faults) {
        Optional<Integer> first = faults.year("/firstYear", firstYear);
        Optional<Integer> last = faults.year("/lastYear", lastYear);
        if (first.isEmpty() || last.isEmpty()) {
            return List.of();
        }
        if (last.get() < first.get() || last.get() - first.get() >= MOST_YEARS) {
            faults.add(
                    "/lastYear",
                    "The last year is from %s to %s.",
                    "Ostatni rok to od %s do %s.",
                    first.get().toString(),
                    String.valueOf(first.get() + MOST_YEARS - 1));
            return List.of();
        }
        return IntStream.rangeClosed(first.get(), last.get())
                .mapToObj(String::valueOf)
                .toList();
    }

    private void requireAnswers(PlanPattern pattern, TypedFaults faults) {
        List<String> asked = pattern.questions().stream()
                .map(PlanPattern.PatternQuestion::id)
                .toList();
        faults.onlyAmong("/answers", answers.keySet(), asked);
        for (PlanPattern.PatternQuestion question : pattern.questions()) {
            if (question.answers().stream().noneMatch(answer -> answer.id().equals(answers.get(question.id())))) {
                faults.add(
                        "/answers/" + question.id(),
                        "Choose one of the answers that the pattern offers. There is no default, since a wrong guess would move shares.",
                        "Wybierz jedną z odpowiedzi wzorca. Nie ma odpowiedzi domyślnej, bo błędna zmieniłaby przydziały.");
            }
        }
    }
}
