package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The form for the facts of a case, and its uploads. */
@MessageBundle(value = "form", locale = "en")
public interface FormMessages {

    // decision/decide.html

    String decideLead();

    String decideFillFromExample();

    String decideFillFromLast();

    String decideYouAreCorrecting();

    String decideStaysSuperseded();

    String decideTryTheseFacts();

    String decideNothingIsRecordedYet();

    String decideNoSuchScenario();

    String decideCorrectsAnotherPeriod(String period);

    // form/control.html

    String controlChoose();

    String controlDayHint();

    String controlSeriesHint();

    String controlIfEmpty(String value);

    String controlSometimesNeeded();

    String controlUnlessInRows();

    String controlUnlessShared();

    String meaningPeriod();

    String meaningAsOf();

    String meaningId();

    String meaningName();

    String meaningParticipants();

    // form/errors.html

    String errorsRefused();

    String errorsPutRight();

    String errorsNotWhole();

    String errorsOfAnotherPeriod(String typed, String period);

    String errorsWrongUnit();

    // form/facts.html

    String factsCase();

    String factsShowUnusedColumns(long count);

    String factsFindRow();

    String factsPeriodQuestion(String period);

    String factsPeriodQuestionLead(String period);

    String factsPeriodSettle();

    // form/imports.html

    String importsImportFromSpreadsheet();

    String importsRosterHint();

    String importsEmptyTemplate();

    String importsListOfParticipants();

    String importsSheet();

    String importsImportList();

    String importsReplaceRows();

    String importsImportSharePrices();

    String importsUseClosingPrices();

    String importsKeepPrices();

    String importsPricesHint();

    String importsFilesOfDailyQuotes();

    String importsWarningsGoWithFacts();

    String importsWarningsHint();

    String importsYears();

    String importsYearsHint();

    String importsInstrument();

    String importsInstrumentHint();

    String importsImportPrices();

    // form/previews.html

    String previewsHowRead();

    String previewsInFile();

    String previewsReadAs();

    String previewsSkipped(String reason);

    // The upload of share prices

    String pricesMean(int year, String price, String instrument, String from, String to, int sessions);

    String pricesGiveYears(int most);

    String pricesClosingWarning();

    String pricesClosingEntered();

    String pricesYearNotImported(int year);

    String pricesNoTurnover();

    String pricesOtherInstrument(int year, String instrument, String company);

    String pricesStillWaiting();

    String pricesPurpose(String fact, String from, String to);

    String pricesNotImported();

    // The upload of participants

    String rosterTooMany(int most);

    String rosterPeopleRead(String file, int count);

    String rosterRowsKept(int count, String ids);

    String rosterRunningNumbers(String ids);

    String rosterOtherNames(String ids);

    String rosterNotImported();

    // form/rows.html

    String rowsRemoveRow(int number);

    String rowsRemoveAllRows();

    String rowsWhatColumnsMean();

    String rowsConfirmRemoveAll(int count);

    // held-form.html, and a form that is sent twice

    String resendTitle();

    String resendSessionEnded();

    String resendCompanyHint();

    String resendContinue();

    String resendSignedIn();

    String resendChooseAgain(String file);

    String resendSend();

    String resendInProgress();

    String resendRepeated();

    String resendTokenShownOnce();
}
