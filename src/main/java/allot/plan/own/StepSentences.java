package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.Wording;
import allot.plan.formula.ValueType.Sort;
import allot.plan.own.chain.PlanFaults;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each step and row of a kind its tellings: the lawyer's sentence, Allot's own, and the values that they show. */
public final class StepSentences {
    private final StepChain chain;
    private final TypedSentences typed;
    private final PlainSentences sentences;
    private final Set<String> told;

    /**
     * The ways in which one step is told.
     *
     * @param each for one value: by its formula, or by each row of its table and then its default
     * @param together for all of a list's items, or of a standard table's rows, at once
     */
    public record Tellings(List<Telling> each, @Nullable Telling together) {
        Stream<Telling> all() {
            return Stream.concat(each.stream(), Stream.ofNullable(together));
        }
    }

    /** {@code told} has the ids that are taken, since several kinds and steps may consult one table. */
    StepSentences(StepsFile file, StepChain chain, PlanFaults faults, Set<String> told) {
        this.chain = chain;
        this.typed = new TypedSentences(file, chain, faults);
        this.sentences = new PlainSentences(file, chain);
        this.told = told;
    }

    /** By the number of the step's slot. Steps that share a table's row share their tellings. */
    Map<Integer, Tellings> all() {
        Map<Integer, Tellings> all = new HashMap<>();
        for (Step step : chain.steps()) {
            TableUse table = step.table();
            Tellings shared =
                    table == null ? null : all.get(table.slots().get(0).index());
            all.put(
                    step.slot().index(),
                    shared != null ? shared : table == null ? ofFormula(step) : ofTable(step, table));
        }
        return all;
    }

    private Tellings ofFormula(Step step) {
        Slot slot = step.slot();
        Bilingual written = typed.written(step);
        List<Slot> used = sentences.inputs(step.uses(), slot.lists());
        List<Slot> outputs = List.of(slot);
        List<Integer> outer = step.list() != null
                ? List.of()
                : slot.lists().subList(0, Math.min(1, slot.lists().size()));
        List<Slot> fixed =
                used.stream().filter(each -> outer.containsAll(each.lists())).toList();
        Telling together = step.list() == null && slot.lists().size() < 2
                ? null
                : telling(step.rule(), step, outputs, outer, fixed, sentences.ofValues(step, fixed), written);
        Telling one = telling(step.rule(), step, outputs, slot.lists(), used, sentences.ofValue(step, used), written);
        return new Tellings(List.of(one), together);
    }

    private Tellings ofTable(Step first, TableUse use) {
        Table table = use.table();
        List<Step> steps = use.slots().stream()
                .flatMap(slot -> chain.stepOf(slot).stream())
                .toList();
        Step spoken = steps.stream()
                .filter(step -> step.entry().sentence() != null)
                .findFirst()
                .orElse(first);
        Bilingual ofStep = typed.written(spoken);
        List<Telling> rows = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            int index = i;
            Table.Row row = table.rows().get(i);
            List<Slot> used = sentences.inputs(
                    Stream.concat(
                            use.uses().stream(),
                            steps.stream().flatMap(step -> step.results().get(index).uses().stream())),
                    use.lists());
            Bilingual ofRow = row.sentence().en().isBlank()
                            && row.sentence().pl().isBlank()
                    ? null
                    : typed.checked(
                            Bilingual.in(language -> row.sentence().in(language).isBlank()
                                    ? row.sentence().en() + row.sentence().pl()
                                    : row.sentence().in(language)),
                            use.lists(),
                            Place.of(table.id(), i, Headings.SENTENCE));
            Telling telling = telling(
                    table.ruleId(row),
                    spoken,
                    use.slots(),
                    use.lists(),
                    used,
                    sentences.ofRow(use, steps, index),
                    ofRow == null ? ofStep : ofRow);
            rows.add(new Telling(
                    telling.rule(),
                    true,
                    row.clause().isEmpty() ? first.clause() : row.clause(),
                    telling.inputs(),
                    use.slots(),
                    telling.plain(),
                    telling.written(),
                    ofRow == null ? telling.about() : null,
                    telling.ifYes()));
        }
        boolean atOnce = use.lists().size() == 2 || table.policy().isStandard();
        List<Integer> outer = use.lists().subList(0, Math.min(1, use.lists().size()));
        List<Slot> asked = sentences.inputs(use.uses().stream(), outer);
        Bilingual summary = sentences.ofTable(first, use, asked);
        return new Tellings(
                rows, atOnce ? telling(first.rule(), spoken, use.slots(), outer, asked, summary, ofStep) : null);
    }

    /** One trace step is about one item of each of {@code fixed}, and says which before anything else. */
    private Telling telling(
            String rule,
            Step step,
            List<Slot> outputs,
            List<Integer> fixed,
            List<Slot> used,
            Bilingual plain,
            @Nullable Bilingual written) {
        List<Slot> items = fixed.stream()
                .map(chain.lists()::get)
                .filter(list -> !list.isParticipants())
                .map(list -> chain.slots().get(list.key()))
                .toList();
        Stream<Slot> named = Stream.ofNullable(written)
                .flatMap(words -> Wording.places(words).stream())
                .flatMap(key -> chain.slot(key).stream());
        List<Slot> inputs = Stream.of(items.stream(), used.stream(), named)
                .flatMap(each -> each)
                .distinct()
                .filter(slot -> !outputs.contains(slot))
                .toList();
        Bilingual lead = Bilingual.in(language -> items.stream()
                .filter(item -> !used.contains(item))
                .map(item -> PlainSentences.safe(item.term().label().in(language)) + " {" + item.key() + "}. ")
                .collect(Collectors.joining()));
        Telling.Said theirs = written == null ? null : new Telling.Said(freeId(rule), written);
        boolean ifYes = step.slot().type().sort() == Sort.FLAG
                && (step.isCheck()
                        || written == null
                        || !Wording.places(written).contains(step.slot().key()));
        return new Telling(
                rule,
                false,
                step.clause(),
                inputs,
                outputs,
                new Telling.Said(freeId(rule), Bilingual.of("%s%s", "%s%s", lead, plain)),
                theirs,
                step.slot(),
                ifYes);
    }

    private String freeId(String rule) {
        String id = rule;
        for (int copy = 2; !told.add(id); copy++) {
            id = rule + "~" + copy;
        }
        return id;
    }
}
