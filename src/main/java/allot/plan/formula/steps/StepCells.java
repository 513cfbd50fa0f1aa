package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.plan.Format;
import allot.plan.formula.CellScanner;
import allot.plan.formula.CellValues;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.ConditionReader;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.Spellings;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.Word;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what is typed for one value of an own plan: its formula, or a cell of a table's column for it. */
public record StepCells(PlanNames names, String key) {
    /** Marks a formula that is in FEEL, for the few that words cannot say. */
    public static final String FEEL = "FEEL:";

    public static final Condition NOT_GIVEN = new Condition(List.of(Range.exactly(Operator.NOT_GIVEN.of())), false);
    public static final Condition GIVEN = new Condition(NOT_GIVEN.ranges(), true);

    private static final Pattern IS_GIVEN = Pattern.compile("(is )?given$|(jest )?podan[aeoy]$");
    private static final Pattern NAME_OR_TEXT = Pattern.compile("[\\[\"]");
    /** A choice may well be called "other". */
    private static final Pattern OTHER_THAN = CellScanner.words("other than|inn[eay] niz");

    private static final Pattern ITEM = Pattern.compile("[^;\"]+");

    /** The text of a cell that was kept as it was typed. */
    public static Optional<String> unread(Formula cell) {
        return Operator.UNREAD.is(cell)
                ? LiteralReader.valueOf(cell.parts().get(0)).map(Object::toString)
                : Optional.empty();
    }

    public static Optional<String> unread(Condition cell) {
        return cell.bounds().findFirst().flatMap(StepCells::unread);
    }

    /** Keeps what cannot be read, as it was typed. */
    public Formula resultOrUnread(String typed) {
        try {
            return result(typed);
        } catch (Refusal reportedWithThePlan) {
            return Operator.UNREAD.of(new Literal(typed));
        }
    }

    public Condition conditionOrUnread(String typed) {
        try {
            return condition(typed);
        } catch (Refusal reportedWithThePlan) {
            return new Condition(List.of(Range.exactly(Operator.UNREAD.of(new Literal(typed)))), false);
        }
    }

    /** A choice or a text may stand bare. */
    public Formula result(String typed) {
        if (typed.startsWith(FEEL)) {
            return FeelParser.stored(typed.substring(FEEL.length())).formula();
        }
        CellScanner cell = new CellScanner(typed);
        if (cell.ended()) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "invalid-cell",
                    new Bilingual(
                            "This cannot be empty. Write a value, a formula or \"not given\".",
                            "To pole nie może być puste. Wpisz wartość, formułę albo „nie podano”."));
        }
        if (isWord() && !NAME_OR_TEXT.matcher(cell.rest()).find() && !Keyword.NOT_GIVEN.matches(typed)) {
            return new Literal(choices()
                    .takeFrom(cell)
                    .filter(choice -> cell.ended())
                    .filter(choice -> !Word.of(typed).isSameAs(Word.of(choice.toString())))
                    .orElse(Words.line(typed)));
        }
        return inColumn(StepFormulaReader.read(typed, names), cell);
    }

    public Condition condition(String typed) {
        if (typed.startsWith(FEEL)) {
            return FeelParser.stored(typed.substring(FEEL.length())).condition();
        }
        CellScanner cell = new CellScanner(typed);
        Optional<String> whole = Word.of(typed)
                .among(names.choices(key))
                .filter(choice -> !Keyword.of("any", "dowolnie").matches(choice));
        if (whole.isPresent()) {
            return new Condition(List.of(Range.exactly(new Literal(whole.get()))), false);
        }
        if (cell.sees(IS_GIVEN)) {
            return GIVEN;
        }
        try {
            return new ConditionReader(cell, new Values(cell, isWord())).read();
        } catch (Refusal notAmongChoices) {
            return choicesInRange(typed).orElseThrow(() -> notAmongChoices);
        }
    }

    /** Where the choices are whole numbers, as periods mostly are, "at least 2027" stands for those of them in that range. */
    private Optional<Condition> choicesInRange(String typed) {
        if (!Compiled.areNumbers(names.choices(key))
                || NAME_OR_TEXT.matcher(typed).find()) {
            return Optional.empty();
        }
        CellScanner cell = new CellScanner(typed);
        Condition ranges;
        try {
            ranges = new ConditionReader(cell, new Values(cell, false)).read();
        } catch (Refusal noRange) {
            return Optional.empty();
        }
        if (ranges.ranges().stream().anyMatch(range -> range.single().isPresent())
                || !ranges.bounds()
                        .allMatch(bound -> bound instanceof Literal literal && literal.value() instanceof BigDecimal)) {
            return Optional.empty();
        }
        List<Range> within = names.choices(key).stream()
                .filter(choice -> ranges.ranges().stream()
                        .anyMatch(range -> reaches(range.from(), choice, -1) && reaches(range.to(), choice, 1)))
                .map(choice -> Range.exactly(new Literal(choice)))
                .toList();
        return within.isEmpty() ? Optional.empty() : Optional.of(new Condition(within, ranges.negated()));
    }

    private static boolean reaches(Condition.@Nullable Bound end, String choice, int side) {
        if (end == null) {
            return true;
        }
        int order = Integer.signum(((BigDecimal) ((Literal) end.value()).value()).compareTo(new BigDecimal(choice)));
        return order == side || (order == 0 && end.included());
    }

    private boolean isWord() {
        return ValueType.of(names.format(key)).sort() == Sort.WORD;
    }

    private Spellings choices() {
        return new Spellings()
                .add(names.choices(key), List::of)
                .add(
                        names.choices(key),
                        choice -> Stream.concat(
                                        Stream.of(Language.values())
                                                .map(language -> names.choiceLabel(choice, language)),
                                        Keyword.find(Keyword.OUTCOMES, choice).stream()
                                                .flatMap(Keyword::spellings))
                                .toList());
    }

    /** As in a spreadsheet, 0.75 is 75%. A bare 75 is far likelier to be a slip than 7,500%. */
    private Formula inColumn(Formula formula, CellScanner cell) {
        if (names.format(key) == Format.PERCENT
                && formula instanceof Literal literal
                && literal.value() instanceof BigDecimal number) {
            if (number.abs().compareTo(BigDecimal.ONE) > 0) {
                throw cell.unreadable(Bilingual.of(
                        "this is a percentage, so write its sign: %s%%",
                        "to wartość procentowa, więc dopisz znak: %s%%",
                        names.language().number(number)));
            }
            return Operator.PERCENT.of(new Literal(number.movePointRight(2)));
        }
        return formula;
    }

    private final class Values implements CellValues {
        private final CellScanner cell;
        private final boolean words;
        private final Spellings listed = names.format(key) == Format.FLAG
                ? new Spellings()
                        .add(
                                List.of(true, false),
                                flag -> (flag ? Keyword.YES : Keyword.NO)
                                        .spellings()
                                        .toList())
                : choices();

        Values(CellScanner cell, boolean words) {
            this.cell = cell;
            this.words = words;
        }

        @Override
        public boolean ordered() {
            return !words && names.format(key) != Format.FLAG;
        }

        @Override
        public boolean seesListedValue() {
            return cell.sees(StepFormulaReader.NOT_GIVEN) || (listed.seenIn(cell) && !cell.sees(OTHER_THAN));
        }

        @Override
        public Formula value(boolean inList) {
            if (cell.take(StepFormulaReader.NOT_GIVEN)) {
                return Operator.NOT_GIVEN.of();
            }
            if (ordered() || cell.sees(NAME_OR_TEXT)) {
                return inColumn(new StepFormulaReader(cell, names).bound(), cell);
            }
            return new Literal(listed.takeFrom(cell).orElseGet(this::unlisted));
        }

        private String unlisted() {
            String typed = cell.taken(ITEM)
                    .orElseThrow(() -> cell.expected(new Bilingual("a value", "wartość")))
                    .strip();
            if (names.format(key) == Format.FLAG) {
                throw cell.unreadable(new Bilingual(
                        "this column takes yes, no, any or not given",
                        "ta kolumna przyjmuje: tak, nie, dowolnie albo nie podano"));
            }
            if (!names.choices(key).isEmpty()) {
                throw cell.unreadable(FormulaCompiler.noSuchChoice(typed, names.choices(key)));
            }
            return typed;
        }
    }
}
