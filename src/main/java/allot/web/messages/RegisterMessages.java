package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The register's pages, and what other pages say of it. */
@MessageBundle(value = "register", locale = "en")
public interface RegisterMessages {

    // Words that several pages share

    String title();

    String day();

    String show();

    String units();

    String period();

    String pool();

    String total();

    String decision();

    String movement();

    String price();

    String split();

    String theRest();

    String workbook();

    String calendar();

    String firstDay();

    String lastDay();

    String findPerson();

    String onlyFirst(String shown, String all);

    String badDay(String typed);

    // register/overview.html

    String overviewOn(String day);

    String overviewLimit();

    String overviewUsed();

    String overviewFree();

    String overviewUsedHint();

    String overviewHolders();

    String overviewNobody();

    String overviewEmpty();

    String overviewNoMovements();

    String overviewDueNext();

    String overviewNothingDue();

    String overviewPeople(int count);

    String overviewAllDue();

    String overviewYears();

    String overviewEnter();

    String overviewManyAtOnce();

    String overviewAllocations();

    String overviewOutside();

    String overviewOutsideLead();

    String overviewOutsideMore();

    String overviewEnterThis();

    String overviewStates();

    String overviewAwarded();

    String overviewSuspended();

    String overviewHeld();

    String overviewExercised();

    String overviewForfeited();

    String overviewExpired();

    // register/person.html

    String personStatement();

    String personHolds(String day);

    String personNothing();

    String personHistory();

    String personToCome();

    String personNextActs();

    String personRecordExit(String period);

    String personMovedNothing();

    String personNotAllowed();

    String personAllDecisions();

    // register/change.html

    String changeTitle(String period);

    String changeLead();

    String changeAsOf(String standing);

    String changeFromOther(String facts);

    String changeOtherPeriods();

    // register/year.html

    String yearTitle(String from, String to);

    String yearLead();

    String yearWeightedPrice();

    String yearByPerson();

    String yearByPersonLead();

    String yearGroupedLead();

    String yearGroupBy();

    String yearUngrouped();

    String yearOthers();

    // register/lines.html

    String linesTitle();

    String linesNone();

    String linesDueTitle();

    String linesDueLead();

    String linesBalance();

    // register/prospect.html

    String prospectTitle();

    String prospectNoChange();

    String prospectFrom(String day);

    String prospectBefore();

    String prospectAfter();

    String prospectGain();

    String prospectNothing();

    String prospectSplits();

    String prospectInTheWay();

    String prospectAdvice();

    // register/withdrawal.html

    String withdrawalTitle();

    String withdrawalLead();

    String withdrawalOutside();

    String withdrawalReasonHint();

    String withdrawalChanged();

    String withdrawalDone(String when, String who);

    String withdrawalBadge();

    // register/moves.html

    String movesTitle();

    String movesNone();

    String movesCount(String count);

    String movesSplit(String before, String after, String day);

    String splitSince();

    String splitSeeRegister();

    String splitBefore();

    String splitPriceNow(String now, String before);

    String splitAsAwarded(String value);

    String splitEnterAsAwarded();

    String movesRecalled();

    String movesRestated(String reason);

    String movesOpen();

    String movesOutside();

    String movesBadge();

    String movesWillBeOutside();

    String movesForecast();

    String movesEnter();

    // register/entering.html

    String enteringNotice();

    String enteringOutsideInstead();

    String enteringOutsideNotice();

    String enteringInsideInstead();

    String enteringKnown(String day);

    String enteringRestated();

    String enteringRestatedHint();

    String enteringWhom();

    String enteringNoAllocation();

    String enteringGoOn();

    // register/round.html

    String roundTitle(String kind);

    String roundLead();

    String roundFill(String period);

    String roundHolds(String units, String day);

    String roundHoldsNothing();

    String roundFile();

    String roundFileHint();

    String roundTry();

    String roundNoRows();

    String roundTooMany(int most);

    String roundTried();

    String roundTriedLead();

    String roundEnter(int count);

    String roundFixFirst();

    String roundChanged();

    String roundEntered();

    String roundLeft();

    String roundAllowed();

    // draft/impact.html

    String impactTitle();

    String impactLead();

    // access.html

    String accessReads();

    String accessReadsPlan(String plan);

    // register/round.html, its ways of filling

    String roundFillTitle();

    String roundOtherName(String typed, String id, String name);

    String roundTakenTwice(String units);

    String movesSource();

    String leftOutTitle(String names);

    String leftOutLead();

    String leftOutKeep();
}
