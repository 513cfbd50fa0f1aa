package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The pages of a decision, recorded or not. */
@MessageBundle(value = "decision", locale = "en")
public interface DecisionMessages {

    // decision/awards.html

    String awardsHint();

    String awardsFind();

    String awardsPool();

    String awardsGrounds();

    String awardsNumber();

    // decision/comparison.html

    String comparisonFactsChanged();

    String comparisonSameResult();

    String comparisonWithChange();

    String comparisonNewWarnings();

    String comparisonGoneWarnings();

    String comparisonAwardsThatWouldChange();

    String comparisonFindPerson();

    String comparisonReasonWouldBe();

    // decision/decision.html

    String asOf(String day);

    String regulationText(String text);

    String onThisPage();

    String steps();

    String facts();

    // decision/downloads.html

    String downloadsPdfReport();

    String downloadsWorkbook();

    String downloadsAddToCalendar();

    // decision/how.html

    String howItWasDecided();

    String howLead();

    // decision/nearness.html

    String nearnessTitle();

    String nearnessShow();

    String nearnessNone();

    String nearnessIncomplete();

    // decision/reading-list.html

    String readingListReadingsReliedOn();

    String readingListLead();

    String readingListCompared();

    String readingListCompare();

    String readingListWouldBeRefused();

    String readingListWouldChangeResult();

    String readingListWhatWouldChange(int count);

    String readingListSameResult();

    // decision/record.html

    String recordInLog();

    String recordBy();

    String recordSupersedes();

    String recordCurrent();

    String recordEarlierOne();

    String recordEntry();

    String recordReplay();

    String recordVerify();

    String recordReuse();

    String recordCorrectThisDecision();

    // decision/result.html

    String resultUnnamedPool(String id);

    // decision/standing.html

    String standingNothingWasRecorded();

    String standingSuperseded();

    String standingOpenCorrection();

    String standingSameFacts();

    String standingReplayIsIdentical();

    String standingReplayIdenticalDetail();

    String standingReplayDiffers();

    String standingOnlyStepsDiffer();

    String standingDifferences(int awards, int values);

    String standingEngines(String recorded, String current);

    // decision/steps.html

    String stepsTable(String title);

    String stepsSeenAndNeeded(String value, String needed);

    String stepsSeen(String value);

    String stepsFired();

    // decision/story.html

    String storyPdfForThisPerson();

    String storyTheirOtherDecisions();

    String storyNoAward();

    String storyStepByStep();

    String storyCommonSteps(int count);

    String storyWhyNot();

    String storyWhyNotLead();

    String storyPartlyApplied();

    // decision/trial.html

    String trialNothingIsRecordedYet();

    String trialWillSupersede();

    String trialEarlierDecision();

    String trialNotInForce();

    String trialStaysForGood();

    String trialYourReference();

    String trialRecordThisDecision();

    String trialOperatorRecords();

    String trialRulesChanged();

    String trialAlreadyRecorded();

    String trialPeriodDecidedMeanwhile();

    String trialRecordBeside();

    String precedentCheckTheDay();

    String precedentNewRules();

    String precedentNewRulesLead();

    String precedentNewRulesOnNewFacts();

    String precedentNewRulesAwards(String awards);

    String precedentNewRulesAdvice();

    String precedentWhatChanges();

    String precedentNothingChanges();

    String precedentInFull();

    String precedentPeriodHasDecision();

    String precedentRecordedBy(String moment, String caller);

    String precedentBothWouldStand();

    String precedentMakeCorrection();

    String awardsNoneDue();

    String lossesPeople(long count);

    String lossesInAll(String units);

    String lossesAtLeast(String units);

    String lossesLost();

    String lossesAwarded();

    String lossesNotWorkedOut();

    // decision/unfold.html

    String unfoldShowEveryTable();

    // decision/what-if.html

    String whatIfTitle();

    String whatIfLead();

    String whatIfNoChange();

    String whatIfCompare();
}
