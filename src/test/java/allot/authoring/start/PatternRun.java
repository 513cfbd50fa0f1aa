package allot.authoring.start;

import allot.base.Json;
import allot.base.Language;
import allot.decisions.Recorded;
import allot.engine.Rulebook;
import allot.engine.movements.HoldingState;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.FactEntry;
import allot.testing.Programme;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A pattern's plan for 2026 to 2028 in a register. Kinds and facts are written in English, whatever its language. */
final class PatternRun implements AutoCloseable {
    private final Programme programme;
    private final Map<String, String> answers;
    private final Map<String, String> words = new HashMap<>();

    PatternRun(String id, Map<String, String> answers, Language language, Path data) {
        Function<Language, Rulebook> book =
                wanted -> PatternPlans.book(PlanPattern.named(id), PatternPlans.choices(2026, 2028, wanted, answers));
        Rulebook run = book.apply(language);
        this.answers = answers;
        this.programme = Programme.of(run, data);
        StepsFile english = book.apply(Language.EN).plan().own().file();
        StepsFile own = run.plan().own().file();
        pair(List.copyOf(english.kinds().keySet()), List.copyOf(own.kinds().keySet()));
        pair(wordsOf(english), wordsOf(own));
    }

    boolean says(String question, String answer) {
        return answer.equals(answers.get(question));
    }

    Recorded enter(String kind, String facts) {
        return programme.enter(words.get(kind), translated(Programme.json(facts)), null, null);
    }

    Recorded correct(Recorded allocation, String facts) {
        return programme.enter("allocation", translated(Programme.json(facts)), allocation, null);
    }

    Recorded restate(String facts) {
        return programme.enter("allocation", translated(Programme.json(facts)), null, "Restated accounts");
    }

    /** Enters what one person does with units of 2026, and says whether it was allowed. */
    boolean acts(String kind, String participant, String day, long units, String more) {
        String facts = "{'period':'2026','asOf':'%s','participant':'%s','units':%d%s}";
        return enter(kind, facts.formatted(day, participant, units, more))
                .decided()
                .view()
                .result()
                .allowed()
                .orElseThrow();
    }

    String of(String participant, String day) {
        return programme.of(participant, day);
    }

    long outstanding(String day) {
        programme.assertAccountedFor();
        return programme.on(day).totals().in(HoldingState::isOutstanding);
    }

    @Override
    public void close() {
        programme.close();
    }

    private static List<String> wordsOf(StepsFile file) {
        List<String> words = new ArrayList<>();
        for (FactEntry fact : file.allFacts()) {
            words.add(fact.field());
            words.addAll(fact.lists());
            words.addAll(Objects.requireNonNullElse(fact.choices(), List.of()));
        }
        return words;
    }

    private void pair(List<String> english, List<String> own) {
        IntStream.range(0, english.size()).forEach(at -> words.put(english.get(at), own.get(at)));
    }

    private JsonNode translated(JsonNode facts) {
        if (facts.isArray()) {
            return Json.array().addAll(facts.valueStream().map(this::translated).toList());
        }
        if (facts.isObject()) {
            ObjectNode object = Json.object();
            facts.forEachEntry((name, value) -> object.set(words.getOrDefault(name, name), translated(value)));
            return object;
        }
        return facts.isTextual() ? Json.value(words.getOrDefault(facts.asText(), facts.asText())) : facts;
    }
}
