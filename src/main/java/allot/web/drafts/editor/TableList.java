package allot.web.drafts.editor;

import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryPart;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Bilingual;
import allot.base.Language;
import allot.files.tables.TableOrder;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.formula.NumberReader;
import allot.plan.table.Table;
import allot.web.TableView;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The tables and formulas of a draft that hold what a person is looking for: a number, a word or a clause. */
public record TableList(String find, List<Entry> entries, List<FoundFormula> formulas) {
    private static final Pattern ONE_NUMBER = Pattern.compile("\\D*+\\d[\\d\\h.,]*+\\D*+");

    /** {@code shared} says that the table comes with every plan, as the public holidays do. */
    record Entry(TableView table, List<String> clauses, boolean changed, boolean shared) {}

    /** A step or a movement of an own plan, by its id on the Steps page of that kind. */
    record FoundFormula(String id, String kind, String name, String clause, String formula) {}

    static TableList of(Plan plan, Optional<Plan> inForce, String find, Language language) {
        return new TableList(
                find,
                editable(plan)
                        .map(table -> new Entry(
                                TableView.of(plan, table, language),
                                TableOrder.clauses(plan, table),
                                inForce.filter(old -> !table.equals(old.tables().get(table.id())))
                                        .isPresent(),
                                plan.pathOf(table).startsWith(Revision.COMMON + "/")))
                        .filter(entry -> holds(entry, plan.table(entry.table().id()), find, language))
                        .sorted(Comparator.comparing((Entry entry) -> !entry.changed())
                                .thenComparing(Entry::shared))
                        .toList(),
                find.isBlank() || !StepEdits.canBuild(plan) ? List.of() : formulas(new Outline(plan), find, language));
    }

    private static List<FoundFormula> formulas(Outline outline, String find, Language language) {

        return Stream.of(EntryList.STEPS, EntryList.MOVEMENTS)
                .flatMap(list -> outline.entries(list).stream())
                .filter(entry -> entry.table().isEmpty())
                .map(entry -> new FoundFormula(
                        outline.id(entry),
                        entry.kinds().get(0),
                        name(outline, entry).in(language),
                        entry.get(EntryPart.CLAUSE),
                        entry.formulas()))
                .filter(found ->
                        Stream.of(found.name(), found.clause(), found.formula()).anyMatch(holding(find)))
                .toList();
    }

    private static Bilingual name(Outline outline, EntryText entry) {
        return entry.list() == EntryList.STEPS
                ? outline.own().file().translated(entry.name())
                : new Bilingual("Movement", "Ruch");
    }

    public static List<EditorView.Option> options(Plan plan, Language language) {
        return editable(plan)
                .map(table -> new EditorView.Option(
                        table.id(), plan.vocabulary().title(table.id()).in(language)))
                .toList();
    }

    /** The readings have a page of their own. */
    private static Stream<Table> editable(Plan plan) {
        return TableOrder.of(plan).stream().filter(table -> !table.id().equals(Plan.READINGS));
    }

    /** A number is found however it is written, in a sentence too. */
    private static boolean holds(Entry entry, Table stored, String find, Language language) {

        TableView table = entry.table();
        Stream<String> cells = table.rows().stream()
                .flatMap(row -> Stream.concat(row.conditions().stream(), row.results().stream()))
                .map(TableView.Cell::words);
        return Stream.of(
                        Stream.of(table.title()),
                        table.inputs().stream(),
                        table.outputs().stream(),
                        entry.clauses().stream(),
                        cells,
                        stored.rows().stream()
                                .filter(row -> !numbersIn(find).isEmpty())
                                .map(row -> row.sentence().in(language)))
                .flatMap(words -> words)
                .anyMatch(holding(find));
    }

    private static Predicate<String> holding(String find) {
        String wanted = plain(find.replace("§", ""));
        Set<BigDecimal> numbers = numbersIn(find);
        return words -> plain(words).contains(wanted)
                || (!numbers.isEmpty() && !Collections.disjoint(NumberReader.statedIn(words), numbers));
    }

    private static Set<BigDecimal> numbersIn(String find) {
        return ONE_NUMBER.matcher(find.strip()).matches() ? NumberReader.statedIn(find) : Set.of();
    }

    /** Without accents and separators, so that 21 000 000 finds 21,000,000. */
    private static String plain(String words) {
        return StringUtils.stripAccents(words).toLowerCase(Locale.ROOT).replaceAll("[\\h.,]", "");
    }
}
