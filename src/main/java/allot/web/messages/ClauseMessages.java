package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** A draft's clauses, and reading them from the regulation. */
@MessageBundle(value = "clauses", locale = "en")
public interface ClauseMessages {

    // clauses/clause.html

    String clauseNewClause();

    String clauseNumber();

    String clauseSummaryInPolish();

    String clauseSummaryInEnglish();

    String clauseWordingHint();

    String clauseCancel();

    String clauseSummaryHint();

    String clauseRenumber();

    String clauseRenumberHint();

    String clauseRenumberSubmit();

    // clauses/clauses.html

    String clausesLead();

    String clausesAddClause();

    String clausesChanged();

    String clausesNone();

    String clausesCitedBy();

    String clausesNothing();

    String clausesUncited(int count);

    String clausesShowOnlyThose();

    String clausesShowAll();

    String clausesRows(String table, String rows);

    String clausesRules(long count);

    String clausesMovement(String states);

    String clausesReading(String question);

    String clausesAmendment(String text);

    String clausesTickAll();

    String clausesTickFirst();

    String clausesWhyUncited();

    String clausesSayWhy();

    String clausesDecidesNothing();

    String clausesOutsideAllot();

    String clausesGivenAsFact();

    String clausesSaveNote();

    String clausesRemoveNote();

    String clausesRemove();

    String clausesConfirmRemove();

    // clauses/regulation.html

    String regulationTitle();

    String regulationLead();

    String regulationPaste();

    String regulationFile();

    String regulationLevels();

    String regulationAllLevels();

    String regulationTwoLevels();

    String regulationOneLevel();

    String regulationSubmit();

    String regulationNothing();

    String regulationBoth();

    String regulationEmptyFile();

    // clauses/split.html

    String splitTitle();

    String splitLead();

    String splitNumberOf(int place);

    String splitTextOf(int place);

    String splitJoin();

    String splitSplit();

    String splitLeaveOut();

    String splitAfterGap();

    String splitGaps();

    String splitKnown(String summary);

    String splitNewSummaries();

    String splitSave();

    String splitStartAgain();

    String splitNotSaved();

    String splitTrackedChanges();

    String splitFootnotes();

    String splitDrawings();

    String splitHiddenText();
}
