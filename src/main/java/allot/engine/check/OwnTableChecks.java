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
import allot.plan.formula.Operator;
import allot.plan.formula.Word;
import allot.plan.formula.steps.CompiledCondition;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.Gives;
import allot.plan.own.ListFormula;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Coverage;
import allot.plan.table.DmnReader;
import allot.plan.table.HitPolicy;
import allot.plan.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gaps and overlaps of an own plan's table. It rewrites the table in the terms that {@link Coverage} knows: a
 * value that may be not given gets a column that says whether it is, and a bound that is a formula gets a name.
 */
final class OwnTableChecks {
    private static final String GIVEN = "given";
    private static final String ABSENT = Keyword.NOT_GIVEN.en();
    private static final String OF_PRESENCE = "?";

    private final Plan plan;
    private final StepChain chain;
    private final TableUse use;
    private final Table table;
    private final Map<String, Vocabulary.Name> names;
    private final Set<String> bounds = new HashSet<>();

    OwnTableChecks(Plan plan, StepChain chain, TableUse use) {
        this.plan = plan;
        this.chain = chain;
        this.use = use;
        this.table = use.table();
        this.names = new HashMap<>(plan.vocabulary().names());
    }

    /** A standard table's hit policy settles a gap, and all but UNIQUE settle an overlap. */
    List<PlanFinding> findings() {
        if (table.policy().hit() != HitPolicy.Hit.UNIQUE) {
            return List.of();
        }
        Table plain = plain();
        Map<String, Table> sources = sources();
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
        Plan rewritten = new Plan(
                plan.revision(), plan.manifest(), words, plan.kinds(), plan.clauses(), sources, Map.of(), null);
        Coverage coverage = Coverage.of(plain, rewritten);
        List<PlanFinding> findings = new ArrayList<>();
        for (Coverage.Flaw flaw : coverage.flaws()) {
            if (!flaw.isGap() || !(table.policy().isStandard() || (coverage.isComplete() && contradictsItself(flaw)))) {
                findings.add(finding(
                        flaw,
                        plain,
                        rewritten,
                        sources.values().stream()
                                                .filter(source ->
                                                        !source.inputs().isEmpty())
                                                .count()
                                        < 2
                                && canHappen(flaw, plain)));
            }
        }
        if (!coverage.analysed()) {
            findings.add(TableChecks.notAnalysed(table));
        }
        return findings;
    }

    private PlanFinding finding(Coverage.Flaw flaw, Table plain, Plan rewritten, boolean certain) {
        List<String> ids = table.rows().stream().map(Table.Row::id).toList();
        Bilingual what = flaw.isGap()
                ? Bilingual.of(
                        "No row covers this case. %s. Add a row for it, or widen one.",
                        "Żaden wiersz nie obejmuje tego przypadku. %s. Dodaj dla niego wiersz albo rozszerz któryś.",
                        TableChecks.where(plain, rewritten, flaw))
                : Bilingual.of(
                        "Rows %s all cover this case. %s. Narrow them, so that one does.",
                        "Wiersze %s obejmują ten sam przypadek. %s. Zawęź je tak, by obejmował go jeden.",
                        flaw.rows().stream()
                                .map(id -> String.valueOf(ids.indexOf(id) + 1))
                                .collect(Collectors.joining(", ")),
                        TableChecks.where(plain, rewritten, flaw));
        Bilingual doubt = certain
                ? new Bilingual("", "")
                : new Bilingual(
                        " The earlier steps may rule it out. If it does come, it will be refused.",
                        " Wcześniejsze kroki mogą go wykluczać. Jeśli jednak wystąpi, skończy się odmową.");
        return new PlanFinding(
                flaw.isGap() ? "gap" : "overlap",
                table.id(),
                Bilingual.of("%s: %s%s", "%s: %s%s", plan.vocabulary().title(table.id()), what, doubt),
                certain);
    }

    /** Whether it takes a value not to be given, although the formulas make it so wherever the other columns are as it has them. */
    private boolean contradictsItself(Coverage.Flaw gap) {
        Map<String, List<Object>> listed = new HashMap<>();
        gap.where()
                .forEach(
                        stretch -> listed.put(stretch.column(), stretch.values().listed()));
        Presence presence = new Presence(chain);

        listed.forEach((column, values) -> {
            if (column.endsWith(OF_PRESENCE) && values.equals(List.of(ABSENT))) {
                presence.assumeAbsent(column.replace(OF_PRESENCE, ""));
            } else if (column.endsWith(OF_PRESENCE) && values.equals(List.of(GIVEN))) {
                presence.assumeGiven(column.replace(OF_PRESENCE, ""));
            } else if (values.size() == 1
                    && values.get(0) instanceof Boolean yes
                    && listed.getOrDefault(column + OF_PRESENCE, List.of(GIVEN)).equals(List.of(GIVEN))) {
                presence.assume(column, yes);
            }
        });
        return presence.isContradictory();
    }

    /** Not where it takes two computed values at once, a value that a refusal looks at, or one beyond its natural end. */
    private boolean canHappen(Coverage.Flaw flaw, Table plain) {
        List<Coverage.Stretch> telling = flaw.where().stream()
                .filter(stretch -> TableChecks.matters(plain, stretch))
                .filter(stretch -> !stretch.values().listed().equals(List.of(GIVEN)))
                .toList();
        int computed = 0;
        for (Coverage.Stretch stretch : telling) {
            Slot slot = chain.slot(stretch.column().replace(OF_PRESENCE, "")).orElseThrow();
            boolean beyond = stretch.column().endsWith(OF_PRESENCE)
                    || stretch.values().ranges().stream().anyMatch(range -> isBeyondAnEnd(range, slot));
            boolean ofStep = chain.stepOf(slot).isPresent();
            computed += ofStep ? 1 : 0;
            if ((ofStep && beyond)
                    || (Set.of(Format.CHOICE, Format.FLAG).contains(slot.term().format())
                            && refusals().anyMatch(step -> testsValueOf(step, slot)))
                    || (isGuarded(slot)
                            && (beyond
                                    || stretch.values().ranges().stream()
                                            .anyMatch(range -> range.from() == null || range.to() == null)))) {
                return false;
            }
        }
        return computed < 2;
    }

    /** Below nought or one, as a rank never is, or above 100%. */
    private static boolean isBeyondAnEnd(Range range, Slot slot) {
        Function<@Nullable Bound, Optional<BigDecimal>> number = bound -> Optional.ofNullable(bound)
                .flatMap(end -> LiteralReader.valueOf(end.value()))
                .filter(BigDecimal.class::isInstance)
                .map(BigDecimal.class::cast);
        boolean low = number.apply(range.to())
                        .filter(to -> to.signum() == 0
                                || (to.compareTo(BigDecimal.ONE) == 0
                                        && slot.term().format().isWhole()))
                        .isPresent()
                && !Objects.requireNonNull(range.to()).included();
        return low
                || (range.to() == null
                        && slot.term().format() == Format.PERCENT
                        && number.apply(range.from())
                                .filter(from -> from.intValue() == 100)
                                .isPresent());
    }

    private Stream<Step> refusals() {
        return chain.steps().stream()
                .takeWhile(step -> step.slot().index() != use.slots().get(0).index())
                .filter(step -> step.gives().contains(Gives.REFUSAL));
    }

    private boolean isGuarded(Slot slot) {
        return refusals().flatMap(Step::uses).anyMatch(each -> each.value().slot() == slot.index());
    }

    /** Rather than only whether it is given. */
    private static boolean testsValueOf(Step step, Slot slot) {
        return step.table() == null
                ? step.results().stream().anyMatch(result -> testsValueOf(result.formula(), slot))
                : step.uses().anyMatch(each -> each.value().slot() == slot.index());
    }

    private static boolean testsValueOf(Formula formula, Slot slot) {
        return formula.equals(new Name(slot.key()))
                || (!Operator.IS_GIVEN.is(formula)
                        && !Operator.IS_NOT_GIVEN.is(formula)
                        && formula.parts().stream().anyMatch(part -> testsValueOf(part, slot)));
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
