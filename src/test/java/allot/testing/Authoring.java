package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import allot.access.Caller;
import allot.access.Roles;
import allot.authoring.Draft;
import allot.authoring.DraftOrigins;
import allot.authoring.DraftStore;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.publish.Deployments;
import allot.authoring.publish.Publications;
import allot.authoring.publish.Publisher;
import allot.authoring.review.Impacts;
import allot.authoring.review.Reviews;
import allot.decisions.register.OtherRules;
import allot.plan.Plan;
import allot.plan.Revision;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The services of drafts on a data folder, started as the server starts them. */
public record Authoring(Logs logs, Drafts drafts, Edits edits, Reviews reviews, Publisher publisher, Impacts impacts)
        implements AutoCloseable {
    public static final Caller AUTHOR = new Caller("Anna", Set.of(Roles.LEGAL));
    public static final Caller COLLEAGUE = new Caller("Bartek", Set.of(Roles.LEGAL));

    /** The deployment holds the invented plan, or what these revisions put in its place, and their other plans. */
    public static Authoring open(Path data, Revision... deployed) {
        return open(Logs.open(data), false, List.of(deployed));
    }

    public static Authoring open(Logs logs, boolean selfApproval, List<Revision> deployed) {
        deployed.forEach(logs.plans()::use);
        DraftStore store = new DraftStore(logs.database(), logs.revisions());
        Publications publications = new Publications(logs.chain(), logs.revisions(), logs.plans());
        new Deployments(logs.database(), logs.revisions(), publications, store, Rules.ENGINE, logs.plans()).takeIn();
        DraftOrigins origins = new DraftOrigins(logs.database(), publications, Rules.ENGINE);
        Drafts drafts = new Drafts(logs.database(), store, publications, logs.plans(), Rules.ENGINE, origins);
        Impacts impacts = new Impacts(
                logs.search(),
                logs.decisions(),
                Rules.ENGINE,
                logs.evaluator(),
                new OtherRules(logs.register(), logs.evaluator()),
                logs.capacity());
        Reviews reviews = new Reviews(store, drafts, impacts, Rules.ENGINE, logs.capacity());
        return new Authoring(
                logs,
                drafts,
                new Edits(store, Rules.ENGINE, logs.decisions(), origins),
                reviews,
                new Publisher(logs.database(), store, reviews, publications, logs.plans(), Rules.ENGINE, selfApproval),
                impacts);
    }

    public Draft start() {
        return drafts.start(Rules.FOURTH_PLAN, "Resolution 7", AUTHOR);
    }

    /** The author replaces some text of a table's DMN, which must be there. */
    public Draft edit(Draft draft, String table, String text, String replacement) {
        Plan plan = plan(draft);
        String dmn = plan.revision().file(plan.pathOf(plan.table(table)));
        assertThat(dmn).contains(text);
        return edits.file(
                draft.id(), table, dmn.replace(text, replacement).getBytes(StandardCharsets.UTF_8), null, AUTHOR);
    }

    /** The colleague reviews it, accepts its scenarios and approves. */
    public Draft publish(Draft draft) {
        return publisher.approve(draft.id(), reviews.of(drafts.get(draft.id())).revision(), true, COLLEAGUE);
    }

    /** The draft as it stands now. */
    public Plan plan(Draft draft) {
        return drafts.book(drafts.get(draft.id())).plan();
    }

    public Revision current(String plan) {
        return logs.plans().current(plan).plan().revision();
    }

    @Override
    public void close() {
        impacts.close();
        logs.close();
    }
}
