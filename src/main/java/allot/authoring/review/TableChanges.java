package allot.authoring.review;

import allot.base.Bilingual;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares two states of a table cell by cell. Rows are matched by id, and columns by name. */
public final class TableChanges {
    public static final Bilingual ROWS_THAT_APPLY = new Bilingual("Rows that apply", "Stosowane wiersze");
    public static final Bilingual CLAUSE = new Bilingual("Clause", "Postanowienie");
    public static final Bilingual ENGLISH = new Bilingual("Sentence in English", "Zdanie po angielsku");
    public static final Bilingual POLISH = new Bilingual("Sentence in Polish", "Zdanie po polsku");

    private static final Pattern PLACE = Pattern.compile("\\{(#?)([^{}]+)}");

    private final Bilingual title;
    private final List<Change> changes = new ArrayList<>();

    /** Words round and abbreviate, so cells are compared by what they hold. */
    private record Cell(Bilingual label, Object held, Bilingual words) {}

    private TableChanges(Bilingual title) {
        this.title = title;
    }

    /** One side is null for a table that is added or removed. */
    static List<Change> between(@Nullable TypedCells before, @Nullable TypedCells after) {
        TypedCells either = Objects.requireNonNull(after == null ? before : after);
        TableChanges found =
                new TableChanges(either.plan().vocabulary().title(either.table().id()));
        if (before != null && after != null) {
            found.compare(before, after);
        } else {
            for (Table.Row row : either.table().rows()) {
                Bilingual whole = whole(either, row);
                found.add(name(either, row), after == null ? whole : null, after == null ? null : whole);
            }
        }
        return found.changes;
    }

    private void compare(TypedCells before, TypedCells after) {
        if (before.table().collects() != after.table().collects()
                || !before.table().policy().equals(after.table().policy())) {
            add(ROWS_THAT_APPLY, policy(before.table()), policy(after.table()));
        }
        compare(new Bilingual("Columns", "Kolumny"), columns(before), columns(after), true);
        Map<String, Table.Row> old = byId(before.table());
        Map<String, Table.Row> now = byId(after.table());
        List<String> moved = moved(
                old.keySet().stream().filter(now::containsKey).toList(),
                now.keySet().stream().filter(old::containsKey).toList());
        for (Table.Row row : now.values()) {
            Table.Row was = old.get(row.id());
            if (was == null) {
                add(name(after, row), null, whole(after, row));
                continue;
            }
            if (moved.contains(row.id())) {
                changes.add(new Change(
                        title, name(after, row), Change.Type.MOVED, number(before, was), number(after, row)));
            }
            compare(name(after, row), cells(before, was), cells(after, row), false);
        }
        old.values().stream()
                .filter(row -> !now.containsKey(row.id()))
                .forEach(row -> add(name(before, row), whole(before, row), null));
    }

    private void compare(Bilingual within, Map<String, Cell> before, Map<String, Cell> after, boolean withRemoved) {
        after.forEach((key, cell) -> {
            Cell was = before.get(key);
            if (was == null || !was.held().equals(cell.held())) {
                add(
                        Bilingual.of("%s: %s", "%s: %s", within, cell.label()),
                        was == null ? null : was.words(),
                        cell.words());
            }
        });
        before.forEach((key, cell) -> {
            if (withRemoved && !after.containsKey(key)) {
                add(Bilingual.of("%s: %s", "%s: %s", within, cell.label()), cell.words(), null);
            }
        });
    }

    private void add(Bilingual place, @Nullable Bilingual before, @Nullable Bilingual after) {
        changes.add(Change.of(title, place, before, after));
    }

    /** Taking out the row that went furthest, until the orders agree, names the moved rows and not those they passed. */
    static List<String> moved(List<String> before, List<String> after) {
        List<String> old = new ArrayList<>(before);
        List<String> now = new ArrayList<>(after);
        List<String> moved = new ArrayList<>();
        while (!old.equals(now)) {
            String furthest = now.get(0);
            int distance = 0;
            for (int i = 0; i < now.size(); i++) {
                int gone = Math.abs(old.indexOf(now.get(i)) - i);
                if (gone > distance) {
                    distance = gone;
                    furthest = now.get(i);
                }
            }
            moved.add(furthest);
            old.remove(furthest);
            now.remove(furthest);
        }
        return moved;
    }

    private static Map<String, Cell> columns(TypedCells cells) {
        Map<String, Cell> columns = new LinkedHashMap<>();
        for (int i = 0; i < cells.columns().size(); i++) {
            Table.Column column = cells.columns().get(i);
            Bilingual allowed = Bilingual.in(
                    language -> new CellWords(cells.plan(), language).condition(column.name(), column.allowed()));
            columns.put(
                    key(cells, i),
                    new Cell(
                            cells.label(i),
                            column.allowed(),
                            Bilingual.of("allowed values: %s", "dozwolone wartości: %s", allowed)));
        }
        return columns;
    }

    private static Map<String, Cell> cells(TypedCells cells, Table.Row row) {
        Map<String, Cell> all = new LinkedHashMap<>();
        int inputs = row.conditions().size();
        for (int i = 0; i < cells.columns().size(); i++) {
            Object held = i < inputs ? row.conditions().get(i) : row.results().get(i - inputs);
            all.put(key(cells, i), new Cell(cells.label(i), held, cells.words(row, i)));
        }
        all.put("clause", plain(CLAUSE, row.clause()));
        all.put("en", plain(ENGLISH, row.sentence().en()));
        all.put("pl", plain(POLISH, row.sentence().pl()));
        return all;
    }

    private static String key(TypedCells cells, int column) {
        return (cells.isCondition(column) ? "if " : "then ")
                + cells.columns().get(column).name();
    }

    /** With the label of each value that a sentence names in braces. */
    public static Bilingual readable(Plan plan, Bilingual words) {
        return Bilingual.in(language -> PLACE.matcher(words.in(language))
                .replaceAll(place -> Matcher.quoteReplacement("{" + place.group(1)
                        + plan.vocabulary().label(place.group(2)).in(language) + "}")));
    }

    private static Cell plain(Bilingual label, String text) {
        return new Cell(label, text, new Bilingual(text, text));
    }

    public static Bilingual whole(TypedCells cells, Table.Row row) {
        return Bilingual.in(language -> cells(cells, row).values().stream()
                .filter(cell -> !cell.words().in(language).isEmpty())
                .map(cell -> cell.label().in(language) + ": " + cell.words().in(language))
                .collect(Collectors.joining("\n")));
    }

    /** A row's number, and the values that tell it from the others, such as its year. */
    public static Bilingual name(TypedCells cells, Table.Row row) {
        Plan plan = cells.plan();
        List<Bilingual> keys = IntStream.range(0, row.conditions().size())
                .filter(i -> isKey(
                        row.conditions().get(i),
                        plan.vocabulary().format(cells.columns().get(i).name())))
                .limit(2)
                .mapToObj(i -> cells.words(row, i))
                .toList();
        Bilingual said = Bilingual.joined(", ", keys.stream());
        return keys.isEmpty() ? number(cells, row) : Bilingual.of("%s (%s)", "%s (%s)", number(cells, row), said);
    }

    private static boolean isKey(Condition cell, Format format) {
        return cell.listed().size() == 1 && format != Format.FLAG;
    }

    private static Bilingual number(TypedCells cells, Table.Row row) {
        return Bilingual.of(
                "Row %s",
                "Wiersz %s",
                cells.table().rows().stream().map(Table.Row::id).toList().indexOf(row.id()) + 1);
    }

    public static Bilingual policy(Table table) {
        if (table.policy().isStandard()) {
            return Bilingual.of(
                    "%s; where none does: %s",
                    "%s; gdy żaden nie pasuje: %s",
                    table.policy().hit().words(),
                    table.policy().defaults().stream().map(Formula::feel).collect(Collectors.joining(", ")));
        }
        return table.collects()
                ? new Bilingual("all that match", "wszystkie pasujące")
                : new Bilingual("exactly one", "dokładnie jeden");
    }

    private static Map<String, Table.Row> byId(Table table) {
        Map<String, Table.Row> rows = new LinkedHashMap<>();
        table.rows().forEach(row -> rows.put(row.id(), row));
        return rows;
    }
}
