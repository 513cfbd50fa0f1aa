package allot.authoring.merge;

import allot.files.tables.TypedTable;
import allot.plan.formula.Condition;
import allot.plan.table.Table;
import allot.plan.table.Table.Row;
import allot.plan.table.TextColumn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each row's counterparts in three states of a table that have the same columns. A row is known by its id. A copy
 * that a text got of a row descends from that row, so a correction of the original reaches the copy too.
 */
final class RowAlignment {
    private final Table was;
    private final Table mine;
    private final Table theirs;
    private final List<String> texts;
    private final Map<String, Sides<Row>> rows = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> renamed = new HashMap<>();

    /** How like its possible original a new row is. */
    private record Likeness(Row copy, Row original, long equalCells) {}

    RowAlignment(Sides<Table> tables, List<String> texts) {
        this.was = Objects.requireNonNull(tables.was());
        this.mine = Objects.requireNonNull(tables.mine());
        this.theirs = Objects.requireNonNull(tables.theirs());
        this.texts = texts;
        tables.present().forEach(table -> taken.addAll(ids(table)));
        Map<String, List<Row>> myCopies = copies(mine);
        Map<String, List<Row>> theirCopies = copies(theirs);
        for (Row row : was.rows()) {
            Sides<Row> same = new Sides<>(row, find(mine, row.id()), find(theirs, row.id()));
            if (myCopies.containsKey(row.id()) || theirCopies.containsKey(row.id())) {
                split(same, myCopies.getOrDefault(row.id(), List.of()), theirCopies.getOrDefault(row.id(), List.of()));
            } else {
                rows.put(row.id(), withTextsMerged(same));
            }
        }
        added(addedIn(mine, myCopies), addedIn(theirs, theirCopies));
    }

    /** By the id that each is to have. */
    Map<String, Sides<Row>> rows() {
        return rows;
    }

    /** Each side's rows in its order, by those ids. */
    Sides<List<String>> orders() {
        return new Sides<>(
                ids(was),
                ids(mine).stream().map(id -> renamed.getOrDefault(id, id)).toList(),
                ids(theirs));
    }

    /** A cell that lists texts merges text by text. */
    static Condition listed(Sides<Condition> cells, List<String> texts) {
        if (!cells.collide()) {
            return Objects.requireNonNull(cells.changed());
        }
        List<String> merged = ListMerge.members(cells.map(cell -> TextColumn.covered(cell, texts)));
        return merged.isEmpty() ? Objects.requireNonNull(cells.mine()) : TextColumn.listing(merged);
    }

    private Sides<Row> withTextsMerged(Sides<Row> same) {
        int column = was.inputAt(TextColumn.NAME);
        if (column < 0
                || !same.isEverywhere()
                || ListMerge.members(same.map(this::covered)).isEmpty()) {
            return same;
        }
        Condition cell = listed(same.map(row -> row.conditions().get(column)), texts);
        return same.map(row -> TextColumn.with(was, row, row.id(), cell));
    }

    /** The texts for which both sides use the same two rows share one row in the merge. */
    private void split(Sides<Row> same, List<Row> myCopies, List<Row> theirCopies) {
        Row original = Objects.requireNonNull(same.was());
        Map<Sides<Row>, List<String>> groups = new LinkedHashMap<>();
        for (String text : texts) {
            Row my = applying(same.mine(), myCopies, text);
            Row their = applying(same.theirs(), theirCopies, text);
            if (my != null || their != null) {
                boolean widened = !covered(original).contains(text);
                groups.computeIfAbsent(
                                new Sides<>(
                                        original,
                                        my == null && widened ? same.mine() : my,
                                        their == null && widened ? same.theirs() : their),
                                key -> new ArrayList<>())
                        .add(text);
            }
        }
        groups.keySet().stream()
                .sorted(Comparator.comparing(group -> !group.isEverywhere()))
                .forEach(group -> {
                    Condition cell = TextColumn.listing(Objects.requireNonNull(groups.get(group)));
                    String id = Stream.of(group.theirs(), group.mine())
                            .filter(Objects::nonNull)
                            .map(Row::id)
                            .sorted(Comparator.comparing(original.id()::equals))
                            .filter(each -> !rows.containsKey(each))
                            .findFirst()
                            .orElseGet(() -> newId(TextColumn.with(was, original, "", cell)));
                    rows.put(id, group.map(row -> TextColumn.with(was, row, id, cell)));
                });
    }

    private @Nullable Row applying(@Nullable Row original, List<Row> copies, String text) {
        return Stream.concat(Stream.ofNullable(original), copies.stream())
                .filter(row -> covered(row).contains(text))
                .findFirst()
                .orElse(null);
    }

    /** Two new rows for the same case are one row, and two for different cases are both kept, whatever their ids. */
    private void added(List<Row> myRows, List<Row> theirRows) {
        List<Row> unpaired = new ArrayList<>(theirRows);
        theirRows.forEach(row -> rows.put(row.id(), new Sides<>(null, null, row)));
        for (Row row : myRows) {
            Row twin = unpaired.stream()
                    .filter(other -> was.collects()
                            ? withId(row, other.id()).equals(other)
                            : row.conditions().equals(other.conditions()))
                    .findFirst()
                    .orElse(null);
            unpaired.remove(twin);
            String id = twin != null ? twin.id() : rows.containsKey(row.id()) ? newId(row) : row.id();
            renamed.put(row.id(), id);
            rows.put(id, new Sides<>(null, withId(row, id), twin));
        }
    }

    private List<Row> addedIn(Table side, Map<String, List<Row>> copies) {
        Set<String> known = new HashSet<>(ids(was));
        copies.values().forEach(all -> all.forEach(copy -> known.add(copy.id())));
        return side.rows().stream().filter(row -> !known.contains(row.id())).toList();
    }

    /** By the id of their original: the likest of the rows that have lost the very texts which a new row is for. */
    private Map<String, List<Row>> copies(Table side) {
        List<Likeness> candidates = new ArrayList<>();
        List<Row> added = addedIn(side, Map.of());
        for (Row original : was.rows()) {
            Row now = find(side, original.id());
            Set<String> lost = new HashSet<>(covered(original));
            (now == null ? texts : covered(now)).forEach(lost::remove);
            added.stream()
                    .filter(row -> !lost.isEmpty() && !covered(row).isEmpty() && lost.containsAll(covered(row)))
                    .forEach(row -> candidates.add(new Likeness(row, original, equalCells(row, original))));
        }
        candidates.sort(Comparator.comparingLong(Likeness::equalCells).reversed());
        Map<String, List<Row>> copies = new HashMap<>();
        Set<String> placed = new HashSet<>();
        for (Likeness candidate : candidates) {
            boolean free = copies.getOrDefault(candidate.original().id(), List.of()).stream()
                    .allMatch(other -> Collections.disjoint(covered(other), covered(candidate.copy())));
            if (free && placed.add(candidate.copy().id())) {
                copies.computeIfAbsent(candidate.original().id(), id -> new ArrayList<>())
                        .add(candidate.copy());
            }
        }
        return copies;
    }

    private static long equalCells(Row one, Row other) {
        List<Object> first = cells(one);
        List<Object> second = cells(other);
        return IntStream.range(0, first.size())
                .filter(i -> first.get(i).equals(second.get(i)))
                .count();
    }

    private static List<Object> cells(Row row) {
        return Stream.of(row.conditions(), row.results(), List.of(row.clause(), row.sentence()))
                .<Object>flatMap(List::stream)
                .toList();
    }

    private List<String> covered(Row row) {
        return TextColumn.covered(was, row, texts);
    }

    private String newId(Row row) {
        String id = TypedTable.newId(row, taken);
        taken.add(id);
        return id;
    }

    private static Row withId(Row row, String id) {
        return new Row(id, row.conditions(), row.results(), row.clause(), row.sentence());
    }

    private static @Nullable Row find(Table table, String id) {
        return table.rows().stream()
                .filter(row -> row.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    private static List<String> ids(Table table) {
        return table.rows().stream().map(Row::id).toList();
    }
}
