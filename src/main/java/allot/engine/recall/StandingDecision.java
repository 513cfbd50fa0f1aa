package allot.engine.recall;

import allot.engine.drl.Document;
import allot.engine.drl.Entered;
import com.fasterxml.jackson.databind.JsonNode;

/** An entered decision, whose facts and result are read from the log only when they are asked for. */
public interface StandingDecision extends Entered {
    String revision();

    /** Not to be changed, since they are shared. */
    JsonNode factsJson();

    JsonNode resultJson();

    @Override
    default Document getFacts() {
        return new JsonDocument(factsJson(), "");
    }

    @Override
    default Document getResult() {
        return new JsonDocument(resultJson(), "");
    }
}
