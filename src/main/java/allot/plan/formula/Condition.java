package allot.plan.formula;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a condition cell holds: any value, or one of some ranges, or none of them. Each bound is a literal or a name.
 */
public record Condition(List<Range> ranges, boolean negated) {
    public static final Condition ANY = new Condition(List.of(), false);

    public record Bound(Formula value, boolean included) {}

    /** A single value is a range from itself to itself. */
    public record Range(@Nullable Bound from, @Nullable Bound to) {

        public static Range exactly(Formula value) {
            return new Range(new Bound(value, true), new Bound(value, true));
        }

        public Optional<Formula> single() {
            return from != null && from.included() && from.equals(to) ? Optional.of(from.value()) : Optional.empty();
        }

        private boolean holds(Object value, Map<String, Object> names) {
            return (from == null || compare(value, valueOf(from.value(), names)) >= (from.included() ? 0 : 1))
                    && (to == null || compare(valueOf(to.value(), names), value) >= (to.included() ? 0 : 1));
        }

        private String feel() {
            if (from == null || to == null) {
                Bound bound = Objects.requireNonNull(from == null ? to : from);
                return (from == null ? "<" : ">")
                        + (bound.included() ? "= " : " ")
                        + bound.value().feel();
            }
            return single().isPresent()
                    ? from.value().feel()
                    : (from.included() ? "[" : "(") + from.value().feel() + ".."
                            + to.value().feel() + (to.included() ? "]" : ")");
        }
    }

    public boolean isAny() {
        return ranges.isEmpty();
    }

    /** Tests this one cell. Numbers are BigDecimals, and {@code names} gives the value of each named bound. */
    public boolean holds(Object value, Map<String, Object> names) {
        for (Range range : ranges) {
            if (range.holds(value, names)) {
                return !negated;
            }
        }
        return isAny() || negated;
    }

    public Stream<Formula> bounds() {
        return ranges.stream()
                .flatMap(range -> Stream.of(range.from(), range.to()))
                .filter(Objects::nonNull)
                .map(Bound::value);
    }

    public Condition renamed(UnaryOperator<String> names) {
        UnaryOperator<@Nullable Bound> end =
                bound -> bound == null ? null : new Bound(bound.value().renamed(names), bound.included());
        return new Condition(
                ranges.stream()
                        .map(range -> new Range(end.apply(range.from()), end.apply(range.to())))
                        .toList(),
                negated);
    }

    public Stream<String> names() {
        return bounds().flatMap(Formula::names);
    }

    /** The values it lists one by one; empty where it is anything but such a list. */
    public List<Object> listed() {
        List<Object> values = new ArrayList<>();
        for (Range range : ranges) {
            if (negated || !(range.single().orElse(null) instanceof Formula.Literal literal)) {
                return List.of();
            }
            values.add(literal.value());
        }
        return values;
    }

    public String feel() {
        String tests = ranges.stream().map(Range::feel).collect(Collectors.joining(", "));
        return isAny() ? "-" : negated ? "not(" + tests + ")" : tests;
    }

    public static Object valueOf(Formula bound, Map<String, Object> names) {
        return bound instanceof Formula.Literal literal
                ? literal.value()
                : Objects.requireNonNull(names.get(bound.feel()), bound::feel);
    }

    public static int compare(Object left, Object right) {
        if (left instanceof BigDecimal number) {
            return Integer.signum(number.compareTo((BigDecimal) right));
        }
        return Integer.signum(
                left instanceof LocalDate day
                        ? day.compareTo((LocalDate) right)
                        : left.toString().compareTo(right.toString()));
    }
}
