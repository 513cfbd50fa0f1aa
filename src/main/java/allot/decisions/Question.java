package allot.decisions;

import allot.base.Bilingual;
import allot.base.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * What a caller wants decided.
 *
 * @param revision where given, the plan must still be at this revision
 * @param register whether the decision is to be entered in the register, or tried against it
 * @param restated why earlier results may differ from those that were entered
 * @param seen where given, the register must still complete the facts to those of which this is the {@link TriedEntry#digest}
 */
public record Question(
        String plan,
        String kind,
        JsonNode facts,
        @Nullable String revision,
        boolean register,
        @Nullable String restated,
        @Nullable String seen) {

    public Question {
        Filing.check("restated", restated);
        if (restated != null && !register) {
            throw new Refusal(
                    Refusal.Reason.MALFORMED,
                    "invalid-parameter",
                    new Bilingual("restated needs register=true.", "Parametr restated wymaga register=true."));
        }
    }

    /** Outside the register. */
    public Question(String plan, String kind, JsonNode facts, @Nullable String revision) {
        this(plan, kind, facts, revision, false, null, null);
    }

    public Question withFacts(JsonNode others) {
        return new Question(plan, kind, others, revision, register, restated, seen);
    }

    public Question havingSeen(String digest) {
        return new Question(plan, kind, facts, revision, register, restated, digest);
    }
}
