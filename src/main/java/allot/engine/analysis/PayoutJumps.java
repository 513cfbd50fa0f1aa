package allot.engine.analysis;

import allot.engine.Rulebook;
import allot.engine.analysis.Axis.Edge;
import allot.engine.decision.Decision;
import allot.plan.Kind;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The places at which one grosz of a case's results moves the released number by more than rounding and a steep line do. */
public final class PayoutJumps {
    private static final int ROUNDING = 1;

    private final Probe probe;

    /** Each pool, and each award that the released number is the sum of, may be rounded at the same grosz. */
    private final int rounding;

    private final Map<String, Amount> amounts = new LinkedHashMap<>();
    private final Map<Amount, Axis> axes = new HashMap<>();

    /** The released number is {@code from} at the value {@code below}, and {@code to} a grosz above it. */
    public record Leap(Amount amount, BigDecimal below, long from, long to) {
        /** The side of it that the regulation states. */
        public BigDecimal at() {
            return edge().rounder();
        }

        private Edge edge() {
            return new Edge(below, below.add(amount.step()));
        }

        private long height() {
            return Math.abs(to - from);
        }
    }

    private PayoutJumps(Rulebook book, Kind kind, JsonNode facts, Decision decision) {
        this.probe = new Probe(book, facts, decision);
        this.rounding = Math.max(
                ROUNDING, Math.max(probe.people(), decision.result().pools().size()));
        Amount.in(book.plan(), kind, facts).forEach(amount -> amounts.putIfAbsent(amount.name(), amount));
    }

    /** Empty where the rules do not decide these facts, or release nothing by them. */
    public static Optional<PayoutJumps> of(Rulebook book, String kind, JsonNode facts) {
        return Optional.ofNullable(book.plan().kinds().get(kind))
                .flatMap(known -> book.attempt(kind, facts, Map.of())
                        .decided()
                        .filter(decision -> decision.result().earned().isPresent())
                        .map(decision -> new PayoutJumps(book, known, facts, decision)));
    }

    /** Of an amount that several years have, only the latest is moved. */
    public List<Leap> all() {
        List<Leap> found = new ArrayList<>();
        try {
            amounts.values().forEach(amount -> along(amount).forEach(found::add));
        } catch (Probe.Exhausted bound) {
            return found;
        }
        return found;
    }

    /** Whether a leap of other rules is here too: no lower at the same value, or as high at another. */
    public boolean hasOneLike(Leap other) {
        try {
            return across(other.amount(), other.edge()).anyMatch(leap -> leap.height() + ROUNDING >= other.height())
                    || along(other.amount()).anyMatch(leap -> Math.abs(leap.height() - other.height()) <= ROUNDING);
        } catch (Probe.Exhausted bound) {
            return false;
        }
    }

    private Stream<Leap> along(Amount amount) {
        return axis(amount).edges().stream().flatMap(edge -> across(amount, edge));
    }

    private Stream<Leap> across(Amount amount, Edge edge) {
        Long from = axis(amount).at(edge.lower()).released();
        Long to = axis(amount).at(edge.upper()).released();
        return from == null || to == null || Math.abs(to - from) <= rounding || isOnTheLine(amount, edge, from, to)
                ? Stream.empty()
                : Stream.of(new Leap(amount, edge.lower(), from, to));
    }

    /** Whether the grosz just before or just after the edge moves the number as far, and the same way. */
    private boolean isOnTheLine(Amount amount, Edge edge, long from, long to) {
        Long before = axis(amount).at(edge.lower().subtract(amount.step())).released();
        Long after = axis(amount).at(edge.upper().add(amount.step())).released();
        int way = Long.signum(to - from);
        long slope = Math.max(before == null ? 0 : way * (from - before), after == null ? 0 : way * (after - to));
        // A curve is a little steeper at its end than one grosz before.
        return Math.abs(to - from) <= slope + slope / 10 + rounding;
    }

    private Axis axis(Amount amount) {
        return axes.computeIfAbsent(amount, key -> new Axis(probe, key));
    }
}
