package allot.plan.own.chain;

import allot.base.Spelling;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Operator;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.steps.Compiled;
import allot.plan.formula.steps.CompiledCondition;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.StepCells;
import allot.plan.own.KindNames;
import allot.plan.own.Place;
import allot.plan.table.HitPolicy;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compiles what a step takes its value from: its formula, or the conditions and cells of its table. */
record SourceCompiler(
        SlotTable symbols, KindNames names, Map<String, Table> tables, List<TableUse> uses, PlanFaults faults) {
    private static final Compiled UNREADABLE = new Compiled(ValueType.NOT_GIVEN, frame -> null);

    /** {@code prepare} readies the compiler, and says which values are known to be given. */
    Step.Source source(
            Place place,
            Supplier<Formula> reading,
            List<Integer> lists,
            Sort sort,
            Function<FormulaCompiler, Set<String>> prepare) {
        FormulaCompiler compiler = new FormulaCompiler(symbols, names, lists);
        return faults.at(place, () -> {
                    Formula formula = reading.get();
                    Set<String> given = prepare.apply(compiler);
                    return new Step.Source(
                            formula, compiler.compile(formula, sort, given), List.copyOf(compiler.uses()));
                })
                .orElseGet(() -> new Step.Source(Operator.NOT_GIVEN.of(), UNREADABLE, List.of()));
    }

    Optional<TableUse> table(String id, String title, Slot slot, Place place) {
        Table table = tables.get(id);
        if (table == null || table.outputAt(slot.key()) < 0) {
            faults.add(
                    place,
                    table == null
                            ? "There is no sheet \"%s\" with a table."
                            : "The table \"%s\" has no column \"%s\" to give this step its value.",
                    table == null
                            ? "Nie ma arkusza „%s” z tabelą."
                            : "Tabela „%s” nie ma kolumny „%s”, która dałaby wartość tego kroku.",
                    Spelling.shortened(title),
                    slot.term().label());
            return Optional.empty();
        }
        TableUse use = uses.stream()
                .filter(each -> each.table().id().equals(id) && each.lists().equals(slot.lists()))
                .findFirst()
                .orElseGet(() -> conditions(table, slot.lists()));
        use.slots().add(slot);
        return Optional.of(use);
    }

    private TableUse conditions(Table table, List<Integer> lists) {
        FormulaCompiler compiler = new FormulaCompiler(symbols, names, lists);
        List<Integer> usable = IntStream.range(0, table.inputs().size())
                .boxed()
                .filter(column -> faults.at(
                                new Place(
                                        table.id(),
                                        Place.HEADER,
                                        table.inputs().get(column).name()),
                                () -> compiler.compile(
                                        new Name(table.inputs().get(column).name()), Sort.UNKNOWN, Set.of()))
                        .isPresent())
                .toList();
        List<List<CompiledCondition>> conditions = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            conditions.add(usable.stream()
                    .flatMap(column -> {
                        String key = table.inputs().get(column).name();
                        return faults
                                .at(
                                        new Place(table.id(), conditions.size(), key),
                                        () -> new CompiledCondition(
                                                compiler,
                                                key,
                                                readable(key, row.conditions().get(column)),
                                                table.policy().isStandard()))
                                .stream();
                    })
                    .toList());
        }
        TableUse use = new TableUse(
                uses.size(),
                table,
                lists,
                conditions,
                compiler.uses().stream().distinct().toList(),
                new ArrayList<>(),
                table.rows().stream()
                        .flatMap(row -> row.conditions().stream())
                        .mapToInt(cell ->
                                1 + cell.bounds().mapToInt(Formula::size).sum())
                        .sum());
        uses.add(use);
        return use;
    }

    List<Step.Source> cells(TableUse use, Slot slot) {
        Table table = use.table();
        int column = table.outputAt(slot.key());
        Sort sort = table.policy().hit() == HitPolicy.Hit.COUNT
                ? Sort.UNKNOWN
                : slot.type().sort();
        List<Step.Source> results = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            Formula cell = row.results().get(column);
            results.add(source(
                    new Place(table.id(), results.size(), slot.key()),
                    () -> readable(slot.key(), cell),
                    slot.lists(),
                    sort,
                    compiler -> inRow(compiler, table, row, cell)));
        }
        if (table.policy().isStandard()) {
            results.add(source(
                    new Place(table.id(), Place.HEADER, slot.key()),
                    () -> table.policy().defaults().get(column),
                    slot.lists(),
                    sort,
                    compiler -> Set.of()));
        }
        return results;
    }

    /** A cell that was kept as typed is read once more, to be refused with the reason. */
    private Formula readable(String key, Formula cell) {
        StepCells.unread(cell).ifPresent(new StepCells(names, key)::result);
        return cell;
    }

    private Condition readable(String key, Condition cell) {
        StepCells.unread(cell).ifPresent(new StepCells(names, key)::condition);
        return cell;
    }

    /** Gives a scale the row's one range. Whatever a row's conditions hold of is given. */
    private static Set<String> inRow(FormulaCompiler compiler, Table table, Table.Row row, Formula cell) {
        Set<String> given = new HashSet<>();
        List<Runnable> scales = new ArrayList<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            Condition condition = row.conditions().get(i);
            String key = table.inputs().get(i).name();
            boolean takesNotGiven = condition.negated()
                    ? table.policy().isStandard()
                    : condition.ranges().stream().anyMatch(CompiledCondition::isNotGiven);
            if (!condition.isAny() && !takesNotGiven) {
                given.add(key);
            }
            if (condition.ranges().size() == 1 && !condition.negated()) {
                Range range = condition.ranges().get(0);
                condition
                        .bounds()
                        .filter(Name.class::isInstance)
                        .flatMap(Formula::names)
                        .forEach(given::add);
                Bound from = range.from();
                Bound to = range.to();
                if (from != null && to != null && range.single().isEmpty()) {
                    scales.add(() -> compiler.scale(new Name(key), from.value(), to.value()));
                }
            }
        }
        if (scales.size() == 1 && hasScale(cell)) {
            scales.get(0).run();
        }
        return given;
    }

    private static boolean hasScale(Formula formula) {
        return Operator.STRAIGHT_LINE.is(formula) || formula.parts().stream().anyMatch(SourceCompiler::hasScale);
    }
}
