package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The tables of a draft, and their editor. */
@MessageBundle(value = "editor", locale = "en")
public interface EditorMessages {

    // draft/cell.html

    String cellReadAs();

    String cellFraction(String number);

    String cellThousands(String number);

    // draft/editor.html

    String unmergeable();

    String unmergeableDetail();

    String mistakes();

    String everyRowApplies();

    String oneRowApplies();

    String hint();

    String downloadForExcel();

    String help();

    String amounts();

    String amountExamples();

    String days();

    String dayExamples();

    String conditions();

    String conditionExamples();

    String formulas();

    String formulaHelp();

    String sentences();

    String sentenceHelp();

    String saveAndReview();

    String notSavedYet();

    String unknownValue(String name, String known);

    // draft/row.html

    String rowAddValue(String field);

    String rowSentence();

    String rowInEnglish();

    String rowInPolish();

    String rowNumbered(int number);

    String rowMoveUp(int number);

    String rowMoveDown(int number);

    String rowCopy();

    String rowField(int number, String label);

    String rowSentenceInPolish();

    String rowSentenceInEnglish();

    // draft/tables.html

    String tablesFindLabel();

    String tablesFindHint();

    String tablesShowAllTables();

    String tablesInFormulas();

    String tablesChanged();

    String tablesGeneralLaw();

    String tablesNoneFound(String words);
}
