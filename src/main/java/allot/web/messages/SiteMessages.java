package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The layout, the start page, the search, the log, signing in, access and errors. */
@MessageBundle(value = "site", locale = "en")
public interface SiteMessages {

    // access.html

    String accessLead();

    String accessTokenFor(String name);

    String accessCopyItNow();

    String accessSignInLink();

    String accessPeopleAndSystems();

    String accessName();

    String accessRole();

    String accessAdded();

    String accessRevokeForGood();

    String accessLastAdmin();

    String accessLastAdminUnderstood();

    String accessYourOwn();

    String accessNobodyYet();

    String accessRemoved();

    String accessAdd();

    String accessIssueToken();

    String accessAdminMay();

    String accessAdmin();

    String accessSystemMay();

    String accessSystem();

    String accessLegalMay();

    String accessLegal();

    String accessOperatorMay();

    String accessOperator();

    String accessComplianceMay();

    String accessCompliance();

    // decision-list.html

    String decisionListDecision();

    String decisionListSuperseded();

    String decisionListAllAboutId();

    String decisionListAsOf(String day);

    String decisionListPeople(int count);

    // error.html

    String errorTitle();

    String errorNotFound();

    String errorNotAllowed();

    String errorSomethingWentWrong();

    String errorThisCannotBeDone();

    String errorGoBack();

    String errorStartPage();

    // layout.html

    String layoutSkipToContent();

    String layoutMain();

    String layoutLog();

    String layoutPolski();

    String layoutSignOut();

    // log/log.html

    String logLead();

    String logHasAnythingChanged();

    String logVerifyHint();

    String logWholeVerified();

    String logLastVerifiedEntry();

    String logAddedSince();

    String logSinceHint();

    String logVerifyWhole();

    String logVerifySince();

    String logForAuditorsFile();

    String logHeadHint();

    String logLastEntry();

    String logItsHash();

    String logFingerprintOfKey();

    String logDownloadSignedHead();

    String logDownloadPublicKey();

    String logDownloadWholeLog();

    String logCheckingWithoutThisService();

    String logOfflineHint();

    // parts/table.html

    String tableEveryRowWhere();

    // log/verification.html

    String verificationLogIsIntact();

    String verificationIntactDetail(String count, String moment);

    String verificationNewEntriesIntact();

    String verificationSinceDetail(String since, String count, String moment);

    String verificationProgress(String done, String total);

    String verificationComparing();

    String verificationGoesOn();

    String verificationBroken();

    // search.html

    String searchLead();

    String searchAny();

    String searchSubmit();

    String searchClear();

    String searchFound();

    String searchNoneNewer();

    String searchNoDecisionMatches();

    String searchNoneRecorded();

    String searchOlderDecisions();

    String searchRule();

    String searchRecordedBy();

    String searchPeriod();

    String searchPerson();

    String searchNotAllowed();

    String searchAllowed();

    // sign-in.html

    String signInTitle();

    String signInLead();

    String signInNoRole();

    String signInFailed();

    String signInCompany();

    String signInYourToken();

    String signInTokenHint();

    String signInSubmit();

    // start.html

    String startTitle();

    String startLead();

    String startFindPerson();

    String startDecide();

    String startSeeWorkedExample();

    String startRecentDecisions();

    String startAllDecisions();

    String startNoneRecorded();

    String startEntries(String count);

    String startLastEntry();

    String startSignedWithKey();

    String apiBrowserLead();
}
