package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** Words that several pages share. */
@MessageBundle(value = "common", locale = "en")
public interface CommonMessages {

    String access();

    String addRow();

    String amendments();

    String asDecided();

    String author();

    String awards();

    String bringUpToDate();

    String changeFacts();

    String choose();

    String chooseFileFirst();

    String clause();

    String clauses();

    String decideCase();

    String decisions();

    String difference();

    String download();

    String drafts();

    String earlierDecision();

    String edit();

    String factsGiven();

    String find();

    String findClause();

    String findScenario();

    String followed();

    String ground();

    String historyOfRules();

    String inForce();

    String keepAsScenario();

    String keepIt();

    String kindOfDecision();

    String log();

    String noOpenPoints();

    String notRecorded();

    String officialWording();

    String optional();

    String outcome();

    String participant();

    String periods();

    String placeAndRow(String place, int number);

    String plan();

    String plans();

    String provisional();

    String quoted(String words);

    String readings();

    String readingsOfOpenPoints();

    String reason();

    String recorded();

    String reference();

    String refused();

    String remove();

    String result();

    String revisionOfRules();

    String row();

    String rowNumber(int number);

    String save();

    String scenario();

    String scenarios();

    String startDraft();

    String startDraftButton();

    String summary();

    String tables();

    String text();

    String textsOfRegulation();

    String then();

    String tryIt();

    String uploadAndReview();

    String uploadNewPlan();

    String verifyLog();

    String warnings();

    String whatIf();

    String when();

    String wouldBe();

    String steps();

    String stepsFacts();

    String stepsName();

    String stepsForEach();

    String stepsType();

    String stepsMeaning();

    String stepsField();

    String stepsFormula();

    String stepsGives();

    String stepsTable(String title);

    String stepsNone();
}
