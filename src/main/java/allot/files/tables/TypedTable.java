package allot.files.tables;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Sha256;
import allot.base.notation.Words;
import allot.plan.Clause;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.TypedCells;
import allot.plan.own.Headings;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.Place;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A whole table as typed rows, and back. The order of the typed rows is the table's new order. */
public final class TypedTable {
    public static final String INVALID = "invalid-table";
    public static final int MOST_ROWS = 500;
    private static final int LONGEST_SENTENCE = 2000;

    private static final Pattern ROW_ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]{0,79}");

    private static final Pattern MADE_ID = Pattern.compile("row-[0-9a-f]{6}");
    private static final Pattern DASH = Pattern.compile("\\s*\\p{Pd}+\\s*");

    private final TypedCells cells;
    private final Places places;
    private final List<Fault> faults = new ArrayList<>();

    /** Names a cell for its author. After a table's own columns come its clause and its two sentences. */
    interface Places {
        String of(int row, int column);
    }

    private TypedTable(TypedCells cells, Places places) {
        this.cells = cells;
        this.places = places;
    }

    public static List<TypedRow> rows(Plan plan, Table table, Language language) {
        TypedCells cells = new TypedCells(plan, table);
        return table.rows().stream()
                .map(row -> new TypedRow(
                        row.id(),
                        IntStream.range(0, cells.columns().size())
                                .mapToObj(column -> cells.text(row, column, language))
                                .toList(),
                        row.clause(),
                        row.sentence()))
                .toList();
    }

    /** Refuses with every fault at once, at {@code /rows/0/cells/2}, {@code /rows/0/clause} or {@code /rows/0/sentence/pl}. */
    public static Table read(Plan plan, Table table, List<TypedRow> rows) {
        List<String> last = List.of("clause", "sentence/en", "sentence/pl");
        int width = table.inputs().size() + table.outputs().size();
        return read(
                plan,
                table,
                rows,
                "/rows",
                (row, column) ->
                        "/rows/" + row + "/" + (column < width ? "cells/" + column : last.get(column - width)));
    }

    static Table read(Plan plan, Table table, List<TypedRow> typed, String whole, Places places) {
        TypedTable reader = new TypedTable(new TypedCells(plan, table), places);
        int width = reader.cells.columns().size();
        if (typed.isEmpty()
                || typed.size() > MOST_ROWS
                || typed.stream().anyMatch(row -> row.cells().size() != width)) {
            throw Refusal.invalid(
                    INVALID,
                    List.of(new Fault(
                            whole,
                            Bilingual.of(
                                    "This table needs from 1 to %s rows, of %s cells each.",
                                    "Ta tabela musi mieć od 1 do %s wierszy; liczba komórek w każdym to %s.",
                                    MOST_ROWS,
                                    width))));
        }
        List<Table.Row> rows = IntStream.range(0, typed.size())
                .mapToObj(index -> reader.row(typed.get(index), index))
                .toList();
        if (!reader.faults.isEmpty()) {
            throw Refusal.invalid(INVALID, reader.faults);
        }
        Table read = table.withRows(identified(rows, table));
        OwnPlan own = plan.own();
        if (own != null && !table.id().equals(Plan.READINGS)) {
            reader.requireFit(OwnPlanReader.faultsWith(plan, own, read), whole);
        }
        return read;
    }

    /** An id that no row of the table has, the same whenever the same row is added. */
    public static String newId(Table.Row row, Set<String> taken) {
        String id = "row-" + Sha256.of(row.toString()).substring(0, 6);
        while (taken.contains(id)) {
            id = "row-" + Sha256.of(id).substring(0, 6);
        }
        return id;
    }

    /** A cell of an own plan must also fit the steps around it, and a change here may break another sheet. */
    private void requireFit(Map<Place, Bilingual> found, String whole) {
        List<String> keys = cells.columns().stream().map(Table.Column::name).toList();
        found.forEach((place, message) -> faults.add(
                place.sheet().equals(cells.table().id()) && place.row() >= 0
                        ? new Fault(
                                places.of(
                                        place.row(),
                                        keys.contains(place.column())
                                                ? keys.indexOf(place.column())
                                                : keys.size() + (place.column().equals(Headings.CLAUSE.en()) ? 0 : 1)),
                                message)
                        : new Fault(
                                whole,
                                Bilingual.of(
                                        "%s: %s",
                                        "%s: %s", place.words(cells.plan().vocabulary()), message))));
        if (!faults.isEmpty()) {
            throw Refusal.invalid(INVALID, faults);
        }
    }

    private Table.Row row(TypedRow typed, int index) {
        List<Condition> conditions = new ArrayList<>();
        List<Formula> results = new ArrayList<>();
        int width = typed.cells().size();
        for (int column = 0; column < width; column++) {
            try {
                if (cells.isCondition(column)) {
                    conditions.add(cells.condition(
                            cells.columns().get(column), typed.cells().get(column)));
                } else if (DASH.matcher(typed.cells().get(column)).matches()
                        && cells.plan()
                                        .vocabulary()
                                        .format(cells.columns().get(column).name())
                                != Format.TEXT) {
                    faults.add(
                            new Fault(
                                    places.of(index, column),
                                    new Bilingual(
                                            "A result cannot be a dash, which means \"any\" in a condition only. Write the value, such as 0.",
                                            "Wynikiem nie może być kreska, która oznacza „dowolna” tylko w warunku. Wpisz wartość, na przykład 0.")));
                } else {
                    results.add(cells.result(
                            cells.columns().get(column), typed.cells().get(column)));
                }
            } catch (Refusal refusal) {
                faults.add(new Fault(places.of(index, column), refusal.detail()));
            }
        }
        String id = typed.id().strip();
        Optional<Bilingual> before = cells.table().rows().stream()
                .filter(row -> row.id().equals(id))
                .map(Table.Row::sentence)
                .findFirst();
        return new Table.Row(
                id,
                List.copyOf(conditions),
                List.copyOf(results),
                clause(Words.line(typed.clause()), places.of(index, width)),
                new Bilingual(
                        sentence(typed.sentence().en(), before.map(Bilingual::en), places.of(index, width + 1)),
                        sentence(typed.sentence().pl(), before.map(Bilingual::pl), places.of(index, width + 2))));
    }

    /** A row may wait for its clause and its sentences: the review asks for them. */
    private String clause(String typed, String place) {
        Set<String> known = cells.plan().clauses().keySet();
        if (!typed.isEmpty() && !known.contains(typed)) {
            faults.add(new Fault(place, Clause.unknown(typed, known)));
        }
        return typed;
    }

    private String sentence(String typed, Optional<String> before, String place) {
        if (typed.length() > LONGEST_SENTENCE) {
            faults.add(new Fault(
                    place,
                    Bilingual.of(
                            "A sentence has at most %s characters.",
                            "Zdanie ma najwyżej %s znaków.", LONGEST_SENTENCE)));
        }
        String line = Words.line(typed);
        return before.filter(old -> Words.line(old).equals(line)).orElse(line);
    }

    /**
     * A copied row brings the id of its original, which stays with the copy that did not change, or else the first. A row
     * without an id takes that of an added row which is gone and had its conditions: it is that row, in a sheet sent again.
     */
    private static List<Table.Row> identified(List<Table.Row> rows, Table before) {
        Set<String> taken = new HashSet<>();
        Set<String> all = new HashSet<>();
        before.rows().forEach(row -> all.add(row.id()));
        List<Table.Row> gone = new ArrayList<>(before.rows());
        gone.removeIf(old -> !MADE_ID.matcher(old.id()).matches());
        for (Table.Row row : rows) {
            all.add(row.id());
            gone.removeIf(old -> old.id().equals(row.id()));
        }
        List<Table.Row> unchanged =
                rows.stream().filter(before.rows()::contains).toList();
        List<Table.Row> identified = new ArrayList<>();
        for (Table.Row row : rows) {
            boolean copy = !unchanged.contains(row)
                    && unchanged.stream().anyMatch(other -> other.id().equals(row.id()));
            String id = !copy && ROW_ID.matcher(row.id()).matches() && taken.add(row.id())
                    ? row.id()
                    : gone.stream()
                            .filter(old -> old.conditions().equals(row.conditions()) && taken.add(old.id()))
                            .map(Table.Row::id)
                            .findFirst()
                            .orElseGet(() -> newId(row, all));
            all.add(id);
            identified.add(new Table.Row(id, row.conditions(), row.results(), row.clause(), row.sentence()));
        }
        return identified;
    }
}
