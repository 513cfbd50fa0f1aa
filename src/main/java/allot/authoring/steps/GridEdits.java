package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.authoring.merge.FormConflicts;
import allot.authoring.steps.TableText.TypedLine;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.notation.Words;
import allot.plan.own.KindNames;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** Changes one table: its cells, its rows, its columns and its title. */
public final class GridEdits {
    public static final String TITLE = "title";

    private static final String CELL = "cell/";

    private final Outline outline;
    private final TableText table;
    private String id;

    public GridEdits(Outline outline, String id) {
        this.outline = outline;
        this.table = outline.table(id).orElseThrow(StepEdits::gone);
        this.id = id;
    }

    /** A column is known by its value's key, which a colleague's rename leaves as it is. */
    public static String cellField(String row, String key) {
        return CELL + row + "/" + key;
    }

    public static String clauseField(String row) {
        return "clause/" + row;
    }

    public static String sentenceField(String row, Language language) {
        return "sentence/" + row + "/" + language.tag();
    }

    /** It changes with the title. */
    public String id() {
        return id;
    }

    /** The name of each column by its key, as the table was stored. */
    public Map<String, String> columns() {
        return TableText.columnsOf(outline.own(), outline.plan().table(id));
    }

    /** What its form shows. */
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(TITLE, outline.stepsOf(id).get(0).tableTitle().orElseThrow());
        Map<String, String> columns = columns();
        for (TypedLine row : table.rows) {
            columns.forEach((key, name) -> fields.put(cellField(row.id, key), row.cell(name)));
            fields.put(clauseField(row.id), row.clause);
            Stream.of(Language.values())
                    .forEach(language -> fields.put(sentenceField(row.id, language), row.sentence.in(language)));
        }
        return fields;
    }

    /**
     * Changes only the cells that the lawyer changed. It comes before any other change. A changed row that a colleague
     * has removed is a conflict, and may be put back.
     */
    public void fill(FormMerge form) {
        Map<String, String> columns = columns();
        Predicate<String> ofGoneColumn = field -> field.startsWith(CELL) && !columns.containsKey(partOf(field, 2));
        if (form.changed().keySet().stream().anyMatch(ofGoneColumn)) {
            throw form.orphaned(ofGoneColumn);
        }
        FormConflicts conflicts = form.conflicts(outline.plan().vocabulary().title(id), "");
        Map<String, String> present = fields();
        restoreRows(form, conflicts);
        Map<String, String> changes = form.changesTo(
                present,
                conflicts,
                field -> field.equals(TITLE)
                        ? FormConflicts.label(field)
                        : Bilingual.of("%s: %s", "%s: %s", rowOf(form, partOf(field, 1)), columnOf(field)));
        for (TypedLine row : table.rows) {
            columns.forEach(
                    (key, name) -> row.cells.put(name, changes.getOrDefault(cellField(row.id, key), row.cell(name))));
            row.clause = outline.clause(changes.getOrDefault(clauseField(row.id), row.clause));
            row.sentence = Bilingual.in(
                    language -> changes.getOrDefault(sentenceField(row.id, language), row.sentence.in(language)));
        }
        if (changes.containsKey(TITLE)) {
            id = new Renames(outline).table(id, NewTables.checkedTitle(changes.get(TITLE)));
        }
    }

    /** Gives its id. It cites what the row above it does, and where it is a copy it has that row's cells too. */
    public String addRow(String after, boolean copy) {
        TypedLine above = table.row(after).orElse(table.rows.get(table.rows.size() - 1));
        TypedLine row = table.addRow(
                table.rows.indexOf(above) + 1, outline.plan().revision().id());
        row.clause = above.clause;
        if (copy) {
            row.cells.putAll(above.cells);
            row.sentence = above.sentence;
        }
        return row.id;
    }

    /** A table whose last row is removed gets an empty one. */
    public void removeRow(String row) {
        table.row(row).ifPresent(table.rows::remove);
    }

    public void moveRow(String row, int by) {
        table.row(row).ifPresent(found -> shift(table.rows, found, by));
    }

    /** Every row takes any value of it, until the lawyer says otherwise. */
    public void addCondition(String typed) {
        KindNames names = outline.glossary().ofTable(id);
        String name = NewTables.conditionName(names, typed, "/condition");
        if (table.columns().contains(name)) {
            throw DraftFaults.at("/condition", "The table has this column already.", "Tabela ma już tę kolumnę.");
        }
        table.conditions.add(name);
        table.rows.forEach(row -> row.cells.remove(name));
    }

    /** A result is a step, which follows the table's others. */
    public void addResult(String name, String type, String gives) {
        List<EntryText> steps = outline.stepsOf(id);
        EntryText last = steps.get(steps.size() - 1);
        Map<String, String> fields = new HashMap<>(
                Map.of(EntryPart.NAME.member(), name, EntryPart.TYPE.member(), type, EntryPart.GIVES.member(), gives));
        Stream.of(EntryPart.DECISION, EntryPart.FOR_EACH, EntryPart.FORMULA, EntryPart.CLAUSE)
                .forEach(part -> fields.put(part.member(), last.get(part)));
        new EntryEdits(outline).add(EntryList.STEPS, fields, outline.id(last));
    }

    /** Removing a result removes its step. */
    public void removeColumn(String name) {
        table.conditions.remove(name);
        outline.stepsOf(id).stream().filter(step -> step.name().equals(name)).forEach(new EntryEdits(outline)::remove);
    }

    public void moveColumn(String name, int by) {
        shift(table.conditions.contains(name) ? table.conditions : table.results, name, by);
    }

    /** Where its cells have come to need a list that its steps are not for, they become steps for each item of it. */
    public void widen() {
        for (EntryText step : outline.stepsOf(id)) {
            if (step.lists().isEmpty()) {
                new StepCompletion(outline, step).complete(false, true);
            }
        }
    }

    /** The rows that the form has changed, and that the table no longer has. */
    public List<String> removedRows(FormMerge form) {
        return rowsOf(form.changed()).stream()
                .filter(row -> table.row(row).isEmpty())
                .toList();
    }

    private void restoreRows(FormMerge form, FormConflicts conflicts) {
        for (String gone : removedRows(form)) {
            Map<String, String> typed = new LinkedHashMap<>(form.typed());
            typed.keySet().removeIf(field -> !partOf(field, 1).equals(gone));
            typed.replaceAll((field, text) -> Words.line(text));
            if (conflicts.keepsMine(rowOf(form, gone), FormConflicts.lines(typed, this::columnOf), null)) {
                int place = Math.min(rowsOf(form.seen()).indexOf(gone), table.rows.size());
                TypedLine row = table.addRow(place, outline.plan().revision().id());
                columns().forEach((key, name) -> row.cells.put(name, typed.getOrDefault(cellField(gone, key), "")));
                row.clause = typed.getOrDefault(clauseField(gone), "");
                row.sentence = Bilingual.in(language -> typed.getOrDefault(sentenceField(gone, language), ""));
            }
        }
    }

    /** As the form numbered it. */
    private static Bilingual rowOf(FormMerge form, String row) {
        return Bilingual.of("Row %s", "Wiersz %s", rowsOf(form.seen()).indexOf(row) + 1);
    }

    private Bilingual columnOf(String field) {
        String key = partOf(field, 2);
        if (field.startsWith(CELL)) {
            return outline.plan().vocabulary().label(key);
        }
        Bilingual heading = FormConflicts.label(partOf(field, 0));
        return key.isEmpty() ? heading : Bilingual.of("%s (%s)", "%s (%s)", heading, FormConflicts.label(key));
    }

    private static List<String> rowsOf(Map<String, String> fields) {
        return fields.keySet().stream()
                .map(field -> partOf(field, 1))
                .filter(row -> !row.isEmpty())
                .distinct()
                .toList();
    }

    /** A field's name has its sort, its row, and its column or language. */
    private static String partOf(String field, int part) {
        return ArrayUtils.get(field.split("/", -1), part, "");
    }

    private static <T> void shift(List<T> items, T item, int by) {
        int at = items.indexOf(item);
        if (at >= 0 && at + by >= 0 && at + by < items.size()) {
            Collections.swap(items, at, at + by);
        }
    }
}
