package allot.authoring.publish;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.Plans;
import allot.log.Chain;
import allot.log.RevisionStore;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Which revision of each plan is current. The log alone says so, and each process follows it. */
@Singleton
public final class Publications {

    private final Chain chain;
    private final RevisionStore revisions;
    private final Plans plans;
    private final List<Revision> deployed;
    private long followedTo;
    private List<Publication> known = List.of();

    /** The plans must still be as the deployment brought them. */
    public Publications(Chain chain, RevisionStore revisions, Plans plans) {

        this.chain = chain;
        this.revisions = revisions;
        this.plans = plans;
        this.deployed = plans.revisions();
    }

    /** Newest first. */
    public List<Publication> of(String plan) {
        List<Publication> found = new ArrayList<>(follow());
        found.removeIf(publication -> !publication.plan().equals(plan));
        Collections.reverse(found);
        return found;
    }

    /** Within a write, this stays true until the write ends. */
    @Nullable
    public String current(String plan) {
        return of(plan).stream().findFirst().map(Publication::revision).orElse(null);
    }

    /** The last revision of a deployment that the plan has taken in. */
    Optional<String> lastDeployed(String plan) {
        return of(plan).stream()
                .flatMap(each -> Optional.ofNullable(each.deployed()).stream())
                .findFirst();
    }

    /** Whether the plan took this deployment in once, and has taken in another since. */
    boolean isOutdated(Revision brought) {
        return of(brought.plan()).stream()
                        .flatMap(each -> Optional.ofNullable(each.deployed()).stream())
                        .toList()
                        .indexOf(brought.id())
                > 0;
    }

    List<Revision> deployed() {
        return deployed;
    }

    /** The common rules of this deployment, by path. One that brings no plan still has the package's. */
    public Map<String, String> common() {
        return (deployed.isEmpty() ? RulesFolder.packaged() : deployed)
                .get(0).files().entrySet().stream()
                        .filter(file -> file.getKey().startsWith(Revision.COMMON + "/"))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Revision stored(String id) {
        return revisions.find(id).orElseThrow();
    }

    public Revision published(String plan, String id) {
        if (of(plan).stream().noneMatch(each -> each.revision().equals(id))) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-revision",
                    Bilingual.of(
                            "The plan %s has never had the revision \"%s\".",
                            "Plan %s nigdy nie miał wersji reguł „%s”.",
                            Spelling.shortened(plan),
                            Spelling.shortened(id)));
        }
        return stored(id);
    }

    /** Within a write; {@link #follow} then makes it decide. */
    void add(Handle handle, Revision revision, String actor, ObjectNode details) {
        details.put("plan", revision.plan()).put("revision", revision.id()).put("replaces", current(revision.plan()));
        revisions.store(handle, revision, actor);
        chain.append(handle, Publication.ENTRY, actor, details);
    }

    /**
     * Makes this process decide by what the log says, and gives all publications, oldest first. A plan that has left
     * {@code rules/} is served on only if people published its current revision.
     */
    public synchronized List<Publication> follow() {
        long last = chain.latest(Publication.ENTRY);
        if (last != followedTo) {
            List<Publication> all = chain.entries(Publication.ENTRY).stream()
                    .map(Publication::of)
                    .toList();
            Map<String, Publication> latest = new HashMap<>();
            all.stream().skip(known.size()).forEach(each -> latest.put(each.plan(), each));
            latest.values().stream()
                    .filter(each -> each.approver() != null || plans.ids().contains(each.plan()))
                    .forEach(each -> plans.use(revisions.find(each.revision()).orElseThrow()));
            known = all;
            followedTo = last;
        }
        return known;
    }
}
