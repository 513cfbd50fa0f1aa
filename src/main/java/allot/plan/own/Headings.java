package allot.plan.own;

import allot.plan.formula.Keyword;
import java.util.List;

/** The names of a plan workbook's sheets and columns. */
public final class Headings {
    public static final Keyword PLAN = Keyword.of("Plan", "Plan", "Program");
    public static final Keyword CLAUSES = Keyword.of("Clauses", "Postanowienia", "Klauzule");
    public static final Keyword FACTS = Keyword.of(Place.FACTS, "Fakty", "Dane");
    public static final Keyword STEPS = Keyword.of(Place.STEPS, "Kroki");
    public static final Keyword MOVEMENTS = Keyword.of(Place.MOVEMENTS, "Ruchy", "Przesunięcia");
    public static final Keyword HOLIDAYS = Keyword.of("Holidays", "Dni wolne", "Święta");
    public static final Keyword EXAMPLES = Keyword.of("Examples", "Przykłady");
    public static final Keyword READINGS = Keyword.of("Readings", "Wykładnie", "Wykładnia");
    public static final Keyword AMENDMENTS = Keyword.of("Amendments", "Zmiany");
    public static final Keyword TRANSLATION = Keyword.of("Translation", "Tłumaczenie");
    public static final List<Keyword> SHEETS =
            List.of(PLAN, CLAUSES, FACTS, STEPS, MOVEMENTS, HOLIDAYS, EXAMPLES, READINGS, AMENDMENTS, TRANSLATION);

    public static final Keyword NAME = Keyword.of("Name", "Nazwa");
    public static final Keyword DECISION = Keyword.of("Decision", "Decyzja");
    public static final Keyword FOR_EACH = Keyword.of("For each", "Dla każdego", "Dla każdej", "Dla");
    public static final Keyword TYPE = Keyword.of("Type", "Typ", "Rodzaj");
    public static final Keyword CHOICES = Keyword.of("Choices", "Wybory", "Do wyboru");
    public static final Keyword OPTIONAL = Keyword.of("Optional", "Opcjonalny", "Opcjonalne", "Nieobowiązkowy");
    public static final Keyword MEANING = Keyword.of("Meaning", "Znaczenie");
    public static final Keyword FIELD = Keyword.of("Field", "Pole");
    public static final Keyword FORMULA = Keyword.of("Formula", "Formuła", "Wzór");
    public static final Keyword GIVES = Keyword.of("Gives", "Daje");
    public static final Keyword CLAUSE = Keyword.of("Clause", "Postanowienie", "Klauzula");
    public static final Keyword SENTENCE = Keyword.of("Sentence", "Zdanie");
    public static final Keyword UNITS = Keyword.of("Units", "Liczba", "Jednostki");
    public static final Keyword FROM = Keyword.of("From", "Z", "Skąd");
    public static final Keyword TO = Keyword.of("To", "Do", "Dokąd");
    public static final Keyword ON = Keyword.of("On", "Dnia", "W dniu");
    public static final Keyword PRICE = Keyword.of("Price", "Cena");
    public static final List<Keyword> COLUMNS = List.of(
            NAME, DECISION, FOR_EACH, TYPE, CHOICES, OPTIONAL, MEANING, FIELD, FORMULA, GIVES, CLAUSE, SENTENCE, UNITS,
            FROM, TO, ON, PRICE);

    private Headings() {}
}
