package allot.plan.formula;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Formula.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the part of FEEL that a cell may hold, and checks its types against the vocabulary. The rest of the language
 * can call Java, read the clock and loop, and it misreads {@code 0,75} and {@code 75%}: so whatever is not read here
 * is refused, with code {@code invalid-cell}, and never reaches the engine.
 */
public final class FeelReader {
    private static final int LONGEST_CELL = 500;
    private static final String NUMBER = "number";
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*(\\d+(?:\\.\\d+)?|\"[^\"\\\\\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]*\"|[A-Za-z][A-Za-z0-9]*|\\.\\.|<=|>=|[-+*/<>()\\[\\],])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d\\w])\\d{1,3},\\d");

    private static final Pattern WITH_TIME = Pattern.compile("(?:[^\"]|\"[^\"]*\")*?(\\b(time|duration)\\s*\\(|@\")");

    private final String cell;
    private final Vocabulary vocabulary;
    private final Deque<String> tokens = new ArrayDeque<>();

    private FeelReader(String cell, Vocabulary vocabulary) {
        this.cell = cell.strip();
        this.vocabulary = vocabulary;
        if (this.cell.length() > LONGEST_CELL) {
            throw refused(
                    Bilingual.of("a cell has at most %s characters", "komórka ma najwyżej %s znaków", LONGEST_CELL));
        }
        if (DECIMAL_COMMA.matcher(this.cell).find()) {
            throw refused(Bilingual.of(
                    "write decimals with a point and no thousands separators, and put a space after a list's commas",
                    "ułamki zapisz z kropką i bez separatorów tysięcy, a po przecinkach listy wstaw spację"));
        }
        if (WITH_TIME.matcher(this.cell).lookingAt()) {
            throw refused(Bilingual.of(
                    "a table holds days without a time or a duration; write a day as date(\"2021-04-30\")",
                    "tabela zawiera daty bez godziny i czasu trwania; datę zapisz jako date(\"2021-04-30\")"));
        }
        Matcher token = TOKEN.matcher(this.cell);
        for (int at = 0; at < this.cell.length(); at = token.end()) {
            if (!token.region(at, this.cell.length()).lookingAt()) {
                throw unexpected(this.cell.substring(at).strip());
            }
            tokens.add(token.group(1));
        }
    }

    /** A condition on the column of that name. An empty cell or a dash matches anything. */
    public static Condition condition(String cell, String column, Vocabulary vocabulary) {
        FeelReader feel = new FeelReader(cell, vocabulary);
        if (feel.cell.isEmpty() || feel.cell.equals("-")) {
            return Condition.ANY;
        }
        boolean negated = feel.take("not");
        if (negated) {
            feel.expect("(");
        }
        List<Range> ranges = new ArrayList<>();
        do {
            ranges.add(feel.range(vocabulary.format(column).typeRef()));
        } while (feel.take(","));
        if (negated) {
            feel.expect(")");
        }
        feel.end();
        return new Condition(List.copyOf(ranges), negated);
    }

    /** A result for the column of that name. */
    public static Formula formula(String cell, String column, Vocabulary vocabulary) {
        FeelReader feel = new FeelReader(cell, vocabulary);
        if (feel.cell.isEmpty() || feel.cell.equals("-")) {
            throw feel.refused(Bilingual.of(
                    "a result cannot be empty or a dash; write its value, such as 0",
                    "wynik nie może być pusty ani być kreską; wpisz wartość, na przykład 0"));
        }
        Formula formula = feel.sum();
        feel.end();
        if (vocabulary.format(column).isWhole()
                && formula instanceof Literal literal
                && literal.value() instanceof BigDecimal number
                && number.scale() > 0) {
            throw feel.refused(
                    Bilingual.of("this column takes a whole number", "ta kolumna przyjmuje liczbę całkowitą"));
        }
        return feel.typed(formula, vocabulary.format(column).typeRef());
    }

    private Range range(String type) {
        String first = Objects.requireNonNullElse(tokens.peek(), "");
        if (!Set.of("<", "<=", ">", ">=", "[", "(", "]").contains(first)) {
            return Range.exactly(bound(type));
        }
        if (!type.equals(NUMBER) && !type.equals("date")) {
            throw refused(
                    Bilingual.of("only numbers and days can be compared", "porównywać można tylko liczby i daty"));
        }
        Bound bound = new Bound(boundAfter(type), first.endsWith("=") || first.equals("["));
        if (first.startsWith("<") || first.startsWith(">")) {
            return first.startsWith("<") ? new Range(null, bound) : new Range(bound, null);
        }
        expect("..");
        Formula to = bound(type);
        boolean included = take("]");
        if (!included && !take("[")) {
            expect(")");
        }
        return new Range(bound, new Bound(to, included));
    }

    private Formula boundAfter(String type) {
        next();
        return bound(type);
    }

    private Formula bound(String type) {
        Formula bound = atom();
        if (!(bound instanceof Literal) && !(bound instanceof Name)) {
            throw refused(Bilingual.of("a bound is a value or a name", "granica musi być wartością albo nazwą"));
        }
        return typed(bound, type);
    }

    private Formula sum() {
        return chain("+", "-", () -> chain("*", "/", this::atom));
    }

    private Formula chain(String one, String other, Supplier<Formula> operand) {
        Formula formula = operand.get();
        while (one.equals(tokens.peek()) || other.equals(tokens.peek())) {
            Operation operation = new Operation(typed(formula, NUMBER), next().charAt(0), typed(operand.get(), NUMBER));
            if (operation.dividesTooEarly()) {
                throw refused(
                        Bilingual.of(
                                "a quotient is rounded, so it cannot be multiplied, divided or added to another: multiply first, and divide once, last",
                                "iloraz jest zaokrąglany, więc nie można go mnożyć, dzielić ani dodawać do innego: najpierw pomnóż, a podziel raz, na końcu"));
            }
            formula = operation;
        }
        return formula;
    }

    private Formula atom() {
        String token = next();
        if (token.equals("(")) {
            Formula inner = sum();
            expect(")");
            return inner;
        }
        if (token.equals("-") || Character.isDigit(token.charAt(0))) {
            return number(token.equals("-") ? "-" + next() : token);
        }
        if (token.startsWith("\"")) {
            return new Literal(token.substring(1, token.length() - 1));
        }
        if (token.equals("true") || token.equals("false")) {
            return new Literal(Boolean.valueOf(token));
        }
        if (!Character.isLetter(token.charAt(0))) {
            throw unexpected(token);
        }
        if (take("(")) {
            return token.equals("date") ? day() : call(token);
        }
        if (!vocabulary.names().containsKey(token)) {
            throw refused(Bilingual.of(
                    "\"%s\" is not in the vocabulary; %s",
                    "„%s” nie ma w słowniku; %s",
                    token,
                    new Suggestion(token, vocabulary.names().keySet())
                            .clause("the nearest name is %s", "najbliższa nazwa to %s")));
        }
        return new Name(token);
    }

    private Formula number(String token) {
        if (!Character.isDigit(token.charAt(token.length() - 1))
                || !Character.isDigit(token.charAt(token.startsWith("-") ? 1 : 0))) {
            throw unexpected(token);
        }
        BigDecimal number = new BigDecimal(token);
        if (!Limits.allow(number)) {
            throw refused(Bilingual.of("the number has too many digits", "liczba ma za dużo cyfr"));
        }
        return new Literal(number);
    }

    private Formula day() {
        String quoted = next();
        expect(")");
        try {
            return new Literal(LocalDate.parse(quoted.replace("\"", "")));
        } catch (DateTimeParseException e) {
            throw refused(Bilingual.of("%s is not a day", "%s nie jest datą", quoted));
        }
    }

    private Formula call(String function) {
        FormulaFunction known = FormulaFunction.withId(function)
                .filter(FormulaFunction.IN_FEEL::contains)
                .orElse(null);
        if (known == null) {
            throw refused(Bilingual.of(
                    "the only functions allowed are floor, ceiling, abs, min, max and date",
                    "dozwolone są tylko funkcje floor, ceiling, abs, min, max i date"));
        }
        boolean chooses = known.fewestArguments() > 1;
        Formula first = sum();
        String type = chooses && typeOf(first).equals("date") ? "date" : NUMBER;
        List<Formula> arguments = new ArrayList<>(List.of(typed(first, type)));
        while (chooses && take(",")) {
            arguments.add(typed(sum(), type));
        }
        expect(")");
        return new Call(function, List.copyOf(arguments));
    }

    private Formula typed(Formula formula, String type) {
        if (!typeOf(formula).equals(type)) {
            Bilingual wanted =
                    switch (type) {
                        case NUMBER -> new Bilingual("a number", "liczbą");
                        case "date" -> new Bilingual("a day", "datą");
                        case "boolean" -> new Bilingual("true or false", "wartością true lub false");
                        default -> new Bilingual("text in quotation marks", "tekstem w cudzysłowie");
                    };
            throw refused(Bilingual.of("%s is not %s", "%s nie jest %s", formula.feel(), wanted));
        }
        return formula;
    }

    private String typeOf(Formula formula) {
        if (formula instanceof Literal literal) {
            Object value = literal.value();
            return value instanceof BigDecimal
                    ? NUMBER
                    : value instanceof LocalDate ? "date" : value instanceof Boolean ? "boolean" : "string";
        }
        if (formula instanceof Name name) {
            return vocabulary.format(name.name()).typeRef();
        }
        return formula instanceof Call call ? typeOf(call.arguments().get(0)) : NUMBER;
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw refused(Bilingual.of("it ends too early", "kończy się za wcześnie"));
        }
        return tokens.remove();
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected(next());
        }
    }

    private void end() {
        if (!tokens.isEmpty()) {
            throw unexpected(next());
        }
    }

    private Refusal unexpected(String what) {
        return refused(
                Bilingual.of("\"%s\" is not allowed here", "„%s” nie jest tu dozwolone", Spelling.shortened(what)));
    }

    private Refusal refused(Bilingual why) {
        return new Refusal(
                Reason.INVALID,
                "invalid-cell",
                Bilingual.of(
                        "The cell \"%s\" cannot be used: %s.",
                        "Nie można użyć komórki „%s”: %s.", Spelling.shortened(cell), why));
    }
}
