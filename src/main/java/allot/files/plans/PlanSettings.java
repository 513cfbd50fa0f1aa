package allot.files.plans;

import allot.base.Language;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Money;
import allot.base.notation.Words;
import allot.plan.Revision;
import allot.plan.formula.CellScanner;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Keyword;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.Identifiers;
import allot.plan.own.StepsFile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The Plan sheet. Only the limit may be left out: any other default could move shares or misname them. */
final class PlanSettings {
    static final Keyword ID = Keyword.of("Id", "Identyfikator");
    static final Keyword TITLE = Keyword.of("Title", "Tytuł");
    static final Keyword COMPANY = Keyword.of("Company", "Spółka");
    static final Keyword UNIT = Keyword.of("Unit", "Jednostka");
    static final Keyword CURRENCY = Keyword.of("Currency", "Waluta");
    static final Keyword LANGUAGE = Keyword.of("Language", "Język");
    static final Keyword CALENDAR = Keyword.of("Calendar", "Kalendarz");
    static final Keyword LIMIT = Keyword.of("Limit", "Limit");

    private static final List<Keyword> ALL = List.of(
            ID, TITLE, COMPANY, SheetColumns.IN_FORCE, SheetColumns.PERIODS, UNIT, CURRENCY, LANGUAGE, CALENDAR, LIMIT);
    private static final int LONGEST = 200;
    private static final int MOST_PERIODS = 200;

    private final Map<Keyword, SheetLine> lines = new HashMap<>();
    private final WorkbookFaults faults;

    final String id;
    final String title;
    final String company;
    final LocalDate inForce;
    final List<String> periods;
    final String unit;
    final String currency;
    final Language language;
    final String calendar;
    final @Nullable Long limit;

    /** What is at fault gets a stand-in, so that the other sheets can still be read. */
    PlanSettings(PlanSheets sheets, WorkbookFaults faults) {
        this.faults = faults;
        List<SheetLine> found = sheets.lines(SheetColumns.PLAN, true);
        for (SheetLine line : found) {
            Keyword setting = Keyword.find(ALL, line.text(SheetColumns.SETTING)).orElse(null);
            if (setting == null || lines.putIfAbsent(setting, line) != null) {
                faults.add(
                        line.address(SheetColumns.SETTING),
                        "Each row under Setting names one of these, once: %s.",
                        "Każdy wiersz w kolumnie Ustawienie podaje jedno z tych ustawień, tylko raz: %s.",
                        Keyword.listed(ALL));
            }
        }
        List<Keyword> missing = ALL.stream()
                .filter(setting -> !setting.equals(LIMIT) && !lines.containsKey(setting))
                .toList();
        if (!found.isEmpty() && !missing.isEmpty()) {
            SheetLine last = found.get(found.size() - 1);
            faults.add(
                    last.sheet().name() + "!A" + (last.row().number() + 1),
                    "Add a row for each of these settings: %s.",
                    "Dodaj wiersz dla każdego z tych ustawień: %s.",
                    Keyword.listed(missing));
        }
        language = keyword(LANGUAGE, Keyword.LANGUAGES).equals(Language.PL.tag()) ? Language.PL : Language.EN;
        id = read(ID, PlanSettings::planId).orElse("plan");
        title = read(TITLE, PlanSettings::words).orElse("");
        company = read(COMPANY, PlanSettings::words).orElse("");
        inForce = read(SheetColumns.IN_FORCE, Dates::read).orElse(LocalDate.EPOCH);
        periods = read(SheetColumns.PERIODS, PlanSettings::periods).orElse(List.of());
        unit = keyword(UNIT, Keyword.UNITS);
        currency = read(CURRENCY, PlanSettings::currency).orElse("XXX");
        calendar = keyword(CALENDAR, Keyword.CALENDARS);
        limit = Optional.ofNullable(lines.get(LIMIT))
                .filter(line -> !line.text(SheetColumns.VALUE).isEmpty())
                .flatMap(line -> faults.at(
                        line.address(SheetColumns.VALUE),
                        () -> count(line.formula(SheetColumns.VALUE, language), language)))
                .orElse(null);
    }

    private <T> Optional<T> read(Keyword setting, Function<String, T> reader) {
        return Optional.ofNullable(lines.get(setting))
                .flatMap(line ->
                        faults.at(line.address(SheetColumns.VALUE), () -> reader.apply(line.text(SheetColumns.VALUE))));
    }

    private String keyword(Keyword setting, List<Keyword> among) {
        return read(setting, typed -> oneOf(among, typed)).orElse(among.get(0).en());
    }

    static String oneOf(List<Keyword> among, String typed) {
        return Keyword.find(among, typed)
                .orElseThrow(
                        () -> FormulaCompiler.fault("Write one of: %s.", "Wpisz jedno z: %s.", Keyword.listed(among)))
                .en();
    }

    static String planId(String typed) {
        if (!typed.matches(Revision.PLAN_ID) || typed.equals(Revision.COMMON)) {
            throw FormulaCompiler.fault(
                    "An id has up to 60 small letters, digits and hyphens, such as %s.",
                    "Identyfikator ma do 60 małych liter, cyfr i łączników, np. %s.",
                    Identifiers.slug(typed.isEmpty() || typed.equals(Revision.COMMON) ? "plan 2027" : typed));
        }
        return typed;
    }

    static String words(String typed) {
        if (!Spelling.isPrintable(typed) || typed.length() > LONGEST) {
            throw FormulaCompiler.fault("Write from 1 to %s characters.", "Wpisz od 1 do %s znaków.", LONGEST);
        }
        return typed;
    }

    static List<String> periods(String typed) {
        List<String> periods =
                StepsFile.items(typed).stream().map(PlanSettings::words).toList();
        if (periods.isEmpty()
                || periods.size() > MOST_PERIODS
                || periods.stream().map(Words::plain).distinct().count() < periods.size()
                || typed.matches(".*\\d{4}, ?\\d{4}.*")) {
            throw FormulaCompiler.fault(
                    "List from 1 to %s different periods, with semicolons: 2026; 2027; 2028.",
                    "Wymień od 1 do %s różnych okresów, rozdzielonych średnikami: 2026; 2027; 2028.", MOST_PERIODS);
        }
        return periods;
    }

    static String currency(String typed) {
        String code = Money.isSignOf(typed, Money.ZLOTY) ? Money.ZLOTY : typed.toUpperCase(Locale.ROOT);
        if (Currency.getAvailableCurrencies().stream()
                .noneMatch(known -> known.getCurrencyCode().equals(code))) {
            throw FormulaCompiler.fault(
                    "Write the currency's ISO code, such as PLN, EUR, USD or GBP.",
                    "Wpisz kod ISO waluty, np. PLN, EUR, USD albo GBP.");
        }
        return code;
    }

    static long count(String typed, Language language) {
        CellScanner cell = new CellScanner(typed);
        Formula read = new LiteralReader(cell, language, "").read();
        cell.end();
        if (!(read instanceof Literal literal && literal.value() instanceof BigDecimal number)
                || number.scale() > 0
                || number.signum() <= 0) {
            throw FormulaCompiler.fault(
                    "The limit is a whole number of units, above zero.", "Limit to dodatnia liczba całkowita.");
        }
        return number.longValueExact();
    }
}
