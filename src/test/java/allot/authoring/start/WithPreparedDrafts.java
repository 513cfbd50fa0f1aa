package allot.authoring.start;

import static allot.testing.Authoring.AUTHOR;

import allot.access.ReadScope;
import allot.authoring.DraftStore;
import allot.authoring.WithDrafts;
import allot.authoring.publish.Publications;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.testing.Logs;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** An installation with the services that prepare drafts. */
abstract class WithPreparedDrafts extends WithDrafts {
    static final String APLISENS = "aplisens-2011";
    static final String WARRANTS = "plan-2026";

    void deploy(String shipped) {
        restart(Rules.plan(shipped).plan().revision());
    }

    NewPlans newPlans() {
        Logs logs = office.logs();
        return new NewPlans(logs.database(), store(logs), publications(logs), logs.plans(), Rules.ENGINE);
    }

    LaterDrafts later() {
        Logs logs = office.logs();
        return new LaterDrafts(logs.database(), store(logs), publications(logs), logs.plans(), Rules.ENGINE);
    }

    /** For 2026 to 2028, under the id {@link #WARRANTS}. */
    void publishWarrants() {
        PlanPattern pattern = PlanPattern.named("warrants");
        PatternChoices choices = PatternPlans.choices(
                2026, 2028, Language.EN, Map.of("stay", "year-end", "time", "months", "part", "lapses"));
        office.publish(newPlans().fromPattern(pattern, choices, "", AUTHOR));
    }

    /** Records a case, in whose facts a single quotation mark stands for a double one. */
    JsonNode decide(String plan, String kind, String facts) {
        return office.logs()
                .decisions()
                .record(
                        new Question(plan, kind, Json.read(facts.replace('\'', '"')), null),
                        new Filing("payroll", null, null, null),
                        ReadScope.ALL)
                .answer(Language.EN);
    }

    static List<String> pointers(Refusal refusal) {
        return refusal.faults().stream().map(Refusal.Fault::pointer).toList();
    }

    private static DraftStore store(Logs logs) {
        return new DraftStore(logs.database(), logs.revisions());
    }

    private static Publications publications(Logs logs) {
        return new Publications(logs.chain(), logs.revisions(), logs.plans());
    }
}
