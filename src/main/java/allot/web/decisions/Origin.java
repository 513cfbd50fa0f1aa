package allot.web.decisions;

import allot.base.Bilingual;
import allot.decisions.DecisionSummary;
import allot.decisions.Replay;
import allot.log.Verification;
import allot.web.Links;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a decision that is being shown comes from. */
public sealed interface Origin {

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
     * @param notRecorded why an attempt to record it has just failed
     */
    record Trial(
            String address,
            String facts,
            String supersedes,
            String key,
            boolean recordable,
            String reference,
            @Nullable Bilingual notRecorded)
            implements Origin {

        static Trial of(String address, JsonNode facts, String supersedes, boolean recordable) {
            return new Trial(
                    address, facts.toString(), supersedes, UUID.randomUUID().toString(), recordable, "", null);
        }

        Trial refused(String typedReference, Bilingual why) {
            return new Trial(address, facts, supersedes, key, recordable, typedReference, why);
        }

        @Override
        public String page(String name) {
            return Links.with(address, "page", name);
        }
    }

    /**
     * A decision in the log, with the outcome of any check that the reader has asked for.
     *
     * @param offered whether its plan still decides cases
     * @param current whether its revision is the one that does
     */
    record Logged(
            DecisionSummary summary,
            boolean offered,
            boolean current,
            @Nullable Replay replay,
            @Nullable Verification verification)
            implements Origin {

        @Override
        public String address() {
            return Links.decision(summary.id());
        }

        @Override
        public String page(String name) {
            return address() + "/" + name;
        }

        public String download(String file) {
            return "/api/v1" + page(file);
        }
    }
}
