package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The settings, facts and steps of an own plan in a draft. */
@MessageBundle(value = "builder", locale = "en")
public interface BuilderMessages {

    // Words that several of these pages share.

    String movement();

    String automatic();

    String forTheCase();

    String forEachParticipant();

    String forEachOf(String lists);

    String forEachParticipantAnd(String lists);

    String givenFor();

    String inPolish(String label);

    String inEnglish(String label);

    String markOptional();

    String fieldHint();

    String usedBy();

    String uses();

    String moveUp(String name);

    String moveDown(String name);

    String editNamed(String name);

    String cancel();

    String check();

    String more();

    String fromDmn();

    String typeCount();

    String typeNumber();

    String typeFlag();

    String typeChoice();

    String typeList();

    // builder/steps.html

    String stepsLead();

    String stepsNone();

    String stepsNoAward();

    String stepsUnfinished();

    String stepsFactsOfExample(int count);

    String stepsAdd();

    String stepsAddFormula();

    String stepsAddTable();

    String stepsAddScale();

    String stepsAddHint();

    String stepsAddKind();

    String stepsMovements();

    String stepsMovementsLead();

    String stepsAddMovement();

    String stepsOffline();

    String exampleValuesFor();

    String exampleShow();

    String exampleMadeUp();

    String exampleEnter();

    String exampleChange();

    // builder/card.html

    String cardEditTable();

    String cardAddBelow();

    String cardAddBelowNamed(String name);

    String remedyFact(String name);

    String remedyStep(String name);

    String noteRoundsPercentage();

    String noteRowUncited();

    String notePercentSign();

    String rowApplies();

    String rowAppliesAndMore(String items, int more);

    // builder/value.html

    String valueNotInExample(String name);

    String valueNeedsMending();

    String valueWaitsFor(String name);

    String valueNoItems();

    String valueRefuses(String value);

    String valueMore(int count);

    String valueTotal();

    // builder/editor.html

    String editorNewStep();

    String editorNewTable();

    String editorNewScale();

    String editorStep(String name);

    String editorInstead();

    String editorATable();

    String editorAScale();

    String editorSaveAndNext();

    String editorValue();

    String editorRemoveQuestion();

    String editorRemoveColumnQuestion();

    String formulaHint();

    String sentenceHint(String open, String close);

    String givesNothing();

    String givesAward();

    String givesOutcome();

    String givesPool();

    String givesPoolSize();

    String givesEarned();

    String givesShown();

    String givesRefusal();

    String givesWarning();

    String givesProvisional();

    String givesObstacle();

    String tableResult();

    String tableDependsOn();

    String tableAndOn();

    String tableTitle();

    String tableTitleHint();

    String scaleMeasure();

    String scaleLower();

    String scaleUpper();

    String scaleBelow();

    String scaleAtLower();

    String scaleAtUpper();

    String scaleAbove();

    String movementUnitsHint(String rest);

    String movementOnHint();

    String statePool();

    String stateAwarded();

    String stateHeld();

    String stateExercised();

    // builder/grid-editor.html

    String gridHeading(String name);

    String gridHint();

    String gridCell(String column, int row);

    String gridInExample();

    String gridSentences();

    String gridNewCondition();

    String gridAddCondition();

    String gridNewResult();

    String gridAddResult();

    String gridAddColumn();

    String gridRowUp(int row);

    String gridRowDown(int row);

    String gridRowCopy(int row);

    String gridRowRemove(int row);

    String gridRowQuestion();

    String gridColumnLeft(String name);

    String gridColumnRemove(String name);

    String gridColumnQuestion();

    // builder/facts.html

    String factsLead();

    String factsNone();

    String factsNew();

    String factsEdit(String name);

    String factsAdd();

    String factsKey();

    String factsUnused();

    String factsNext();

    String factsFromFile();

    String factsFile();

    String factsFileHint();

    String factsRead();

    String factNameHint();

    String factChoicesHint();

    String factInNewList();

    String factNewList();

    String factNewListHint();

    String factOptional();

    String factOptionalHint();

    String factMeaningHint();

    // builder/proposals.html

    String proposalsLead();

    String proposalsInFile();

    String proposalsAdd();

    String proposalsChoices();

    String proposalOfColumn(String what, int column);

    // builder/settings.html

    String settingsHeading();

    String openPointHeading();

    String openPointLead();

    String openPointName();

    String openPointNameHint();

    String openPointQuestion();

    String openPointQuestionHint();

    String openPointChoices();

    String openPointChoicesHint();

    String openPointReading();

    String openPointReadingHint();

    String settingsFixed(String id, String language);

    String settingsPolish();

    String settingsEnglish();

    String settingsTitle();

    String settingsCompany();

    String settingsInForce();

    String settingsInForceHint();

    String settingsPeriodsHint();

    String settingsUnit();

    String settingsLimit();

    String settingsLimitHint();

    String settingsCurrency();

    String settingsCurrencyHint();

    String settingsCalendar();

    String settingsHolidays();

    String settingsHolidaysHint();

    String settingsKinds();

    String settingsKindsLead();

    String settingsNewKind();

    String settingsFirstStep();

    String settingsRename();

    String settingsNameOf(String name);

    String settingsRemoveKindQuestion();

    String settingsLists();

    String settingsRenameWarning();
}
