package allot.web.drafts.editor;

import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.files.tables.TypedRow;
import allot.files.tables.TypedTable;
import allot.plan.formula.TypedCells;
import allot.web.Submission;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table while a person edits it. The server keeps nothing of it until it is saved. */
final class TableForm {
    private static final Pattern ACTION =
            Pattern.compile("(copy|remove|up|down|mean):([0-9]{1,3})(?::([0-9]{1,3}):([0-9]))?");

    private final TypedCells cells;
    private final SentenceLabels sentences;
    private final Map<String, Bilingual> faults = new LinkedHashMap<>();
    private final List<EditorRow> lines = new ArrayList<>();
    private final String version;
    private String focus = "";

    private TableForm(TypedCells cells, String version) {
        this.cells = cells;
        this.version = version;
        this.sentences = new SentenceLabels(cells.plan(), cells.table());
    }

    static TableForm opened(TypedCells cells, Language language) {
        TableForm form = new TableForm(cells, Versions.of(cells.plan(), cells.table()));
        form.lines.addAll(form.saved(language));
        return form;
    }

    /** The cells are those of the table at that version, which the person started from. */
    static TableForm submitted(TypedCells cells, String version, Submission sent) {
        TableForm form = new TableForm(cells, version);
        List<String> ids = sent.values("row");
        List<String> columns = sent.values("column");
        for (int row = 0; row < Math.min(ids.size(), TypedTable.MOST_ROWS); row++) {
            int at = row;
            form.lines.add(new EditorRow(
                    ids.get(row),
                    form.fields(columns, field -> sent.value(EditorRow.name(at, field, columns.size())))));
        }
        return form;
    }

    /** Does what one of the editor's own buttons asks. */
    void edit(String action) {
        Matcher edit = ACTION.matcher(action);
        if (action.equals("add")) {
            insert(lines.size(), new EditorRow("", Collections.nCopies(EditorRow.fieldsFor(width()), "")));
        } else if (edit.matches() && Integer.parseInt(edit.group(2)) < lines.size()) {
            int row = Integer.parseInt(edit.group(2));
            switch (edit.group(1)) {
                case "copy" -> insert(row + 1, new EditorRow("", lines.get(row).fields()));
                case "remove" -> remove(row);
                case "up" -> move(row, row - 1, "up");
                case "down" -> move(row, row + 1, "down");
                default -> mean(row, edit.group(3), edit.group(4));
            }
        }
    }

    /** Rewords the cells that were not touched. */
    void translate(Language language) {
        List<EditorRow> before = saved(language == Language.PL ? Language.EN : Language.PL);
        List<EditorRow> after = saved(language);
        List<String> ids = before.stream().map(EditorRow::id).toList();
        lines.replaceAll(line -> {
            int row = ids.indexOf(line.id());
            return row < 0
                    ? line
                    : new EditorRow(
                            line.id(),
                            IntStream.range(0, line.fields().size())
                                    .mapToObj(i -> (line.fields()
                                                            .get(i)
                                                            .equals(before.get(row)
                                                                    .fields()
                                                                    .get(i))
                                                    ? after.get(row)
                                                    : line)
                                            .fields()
                                            .get(i))
                                    .toList());
        });
    }

    /** The rows to save, where every field can be read; otherwise the form keeps the faults. */
    Optional<List<TypedRow>> checked() {
        List<TypedRow> rows = lines.stream().map(line -> line.typed(sentences)).toList();
        try {
            TypedTable.read(cells.plan(), cells.table(), rows);
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> faults.putIfAbsent(fault.pointer(), fault.message()));
        }
        IntStream.range(0, lines.size()).forEach(row -> {
            checkPlaces(row, width() + 1, Language.EN);
            checkPlaces(row, width() + 2, Language.PL);
        });
        return faults.isEmpty() ? Optional.of(rows) : Optional.empty();
    }

    TypedCells cells() {
        return cells;
    }

    List<EditorRow> lines() {
        return lines;
    }

    Map<String, Bilingual> faults() {
        return faults;
    }

    String version() {
        return version;
    }

    boolean isUnsaved(Language language) {
        return !lines.equals(saved(language));
    }

    /** The name of the field, or the value of the button, where the person goes on working. */
    String focus() {
        return focus;
    }

    int width() {
        return cells.columns().size();
    }

    private List<EditorRow> saved(Language language) {
        return TypedTable.rows(cells.plan(), cells.table(), language).stream()
                .map(row -> EditorRow.of(row, sentences))
                .map(line -> new EditorRow(
                        line.id(),
                        line.fields().stream().map(TableForm::oneLine).toList()))
                .toList();
    }

    /** Cells are matched by their column's name, for a form whose starting point is no longer known. */
    private List<String> fields(List<String> sentColumns, IntFunction<String> sent) {
        return IntStream.range(0, EditorRow.fieldsFor(width()))
                .map(field -> field < width() ? sentColumns.indexOf(key(field)) : field - width() + sentColumns.size())
                .mapToObj(field -> field < 0 ? "" : oneLine(sent.apply(field)))
                .toList();
    }

    String key(int column) {
        return (cells.isCondition(column) ? "when " : "then ")
                + cells.columns().get(column).name();
    }

    private void checkPlaces(int row, int field, Language language) {
        List<String> unknown = sentences.unknown(lines.get(row).fields().get(field), language);
        if (!unknown.isEmpty()) {
            String known = String.join(", ", sentences.places(language));
            faults.putIfAbsent(
                    EditorRow.name(row, field, width()),
                    Bilingual.in(reader -> Messages.editor(reader).unknownValue(unknown.get(0), known)));
        }
    }

    private void insert(int row, EditorRow line) {
        if (lines.size() < TypedTable.MOST_ROWS) {
            lines.add(row, line);
            focus = EditorRow.name(row, 0, width());
        }
    }

    private void remove(int row) {
        lines.remove(row);
        focus = lines.isEmpty() ? "add" : EditorRow.name(Math.min(row, lines.size() - 1), 0, width());
    }

    private void move(int row, int to, String button) {
        if (to >= 0 && to < lines.size()) {
            Collections.swap(lines, row, to);
            focus = (to == 0 ? "down" : to == lines.size() - 1 ? "up" : button) + ":" + to;
        }
    }

    private void mean(int row, @Nullable String column, String way) {
        int field = column == null ? width() : Integer.parseInt(column);
        if (field < width()) {
            cells.read(field, lines.get(row).fields().get(field)).candidates().stream()
                    .skip(Integer.parseInt(way))
                    .findFirst()
                    .ifPresent(meant -> lines.set(row, lines.get(row).with(field, meant)));
            focus = EditorRow.name(row, field, width());
        }
    }

    private static String oneLine(String typed) {
        return typed.replaceAll("[\r\n]+", " ").strip();
    }
}
