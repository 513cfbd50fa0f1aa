package allot.plan.formula.steps;

import static allot.plan.formula.CellScanner.words;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.plan.formula.CellScanner;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Formula.Operation;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a formula in Polish or English: "round down ([Granted] × [Month] ÷ 48)". Types are checked when it is compiled. */
public final class StepFormulaReader {
    static final int DEEPEST = 120;
    private static final int MOST_BRACKETS = 40;

    static final Pattern NOT_GIVEN = words("not given|nie podano");
    private static final Pattern OR = words("or|lub|albo");
    private static final Pattern AND = words("and|i|oraz");
    /** The Polish for "not" is also the Polish for "no". */
    private static final Pattern NOT = Pattern.compile(
            "not(?![a-z]| given)|nie(?![a-z])(?! ?(?:$|[;,)=≠<>!]|(?:podano|i|oraz|lub|albo)(?![a-z])))");

    private static final Pattern PLUS = words("\\+|plus");
    private static final Pattern MINUS = words("-|minus");
    private static final Pattern TIMES = words("[*×·]|x|times|razy");
    private static final Pattern DIVIDED = words("[/÷:]|divided by|(podzielone )?przez");
    private static final Pattern OPEN = Pattern.compile("\\(");
    private static final Pattern CLOSE = Pattern.compile("\\)");
    private static final Pattern NEXT = Pattern.compile("[;,]");
    private static final Pattern NAME = Pattern.compile("\\[[^\\[\\]]*]");
    private static final Pattern BARE_NAME = Pattern.compile("[^()\\[\\];+*/×÷<>=≠≤≥]+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern YES = words("yes|tak|true|prawda");
    private static final Pattern NO = words("no|nie|false|falsz");
    private static final Pattern LINE = words("(on )?(a )?straight line from|liniowo od|linia prosta od");
    private static final Pattern TO = words("to|do");
    private static final List<Map.Entry<Pattern, Operator>> TESTS = List.of(
            Map.entry(words("is not given|nie jest podan[aey]|nie podano"), Operator.IS_NOT_GIVEN),
            Map.entry(words("is given|jest podan[aey]|podano"), Operator.IS_GIVEN),
            Map.entry(words("≠|<>|!="), Operator.UNEQUAL),
            Map.entry(words("≤|<="), Operator.AT_MOST),
            Map.entry(words("≥|>="), Operator.AT_LEAST),
            Map.entry(words("="), Operator.EQUAL),
            Map.entry(words("<"), Operator.LESS),
            Map.entry(words(">"), Operator.MORE));
    private static final List<Map.Entry<Pattern, Operator>> LENGTHS = List.of(
            Map.entry(words("(working|business) days?|(dzien|dni|dnia) robocz(y|e|ych|ego)"), Operator.WORKING_DAYS),
            Map.entry(words("days?|dzien|dnia?"), Operator.DAYS),
            Map.entry(words("weeks?|tydzien|tygodni[ea]?"), Operator.WEEKS),
            Map.entry(words("months?|miesiac[ea]?|miesiecy"), Operator.MONTHS),
            Map.entry(words("years?|roku?|lata?"), Operator.YEARS));
    private static final List<Map.Entry<Pattern, FormulaFunction>> FUNCTIONS = Stream.of(FormulaFunction.values())
            .map(function -> Map.entry(
                    Pattern.compile(function.words()
                                    .spellings()
                                    .map(CellScanner::fold)
                                    .collect(Collectors.joining("|", "(?:", ")"))
                            + (function.isOverList() ? "(?![a-z])" : "(?= ?\\()")),
                    function))
            .toList();

    private final CellScanner cell;
    private final PlanNames names;
    private final LiteralReader literals;
    private int brackets;

    StepFormulaReader(CellScanner cell, PlanNames names) {
        this.cell = cell;
        this.names = names;
        this.literals = new LiteralReader(cell, names.language(), names.currency());
    }

    /** The whole of a cell. Refuses with {@code invalid-cell} or {@code ambiguous-cell}. */
    public static Formula read(String typed, PlanNames names) {
        CellScanner cell = new CellScanner(typed);
        cell.take(words("="));
        StepFormulaReader reader = new StepFormulaReader(cell, names);
        Formula formula = reader.shallow(reader.alternatives());
        cell.end();
        return formula;
    }

    /** The bound of a condition. After a typed value a dash or a plus belongs to the range, as in "10-20" and "5+". */
    Formula bound() {
        Formula first = product();
        return shallow(LiteralReader.valueOf(first).isPresent() ? first : sumFrom(first));
    }

    private Formula shallow(Formula formula) {
        if (formula.depth() > DEEPEST) {
            throw tooLong();
        }
        return formula;
    }

    private Refusal tooLong() {
        return cell.unreadable(new Bilingual(
                "it is too long or too deeply nested; split it into steps",
                "formuła jest za długa lub zbyt zagnieżdżona; podziel ją na kroki"));
    }

    private Formula nested(Supplier<Formula> inner) {
        if (++brackets > MOST_BRACKETS) {
            throw tooLong();
        }
        Formula formula = inner.get();
        brackets--;
        return formula;
    }

    private Formula alternatives() {
        Formula formula = conjunction();
        while (cell.take(OR)) {
            formula = shallow(Operator.OR.of(formula, conjunction()));
        }
        return formula;
    }

    private Formula conjunction() {
        Formula formula = test();
        while (cell.take(AND)) {
            formula = shallow(Operator.AND.of(formula, test()));
        }
        return formula;
    }

    private Formula test() {
        if (cell.take(NOT)) {
            return Operator.NOT.of(nested(this::test));
        }
        Formula left = sum();
        Operator test = taken(TESTS).orElse(null);
        if (test == null) {
            return left;
        }
        Formula formula = test.operands() == 1 ? test.of(left) : test.of(left, sum());
        if (taken(TESTS).isPresent()) {
            throw cell.unreadable(new Bilingual(
                    "join two comparisons with \"and\", or put one in brackets",
                    "dwa porównania połącz słowem „i” albo ujmij jedno w nawias"));
        }
        return formula;
    }

    private Formula sum() {
        return sumFrom(product());
    }

    private Formula sumFrom(Formula first) {
        Formula formula = first;
        while (cell.sees(PLUS) || cell.sees(MINUS)) {
            char sign = cell.take(PLUS) || !cell.take(MINUS) ? '+' : '-';
            Formula operand = product();
            formula = shallow(new Operation(
                    formula,
                    sign,
                    taken(LENGTHS).map(length -> length.of(operand)).orElse(operand)));
        }
        return formula;
    }

    private Formula product() {
        Formula formula = value();
        while (cell.sees(TIMES) || cell.sees(DIVIDED)) {
            char sign = cell.take(TIMES) || !cell.take(DIVIDED) ? '*' : '/';
            formula = shallow(new Operation(formula, sign, value()));
        }
        return formula;
    }

    private Formula value() {
        if (cell.take(MINUS)) {
            return LiteralReader.negated(nested(this::value));
        }
        if (cell.take(OPEN)) {
            return closed(nested(this::alternatives));
        }
        if (cell.take(LINE)) {
            Formula from = nested(this::sum);
            if (!cell.take(TO)) {
                throw cell.expected(new Bilingual("\"to\" and the line's other end", "„do” i drugi koniec odcinka"));
            }
            return Operator.STRAIGHT_LINE.of(from, nested(this::sum));
        }
        if (literals.seesOne()) {
            return literals.read();
        }
        if (cell.take(NOT_GIVEN)) {
            return Operator.NOT_GIVEN.of();
        }
        if (cell.take(YES)) {
            return new Literal(true);
        }
        if (cell.take(NO)) {
            return new Literal(false);
        }
        return cell.taken(NAME)
                .map(this::name)
                .or(() -> cell.taken(QUOTED).map(text -> new Literal(inside(text))))
                .or(() -> taken(FUNCTIONS).map(function -> nested(() -> call(function))))
                .orElseThrow(this::noValue);
    }

    private Formula call(FormulaFunction function) {
        List<Formula> arguments = new ArrayList<>();
        if (function.isOverList()) {
            arguments.add(list());
        }
        if (cell.take(OPEN)) {
            do {
                arguments.add(
                        function == FormulaFunction.BALANCE
                                ? keyword(
                                        arguments.isEmpty()
                                                ? Keyword.STATES.subList(1, Keyword.STATES.size())
                                                : List.of(Keyword.ALL_PERIODS))
                                : alternatives());
            } while (cell.take(NEXT));
            require(CLOSE);
        }
        return new Call(function.id(), List.copyOf(arguments));
    }

    private Formula keyword(List<Keyword> among) {
        String typed = cell.taken(words("[^;,()]+")).orElse("");
        return new Literal(Keyword.find(among, typed)
                .orElseThrow(() -> cell.unreadable(Bilingual.of(
                        "\"%s\" stands where one of these should: %s",
                        "zamiast „%s” powinno tu być jedno z: %s", Spelling.shortened(typed), Keyword.listed(among))))
                .en());
    }

    private Formula name(String bracketed) {
        String typed = inside(bracketed);
        return new Name(names.value(typed).orElseThrow(() -> cell.unreadable(unknownName(typed, names))));
    }

    /** Says that there is no such value, and what may have been meant. */
    public static Bilingual unknownName(String typed, PlanNames names) {
        return Bilingual.of(
                "no fact or step is named \"%s\"; %s",
                "żaden fakt ani krok nie nazywa się „%s”; %s",
                Spelling.shortened(typed),
                new Suggestion(typed, names.valueNames()).clause("the nearest is \"%s\"", "najbliższa nazwa to „%s”"));
    }

    public static Bilingual unknownList(String typed, PlanNames names) {
        return Bilingual.of(
                "there is no list \"%s\"; the lists are: %s",
                "nie ma listy „%s”; są listy: %s", Spelling.shortened(typed), String.join(", ", names.listNames()));
    }

    private Formula list() {
        String typed = cell.taken(NAME)
                .map(StepFormulaReader::inside)
                .or(() -> cell.taken(BARE_NAME))
                .orElse("")
                .strip();
        return new Name(names.list(typed).orElseThrow(() -> cell.unreadable(unknownList(typed, names))));
    }

    private Refusal noValue() {
        String rest = cell.rest();
        String word =
                cell.sees(BARE_NAME) ? rest.substring(0, cell.reach(BARE_NAME)).strip() : "";
        String bare = names.value(word).isPresent() ? word : word.replaceFirst(",.*", "");
        if (names.value(bare).isPresent()) {
            return cell.unreadable(Bilingual.of(
                    "put the name in square brackets: [%s]", "nazwę ujmij w nawias kwadratowy: [%s]", bare));
        }
        if (names.valueNames().stream()
                .flatMap(name -> names.value(name).stream())
                .anyMatch(key -> Word.of(bare).among(names.choices(key)).isPresent())) {
            return cell.unreadable(
                    Bilingual.of("put the choice in quotation marks: \"%s\"", "wybór ujmij w cudzysłów: „%s”", bare));
        }
        if (word.isEmpty() || !rest.substring(word.length()).stripLeading().startsWith("(")) {
            return cell.expected(
                    new Bilingual("a number, a day, a [name] or a \"choice\"", "liczba, data, [nazwa] albo „wybór”"));
        }
        Optional<Bilingual> instead = ExcelFunctions.insteadOf(word);
        if (instead.isPresent()) {
            return cell.unreadable(Bilingual.of(
                    "in place of Excel's %s, use %s", "zamiast funkcji Excela %s zastosuj: %s", word, instead.get()));
        }
        List<Bilingual> known = Stream.of(FormulaFunction.values())
                .map(function -> function.words().words())
                .toList();
        return cell.unreadable(Bilingual.of(
                "there is no function \"%s\"; %s",
                "nie ma funkcji „%s”; %s",
                Spelling.shortened(word),
                Suggestion.clauseAmong(word, known, "the nearest is \"%s\"", "najbliższa to „%s”")));
    }

    private Formula closed(Formula inner) {
        require(CLOSE);
        return inner;
    }

    private void require(Pattern closing) {
        if (!cell.take(closing)) {
            throw cell.expected(new Bilingual("\")\"", "„)”"));
        }
    }

    private <T> Optional<T> taken(List<Map.Entry<Pattern, T>> among) {
        for (Map.Entry<Pattern, T> each : among) {
            if (cell.take(each.getKey())) {
                return Optional.of(each.getValue());
            }
        }
        return Optional.empty();
    }

    private static String inside(String enclosed) {
        return enclosed.substring(1, enclosed.length() - 1).strip();
    }
}
