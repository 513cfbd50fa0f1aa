package allot.web.builder;

import allot.authoring.steps.EntryText;
import allot.authoring.steps.GridEdits;
import allot.base.Language;
import allot.plan.own.Headings;
import allot.web.builder.cards.Cards;
import allot.web.builder.cards.LiveValue;
import allot.web.builder.cards.Note;
import allot.web.builder.cards.StepTable;
import allot.web.builder.cards.StepTables;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The form for a whole table.
 *
 * @param adding the fields by which a column is added: a condition, and a result's name, type and meaning
 * @param values what the table's steps come to as it is now typed
 * @param focus the id of the control that has the focus
 */
record GridForm(
        String action,
        String back,
        String seen,
        Input title,
        StepTable grid,
        List<FormRow> rows,
        List<Input> adding,
        List<LiveValue> values,
        String sentenceHint,
        String focus) {
    public boolean addingInvalid() {
        return adding.stream().anyMatch(Input::invalid);
    }

    /** {@code sentences} has one field for each language, the plan's own first. */
    record FormRow(StepTable.GridRow shown, List<FormCell> cells, Input clause, List<Input> sentences) {}

    record FormCell(Input input, StepTable.Heading heading, boolean condition, boolean firstResult) {}

    /** The fields of {@link #adding}, empty. */
    static Map<String, String> blank() {
        return Map.of("condition", "", "name", "", "type", "", "gives", "");
    }

    static GridForm of(Cards cards, EntryText step, FormState state, String action, String focusedRow) {
        BuilderMessages words = Messages.builder(cards.language());
        StepTable grid = new StepTables(cards).of(step).orElseThrow();
        List<FormRow> rows =
                grid.rows().stream().map(row -> row(cards, grid, row, state)).toList();
        List<Input> adding = List.of(
                state.select("condition", words.gridNewCondition(), "", EntryInputs.values(cards, format -> true)),
                state.input("text", "name", words.gridNewResult(), ""),
                state.select("type", Headings.TYPE.in(cards.language()), "", EntryInputs.valueTypes(cards.language())),
                state.select(
                        "gives",
                        Headings.GIVES.in(cards.language()),
                        "",
                        new EntryInputs(cards, state).givesOptions()));
        List<LiveValue> values = cards.outline().stepsOf(step.table().orElseThrow()).stream()
                .filter(each -> each.isOf(cards.address().kindId()))
                .flatMap(each -> Stream.ofNullable(cards.value(each)))
                .toList();
        List<FormCell> candidates = rows.stream()
                .filter(row -> focusedRow.isEmpty() || row.shown().id().equals(focusedRow))
                .flatMap(row -> row.cells().stream())
                .toList();
        String focus = Stream.concat(
                        candidates.stream().filter(cell -> cell.input().value().isEmpty()), candidates.stream())
                .map(cell -> cell.input().id())
                .findFirst()
                .orElse("");
        return new GridForm(
                action,
                cards.address().page() + "#" + cards.id(step),
                state.seenJson(),
                state.input("text", GridEdits.TITLE, words.tableTitle(), ""),
                grid,
                rows,
                adding,
                values,
                words.sentenceHint("{", "}"),
                focus);
    }

    private static FormRow row(Cards cards, StepTable grid, StepTable.GridRow row, FormState state) {
        BuilderMessages words = Messages.builder(cards.language());
        List<FormCell> cells = row.cells().stream()
                .map(cell -> new FormCell(
                        input(
                                state,
                                "cell",
                                GridEdits.cellField(row.id(), cell.heading().key()),
                                words.gridCell(cell.heading().name(), row.number()),
                                cell.notes()),
                        cell.heading(),
                        grid.conditions().contains(cell.heading()),
                        cell.firstResult()))
                .toList();
        Language own = cards.outline().language();
        String sentence = words.gridCell(Headings.SENTENCE.in(cards.language()), row.number());
        return new FormRow(
                row,
                cells,
                input(
                        state,
                        "clause",
                        GridEdits.clauseField(row.id()),
                        words.gridCell(Headings.CLAUSE.in(cards.language()), row.number()),
                        row.notes()),
                List.of(
                        input(state, "sentence", GridEdits.sentenceField(row.id(), own), sentence, List.of()),
                        input(
                                state,
                                "sentence",
                                GridEdits.sentenceField(row.id(), own == Language.EN ? Language.PL : Language.EN),
                                own == Language.EN ? words.inPolish(sentence) : words.inEnglish(sentence),
                                List.of())));
    }

    /** A cell that is still empty is not yet a mistake. */
    private static Input input(FormState state, String sort, String field, String label, List<Note> notes) {
        Input input = state.input(sort, field, label, "");
        List<Note> all = Stream.concat(
                        input.notes().stream(),
                        notes.stream().filter(note -> !input.value().isBlank()))
                .toList();
        return new Input(field, input.id(), label, "", sort, input.value(), List.of(), all);
    }
}
