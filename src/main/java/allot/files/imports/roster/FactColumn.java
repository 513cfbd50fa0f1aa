package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.base.notation.Numbers.Mark;
import allot.base.notation.Numbers.Unit;
import allot.base.notation.Words;
import allot.files.imports.Lexicon;
import allot.files.imports.Notation;
import allot.files.imports.Notes;
import allot.files.imports.PlaceholderDays;
import allot.files.sheet.Cell;
import allot.plan.Field;
import allot.plan.Format;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells of one column of a list of participants as values of one fact. */
final class FactColumn {
    private static final int MOST_ITEMS = 100;
    private static final Pattern ITEMS = Pattern.compile("[;|\\r\\n]");
    private static final Lexicon FLAGS = new Lexicon()
            .add("true", 0, List.of("true", "yes", "y", "tak", "t", "prawda", "x", "1"))
            .add("false", 0, List.of("false", "no", "n", "nie", "fałsz", "0"));

    private final RosterSchema schema;
    private final Field field;
    private final Format format;
    private final ChoiceWords choices;
    private final ColumnUnit unit;
    private final List<Cell> cells;
    private final Dates.Order order;
    private final Mark mark;
    private final List<Numbers.Reading> numbers = new ArrayList<>();

    /** The aside is what the header says besides the name of the fact. */
    FactColumn(RosterSchema schema, Field field, String aside, List<Cell> cells, Dates.Order order, Mark ofFile) {
        this.schema = schema;
        this.field = field;
        this.cells = cells;
        this.order = order;
        format = schema.vocabulary().format(field.name());
        choices = new ChoiceWords(schema, field);
        unit = new ColumnUnit(schema, field, aside);
        mark = switch (field.element().type()) {
            case COUNT ->
                Notation.markOfCounts(cells.stream().map(ColumnUnit::bare).toList(), ofFile);
            case DECIMAL ->
                format == Format.PERCENT
                        ? Mark.EITHER
                        : Notation.mark(cells.stream().map(ColumnUnit::bare).toList());
            default -> Mark.UNKNOWN;
        };
    }

    Field field() {
        return field;
    }

    boolean isGiven(Cell cell) {
        boolean freeText = field.type() == Field.Type.TEXT && field.choices().isEmpty();
        return freeText ? !cell.isEmpty() : !Notation.isBlank(cell) || choices.isOne(cell.text());
    }

    boolean isPlaceholder(Cell cell) {
        return field.type() == Field.Type.DAY
                && !cell.isEmpty()
                && cell.flaw().isEmpty()
                && PlaceholderDays.include(cell);
    }

    /** Refuses a header whose unit does not fit. */
    void checkHeader() {
        if (isNumeric()) {
            unit.checkHeader();
        }
    }

    JsonNode read(Cell cell) {
        if (field.type() != Field.Type.LIST) {
            return value(cell);
        }
        return Json.array()
                .addAll(Stream.of(ITEMS.split(cell.text(), MOST_ITEMS))
                        .flatMap(this::betweenCommas)
                        .limit(MOST_ITEMS)
                        .map(Cell::of)
                        .filter(item -> !item.isEmpty())
                        .map(this::value)
                        .toList());
    }

    Bilingual reading() {
        Bilingual how =
                switch (field.element().type()) {
                    case DAY -> Notation.ofDays(cells, order);
                    case DECIMAL, COUNT ->
                        format == Format.PERCENT
                                ? new Bilingual("percentages, where 12.5 is 12.5%", "procenty, gdzie 12,5 to 12,5%")
                                : Notation.ofNumbers(mark);
                    case FLAG -> new Bilingual("yes or no", "tak albo nie");
                    default ->
                        field.element().choices().isEmpty()
                                ? new Bilingual("text", "tekst")
                                : new Bilingual("choices from the plan's list", "wartości z listy planu");
                };
        return Bilingual.of(
                "%s: %s",
                "%s: %s",
                schema.vocabulary().label(field.name()),
                unit.conversion()
                        .map(converted -> Bilingual.of("%s, %s", "%s, %s", how, converted))
                        .orElse(how));
    }

    /** What is doubtful about the numbers that were read, taken together. */
    List<Notes.Warning> doubts() {
        return Stream.concat(unit.doubt().stream(), smallPercentages().stream()).toList();
    }

    private Optional<Notes.Warning> smallPercentages() {
        Bilingual label = schema.vocabulary().label(field.name());
        if (format == Format.PERCENT) {
            List<BigDecimal> bare = numbers.stream()
                    .filter(number ->
                            number.unit() == Unit.NONE && number.value().signum() > 0)
                    .map(Numbers.Reading::value)
                    .toList();
            return !bare.isEmpty() && bare.stream().allMatch(value -> value.compareTo(BigDecimal.ONE) < 0)
                    ? Optional.of(new Notes.Warning(
                            "small-percentages",
                            Bilingual.of(
                                    "\"%s\": every number without a %% sign is below 1. 0.25 was read as 0.25%%, not as 25%%.",
                                    "„%s”: każda liczba bez znaku %% jest mniejsza od 1. 0,25 odczytano jako 0,25%%, a nie 25%%.",
                                    label)))
                    : Optional.empty();
        }
        return Optional.empty();
    }

    boolean isNumeric() {
        return field.type() == Field.Type.DECIMAL || field.type() == Field.Type.COUNT;
    }

    boolean addsUpTo(Cell total) {
        return amount(total).filter(amount -> amount.compareTo(sum()) == 0).isPresent();
    }

    /** A cell's number in this column's notation, if it has one. */
    Optional<BigDecimal> amount(Cell cell) {
        try {
            return isNumeric() ? Optional.of(ColumnUnit.bare(cell).number(mark).value()) : Optional.empty();
        } catch (Refusal noNumber) {
            return Optional.empty();
        }
    }

    BigDecimal sum() {
        return cells.stream().flatMap(cell -> amount(cell).stream()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A comma separates items unless it is part of a choice's own words, or of a number. */
    private Stream<String> betweenCommas(String text) {
        return field.element().choices().isEmpty() || choices.isOne(text)
                ? Stream.of(text)
                : Stream.of(text.split(",", MOST_ITEMS));
    }

    private JsonNode value(Cell cell) {
        return switch (field.element().type()) {
            case DAY -> Json.value(Notation.day(cell, order));
            case DECIMAL -> Json.value(number(cell));
            case COUNT -> Json.value(count(cell));
            case FLAG ->
                Json.value(Boolean.valueOf(FLAGS.exactly(cell.text())
                        .orElseThrow(() -> wrong(cell, new Bilingual("is neither yes nor no.", "to ani tak, ani nie.")))
                        .name()));
            default -> Json.value(field.element().choices().isEmpty() ? text(cell) : choices.read(cell));
        };
    }

    private String text(Cell cell) {
        return field.name().equals(schema.key()) ? RosterIds.read(cell) : Words.line(cell.shown());
    }

    private long count(Cell cell) {
        BigDecimal number = number(cell);
        if (number.scale() > 0) {
            throw wrong(cell, new Bilingual("is not a whole number.", "nie jest liczbą całkowitą."));
        }
        return number.longValueExact();
    }

    private BigDecimal number(Cell cell) {
        if (cell.type() == Cell.Type.DAY) {
            throw wrong(
                    cell,
                    new Bilingual(
                            "is a day, not a number: Excel may have turned it into one. Type the number again.",
                            "to data, a nie liczba: Excel mógł ją zamienić. Wpisz liczbę ponownie."));
        }
        Numbers.Reading number = unit.read(cell, mark);
        // Beside plain weights, 50% may be 50 or a half.
        if (format == Format.NUMBER
                && !numbers.isEmpty()
                && (numbers.get(0).unit() == Unit.PERCENT) != (number.unit() == Unit.PERCENT)) {
            throw wrong(
                    cell,
                    new Bilingual(
                            "cannot be compared with the numbers above: write all of them with %, or none.",
                            "nie da się porównać z liczbami powyżej: zapisz ze znakiem % wszystkie albo żadną."));
        }
        numbers.add(number);
        return number.value();
    }

    private static Refusal wrong(Cell cell, Bilingual why) {
        return new Refusal(
                Refusal.Reason.INVALID,
                "invalid-cells",
                Bilingual.of("\"%s\" %s", "„%s” %s", Spelling.shortened(cell.text()), why));
    }
}
