package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Formula.Operation;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.Operator;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.Word;
import allot.plan.formula.values.Fraction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks the names, lists and types of one step's formulas, and makes code of them. Refuses with {@code invalid-cell}. */
public final class FormulaCompiler {
    private final Symbols symbols;
    private final PlanNames names;
    private final List<Integer> lists;
    private final List<Use> uses = new ArrayList<>();
    private @Nullable Compiled alongScale;

    /**
     * One mention of a value.
     *
     * @param over the lists over which a total reads it
     * @param carried the list in which it is read for the item before; negative where it is not
     * @param own whether it is read for the step's own item, inside a total
     */
    public record Use(Symbols.Symbol value, List<Integer> over, int carried, boolean own) {}

    /** For a step that is for each item of these lists. */
    public FormulaCompiler(Symbols symbols, PlanNames names, List<Integer> lists) {
        this.symbols = symbols;
        this.names = names;
        this.lists = lists;
    }

    /** All that the formulas compiled so far mention. */
    public List<Use> uses() {
        return uses;
    }

    /** A formula whose value is to be of this sort. The values named in {@code given} are known to be given. */
    public Compiled compile(Formula formula, Sort wanted, Set<String> given) {
        Compiled compiled =
                compile(wanted == Sort.WORD ? asWord(formula) : formula, new FormulaScope(lists, List.of(), -1, given));
        return require(formula, compiled, wanted);
    }

    /** From here on, a straight line runs along this value as it goes from the one bound to the other. */
    public void scale(Formula value, Formula from, Formula to) {
        FormulaScope scope = new FormulaScope(lists, List.of(), -1, Set.of());
        BinaryOperator<Formula> since =
                (start, end) -> compile(value, scope).type().sort() == Sort.DAY
                        ? new Call(FormulaFunction.DAYS_BETWEEN.id(), List.of(start, end))
                        : new Operation(end, '-', start);
        alongScale = compile(new Operation(since.apply(from, value), '/', since.apply(from, to)), scope)
                .optional(false);
    }

    /** The other side of a comparison with a value of this type, such as the bound of a condition. */
    public Compiled compileBeside(Formula value, ValueType type, Formula typed) {
        Formula other = type.sort() == Sort.WORD ? asWord(typed) : typed;
        return beside(value, type, other, compile(other, new FormulaScope(lists, List.of(), -1, Set.of())));
    }

    static Bilingual noSuchChoice(String typed, List<String> choices) {
        return Bilingual.of(
                "\"%s\" is not one of its choices; %s",
                "„%s” nie należy do jej wyborów; %s",
                Spelling.shortened(typed),
                new Suggestion(typed, choices).clause("the nearest is \"%s\"", "najbliższy to „%s”"));
    }

    public static Refusal fault(String en, String pl, Object... arguments) {
        return new Refusal(Refusal.Reason.INVALID, "invalid-cell", Bilingual.of(en, pl, arguments));
    }

    Compiled compile(Formula formula, FormulaScope scope) {
        if (formula instanceof Literal literal) {
            return literal(literal.value());
        }
        if (formula instanceof Name name) {
            Compiled value = use(symbols.value(name.name(), scope.carried() >= 0), scope);
            return scope.given().contains(name.name()) ? value.optional(false) : value;
        }
        if (formula instanceof Operation operation) {
            return new ArithmeticCompiler(this, scope).operation(operation);
        }
        Call call = (Call) formula;
        return Operator.in(call)
                .map(operator -> operator(operator, call.arguments(), scope))
                .orElseGet(() -> new CallCompiler(this, symbols, scope, call).compile());
    }

    Compiled compile(Formula formula, Sort wanted, FormulaScope scope) {
        return require(formula, compile(formula, scope), wanted);
    }

    Compiled use(Symbols.Symbol value, FormulaScope scope) {
        for (int list : value.lists()) {
            if (!scope.standsAt(list)) {
                throw fault(
                        "\"%1$s\" has a value for each of \"%2$s\", and this is not for each of them. Put \"%2$s\" under For each, or use sum over, count over or pick from.",
                        "„%1$s” ma wartość dla każdej pozycji listy „%2$s”, a to miejsce nie. Wpisz „%2$s” w kolumnie Dla każdego albo użyj: suma po, policz po, wybierz z.",
                        symbols.nameOf(value),
                        symbols.nameOf(list));
            }
        }
        uses.add(new Use(value, scope.over(), scope.carried(), false));
        int slot = value.slot();
        return new Compiled(value.type(), frame -> frame.value(slot));
    }

    Bilingual say(Formula formula) {
        return Bilingual.in(language -> Spelling.shortened(new StepFormulaWords(names, language).of(formula)));
    }

    void requireAlike(Formula one, ValueType first, Formula other, ValueType second) {
        if (!first.sort().goesWith(second.sort()) || first.sort() == Sort.SEVERAL) {
            throw fault(
                    "%s is %s and %s is %s, so they cannot be added, compared or chosen between. Check the type of each.",
                    "%s to %s, a %s to %s, więc nie można ich dodawać, porównywać ani między nimi wybierać. Sprawdź typ każdej z nich.",
                    say(one),
                    first.sort().words(),
                    say(other),
                    second.sort().words());
        }
    }

    private Compiled require(Formula formula, Compiled found, Sort wanted) {
        Compiled compiled = wanted.isNumber() ? found.asNumber() : found;
        if (!compiled.type().sort().servesAs(wanted)) {
            throw wrongSort(formula, compiled.type(), wanted.words());
        }
        return compiled;
    }

    Refusal wrongSort(Formula formula, ValueType found, Bilingual wanted) {
        return fault(
                "%s is %s, where %s is needed.",
                "%s to %s, a potrzebna jest tu wartość typu: %s.",
                say(formula),
                found.sort().words(),
                wanted);
    }

    private Compiled literal(Object typed) {
        Object value = typed instanceof BigDecimal number
                ? Fraction.of(number)
                : typed instanceof String text ? symbols.word(text) : typed;
        ValueType type = value instanceof Fraction number
                ? ValueType.of(Sort.NUMBER).whole(number.isWhole())
                : ValueType.of(value instanceof Word ? Sort.WORD : value instanceof Boolean ? Sort.FLAG : Sort.DAY);
        return new Compiled(type, frame -> value);
    }

    private Compiled operator(Operator operator, List<Formula> operands, FormulaScope scope) {
        ValueType flag = ValueType.of(Sort.FLAG);
        return switch (operator) {
            case NOT_GIVEN -> new Compiled(ValueType.NOT_GIVEN, frame -> null);
            case UNREAD ->
                throw fault(
                        "This cell was typed before a name in it was known. Save its table again.",
                        "Tę komórkę wpisano, zanim znana była użyta w niej nazwa. Zapisz jej tabelę ponownie.");
            case OR, AND -> junction(operator == Operator.OR, operands.get(0), operands.get(1), scope);
            case NOT -> {
                Compiled test = compile(operands.get(0), Sort.FLAG, scope);
                yield new Compiled(
                        flag.optional(test.type().optional()),
                        frame -> test.code().run(frame) instanceof Boolean holds ? !holds : null);
            }
            case IS_GIVEN, IS_NOT_GIVEN -> {
                Compiled.Code value = compile(operands.get(0), scope).code();
                yield new Compiled(flag, frame -> (value.run(frame) != null) == (operator == Operator.IS_GIVEN));
            }
            case EQUAL, UNEQUAL, LESS, AT_MOST, MORE, AT_LEAST ->
                comparison(operator, operands.get(0), operands.get(1), scope);
            case STRAIGHT_LINE ->
                new ArithmeticCompiler(this, scope).line(operands.get(0), operands.get(1), alongScale);
            case NEGATIVE, PERCENT -> new ArithmeticCompiler(this, scope).scaled(operator, operands.get(0));
            case DAYS, WORKING_DAYS, WEEKS, MONTHS, YEARS ->
                throw fault(
                        "%s can only be added to a day, or taken from one.",
                        "%s można tylko dodać do daty albo od niej odjąć.", say(operator.of(operands.get(0))));
        };
    }

    /** One side that is {@code settling} settles it, even if the other is not given. */
    private Compiled junction(boolean settling, Formula one, Formula other, FormulaScope scope) {
        Compiled left = compile(one, Sort.FLAG, scope.after(other, !settling));
        Compiled right = compile(other, Sort.FLAG, scope.after(one, !settling));
        Boolean settled = settling;
        return new Compiled(
                ValueType.of(Sort.FLAG)
                        .optional(left.type().optional() || right.type().optional()),
                frame -> {
                    Object first = left.code().run(frame);
                    if (settled.equals(first)) {
                        return settled;
                    }
                    Object second = right.code().run(frame);
                    return first == null && !settled.equals(second) ? null : second;
                });
    }

    private Compiled comparison(Operator test, Formula one, Formula other, FormulaScope scope) {
        boolean turned = one instanceof Literal;
        boolean equality = test == Operator.EQUAL || test == Operator.UNEQUAL;
        Formula value = turned ? other : one;
        Formula typed = turned ? one : other;
        Compiled found = compile(value, scope);
        Formula opposite = (equality ? found : found.asNumber()).type().sort() == Sort.WORD ? asWord(typed) : typed;
        Compiled against = compile(opposite, scope);
        Compiled first = equality && !against.type().sort().isNumber() ? found : found.asNumber();
        Compiled second = beside(value, first.type(), opposite, against);
        if (first.type().sort() == Sort.UNKNOWN || second.type().sort() == Sort.UNKNOWN) {
            throw fault(
                    "Nothing can be compared with \"not given\". Write [Name] is given, or [Name] is not given.",
                    "Z „nie podano” nie można niczego porównać. Napisz [Nazwa] jest podane albo [Nazwa] nie jest podane.");
        }
        if (!equality && (first.type().sort() == Sort.WORD || first.type().sort() == Sort.FLAG)) {
            throw wrongSort(value, first.type(), new Bilingual("a number or a day", "liczba albo data"));
        }
        Compiled.Code left = (turned ? second : first).code();
        Compiled.Code right = (turned ? first : second).code();
        return new Compiled(
                ValueType.of(Sort.FLAG)
                        .optional(first.type().optional() || second.type().optional()),
                frame -> {
                    Object a = left.run(frame);
                    Object b = right.run(frame);
                    if (a == null || b == null) {
                        return null;
                    }
                    return equality
                            ? FunctionArguments.same(a, b) == (test == Operator.EQUAL)
                            : holds(test, FunctionArguments.compare(a, b));
                });
    }

    private static boolean holds(Operator test, int order) {
        return order == 0
                ? test == Operator.AT_MOST || test == Operator.AT_LEAST
                : (order < 0) == (test == Operator.LESS || test == Operator.AT_MOST);
    }

    private Compiled beside(Formula value, ValueType type, Formula other, Compiled found) {
        Compiled compiled = type.sort().isNumber() ? found.asNumber() : found;
        requireAlike(value, type, other, compiled.type());
        if (other instanceof Literal literal
                && literal.value() instanceof String choice
                && !type.choices().isEmpty()
                && Word.of(choice).among(type.choices()).isEmpty()) {
            throw fault("%s: %s.", "%s: %s.", say(value), noSuchChoice(choice, type.choices()));
        }
        return compiled;
    }

    /** A choice such as a period may look like a number. */
    private static Formula asWord(Formula formula) {
        return formula instanceof Literal literal && literal.value() instanceof BigDecimal number
                ? new Literal(number.toPlainString())
                : formula;
    }
}
