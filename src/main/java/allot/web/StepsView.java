package allot.web;

import allot.base.Language;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.formula.steps.StepFormulaWords;
import allot.plan.own.Gives;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepsFile;
import allot.plan.own.Telling;
import allot.plan.own.Term;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The facts and steps of an own plan, kind by kind, for the template {@code parts/steps}.
 *
 * @param tables the address of a table, but for its id
 */
public record StepsView(List<Section> kinds, String tables) {
    public record Section(String title, List<Line> facts, List<Line> steps) {}

    /**
     * A fact or a step.
     *
     * @param words a fact's choices, or a step's formula
     * @param note a fact's meaning, or a step's sentence
     * @param table the id of the table that a step consults, or empty
     * @param marks that it is optional, or what it gives
     */
    public record Line(
            String name,
            String field,
            String forEach,
            String type,
            String words,
            String note,
            String table,
            List<String> marks,
            List<String> clauses) {}

    /** Empty for a plan with DRL. */
    public static StepsView of(Plan plan, String tables, Language language) {
        OwnPlan own = plan.own();
        return new StepsView(
                own == null
                        ? List.of()
                        : own.chains().values().stream()
                                .map(chain -> new Section(
                                        plan.vocabulary().choice(chain.kind()).in(language),
                                        chain.slots().stream()
                                                .filter(slot -> slot.isFact()
                                                        && !slot.key().equals(Glossary.ID))
                                                .map(slot -> fact(own.file(), chain, slot, language))
                                                .toList(),
                                        chain.steps().stream()
                                                .map(step -> step(plan, own, chain, step, language))
                                                .toList()))
                                .toList(),
                tables);
    }

    private static Line fact(StepsFile file, StepChain chain, Slot slot, Language language) {
        String meaning = slot.term().origin() == Term.Origin.FACT
                ? file.allFacts().get(slot.term().entry()).meaning()
                : null;
        return new Line(
                slot.term().label().in(language),
                slot.term().field(),
                forEach(chain, slot, language),
                type(slot.term().format().key(), language),
                slot.type().choices().stream()
                        .map(choice -> file.translated(choice).in(language))
                        .collect(Collectors.joining("; ")),
                meaning == null ? "" : file.translated(meaning).in(language),
                "",
                slot.isRequired()
                        ? List.of()
                        : List.of(Headings.OPTIONAL.in(language).toLowerCase(Locale.ROOT)),
                List.of());
    }

    private static Line step(Plan plan, OwnPlan own, StepChain chain, Step step, Language language) {
        StepFormulaWords words = new StepFormulaWords(chain.names(), language);
        String table = step.table() == null ? "" : step.table().table().id();
        String formula = !table.isEmpty()
                ? plan.vocabulary().title(table).in(language)
                : step.list() != null
                        ? step.list().words(words)
                        : step.results().isEmpty() || own.faults().containsKey(step.place())
                                ? step.entry().formula()
                                : words.result(step.results().get(0).formula());
        String sentence = step.entry().sentence();
        return new Line(
                step.slot().term().label().in(language),
                step.gives().contains(Gives.SHOWN) ? step.slot().term().field() : "",
                step.list() == null ? forEach(chain, step.slot(), language) : "",
                type(step.entry().type(), language),
                formula,
                sentence == null ? "" : own.file().translated(sentence).in(language),
                table,
                step.gives().stream().map(gives -> gives.keyword().in(language)).toList(),
                own.tellings(chain, step).each().stream()
                        .map(Telling::clause)
                        .filter(clause -> !clause.isEmpty())
                        .distinct()
                        .toList());
    }

    private static String forEach(StepChain chain, Slot slot, Language language) {
        return slot.lists().stream()
                .map(list -> chain.lists().get(list).term().label().in(language))
                .collect(Collectors.joining("; "));
    }

    private static String type(String stored, Language language) {
        return Keyword.find(Keyword.TYPES, stored).orElseThrow().in(language);
    }
}
