package allot.web.decisions;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Sha256;
import allot.decisions.DecisionSummary;
import allot.decisions.Replay;
import allot.decisions.register.TriedEntry;
import allot.engine.recall.RecalledFact;
import allot.files.documents.PlanDocuments;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.log.VerificationView;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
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
     * @param facts as JSON, and without what the register adds
     * @param key follows from the case, so that recording it again, even from a new trial, finds the first decision
     * @param recordable false under rules that are not in force
     * @param notRecorded why an attempt to record it has just failed
     * @param tried what the register made of it, where it was tried against that
     */
    record Trial(
            String address,
            String facts,
            Intent intent,
            String key,
            boolean recordable,
            String reference,
            @Nullable Bilingual notRecorded,
            @Nullable TriedEntry tried)
            implements Origin {

        /** The same act may rightly be entered twice, so a trial against the register has another key once that has changed. */
        public static Trial of(
                String address,
                Plan plan,
                JsonNode facts,
                Intent intent,
                String reference,
                @Nullable TriedEntry tried) {
            String json = facts.toString();
            String state = tried == null
                    ? ""
                    : "\n" + tried.prospect().change().before().tables().version();
            String key = Sha256.of(String.join("\n", address, plan.revision().id(), intent.supersedes(), json) + state);
            return new Trial(address, json, intent, key, isRecordable(address, plan), reference, null, tried);
        }

        public static boolean isRecordable(String address, Plan plan) {
            return address.startsWith(Links.trial(plan.id(), ""));
        }

        /** With {@code anotherCase}, it is to be recorded beside one that has the same facts. */
        public Trial refused(Bilingual why, String typedReference, boolean anotherCase) {
            return new Trial(
                    address,
                    facts,
                    intent,
                    anotherCase ? UUID.randomUUID().toString() : key,
                    recordable,
                    typedReference,
                    why,
                    tried);
        }

        public String supersedes() {
            return intent.supersedes();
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
            @Nullable VerificationView verification,
            List<RecalledFact> recalled,
            List<PlanDocuments.Offered> documents)
            implements Origin {

        @Override
        public String address() {
            return Links.decision(summary.id());
        }

        @Override
        public String page(String name) {
            return address() + "/" + name;
        }

        public String paper(String name, Language language) {
            return Links.with(download("documents/" + name), "language", language.tag());
        }

        public String download(String file) {
            return "/api/v1" + page(file);
        }
    }
}
