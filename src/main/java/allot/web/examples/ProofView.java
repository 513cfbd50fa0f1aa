package allot.web.examples;

import allot.authoring.clauses.Citations;
import allot.authoring.examples.Example;
import allot.authoring.review.Review;
import allot.authoring.review.StepChanges;
import allot.base.Language;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.own.Headings;
import allot.web.StepsView;
import allot.web.TableView;
import allot.web.messages.ExampleMessages;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the review says of how well a draft is proved.
 *
 * @param uncited the clauses that nothing cites and no note explains
 * @param whole null unless the plan is a new own plan, which is read as it stands and not as a list of additions
 */
public record ProofView(
        List<Unreached> unreached,
        List<String> uncited,
        @Nullable WholePlan whole) {

    public record Unreached(String place, String conditions, String clause) {}

    public record Part(String name, String value) {}

    /** {@code examples} has each example's name by its key. */
    public record WholePlan(
            List<Part> settings,
            StepsView steps,
            List<TableView> tables,
            List<Part> movements,
            Map<String, String> examples,
            int disagreeing) {}

    public static ProofView of(Plan plan, boolean isNew, Review review, Language language) {
        Wording wording = new Wording(plan, language);
        return new ProofView(
                review.unreached().stream()
                        .map(row -> new Unreached(
                                ProposalsView.place(row, wording),
                                row.conditions(plan, language),
                                row.row().clause()))
                        .toList(),
                plan.own() == null
                        ? List.of()
                        : Citations.in(plan).unaccounted().stream()
                                .map(Clause::id)
                                .toList(),
                isNew && plan.own() != null ? whole(plan, review, language) : null);
    }

    private static WholePlan whole(Plan plan, Review review, Language language) {
        ExampleMessages messages = Messages.examples(language);
        List<Part> settings = new ArrayList<>(List.of(
                new Part(messages.wholeCompany(), plan.manifest().company()),
                new Part(messages.wholeId(), plan.id()),
                new Part(
                        messages.wholeInForce(),
                        language.day(plan.manifest().texts().get(0).takesEffect())),
                new Part(
                        messages.wholePeriods(),
                        String.join(", ", plan.manifest().periods()))));
        StepChanges.settings(plan)
                .forEach((name, value) -> settings.add(new Part(name.in(language), value.in(language))));
        List<TableView> tables = plan.tables().values().stream()
                .map(table -> TableView.of(plan, table, language))
                .toList();
        Map<String, String> examples = new LinkedHashMap<>();
        Example.in(plan)
                .forEach(example -> examples.put(example.key(), example.name().in(language)));
        List<Part> movements = review.changes().stream()
                .filter(change -> change.section().equals(Headings.MOVEMENTS.words()))
                .map(change -> new Part(
                        change.place().in(language),
                        Objects.requireNonNull(change.after()).in(language).replace("\n", " · ")))
                .toList();
        return new WholePlan(
                settings,
                StepsView.of(plan, "#table-", language),
                tables,
                movements,
                examples,
                review.scenarios().size());
    }
}
