package allot.files.plans;

import allot.base.Bilingual;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.tables.TypedTable;
import allot.plan.Format;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.StepCells;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.KindNames;
import allot.plan.own.Place;
import allot.plan.own.TypedSentences;
import allot.plan.table.DmnReader;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one table's sheet. A column is a result if a step of its name takes its value from this table, and else a condition. */
final class TableSheet {
    private final String id;
    private final SheetLine header;
    private final KindNames names;
    private final WorkbookFaults faults;
    private final Map<String, Integer> inputs = new LinkedHashMap<>();
    private final Map<String, Integer> outputs = new LinkedHashMap<>();
    private final List<SheetLine> lines;
    private final Map<String, List<Formula>> results = new HashMap<>();

    TableSheet(String id, Sheet sheet, PlanSheets sheets, Glossary glossary, WorkbookFaults faults) {
        this.id = id;
        this.header = new SheetLine(sheet, sheet.rows().get(0), new HashMap<>());
        this.names = glossary.ofTable(id);
        this.faults = faults;
        Map<String, KindNames> given = new HashMap<>();
        glossary.kinds()
                .values()
                .forEach(kind -> kind.ownTerms().stream()
                        .filter(term -> glossary.isGivenBy(id, term))
                        .forEach(term -> given.putIfAbsent(term.key(), kind)));
        for (int at = header.row().cells().size() - 1; at >= 0; at--) {
            int column = at;
            Keyword.find(
                            List.of(Headings.CLAUSE, Headings.SENTENCE, SheetColumns.ROW_ID),
                            header.row().cell(at).text())
                    .ifPresent(heading -> header.columns().putIfAbsent(heading, column));
        }
        IntStream.range(0, header.row().cells().size())
                .filter(at -> !header.columns().containsValue(at))
                .forEach(at -> column(at, given));
        List<SheetLine> all = sheets.lines(
                header,
                Stream.of(inputs.values(), outputs.values(), header.columns().values())
                        .flatMap(Collection::stream)
                        .toList());
        if (all.isEmpty()
                || all.size() > DmnReader.MOST_ROWS
                || inputs.size() + outputs.size() > DmnReader.MOST_COLUMNS) {
            faults.add(
                    header.address(0),
                    "A table has from 1 to %s rows under its headings, and at most %s columns.",
                    "Tabela ma od 1 do %s wierszy pod nagłówkami i najwyżej %s kolumny.",
                    DmnReader.MOST_ROWS,
                    DmnReader.MOST_COLUMNS);
            faults.refuseIfAny();
        }
        this.lines = all;
        outputs.forEach((key, at) -> results.put(
                key,
                lines.stream()
                        .map(line -> faults.at(
                                        line.address(at),
                                        () -> new StepCells(Objects.requireNonNull(given.get(key)), key)
                                                .result(typed(line, at, key)))
                                .orElse(Operator.NOT_GIVEN.of()))
                        .toList()));
    }

    List<Formula> resultsFor(String key) {
        return results.getOrDefault(key, List.of());
    }

    /** Its conditions can be read only once the choices of every step are known. */
    Table table(Translations translations, @Nullable Table before) {
        List<Table.Row> rows = new ArrayList<>();
        for (SheetLine line : lines) {
            List<Condition> conditions = inputs.entrySet().stream()
                    .map(input -> faults.at(
                                    line.address(input.getValue()),
                                    () -> new StepCells(names, input.getKey())
                                            .condition(typed(line, input.getValue(), input.getKey())))
                            .orElse(Condition.ANY))
                    .toList();
            Bilingual typed = line.text(Headings.SENTENCE).isEmpty()
                    ? new Bilingual("", "")
                    : translations.orEmpty(line.text(Headings.SENTENCE));
            Bilingual sentence = faults.at(
                            line.address(Headings.SENTENCE),
                            () -> Bilingual.in(language -> TypedSentences.keyed(typed.in(language), names)))
                    .orElse(new Bilingual("", ""));
            rows.add(new Table.Row(
                    line.text(SheetColumns.ROW_ID),
                    conditions,
                    outputs.keySet().stream()
                            .map(key -> resultsFor(key).get(rows.size()))
                            .toList(),
                    line.text(Headings.CLAUSE),
                    sentence));
        }
        return new Table(
                id,
                false,
                columns(inputs),
                columns(outputs),
                identified(rows, before == null ? List.of() : before.rows()));
    }

    /** The rows that cite no clause. */
    Stream<String> uncited() {
        return lines.stream()
                .filter(line -> line.text(Headings.CLAUSE).isEmpty())
                .map(line -> header.columns().containsKey(Headings.CLAUSE)
                        ? line.address(Headings.CLAUSE)
                        : header.address(header.row().cells().size()));
    }

    String address(Place place) {
        SheetLine line = place.row() == Place.HEADER ? header : lines.get(place.row());
        Integer column = inputs.getOrDefault(place.column(), outputs.get(place.column()));
        return column != null
                ? line.address(column)
                : line.address(place.column().equals(Headings.SENTENCE.en()) ? Headings.SENTENCE : Headings.CLAUSE);
    }

    private void column(int at, Map<String, KindNames> given) {
        String typed = Words.line(header.row().cell(at).text()).replaceAll("^\\[|]$", "");
        String key = given.values().stream()
                .flatMap(kind -> kind.value(typed).stream())
                .filter(given::containsKey)
                .findFirst()
                .or(() -> names.value(typed))
                .orElse(null);
        if (key == null && !typed.isEmpty() && !SheetColumns.NOTES.matches(typed)) {
            faults.add(
                    header.address(at),
                    "A heading names a value, and %s.",
                    "Nagłówek to nazwa wartości, a %s.",
                    StepFormulaReader.unknownName(typed, names));
        } else if (key != null && (given.containsKey(key) ? outputs : inputs).putIfAbsent(key, at) != null) {
            faults.add(
                    header.address(at),
                    "This column is there twice. Write both ends of a range in one cell.",
                    "Ta kolumna się powtarza. Oba końce przedziału wpisz w jednej komórce.");
        }
    }

    private String typed(SheetLine line, int at, String key) {
        Cell cell = line.row().cell(at);
        if (cell.type() == Cell.Type.DAY
                && names.format(key) != Format.DAY
                && names.term(key).isPresent()) {
            throw FormulaCompiler.fault(
                    "The spreadsheet turned this cell into the day %s. Type it again after an apostrophe.",
                    "Arkusz zamienił tę komórkę na datę %s. Wpisz ją ponownie po apostrofie.", cell.text());
        }
        return SheetLine.formula(cell, names.language());
    }

    private static List<Table.Column> columns(Map<String, Integer> columns) {
        return columns.keySet().stream()
                .map(key -> new Table.Column(key, Condition.ANY))
                .toList();
    }

    /** Searches and merges know a row by its id. One without takes that of the row which had its conditions, or else its results. */
    private static List<Table.Row> identified(List<Table.Row> rows, List<Table.Row> before) {
        Set<String> taken = new HashSet<>();
        List<String> ids = new ArrayList<>(rows.stream()
                .map(row -> row.id().matches(DmnReader.ROW_ID.pattern()) && taken.add(row.id()) ? row.id() : "")
                .toList());
        for (Function<Table.Row, Object> likeness : List.<Function<Table.Row, Object>>of(
                Table.Row::conditions, row -> List.of(row.results(), row.clause()))) {
            for (int i = 0; i < rows.size(); i++) {
                Object like = likeness.apply(rows.get(i));
                if (ids.get(i).isEmpty()) {
                    ids.set(
                            i,
                            before.stream()
                                    .filter(old -> likeness.apply(old).equals(like) && taken.add(old.id()))
                                    .map(Table.Row::id)
                                    .findFirst()
                                    .orElse(""));
                }
            }
        }
        before.forEach(old -> taken.add(old.id()));
        // Two people who each add a row to one table must not get the same id for them.
        for (int i = 0; i < rows.size() && !before.isEmpty(); i++) {
            if (ids.get(i).isEmpty()) {
                ids.set(i, TypedTable.newId(rows.get(i), taken));
                taken.add(ids.get(i));
            }
        }
        ids.replaceAll(id -> id.isEmpty()
                ? IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "row-" + number)
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow()
                : id);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Table.Row(
                        ids.get(i),
                        rows.get(i).conditions(),
                        rows.get(i).results(),
                        rows.get(i).clause(),
                        rows.get(i).sentence()))
                .toList();
    }
}
