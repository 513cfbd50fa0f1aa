package allot.web.decisions;

import allot.base.Bilingual;
import allot.base.Sha256;
import allot.decisions.DecisionSummary;
import allot.decisions.Replay;
import allot.log.Verification;
import allot.plan.Plan;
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
     * @param key follows from the case, so that recording it again, even from a new trial, finds the first decision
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

        static Trial of(String address, Plan plan, JsonNode facts, String supersedes, String reference) {
            String json = facts.toString();
            String key = Sha256.of(String.join("\n", address, plan.revision().id(), supersedes, json));
            boolean recordable = address.startsWith(Links.trial(plan.id(), ""));
            return new Trial(address, json, supersedes, key, recordable, reference, null);
        }

        /** For another case that has the same facts as one already recorded. */
        Trial withNewKey() {
            return new Trial(
                    address, facts, supersedes, UUID.randomUUID().toString(), recordable, reference, notRecorded);
        }

        Trial refused(Bilingual why) {
            return new Trial(address, facts, supersedes, key, recordable, reference, why);
        }

        @Override
        public String page(String name) {
            return Links.with(address, "page", name);
        }
    }

    /**
     * A decision in the log, with the outcome of any check that the reader has asked for.
     *
     * @param latest the id of the last of its line of corrections
     * @param offered whether its plan still decides cases
     * @param current whether its revision is the one that does
     */
    record Logged(
            DecisionSummary summary,
            String latest,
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
