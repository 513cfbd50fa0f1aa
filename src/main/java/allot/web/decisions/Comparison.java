package allot.web.decisions;

import allot.base.Language;
import allot.decisions.Decided;
import allot.engine.decision.Difference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A decision beside the one that other facts would give. */
record Comparison(
        List<ChangedValue> facts,
        ResultView result,
        ResultView otherResult,
        boolean same,
        List<AwardChange> awards,
        List<WarningView> newWarnings,
        List<WarningView> goneWarnings) {

    /**
     * A side is null where that decision has no such award.
     *
     * @param onlyValues what differs, where the units and the outcome do not
     */
    record AwardChange(
            AwardView award,
            @Nullable AwardView before,
            @Nullable AwardView after,
            boolean more,
            String difference,
            List<ChangedValue> onlyValues) {}

    /** The awards of the person who was asked about come first, and those whose units and outcome stay come last. */
    static Comparison of(ShownDecision decided, Decided changed, String participant) {
        return between(
                decided,
                ShownDecision.of(
                        decided.book(),
                        decided.wording().language(),
                        changed.facts(),
                        changed.decision(),
                        decided.origin()),
                participant);
    }

    static Comparison between(ShownDecision decided, ShownDecision other, String participant) {
        Language language = decided.wording().language();
        Difference difference = Difference.between(decided.result(), other.result());
        List<AwardChange> awards = new ArrayList<>();
        for (Difference.AwardChange change : difference.awards()) {
            AwardView before = award(decided, change);
            AwardView after = award(other, change);
            long by = change.difference();
            awards.add(new AwardChange(
                    after == null ? Objects.requireNonNull(before) : after,
                    before,
                    after,
                    by > 0,
                    by == 0 ? "" : (by > 0 ? "+" : "−") + language.number(Math.abs(by)),
                    by == 0 && change.outcome().equals(change.otherOutcome())
                            ? change.values().stream()
                                    .flatMap(value -> ChangedValue.of(other.wording(), value).stream())
                                    .toList()
                            : List.of()));
        }
        awards.sort(Comparator.<AwardChange, Boolean>comparing(
                        change -> !change.award().participant().equals(participant))
                .thenComparing(change -> !change.onlyValues().isEmpty()));
        return new Comparison(
                ChangedValue.between(decided.wording().ofFacts(decided.kind().id()), decided.facts(), other.facts()),
                ResultView.of(decided),
                ResultView.of(other),
                difference.isNone(),
                awards,
                warningsOnlyIn(other, decided),
                warningsOnlyIn(decided, other));
    }

    /** With these changes of the facts in place of all that differ. */
    Comparison ofFacts(List<ChangedValue> changed) {
        return new Comparison(changed, result, otherResult, same, awards, newWarnings, goneWarnings);
    }

    private static @Nullable AwardView award(ShownDecision side, Difference.AwardChange change) {
        return side.result()
                .award(change.participant(), change.pool())
                .map(award -> AwardView.of(side, award))
                .orElse(null);
    }

    private static List<WarningView> warningsOnlyIn(ShownDecision one, ShownDecision other) {
        Set<WarningView> others = Set.copyOf(WarningView.all(other));
        return WarningView.all(one).stream()
                .filter(warning -> !others.contains(warning))
                .toList();
    }
}
