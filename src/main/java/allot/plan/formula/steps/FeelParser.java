package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Formula.Operation;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Operator;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads FEEL into a {@link Formula}: the cells that Allot stores for an own plan, and the expressions of a DMN file from
 * another tool. Nothing is ever handed to a FEEL engine, so what is not read here cannot run.
 */
public final class FeelParser {
    private static final int LONGEST = 12_000;
    private static final int MOST_BRACKETS = 250;

    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?|\\.\\d++");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\.[\\p{L}_][\\p{L}\\p{N}_]*+)*+");
    private static final Pattern CALL =
            Pattern.compile("(?!(?:if|for|some|every)\\b)\\p{L}[\\p{L}\\p{N} ]{0,40}?(?=\\s*\\()");
    private static final Set<String> STANDARD = Set.of("floor", "ceiling", "abs", "min", "max", "date", "not");
    private static final Set<String> LOOPS = Set.of("for", "some", "every", "function");

    private final FeelScanner in;
    private final boolean foreign;
    private final Collection<String> known;
    private final UnaryOperator<String> keys;

    private int brackets;

    private FeelParser(String text, boolean foreign, Collection<String> known, UnaryOperator<String> keys) {
        this.in = new FeelScanner(text);
        this.foreign = foreign;
        this.known = known;
        this.keys = keys;
        if (text.length() > LONGEST) {
            throw in.refused(
                    Bilingual.of("a cell has at most %s characters", "komórka ma najwyżej %s znaków", LONGEST));
        }
    }

    /** Names are keys, and every function of own plans is known. */
    public static FeelParser stored(String text) {
        return new FeelParser(text, false, List.of(), name -> name);
    }

    /** The known names may hold spaces and signs. {@code keys} gives the key of any name, or refuses it. */
    public static FeelParser foreign(String text, Collection<String> known, UnaryOperator<String> keys) {
        return new FeelParser(text, true, known, keys);
    }

    public Formula formula() {
        return ended(shallow(expression()));
    }

    /** An empty cell or a dash matches anything. */
    public Condition condition() {
        if (in.text.isEmpty() || in.text.equals("-")) {
            return Condition.ANY;
        }
        boolean negated = in.take("not");
        if (negated) {
            in.expect("(");
        }
        List<Range> ranges = ranges();
        if (negated) {
            in.expect(")");
        }
        return ended(new Condition(ranges, negated));
    }

    private List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        do {
            ranges.add(range());
        } while (in.take(","));
        return List.copyOf(ranges);
    }

    private Range range() {
        for (String sign : List.of("<=", ">=", "<", ">")) {
            if (in.take(sign)) {
                Bound bound = new Bound(shallow(sum()), sign.endsWith("="));
                return sign.startsWith("<") ? new Range(null, bound) : new Range(bound, null);
            }
        }
        int start = in.at;
        boolean included = in.take("[");
        if (included || in.take("(") || in.take("]")) {
            Formula from = shallow(sum());
            if (in.take("..")) {
                Formula to = shallow(sum());
                boolean toIncluded = in.take("]");
                if (!toIncluded && !in.take("[")) {
                    in.expect(")");
                }
                return new Range(new Bound(from, included), new Bound(to, toIncluded));
            }
            in.at = start;
        }
        in.take("=");
        return Range.exactly(shallow(sum()));
    }

    private Formula expression() {
        if (++brackets > MOST_BRACKETS) {
            throw tooDeep();
        }
        Formula formula =
                in.take("if") ? choice() : chain(Operator.OR, "or", () -> chain(Operator.AND, "and", this::comparison));
        brackets--;
        return shallow(formula);
    }

    /** In FEEL a test that is null counts as false. */
    private Formula choice() {
        Formula test = new Call(FormulaFunction.FIRST_GIVEN.id(), List.of(expression(), new Literal(false)));
        in.expect("then");
        Formula then = expression();
        in.expect("else");
        return new Call(FormulaFunction.IF.id(), List.of(test, then, expression()));
    }

    private Formula chain(Operator operator, String word, Supplier<Formula> operand) {
        Formula formula = operand.get();
        while (in.take(word)) {
            formula = shallow(operator.of(formula, operand.get()));
        }
        return formula;
    }

    private Formula comparison() {
        Formula left = sum();
        if (in.take("between")) {
            Formula low = sum();
            in.expect("and");
            return within(left, new Range(new Bound(low, true), new Bound(sum(), true)));
        }
        if (in.take("in")) {
            return member(left);
        }
        for (String sign : List.of("<=", ">=", "!=", "<", ">", "=")) {
            if (in.take(sign)) {
                Operator test = Operator.withId(sign).orElseThrow();
                Formula right = sum();
                if (Operator.NOT_GIVEN.is(right) && (test == Operator.EQUAL || test == Operator.UNEQUAL)) {
                    return (test == Operator.EQUAL ? Operator.IS_NOT_GIVEN : Operator.IS_GIVEN).of(left);
                }
                return foreign && test == Operator.UNEQUAL
                        ? Operator.NOT.of(equal(left, right))
                        : foreign && test == Operator.EQUAL ? equal(left, right) : test.of(left, right);
            }
        }
        return left;
    }

    /** In FEEL null equals only null, where in Allot's own language the answer would be not given. */
    private static Formula equal(Formula left, Formula right) {
        Formula neither = Operator.AND.of(Operator.IS_NOT_GIVEN.of(left), Operator.IS_NOT_GIVEN.of(right));
        return new Call(
                FormulaFunction.FIRST_GIVEN.id(),
                List.of(Operator.EQUAL.of(left, right), right instanceof Literal ? new Literal(false) : neither));
    }

    private Formula member(Formula value) {
        boolean listed = !in.rest().matches("(?s)[\\[(][^,)\\]]*\\.\\..*") && (in.take("(") || in.take("["));
        List<Range> ranges = listed ? ranges() : List.of(range());
        if (listed && !in.take("]")) {
            in.expect(")");
        }
        return ranges.stream()
                .map(range -> within(value, range))
                .reduce((one, other) -> shallow(Operator.OR.of(one, other)))
                .orElseThrow();
    }

    /** The test that a value lies in a range. */
    public static Formula within(Formula value, Range range) {
        Stream<Formula> from = Stream.ofNullable(range.from())
                .map(bound -> (bound.included() ? Operator.AT_LEAST : Operator.MORE).of(value, bound.value()));
        Stream<Formula> to = Stream.ofNullable(range.to())
                .map(bound -> (bound.included() ? Operator.AT_MOST : Operator.LESS).of(value, bound.value()));
        return range.single()
                .map(only -> equal(value, only))
                .orElseGet(
                        () -> Stream.concat(from, to).reduce(Operator.AND::of).orElseThrow());
    }

    private Formula sum() {
        return arithmetic("+", "-", () -> arithmetic("*", "/", this::power));
    }

    private Formula arithmetic(String one, String other, Supplier<Formula> operand) {
        Formula formula = operand.get();
        while (in.text.startsWith(one, in.at) || in.text.startsWith(other, in.at)) {
            char sign = in.text.charAt(in.at);
            in.skip(1);
            formula = shallow(new Operation(formula, sign, operand.get()));
        }
        return formula;
    }

    private Formula power() {
        Formula formula = atom();
        while (in.take("**")) {
            formula = shallow(new Call(FormulaFunction.POWER.id(), List.of(formula, atom())));
        }
        return formula;
    }

    private Formula atom() {
        if (in.take("-")) {
            if (in.text.startsWith("-", in.at)) {
                throw in.unexpected();
            }
            return LiteralReader.negated(atom());
        }
        if (in.take("(")) {
            Formula inner = expression();
            in.expect(")");
            return inner;
        }
        if (in.take("null")) {
            return Operator.NOT_GIVEN.of();
        }
        if (in.take("true")) {
            return new Literal(true);
        }
        if (in.take("false")) {
            return new Literal(false);
        }
        return in.taken(NUMBER)
                .map(this::number)
                .or(() -> in.taken(STRING).map(this::string))
                .or(this::knownName)
                .or(() -> in.taken(CALL).map(this::call))
                .or(() -> in.taken(NAME).map(this::name))
                .orElseThrow(in::unexpected);
    }

    private Formula number(String digits) {
        BigDecimal number = new BigDecimal(digits);
        if (!Limits.allow(number)) {
            throw in.refused(new Bilingual("the number has too many digits", "liczba ma za dużo cyfr"));
        }
        return new Literal(number);
    }

    private Formula string(String quoted) {
        String inside = quoted.substring(1, quoted.length() - 1);
        if (inside.replaceAll("\\\\[\\\\\"']", "").contains("\\")
                || inside.chars().anyMatch(Character::isISOControl)) {
            throw in.refused(new Bilingual(
                    "a text may hold no line break or escape but a quotation mark",
                    "tekst nie może zawierać końca wiersza ani sekwencji ucieczki poza cudzysłowem"));
        }
        return new Literal(inside.replaceAll("\\\\(.)", "$1"));
    }

    private Optional<Formula> knownName() {
        Optional<String> found = known.stream()
                .filter(in::sees)
                .filter(name -> !in.text.substring(in.at + name.length()).matches("(?s)\\s*\\(.*"))
                .max(Comparator.comparingInt(String::length));
        found.ifPresent(name -> in.skip(name.length()));
        return found.map(name -> new Name(keys.apply(name)));
    }

    private Formula name(String name) {
        if (LOOPS.contains(name) && foreign) {
            throw in.refused(new Bilingual(
                    "Allot runs no loop and defines no function",
                    "Allot nie wykonuje pętli ani nie definiuje funkcji"));
        }
        return new Name(keys.apply(name));
    }

    private Formula call(String function) {
        int operands = Operator.withId(function).map(Operator::operands).orElse(-1);
        if (foreign
                ? !STANDARD.contains(function)
                : operands < 0 && FormulaFunction.withId(function).isEmpty()) {
            throw in.refused(
                    Set.of("now", "today").contains(function)
                            ? new Bilingual(
                                    "a decision may not read the clock; give the day as an input",
                                    "decyzja nie może odczytywać zegara; podaj datę jako daną wejściową")
                            : Bilingual.of(
                                    "Allot does not run the function \"%s\"; it runs %s",
                                    "Allot nie wykonuje funkcji „%s”; wykonuje: %s",
                                    function,
                                    String.join(", ", new TreeSet<>(STANDARD))));
        }
        in.expect("(");
        List<Formula> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (in.take(","));
        in.expect(")");
        if (operands >= 0 && operands != arguments.size()) {
            throw in.unexpected();
        }
        return function.equals("date") && arguments.size() == 1 && arguments.get(0) instanceof Literal literal
                ? day(literal.value().toString())
                : new Call(function, List.copyOf(arguments));
    }

    private Formula day(String iso) {
        try {
            return new Literal(LocalDate.parse(IsoDay.looksLikeOne(iso) ? iso : ""));
        } catch (DateTimeException e) {
            throw in.refused(Bilingual.of("%s is not a day", "%s nie jest datą", Spelling.shortened(iso)));
        }
    }

    private <T> T ended(T read) {
        if (in.at < in.text.length()) {
            throw in.unexpected();
        }
        return read;
    }

    /** Checks the size first, since a part that is used twice at each level would take for ever to walk. */
    private Formula shallow(Formula formula) {
        if (formula.size() > LONGEST || formula.depth() > StepFormulaReader.DEEPEST) {
            throw tooDeep();
        }
        return formula;
    }

    private Refusal tooDeep() {
        return in.refused(
                new Bilingual("it is too long or too deeply nested", "wyrażenie jest za długie lub zbyt zagnieżdżone"));
    }
}
