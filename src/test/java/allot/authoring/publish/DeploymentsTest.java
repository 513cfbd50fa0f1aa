package allot.authoring.publish;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.DraftStore;
import allot.authoring.WithDrafts;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.Revision;
import allot.testing.Logs;
import allot.testing.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class DeploymentsTest extends WithDrafts {
    private static final String POOL = PLAN + "/tables/pool-size.dmn";
    private static final Revision HALVED = Rules.edited(Rules.fourthPlan(), POOL, "netProfit / 100", "netProfit / 200");

    @Test
    void changedRulesArePublishedWhereNobodyHasPublishedOthers() {
        restart(HALVED);
        restart(HALVED);

        assertThat(earned(6_000_000)).isEqualTo(30_000);
        assertThat(office.publisher().history(PLAN))
                .extracting(Publication::approver)
                .containsExactly(null, null);
    }

    @Test
    void goingBackToAnEarlierDeploymentTakesAPerson() {
        restart(HALVED);

        restart(Rules.fourthPlan());
        restart(Rules.fourthPlan());

        assertThat(earned(6_000_000)).isEqualTo(30_000);
        assertThat(office.drafts().awaiting(AUTHOR)).hasSize(1);
        office.publish(office.drafts().awaiting(COLLEAGUE).get(0));
        restart(Rules.fourthPlan());
        assertThat(earned(6_000_000)).isEqualTo(60_000);
        assertThat(office.drafts().awaiting(AUTHOR)).isEmpty();
    }

    @Test
    void commonRulesThatClashWithAnUploadedPlanLeaveItAsItWas() {
        Revision uploaded = office.current(PLAN);
        office.publish(threshold(5_500_000));
        Map<String, String> files = new HashMap<>();
        uploaded.files()
                .forEach((path, text) -> files.put(path.replace(PLAN, "other-2025"), text.replace(PLAN, "other-2025")));
        files.put(
                "common/tables/pool-size.dmn", Objects.requireNonNull(files.remove("other-2025/tables/pool-size.dmn")));
        Plans deployed = new Plans(Rules.ENGINE, List.of(new Revision("other-2025", files)));
        Logs logs = office.logs();
        Publications publications = new Publications(logs.chain(), logs.revisions(), deployed);

        new Deployments(
                        logs.database(),
                        logs.revisions(),
                        publications,
                        new DraftStore(logs.database(), logs.revisions()),
                        Rules.ENGINE,
                        deployed)
                .takeIn();

        assertThat(deployed.current(PLAN).plan().revision()).isEqualTo(office.current(PLAN));
        assertThat(publications.current("other-2025")).isNotNull();
        assertThat(office.drafts().awaiting(AUTHOR)).isEmpty();
    }

    @Test
    void aCurrentPlanStaysLoadedHoweverManyOtherRevisionsAreOpened() {
        Engine engine = new Engine();
        Plans plans = new Plans(engine, List.of(Rules.fourthPlan()));
        Rulebook current = plans.current(PLAN);

        for (int i = 0; i < 200; i++) {
            Revision other = Rules.edited(Rules.fourthPlan(), POOL, "netProfit / 100", "netProfit / " + (1000 + i / 5));
            engine.load(other);
        }

        assertThat(plans.current(PLAN)).isSameAs(current).isSameAs(engine.load(Rules.fourthPlan()));
    }

    @Test
    void afterAPublicationTheyArriveOnceAsADraftThatKeepsBoth() {
        office.publish(threshold(5_500_000));

        restart(HALVED);
        restart(HALVED);

        assertThat(List.of(earned(5_200_000), earned(6_000_000))).containsExactly(0L, 60_000L);
        assertThat(office.drafts().awaiting(AUTHOR)).extracting(Draft::origin).containsExactly(Draft.Origin.DEPLOYMENT);

        office.publish(office.drafts().awaiting(COLLEAGUE).get(0));
        restart(HALVED);

        assertThat(List.of(earned(5_200_000), earned(6_000_000))).containsExactly(0L, 30_000L);
        assertThat(office.drafts().list(PLAN, Draft.Status.OPEN)).isEmpty();
    }

    @Test
    void aLaterDeploymentReplacesTheWaitingDraftAndLosesNothingOfIt() {
        office.publish(threshold(5_500_000));
        restart(HALVED);

        restart(Rules.edited(HALVED, PLAN + "/clauses.yaml", "The pool follows", "The pool tracks"));

        assertThat(office.drafts().awaiting(AUTHOR))
                .singleElement()
                .satisfies(draft -> assertThat(office.reviews().of(draft).changes())
                        .extracting(change -> change.place().en())
                        .containsExactly("Row 2: Size of the pool", "2: summary in English"));
    }

    @Test
    void aDiscardedDeploymentDoesNotComeBack() {
        office.publish(threshold(5_500_000));
        restart(HALVED);
        office.drafts().discard(office.drafts().awaiting(AUTHOR).get(0).id(), AUTHOR);

        restart(HALVED);

        assertThat(office.drafts().awaiting(AUTHOR)).isEmpty();
    }

    @Test
    void deployingWhatWasPublishedNeedsNoDraftThenOrLater() {
        office.publish(threshold(5_500_000));
        Revision published = office.current(PLAN);

        restart(published);
        restart(Rules.edited(published, POOL, "netProfit / 100", "netProfit / 200"));

        assertThat(office.drafts().awaiting(AUTHOR)).isEmpty();
        assertThat(earned(6_000_000)).isEqualTo(30_000);
    }

    @Test
    void rulesThatDoNotCompileAreNotPublished() {
        Revision broken = Rules.edited(Rules.fourthPlan(), "common/cap.drl", "when", "whenever");

        restart(broken);

        assertThat(earned(6_000_000)).isEqualTo(60_000);
        assertThat(office.publisher().history(PLAN)).hasSize(1);
    }
}
