package allot.web.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.Conflicts;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Plans;
import allot.plan.Plan;
import allot.web.AboutPlan;
import allot.web.Links;
import allot.web.PageTemplate;
import allot.web.Pages;
import allot.web.Submission;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all the pages of a draft have in common. */
@Singleton
public class DraftFrame {
    private final Drafts drafts;
    private final Plans plans;
    private final Pages pages;

    /** {@code problem} is why the form that was just sent changed nothing. */
    public record DraftView<T>(
            Draft draft,
            Plan plan,
            String address,
            boolean editable,
            boolean outOfDate,
            @Nullable Refusal problem,
            T body)
            implements AboutPlan {}

    DraftFrame(Drafts drafts, Plans plans, Pages pages) {
        this.drafts = drafts;
        this.plans = plans;
        this.pages = pages;
    }

    public static String address(String draft) {
        return "/drafts/" + draft;
    }

    /** Goes on to a page of the draft, which then says that the change is saved. */
    public static Response saved(Draft draft, String page) {
        return Pages.goTo(Links.with(address(draft.id()) + page, "saved", "true"));
    }

    /** Where a change is refused, its form is shown again, so that nothing typed is lost. */
    public static Response attempt(Supplier<Response> change, Function<Refusal, Response> again) {
        try {
            return change.get();
        } catch (Refusal refusal) {
            return again.apply(refusal);
        }
    }

    /** Like {@link #attempt}, for a change that is merged. Its conflicts get a page of their own, which sends the form again. */
    public Response merging(
            String id, Submission sent, Function<ConflictChoices, Response> change, Function<Refusal, Response> again) {
        return attempt(
                () -> change.apply(ConflictsForm.chosen(sent)),
                refusal -> Conflicts.in(refusal)
                        .map(conflicts -> show(
                                status(refusal),
                                DraftTemplates::conflicts,
                                draft(id),
                                ConflictsForm.of(conflicts, pages.page().address(), sent, language()),
                                null))
                        .orElseGet(() -> again.apply(refusal)));
    }

    public static int status(@Nullable Refusal problem) {
        if (problem == null) {
            return 200;
        }
        return switch (problem.reason()) {
            case FORBIDDEN -> 403;
            case CONFLICT, STALE -> 409;
            case TOO_LARGE -> 413;
            case UNAVAILABLE -> 503;
            default -> 422;
        };
    }

    public Caller caller() {
        return pages.caller();
    }

    public Language language() {
        return pages.language();
    }

    public Draft draft(String id) {
        return drafts.get(id);
    }

    public Plan plan(Draft draft) {
        return drafts.book(draft).plan();
    }

    /** A new plan has no rules in force. */
    public Optional<Plan> inForce(Draft draft) {
        return plans.ids().contains(draft.plan())
                ? Optional.of(plans.current(draft.plan()).plan())
                : Optional.empty();
    }

    public <T> Response show(PageTemplate<DraftView<T>> template, Draft draft, T body) {
        return show(template, draft, body, null);
    }

    public <T> Response show(PageTemplate<DraftView<T>> template, Draft draft, T body, @Nullable Refusal problem) {
        return show(status(problem), template, draft, body, problem);
    }

    public <T> Response show(
            int status, PageTemplate<DraftView<T>> template, Draft draft, T body, @Nullable Refusal problem) {
        return pages.show(
                status,
                template,
                new DraftView<>(
                        draft,
                        plan(draft),
                        address(draft.id()),
                        draft.isOpen() && caller().isAnyOf(Roles.LEGAL, Roles.ADMIN),
                        draft.isOpen() && drafts.isOutOfDate(draft),
                        problem,
                        body));
    }
}
