package allot.authoring.examples;

import allot.authoring.examples.Course.Parting;
import allot.authoring.examples.Proposals.Topic;
import allot.authoring.examples.Variations.Case;
import allot.engine.Attempt;
import allot.engine.check.ScenarioRun;
import allot.plan.Plan;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Finds the cases worth asking about, for one kind of decision. It varies one fact at a time and bisects wherever the
 * plan's course changes, so it finds a threshold on a value that is worked out too, whatever the formulas. Each case that
 * takes a new branch is varied in turn: a ground of leaving matters only once somebody has left.
 */
final class CaseSearch {
    private static final int MOST_TURNS_OF_A_FACT = 12;

    private final Plan plan;
    private final StepChain chain;
    private final Variations variations;
    private final Set<String> taken = new HashSet<>();
    private final Deque<Case> waiting = new ArrayDeque<>();
    private final Set<List<Object>> bisected = new HashSet<>();
    private final Map<List<Object>, List<Turn>> turns = new LinkedHashMap<>();
    private final Map<String, Topic> choices = new LinkedHashMap<>();
    private final List<Case> asked = new ArrayList<>();

    /** A case with a number or day at so many of its smallest steps. */
    private record Point(long at, Case tried) {}

    /** Two neighbouring values between which the course changes. */
    private record Turn(VariedFact fact, Point below, Point above, Parting parting) {
        /** The threshold itself is the value that reads roundest where the step tests it. */
        int roughness(Point point) {
            JsonNode inputs = (point.at() == below.at() ? parting.one() : parting.other()).inputs();
            int tested = parting.inputs().stream()
                    .mapToInt(name -> digits(inputs.path(name)))
                    .min()
                    .orElse(0);
            return 100 * tested + digits(fact.value(point.at()));
        }

        int roughness() {
            return Math.min(roughness(below), roughness(above));
        }

        private static int digits(JsonNode value) {
            return NumberUtils.isParsable(value.asText())
                    ? new BigDecimal(value.asText()).stripTrailingZeros().precision()
                    : 0;
        }
    }

    CaseSearch(Plan plan, StepChain chain, Function<JsonNode, Attempt> evaluate) {
        this.plan = plan;
        this.chain = chain;
        this.variations = new Variations(plan, chain, evaluate);
    }

    /** An earlier example is exhausted first, so that answering a proposal does not change the others. */
    void vary(ScenarioRun example) {
        if (!variations.isSpent()) {
            meet(variations.of(example));
        }
        while (!waiting.isEmpty() && !variations.isSpent()) {
            Case base = waiting.remove();
            Map<List<Object>, List<Turn>> found = new LinkedHashMap<>();
            for (VariedFact fact : variations.facts(base)) {
                if (fact.isOrdered()) {
                    keepRoundest(sweep(base, fact), found);
                } else {
                    choose(base, fact);
                }
                if (!fact.slot().isRequired() && !variations.isSpent()) {
                    meet(variations.with(base, fact, MissingNode.getInstance()));
                }
            }
            found.forEach(turns::putIfAbsent);
        }
    }

    boolean isComplete() {
        return !variations.isSpent();
    }

    /** The edges of checks come last, since a plan of zero is seldom a case that anybody meets. */
    List<Topic> topics() {
        List<Turn> all = turns.values().stream().flatMap(List::stream).toList();
        Stream<Topic> ofTurns = all.stream()
                .filter(turn -> !turn.fact().isLent()
                        || all.stream()
                                .noneMatch(other -> !other.fact().isLent()
                                        && other.parting().step()
                                                == turn.parting().step()))
                .sorted(Comparator.<Turn, Boolean>comparing(
                                turn -> chain.steps().get(turn.parting().step()).isCheck())
                        .thenComparing(turn -> turn.parting().step())
                        .thenComparing(turn -> turn.below().at()))
                .map(this::topic);
        Set<String> keys = new HashSet<>();
        return Stream.concat(ofTurns, choices.values().stream())
                .map(topic -> new Topic(
                        topic.sort(),
                        topic.fact(),
                        topic.step(),
                        topic.cases().stream()
                                .filter(each -> keys.add(each.key()))
                                .toList()))
                .toList();
    }

    /** After {@link #topics}, whose cases come first, so that one answer serves twice. */
    Map<String, Proposal> byRow() {
        Map<String, Proposal> byRow = new HashMap<>();
        asked.forEach(each -> each.attempt().fired().forEach(rule -> byRow.putIfAbsent(rule, each.proposal())));
        variations.byRow.forEach((rule, tried) -> byRow.putIfAbsent(rule, tried.proposal()));
        return byRow;
    }

    private List<Proposal> ask(Stream<Case> cases) {
        List<Case> all = cases.toList();
        all.stream().filter(Case::isDecided).forEach(asked::add);
        return all.stream().map(Case::proposal).toList();
    }

    private Case meet(Case tried) {
        if (tried.isDecided() && taken.addAll(tried.course().branches().toList())) {
            waiting.add(tried);
        }
        return tried;
    }

    private void choose(Case base, VariedFact fact) {
        List<Case> cases = fact.choices(plan).stream()
                .takeWhile(value -> !variations.isSpent())
                .map(value -> meet(variations.completed(base, fact, value)))
                .toList();
        if (!fact.isPeriod() && cases.stream().anyMatch(each -> differ(each, cases.get(0)))) {
            choices.computeIfAbsent(
                    fact.slot().key(), key -> new Topic(Proposals.Sort.CHOICE, fact.slot(), null, ask(cases.stream())));
        }
    }

    private boolean differ(Case one, Case other) {
        Function<Case, Optional<JsonNode>> result = each ->
                each.attempt().decided().map(decision -> decision.result().withoutReasons());
        return one.course().partingFrom(other.course(), chain).isPresent()
                || !result.apply(one).equals(result.apply(other));
    }

    private List<Turn> sweep(Case base, VariedFact fact) {
        List<Point> points = fact.landmarks(base.facts()).stream()
                .takeWhile(at -> !variations.isSpent())
                .map(at -> new Point(at, meet(variations.completed(base, fact, fact.value(at)))))
                .sorted(Comparator.comparing(Point::at))
                .toList();
        List<Turn> found = new ArrayList<>();
        List<List<Object>> met = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point below = points.get(i - 1);
            Point above = points.get(i);
            List<Object> sort = parting(below, above)
                    .map(parting -> List.<Object>of(fact.slot().key(), parting.step(), parting.branches()))
                    .orElse(null);
            if (sort != null && !bisected.contains(sort)) {
                met.add(sort);
                Case fuller = Stream.of(below.tried(), above.tried())
                        .max(Comparator.comparing(
                                each -> each.proposal().changes().size()))
                        .orElseThrow();
                bisect(fact, point(fuller, fact, below.at()), point(fuller, fact, above.at()), found);
            }
        }
        bisected.addAll(met);
        return found;
    }

    private void bisect(VariedFact fact, Point below, Point above, List<Turn> found) {
        Parting parting = parting(below, above).orElse(null);
        if (parting == null || variations.isSpent() || found.size() >= MOST_TURNS_OF_A_FACT) {
            return;
        }
        if (above.at() - below.at() == 1) {
            found.add(new Turn(fact, below, above, parting));
            return;
        }
        Point middle = point(below.tried(), fact, Math.floorDiv(below.at() + above.at(), 2));
        meet(middle.tried());
        bisect(fact, below, middle, found);
        bisect(fact, middle, above, found);
    }

    /** Several facts may carry one value over the same threshold, and the one that meets it exactly is asked about. */
    private static void keepRoundest(List<Turn> ofOneFact, Map<List<Object>, List<Turn>> found) {
        ofOneFact.stream()
                .collect(Collectors.groupingBy(CaseSearch::threshold, LinkedHashMap::new, Collectors.toList()))
                .forEach((threshold, turns) -> found.merge(
                        threshold,
                        turns,
                        (first, later) ->
                                later.get(0).roughness() < first.get(0).roughness() ? later : first));
    }

    private static List<Object> threshold(Turn turn) {
        Parting parting = turn.parting();
        return List.of(
                parting.step(),
                parting.branches(),
                parting.inputs().isEmpty() ? turn.fact().slot().key() : parting.inputs());
    }

    private Topic topic(Turn turn) {
        List<Point> points = new ArrayList<>(List.of(turn.below(), turn.above()));
        if (turn.fact().isDay()) {
            boolean isBelow = !isNamed(turn, turn.above())
                    && (isNamed(turn, turn.below())
                            || LocalDate.ofEpochDay(turn.above().at()).getDayOfMonth() == 1);
            points.add(point(
                    turn.below().tried(),
                    turn.fact(),
                    isBelow ? turn.below().at() - 1 : turn.above().at() + 1));
            points.sort(Comparator.comparing(Point::at));
        }
        return new Topic(
                turn.fact().isDay() ? Proposals.Sort.DAY : Proposals.Sort.THRESHOLD,
                turn.fact().slot(),
                chain.steps().get(turn.parting().step()),
                ask(points.stream().map(Point::tried)));
    }

    /** Whether the step tests it against this very day, which is then the date that the plan turns on. */
    private static boolean isNamed(Turn turn, Point point) {
        JsonNode day = turn.fact().value(point.at());
        return Stream.of(turn.parting().one(), turn.parting().other())
                .flatMap(fork -> fork.inputs().propertyStream())
                .anyMatch(input -> !input.getKey().equals(turn.fact().slot().key())
                        && !turn.parting().inputs().contains(input.getKey())
                        && input.getValue().equals(day));
    }

    private Point point(Case base, VariedFact fact, long at) {
        return new Point(at, variations.with(base, fact, fact.value(at)));
    }

    private Optional<Parting> parting(Point below, Point above) {
        return below.tried().course().partingFrom(above.tried().course(), chain);
    }
}
