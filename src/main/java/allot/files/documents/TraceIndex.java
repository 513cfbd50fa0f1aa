package allot.files.documents;

import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps of a decision by what they gave and for whom, so that a thousand papers read its trace once. */
final class TraceIndex {
    private final Map<Given, List<TraceStep>> steps = new HashMap<>();

    private record Given(String value, @Nullable String person) {}

    TraceIndex(Decision decision) {
        for (TraceStep step : decision.trace()) {
            if (step.isOwnStep()) {
                String person = step.participant().orElse(null);
                step.outputs()
                        .forEachEntry((name, value) -> steps.computeIfAbsent(
                                        new Given(name, person), none -> new ArrayList<>())
                                .add(step));
            }
        }
    }

    /** With no person, those that are about nobody. */
    List<TraceStep> giving(String value, @Nullable String person) {
        return steps.getOrDefault(new Given(value, person), List.of());
    }
}
