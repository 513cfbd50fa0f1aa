package allot.web.builder.cards;

import allot.authoring.steps.EntryPart;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.GridEdits;
import allot.authoring.steps.TableText;
import allot.base.Language;
import allot.engine.steps.PartialValues;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.KindNames;
import allot.plan.own.Place;
import allot.plan.own.Term;
import allot.plan.own.chain.StepChain;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes the {@link StepTable} of a step's table. */
public record StepTables(Cards cards) {

    private static final int MOST_ITEMS_NAMED = 3;

    /** Empty for a step that has no table. */
    public Optional<StepTable> of(EntryText step) {
        return step.table().flatMap(id -> cards.outline().table(id).map(text -> grid(step, id, text)));
    }

    private StepTable grid(EntryText step, String id, TableText text) {
        Map<String, String> columns = new GridEdits(cards.outline(), id).columns();
        List<StepTable.Heading> headings = columns.entrySet().stream()
                .map(column -> heading(step, id, column.getKey(), column.getValue()))
                .toList();
        int conditions = text.conditions().size();
        List<StepTable.GridRow> rows = new ArrayList<>();
        for (TableText.TypedLine row : text.rows()) {
            int at = rows.size();
            List<StepTable.GridCell> cells = headings.stream()
                    .map(heading -> new StepTable.GridCell(
                            heading,
                            headings.indexOf(heading) == conditions,
                            cards.pieces(step, row.cell(Objects.requireNonNull(columns.get(heading.key())))),
                            cards.notes.at(id, at, heading.key())))
                    .toList();
            List<Note> notes = new ArrayList<>(cards.notes.at(id, at, Headings.CLAUSE.en()));
            notes.addAll(cards.notes.at(id, at, Headings.SENTENCE.en()));
            if (row.clause().isEmpty() && step.get(EntryPart.CLAUSE).isEmpty()) {
                notes.add(new Note(Messages.builder(cards.language()).noteRowUncited(), true));
            }
            String sentence = row.sentence().in(cards.language());
            rows.add(new StepTable.GridRow(
                    row.id(),
                    at + 1,
                    cells,
                    row.clause(),
                    sentence.isEmpty() ? row.sentence().en() + row.sentence().pl() : sentence,
                    notes,
                    appliesTo(id, at)));
        }
        StepChain chain = cards.chain();
        return new StepTable(
                cards.translated(step.tableTitle().orElseThrow()),
                headings.subList(0, conditions),
                headings.subList(conditions, headings.size()),
                rows,
                chain == null || text.hasBlankRow() ? List.of() : cards.notes.coverage(chain, id));
    }

    private StepTable.Heading heading(EntryText step, String table, String key, String name) {
        Language own = cards.outline().language();
        KindNames names = cards.outline().own().glossary().ofTable(table);
        Format format = names.term(key)
                .map(Term::format)
                .orElseGet(() -> cards.outline().plan().vocabulary().format(key));
        boolean isOutcome = cards.outline().stepsOf(table).stream()
                .anyMatch(each -> each.name().equals(name)
                        && each.get(EntryPart.GIVES)
                                .contains(Gives.OUTCOME.keyword().en()));
        List<Keyword> fixed =
                isOutcome ? Keyword.OUTCOMES : format == Format.FLAG ? List.of(Keyword.YES, Keyword.NO) : List.of();
        List<String> choices = fixed.isEmpty()
                ? names.choices(key)
                : fixed.stream().map(word -> word.in(own)).toList();
        return new StepTable.Heading(
                key,
                cards.outline().plan().vocabulary().label(key).in(cards.language()),
                cards.address(step, name),
                cards.said(Keyword.TYPES, format.key()),
                String.join("; ", choices),
                cards.notes.at(table, Place.HEADER, key));
    }

    private String appliesTo(String table, int row) {
        PartialValues values = cards.values;
        Set<String> items = values == null
                ? Set.of()
                : values.rows().getOrDefault(table, Map.of()).getOrDefault(row, Set.of());
        BuilderMessages words = Messages.builder(cards.language());
        String named = items.stream().limit(MOST_ITEMS_NAMED).collect(Collectors.joining(", "));
        if (named.isEmpty()) {
            return items.isEmpty() ? "" : words.rowApplies();
        }
        return items.size() > MOST_ITEMS_NAMED
                ? words.rowAppliesAndMore(named, items.size() - MOST_ITEMS_NAMED)
                : named;
    }
}
