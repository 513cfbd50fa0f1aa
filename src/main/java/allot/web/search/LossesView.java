package allot.web.search;

import allot.base.Json;
import allot.engine.analysis.Loss;
import allot.engine.decision.Award;
import allot.web.decisions.AwardView;
import allot.web.decisions.ShownDecision;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/**
 * Who lost how many under a clause, in one decision.
 *
 * @param total of the numbers that are known, with its noun; empty where none is
 * @param partial whether some are not
 */
public record LossesView(List<LossesView.Line> lines, long people, String total, boolean partial) {

    /** {@code lost} is empty where the decision does not say what the person would have had. */
    public record Line(AwardView award, String lost) {}

    static Optional<LossesView> of(ShownDecision decided, Predicate<String> cited) {
        List<Loss> losses = Loss.under(decided.book(), decided.decision(), cited);
        if (losses.isEmpty()) {
            return Optional.empty();
        }
        LongSummaryStatistics known =
                losses.stream().flatMapToLong(loss -> loss.units().stream()).summaryStatistics();
        LongFunction<String> counted = units -> decided.wording().counted(Award.UNITS, Json.value(units));
        return Optional.of(new LossesView(
                losses.stream()
                        .map(loss -> new Line(
                                AwardView.of(decided, loss.award()),
                                loss.units().isPresent()
                                        ? counted.apply(loss.units().getAsLong())
                                        : ""))
                        .toList(),
                losses.stream()
                        .map(loss -> loss.award().participant())
                        .distinct()
                        .count(),
                known.getCount() == 0 ? "" : counted.apply(known.getSum()),
                known.getCount() < losses.size()));
    }
}
