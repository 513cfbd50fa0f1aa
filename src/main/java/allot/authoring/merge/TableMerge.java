package allot.authoring.merge;

import allot.authoring.merge.Conflict.Spot;
import allot.authoring.review.TableChanges;
import allot.base.Bilingual;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import allot.plan.table.Table.Row;
import allot.plan.table.TextColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges a table cell by cell. */
public final class TableMerge {
    private final ThreeWayMerge merge;
    private final Spot spot;
    private final Sides<Plan> plans;
    private final Sides<Table> tables;
    private final List<String> texts;

    private TableMerge(ThreeWayMerge merge, Spot spot, Sides<Plan> plans, Sides<Table> tables, List<String> texts) {
        this.merge = merge;
        this.spot = spot;
        this.plans = plans;
        this.tables = tables;
        this.texts = texts;
    }

    /** What somebody made of a table as it was, merged with that table as the plan has it now. */
    public static Table of(ThreeWayMerge merge, Plan plan, Table was, Table mine) {
        Table theirs = plan.table(was.id());
        List<RegulationText> all = plan.manifest().texts();
        List<RegulationText> earlier = all.stream()
                .filter(text -> !TextColumn.mentions(theirs, text.id())
                        || TextColumn.mentions(was, text.id())
                        || TextColumn.mentions(mine, text.id()))
                .toList();
        return Objects.requireNonNull(of(
                merge,
                plan.pathOf(theirs),
                new Sides<>(plan, plan, plan),
                new Sides<>(was, mine, theirs),
                new Sides<>(earlier, earlier, all)));
    }

    /** Null where the table is removed. A text that one side added is first given its rows on the other side too. */
    static @Nullable Table of(
            ThreeWayMerge merge,
            String path,
            Sides<Plan> plans,
            Sides<Table> given,
            Sides<List<RegulationText>> texts) {
        Sides<Table> tables = withNewTexts(given, texts);
        if (!tables.collide()) {
            return tables.changed();
        }
        String id = tables.present().get(0).id();
        Spot spot = new Spot(
                path,
                Objects.requireNonNull(tables.mine() == null ? plans.theirs() : plans.mine())
                        .vocabulary()
                        .title(id));
        List<String> ids = List.copyOf(ListMerge.all(texts.map(TableMerge::ids)));
        Optional<Table> byCell = Optional.of(tables)
                .filter(Sides::isEverywhere)
                .flatMap(ColumnAlignment::of)
                .map(aligned -> new TableMerge(merge, spot, plans, aligned, ids))
                .filter(TableMerge::leavesWholeRows)
                .map(TableMerge::merged);
        if (byCell.isPresent()) {
            return byCell.get();
        }
        Sides<Bilingual> words = cells(plans, tables)
                .map(cells ->
                        Bilingual.joined("\n\n", cells.table().rows().stream().map(row -> whole(cells, row))));
        return merge.keepsMine(spot, tables, words) ? tables.mine() : tables.theirs();
    }

    private static Sides<Table> withNewTexts(Sides<Table> tables, Sides<List<RegulationText>> texts) {
        Sides<List<String>> known = texts.map(TableMerge::ids);
        Set<RegulationText> all = ListMerge.all(texts);
        List<RegulationText> added = all.stream()
                .filter(text -> !Objects.requireNonNull(known.was()).contains(text.id()))
                .sorted(Comparator.comparing(RegulationText::takesEffect))
                .toList();
        return new Sides<>(
                extended(tables.was(), known.was(), added, all),
                extended(tables.mine(), known.mine(), added, all),
                extended(tables.theirs(), known.theirs(), added, all));
    }

    private static @Nullable Table extended(
            @Nullable Table table, @Nullable List<String> known, List<RegulationText> added, Set<RegulationText> all) {
        Table extended = table;
        for (RegulationText text : added) {
            if (extended != null && known != null && !known.contains(text.id())) {
                extended = TextColumn.extended(
                        extended, TextColumn.followed(all, text).orElse(text.id()), text.id());
            }
        }
        return extended;
    }

    /** Not so where the sides removed all rows between them, or one added a row and the other a result column. */
    private boolean leavesWholeRows() {
        Collection<Sides<Row>> rows = new RowAlignment(tables, texts).rows().values();
        return rows.stream().anyMatch(row -> row.isEverywhere() || row.was() == null)
                && rows.stream()
                        .filter(row -> !row.isEverywhere() && (row.collide() || row.was() == null))
                        .flatMap(row -> Stream.of(row.mine(), row.theirs()))
                        .noneMatch(row -> row != null && row.results().contains(ColumnAlignment.NO_RESULT));
    }

    private Table merged() {
        RowAlignment alignment = new RowAlignment(tables, texts);
        Map<String, Row> rows = new LinkedHashMap<>();
        alignment.rows().forEach((id, sides) -> Optional.ofNullable(row(sides)).ifPresent(row -> rows.put(id, row)));
        List<String> order =
                merge.order(spot, alignment.orders(), rows.keySet(), id -> name(Objects.requireNonNull(rows.get(id))));
        Table policy = merge.either(
                spot.at(TableChanges.ROWS_THAT_APPLY),
                tables.map(table ->
                        new Table(table.id(), table.collects(), List.of(), List.of(), List.of(), table.policy())),
                TableChanges::policy);
        return new Table(
                policy.id(),
                policy.collects(),
                columns(Table::inputs),
                columns(Table::outputs),
                order.stream().map(rows::get).toList(),
                policy.policy());
    }

    private List<Table.Column> columns(Function<Table, List<Table.Column>> part) {
        Plan plan = Objects.requireNonNull(plans.mine());
        List<Table.Column> columns = new ArrayList<>();
        for (Table.Column column : part.apply(Objects.requireNonNull(tables.mine()))) {
            Sides<Condition> allowed =
                    tables.map(table -> part.apply(table).get(columns.size()).allowed());
            columns.add(new Table.Column(
                    column.name(),
                    column.name().equals(TextColumn.NAME)
                            ? RowAlignment.listed(allowed, texts)
                            : merge.either(
                                    spot.at(plan.vocabulary().label(column.name())),
                                    allowed,
                                    cell -> Bilingual.in(language ->
                                            new CellWords(plan, language).condition(column.name(), cell)))));
        }
        return List.copyOf(columns);
    }

    private @Nullable Row row(Sides<Row> rows) {
        if (!rows.collide()) {
            return rows.changed();
        }
        Row any = Objects.requireNonNull(rows.mine() == null ? rows.theirs() : rows.mine());
        Spot at = spot.at(name(any));
        if (!rows.isEverywhere()) {
            return merge.keepsMine(at, rows, worded(rows, TableMerge::whole)) ? rows.mine() : rows.theirs();
        }
        int inputs = any.conditions().size();
        return new Row(
                any.id(),
                IntStream.range(0, inputs)
                        .mapToObj(i -> cell(at, rows, i, row -> row.conditions().get(i)))
                        .toList(),
                IntStream.range(0, any.results().size())
                        .mapToObj(i ->
                                cell(at, rows, inputs + i, row -> row.results().get(i)))
                        .toList(),
                merge.either(at.at(TableChanges.CLAUSE), rows.map(Row::clause)),
                new Bilingual(
                        merge.either(
                                at.at(TableChanges.ENGLISH),
                                rows.map(row -> row.sentence().en()),
                                this::sentence),
                        merge.either(
                                at.at(TableChanges.POLISH),
                                rows.map(row -> row.sentence().pl()),
                                this::sentence)));
    }

    private <T> T cell(Spot at, Sides<Row> rows, int column, Function<Row, T> part) {
        Sides<T> cell = rows.map(part);
        if (!cell.collide()) {
            return Objects.requireNonNull(cell.changed());
        }
        Bilingual label = Objects.requireNonNull(cells(plans, tables).mine()).label(column);
        Sides<Bilingual> words = worded(
                rows,
                (cells, row) -> part.apply(row).equals(ColumnAlignment.NO_RESULT)
                        ? new Bilingual("", "")
                        : cells.words(row, column));
        return Objects.requireNonNull(merge.keepsMine(at.at(label), cell, words) ? cell.mine() : cell.theirs());
    }

    private static Bilingual whole(TypedCells cells, Row row) {
        return TableChanges.readable(cells.plan(), TableChanges.whole(cells, row));
    }

    private Bilingual sentence(String stored) {
        return TableChanges.readable(Objects.requireNonNull(plans.mine()), new Bilingual(stored, stored));
    }

    /** By its number where its author sees it. */
    private Bilingual name(Row row) {
        Sides<TypedCells> cells = cells(plans, tables);
        return Stream.of(cells.mine(), cells.theirs(), cells.was())
                .filter(Objects::nonNull)
                .filter(side ->
                        side.table().rows().stream().anyMatch(each -> each.id().equals(row.id())))
                .findFirst()
                .map(side -> TableChanges.name(side, row))
                .orElse(new Bilingual("A new row", "Nowy wiersz"));
    }

    /** Each side in the words of its own plan. */
    private Sides<Bilingual> worded(Sides<Row> rows, BiFunction<TypedCells, Row, Bilingual> words) {
        return cells(plans, tables).with(rows, words);
    }

    private static Sides<TypedCells> cells(Sides<Plan> plans, Sides<Table> tables) {
        return plans.with(tables, TypedCells::new);
    }

    private static List<String> ids(List<RegulationText> texts) {
        return texts.stream().map(RegulationText::id).toList();
    }
}
