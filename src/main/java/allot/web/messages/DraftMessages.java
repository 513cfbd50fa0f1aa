package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The pages of a draft, apart from its tables and its review. */
@MessageBundle(value = "draft", locale = "en")
public interface DraftMessages {

    // draft/entries.html

    String entriesLastChange();

    String entriesArrivedWithDeployment();

    // draft/conflicts.html

    String conflictsTitle();

    String conflictsOfSave();

    String conflictsOfUpdate();

    String conflictsYours();

    String conflictsInDraftNow();

    String conflictsThisDraft();

    String conflictsPublished();

    String conflictsRemoved();

    String conflictsBefore();

    String conflictsSettle();

    String conflictsAllYours();

    String conflictsAllInDraft();

    String conflictsAllOfDraft();

    String conflictsAllPublished();

    // draft/files.html

    String filesDownloadWorkbook();

    String filesDownloadHint();

    String filesWholePlan();

    String filesUploadItAgain();

    String filesUploadHint();

    String filesWorkbook();

    String filesDmn();

    String filesTableToDownload();

    String filesDownloadAsDmn();

    String filesTableToReplace();

    String filesDmnFile();

    // draft/frame.html

    String frameDraft();

    String frameStartedBy(String author, String moment);

    String frameNotInForce();

    String frameThisDraft();

    String frameReviewAndPublish();

    String frameSavedInDraft();

    String frameFileHidesCells();

    String frameFileHasRemarks();

    String frameFileReplacedEdits();

    String frameSeeWhomItAffects();

    String frameOutOfDate();

    // draft/keep.html

    String keepDecision();

    String keepTitle();

    String keepLead();

    String keepPutItIn();

    String keepNewDraft();

    String keepContributorHint();

    String keepDraftReason();

    // draft/list.html

    String listLead();

    String listAwaitingYou();

    String listNoneAwaiting();

    String listInProgress();

    String listNothingIsInProgress();

    String listLatelyClosed();

    // draft/name.html

    String nameItsNameInPolish();

    String nameItsNameInEnglish();

    String nameHint();

    // draft/problem.html

    String problemNothingWasChanged();

    // draft/readings.html

    String readingsLead();

    String readingsAdd();

    String readingsChange();

    String readingsInFormula();

    // draft/reason.html

    String reasonHint();

    // draft/scenarios.html

    String scenariosLead();

    String scenariosAddScenario();

    String scenariosNew();

    String scenariosConfirmRemove();

    // draft/start.html

    String startSayWhy();

    String startStageEdit();

    String startStageReview();

    String startColleagueApproves();

    // draft/status.html

    String statusDraft();

    String statusPublished();

    String statusDiscarded();

    // draft/texts.html

    String textsLead();

    String textsTakesEffect();

    String textsAddNewText();

    String textsCorrect(String name);

    String textsConfirmRemove(String name);

    String textsShortName();

    String textsNameHint();

    String textsDayLabel();

    String textsForExample31032026();

    String textsPeriodsItGoverns();

    String textsClauseLabel();

    String textsAddText();

    String textsSayWhatItChanges();

    String textsVaryHint();

    String textsTable();

    String textsVary();

    // draft/try-out.html

    String tryOutWhatDraftDecides();

    String tryOutSeeWholeDecision();

    String tryOutNoAnswerInForce();

    String tryOutSameNumbers();

    String tryOutKeepTitle();

    String tryOutKeepHint();

    String tryOutSubmit();

    String tryOutNothingIsRecorded();

    // draft/upload.html

    String uploadLead();

    String uploadFileLabel();

    String uploadStarter();

    String uploadFileHint();
}
