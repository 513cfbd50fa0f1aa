package allot.engine.analysis;

import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.whynot.WhyNot;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an evaluation says of the company as a whole.
 *
 * @param rows the table rows that fired about nobody in particular
 * @param released the result's {@code earned}; null where the facts were refused
 */
record Outcome(
        Set<Fired> rows, @Nullable Long released, @Nullable Refusal refusal) {
    record Fired(String table, String rule, String subject, String clause) {}

    static Outcome of(Attempt attempt) {
        JsonNode decision = attempt.decision();
        return decision == null ? new Outcome(Set.of(), null, attempt.refusal()) : of(decision);
    }

    static Outcome of(JsonNode decision) {
        Set<Fired> rows = new LinkedHashSet<>();
        for (JsonNode step : decision.path("trace")) {
            if (step.path("source").asText().equals("dmn")
                    && !step.has("participant")
                    && !WhyNot.tableOf(step).equals(Plan.READINGS)) {
                rows.add(new Fired(
                        WhyNot.tableOf(step),
                        step.path("rule").asText(),
                        step.path("subject").asText(),
                        step.path("clause").asText()));
            }
        }
        return new Outcome(rows, decision.path("result").path("earned").asLong(), null);
    }

    boolean hasRowsOf(Outcome other) {
        return refusal == null && rows.equals(other.rows);
    }

    boolean releasesAs(Outcome other) {
        return Objects.equals(released, other.released);
    }

    /** The rows that took another's place. Those of tables not consulted there only follow from them, and are left out. */
    List<Fired> rowsBeyond(Outcome other) {
        List<Fired> beyond =
                rows.stream().filter(row -> !other.rows.contains(row)).toList();
        List<Fired> replacing = beyond.stream()
                .filter(row -> other.rows.stream()
                        .anyMatch(old -> !rows.contains(old) && old.table().equals(row.table())))
                .toList();
        return replacing.isEmpty() ? beyond : replacing;
    }
}
