package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** A draft's clauses, and reading them from the regulation. */
@MessageBundle(value = "clauses", locale = "en")
public interface ClauseMessages {

    // clauses/clause.html

    String clauseClash();

    String clauseClashDetail();

    String clauseNewClause();

    String clauseNumber();

    String clauseSummaryInPolish();

    String clauseSummaryInEnglish();

    String clauseWordingHint();

    String clauseCancel();

    // clauses/clauses.html

    String clausesLead();

    String clausesAddClause();

    String clausesChanged();
}
