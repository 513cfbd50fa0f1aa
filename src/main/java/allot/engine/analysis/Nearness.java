package allot.engine.analysis;

import allot.base.Json;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.analysis.Axis.Edge;
import allot.engine.decision.Decision;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How near each company-level threshold was, found by evaluating the rules on other amounts.
 *
 * @param margins one for each amount that could by itself change the outcome, the latest year's first
 * @param complete false where the bound on evaluations left some amounts unsearched
 */
public record Nearness(List<Margin> margins, boolean complete) {
    /** On one side of an amount, the search for another released number crosses at most this many stretches. */
    private static final int MOST_STRETCHES = 8;

    /** The thresholds are those above and then those below, each side nearest first. */
    public record Margin(Amount amount, List<Threshold> thresholds) {}

    /** A decision that releases no number has no thresholds. */
    public static Nearness of(Rulebook book, JsonNode facts, JsonNode decided) {
        Decision decision = new Decision(decided);
        if (decision.result().earned().isEmpty()) {
            return new Nearness(List.of(), true);
        }
        Plan plan = book.plan();
        Probe probe = new Probe(book, facts, decision);
        List<Margin> margins = new ArrayList<>();
        try {
            for (Amount amount : Amount.in(plan, plan.kind(decision.kind()), facts)) {
                Axis axis = new Axis(probe, amount);
                Outcome given = axis.at(amount.value());
                List<Threshold> thresholds = Stream.of(1, -1)
                        .flatMap(direction -> nearest(axis, amount.value(), direction).stream())
                        .filter(value -> isDecidedOrForbidden(axis.at(value), value, amount))
                        .map(value -> Threshold.of(plan, amount, given, value, axis.at(value)))
                        .toList();
                if (thresholds.stream().anyMatch(each -> !axis.at(each.value()).releasesAs(given))) {
                    margins.add(new Margin(amount, thresholds));
                }
            }
        } catch (Probe.Exhausted bound) {
            return new Nearness(List.copyOf(margins), false);
        }
        return new Nearness(List.copyOf(margins), true);
    }

    public ObjectNode toJson(Language language) {
        ObjectNode json = Json.object().put("complete", complete);
        ArrayNode amounts = json.putArray("amounts");
        for (Margin margin : margins) {
            ObjectNode amount = margin.amount().toJson(language);
            ArrayNode thresholds = amount.putArray("thresholds");
            margin.thresholds().forEach(threshold -> thresholds.add(threshold.toJson(language)));
            amounts.add(amount);
        }
        return json;
    }

    /** The first value with other rows and the first with another number, which are often the same value. */
    private static List<BigDecimal> nearest(Axis axis, BigDecimal given, int direction) {
        return Stream.concat(
                        axis.endOfStretch(given, direction).map(Edge::next).stream(),
                        otherNumber(axis, given, direction).stream())
                .map(value ->
                        value.setScale(Math.max(0, value.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY))
                .distinct()
                .sorted(Comparator.comparing(value -> value.subtract(given).abs()))
                .toList();
    }

    /** Stretch by stretch, since across stretches the number may leave a level and come back to it. */
    private static Optional<BigDecimal> otherNumber(Axis axis, BigDecimal given, int direction) {
        BigDecimal from = given;
        for (int i = 0; i < MOST_STRETCHES; i++) {
            Optional<Edge> end = axis.endOfStretch(from, direction);
            Optional<Edge> within = axis.endOfLevel(from, end.map(Edge::last).orElse(axis.limit(direction)));
            if (within.isPresent() || end.isEmpty()) {
                return within.map(Edge::next);
            }
            from = end.get().next();
            if (!axis.at(from).releasesAs(axis.at(given))) {
                return Optional.of(from);
            }
        }
        return Optional.empty();
    }

    /** A value that is merely senseless, such as a price below zero or a plan of zero, is no threshold. */
    private static boolean isDecidedOrForbidden(Outcome outcome, BigDecimal value, Amount amount) {
        return outcome.refusal() == null
                || (outcome.refusal().clause() != null
                        && value.signum() == amount.value().signum());
    }
}
