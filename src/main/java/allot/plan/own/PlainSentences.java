package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.StepFormulaWords;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences that Allot makes of a kind's formulas and rows, with a place for each value. */
record PlainSentences(StepsFile file, StepChain chain) {
    private static final Bilingual NOTHING = new Bilingual("", "");

    /** For one value of a step with a formula or a list. */
    Bilingual ofValue(Step step, List<Slot> used) {
        return Bilingual.of("%s%s.", "%s%s.", value(step.slot()), from(step, used));
    }

    /** For its values for all the items of a list. */
    Bilingual ofValues(Step step, List<Slot> used) {
        return Bilingual.of("%s%s", "%s%s", forEach(step.slot(), step.list() == null), ofValue(step, used));
    }

    /** For all the rows that applied. */
    Bilingual ofTable(Step first, TableUse use, List<Slot> asked) {
        boolean ofInnerList = use.lists().size() == 2;
        return Bilingual.of(
                "%s%s, by the table \"%s\"%s%s.",
                "%s%s, według tabeli „%s”%s%s.",
                forEach(first.slot(), ofInnerList),
                listed(use.slots(), each -> NOTHING),
                safe(file.translated(first.entry().tableTitle().orElse(""))),
                ofInnerList ? " ({" + Telling.BY_CLAUSE + "})" : "",
                with(asked));
    }

    Bilingual ofRow(TableUse use, List<Step> steps, int index) {
        Table.Row row = use.table().rows().get(index);
        Map<Slot, Condition> asked = new LinkedHashMap<>();
        for (int i = 0; i < row.conditions().size(); i++) {
            Condition condition = row.conditions().get(i);
            chain.slot(use.table().inputs().get(i).name())
                    .filter(slot -> !condition.isAny())
                    .ifPresent(slot -> asked.put(slot, condition));
        }
        Bilingual since = listed(List.copyOf(asked.keySet()), slot -> {
            Condition condition = Objects.requireNonNull(asked.get(slot));
            boolean says = !condition.negated()
                    && condition.ranges().stream()
                            .allMatch(range -> range.single()
                                    .filter(only -> only.names().findAny().isEmpty())
                                    .isPresent());
            return says
                    ? NOTHING
                    : bracketed(Bilingual.in(language ->
                            safe(new StepFormulaWords(chain.names(), language).condition(slot.key(), condition))));
        });
        Bilingual then = listed(use.slots(), slot -> {
            Formula cell =
                    steps.get(use.slots().indexOf(slot)).results().get(index).formula();
            return cell.names().findAny().isEmpty() && !Operator.STRAIGHT_LINE.is(cell)
                    ? NOTHING
                    : bracketed(words(cell));
        });
        List<Slot> others = inputs(
                        Stream.concat(
                                use.uses().stream()
                                        .filter(each -> row.conditions().stream()
                                                .flatMap(Condition::names)
                                                .anyMatch(chain.slots()
                                                        .get(each.value().slot())
                                                        .key()::equals)),
                                steps.stream().flatMap(step -> step.results().get(index).uses().stream())),
                        use.lists())
                .stream()
                .filter(slot -> !asked.containsKey(slot) && !use.slots().contains(slot))
                .toList();
        return Bilingual.of(
                "%s%s%s.",
                "%s%s%s.", asked.isEmpty() ? "" : Bilingual.of("%s, so ", "%s, więc ", since), then, with(others));
    }

    /** The values that have one value for the step's own items, and are read for those. */
    List<Slot> inputs(Stream<FormulaCompiler.Use> uses, List<Integer> lists) {
        return uses.filter(use -> use.carried() < 0
                        && lists.containsAll(use.value().lists())
                        && Collections.disjoint(use.over(), use.value().lists()))
                .map(use -> chain.slots().get(use.value().slot()))
                .distinct()
                .toList();
    }

    private Bilingual from(Step step, List<Slot> used) {
        Formula formula = step.list() != null || step.results().isEmpty()
                ? null
                : step.results().get(0).formula();
        return formula == null || formula.names().findAny().isEmpty()
                ? NOTHING
                : Bilingual.of(", from %s%s", ", ze wzoru %s%s", words(formula), with(used));
    }

    private Bilingual with(List<Slot> used) {
        return used.isEmpty() ? NOTHING : Bilingual.of(", with %s", ", gdzie %s", listed(used, each -> NOTHING));
    }

    private Bilingual forEach(Slot slot, boolean ofInnerList) {
        return ofInnerList
                ? Bilingual.of(
                        "For each of \"%s\", ",
                        "Dla każdej pozycji listy „%s”: ",
                        safe(chain.lists()
                                .get(slot.lists().get(slot.lists().size() - 1))
                                .term()
                                .label()))
                : NOTHING;
    }

    private Bilingual listed(List<Slot> slots, Function<Slot, Bilingual> note) {
        return Bilingual.in(language -> slots.stream()
                .map(slot -> value(slot).in(language) + note.apply(slot).in(language))
                .collect(Collectors.joining("; ")));
    }

    private static Bilingual value(Slot slot) {
        return Bilingual.of("%s: {%s}", "%s: {%s}", safe(slot.term().label()), slot.key());
    }

    private Bilingual words(Formula formula) {
        return Bilingual.in(language -> safe(new StepFormulaWords(chain.names(), language).of(formula)));
    }

    private static Bilingual bracketed(Bilingual words) {
        return Bilingual.of(" (%s)", " (%s)", words);
    }

    private static Bilingual safe(Bilingual words) {
        return Bilingual.in(language -> safe(words.in(language)));
    }

    /** A brace in the lawyer's own words must not be taken for a place. */
    static String safe(String words) {
        return words.replace("{", "{\u2060");
    }
}
