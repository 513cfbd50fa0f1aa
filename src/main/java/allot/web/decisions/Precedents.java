package allot.web.decisions;

import allot.base.Json;
import allot.decisions.CorrectionDays;
import allot.decisions.Corrections;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.decisions.register.OtherRules;
import allot.decisions.register.RulesChange;
import allot.engine.analysis.People;
import allot.plan.Kind;
import allot.web.Pages;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what the person must see of the log before recording a trial. */
@Singleton
public class Precedents {
    private static final int MOST_NAMED = 10;

    private final Decisions decisions;
    private final Corrections corrections;
    private final OtherRules otherRules;
    private final Pages pages;

    Precedents(Decisions decisions, Corrections corrections, OtherRules otherRules, Pages pages) {
        this.otherRules = otherRules;
        this.decisions = decisions;
        this.corrections = corrections;
        this.pages = pages;
    }

    Optional<Precedent> of(ShownDecision decided) {
        Origin.Trial trial = decided.trial();
        if (trial == null || !trial.recordable()) {
            return Optional.empty();
        }
        if (trial.supersedes().isEmpty()) {
            return standing(decided.plan().id(), decided.kind(), decided.facts())
                    .map(summary -> new Precedent(summary, null, "", List.of(), null));
        }
        Recorded corrected = decisions.get(trial.supersedes(), pages.caller().scope());
        Decided earlier = corrected.decided();
        ShownDecision before =
                ShownDecision.of(earlier.book(), pages.language(), earlier.facts(), earlier.decision(), trial);
        // What the register adds would bury the few facts that the person changed.
        List<ChangedValue> typed = ChangedValue.between(
                before.wording().ofFacts(earlier.kind()), corrected.factsAsSent(), Json.read(trial.facts()));
        List<JsonNode> leftOut = People.leftOut(corrected.factsAsSent(), decided.facts());
        String names = leftOut.stream()
                .limit(MOST_NAMED)
                .map(person -> person.path("name").asText(person.path("id").asText()))
                .collect(Collectors.joining(", ", "", leftOut.size() > MOST_NAMED ? ", …" : ""));
        return Optional.of(new Precedent(
                corrected.summary(),
                Comparison.between(before, decided, "").ofFacts(typed),
                names,
                days(corrected, decided),
                otherRules
                        .sinceDecided(corrected, decided.book(), decided.facts())
                        .filter(RulesChange::matters)
                        .map(change -> newRules(change, before, decided))
                        .orElse(null)));
    }

    private List<String> days(Recorded corrected, ShownDecision decided) {
        CorrectionDays days = new CorrectionDays(
                decided.plan(),
                decided.kind().id(),
                decided.facts(),
                decided.decision().asOf());
        return Stream.concat(
                        days.before(corrected.summary()).stream(),
                        days.stillToCome(corrected.decided().facts()))
                .limit(MOST_NAMED)
                .map(words -> words.in(pages.language()))
                .toList();
    }

    /** Beside one changed fact, everybody else's new number would look like its consequence. */
    private Precedent.NewRules newRules(RulesChange rules, ShownDecision before, ShownDecision after) {
        boolean onOldFacts = !rules.onOldFacts().isNone();
        ShownDecision named = onOldFacts ? before : after;
        List<String> awards = (onOldFacts ? rules.onOldFacts() : rules.onNewFacts())
                .awards().stream()
                        .filter(change -> change.difference() != 0)
                        .map(change -> "%s %s → %s"
                                .formatted(
                                        named.nameOf(change.participant()),
                                        pages.language().number(change.units()),
                                        pages.language().number(change.otherUnits())))
                        .toList();
        return new Precedent.NewRules(
                onOldFacts,
                awards.stream()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining("; ", "", awards.size() > MOST_NAMED ? "; …" : "")));
    }

    /** The facts, with those people of the corrected decision whom they leave out put first. */
    public JsonNode withEverybodyOf(String corrected, JsonNode facts) {
        if (!(facts.deepCopy() instanceof ObjectNode joined)
                || !facts.path(People.LIST).isArray()) {
            return facts;
        }
        joined.putArray(People.LIST)
                .addAll(People.leftOut(
                        decisions.get(corrected, pages.caller().scope()).factsAsSent(), facts))
                .addAll(facts.path(People.LIST).valueStream().toList());
        return joined;
    }

    /** A kind about one person has many decisions in a period, so only one about all its people counts. */
    public Optional<DecisionSummary> standing(String plan, Kind kind, JsonNode facts) {
        return kind.period(facts)
                .filter(period -> kind.facts().fields().containsKey(People.LIST))
                .flatMap(period -> corrections.standingFor(
                        plan, kind.id(), period, pages.caller().scope()));
    }

    /** That of the decision which is being corrected. */
    public String reference(String supersedes) {
        return supersedes.isEmpty()
                ? ""
                : Objects.requireNonNullElse(
                        decisions.summary(supersedes, pages.caller().scope()).reference(), "");
    }
}
