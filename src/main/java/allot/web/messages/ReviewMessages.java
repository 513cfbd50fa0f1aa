package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The review of a draft, its publication, and the history of the rules. */
@MessageBundle(value = "review", locale = "en")
public interface ReviewMessages {

    // draft/approval.html

    String approvalPublishing();

    String approvalBlocked();

    String approvalNothingToPublish();

    String approvalAwaitsLegal();

    String approvalOwnDraft();

    String approvalReadyForColleague();

    String approvalLead();

    String approvalAcceptAnswers();

    String approvalAcceptUnanalysed();

    String approvalApproveAndPublish();

    String approvalConfirmDiscard();

    String approvalDiscardDraft();

    // draft/changes.html

    String changesWhatChanges();

    String changesWhere();

    String changesBefore();

    String changesAfter();

    String changesAdded();

    String changesRemoved();

    String changesMoved();

    String changesShowItInFull();

    String changesNone();

    // draft/difference.html

    String differenceRefused();

    String differenceUnderDraft();

    // draft/impact.html

    String impactProgress(String done, String total);

    String impactChangedSoFar(String count);

    String impactRefresh();

    String impactNoDecisions();

    String impactDecisionsThatWouldDiffer();

    String impactChangedOfTotal(String changed, String total);

    String impactWouldBeRefused();

    String impactPeopleWouldGain();

    String impactPeopleWouldLose();

    String impactNotCounted(String count);

    String impactAwardsChanged(int count);

    String impactOnlyLargest(int count);

    String impactOpenRecordedDecision();

    String impactBackToFirst();

    String impactShowNextOnes();

    String impactOnlyFirstListed(int count);

    // draft/review.html

    String title();

    String published();

    String approvedBy(String approver, String moment);

    String discardedBy(String name);

    String outOfDate();

    String updateHint();

    String blocking();

    String undecidedScenarios(int count);

    String warnings();

    String whomItAffects();

    String impactLead();

    String impactUnderEarlierRules();

    String tryOtherFacts();

    String checks();

    String noGapWhereAnalysed();

    String noGap();

    String unanalysedTables(int count);

    String changedScenarios(int changed, int total);

    String acceptHint();

    String cannotBeAccepted();

    String scenariosPass(int count);

    String noScenarioWasRun();

    // draft/revisions.html

    String revisionsLead();

    String revisionsArrivedWithDeployment();

    String revisionsInForce();

    String revisionsApprovedByItsAuthor();

    String revisionsApprovedBy();

    String revisionsGoBack();
}
