package allot.web.decisions;

import allot.web.Links;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;

/** Where a decision that is being shown comes from. */
sealed interface Origin {

    String STORY = "story";
    String WHAT_IF = "what-if";

    String address();

    /** The address of one of its other pages. */
    String page(String name);

    /**
     * A decision that is not recorded. The server keeps nothing of it, so each of its pages carries these values in a
     * form, and any replica can answer.
     *
     * @param facts as JSON
     * @param supersedes the id of the decision that it is meant to correct, or empty
     * @param key makes a second click on "Record" find the decision that the first one recorded
     * @param recordable false under rules that are not in force
     */
    record Trial(String address, String facts, String supersedes, String key, boolean recordable) implements Origin {

        static Trial of(String address, JsonNode facts, String supersedes, boolean recordable) {
            return new Trial(
                    address, facts.toString(), supersedes, UUID.randomUUID().toString(), recordable);
        }

        @Override
        public String page(String name) {
            return Links.with(address, "page", name);
        }
    }

    record Recorded(String address) implements Origin {
        @Override
        public String page(String name) {
            return address + "/" + name;
        }
    }
}
