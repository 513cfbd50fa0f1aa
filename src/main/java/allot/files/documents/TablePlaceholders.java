package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.files.documents.Placeholder.Level;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one table, so that a paper quotes a price or a time limit from where the rules read it. The cells are
 * those of the decision's own revision, and are written out, never worked out.
 *
 * @param entry where a table lists things, such as deadlines, the one that is meant
 */
record TablePlaceholders(Plan plan, Table table, @Nullable String entry) {
    private static final Set<Format> KEYS = Set.of(Format.CHOICE, Format.TEXT, Format.FLAG, Format.YEAR);

    static Stream<Placeholder> of(Plan plan) {
        return plan.tables().values().stream()
                .filter(table -> plan.pathOf(table).startsWith(plan.id() + "/tables/"))
                .filter(table -> plan.own() != null || statesTerms(table, plan.vocabulary()))
                .flatMap(table -> listsEntries(plan, table)
                        ? table.rows().stream()
                                .map(TablePlaceholders::entryOf)
                                .distinct()
                                .map(entry -> new TablePlaceholders(plan, table, entry))
                        : Stream.of(new TablePlaceholders(plan, table, null)))
                .flatMap(TablePlaceholders::columns);
    }

    /** It gives a figure or a day, and reads none. */
    private static boolean statesTerms(Table table, Vocabulary words) {
        return table.variables().stream().map(words::format).allMatch(KEYS::contains)
                && !table.outputs().stream().allMatch(column -> KEYS.contains(words.format(column.name())));
    }

    private static boolean listsEntries(Plan plan, Table table) {
        return plan.own() == null
                && table.collects()
                && plan.vocabulary().format(table.outputs().get(0).name()) == Format.CHOICE;
    }

    private static String entryOf(Table.Row row) {
        Formula first = row.results().get(0);
        return first instanceof Formula.Literal literal ? literal.value().toString() : first.feel();
    }

    private Stream<Placeholder> columns() {
        Stream<Table.Column> asked = table.inputs().stream()
                .filter(column -> entry == null
                        && !Set.of(Decision.TEXT, Decision.PERIOD).contains(column.name())
                        && !plan.openPoints().containsKey(column.name()));
        return Stream.concat(
                asked.map(column -> column(column.name(), false)),
                table.outputs().stream().skip(entry == null ? 0 : 1).map(column -> column(column.name(), true)));
    }

    private Placeholder column(String name, boolean result) {
        Vocabulary words = plan.vocabulary();
        Bilingual label = Bilingual.in(language -> words.title(table.id()).in(language)
                + (entry == null ? "" : " (" + words.choice(entry).in(language) + ")")
                + ": " + words.label(name).in(language));
        // Only a bare value can be put into words or given its unit. Any other cell is text.
        boolean bare = result
                && plan.own() == null
                && table.resultsFor(name).stream().allMatch(Formula.Literal.class::isInstance);
        return new Placeholder(label, Level.CASE, plan, bare ? name : "", scope -> {
                    List<JsonNode> cells = asDecided(scope).stream()
                            .flatMap(then -> then.rows(scope).map(row -> then.cell(row, name, result, bare, scope)))
                            .toList();
                    return scope.byRow() ? cells.stream() : cells.stream().distinct();
                })
                .withAliases(table.id() + " " + Objects.toString(entry, "") + " " + name)
                .withClauses(scope -> asDecided(scope).stream()
                        .flatMap(then -> then.rows(scope))
                        .map(Table.Row::clause));
    }

    private Optional<TablePlaceholders> asDecided(PaperScope scope) {
        return Optional.ofNullable(scope.plan().tables().get(table.id()))
                .map(then -> new TablePlaceholders(scope.plan(), then, entry));
    }

    private JsonNode cell(Table.Row row, String name, boolean result, boolean bare, PaperScope scope) {
        int column = result ? table.outputAt(name) : table.inputAt(name);
        CellWords words = new CellWords(plan, scope.language());
        if (column < 0) {
            return TextNode.valueOf("");
        }
        if (!result) {
            return TextNode.valueOf(words.condition(name, row.conditions().get(column)));
        }
        Formula cell = row.results().get(column);
        return bare && cell instanceof Formula.Literal literal
                ? whole(literal.value(), name)
                : TextNode.valueOf(words.formula(name, cell));
    }

    /** A count takes its noun only as an integer. */
    private JsonNode whole(Object value, String name) {
        return Json.value(
                value instanceof BigDecimal number
                                && plan.vocabulary().format(name).isWhole()
                                && number.stripTrailingZeros().scale() <= 0
                        ? (Object) number.longValue()
                        : value);
    }

    /** Without those for another text, period, reading or pool, and those that give nothing. */
    private Stream<Table.Row> rows(PaperScope scope) {
        List<List<String>> known =
                table.inputs().stream().map(column -> known(column, scope)).toList();
        return table.rows().stream()
                .filter(row -> entry == null || entry.equals(entryOf(row)))
                .filter(row -> !givesNothing(row, scope))
                .filter(row -> IntStream.range(0, known.size())
                        .allMatch(at -> known.get(at).isEmpty()
                                || known.get(at).stream()
                                        .anyMatch(value ->
                                                mayHold(row.conditions().get(at), value))));
    }

    private boolean givesNothing(Table.Row row, PaperScope scope) {
        CellWords words = new CellWords(plan, scope.language());
        return IntStream.range(0, row.results().size())
                .mapToObj(at -> words.formula(
                        table.outputs().get(at).name(), row.results().get(at)))
                .allMatch(Keyword.NOT_GIVEN.in(scope.language())::equals);
    }

    /** The values that the column has in this place of the paper; none where the paper cannot know. */
    private List<String> known(Table.Column column, PaperScope scope) {
        String name = column.name();
        List<String> period = scope.decision().period().stream().toList();
        if (name.equals(Decision.TEXT)) {
            return List.of(scope.decision().text());
        }
        if (plan.openPoints().containsKey(name)) {
            return List.of(scope.source().book().reading(name));
        }
        if (name.equals(Decision.PERIOD)
                || (plan.own() == null && plan.vocabulary().format(name) == Format.YEAR)) {
            return period;
        }
        return scope.awards().stream()
                .map(Award::pool)
                .distinct()
                .filter(column.allowed().listed()::contains)
                .toList();
    }

    private static boolean mayHold(Condition cell, String value) {
        if (cell.bounds().allMatch(bound -> isLiteral(bound, String.class))) {
            return cell.holds(value, Map.of());
        }
        return !NumberUtils.isParsable(value)
                || !cell.bounds().allMatch(bound -> isLiteral(bound, BigDecimal.class))
                || cell.holds(new BigDecimal(value), Map.of());
    }

    private static boolean isLiteral(Formula bound, Class<?> type) {
        return bound instanceof Formula.Literal literal && type.isInstance(literal.value());
    }
}
