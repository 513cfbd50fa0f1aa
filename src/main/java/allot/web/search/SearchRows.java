package allot.web.search;

import allot.access.ReadScope;
import allot.base.notation.ClauseNumbers;
import allot.base.notation.Words;
import allot.capacity.Capacity;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.search.DecisionSearch;
import allot.decisions.search.SearchQuery;
import allot.decisions.search.SearchResults;
import allot.engine.analysis.People;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.log.RevisionStore;
import allot.web.Pages;
import allot.web.decisions.AwardView;
import allot.web.decisions.Origin;
import allot.web.decisions.ShownDecision;
import allot.web.register.ShareSplits;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns a search of the log into rows. The log finds decisions; what concerns one person is picked out here. */
@Singleton
public class SearchRows {

    private static final String PARTICIPANT = "participant";
    private static final String CLAUSE = "clause";

    private final DecisionSearch search;
    private final Decisions decisions;
    private final RevisionStore revisions;
    private final Pages pages;
    private final ShareSplits splits;

    /** Each decision that a search opens is a task of its own, so that others get a turn between them. */
    private final Capacity capacity;

    /** A page of rows, and where the next starts; that is empty on the last. */
    public record Found(List<DecisionRow> rows, String next) {}

    SearchRows(
            DecisionSearch search,
            Decisions decisions,
            RevisionStore revisions,
            Pages pages,
            Capacity capacity,
            ShareSplits splits) {
        this.splits = splits;
        this.capacity = capacity;
        this.search = search;
        this.decisions = decisions;
        this.revisions = revisions;
        this.pages = pages;
    }

    /** What is typed for a person is an id if any decision has that id, and otherwise words of a name. */
    public Found find(Map<String, String> asked, int limit) {
        String person = asked.getOrDefault(PARTICIPANT, "");
        if (!person.isEmpty() && !isId(person)) {
            return byName(person, asked, limit);
        }
        SearchResults page = search.find(query(asked, limit), scope());
        List<DecisionRow> rows = new ArrayList<>();
        for (DecisionSummary summary : page.items()) {
            if (person.isEmpty()) {
                rows.add(capacity.task(() -> withLosses(summary, asked)));
            } else {
                capacity.task(() -> personal(summary, open(summary), person, asked))
                        .ifPresent(rows::add);
            }
        }
        return new Found(rows, Objects.requireNonNullElse(page.next(), ""));
    }

    private boolean isId(String person) {
        return !search.find(query(Map.of(PARTICIPANT, person), 1), scope())
                .items()
                .isEmpty();
    }

    /** A row for each decision and each person in it whose name holds all the words. No decision is split over pages. */
    private Found byName(String typed, Map<String, String> asked, int limit) {
        List<String> words = List.of(Words.plain(typed).split(" "));
        Predicate<String> wanted = name -> words.stream().allMatch(Words.plain(name)::contains);
        Map<String, String> others = new HashMap<>(asked);
        others.remove(PARTICIPANT);
        SearchResults page = search.findByName(query(others, limit), scope(), wanted);
        List<DecisionRow> rows = new ArrayList<>();
        for (DecisionSummary summary : page.items()) {
            if (rows.size() >= limit) {
                return new Found(rows, String.valueOf(summary.seq() + 1));
            }
            rows.addAll(capacity.task(() -> named(summary, wanted, asked)));
        }
        return new Found(rows, Objects.requireNonNullElse(page.next(), ""));
    }

    private List<DecisionRow> named(DecisionSummary summary, Predicate<String> wanted, Map<String, String> asked) {
        ShownDecision decided = open(summary);
        return decided.facts()
                .path(People.LIST)
                .valueStream()
                .filter(person -> wanted.test(person.path("name").asText()))
                .flatMap(person -> personal(summary, decided, person.path("id").asText(), asked).stream())
                .toList();
    }

    private static SearchQuery query(Map<String, String> asked, int limit) {
        Map<String, String> parameters = new HashMap<>(asked);
        parameters.put("limit", String.valueOf(limit));
        return SearchQuery.of(parameters);
    }

    private ReadScope scope() {
        return pages.caller().scope();
    }

    private ShownDecision open(DecisionSummary summary) {
        return ShownDecision.of(
                decisions.get(summary.id(), scope()),
                pages.language(),
                new Origin.Logged(summary, summary.id(), false, false, null, null, List.of(), List.of()));
    }

    private DecisionRow row(DecisionSummary summary) {
        return DecisionRow.of(summary, revisions, pages.language());
    }

    private DecisionRow withLosses(DecisionSummary summary, Map<String, String> asked) {
        DecisionRow row = splits.of(summary.plan()).isEmpty()
                ? row(summary)
                : row(summary).with(splits.since(open(summary), ""));
        return asked.getOrDefault(CLAUSE, "").isEmpty() || summary.participants() == 0
                ? row
                : LossesView.of(open(summary), cited(asked)).map(row::with).orElse(row);
    }

    private static Predicate<String> cited(Map<String, String> asked) {
        String wanted = ClauseNumbers.key(asked.getOrDefault(CLAUSE, ""));
        Map<String, Boolean> known = new HashMap<>();
        return clause ->
                known.computeIfAbsent(clause, id -> ClauseNumbers.key(id).equals(wanted));
    }

    /** Empty where the outcome, clause or rule that was asked for is only somebody else's. */
    private Optional<DecisionRow> personal(
            DecisionSummary summary, ShownDecision decided, String participant, Map<String, String> asked) {
        List<AwardView> awards = AwardView.of(decided, participant);
        // In a decision about several people, a step about the company is nobody's in particular.
        boolean alone = participant.equals(decided.facts().path(PARTICIPANT).textValue());
        List<TraceStep> steps = decided.decision().trace().stream()
                .filter(step -> step.participant().map(participant::equals).orElse(alone))
                .toList();
        Result result = decided.decision().result();
        Stream<String> outcomes = Stream.concat(
                result.awardsOf(participant).stream()
                        .map(award -> award.outcome().key()),
                result.allowed().map(allowed -> allowed ? "allowed" : "not-allowed").stream());
        boolean fits = holds(asked, "outcome", outcomes)
                && (asked.getOrDefault(CLAUSE, "").isEmpty()
                        || steps.stream()
                                .flatMap(step -> step.clauses().stream())
                                .anyMatch(cited(asked)))
                && holds(
                        asked,
                        "rule",
                        steps.stream().flatMap(step -> Stream.concat(step.rules().stream(), step.via().stream())));
        return fits
                ? Optional.of(row(summary).with(awards).with(splits.since(decided, participant)))
                : Optional.empty();
    }

    private static boolean holds(Map<String, String> asked, String field, Stream<String> values) {
        String wanted = asked.getOrDefault(field, "");
        return wanted.isEmpty() || values.anyMatch(wanted::equals);
    }
}
