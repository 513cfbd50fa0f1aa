package allot.web.drafts.editor;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import allot.web.messages.Messages;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The table editor, ready to draw.
 *
 * @param places the values that a sentence can use, in English and in Polish
 * @param unmergeable whether the table has changed in a way that this edit cannot be merged with
 */
public record EditorView(
        Table table,
        String title,
        List<Column> columns,
        List<Row> rows,
        List<Option> clauses,
        List<Mistake> mistakes,
        List<List<String>> places,
        String version,

        String focus,
        boolean unsaved,
        boolean unmergeable) {
    private static final int LONGEST_OPTION = 90;

    record Column(String key, String label, boolean condition, boolean firstResult, List<String> choices) {}

    record Row(String id, List<Cell> cells, Field clause, Field en, Field pl, String sentence, boolean unfolded) {}

    record Field(String name, String id, String label, String typed, String fault) {}

    /** {@code listed} says that the cell is one of its column's choices, and can be nothing else. */
    record Cell(Column column, Field field, CellView reading, boolean listed) {}

    public record Option(String value, String words) {}

    record Mistake(String id, String place, String message) {}

    static EditorView of(TableForm form, Optional<TypedCells> inForce, boolean unmergeable, Language language) {
        TypedCells cells = form.cells();
        Plan plan = cells.plan();
        List<Column> columns = IntStream.range(0, form.width())
                .mapToObj(i -> new Column(
                        form.key(i),
                        cells.label(i).in(language),
                        cells.isCondition(i),
                        i == cells.table().inputs().size(),
                        cells.choices(i, language)))
                .toList();
        List<Row> rows = IntStream.range(0, form.lines().size())
                .mapToObj(row -> row(form, row, columns, inForce, language))
                .toList();
        SentenceLabels sentences = new SentenceLabels(plan, cells.table());
        return new EditorView(
                cells.table(),
                plan.vocabulary().title(cells.table().id()).in(language),
                columns,
                rows,
                clauses(plan, language),
                mistakes(form, rows, language),
                List.of(sentences.places(Language.EN), sentences.places(Language.PL)),
                form.version(),
                form.focus(),
                form.isUnsaved(language),
                unmergeable);
    }

    public static List<Option> clauses(Plan plan, Language language) {
        return plan.clauses().values().stream()
                .map(clause -> option(clause, language))
                .toList();
    }

    private static Option option(Clause clause, Language language) {
        return new Option(
                clause.id(),
                clause.id() + " · " + StringUtils.abbreviate(clause.summary().in(language), "…", LONGEST_OPTION));
    }

    private static Row row(
            TableForm form, int row, List<Column> columns, Optional<TypedCells> inForce, Language language) {
        EditorRow line = form.lines().get(row);
        TypedCells cells = form.cells();
        int width = form.width();
        List<Cell> typed = IntStream.range(0, width)
                .mapToObj(i -> {
                    Field field = field(form, row, i, cells.label(i).in(language), language);
                    Column column = columns.get(i);
                    Optional<Bilingual> was = CellView.in(inForce, cells, line.id(), i);
                    return new Cell(
                            column,
                            field,
                            CellView.of(cells, row, i, field.typed(), was, language),
                            !cells.isCondition(i) && column.choices().contains(field.typed()));
                })
                .toList();
        Field en = field(form, row, width + 1, Messages.editor(language).rowSentenceInEnglish(), language);
        Field pl = field(form, row, width + 2, Messages.editor(language).rowSentenceInPolish(), language);
        return new Row(
                line.id(),
                typed,
                field(form, row, width, Messages.common(language).ground(), language),
                en,
                pl,
                (language == Language.PL ? pl : en).typed(),
                line.id().isEmpty()
                        || Stream.of(en, pl)
                                .anyMatch(field -> field.typed().isEmpty()
                                        || !field.fault().isEmpty()));
    }

    private static Field field(TableForm form, int row, int field, String label, Language language) {
        EditorRow line = form.lines().get(row);
        String name = EditorRow.name(row, field, form.width());
        return new Field(
                name,
                name.substring(1).replace('/', '-'),
                Messages.editor(language).rowField(row + 1, label),
                line.fields().get(field),
                form.faults().getOrDefault(name, new Bilingual("", "")).in(language));
    }

    private static List<Mistake> mistakes(TableForm form, List<Row> rows, Language language) {
        List<Field> fields = rows.stream()
                .flatMap(row -> Stream.concat(
                        row.cells().stream().map(Cell::field), Stream.of(row.clause(), row.en(), row.pl())))
                .toList();
        return form.faults().entrySet().stream()
                .map(fault -> fields.stream()
                        .filter(field -> field.name().equals(fault.getKey()))
                        .map(field -> new Mistake(field.id(), field.label(), field.fault()))
                        .findFirst()
                        .orElse(new Mistake("", "", fault.getValue().in(language))))
                .toList();
    }
}
