package allot.engine;

import allot.base.Refusal;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.engine.facts.ImportWarning;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation that ended in a decision or in a refusal.
 *
 * @param trace the steps up to the end, or up to the refusal
 * @param fired the id of every rule and row that fired
 */
public record Attempt(
        @Nullable ObjectNode decision, @Nullable Refusal refusal, ArrayNode trace, Set<String> fired) {

    public ObjectNode decisionOrRefusal() {
        if (decision == null) {
            throw Objects.requireNonNull(refusal);
        }
        return decision;
    }

    /** Adds to its own warnings those that came with its facts. */
    Attempt warnedOf(List<ImportWarning> imported) {
        if (decision != null) {
            for (ImportWarning warning : imported) {
                decision.withArrayProperty("warnings").add(warning.toJson());
            }
        }
        return this;
    }

    /** Empty where the case was refused. */
    public Optional<Decision> decided() {
        return Optional.ofNullable(decision).map(Decision::new);
    }

    public List<TraceStep> steps() {
        return trace.valueStream().map(TraceStep::new).toList();
    }
}
