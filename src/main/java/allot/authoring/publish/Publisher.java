package allot.authoring.publish;

import allot.access.Caller;
import allot.access.Roles;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftStore;
import allot.authoring.RulesArchive;
import allot.authoring.review.Assessment;
import allot.authoring.review.Review;
import allot.authoring.review.Reviews;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.check.PlanFinding;
import allot.storage.Database;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Handle;

/** Publishes a draft that a second person approves, and gives back what was published. */
@Singleton
public final class Publisher {
    private final Database database;
    private final DraftStore store;
    private final Reviews reviews;
    private final Publications publications;
    private final Plans plans;
    private final Engine engine;
    private final boolean selfApproval;

    public Publisher(
            Database database,
            DraftStore store,
            Reviews reviews,
            Publications publications,
            Plans plans,
            Engine engine,
            @ConfigProperty(name = "allot.self-approval", defaultValue = "false") boolean selfApproval) {
        this.database = database;
        this.store = store;
        this.reviews = reviews;
        this.publications = publications;
        this.plans = plans;
        this.engine = engine;
        this.selfApproval = selfApproval;
    }

    public boolean mayApprove(Draft draft, Caller caller) {
        return caller.isAnyOf(Roles.LEGAL, Roles.ADMIN) && (selfApproval || !draft.editedBy(caller.name()));
    }

    /** The revision is the review's. All slow work is done first, so that the log is held only for its two entries. */
    public Draft approve(String id, String revision, boolean acceptScenarioChanges, Caller caller) {
        DraftStore.State state = store.state(id);
        requireApprovable(state.draft(), state.draft(), caller);
        Assessment assessment = reviews.assess(state);
        requirePublishable(assessment.review(false), revision, acceptScenarioChanges);
        engine.load(assessment.proposed()).compiled();
        Draft published = database.write(handle -> {
            Draft draft = store.get(handle, id);
            requireApprovable(draft, state.draft(), caller);
            publications.add(handle, assessment.proposed(), caller.name(), details(handle, draft, assessment, caller));
            return store.close(handle, draft, Draft.Status.PUBLISHED, caller.name());
        });
        publications.follow();
        reviews.forget(published);
        return published;
    }

    /** Newest first: the first is the current one. */
    public List<Publication> history(String plan) {
        List<Publication> history = publications.of(plan);
        plans.current(plan);
        return history;
    }

    /** A published revision as a ZIP file of a {@code rules/} folder. */
    public byte[] archive(String plan, String revision) {
        return RulesArchive.write(publications.published(plan, revision));
    }

    private void requireApprovable(Draft draft, Draft assessed, Caller caller) {
        if (!mayApprove(draft, caller)) {
            throw new Refusal(
                    Refusal.Reason.FORBIDDEN,
                    "own-draft",
                    new Bilingual(
                            "A draft needs the approval of a second person, who has had no hand in it.",
                            "Projekt musi zatwierdzić druga osoba, która nie brała udziału w jego tworzeniu."));
        }
        DraftStore.requireOpen(draft);
        if (!Objects.equals(draft.base(), publications.current(draft.plan()))) {
            throw DraftFaults.conflict("draft-out-of-date", DraftFaults.OUT_OF_DATE);
        }
        if (!draft.revision().equals(assessed.revision()) || !Objects.equals(draft.base(), assessed.base())) {
            throw changedSinceReview();
        }
    }

    private static void requirePublishable(Review review, String revision, boolean acceptScenarioChanges) {
        if (!review.revision().equals(revision)) {
            throw changedSinceReview();
        }
        if (!review.publishableIfAccepted()) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "not-publishable",
                    new Bilingual(
                            "The review found something that must be put right first.",
                            "Przegląd wykazał coś, co trzeba najpierw poprawić."),
                    null,
                    review.findings().stream()
                            .filter(PlanFinding::blocks)
                            .map(finding -> new Refusal.Fault(finding.where(), finding.message()))
                            .toList());
        }
        if (!review.publishable() && !acceptScenarioChanges) {
            throw DraftFaults.conflict(
                    "scenarios-changed",
                    Bilingual.of(
                            "Examples whose results change: %s. Accept the new results as their expectations, or change the draft.",
                            "Liczba przykładów, których wynik się zmienia: %s. Przyjmij nowe wyniki jako oczekiwane albo zmień projekt.",
                            review.scenarios().size()));
        }
    }

    private ObjectNode details(Handle handle, Draft draft, Assessment assessment, Caller caller) {
        ObjectNode details = Json.object()
                .put("author", draft.author())
                .put("approver", caller.name())
                .put("selfApproved", draft.editedBy(caller.name()))
                .put("reason", draft.reason())
                .put("draft", draft.id())
                .put("deployed", store.deployed(handle, draft))
                .put("scenariosAccepted", assessment.scenarios().size());
        return details.set("editors", Json.tree(draft.editors()));
    }

    private static Refusal changedSinceReview() {
        return DraftFaults.conflict(
                "review-out-of-date",
                new Bilingual(
                        "The draft is not what you reviewed. Review it again.",
                        "Projekt różni się od przejrzanego. Przejrzyj go ponownie."));
    }
}
