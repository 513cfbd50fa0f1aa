package allot.files.plans;

import allot.plan.formula.Keyword;
import allot.plan.own.Headings;
import java.util.List;

/**
 * The columns of one of a plan workbook's fixed sheets, in the order in which they are written.
 *
 * @param required those without which the sheet cannot be read
 */
record SheetColumns(Keyword sheet, List<Keyword> all, List<Keyword> required) {
    static final Keyword SETTING = Keyword.of("Setting", "Ustawienie");
    static final Keyword VALUE = Keyword.of("Value", "Wartość");
    static final Keyword SUMMARY = Keyword.of("Summary", "Streszczenie");
    static final Keyword WORDING = Keyword.of("Wording", "Brzmienie");
    static final Keyword DAY = Keyword.of("Day", "Data", "Date", "Dzień", "Holiday", "Święto");
    static final Keyword QUESTION = Keyword.of("Question", "Pytanie");
    static final Keyword READING = Keyword.of("Reading", "Wykładnia");
    static final Keyword TEXT = Keyword.of("Text", "Tekst");
    static final Keyword IN_FORCE = Keyword.of("In force from", "Obowiązuje od");
    static final Keyword PERIODS = Keyword.of("Periods", "Okresy");
    static final Keyword EXAMPLE = Keyword.of("Example", "Przykład");
    static final Keyword FOR = Keyword.of("For", "Dla");
    static final Keyword GIVEN = Keyword.of("Given", "Podano");
    static final Keyword EXPECTED = Keyword.of("Expected", "Oczekiwane");
    static final Keyword ROW_ID = Keyword.of("Row id", "Identyfikator wiersza");

    /** A column for the lawyer's own remarks, which any sheet may have and Allot does not keep. */
    static final Keyword NOTES =
            Keyword.of("Notes", "Uwagi", "Note", "Comment", "Comments", "Remarks", "Komentarz", "Notatki");

    static final SheetColumns PLAN = new SheetColumns(Headings.PLAN, List.of(SETTING, VALUE), List.of(SETTING, VALUE));
    static final SheetColumns CLAUSES = new SheetColumns(
            Headings.CLAUSES, List.of(Headings.CLAUSE, SUMMARY, WORDING), List.of(Headings.CLAUSE, SUMMARY));
    static final SheetColumns FACTS = new SheetColumns(
            Headings.FACTS,
            List.of(
                    Headings.NAME,
                    Headings.DECISION,
                    Headings.FOR_EACH,
                    Headings.TYPE,
                    Headings.CHOICES,
                    Headings.OPTIONAL,
                    Headings.MEANING,
                    Headings.FIELD),
            List.of(Headings.NAME, Headings.TYPE));
    static final SheetColumns STEPS = new SheetColumns(
            Headings.STEPS,
            List.of(
                    Headings.NAME,
                    Headings.DECISION,
                    Headings.FOR_EACH,
                    Headings.TYPE,
                    Headings.FORMULA,
                    Headings.GIVES,
                    Headings.CLAUSE,
                    Headings.SENTENCE,
                    Headings.FIELD),
            List.of(Headings.NAME, Headings.TYPE, Headings.FORMULA, Headings.CLAUSE));
    static final SheetColumns MOVEMENTS = new SheetColumns(
            Headings.MOVEMENTS,
            List.of(
                    Headings.DECISION,
                    Headings.FOR_EACH,
                    Headings.UNITS,
                    Headings.FROM,
                    Headings.TO,
                    Headings.ON,
                    Headings.PRICE,
                    Headings.CLAUSE),
            List.of(Headings.UNITS, Headings.FROM, Headings.TO, Headings.ON, Headings.CLAUSE));
    static final SheetColumns READINGS = new SheetColumns(
            Headings.READINGS,
            List.of(Headings.NAME, QUESTION, Headings.CHOICES, READING, Headings.CLAUSE),
            List.of(Headings.NAME, QUESTION, Headings.CHOICES, READING, Headings.CLAUSE));
    static final SheetColumns AMENDMENTS = new SheetColumns(
            Headings.AMENDMENTS,
            List.of(TEXT, IN_FORCE, PERIODS, Headings.CLAUSE),
            List.of(TEXT, IN_FORCE, Headings.CLAUSE));
    static final SheetColumns EXAMPLES = new SheetColumns(
            Headings.EXAMPLES,
            List.of(EXAMPLE, Headings.DECISION, FOR, Headings.NAME, GIVEN, EXPECTED),
            List.of(EXAMPLE, Headings.NAME, GIVEN, EXPECTED));
    static final SheetColumns TRANSLATION = new SheetColumns(
            Headings.TRANSLATION, List.of(TEXT, Headings.TRANSLATION), List.of(TEXT, Headings.TRANSLATION));
}
