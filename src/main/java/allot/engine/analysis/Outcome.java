package allot.engine.analysis;

import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.plan.Plan;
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
        return attempt.decided().map(Outcome::of).orElseGet(() -> new Outcome(Set.of(), null, attempt.refusal()));
    }

    static Outcome of(Decision decision) {
        Set<Fired> rows = new LinkedHashSet<>();
        for (TraceStep step : decision.trace()) {
            step.table()
                    .filter(table -> step.participant().isEmpty() && !table.equals(Plan.READINGS))
                    .ifPresent(table -> rows.add(new Fired(table, step.rule(), step.subject(), step.clause())));
        }
        return new Outcome(rows, decision.result().earned().orElse(0L), null);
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
