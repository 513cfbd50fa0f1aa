package allot.web.builder;

import allot.access.Roles;
import allot.authoring.Draft;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.decisions.Evaluator;
import allot.plan.Plan;
import allot.plan.own.Identifiers;
import allot.plan.own.chain.StepChain;
import allot.web.Pages;
import allot.web.builder.StepList.OpenForm;
import allot.web.builder.cards.Cards;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws the Steps page for a draft, or for what a change would make of it. */
@Singleton
class StepsScreen {
    private final DraftFrame frame;
    private final Pages pages;
    private final Evaluator evaluator;

    StepsScreen(DraftFrame frame, Pages pages, Evaluator evaluator) {
        this.frame = frame;
        this.pages = pages;
        this.evaluator = evaluator;
    }

    /** What the request's address asks for. A kind that the plan lacks is shown only to add its first step. */
    StepsAddress address(Draft draft, Plan plan) {
        Set<String> kinds = plan.kinds().keySet();
        String kind = Words.line(pages.parameter("kind"));
        boolean known = kinds.contains(Identifiers.kind(kind));
        boolean coming = !kind.isEmpty() && !pages.parameter("add").isEmpty();
        return new StepsAddress(
                draft.id(),
                known
                        ? Identifiers.kind(kind)
                        : coming ? kind : kinds.iterator().next(),
                pages.parameter("example"));
    }

    boolean builds(Draft draft, Plan plan) {
        return draft.isOpen() && frame.caller().isAnyOf(Roles.LEGAL, Roles.ADMIN) && StepEdits.canBuild(plan);
    }

    /** {@code open} makes the form that is open, if one is. */
    Response show(
            Draft draft,
            Outline outline,
            StepsAddress address,
            Function<Cards, @Nullable OpenForm> open,
            @Nullable Refusal problem) {
        Plan plan = outline.plan();
        Language language = frame.language();
        StepChain chain = outline.own().chains().get(address.kindId());
        ShownExample example = ShownExample.of(plan, chain, address, language);
        Cards cards = new Cards(
                outline,
                address,
                language,
                chain == null ? null : evaluator.partly(plan, chain.kind(), example.facts(), example.readings()));
        StepList list = StepList.of(cards, example, builds(draft, plan), open.apply(cards), pages.parameter("moved"));
        return frame.show(DraftFrame.status(problem), BuilderTemplates::steps, draft, list, problem);
    }
}
