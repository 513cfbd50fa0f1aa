package allot.authoring.review;

import allot.base.Json;
import allot.engine.decision.Difference;
import allot.register.ledger.HoldingChange;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The plan's recorded decisions, evaluated again under a draft. No record changes.
 *
 * @param replayed how many of the {@code total} have been evaluated so far
 * @param changed those that the draft decides otherwise than the revision that it would replace
 * @param refused those of the changed that the draft refuses
 * @param alreadyDifferent those that differ from the record only as the revision that it would replace does
 * @param cases the first {@link #MOST_CASES} of the changed
 * @param holdings the first {@link #MOST_CASES} of the {@code holdingsChanged}: lots as they are, and as a correction would leave them
 */
public record Impact(
        boolean complete,
        long total,
        long replayed,
        long changed,
        long refused,
        long alreadyDifferent,
        long unitsGained,
        long unitsLost,
        List<Case> cases,
        long holdingsChanged,
        List<HoldingChange> holdings) {

    public static final int MOST_CASES = 200;

    /**
     * One decision that the draft changes.
     *
     * @param difference from what the revision in force decides, or from the record where that refuses, to what the draft does
     * @param awardsChanged how many differ, of which {@code difference} may keep only the largest
     */
    public record Case(
            String decision, String kind, @Nullable String period, Difference difference, int awardsChanged) {
        /** With at most so many awards, and so many rows of any other list. */
        Case limitedTo(int rows) {
            List<Difference.AwardChange> awards = difference.awards();
            List<Difference.AwardChange> largest = IntStream.range(0, awards.size())
                    .boxed()
                    .sorted(Comparator.comparingLong(
                            i -> -Math.abs(awards.get(i).difference())))
                    .limit(rows)
                    .sorted()
                    .map(awards::get)
                    .toList();
            List<Difference.ValueChange> values = difference.values().stream()
                    .map(change ->
                            Math.max(change.value().size(), change.otherValue().size()) <= rows
                                    ? change
                                    : new Difference.ValueChange(
                                            change.name(),
                                            differing(change.value(), change.otherValue(), rows),
                                            differing(change.otherValue(), change.value(), rows),
                                            change.pool()))
                    .toList();
            return new Case(
                    decision, kind, period, new Difference(largest, values, difference.refusal()), awardsChanged);
        }

        int rows() {
            return difference.awards().size()
                    + difference.values().stream()
                            .mapToInt(change ->
                                    change.value().size() + change.otherValue().size())
                            .sum();
        }

        private static JsonNode differing(JsonNode list, JsonNode other, int rows) {
            Set<JsonNode> same = other.valueStream().collect(Collectors.toSet());
            return list.isArray()
                    ? Json.array()
                            .addAll(list.valueStream()
                                    .filter(row -> !same.contains(row))
                                    .limit(rows)
                                    .toList())
                    : list;
        }
    }
}
