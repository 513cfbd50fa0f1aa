package allot.plan.formula;

import allot.base.Language;
import allot.plan.formula.Formula.Call;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of the lawyers' language that are not written as a function with brackets. A formula holds each as a call. */
public enum Operator {
    OR("or", 1, "%s or %s", "%s lub %s", "(%s or %s)"),
    AND("and", 2, "%s and %s", "%s i %s", "(%s and %s)"),
    NOT("not", 3, "not %s", "nie %s", "not(%s)"),
    EQUAL("=", 4, "%s = %s", "%s = %s", "(%s = %s)"),
    UNEQUAL("!=", 4, "%s ≠ %s", "%s ≠ %s", "(%s != %s)"),
    LESS("<", 4, "%s < %s", "%s < %s", "(%s < %s)"),
    AT_MOST("<=", 4, "%s ≤ %s", "%s ≤ %s", "(%s <= %s)"),
    MORE(">", 4, "%s > %s", "%s > %s", "(%s > %s)"),
    AT_LEAST(">=", 4, "%s ≥ %s", "%s ≥ %s", "(%s >= %s)"),
    IS_GIVEN("isGiven", 4, "%s is given", "%s jest podane", "(%s != null)"),
    IS_NOT_GIVEN("isNotGiven", 4, "%s is not given", "%s nie jest podane", "(%s = null)"),
    STRAIGHT_LINE("straightLine", 5, "straight line from %s to %s", "liniowo od %s do %s", "straightLine(%s, %s)"),
    DAYS("days", 7, "%s days", "%s dni", "days(%s)"),
    WORKING_DAYS("workingDays", 7, "%s working days", "%s dni roboczych", "workingDays(%s)"),
    WEEKS("weeks", 7, "%s weeks", "%s tygodni", "weeks(%s)"),
    MONTHS("months", 7, "%s months", "%s miesięcy", "months(%s)"),
    YEARS("years", 7, "%s years", "%s lat", "years(%s)"),
    NEGATIVE("negative", 9, "−%s", "−%s", "-(%s)"),
    /** Of a number that was typed with its percent sign. */
    PERCENT("percent", 10, "%s%%", "%s%%", "percent(%s)"),
    NOT_GIVEN("null", 10, "not given", "nie podano", "null"),
    /** Holds the text of a table's cell that cannot be read yet. It is always a fault, so only a draft has one. */
    UNREAD("unread", 10, "%s", "%s", "unread(%s)");

    /** How tightly a sum and a product bind, among the operators. */
    public static final int SUM = 6;

    public static final int PRODUCT = 8;

    private static final Map<String, Operator> BY_ID =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(each -> each.id, each -> each));

    private final String id;
    private final int binding;
    private final String en;
    private final String pl;
    private final String feel;

    Operator(String id, int binding, String en, String pl, String feel) {
        this.id = id;
        this.binding = binding;
        this.en = en;
        this.pl = pl;
        this.feel = feel;
    }

    public static Optional<Operator> withId(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    /** The operator that this formula applies last, if it is one. */
    public static Optional<Operator> in(Formula formula) {
        return formula instanceof Call call ? withId(call.function()) : Optional.empty();
    }

    public Formula of(Formula... operands) {
        return new Call(id, List.of(operands));
    }

    public boolean is(Formula formula) {
        return formula instanceof Call call && call.function().equals(id);
    }

    public int binding() {
        return binding;
    }

    public int operands() {
        return en.split("%s", -1).length - 1;
    }

    public boolean isLengthOfTime() {
        return binding == DAYS.binding;
    }

    public String words(Language language, List<String> operands) {
        return String.format(Locale.ROOT, language == Language.PL ? pl : en, operands.toArray());
    }

    String feel(List<String> operands) {
        return String.format(Locale.ROOT, feel, operands.toArray());
    }
}
