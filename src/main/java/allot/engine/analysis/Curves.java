package allot.engine.analysis;

import allot.engine.Rulebook;
import allot.engine.analysis.Axis.Edge;
import allot.engine.decision.Decision;
import allot.plan.Kind;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Draws the payout curves of a plan by evaluating its example. */
public final class Curves {
    private static final int SAMPLES = 40;

    /** A chart shows a quarter as much again on each side of its outermost breakpoints. */
    private static final BigDecimal MARGIN = new BigDecimal("0.25");

    private static final Cache<Rulebook, List<Curve>> BY_RULEBOOK =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    private Curves() {}

    /** A curve for each company-level amount that moves the released number. */
    public static List<Curve> of(Rulebook book) {
        return BY_RULEBOOK.get(
                book,
                same -> book.plan().kinds().values().stream()
                        .flatMap(kind -> of(book, kind).stream())
                        .toList());
    }

    private static List<Curve> of(Rulebook book, Kind kind) {
        JsonNode facts = kind.example();
        List<Amount> amounts = Amount.in(book.plan(), kind, facts);
        Decision decision = amounts.isEmpty()
                ? null
                : book.attempt(kind.id(), facts, Map.of()).decided().orElse(null);
        if (decision == null || decision.result().earned().isEmpty()) {
            return List.of();
        }
        Probe probe = new Probe(book, facts, decision);
        long released = decision.result().earned().orElseThrow();
        List<Curve> curves = new ArrayList<>();
        try {
            amounts.forEach(
                    amount -> curve(new Axis(probe, amount), amount, released).ifPresent(curves::add));
        } catch (Probe.Exhausted bound) {
            return curves;
        }
        return curves;
    }

    private static Optional<Curve> curve(Axis axis, Amount amount, long released) {
        List<Edge> edges = axis.edges();
        TreeSet<BigDecimal> values = new TreeSet<>(List.of(amount.value()));
        edges.forEach(edge -> values.addAll(List.of(edge.last(), edge.next())));
        values.addAll(samples(values.first(), values.last(), amount.step()));
        List<Curve.Point> points = new ArrayList<>();
        for (BigDecimal value : values) {
            Long number = axis.at(value).released();
            if (number != null) {
                extend(points, new Curve.Point(value, number));
            }
        }
        if (points.stream().allMatch(point -> point.released() == released)) {
            return Optional.empty();
        }
        List<Curve.Breakpoint> breakpoints =
                edges.stream().map(edge -> breakpoint(axis, edge)).toList();
        return Optional.of(new Curve(amount, released, List.copyOf(points), breakpoints));
    }

    private static List<BigDecimal> samples(BigDecimal lowest, BigDecimal highest, BigDecimal step) {
        BigDecimal span = highest.subtract(lowest);
        BigDecimal margin =
                span.compareTo(step) > 0 ? span.multiply(MARGIN) : highest.abs().max(BigDecimal.ONE);
        BigDecimal width = span.add(margin).add(margin);
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> width.multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(SAMPLES), MathContext.DECIMAL128)
                        .add(lowest.subtract(margin))
                        .setScale(step.scale(), RoundingMode.HALF_UP))
                .toList();
    }

    /** A level run needs only its two ends. */
    private static void extend(List<Curve.Point> points, Curve.Point point) {
        int size = points.size();
        if (size >= 2
                && points.get(size - 1).released() == point.released()
                && points.get(size - 2).released() == point.released()) {
            points.remove(size - 1);
        }
        points.add(point);
    }

    private static Curve.Breakpoint breakpoint(Axis axis, Edge edge) {
        return new Curve.Breakpoint(
                edge.rounder(),
                axis.at(edge.upper()).rowsBeyond(axis.at(edge.lower())).stream()
                        .map(Outcome.Fired::clause)
                        .distinct()
                        .toList());
    }
}
