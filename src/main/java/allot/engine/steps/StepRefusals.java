package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.engine.decision.TraceStep;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.TableUse;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words why a step ends the decision, naming the step, the person and the values. */
record StepRefusals(Plan plan, StepValues values, StepFacts facts, StepTrace trace) {
    /** The plan's own refusal. */
    Refusal refused(JsonNode traced) {
        TraceStep step = new TraceStep(traced);
        Bilingual who = step.participant()
                .map(id -> Bilingual.of(" Participant: %s.", " Uczestnik: %s.", id))
                .orElse(new Bilingual("", ""));
        return new Refusal(
                Refusal.Reason.INVALID,
                StepRun.REFUSED,
                Bilingual.in(language -> step.sentence(new Wording(plan, language)) + who.in(language)),
                step.clause(),
                List.of());
    }

    Refusal undecidable(Step step, Bilingual why) {
        List<Slot> used = step.uses()
                .filter(use -> use.carried() < 0 && use.over().isEmpty() && step.list() == null)
                .map(use -> values.chain.slots().get(use.value().slot()))
                .distinct()
                .toList();
        Bilingual given = Bilingual.in(language -> used.stream()
                .map(slot -> " " + slot.term().label().in(language) + ": "
                        + new Wording(plan, language).value(slot.key(), trace.value(slot)) + ".")
                .collect(Collectors.joining()));
        return new Refusal(
                Refusal.Reason.INVALID,
                "undecidable",
                Bilingual.of(
                        "The rules cannot decide this case. %s: %s.%s",
                        "Reguły nie rozstrzygają tej sprawy. %s: %s.%s", named(step), why, given));
    }

    /** A step that must have a value has none, which some optional fact must be the cause of. */
    Refusal notGiven(Step step) {
        Bilingual named = named(step);
        String clause = new TraceStep(trace.one(step)).clause();
        Map<String, Slot> missing = new LinkedHashMap<>();
        absent(step, missing, new HashSet<>());
        if (missing.isEmpty()) {
            return undecidable(
                    step, new Bilingual("it must have a value, and has none", "musi mieć wartość, a jej nie ma"));
        }
        List<Fault> faults = missing.entrySet().stream()
                .map(fact -> new Fault(
                        fact.getKey(),
                        Bilingual.of(
                                "\"%s\" is needed here.",
                                "Potrzebna jest tu wartość „%s”.",
                                fact.getValue().term().label())))
                .toList();
        Bilingual facts = Bilingual.in(language -> missing.values().stream()
                .map(slot -> slot.term().label().in(language))
                .distinct()
                .collect(Collectors.joining(", ")));
        return new Refusal(
                Refusal.Reason.INVALID,
                "fact-needed",
                Bilingual.of(
                        "%s: this cannot be worked out without %s.",
                        "%s: do obliczenia brakuje danych: %s.", named, facts),
                clause,
                faults);
    }

    private void absent(Step step, Map<String, Slot> missing, Set<Integer> followed) {
        int[] position = values.position();
        TableUse table = step.table();
        Stream<FormulaCompiler.Use> uses =
                table == null || values.rows(table).length == 0 ? step.uses() : causes(step, table);
        for (FormulaCompiler.Use use : uses.toList()) {
            Slot slot = values.chain.slots().get(use.value().slot());
            List<Integer> roaming = slot.lists().stream()
                    .filter(list -> use.over().contains(list) || use.carried() == list)
                    .toList();
            slot.lists().stream()
                    .filter(list -> values.size(list) < 0)
                    .map(values.chain.lists()::get)
                    .forEach(list -> missing.put(
                            "/" + list.term().field(), values.chain.slots().get(list.key())));
            for (int offset = 0; offset < values.count(roaming) && !followed.contains(slot.index()); offset++) {
                values.standAt(position);
                values.standAt(roaming, offset);
                if (values.has(slot) && values.known(slot) == null && followed.add(slot.index())) {
                    Step source = values.step(slot.index());
                    if (source == null) {
                        missing.put(facts.pointer(slot), slot);
                    } else {
                        absent(source, missing, followed);
                    }
                }
            }
        }
        values.standAt(position);
    }

    /** A cell that says "not given" is there because of its row's conditions. */
    private Stream<FormulaCompiler.Use> causes(Step step, TableUse table) {
        Step.Source cell = step.results().get(values.rows(table)[0]);
        return Operator.NOT_GIVEN.is(cell.formula()) ? table.uses().stream() : cell.uses().stream();
    }

    private Bilingual named(Step step) {
        List<Integer> lists = step.list() == null ? step.slot().lists() : List.of();
        Bilingual items = Bilingual.in(language -> lists.stream()
                .map(values.chain.lists()::get)
                .map(list -> ", "
                        + (list.isParticipants()
                                        ? new Bilingual("participant", "uczestnik")
                                        : values.chain
                                                .slots()
                                                .get(list.key())
                                                .term()
                                                .label())
                                .in(language)
                        + " " + trace.name(list.index()))
                .collect(Collectors.joining()));
        return Bilingual.of("Step \"%s\"%s", "Krok „%s”%s", step.slot().term().label(), items);
    }
}
