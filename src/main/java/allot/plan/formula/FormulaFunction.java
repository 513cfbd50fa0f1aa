package allot.plan.formula;

import allot.base.Bilingual;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.values.Fraction;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every function of the lawyers' language: its words, what it takes and gives, and how it is worked out. Reading,
 * wording, checking and running all go by this table, so a new function is one more entry.
 */
@SuppressWarnings("ImmutableEnumChecker") // The keywords, signatures and bodies are all immutable.
public enum FormulaFunction {
    ROUND_DOWN(
            "floor",
            Keyword.of("round down", "zaokrąglij w dół", "floor"),
            "number number? : rounded",
            x -> x.rounded(RoundingMode.FLOOR)),
    ROUND_UP(
            "ceiling",
            Keyword.of("round up", "zaokrąglij w górę", "ceiling"),
            "number number? : rounded",
            x -> x.rounded(RoundingMode.CEILING)),
    ROUND_TOWARDS_ZERO(
            "roundTowardsZero",
            Keyword.of("round towards zero", "zaokrąglij do zera", "rounddown", "truncate"),
            "number number? : rounded",
            x -> x.rounded(RoundingMode.DOWN)),
    ROUND_AWAY_FROM_ZERO(
            "roundAwayFromZero",
            Keyword.of("round away from zero", "zaokrąglij od zera", "roundup"),
            "number number? : rounded",
            x -> x.rounded(RoundingMode.UP)),
    ROUND("round", Keyword.of("round", "zaokrąglij"), "number number? : rounded", x -> x.rounded(RoundingMode.HALF_UP)),
    LEAST(
            "min",
            Keyword.of(
                    "the least of",
                    "najmniejsza z",
                    "least of",
                    "the lesser of",
                    "lesser of",
                    "the lower of",
                    "lower of",
                    "min",
                    "mniejsza z"),
            "ordered ordered+ : alike",
            x -> x.extreme(-1)),
    GREATEST(
            "max",
            Keyword.of(
                    "the greatest of",
                    "największa z",
                    "greatest of",
                    "the greater of",
                    "greater of",
                    "the higher of",
                    "higher of",
                    "max",
                    "większa z"),
            "ordered ordered+ : alike",
            x -> x.extreme(1)),
    ABSOLUTE(
            "abs",
            Keyword.of("absolute value", "wartość bezwzględna", "abs"),
            "number : alike",
            x -> x.number(0).signum() < 0 ? x.number(0).negated() : x.number(0)),
    ROOT("root", Keyword.of("root", "pierwiastek"), "number number number : number", FunctionArguments::root),
    POWER(
            "power",
            Keyword.of("power", "potęga"),
            "number number : number",
            x -> x.number(0).power(x.whole(1, -1200, 1200))),

    DAYS_BETWEEN(
            "daysBetween",
            Keyword.of("days between", "dni między", "dni pomiędzy"),
            "day day : count",
            x -> Fraction.of(x.day(1).toEpochDay() - x.day(0).toEpochDay())),
    FULL_MONTHS(
            "fullMonthsBetween",
            Keyword.of("full months between", "pełne miesiące między", "pełne miesiące pomiędzy"),
            "day day : count",
            x -> Fraction.of(x.fullMonths())),
    FULL_YEARS(
            "fullYearsBetween",
            Keyword.of("full years between", "pełne lata między", "pełne lata pomiędzy"),
            "day day : count",
            x -> Fraction.of(Math.floorDiv(x.fullMonths(), 12))),
    DATE("date", Keyword.of("date", "data"), "number number number : day", FunctionArguments::date),
    YEAR_OF(
            "yearOf",
            Keyword.of("year of", "rok z", "year", "rok"),
            "day : year",
            x -> Fraction.of(x.day(0).getYear())),
    MONTH_OF(
            "monthOf",
            Keyword.of("month of", "miesiąc z", "month", "miesiąc"),
            "day : count",
            x -> Fraction.of(x.day(0).getMonthValue())),
    DAY_OF(
            "dayOf",
            Keyword.of("day of", "dzień z"),
            "day : count",
            x -> Fraction.of(x.day(0).getDayOfMonth())),
    WORKING_DAY(
            "workingDayFrom",
            Keyword.of("working day from", "dzień roboczy od"),
            "day : day",
            x -> x.calendar().from(x.day(0))),

    // Over a list. The signature is that of one row's value, and the body gets the values of the rows that are picked.
    SUM(
            "sumOver",
            Keyword.of("sum over", "suma po", "suma z", "suma dla"),
            "list number flag? : alike",
            FunctionArguments::sum),
    MEAN(
            "meanOver",
            Keyword.of("mean over", "średnia po", "average over", "średnia z", "średnia dla"),
            "list number flag? : part",
            FunctionArguments::mean),
    MEDIAN(
            "medianOver",
            Keyword.of("median over", "mediana po", "mediana z", "mediana dla"),
            "list number flag? : part",
            FunctionArguments::median),
    HIGHEST(
            "highestOver",
            Keyword.of("highest over", "najwyższa po", "najwyższa z", "najwyższa dla"),
            "list ordered flag? : alike",
            x -> x.extreme(1)),
    LOWEST(
            "lowestOver",
            Keyword.of("lowest over", "najniższa po", "najniższa z", "najniższa dla"),
            "list ordered flag? : alike",
            x -> x.extreme(-1)),
    COUNT(
            "countOver",
            Keyword.of("count over", "policz po", "liczba po", "policz z", "policz dla"),
            "list flag? : count",
            x -> Fraction.of(x.values().size())),
    PICK("pickFrom", Keyword.of("pick from", "wybierz z"), "list any flag? : alike", FunctionArguments::only),

    // These choose what to work out, or where, so the compiler gives them their meaning.
    IF("choose", Keyword.of("if", "jeżeli", "jeśli"), "flag any any : alike", null),
    FIRST_GIVEN(
            "firstGiven",
            Keyword.of("first given", "pierwsza podana", "pierwsze podane", "pierwszy podany"),
            "any any+ : alike",
            null),
    OWN("own", Keyword.of("own", "własna", "własne", "własny"), "any : alike", null),
    PREVIOUS("previous", Keyword.of("previous", "poprzednia", "poprzednie", "poprzedni"), "any any : alike", null),
    BALANCE("balance", Keyword.of("balance", "saldo"), "any any? : count", null),
    TOGETHER("together", Keyword.of("together", "razem"), "any+ : several", null);

    /** The cells of a plan with DRL may call only these, which FEEL has under the same names. */
    public static final List<FormulaFunction> IN_FEEL = List.of(ROUND_DOWN, ROUND_UP, ABSOLUTE, LEAST, GREATEST);

    private static final Map<String, FormulaFunction> BY_ID =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(FormulaFunction::id, each -> each));

    private final String id;
    private final Keyword words;
    private final List<String> takes;
    private final String gives;
    private final @Nullable Function<FunctionArguments, @Nullable Object> body;

    /**
     * The signature lists what each argument must be, where {@code ?} may be left out and {@code +} repeated, and after
     * the colon the result: a sort, or {@code alike} its arguments, a {@code part} of them, or the first {@code rounded}.
     */
    FormulaFunction(
            String id, Keyword words, String signature, @Nullable Function<FunctionArguments, @Nullable Object> body) {
        this.id = id;
        this.words = words;
        this.takes = List.of(signature.substring(0, signature.indexOf(" :")).split(" "));
        this.gives = signature.substring(signature.indexOf(": ") + 2);
        this.body = body;
    }

    public static Optional<FormulaFunction> withId(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    /** Its name in a stored table. */
    public String id() {
        return id;
    }

    public Keyword words() {
        return words;
    }

    public boolean isOverList() {
        return takes.get(0).equals("list");
    }

    public int fewestArguments() {
        return (int) takes.stream().filter(each -> !each.endsWith("?")).count();
    }

    public int mostArguments() {
        return takes.get(takes.size() - 1).endsWith("+") ? Integer.MAX_VALUE : takes.size();
    }

    /** What is wanted in this place, unless a value of that sort will do. */
    public Optional<Bilingual> wants(int index, Sort found) {
        String wanted = takes.get(Math.min(index, takes.size() - 1)).replaceFirst("[?+]", "");
        if (wanted.equals("ordered")) {
            return found.servesAs(Sort.NUMBER) || found == Sort.DAY
                    ? Optional.empty()
                    : Optional.of(new Bilingual("a number or a day", "liczba albo data"));
        }
        return wanted.equals("any") || found.servesAs(sort(wanted))
                ? Optional.empty()
                : Optional.of(sort(wanted).words());
    }

    /** Whether the values that it chooses from or adds up must be of one sort. */
    public boolean takesAlike() {
        return gives.equals("alike");
    }

    /** The type of its result, from those of the values that it works on. */
    public ValueType type(List<ValueType> values) {
        boolean optional = values.stream().anyMatch(ValueType::optional);
        ValueType type =
                switch (gives) {
                    case "alike" -> values.stream().reduce(ValueType::or).orElseThrow();
                    case "part" -> values.get(0).whole(false);
                    case "rounded" -> values.get(0).whole(values.get(0).whole() || values.size() == 1);
                    default -> ValueType.of(sort(gives));
                };
        return type.optional(optional);
    }

    /** Null where the result is not given. */
    public @Nullable Object apply(FunctionArguments arguments) {
        return Objects.requireNonNull(body, id).apply(arguments);
    }

    private static Sort sort(String name) {
        return Sort.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
