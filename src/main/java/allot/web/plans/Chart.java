package allot.web.plans;

import allot.base.Json;
import allot.base.Language;
import allot.engine.analysis.Curve;
import allot.engine.decision.Result;
import allot.plan.Clause;
import allot.plan.Wording;
import allot.web.messages.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A payout curve, in the coordinates of the picture that {@code plan/chart} draws. */
record Chart(String title, String line, List<Tick> across, List<Tick> up, Dot example, List<Turn> turns) {
    private static final int LEFT = 64;
    private static final int WIDTH = 396;
    private static final int BOTTOM = 200;
    private static final int HEIGHT = 180;
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);

    record Tick(BigDecimal at, String label) {}

    record Dot(BigDecimal x, BigDecimal y, String value, String released) {}

    /** A value at which other rows begin to apply. */
    record Turn(BigDecimal at, String value, List<String> clauses) {}

    /** Maps the values from {@code least} to {@code most} onto a line of the picture. */
    private record Scale(BigDecimal least, BigDecimal most, int start, int length) {
        BigDecimal at(BigDecimal value) {
            return value.subtract(least)
                    .multiply(BigDecimal.valueOf(length))
                    .divide(most.subtract(least), 2, RoundingMode.HALF_UP)
                    .add(BigDecimal.valueOf(start));
        }

        /** Up to five round values. */
        List<Tick> ticks(Function<BigDecimal, String> label) {
            BigDecimal rough = most.subtract(least).divide(BigDecimal.valueOf(5), MathContext.DECIMAL64);
            BigDecimal step = IntStream.of(1, 2, 5, 10)
                    .mapToObj(
                            digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(rough.precision() - rough.scale() - 1))
                    .filter(each -> each.compareTo(rough) > 0)
                    .findFirst()
                    .orElseThrow();
            BigDecimal first = least.divide(step, 0, RoundingMode.CEILING).multiply(step);
            return Stream.iterate(first, value -> value.compareTo(most) <= 0, step::add)
                    .map(value -> new Tick(at(value), label.apply(value)))
                    .toList();
        }
    }

    static Chart of(Curve curve, Wording wording) {
        List<Curve.Point> points = curve.points();
        Language language = wording.language();
        long highest = points.stream().mapToLong(Curve.Point::released).max().orElseThrow();
        Scale x = new Scale(points.get(0).value(), points.get(points.size() - 1).value(), LEFT, WIDTH);
        Scale y = new Scale(BigDecimal.ZERO, BigDecimal.valueOf(Math.max(highest, 5)), BOTTOM, -HEIGHT);
        Function<BigDecimal, String> amount =
                value -> wording.value(curve.amount().name(), Json.value(value));
        Predicate<String> own =
                id -> Optional.ofNullable(wording.plan().clauses().get(id))
                        .filter(Clause::isStatute)
                        .isEmpty();
        return new Chart(
                curve.amount().label().in(language),
                points.stream()
                        .map(point -> x.at(point.value()) + "," + y.at(BigDecimal.valueOf(point.released())))
                        .collect(Collectors.joining(" ")),
                x.ticks(value -> brief(value, language)),
                y.ticks(value -> brief(value, language)),
                new Dot(
                        x.at(curve.amount().value()),
                        y.at(BigDecimal.valueOf(curve.released())),
                        amount.apply(curve.amount().value()),
                        wording.counted(Result.EARNED, Json.value(curve.released()))),
                curve.breakpoints().stream()
                        .map(turn -> new Turn(
                                x.at(turn.value()),
                                amount.apply(turn.value()),
                                turn.clauses().stream().filter(own).toList()))
                        .toList());
    }

    private static String brief(BigDecimal value, Language language) {
        return value.abs().compareTo(MILLION) < 0
                ? language.number(value.stripTrailingZeros())
                : Messages.plan(language)
                        .chartMillions(language.number(value.movePointLeft(6).stripTrailingZeros()));
    }
}
