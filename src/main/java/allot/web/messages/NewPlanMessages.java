package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** Starting a plan, and later adding a period, amending it or retiring it. */
@MessageBundle(value = "newplan", locale = "en")
public interface NewPlanMessages {

    // newplan/ways.html

    String waysTitle();

    String waysLead();

    String waysPattern();

    String waysPatternLead();

    String waysUsePattern();

    String waysNothing();

    String waysNothingLead();

    String waysStartEmpty();

    String waysFile();

    String waysFileLead();

    String waysUpload();

    String waysCopy();

    String waysCopyLead();

    String waysNoPlanYet();

    String waysFirstPlan();

    String waysAskLegal();

    // newplan/refused.html

    String refusedTitle();

    String refusedSeeFields();

    // newplan/naming.html

    String namingHeading();

    String namingTitle();

    String namingTitleHint();

    String namingCompany();

    String namingInForce();

    String namingInForceHint();

    String namingId();

    String namingIdHint();

    String namingCreate();

    // newplan/settings.html

    String settingsCurrency();

    String settingsCurrencyHint();

    String settingsLimit();

    String settingsLimitHint();

    String settingsCalendar();

    String settingsCalendarHint();

    String settingsPoland();

    String settingsWeekends();

    String settingsNoDays();

    String settingsLanguage();

    String settingsLanguageHint();

    String settingsPolish();

    String settingsEnglish();

    // newplan/pattern.html

    String patternQuestions();

    String patternQuestionsLead();

    String patternFirstYear();

    String patternFirstYearHint();

    String patternLastYear();

    String patternLastYearHint();

    String patternFiguresNext();

    // newplan/blank.html

    String blankTitle();

    String blankLead();

    String blankPeriodsHint();

    String blankUnit();

    String blankShares();

    String blankOptions();

    String blankWarrants();

    String blankUnits();

    // newplan/copy.html

    String copyTitle();

    String copyLead(String title);

    String copyKeepsRules();

    String copyFirstYearHint(String year);

    String copySeries(String series);

    String copyWhichText();

    String copyText(String text, String day);

    // newplan/later.html

    String laterTitle();

    String laterLead();

    String laterAddPeriod();

    String laterAmend();

    String laterCopy();

    String laterRetire();

    String laterRestore();

    String laterRetired();

    String laterIsRetired();

    // newplan/period.html

    String periodFixed();

    String periodLead(String last);

    String periodName();

    String periodSeries(String series);

    // newplan/amend.html

    String amendLead();

    String amendFirst();

    String amendSecond();

    String amendThird();

    String amendInFormula();

    // newplan/retire.html

    String retireLead();

    String retireRestoreLead();

    String retireNeedsApproval();

    String retireTooSoon();

    // newplan/next.html

    String nextTab();

    String nextFacts();

    String nextComparedWithOriginal();

    String nextSeeFigures();

    String nextTitle();

    String nextInvented(String figures);

    String nextCopied();

    String nextPeriodAdded(String period);

    String nextClauses();

    String nextTables();

    String nextSteps();

    String nextStepsOfPeriod();

    String nextExamples();

    String nextExampleOfPeriod();

    String nextCalendar();

    String nextReview();
}
