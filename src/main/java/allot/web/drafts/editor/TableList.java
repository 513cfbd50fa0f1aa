package allot.web.drafts.editor;

import allot.base.Language;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.table.Table;
import allot.web.TableView;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The tables of a draft that hold what a person is looking for: a number, a word or a clause. */
public record TableList(String find, List<Entry> entries) {
    /** {@code shared} says that the table comes with every plan, as the public holidays do. */
    record Entry(TableView table, List<String> clauses, boolean changed, boolean shared) {}

    static TableList of(Plan plan, Optional<Plan> inForce, String find, Language language) {
        return new TableList(
                find,
                editable(plan)
                        .map(table -> new Entry(
                                TableView.of(plan, table, language),
                                table.rows().stream()
                                        .map(Table.Row::clause)
                                        .filter(clause -> !clause.isEmpty())
                                        .distinct()
                                        .toList(),
                                inForce.filter(old -> !table.equals(old.tables().get(table.id())))
                                        .isPresent(),
                                plan.pathOf(table).startsWith(Revision.COMMON + "/")))
                        .filter(entry -> holds(entry, plain(find)))
                        .sorted(Comparator.comparing((Entry entry) -> !entry.changed())
                                .thenComparing(Entry::shared))
                        .toList());
    }

    public static List<EditorView.Option> options(Plan plan, Language language) {
        return editable(plan)
                .map(table -> new EditorView.Option(
                        table.id(), plan.vocabulary().title(table.id()).in(language)))
                .toList();
    }

    /** The readings have a page of their own. */
    private static Stream<Table> editable(Plan plan) {
        return plan.tables().values().stream().filter(table -> !table.id().equals(Plan.READINGS));
    }

    private static boolean holds(Entry entry, String wanted) {
        TableView table = entry.table();
        Stream<String> cells = table.rows().stream()
                .flatMap(row -> Stream.concat(row.conditions().stream(), row.results().stream()))
                .map(TableView.Cell::words);
        return Stream.of(
                        Stream.of(table.title()),
                        table.inputs().stream(),
                        table.outputs().stream(),
                        entry.clauses().stream(),
                        cells)
                .flatMap(words -> words)
                .anyMatch(words -> plain(words).contains(wanted));
    }

    /** Without accents and separators, so that 21 000 000 finds 21,000,000. */
    private static String plain(String words) {
        return StringUtils.stripAccents(words).toLowerCase(Locale.ROOT).replaceAll("[\\h.,]", "");
    }
}
