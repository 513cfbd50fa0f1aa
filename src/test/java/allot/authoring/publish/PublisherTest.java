package allot.authoring.publish;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.ConflictSide;
import allot.authoring.review.Review;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Recorded;
import allot.engine.check.PlanCheck;
import allot.testing.Authoring;
import allot.testing.Logs;
import allot.testing.Rules;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublisherTest extends WithDrafts {

    @Test
    void aSecondPersonPublishesExactlyTheReviewedRevisionAndEarlierDecisionsStay() {
        Recorded earlier = record(5_200_000);
        Draft draft = threshold(5_500_000);
        String reviewed = office.reviews().of(draft).revision();
        assertThat(earned(5_200_000)).isEqualTo(52_000);

        office.publisher().approve(draft.id(), reviewed, false, COLLEAGUE);
        restart();

        assertThat(office.current(PLAN).id()).isEqualTo(reviewed);
        assertThat(earned(5_200_000)).isZero();
        assertThat(office.logs()
                        .decisions()
                        .replay(earlier.summary().id(), ReadScope.ALL)
                        .identical())
                .isTrue();
        assertThat(office.publisher().history(PLAN).get(0))
                .extracting(Publication::author, Publication::approver, Publication::reason, Publication::selfApproved)
                .containsExactly("Anna", "Bartek", "Resolution 7", false);
        assertThat(office.logs().audit().verify().intact()).isTrue();
        assertThat(refusal(() -> office.edit(draft, "pool-size", "5500000", "1"))
                        .code())
                .isEqualTo("draft-closed");
    }

    @Test
    void nobodyWhoHadAHandInADraftApprovesIt() {
        Draft draft = threshold(5_500_000);
        assertThat(office.drafts().awaiting(COLLEAGUE)).containsExactly(draft);
        assertThat(office.drafts().awaiting(AUTHOR)).isEmpty();

        office.edits().clause(draft.id(), "2", new Bilingual("New.", "Nowe."), null, null, COLLEAGUE);

        assertThat(refusal(() -> office.publisher().approve(draft.id(), draft.revision(), true, AUTHOR))
                        .code())
                .isEqualTo("own-draft");
        assertThat(refusal(() -> office.publish(draft)).code()).isEqualTo("own-draft");
    }

    @Test
    void theLogSaysWhenTheSettingLetAnAuthorApprove() {
        office.close();
        office = Authoring.open(Logs.open(data), true, List.of());
        Draft draft = threshold(5_500_000);

        office.publisher().approve(draft.id(), office.reviews().of(draft).revision(), false, AUTHOR);

        assertThat(office.logs()
                        .chain()
                        .entries("revision-published")
                        .get(1)
                        .details()
                        .path("selfApproved")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void anEditAfterTheReviewNeedsAnotherReview() {
        Draft draft = threshold(5_500_000);
        String reviewed = office.reviews().of(draft).revision();
        office.edit(draft, "pool-size", "5500000", "5600000");

        assertThat(refusal(() -> office.publisher().approve(draft.id(), reviewed, true, COLLEAGUE))
                        .code())
                .isEqualTo("review-out-of-date");
    }

    @Test
    void changedScenariosBlockUntilAcceptedAndThenPass() {
        Draft draft = threshold(7_000_000);
        Review review = office.reviews().of(draft);

        assertThat(refusal(() -> office.publisher().approve(draft.id(), review.revision(), false, COLLEAGUE))
                        .code())
                .isEqualTo("scenarios-changed");
        office.publish(draft);

        assertThat(office.current(PLAN).id()).isEqualTo(review.revision());
        assertThat(PlanCheck.of(office.logs().plans().current(PLAN)).allFindings())
                .isEmpty();
    }

    @Test
    void aGapCannotBeAccepted() {
        Draft draft = office.edit(office.start(), "pool-size", "&gt;= 5000000", "&gt;= 5100000");

        assertThat(refusal(() -> office.publish(draft)).code()).isEqualTo("not-publishable");
    }

    @Test
    void ofTwoDraftsApprovedAtOnceOneIsPublished() {
        List<CompletableFuture<String>> outcomes = Stream.of(threshold(5_500_000), threshold(5_600_000))
                .map(draft -> CompletableFuture.supplyAsync(
                                () -> office.publish(draft).status().name(), task -> new Thread(task).start())
                        .exceptionally(failure -> ((Refusal) failure.getCause()).code()))
                .toList();

        assertThat(outcomes).map(CompletableFuture::join).containsExactlyInAnyOrder("PUBLISHED", "draft-out-of-date");
        assertThat(office.publisher().history(PLAN)).hasSize(2);
    }

    @Test
    void anOutOfDateDraftTakesInWhatWasPublishedCellByCell() {
        Draft late = office.edit(office.start(), "pool-size", "netProfit / 100", "netProfit / 200");
        office.publish(threshold(5_500_000));
        assertThat(office.reviews().of(late).publishableIfAccepted()).isFalse();

        office.publish(office.drafts().update(late.id(), ConflictChoices.NONE, COLLEAGUE));

        assertThat(List.of(earned(5_200_000), earned(6_000_000))).containsExactly(0L, 30_000L);
    }

    @Test
    void whereBothChangedACellSomebodyMustChoose() {
        Draft late = threshold(5_100_000);
        office.publish(threshold(5_500_000));

        Refusal conflict = refusal(() -> office.drafts().update(late.id(), ConflictChoices.NONE, AUTHOR));
        assertThat(conflict.code()).isEqualTo("merge-conflict");
        assertThat(conflict.faults()).extracting(Refusal.Fault::pointer).containsOnly(PLAN + "/tables/pool-size.dmn");
        assertThat(conflict.faults().get(0).message().en().replace('\u00a0', ' '))
                .endsWith("Row 1: Net profit. In the draft: “below 5,100,000 zł”. Published: “below 5,500,000 zł”.");
        office.publish(office.drafts().update(late.id(), ConflictChoices.all(ConflictSide.DRAFT), AUTHOR));

        assertThat(earned(5_200_000)).isEqualTo(52_000);
    }

    @Test
    void anEarlierRevisionUndoesAPublication() {
        String first = Rules.fourthPlan().id();
        office.publish(threshold(7_000_000));

        office.publish(office.drafts().startFrom(PLAN, first, "Annulled", AUTHOR));

        assertThat(office.current(PLAN).id()).isEqualTo(first);
        assertThat(refusal(() -> office.drafts().startFrom(PLAN, "0".repeat(64), "x", AUTHOR))
                        .code())
                .isEqualTo("unknown-revision");
    }
}
