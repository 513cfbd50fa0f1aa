package allot.register;

import allot.base.Json;
import allot.base.Sha256;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.engine.decision.Result;
import allot.engine.movements.Moves;
import allot.engine.recall.RecalledFact;
import allot.log.OpenedEntry;
import allot.log.projection.SearchTerms;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is kept in memory of an entered decision: all but its trace and movements. It has no name in it.
 *
 * @param sealed its facts with the digests of their names
 * @param people everyone whom its facts list
 * @param moves a digest of what it moves
 * @param unloggedSteps its trace, only while that cannot be read from the log
 */
public record EnteredContent(
        JsonNode sealed,
        JsonNode facts,
        JsonNode result,
        List<RecalledFact> recalled,
        Set<String> people,
        String moves,
        boolean restated,
        @Nullable StepsByRule unloggedSteps) {
    /** The detail of an entry that says why earlier results differ. */
    public static final String RESTATED = "restated";

    /** The member of an entry's content that lists the facts which the register knew. */
    public static final String RECALLED = "recalled";

    static EnteredContent of(OpenedEntry opened) {
        JsonNode content = opened.content();
        ObjectNode sealed =
                Json.object().<ObjectNode>set("facts", opened.facts()).set("personal", content.path("personal"));
        JsonNode facts = opened.facts().deepCopy();
        content.path("personal")
                .fieldNames()
                .forEachRemaining(pointer -> RecalledFact.put(facts, pointer, MissingNode.getInstance()));
        return of(
                sealed,
                facts,
                opened.decision(),
                RecalledFact.all(content.path(RECALLED)),
                opened.entry().details().has(RESTATED),
                null);
    }

    /** Of a decision that is not in the log yet. */
    public static EnteredContent of(JsonNode facts, Decision decision) {
        return of(Json.object(), facts, decision, List.of(), false, StepsByRule.in(decision));
    }

    private static EnteredContent of(
            JsonNode sealed,
            JsonNode facts,
            Decision decision,
            List<RecalledFact> recalled,
            boolean restated,
            @Nullable StepsByRule steps) {
        return new EnteredContent(
                sealed,
                facts,
                decision.result().json(),
                recalled,
                SearchTerms.participants(facts),
                digest(decision),
                restated,
                steps);
    }

    /** Whether another evaluation gives the same result, and moves the same. */
    public boolean isSameAs(Decision other) {
        return Difference.between(new Result(result), other.result()).isNone() && moves.equals(digest(other));
    }

    private static String digest(Decision decision) {
        return Sha256.of(Json.bytes(decision.json().path(Moves.MOVEMENTS)));
    }
}
