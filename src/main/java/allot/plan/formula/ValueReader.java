package allot.plan.formula;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.base.notation.Dates;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.formula.Formula.Literal;
import allot.plan.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one value of a column, or the name of another value: "4,80 zł", "30.04.2021", "death", "[Net profit]". */
final class ValueReader implements CellValues {
    private static final Pattern DAY_IN_FIGURES = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d[-/]\\d\\d[-/]\\d{4}");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern ITEM = Pattern.compile("[^;,\"]+?(?=$|[;,]| (?:or|lub|albo) )");
    private static final Pattern ALL = Pattern.compile("[^\"]+");
    private static final Pattern OPEN = Pattern.compile("\\[");
    private static final Pattern CLOSE = Pattern.compile("]");

    private final CellScanner cell;
    private final Vocabulary vocabulary;
    private final Table table;
    private final Table.Column column;
    private final Format format;
    private final List<Object> offered;
    private final NumberReader numbers;
    private final Spellings listed = new Spellings();

    ValueReader(CellScanner cell, Plan plan, Table table, Table.Column column) {
        this.cell = cell;
        this.vocabulary = plan.vocabulary();
        this.table = table;
        this.column = column;
        this.format = vocabulary.format(column.name());
        this.offered = ColumnChoices.of(plan, table, column);
        this.numbers = new NumberReader(cell, format);
        listed.add(offered, this::labels).add(offered, this::otherSpellings);
        if (format == Format.CHOICE && column.allowed().isAny()) {
            List<Object> known = List.copyOf(vocabulary.choices().keySet());
            listed.add(known, this::labels).add(known, this::otherSpellings);
        }
    }

    @Override
    public boolean ordered() {
        return format == Format.DAY || format.typeRef().equals("number");
    }

    @Override
    public boolean seesListedValue() {
        return listed.seenIn(cell);
    }

    boolean seesOnlyANumber() {
        return format != Format.DAY && numbers.seesOnlyOne();
    }

    @Override
    public void startRange() {
        numbers.startRange();
    }

    @Override
    public Formula value(boolean inList) {
        if (!ordered()) {
            return cell.sees(OPEN) ? name() : new Literal(word(inList));
        }
        if (format == Format.DAY || !numbers.seesOne()) {
            return operand();
        }
        refuseDay();
        Literal number = new Literal(numbers.value());
        takeNoun();
        return number;
    }

    Formula operand() {
        if (format == Format.DAY) {
            return cell.taken(CellScanner.DAY)
                    .<Formula>map(typed -> new Literal(day(typed)))
                    .orElseGet(this::name);
        }
        refuseDay();
        return numbers.seesOne() ? new Literal(numbers.operand()) : name();
    }

    private void refuseDay() {
        if (cell.sees(DAY_IN_FIGURES)) {
            throw cell.unreadable(
                    new Bilingual("this column holds numbers, not days", "ta kolumna zawiera liczby, a nie daty"));
        }
    }

    private void takeNoun() {
        Optional.ofNullable(vocabulary.names().get(column.name()))
                .map(Vocabulary.Name::noun)
                .map(vocabulary.nouns()::get)
                .ifPresent(noun -> new Spellings()
                        .add(List.of(noun), n -> List.of(n.one(), n.many(), n.jeden(), n.kilka(), n.wiele()))
                        .takeFrom(cell));
    }

    private LocalDate day(String typed) {
        try {
            return Dates.read(typed);
        } catch (Refusal refusal) {
            if (refusal.code().equals("ambiguous-day")) {
                throw cell.ambiguous(
                        typed,
                        Dates.read(typed, Dates.Order.DAY_FIRST).toString(),
                        Dates.read(typed, Dates.Order.MONTH_FIRST).toString());
            }
            throw new Refusal(Refusal.Reason.INVALID, "invalid-cell", refusal.detail());
        }
    }

    /** Where two names share a label, the one that the table already uses is meant. */
    private Formula name() {
        boolean bracketed = cell.take(OPEN);
        Object name = new Spellings()
                .add(table.variables(), each -> both(vocabulary.label(each)))
                .add(vocabulary.names().keySet(), List::of)
                .add(vocabulary.names().keySet(), each -> both(vocabulary.label(each)))
                .takeFrom(cell)
                .orElseThrow(() -> cell.expected(
                        bracketed
                                ? new Bilingual("the name of a value", "nazwa wartości")
                                : format == Format.DAY
                                        ? new Bilingual("a day, such as 30.04.2021,", "data, na przykład 30.04.2021")
                                        : new Bilingual("a number", "liczba")));
        if (bracketed && !cell.take(CLOSE)) {
            throw cell.expected(new Bilingual("\"]\"", "„]”"));
        }
        return new Formula.Name(name.toString());
    }

    private Object word(boolean inList) {
        Optional<String> quoted = cell.taken(QUOTED).map(text -> text.substring(1, text.length() - 1));
        boolean free = format == Format.TEXT
                && column.allowed().isAny()
                && !column.name().equals(ColumnChoices.TEXT);
        if (free) {
            String typed = quoted.or(() -> cell.taken(inList ? ITEM : ALL))
                    .orElseThrow(() -> cell.expected(new Bilingual("a value", "wartość")));
            return offered.contains(typed) ? typed : spelledAsOffered(typed);
        }
        if (quoted.isPresent() && offered.contains(quoted.get())) {
            return quoted.get();
        }
        CellScanner words = quoted.map(CellScanner::new).orElse(cell);
        String typed = words.rest();
        Object value = listed.takeFrom(words).orElseThrow(() -> notOffered(typed));
        quoted.ifPresent(inside -> words.end());
        return value;
    }

    private Object spelledAsOffered(String typed) {
        return offered.stream()
                .filter(value -> CellScanner.fold(value.toString()).equals(CellScanner.fold(typed)))
                .findFirst()
                .orElse(typed);
    }

    private Refusal notOffered(String typed) {
        List<?> known = offered.isEmpty() ? List.copyOf(vocabulary.choices().keySet()) : offered;
        List<Bilingual> words = known.stream()
                .map(this::labels)
                .map(labels -> new Bilingual(labels.get(0), labels.get(1)))
                .toList();
        return cell.unreadable(Bilingual.of(
                "this column has no value \"%s\"; %s",
                "w tej kolumnie nie ma wartości „%s”; %s",
                Spelling.shortened(typed),
                Suggestion.clauseAmong(typed, words, "the nearest is \"%s\"", "najbliższa to „%s”")));
    }

    private List<String> labels(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? List.of("yes", "tak", "prawda") : List.of("no", "nie", "fałsz");
        }
        return format == Format.CHOICE
                ? both(vocabulary.choice(value.toString()))
                : List.of(value.toString(), value.toString());
    }

    private List<String> otherSpellings(Object value) {
        List<String> spellings = new ArrayList<>(List.of(value.toString()));
        Stream.ofNullable(vocabulary.choices().get(value.toString()))
                .flatMap(choice -> Stream.ofNullable(choice.aliases()))
                .forEach(spellings::addAll);
        return spellings;
    }

    private static List<String> both(Bilingual text) {
        return List.of(text.en(), text.pl());
    }
}
