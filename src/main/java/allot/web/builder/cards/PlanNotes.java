package allot.web.builder.cards;

import allot.authoring.steps.FormulaInsight;
import allot.authoring.steps.Outline;
import allot.base.Language;
import allot.engine.check.TableCoverage;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Formula;
import allot.plan.own.OwnPlan;
import allot.plan.own.Place;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;

/** The faults of a plan and the advice on it, by the place that each belongs to. */
final class PlanNotes {
    private final Map<Place, Set<Note>> notes = new HashMap<>();
    private final Plan plan;
    private final OwnPlan own;
    private final Language language;

    PlanNotes(Outline outline, Language language) {
        this.plan = outline.plan();
        this.own = outline.own();
        this.language = language;
        own.faults().forEach((place, message) -> add(place, new Note(message.in(language), true)));
        for (StepChain chain : own.chains().values()) {
            chain.steps().forEach(step -> percentages(chain, step));
            Stream.concat(chain.remarks().stream(), new FormulaInsight(chain).barePercentages().stream())
                    .filter(remark -> !own.faults().containsKey(remark.place()))
                    .forEach(remark ->
                            add(remark.place(), new Note(remark.message().in(language), false)));
        }
    }

    List<Note> at(String sheet, int row, String column) {
        return List.copyOf(notes.getOrDefault(new Place(sheet, row, column), Set.of()));
    }

    /** Its gaps and overlaps, which the review would find too. */
    List<Note> coverage(StepChain chain, String table) {
        String title = plan.vocabulary().title(table).in(language) + ": ";
        return chain.tables().stream()
                .filter(use -> use.table().id().equals(table))
                .limit(1)
                .flatMap(use -> TableCoverage.of(plan, own, chain, use).stream())
                .map(finding ->
                        new Note(Strings.CS.removeStart(finding.message().in(language), title), finding.blocks()))
                .toList();
    }

    private void percentages(StepChain chain, Step step) {
        BuilderMessages words = Messages.builder(language);
        boolean isPercentage = step.format() == Format.PERCENT;
        for (int row = 0; row < step.results().size(); row++) {
            Formula formula = step.results().get(row).formula();
            Place place = step.table() == null
                    ? step.place()
                    : new Place(step.table().table().id(), row, step.slot().key());
            if (new FormulaInsight(chain).roundsAPercentage(formula, isPercentage)) {
                add(place, new Note(words.noteRoundsPercentage(), false));
            }
            if (isPercentage && FormulaInsight.lacksAPercentSign(formula)) {
                add(place, new Note(words.notePercentSign(), false));
            }
        }
    }

    private void add(Place place, Note note) {
        notes.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(note);
    }
}
