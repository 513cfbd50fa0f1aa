package allot.engine.recall;

import allot.engine.drl.Document;
import allot.engine.drl.Entered;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** An entered decision, whose facts and result are read from the log only when they are asked for. */
public interface StandingDecision extends Entered {
    String revision();

    /** Not to be changed, since they are shared. */
    JsonNode factsJson();

    JsonNode resultJson();

    List<RecalledFact> recalled();

    List<JsonNode> stepsJson(String rule);

    @Override
    default boolean tells(String pointer) {
        return !factsJson().at(pointer).isMissingNode()
                && recalled().stream()
                        .noneMatch(fact -> fact.added() && (pointer + "/").startsWith(fact.pointer() + "/"));
    }

    @Override
    default List<Document> steps(String rule) {
        return stepsJson(rule).stream()
                .<Document>map(step -> new JsonDocument(step, ""))
                .toList();
    }

    @Override
    default Document getFacts() {
        return new JsonDocument(factsJson(), "");
    }

    @Override
    default Document getResult() {
        return new JsonDocument(resultJson(), "");
    }
}
