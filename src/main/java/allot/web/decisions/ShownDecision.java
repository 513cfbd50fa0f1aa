package allot.web.decisions;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.decisions.Decided;
import allot.decisions.Recorded;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.personal.BriefReasons;
import allot.engine.personal.PersonalPart;
import allot.plan.Clause;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.web.Links;
import allot.web.messages.Messages;
import allot.web.register.RegisterLinks;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Facts and their decision, recorded or not, in the reader's language.
 *
 * @param decision with its sentences
 */
public record ShownDecision(Rulebook book, Wording wording, JsonNode facts, Decision decision, Origin origin) {

    public static ShownDecision of(Rulebook book, Language language, JsonNode facts, JsonNode decision, Origin origin) {
        Wording wording = new Wording(book.plan(), language);
        return new ShownDecision(
                book,
                wording,
                facts,
                BriefReasons.of(book.plan(), new Decision(new Decision(decision).worded(wording, People.names(facts)))),
                origin);
    }

    public static ShownDecision of(Recorded recorded, Language language, Origin.Logged origin) {
        Decided decided = recorded.decided();
        return of(decided.book(), language, decided.facts(), decided.decision(), origin);
    }

    /** What one person may be shown of it. */
    ShownDecision partOf(String participant) {
        return new ShownDecision(book, wording, facts, PersonalPart.of(book, facts, decision, participant), origin);
    }

    public String address() {
        return origin.address();
    }

    public String whatIf() {
        return origin.page(Origin.WHAT_IF);
    }

    public Origin.@Nullable Trial trial() {
        return origin instanceof Origin.Trial trial ? trial : null;
    }

    public Origin.@Nullable Logged record() {
        return origin instanceof Origin.Logged logged ? logged : null;
    }

    /** The id of the form that carries a trial from page to page. */
    public String form() {
        return trial() == null ? "" : "trial";
    }

    /** The address of the form in which a trial's facts were typed. */
    public String factsForm() {
        String changed = origin instanceof Origin.Trial trial ? trial.intent().changed() : "";
        return changed.isEmpty()
                ? Links.decide(plan().id(), kind().id())
                : new RegisterLinks(plan().id())
                        .change(changed, decision.period().orElse(""));
    }

    /** Why its earlier results differ from those in the register; empty where they do not. */
    public String restated() {
        return origin instanceof Origin.Logged logged
                ? Objects.toString(logged.summary().restated(), "")
                : ((Origin.Trial) origin).intent().restated();
    }

    public boolean hasDeadlines() {
        return !result().deadlines().isEmpty();
    }

    public Plan plan() {
        return book.plan();
    }

    public Kind kind() {
        return plan().kind(decision.kind());
    }

    public String title() {
        return title(wording, kind().id(), decision.period().orElse(""));
    }

    public static String title(Wording wording, String kind, String period) {
        String words = wording.plan().vocabulary().choice(kind).in(wording.language());
        return period.isEmpty() ? words : words + " " + period.replace('-', '–');
    }

    public String asOf() {
        return wording.value(Decision.AS_OF, Json.value(decision.asOf()));
    }

    public String text() {
        return decision.text();
    }

    public boolean provisional() {
        return result().isProvisional();
    }

    /** Only a decision that releases a number has thresholds to be near to. */
    public boolean releases() {
        return result().earned().isPresent();
    }

    Result result() {
        return decision.result();
    }

    /** A person's name, or their id where the facts give none or it was erased. */
    String nameOf(String participant) {
        return People.factsOf(facts, participant).path("name").asText(participant);
    }

    String storyOf(String participant) {
        return Links.with(origin.page(Origin.STORY), "participant", participant);
    }

    String choice(String value) {
        return plan().vocabulary().choice(value).in(wording.language());
    }

    /** A pool that the vocabulary does not name goes by its id, which cannot stand alone. Nor can the word for an own plan's only one. */
    String poolTitle(String pool) {
        boolean isTheOnly = plan().own() != null && pool.equals("main");
        return pool.isEmpty() || (!isTheOnly && !choice(pool).equals(pool))
                ? StringUtils.capitalize(choice(pool))
                : Messages.decision(wording.language()).resultUnnamedPool(choice(pool));
    }

    String summaryOf(String clause) {
        Clause found = plan().clauses().get(clause);
        return found == null ? "" : say(found.summary());
    }

    String say(Bilingual text) {
        return text.in(wording.language());
    }
}
