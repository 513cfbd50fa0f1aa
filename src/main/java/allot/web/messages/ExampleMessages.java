package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** An own plan's examples, and the cases that Allot proposes. */
@MessageBundle(value = "examples", locale = "en")
public interface ExampleMessages {

    // examples/answer.html

    String answerTitle();

    String answerLead();

    String answerDecided();

    String answerRefused();

    String answerUnder();

    String answerAllowed();

    String answerYes();

    String answerNo();

    String answerValues();

    String answerValuesHint();

    String answerStep();

    String answerFor();

    String answerValue();

    String answerAddValue();

    String answerPutRight();

    String answerChooseClause();

    String answerGiveOne();

    String answerChooseStep();

    String answerNoSuchPerson(String id);

    // examples/example.html

    String exampleNew();

    String exampleName();

    String exampleNameHint();

    String exampleSave();

    String exampleAll();

    String exampleAskedTitle();

    String exampleAskedLead();

    String exampleToAnswer();

    // examples/examples.html

    String listLead();

    String listUnfinished();

    String listDisagreeing(long count);

    String listFind();

    String listAdd();

    String listExample();

    String listPlan();

    String listNotCompared();

    String listAgrees();

    String listDisagrees();

    String listDifference(String got, String wanted);

    String listCopy();

    String listConfirmRemove();

    String listNone();

    String listProposalsLead();

    String listUnreached(int count);

    String listAllReached();

    String listSeeProposals();

    // examples/proposals.html

    String proposalsTitle();

    String proposalsLead();

    String proposalsStart();

    String proposalsNone();

    String proposalsIncomplete();

    String proposalsThresholds();

    String proposalsDays();

    String proposalsChoices();

    String proposalsRows();

    String proposalsTurnsOn(String step, String fact);

    String proposalsAs(String example);

    String proposalsAsWithFewer(String example);

    String proposalsNoCaseFound();

    // examples/verdict.html

    String verdictAgrees();

    String verdictDisagrees();

    String verdictWhatNow();

    String verdictNext();

    String verdictCopy();

    String verdictYours();

    String verdictPlans();

    String verdictSame();

    String verdictDiffers();

    String verdictTheCase();

    String verdictDecided();

    String verdictRefused();

    String verdictRefusedUnder(String clause);

    String verdictNoSuchItem();

    String verdictFactsChanged();

    // examples/proof.html

    String proofUnreachedLead();

    String proofUncited();

    String proofUncitedLead();

    // examples/whole.html

    String wholeTitle();

    String wholeLead();

    String wholeCompany();

    String wholeId();

    String wholeInForce();

    String wholePeriods();

    String wholeMovements();

    String wholeDisagreeing(int count);

    String wholeEveryEntry();
}
