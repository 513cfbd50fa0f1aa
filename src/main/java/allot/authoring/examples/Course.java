package allot.authoring.examples;

import allot.engine.Attempt;
import allot.engine.decision.TraceStep;
import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The course that one case took through the steps: which rows applied, which tests were met and which caps bit. Of the
 * people, it follows one.
 *
 * @param forks by the step's place, then by the item that the fork was for
 * @param reached the place of the last step that it is known to have taken
 */
record Course(SortedMap<Integer, Map<String, Fork>> forks, int reached) {
    record Fork(String branch, JsonNode inputs) {}

    /** Where two courses first part. {@code inputs} are the values by which they do, where the trace has them on both sides. */
    record Parting(int step, Fork one, Fork other, Set<String> inputs) {
        Set<String> branches() {
            return Set.of(one.branch(), other.branch());
        }
    }

    private static final Fork NOT_MET = new Fork("not met", MissingNode.getInstance());

    /** {@code places} has each step's place by its key. */
    static Course of(StepChain chain, Map<String, Integer> places, Attempt attempt, String person) {
        SortedMap<Integer, Map<String, Fork>> forks = new TreeMap<>();
        int reached = attempt.decision() == null ? -1 : chain.steps().size();
        for (TraceStep traced : attempt.steps()) {
            Integer place = traced.isOwnStep() && traced.concerns(person) ? placeOf(chain, places, traced) : null;
            if (place != null) {
                reached = Math.max(reached, place);
                branch(chain.steps().get(place), traced)
                        .ifPresent(branch -> forks.computeIfAbsent(place, key -> new LinkedHashMap<>())
                                .put(
                                        traced.subject(),
                                        new Fork(
                                                branch,
                                                tested(chain, chain.steps().get(place), traced))));
            }
        }
        return new Course(forks, reached);
    }

    /** Each branch that it took, whatever the item. Its start is one, so that a plan with no fork has a course too. */
    Stream<String> branches() {
        return Stream.concat(
                Stream.of("start"),
                forks.entrySet().stream()
                        .flatMap(step -> step.getValue().values().stream().map(fork -> step.getKey() + fork.branch())));
    }

    /** A step that a refusal cut off is no parting, but a check that only one case met is. */
    Optional<Parting> partingFrom(Course other, StepChain chain) {
        SortedSet<Integer> places = new TreeSet<>(forks.keySet());
        places.addAll(other.forks.keySet());
        for (int place : places) {
            Map<String, Fork> mine = forks.getOrDefault(place, Map.of());
            Map<String, Fork> theirs = other.forks.getOrDefault(place, Map.of());
            Step step = chain.steps().get(place);
            for (String item : Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
                    .toList()) {
                Fork one = mine.getOrDefault(item, NOT_MET);
                Fork two = theirs.getOrDefault(item, NOT_MET);
                boolean inBoth = mine.containsKey(item) && theirs.containsKey(item);
                boolean bothChecked =
                        step.isCheck() && step.table() == null && Math.min(reached, other.reached) >= place;
                if (!one.branch().equals(two.branch()) && (inBoth || bothChecked)) {
                    Set<String> inputs = one.inputs()
                            .propertyStream()
                            .filter(input -> inBoth
                                    && !input.getValue().equals(two.inputs().get(input.getKey())))
                            .map(Map.Entry::getKey)
                            .collect(Collectors.toSet());
                    return Optional.of(new Parting(place, one, two, inputs));
                }
            }
        }
        return Optional.empty();
    }

    /** A row whose results are not given has no outputs, so a table's step is found by the table. */
    private static @Nullable Integer placeOf(StepChain chain, Map<String, Integer> places, TraceStep traced) {
        Stream<String> ofTable = chain.tables().stream()
                .filter(use -> traced.table().equals(Optional.of(use.table().id())))
                .map(use -> use.slots().get(0).key());
        return Stream.concat(ofTable, traced.outputs().propertyStream().map(Map.Entry::getKey))
                .flatMap(key -> Stream.ofNullable(places.get(key)))
                .findFirst()
                .orElse(null);
    }

    /** A row's inputs include those of its results, which do not choose it. */
    private static JsonNode tested(StepChain chain, Step step, TraceStep traced) {
        TableUse table = step.table();
        return table == null
                ? traced.inputs()
                : traced.inputs()
                        .<ObjectNode>deepCopy()
                        .retain(table.uses().stream()
                                .map(use ->
                                        chain.slots().get(use.value().slot()).key())
                                .toList());
    }

    private static Optional<String> branch(Step step, TraceStep traced) {
        if (step.table() != null) {
            return Optional.of(traced.rules().stream().sorted().collect(Collectors.joining(" ")));
        }
        JsonNode value = traced.outputs().path(step.slot().key());
        if (step.slot().term().format() == Format.FLAG) {
            boolean met = value.isArray() ? value.valueStream().anyMatch(JsonNode::asBoolean) : value.asBoolean();
            return Optional.of(met ? "met" : NOT_MET.branch());
        }
        List<BigDecimal> caps = caps(step);
        return caps.isEmpty() || !NumberUtils.isParsable(value.asText())
                ? Optional.empty()
                : Optional.of(
                        caps.stream().anyMatch(cap -> cap.compareTo(new BigDecimal(value.asText())) == 0)
                                ? "capped"
                                : "free");
    }

    /** The figures in a formula that is the least or the greatest of several values. Zero only guards a count. */
    private static List<BigDecimal> caps(Step step) {
        boolean percent = step.slot().term().format() == Format.PERCENT;
        return step.results().stream()
                .map(Step.Source::formula)
                .filter(formula ->
                        formula instanceof Formula.Call call && call.function().matches("min|max"))
                .flatMap(formula -> formula.parts().stream())
                .flatMap(part -> LiteralReader.valueOf(part).stream())
                .flatMap(value ->
                        value instanceof BigDecimal number && number.signum() != 0 ? Stream.of(number) : Stream.empty())
                .map(number -> percent ? number.movePointRight(2) : number)
                .toList();
    }
}
