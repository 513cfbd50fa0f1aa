package allot.authoring.examples;

import allot.engine.Attempt;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cases that a plan's examples have yet to answer.
 *
 * @param rows each row that no example reaches, with a case that does, where one was found
 * @param complete false where the search stopped at its limit
 */
public record Proposals(List<Topic> topics, Map<UnreachedRow, Optional<Proposal>> rows, boolean complete) {

    public enum Sort {
        THRESHOLD,
        DAY,
        CHOICE
    }

    /** Cases that differ in one fact. {@code step} is the first whose course turns on it. */
    public record Topic(Sort sort, Slot fact, @Nullable Step step, List<Proposal> cases) {}

    static Proposals of(Plan plan, List<ScenarioRun> runs, BiFunction<String, JsonNode, Attempt> evaluate) {
        List<Topic> topics = new ArrayList<>();
        Map<String, Proposal> byRow = new HashMap<>();
        boolean complete = true;
        for (StepChain chain : Stream.ofNullable(plan.own())
                .flatMap(own -> own.chains().values().stream())
                .toList()) {
            List<ScenarioRun> ofKind =
                    runs.stream().filter(run -> run.kind().equals(chain.kind())).toList();
            CaseSearch search = new CaseSearch(plan, chain, facts -> evaluate.apply(chain.kind(), facts));
            ofKind.stream()
                    .filter(run -> run.attempt().decided().isPresent()
                            && run.scenario().readings() == null)
                    .forEach(search::vary);
            for (Topic topic : search.topics()) {
                List<Proposal> open = topic.cases().stream()
                        .filter(each -> ofKind.stream().noneMatch(run -> Examples.sameFacts(run.facts(), each.facts())))
                        .filter(each -> !each.changes().isEmpty())
                        .toList();
                if (!open.isEmpty()) {
                    topics.add(new Topic(topic.sort(), topic.fact(), topic.step(), open));
                }
            }
            search.byRow().forEach(byRow::putIfAbsent);
            complete &= search.isComplete();
        }
        topics.sort(Comparator.comparing(Topic::sort));
        Map<UnreachedRow, Optional<Proposal>> rows = new LinkedHashMap<>();
        UnreachedRow.in(plan, runs).forEach(row -> rows.put(row, Optional.ofNullable(byRow.get(row.rule()))));
        return new Proposals(topics, rows, complete);
    }

    /** In the order in which to ask. */
    public Stream<Proposal> all() {
        return Stream.concat(
                topics.stream().flatMap(topic -> topic.cases().stream()),
                rows.values().stream().flatMap(Optional::stream));
    }

    public Optional<Proposal> find(String key) {
        return all().filter(proposal -> proposal.key().equals(key)).findFirst();
    }
}
