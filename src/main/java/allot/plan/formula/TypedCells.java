package allot.plan.formula;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.formula.steps.StepCells;
import allot.plan.table.Table;
import allot.plan.table.Table.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one table as lawyers type them. Reading takes either language and never depends on which one the
 * lawyer has chosen, so a cell means the same to its author and to its approver. Columns count from 0, the conditions
 * first and then the results.
 */
public record TypedCells(Plan plan, Table table) {
    static final String AMBIGUOUS = "ambiguous-cell";

    /** Marks a cell that is in FEEL, for the few that words cannot say. */
    private static final String FEEL = "FEEL:";

    private static final Pattern TWO_WAYS = Pattern.compile("(?<![\\d.,\u00a0])[1-9]\\d{0,2}([.,])\\d{3}(?![.,]?\\d)");

    /**
     * How a typed cell was read: exactly one of {@code readAs} and {@code fault} is there.
     *
     * @param candidates for an ambiguous cell, the whole cell typed in each way that it could be meant
     */
    public record Reading(
            @Nullable Bilingual readAs, @Nullable Bilingual fault, List<String> candidates) {}

    public List<Column> columns() {
        return Stream.concat(table.inputs().stream(), table.outputs().stream()).toList();
    }

    public boolean isCondition(int column) {
        return column < table.inputs().size();
    }

    public Bilingual label(int column) {
        return plan.vocabulary().label(columns().get(column).name());
    }

    /** What a drop-down list offers; nothing for numbers and days. */
    public List<String> choices(int column, Language language) {
        Column of = columns().get(column);
        return ColumnChoices.of(plan, table, of).stream()
                .map(value -> text(of, new Formula.Literal(value), language))
                .toList();
    }

    /** A cell as it is read aloud. */
    public Bilingual words(Table.Row row, int column) {
        Column of = columns().get(column);
        return isCondition(column) ? words(of, row.conditions().get(column)) : words(of, resultIn(row, column));
    }

    /** A cell as it is offered for editing: reading this text gives the same cell. */
    public String text(Table.Row row, int column, Language language) {
        Column of = columns().get(column);
        if (!isCondition(column)) {
            return text(of, resultIn(row, column), language);
        }
        Condition cell = row.conditions().get(column);
        return StepCells.unread(cell)
                .orElseGet(() -> readable(
                        cell, words(of, cell).in(language), cell.feel(), language, typed -> condition(of, typed)));
    }

    public Reading read(int column, String typed) {
        Column of = columns().get(column);
        try {
            return new Reading(
                    isCondition(column) ? words(of, condition(of, typed)) : words(of, result(of, typed)),
                    null,
                    List.of());
        } catch (Refusal refusal) {
            return new Reading(
                    null,
                    refusal.detail(),
                    refusal.faults().stream().map(way -> way.message().en()).toList());
        }
    }

    /** Whatever is read goes through {@link FeelReader}, so that one place decides what a cell may hold. */
    public Condition condition(Column column, String typed) {
        Optional<StepCells> own = ownCells(column);
        if (own.isPresent()) {
            return own.get().condition(typed);
        }
        CellScanner cell = new CellScanner(typed);
        String feel = typed.startsWith(FEEL)
                ? typed.substring(FEEL.length())
                : new ConditionReader(cell, new ValueReader(cell, plan, table, column))
                        .read()
                        .feel();
        return FeelReader.condition(feel, column.name(), plan.vocabulary());
    }

    public Formula result(Column column, String typed) {
        Optional<StepCells> own = ownCells(column);
        if (own.isPresent()) {
            return own.get().result(typed);
        }
        if (typed.startsWith(FEEL)) {
            return FeelReader.formula(typed.substring(FEEL.length()), column.name(), plan.vocabulary());
        }
        CellScanner cell = new CellScanner(typed);
        String feel = FormulaReader.feel(cell, new ValueReader(cell, plan, table, column));
        Formula formula = FeelReader.formula(feel, column.name(), plan.vocabulary());
        FormulaReader.requireChoices(formula, cell);
        return formula;
    }

    public Formula resultIn(Table.Row row, int column) {
        return row.results().get(column - table.inputs().size());
    }

    /** The readings of an own plan are a table like a shipped plan's. */
    private Optional<StepCells> ownCells(Column column) {
        return Optional.ofNullable(plan.own())
                .filter(own -> !table.id().equals(Plan.READINGS))
                .map(own -> new StepCells(own.glossary().ofTable(table.id()), column.name()));
    }

    private String text(Column column, Formula cell, Language language) {
        return StepCells.unread(cell)
                .orElseGet(() -> readable(
                        cell, words(column, cell).in(language), cell.feel(), language, typed -> result(column, typed)));
    }

    private Bilingual words(Column column, Condition cell) {
        return Bilingual.in(language -> new CellWords(plan, language).condition(column.name(), cell));
    }

    private Bilingual words(Column column, Formula cell) {
        return Bilingual.in(language -> new CellWords(plan, language).formula(column.name(), cell));
    }

    private static <T> String readable(
            T cell, String words, String feel, Language language, Function<String, T> reader) {
        if (readsAs(cell, words, reader)) {
            return words;
        }
        String clarified = TWO_WAYS.matcher(words)
                .replaceAll(number -> language == Language.EN && number.group(1).equals(",")
                        ? number.group().replace(",", "")
                        : number.group() + "0");
        return Stream.of(clarified, feel)
                .filter(text -> readsAs(cell, text, reader))
                .findFirst()
                .orElse(FEEL + " " + feel);
    }

    private static <T> boolean readsAs(T cell, String text, Function<String, T> reader) {
        try {
            return reader.apply(text).equals(cell);
        } catch (Refusal unreadable) {
            return false;
        }
    }
}
