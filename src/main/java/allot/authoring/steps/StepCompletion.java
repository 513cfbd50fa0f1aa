package allot.authoring.steps;

import allot.base.Refusal;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.formula.steps.StepFormulaWords;
import allot.plan.own.Gives;
import allot.plan.own.KindNames;
import allot.plan.own.ListFormula;
import allot.plan.own.StepsFile;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.StepChain;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills in the type and the lists of a step that left them to its formula, and respells the formula as it was read. */
record StepCompletion(Outline outline, EntryText step) {

    void complete(boolean findType, boolean findLists) {
        Plan plan = Plan.of(outline.revision());
        StepChain chain = Objects.requireNonNull(plan.own()).chain(step.kinds().get(0));
        FormulaInsight insight = new FormulaInsight(chain);
        List<Formula> formulas = step.table()
                .map(id -> formulasOf(plan.table(id)))
                .orElseGet(() -> read(step.get(EntryPart.FORMULA), chain.names()).stream()
                        .toList());
        if (findLists) {
            Stream<Integer> ofPeople = chain.lists().stream()
                    .filter(list -> list.isParticipants() && isForEachPerson())
                    .map(ItemList::index);
            step.set(
                    EntryPart.FOR_EACH,
                    Stream.concat(ofPeople, formulas.stream().flatMap(insight::lists))
                            .distinct()
                            .sorted()
                            .map(chain.lists()::get)
                            .map(list -> list.isParticipants()
                                    ? Keyword.PARTICIPANTS.en()
                                    : list.term().label().in(outline.language()))
                            .collect(Collectors.joining("; ")));
        }
        if (!findType || step.table().isPresent()) {
            return;
        }
        formulas.stream()
                .flatMap(formula -> insight.format(formula).stream())
                .forEach(format -> step.set(
                        EntryPart.TYPE, (format == Format.NUMBER && givesUnits() ? Format.COUNT : format).key()));
        if (formulas.isEmpty() && ListFormula.looksLikeOne(step.get(EntryPart.FORMULA))) {
            step.set(EntryPart.TYPE, "list");
            step.set(EntryPart.FOR_EACH, "");
        }
    }

    private boolean isForEachPerson() {
        return gives().anyMatch(Set.of(Gives.AWARD, Gives.OUTCOME, Gives.POOL)::contains);
    }

    private boolean givesUnits() {
        return gives().anyMatch(gives -> gives.sort() == ValueType.Sort.COUNT);
    }

    private Stream<Gives> gives() {
        return StepsFile.items(step.get(EntryPart.GIVES)).stream().flatMap(gives -> Gives.of(gives).stream());
    }

    private static List<Formula> formulasOf(Table table) {
        List<Formula> all = new ArrayList<>();
        table.inputs().forEach(column -> all.add(new Formula.Name(column.name())));
        for (Table.Row row : table.rows()) {
            all.addAll(row.results());
            row.conditions().forEach(condition -> condition.bounds().forEach(all::add));
        }
        return all;
    }

    /** Where it names anything: a choice may stand bare, and is then no formula, however much it looks like one. */
    void respell() {
        KindNames names = outline.glossary().of(step.kinds().get(0));
        read(step.get(EntryPart.FORMULA), names)
                .filter(formula -> formula.names().findAny().isPresent())
                .ifPresent(formula -> {
                    String words = new StepFormulaWords(names, outline.language()).of(formula);
                    if (read(words, names).equals(Optional.of(formula))) {
                        step.set(EntryPart.FORMULA, words);
                    }
                });
    }

    private Optional<Formula> read(String typed, KindNames names) {
        try {
            return step.makesList() ? Optional.empty() : Optional.of(StepFormulaReader.read(typed, names));
        } catch (Refusal reportedWithItsStep) {
            return Optional.empty();
        }
    }
}
