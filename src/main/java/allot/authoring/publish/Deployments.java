package allot.authoring.publish;

import allot.authoring.Draft;
import allot.authoring.DraftStore;
import allot.authoring.merge.ConflictSide;
import allot.authoring.merge.RevisionMerge;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.log.Chain;
import allot.log.RevisionStore;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;

/** What a start does with its {@code rules/}: it never overwrites what people published, and is never passed over. */
@Singleton
public final class Deployments {
    private static final Logger LOG = Logger.getLogger(Deployments.class);

    private final Database database;
    private final RevisionStore revisions;
    private final Publications publications;
    private final DraftStore store;
    private final Engine engine;
    private final Plans plans;

    public Deployments(
            Database database,
            RevisionStore revisions,
            Publications publications,
            DraftStore store,
            Engine engine,
            Plans plans) {
        this.database = database;
        this.revisions = revisions;
        this.publications = publications;
        this.store = store;
        this.engine = engine;
        this.plans = plans;
    }

    public void takeIn() {
        for (Revision revision : publications.deployed()) {
            unlessBroken(revision.plan(), () -> {
                Rulebook book = engine.load(revision);
                // Other replicas follow the log at once, so rules that replace working ones must be known to compile.
                if (publications.current(revision.plan()) != null && !isTakenIn(revision)) {
                    book.compiled();
                }
                database.write(handle -> takeIn(handle, revision));
            });
        }
        publications.follow();
        List<String> brought =
                publications.deployed().stream().map(Revision::plan).toList();
        plans.ids().stream()
                .filter(plan -> !brought.contains(plan))
                .forEach(plan -> unlessBroken(plan, () -> database.write(handle -> offerCommon(handle, plan))));
    }

    /** One plan never stops the others. */
    private static void unlessBroken(String plan, Runnable takingIn) {
        try {
            takingIn.run();
        } catch (Refusal refusal) {
            if (refusal.reason() != Refusal.Reason.INVALID) {
                throw refusal;
            }
            LOG.errorf(
                    "The deployed rules cannot be used for %s, which keeps any that it had. %s",
                    plan, refusal.getMessage());
        }
    }

    private boolean takeIn(Handle handle, Revision deployed) {
        boolean outdated = publications.isOutdated(deployed);
        if (!outdated) {
            withdrawAllBut(handle, deployed);
        }
        if (isTakenIn(deployed)) {
            return false;
        }
        String current = publications.current(deployed.plan());
        Optional<String> last = publications.lastDeployed(deployed.plan());
        boolean everDeployed = publications.of(deployed.plan()).stream().anyMatch(each -> each.approver() == null);
        // A replica of an earlier release may restart at any time, so going back to its rules takes a person.
        if (current == null
                || current.equals(deployed.id())
                || (everDeployed && !outdated && last.equals(Optional.of(current)))) {
            publications.add(
                    handle,
                    deployed,
                    Chain.SERVICE,
                    Json.object()
                            .put("author", Chain.SERVICE)
                            .put("reason", "Deployment")
                            .put("deployed", deployed.id()));
            return true;
        }
        Revision published = publications.stored(current);
        Revision joined = last.map(id -> RevisionMerge.of(
                                Plan.of(publications.stored(id)),
                                Plan.of(deployed),
                                Plan.of(published),
                                ConflictSide.DRAFT)
                        .revision())
                .orElse(deployed);
        return offer(handle, deployed, published, joined);
    }

    /** An uploaded plan is in no deployment, but its common rules are. */
    private boolean offerCommon(Handle handle, String plan) {
        Revision published = plans.current(plan).plan().revision();
        List<Publication> history = publications.of(plan);
        Revision first = publications.stored(publications
                .lastDeployed(plan)
                .orElse(history.get(history.size() - 1).revision()));
        Map<String, String> files = new HashMap<>(first.files());
        files.keySet().removeIf(path -> path.startsWith(Revision.COMMON + "/"));
        files.putAll(publications.common());
        Revision deployed = new Revision(plan, files);
        withdrawAllBut(handle, deployed);
        if (deployed.equals(first)) {
            return false;
        }
        Revision joined = RevisionMerge.of(Plan.of(first), Plan.of(deployed), Plan.of(published), ConflictSide.DRAFT)
                .revision();
        return !joined.equals(published) && offer(handle, deployed, published, joined);
    }

    /** Once only: a draft that somebody discarded does not come back with every start. */
    private boolean offer(Handle handle, Revision deployed, Revision published, Revision joined) {
        Optional<Draft> offered = store.bringing(handle, deployed.id()).stream()
                .filter(draft -> draft.status() != Draft.Status.PUBLISHED && !Chain.SERVICE.equals(draft.closedBy()))
                .findFirst();
        if (offered.isEmpty()) {
            revisions.store(handle, deployed, Chain.SERVICE);
        }
        Draft draft = offered.orElseGet(() -> store.add(
                handle,
                new DraftStore.Start(
                        "Deployment " + deployed.id().substring(0, 12),
                        Draft.Origin.DEPLOYMENT,
                        Chain.SERVICE,
                        deployed.id()),
                published,
                joined));
        LOG.warnf(
                "The deployed rules of %s are not in use, because later ones were published. They are in draft %s (%s).",
                deployed.plan(), draft.id(), draft.status());
        return offered.isEmpty();
    }

    /** A later deployment holds all that an earlier one brought. A draft that people have worked on stays. */
    private void withdrawAllBut(Handle handle, Revision deployed) {
        List<Draft> own = store.bringing(handle, deployed.id());
        store.all(handle).stream()
                .filter(draft -> draft.plan().equals(deployed.plan()) && draft.isOpen() && !own.contains(draft))
                .filter(draft -> draft.origin() == Draft.Origin.DEPLOYMENT
                        && draft.editors().size() == 1)
                .forEach(draft -> store.close(handle, draft, Draft.Status.DISCARDED, Chain.SERVICE));
    }

    private boolean isTakenIn(Revision deployed) {
        return publications.lastDeployed(deployed.plan()).equals(Optional.of(deployed.id()));
    }
}
