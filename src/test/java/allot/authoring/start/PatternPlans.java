package allot.authoring.start;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.testing.OwnPlans;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Plans made of the patterns, for tests. */
public final class PatternPlans {
    private PatternPlans() {}

    static PatternChoices choices(int first, int last, Language language, Map<String, String> answers) {
        return new PatternChoices(
                "",
                "Plan " + first,
                "Example S.A.",
                first + "-01-01",
                String.valueOf(first),
                String.valueOf(last),
                "PLN",
                language.tag(),
                "Poland",
                "",
                answers);
    }

    static Rulebook book(PlanPattern pattern, PatternChoices choices) {
        return OwnPlans.load(choices.plan(pattern, OwnPlans.common(), new TypedFaults()));
    }

    /** With the first answer to each question, and in Polish with the last. */
    public static Stream<Rulebook> twoOf(PlanPattern pattern) {
        List<Map<String, String>> all = answers(pattern);
        return Stream.of(
                book(pattern, choices(2026, 2028, Language.EN, all.get(0))),
                book(pattern, choices(2026, 2028, Language.PL, all.get(all.size() - 1))));
    }

    /** Every way to answer its questions. */
    static List<Map<String, String>> answers(PlanPattern pattern) {
        List<Map<String, String>> all = List.of(Map.of());
        for (PlanPattern.PatternQuestion question : pattern.questions()) {
            all = all.stream()
                    .flatMap(earlier -> question.answers().stream().<Map<String, String>>map(answer -> {
                        Map<String, String> more = new TreeMap<>(earlier);
                        more.put(question.id(), answer.id());
                        return more;
                    }))
                    .toList();
        }
        return all;
    }
}
