package allot.engine.check;

import allot.base.Bilingual;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Keyword;
import allot.plan.formula.Word;
import allot.plan.formula.steps.CompiledCondition;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.ListFormula;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Coverage;
import allot.plan.table.DmnReader;
import allot.plan.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An own plan's table in the terms that {@link Coverage} knows: a value that may be not given gets a column that says
 * whether it is, and a bound that is a formula gets a name.
 */
final class PlainTable {
    static final String GIVEN = "given";
    static final String ABSENT = Keyword.NOT_GIVEN.en();
    static final String OF_PRESENCE = "?";

    private final Plan plan;
    private final StepChain chain;
    private final TableUse use;
    private final Table table;
    private final Map<String, Vocabulary.Name> names;
    private final Set<String> bounds = new HashSet<>();
    private final Table rewritten;

    PlainTable(Plan plan, StepChain chain, TableUse use) {
        this.plan = plan;
        this.chain = chain;
        this.use = use;
        this.table = use.table();
        this.names = new HashMap<>(plan.vocabulary().names());
        this.rewritten = plain();
    }

    Table table() {
        return rewritten;
    }

    /** With words for the new names, and with only the tables that give the bounds. */
    Plan plan() {
        Map<String, Vocabulary.Choice> choices = new HashMap<>(plan.vocabulary().choices());
        choices.putAll(Map.of(
                GIVEN,
                new Vocabulary.Choice(GIVEN, "podano", null),
                ABSENT,
                new Vocabulary.Choice(ABSENT, Keyword.NOT_GIVEN.pl(), null)));
        Vocabulary words = new Vocabulary(
                names,
                choices,
                plan.vocabulary().nouns(),
                plan.vocabulary().tables(),
                plan.vocabulary().currency());
        return new Plan(
                plan.revision(), plan.manifest(), words, plan.kinds(), plan.clauses(), sources(), Map.of(), null);
    }

    private Table plain() {
        List<String> optional = Stream.concat(
                        table.inputs().stream().map(Table.Column::name),
                        table.rows().stream()
                                .flatMap(row -> row.conditions().stream())
                                .flatMap(Condition::names))
                .distinct()
                .filter(key -> chain.slot(key).orElseThrow().type().optional())
                .toList();
        List<Table.Column> columns = new ArrayList<>();
        for (String key : optional) {
            names.put(key + OF_PRESENCE, named(plan.vocabulary().label(key), Format.CHOICE));
            columns.add(new Table.Column(key + OF_PRESENCE, listing(List.of(GIVEN, ABSENT))));
        }
        table.inputs()
                .forEach(column -> columns.add(new Table.Column(
                        column.name(), allowed(chain.slot(column.name()).orElseThrow()))));
        List<Table.Row> rows = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            Table.Row row = table.rows().get(i);
            ways(row, use.conditions().get(i), optional)
                    .forEach(
                            cells -> rows.add(new Table.Row(row.id(), cells, List.of(), row.clause(), row.sentence())));
        }
        return new Table(table.id(), false, columns, List.of(), rows);
    }

    /** A cell such as "not given; a" makes two rows of one, which cannot overlap. */
    private List<List<Condition>> ways(Table.Row row, List<CompiledCondition> compiled, List<String> optional) {
        List<Map<String, Condition>> ways = List.of(Map.of());
        for (int i = 0; i < table.inputs().size(); i++) {
            String key = table.inputs().get(i).name();
            Condition cell = row.conditions().get(i);
            List<Range> ranges = cell.ranges().stream()
                    .filter(range -> !CompiledCondition.isNotGiven(range))
                    .map(range -> new Range(plain(range.from(), key), plain(range.to(), key)))
                    .toList();
            List<Map<String, Condition>> options = new ArrayList<>();
            if (!cell.isAny() && optional.contains(key) && compiled.get(i).takesNotGiven()) {
                options.add(Map.of(key + OF_PRESENCE, listing(List.of(ABSENT))));
            }
            if (cell.isAny() || cell.negated() || !ranges.isEmpty()) {
                Map<String, Condition> given = new HashMap<>(
                        Map.of(key, ranges.isEmpty() ? Condition.ANY : new Condition(ranges, cell.negated())));
                Stream.concat(Stream.of(key).filter(own -> !cell.isAny()), cell.names())
                        .forEach(name -> given.put(name + OF_PRESENCE, listing(List.of(GIVEN))));
                options.add(given);
            }
            ways = ways.stream()
                    .flatMap(way -> options.stream().flatMap(option -> joined(way, option).stream()))
                    .limit(DmnReader.MOST_ROWS)
                    .toList();
        }
        return ways.stream()
                .map(way -> Stream.concat(
                                optional.stream().map(key -> key + OF_PRESENCE),
                                table.inputs().stream().map(Table.Column::name))
                        .map(key -> way.getOrDefault(key, Condition.ANY))
                        .toList())
                .toList();
    }

    private static Optional<Map<String, Condition>> joined(Map<String, Condition> one, Map<String, Condition> other) {
        Map<String, Condition> both = new HashMap<>(one);
        boolean agree = other.entrySet().stream()
                .allMatch(cell -> both.computeIfAbsent(cell.getKey(), key -> cell.getValue())
                        .equals(cell.getValue()));
        return agree ? Optional.of(both) : Optional.empty();
    }

    private @Nullable Bound plain(@Nullable Bound bound, String column) {
        if (bound == null) {
            return null;
        }
        Optional<Formula> literal = literal(bound.value(), column);
        String name = bound.value() instanceof Name plainName
                        && plan.vocabulary()
                                .format(plainName.name())
                                .equals(plan.vocabulary().format(column))
                ? plainName.name()
                : column + ":" + bound.value().feel();
        if (literal.isEmpty()) {
            names.putIfAbsent(
                    name, named(new Bilingual(name, name), plan.vocabulary().format(column)));
            bounds.add(name);
        }
        return new Bound(literal.orElse(new Name(name)), bound.included());
    }

    /** As the shipped plans hold it: a percentage as 12.5, and a choice as its list spells it. */
    private Optional<Formula> literal(Formula formula, String key) {
        Format format = plan.vocabulary().format(key);
        List<String> choices = chain.names().choices(key);
        return LiteralReader.valueOf(formula)
                .map(value -> new Literal(
                        format.typeRef().equals("string")
                                ? Word.of(value.toString()).among(choices).orElse(value.toString())
                                : format == Format.PERCENT ? ((BigDecimal) value).movePointRight(2) : value));
    }

    /** For the bounds that are steps with typed values: the tables that give them, and a table of one row for a constant. */
    private Map<String, Table> sources() {
        Map<String, Table> sources = new LinkedHashMap<>();
        Map<String, List<Step>> steps = chain.steps().stream()
                .filter(step -> bounds.contains(step.slot().key()) && step.list() == null)
                .filter(step -> step.results().stream()
                        .allMatch(result ->
                                LiteralReader.valueOf(result.formula()).isPresent()))
                .collect(Collectors.groupingBy(
                        step -> step.table() == null
                                ? step.rule()
                                : step.table().table().id(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        steps.forEach((id, given) -> sources.put(
                id,
                new Table(
                        id,
                        false,
                        given.get(0).table() == null
                                ? List.of()
                                : given.get(0).table().table().inputs(),
                        given.stream()
                                .map(step -> new Table.Column(step.slot().key(), Condition.ANY))
                                .toList(),
                        IntStream.range(0, given.get(0).results().size())
                                .mapToObj(row -> new Table.Row(
                                        "",
                                        List.of(),
                                        given.stream()
                                                .map(step -> literal(
                                                                step.results()
                                                                        .get(row)
                                                                        .formula(),
                                                                step.slot().key())
                                                        .orElseThrow())
                                                .toList(),
                                        "",
                                        new Bilingual("", "")))
                                .toList())));
        return sources;
    }

    private Condition allowed(Slot slot) {
        ListFormula list = chain.stepOf(slot).map(Step::list).orElse(null);
        List<Formula> items = list == null
                ? List.of()
                : list.parts().stream()
                        .flatMap(part -> literal(part, slot.key()).stream())
                        .toList();
        if (list != null && items.size() == list.parts().size()) {
            return new Condition(
                    list.range()
                            ? List.of(new Range(new Bound(items.get(0), true), new Bound(items.get(1), true)))
                            : items.stream().map(Range::exactly).toList(),
                    false);
        }
        if (slot.term().format() == Format.COUNT) {
            return new Condition(List.of(new Range(new Bound(new Literal(BigDecimal.ZERO), true), null)), false);
        }
        return listing(slot.type().choices());
    }

    private static Condition listing(List<String> values) {
        return new Condition(
                values.stream().map(value -> Range.exactly(new Literal(value))).toList(), false);
    }

    private static Vocabulary.Name named(Bilingual label, Format format) {
        return new Vocabulary.Name(label.en(), label.pl(), format, null, null);
    }
}
