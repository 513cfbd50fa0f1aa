package allot.web.decisions;

import allot.engine.analysis.Forfeiture;
import allot.engine.analysis.People;
import allot.engine.analysis.WhyNot;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One person's part of a decision, with nobody else's data in it.
 *
 * @param opening the steps that concern everyone, before the first that is about this person
 */
record StoryView(
        String participant,
        String name,
        List<AwardView> awards,
        List<Values.Pair> facts,
        List<WarningView> warnings,
        List<StepView> opening,
        List<StepView> steps,
        List<Spared> spared,
        List<ReadingView> readings) {

    /** A clause that can deny, cut or hold an award, and why each of its rules did not apply. */
    record Spared(String clause, String summary, List<String> reasons) {}

    static StoryView of(Case decided, String participant) {
        List<Forfeiture> spared = WhyNot.forfeitures(decided.book(), decided.facts(), decided.decision(), participant);
        List<JsonNode> awards = decided.result()
                .path("awards")
                .valueStream()
                .filter(award -> award.path("participant").asText().equals(participant))
                .toList();
        Set<JsonNode> pools = awards.stream().map(award -> award.path("pool")).collect(Collectors.toSet());
        List<StepView> steps = StepView.of(
                decided,
                step -> step.has("participant")
                        ? step.path("participant").asText().equals(participant)
                        : !step.has("pool") || pools.contains(step.path("pool")),
                step -> step.has("participant"));
        int opening = (int) steps.stream().takeWhile(step -> !step.own()).count();
        JsonNode facts = People.factsOf(Values.inOrder(decided.kind().facts(), decided.facts()), participant);
        return new StoryView(
                participant,
                decided.nameOf(participant),
                awards.stream().map(award -> AwardView.of(decided, award)).toList(),
                Values.of(decided.wording(), facts, Set.of("name")).pairs(),
                WarningView.all(decided).stream()
                        .filter(warning -> warning.participant().equals(participant))
                        .toList(),
                steps.subList(0, opening),
                steps.subList(opening, steps.size()),
                byClause(decided, spared),
                ReadingView.of(decided, Optional.of(participant)).stream()
                        .filter(ReadingView::matters)
                        .toList());
    }

    private static List<Spared> byClause(Case decided, List<Forfeiture> rules) {
        return rules.stream()
                .collect(Collectors.groupingBy(Forfeiture::clause, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(clause -> new Spared(
                        clause.getKey(),
                        decided.summaryOf(clause.getKey()),
                        clause.getValue().stream()
                                .map(rule -> decided.say(rule.reason()))
                                .distinct()
                                .toList()))
                .toList();
    }
}
