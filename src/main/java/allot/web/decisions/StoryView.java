package allot.web.decisions;

import allot.engine.analysis.People;
import allot.engine.decision.Alternative;
import allot.engine.decision.Award;
import allot.engine.whynot.Forfeiture;
import allot.engine.whynot.WhyNot;
import allot.web.Links;
import allot.web.form.Control;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One person's part of a decision, with nobody else's data in it.
 *
 * @param opening the steps that concern everyone, before the first that is about this person
 * @param steps from that one to the last that is
 */
record StoryView(
        String participant,
        String name,
        List<AwardView> awards,
        List<ValuesView.Pair> facts,
        List<WarningView> warnings,
        List<StepView> opening,
        List<StepView> steps,
        List<Spared> spared,
        ReadingsView readings) {

    /** Clauses that can deny, cut or hold an award, and whose rules did not apply for the same reasons. */
    record Spared(List<Cited> clauses, Set<String> reasons) {}

    /** A clause has applied {@code partly} where another of its rules did. */
    record Cited(String id, String summary, boolean partly) {}

    /** The address of the form for other facts, at this person's row. */
    public String whatIf(ShownDecision decided) {
        return Links.with(decided.whatIf(), "participant", participant) + "#" + Control.idOf("/" + People.LIST);
    }

    /** Whether all of several awards have one reason and the same values, which are then told once. */
    public boolean toldOnce() {
        return awards.size() > 1
                && awards.stream()
                                .map(award -> List.of(award.reason(), award.values()))
                                .distinct()
                                .count()
                        == 1;
    }

    /** The decision is {@link ShownDecision#partOf this person's part}. */
    static StoryView of(ShownDecision decided, String participant, @Nullable List<Alternative> alternatives) {
        List<Forfeiture> spared = WhyNot.forfeitures(
                decided.book(), decided.facts(), decided.decision().json(), participant);
        List<Award> awards = decided.result().awardsOf(participant);
        List<StepView> steps = StepView.personal(decided);
        int opening = (int) steps.stream().takeWhile(step -> !step.own()).count();
        int end = Math.max(opening, steps.stream().map(StepView::own).toList().lastIndexOf(true) + 1);
        JsonNode facts = People.factsOf(decided.kind().facts().shown(decided.facts()), participant);
        List<WarningView> warnings = WarningView.all(decided);
        return new StoryView(
                participant,
                decided.nameOf(participant),
                AwardView.of(decided, participant),
                ValuesView.of(decided.wording(), facts, Set.of("name")).pairs(),
                warnings,
                steps.subList(0, opening),
                steps.subList(opening, end),
                grouped(decided, spared, awards, warnings),
                ReadingsView.of(decided, participant, alternatives));
    }

    private static List<Spared> grouped(
            ShownDecision decided, List<Forfeiture> rules, List<Award> awards, List<WarningView> warnings) {
        Set<String> applied = Stream.concat(
                        awards.stream().flatMap(award -> award.clauses().stream()),
                        warnings.stream()
                                .filter(warning -> !warning.participant().isEmpty())
                                .map(WarningView::clause))
                .collect(Collectors.toSet());
        Map<String, Set<String>> reasons = new LinkedHashMap<>();
        rules.forEach(rule -> reasons.computeIfAbsent(rule.clause(), clause -> new LinkedHashSet<>())
                .add(decided.say(rule.reason())));
        Map<Set<String>, Spared> groups = new LinkedHashMap<>();
        reasons.forEach((clause, why) -> groups.computeIfAbsent(why, key -> new Spared(new ArrayList<>(), why))
                .clauses()
                .add(new Cited(clause, decided.summaryOf(clause), applied.contains(clause))));
        return List.copyOf(groups.values());
    }
}
