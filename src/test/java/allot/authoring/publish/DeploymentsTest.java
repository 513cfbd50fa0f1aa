package allot.authoring.publish;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.plan.Revision;
import allot.testing.Authoring;
import allot.testing.Logs;
import allot.testing.Rules;
import java.util.List;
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

        try (Logs logs = Logs.open(data)) {
            assertThat(refusal(() -> Authoring.open(logs, false, List.of(broken)))
                            .code())
                    .isEqualTo("invalid-plan");
        }

        assertThat(office.publisher().history(PLAN)).hasSize(1);
    }
}
