package allot.authoring.examples;

import allot.authoring.examples.Proposal.Setting;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import allot.plan.own.Glossary;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries one example with other facts, up to a limit of work. The limit counts trace steps, so every machine stops alike. */
final class Variations {
    private static final int MOST_WORK = 250_000;
    private static final int WORK_OF_A_SESSION = 25;
    private static final int MOST_PEOPLE = 3;

    /** For each row, the first case in which it applied; a decided one where there is any. */
    final Map<String, Case> byRow = new HashMap<>();

    private final Plan plan;
    private final StepChain chain;
    private final Function<JsonNode, Attempt> evaluate;
    private final Map<String, Integer> places = new HashMap<>();
    private long work;

    /** A case that was tried. {@code person} is the one whose facts are varied. */
    record Case(Proposal proposal, String person, Attempt attempt, Course course) {
        JsonNode facts() {
            return proposal.facts();
        }

        boolean isDecided() {
            return attempt.decision() != null;
        }
    }

    Variations(Plan plan, StepChain chain, Function<JsonNode, Attempt> evaluate) {
        this.plan = plan;
        this.chain = chain;
        this.evaluate = evaluate;
        IntStream.range(0, chain.steps().size())
                .forEach(i -> places.put(chain.steps().get(i).slot().key(), i));
    }

    boolean isSpent() {
        return work > MOST_WORK;
    }

    /** It varies the person of whom most is known, and leaves out all but a few others if the plan lets it. */
    Case of(ScenarioRun run) {
        List<JsonNode> people = run.facts()
                .path(Glossary.PARTICIPANTS)
                .valueStream()
                .sorted(Comparator.comparing(JsonNode::size, Comparator.reverseOrder()))
                .toList();
        String person = people.isEmpty() ? "" : people.get(0).path(Glossary.ID).asText();
        if (people.size() > MOST_PEOPLE) {
            ObjectNode few = run.facts().deepCopy();
            few.putArray(Glossary.PARTICIPANTS).addAll(people.subList(0, MOST_PEOPLE));
            Case trimmed = tried(new Proposal(run.kind(), run.scenario().name(), few, List.of(), true), person);
            if (trimmed.isDecided()) {
                return trimmed;
            }
        }
        return new Case(
                new Proposal(run.kind(), run.scenario().name(), run.facts(), List.of(), false),
                person,
                run.attempt(),
                Course.of(chain, places, run.attempt(), person));
    }

    List<VariedFact> facts(Case base) {
        return VariedFact.of(Objects.requireNonNull(plan.own()).file(), chain, base.facts(), base.person());
    }

    /** A fact that the case did not have may need another beside it, as a day of leaving needs a ground. */
    Case completed(Case base, VariedFact fact, JsonNode value) {
        Case alone = with(base, fact, value);
        Refusal refusal = alone.attempt().refusal();
        if (refusal == null
                || (!base.facts().at(fact.pointer()).isMissingNode()
                        && !refusal.code().equals("fact-needed"))) {
            return alone;
        }
        for (VariedFact other : facts(alone)) {
            JsonNode any = other.anyValue(plan, alone.facts()).orElse(null);
            if (any != null && alone.facts().at(other.pointer()).isMissingNode() && !isSpent()) {
                Case both = with(with(base, other, any), fact, value);
                if (both.isDecided()) {
                    return both;
                }
            }
        }
        return alone;
    }

    Case with(Case base, VariedFact fact, JsonNode value) {
        if (Examples.sameFacts(base.facts().at(fact.pointer()), value)) {
            return base;
        }
        Proposal was = base.proposal();
        List<Setting> changes = Stream.concat(
                        was.changes().stream()
                                .filter(change ->
                                        change.slot().index() != fact.slot().index()),
                        Stream.of(new Setting(fact.slot(), fact.item(), value)))
                .toList();
        List<JsonNode> variants = fact.isPeriod()
                ? PeriodShift.of(chain, was.facts(), value.asText())
                : List.of(fact.setIn(was.facts(), value));
        List<Case> cases = variants.stream()
                .map(facts -> tried(new Proposal(was.kind(), was.from(), facts, changes, was.trimmed()), base.person()))
                .toList();
        return cases.stream().filter(Case::isDecided).findFirst().orElse(cases.get(0));
    }

    private Case tried(Proposal proposal, String person) {
        Attempt attempt = evaluate.apply(proposal.facts());
        work += WORK_OF_A_SESSION + attempt.trace().size();
        Case tried = new Case(proposal, person, attempt, Course.of(chain, places, attempt, person));
        attempt.fired()
                .forEach(rule -> byRow.merge(
                        rule, tried, (first, later) -> !first.isDecided() && later.isDecided() ? later : first));
        return tried;
    }
}
